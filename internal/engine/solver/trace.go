package solver

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// Show writes a value as equation files do.
func Show[D any](d D) string {
	if b, ok := any(d).(bool); ok {
		return map[bool]string{true: "tt", false: "ff"}[b]
	}
	return fmt.Sprint(d)
}

// A tracer puts names to a solver's steps.
type tracer[D any] struct {
	system fixpoint.System[D]
	name   func(fixpoint.Var) string
	shown  map[fixpoint.Var]bool // whose equations an earlier step had
}

func (t *tracer[D]) names(vars []fixpoint.Var) []string {
	list := make([]string, len(vars))
	for i, x := range vars {
		list[i] = t.name(x)
	}
	return list
}

func (t *tracer[D]) named(step fixpoint.Step[D]) Step {
	s := Step{Assignment: map[string]string{}, Discovered: t.names(step.Discovered), Visited: t.names(step.Visited),
		Todo: t.names(step.Todo), RuledOut: t.names(step.RuledOut), Equations: map[string]string{}, Arguments: map[string][]string{}}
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
		if !t.shown[x] {
			f := limit.Must(t.system.Equation(x))
			t.shown[x], s.Equations[t.name(x)] = true, t.term(f, true)
			s.Arguments[t.name(x)] = t.names(slices.Compact(slices.Sorted(f.Vars())))
		}
	}
	return s
}

// term writes a right-hand side as equation files do.
func (t *tracer[D]) term(f fixpoint.Term[D], outermost bool) string {
	var operands []string
	for operand := range f.Operands() {
		operands = append(operands, t.term(operand, false))
	}
	_, boolean := any(t.system.Domain()).(fixpoint.Booleans)
	join := f.Kind() == fixpoint.KindJoin
	switch {
	case f.Kind() == fixpoint.KindVariable:
		return t.name(f.Var())
	case f.Kind() == fixpoint.KindConstant:
		return Show(f.Value())
	case f.Kind() == fixpoint.KindApply && f.Operator().Name == "+":
		return strings.Join(operands, " + ")
	case f.Kind() == fixpoint.KindApply:
		return f.Operator().Name + "(" + strings.Join(operands, ", ") + ")"
	case !boolean:
		return map[bool]string{true: "min(", false: "max("}[join] + strings.Join(operands, ", ") + ")"
	case operands == nil:
		return Show(!join)
	}
	s := strings.Join(operands, map[bool]string{true: " | ", false: " & "}[join])
	if !outermost {
		return "(" + s + ")"
	}
	return s
}
