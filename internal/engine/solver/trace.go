package solver

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Step is a [fixpoint.Step] with names for its variables and values.
type Step struct {
	Extracted  string
	Assignment map[string]string
	Discovered []string
	Visited    []string
	Todo       []string
	RuledOut   []string

	// Of each variable first visited in this iteration: its right-hand side, and the variables in that.
	Equations map[string]string
	Arguments map[string][]string
}

// Show writes a value as equation files do.
func Show[D any](d D) string {
	switch any(d) {
	case true:
		return "tt"
	case false:
		return "ff"
	}
	return fmt.Sprint(d)
}

// A tracer puts names to a solver's steps.
type tracer[D any] struct {
	system fixpoint.System[D]
	name   func(fixpoint.Var) string
	shown  map[fixpoint.Var]bool // whose equations an earlier step had
}

func newTracer[D any](system fixpoint.System[D], name func(fixpoint.Var) string) *tracer[D] {
	return &tracer[D]{system: system, name: name, shown: map[fixpoint.Var]bool{}}
}

func (t *tracer[D]) names(vars []fixpoint.Var) []string {
	list := make([]string, len(vars))
	for i, x := range vars {
		list[i] = t.name(x)
	}
	return list
}

// named converts a step. It leaves out the variables that are still at the bottom, and
// gives each equation only in the step that first visits it.
func (t *tracer[D]) named(step fixpoint.Step[D]) Step {
	s := Step{
		Assignment: map[string]string{},
		Discovered: t.names(step.Discovered),
		Visited:    t.names(step.Visited),
		Todo:       t.names(step.Todo),
		RuledOut:   t.names(step.RuledOut),
		Equations:  map[string]string{},
		Arguments:  map[string][]string{},
	}
	if step.Extracted >= 0 {
		s.Extracted = t.name(step.Extracted)
	}
	domain := t.system.Domain()
	for x, d := range step.Assignment {
		if !domain.Leq(d, domain.Bottom()) {
			s.Assignment[t.name(fixpoint.Var(x))] = Show(d)
		}
	}
	for _, x := range step.Visited {
		if t.shown[x] {
			continue
		}
		t.shown[x] = true
		f := limit.Must(t.system.Equation(x))
		s.Equations[t.name(x)] = t.term(f, true)
		s.Arguments[t.name(x)] = t.names(slices.Compact(slices.Sorted(f.Vars())))
	}
	return s
}

// term writes a right-hand side as equation files do.
func (t *tracer[D]) term(f fixpoint.Term[D], outermost bool) string {
	var operands []string
	for operand := range f.Operands() {
		operands = append(operands, t.term(operand, false))
	}
	switch f.Kind() {
	case fixpoint.KindVariable:
		return t.name(f.Var())
	case fixpoint.KindConstant:
		return Show(f.Value())
	case fixpoint.KindApply:
		if f.Operator().Name == "+" {
			return strings.Join(operands, " + ")
		}
		return call(f.Operator().Name, operands)
	case fixpoint.KindJoin:
		return t.connective(join, operands, outermost)
	}
	return t.connective(meet, operands, outermost)
}

// A connective is how a join or a meet is written.
type connective struct {
	overCosts string
	infix     string
	empty     string
}

var (
	join = connective{overCosts: "min", infix: " | ", empty: "ff"}
	meet = connective{overCosts: "max", infix: " & ", empty: "tt"}
)

// connective writes a join or a meet. An inner one has parentheses, so that a reader
// need not know which binds more tightly.
func (t *tracer[D]) connective(c connective, operands []string, outermost bool) string {
	_, overCosts := any(t.system.Domain()).(fixpoint.Costs)
	switch {
	case overCosts:
		return call(c.overCosts, operands)
	case operands == nil:
		return c.empty
	case outermost:
		return strings.Join(operands, c.infix)
	}
	return "(" + strings.Join(operands, c.infix) + ")"
}

func call(name string, operands []string) string {
	return name + "(" + strings.Join(operands, ", ") + ")"
}
