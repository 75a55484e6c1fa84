// Package hml compiles formulas: Hennessy-Milner logic with fixed points, which is the
// modal μ-calculus, and what abbreviates it.
//
// The result is a [formula.HML], which has only connectives, modalities and definitions.
// lower.go pushes negations inwards and expands CTL, quantifiers and props; values.go
// evaluates their expressions; and strata.go orders the fixed points.
package hml

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// A Context is what a formula may use of a model. In the zero Context there is nothing.
type Context struct {
	Scope   *analysis.Scope
	Program *eval.Program // if the scope has data
	Props   analysis.Props

	// OverPseuCo says that the labels are pseuCo's, though the scope is another model's.
	OverPseuCo bool
}

// Parse reads definitions and then a formula, which uses no model. The name appears in messages.
func Parse(m *limit.Meter, name, content string) (*formula.HML, error) {
	return ParseIn(m, name, content, Context{})
}

// ParseIn is [Parse] for a formula that may use the constants and props of a model.
func ParseIn(m *limit.Meter, name, content string, context Context) (_ *formula.HML, err error) {
	defer limit.Catch(&err)
	source, query, err := dialect.ReadQuery(m, name, content, context.Props.ParametersOf)
	if err != nil {
		return nil, err
	}
	return Compile(m, source, query, context)
}

// Compile checks a formula that was read from a source, and compiles it.
func Compile(m *limit.Meter, source *text.Source, q *ast.Query, context Context) (_ *formula.HML, err error) {
	defer limit.Catch(&err)
	if context.Scope == nil {
		context.Scope = analysis.NewScope()
	}
	symbols, err := analysis.CheckQuery(m, source, context.Scope, &context.Props, q)
	if err != nil {
		return nil, err
	}
	c := newCompiler(m, source, &context.Props, newValues(m, context, symbols))
	top := c.query(q)
	definitions := c.stratify()
	if err := c.report.Err(); err != nil {
		return nil, err
	}
	f := formula.NewHML(definitions, top, source, c.mentions)
	if !q.IsPlain || c.usesProps {
		f.WriteAs(q.Text)
	}
	return f, nil
}
