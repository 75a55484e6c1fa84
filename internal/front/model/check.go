package model

// This file has the formulas of a model, and the checks that are written in it.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/lts"
)

// Formula reads a formula that may use the model's constants and props. The name appears in messages.
func (m *Model) Formula(meter *limit.Meter, name, content string) (*formula.HML, error) {
	return hml.ParseIn(meter, name, content, m.context)
}

// A Check is a check statement. Only its syntax has been looked at, so that a mistake in one
// costs neither the others nor the commands that pass over them.
type Check struct {
	Statement *ast.Check

	model  *Model
	source *text.Source
}

// Checks returns the check statements, in order.
func (m *Model) Checks() []Check { return slices.Clone(m.checks) }

// Left returns the process that the check is about.
func (c Check) Left() (lts.System, error) { return c.process(c.Statement.Left) }

// Right returns the second process of a relation.
func (c Check) Right() (lts.System, error) {
	if err := c.CheckRelation(); err != nil {
		return nil, err
	}
	return c.process(c.Statement.Right)
}

// CheckRelation returns the mistake of a relation that does not exist.
func (c Check) CheckRelation() error {
	name := c.Statement.Relation
	if relation.Named(name.Text) != nil {
		return nil
	}
	hint := text.Suggest(name.Text, append(relation.Names(), "satisfies"), "choices")
	return text.Errors{c.source.At(name.At, "there is no relation named "+text.Clip(name.Text, 60), hint)}
}

func (c Check) process(subject ast.Subject) (lts.System, error) {
	return c.model.compile(func(m *limit.Meter) lts.State { return c.model.lower(m, c.source, subject.Process) })
}

// Formula returns what the process is to satisfy.
func (c Check) Formula(m *limit.Meter) (*formula.HML, error) {
	return hml.Compile(m, c.source, c.Statement.Property, c.model.context)
}

// FormulaOverPseuCo is [Check.Formula] for a process of another file, which is pseuCo's.
func (c Check) FormulaOverPseuCo(m *limit.Meter) (*formula.HML, error) {
	context := c.model.context
	context.OverPseuCo = true
	return hml.Compile(m, c.source, c.Statement.Property, context)
}
