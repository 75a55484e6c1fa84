package hml

// This file evaluates the expressions of a formula, and writes its actions as labels.

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/value"
)

// A frame is the variables that are in scope, the innermost last.
type frame struct {
	names  []ast.Name
	values []value.Value
}

func (f frame) with(name ast.Name, v value.Value) frame {
	return frame{names: append(slices.Clip(f.names), name), values: append(slices.Clip(f.values), v)}
}

type values struct {
	program  *eval.Program
	compiled map[ast.Expr]compiled

	// ownLabels says that the labels are those of a model with data. Others may differ in their blanks.
	ownLabels bool
	signed    bool // they are pseuCo's
}

type compiled struct {
	*eval.Expr
	slots int
}

func newValues(m *limit.Meter, context Context, symbols []ast.Name) *values {
	v := &values{program: context.Program, compiled: map[ast.Expr]compiled{}, ownLabels: !context.Scope.Data.IsEmpty()}
	if !v.ownLabels {
		v.program = eval.NewProgram(m, nil, []eval.Declared{{Constant: &ast.Constant{Symbols: symbols}}}, nil)
	}
	v.signed = context.OverPseuCo || context.Scope.IsPseuCo()
	v.program.Meter = m
	return v
}

// prepare returns an expression compiled, and a frame to run it in.
func (v *values) prepare(e ast.Expr, env environment) (*eval.Expr, eval.Frame) {
	c, ok := v.compiled[e]
	if !ok {
		scope := v.program.NewScope(env.source, env.frame.names)
		c.Expr = scope.Compile(e)
		c.slots = scope.Slots()
		v.compiled[e] = c
	}
	slots := make(eval.Frame, c.slots)
	copy(slots, env.frame.values)
	return c.Expr, slots
}

func (v *values) value(e ast.Expr, env environment) (result value.Value) {
	expr, slots := v.prepare(e, env)
	v.program.Must(func() { result = expr.Value(slots) })
	return result
}

func (v *values) duration(e ast.Expr, env environment) (units int64) {
	expr, slots := v.prepare(e, env)
	v.program.Must(func() { units = expr.Duration(slots) })
	return units
}

// list evaluates what a quantifier goes through.
func (v *values) list(e ast.Expr, env environment) (list value.List) {
	expr, slots := v.prepare(e, env)
	v.program.Must(func() {
		list = expr.List(slots)
		v.program.GoThrough(list, expr.Place)
	})
	return list
}

// addAction adds an action to a modality: as a label if that is exact, and otherwise as a pattern.
func (v *values) addAction(n *formula.Node, p ast.Pattern, env environment) {
	written := v.spell(p, func(e ast.Expr) string { return v.text(e, env) })
	if written == p.Label || v.ownLabels && !strings.Contains(written, label.Wildcard) {
		n.Actions = append(n.Actions, written)
	} else {
		n.Patterns = append(n.Patterns, label.Pattern(written))
	}
}

// text writes one value of an action, with its wildcards.
func (v *values) text(e ast.Expr, env environment) string {
	if ast.IsWildcard(e) {
		return label.Wildcard
	}
	list, isList := e.(*ast.List)
	if !isList {
		return v.program.Text(v.value(e, env))
	}
	elements := make([]string, len(list.Elements))
	for i, element := range list.Elements {
		elements[i] = v.text(element, env)
	}
	return "[" + strings.Join(elements, ", ") + "]"
}

// shapeOf returns an action with a wildcard for each expression.
func (v *values) shapeOf(p ast.Pattern) label.Pattern {
	return label.Pattern(v.spell(p, func(ast.Expr) string { return label.Wildcard }))
}

// spell writes an action as a model's labels are written.
func (v *values) spell(p ast.Pattern, textOf func(ast.Expr) string) string {
	offer := p.Offer
	if p.OffersValue {
		last := len(p.Values) - 1
		offer += "(" + textOf(p.Values[last]) + ")"
		p.Values = p.Values[:last]
	}
	written := spellData(p, textOf) + offer
	if v.signed || offer != "" {
		return label.Respell(written)
	}
	return written
}

func spellData(p ast.Pattern, textOf func(ast.Expr) string) string {
	var out strings.Builder
	out.WriteString(p.Label)
	for _, index := range p.Indices {
		out.WriteString("[" + textOf(index) + "]")
	}
	var texts []string
	for _, e := range p.Values {
		texts = append(texts, textOf(e))
	}
	if texts != nil {
		out.WriteString("(" + strings.Join(texts, ", ") + ")")
	}
	return out.String()
}
