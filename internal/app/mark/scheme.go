// Package mark runs the checks of a marking scheme on the models that students hand in.
//
// The scheme and each submission are read as separate models, so neither can define, or see, a
// name of the other. A process or a formula of a check is taken from the scheme if all its names
// are the scheme's, and from the submission if none is. A process that has both kinds is read in a
// copy of the scheme, to which the submission's processes are added as their state spaces (import.go).
package mark

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/model"
)

// A Scheme is a model with check statements.
type Scheme struct {
	Columns  []Column
	Warnings []text.Diagnostic

	name     string
	source   string
	timed    bool
	settings []model.Setting
	checks   []model.Check // nil after a limit, which may have filled the model with terms
}

// A Column is one check, and whose its parts are.
type Column struct {
	project.Check

	sides      []side // one for a formula
	ownFormula bool
}

// A side is a process of a check.
type side struct {
	text    string
	foreign []model.Foreign
	isCall  bool // it is just one of those
	isMixed bool // it also has names of the scheme
}

// NewScheme returns the scheme of a file. Its error has the mistakes that no submission could mend.
func NewScheme(m *limit.Meter, f *project.File, settings []model.Setting) (_ *Scheme, err error) {
	defer limit.Catch(&err)
	own, isModel := f.Model.(*model.Model)
	if !isModel || f.Weighted || len(own.Checks()) == 0 {
		return nil, text.Errors{{
			File:    f.Name,
			Message: "the scheme has no check statements",
			Hint:    "write one for each mark, as in check Desk weak-bisim Spec;",
		}}
	}
	s := &Scheme{name: f.Name, source: f.Source.Text, timed: f.Timed, settings: settings, checks: own.Checks()}
	written := slices.DeleteFunc(slices.Clone(f.Checks), func(c project.Check) bool { return !c.Written })
	for i, c := range s.checks {
		column, err := s.newColumn(m, written[i], c)
		if err != nil {
			return nil, err
		}
		s.Columns = append(s.Columns, column)
	}
	return s, nil
}

func (s *Scheme) newColumn(m *limit.Meter, written project.Check, c model.Check) (Column, error) {
	column := Column{Check: written, sides: []side{newSide(m, c, c.Statement.Left)}}
	var errs []error
	if len(column.sides[0].foreign) == 0 {
		_, err := c.Left()
		errs = append(errs, err)
	}
	if property := c.Statement.Property; property != nil {
		_, err := c.Formula(m)
		column.ownFormula = err == nil || c.UsesOwnNames(property.Text)
		if column.ownFormula {
			errs = append(errs, err)
		}
	} else {
		column.sides = append(column.sides, newSide(m, c, c.Statement.Right))
		errs = append(errs, c.CheckRelation())
		if len(column.sides[1].foreign) == 0 {
			_, err := c.Right()
			errs = append(errs, err)
		}
	}
	if err := cmp.Or(errs...); err != nil {
		return column, err
	}
	return column, s.judge(column, c)
}

func newSide(m *limit.Meter, c model.Check, subject ast.Subject) side {
	s := side{text: subject.Text, foreign: c.Foreign(m, subject)}
	_, isCall := subject.Process.(*ast.Call)
	s.isCall = isCall && len(s.foreign) > 0
	s.isMixed = !isCall && len(s.foreign) > 0 && c.UsesOwnNames(subject.Text)
	return s
}

// judge refuses a check that cannot be put together, and warns of one that no submission has a part in.
func (s *Scheme) judge(column Column, c model.Check) error {
	source := &text.Source{Name: s.name, Text: s.source}
	isOpen := func(call model.Foreign) bool { return !call.IsClosed }
	asksNothing := column.ownFormula || column.Relation != ""
	for _, side := range column.sides {
		asksNothing = asksNothing && len(side.foreign) == 0
		if side.isMixed && slices.ContainsFunc(side.foreign, isOpen) {
			return text.Errors{source.At(c.Statement.At,
				"a student's process can join the scheme's only if the scheme knows its arguments",
				"write each call with numbers, or with constants of the scheme")}
		}
	}
	if asksNothing {
		warning := source.At(c.Statement.At, "the scheme defines every name in this check, so all get the same mark",
			"remove the definition that the students are to write")
		warning.Warning = true
		s.Warnings = append(s.Warnings, warning)
	}
	return nil
}

// read reads the scheme with some more definitions.
func (s *Scheme) read(m *limit.Meter, more string) ([]model.Check, error) {
	parse := model.ParseWith
	if s.timed {
		parse = model.ParseTimed
	}
	parsed, err := parse(m, s.name, s.source+"\n;\n"+more, s.settings)
	if err != nil {
		return nil, err
	}
	return parsed.Checks(), nil
}

// check returns the scheme's own reading of a column.
func (s *Scheme) check(m *limit.Meter, column int) (_ model.Check, err error) {
	if s.checks == nil {
		s.checks, err = s.read(m, "")
	}
	if err != nil {
		return model.Check{}, err
	}
	return s.checks[column], nil
}
