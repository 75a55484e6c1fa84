package eval

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/value"
)

// An Expr is a compiled expression. Its methods may unwind with a [Mistake].
type Expr struct {
	Place
	program *Program
	run     runner
	height  int // of its tree

	// These serve to write it.
	end         ast.Pos
	uses        []use // in the order of the text
	callsOthers bool  // it calls a declared function, and so may take long
}

type runner func(Frame) value.Value

// A use is an occurrence of a variable that is bound outside the expression.
type use struct {
	ast.Span
	slot int
}

// Value evaluates the expression.
func (e *Expr) Value(frame Frame) value.Value { return e.run(frame) }

// Truth evaluates a condition.
func (e *Expr) Truth(frame Frame) bool { return e.program.truth(e.run(frame), e.Place) }

// Duration evaluates a delay.
func (e *Expr) Duration(frame Frame) int64 {
	v := e.run(frame)
	units, isInteger := e.program.AsInteger(v)
	if !isInteger || units < 0 {
		e.program.Fail(e.Place, "a delay is a whole number from 0, and "+e.program.shown(v)+" is not", "")
	}
	return units
}

// List evaluates a type, or what a sum ranges over.
func (e *Expr) List(frame Frame) value.List { return e.program.list(e.run(frame), e.Place) }

// Reads returns the slots of the variables that the expression depends on, in order.
func (e *Expr) Reads() []int {
	var slots []int
	for _, u := range e.uses {
		slots = append(slots, u.slot)
	}
	slices.Sort(slots)
	return slices.Compact(slots)
}

// IsVariableFrom reports whether the expression is just a variable, with a slot from some bound on.
func (e *Expr) IsVariableFrom(bound int) bool {
	return len(e.uses) == 1 && e.uses[0].slot >= bound && e.uses[0].Span == ast.Span{At: e.At, End: e.end}
}

// Known evaluates an expression that reads only the slots below some bound, if that is
// sure to be quick and does not go wrong.
func (e *Expr) Known(frame Frame, bound int) (v value.Value, ok bool) {
	isUnknown := func(u use) bool { return u.slot >= bound }
	if e.callsOthers || slices.ContainsFunc(e.uses, isUnknown) {
		return 0, false
	}
	mistake := e.program.Try(func() { v = e.run(frame) })
	return v, mistake == nil
}

// Text returns the value if it is Known, and otherwise what Written returns.
func (e *Expr) Text(frame Frame, bound int) string {
	if v, ok := e.Known(frame, bound); ok {
		return e.program.Text(v)
	}
	return e.Written(frame, bound)
}

// Written returns the expression as it was written, on one line, with values for the
// variables whose slots are below some bound.
func (e *Expr) Written(frame Frame, bound int) string {
	var out strings.Builder
	at := e.At
	for _, u := range e.uses {
		if u.slot < bound {
			out.WriteString(e.Source.Text[at:u.At])
			out.WriteString(e.program.operandText(frame[u.slot]))
			at = u.End
		}
	}
	out.WriteString(e.Source.Text[at:e.end])
	if strings.Contains(out.String(), `"`) && !strings.Contains(out.String(), "\n") {
		return out.String() // the blanks and slashes of a string are its own
	}
	var words []string
	for line := range strings.Lines(text.Fold(out.String())) {
		line, _, _ = strings.Cut(line, "//")
		words = append(words, strings.Fields(line)...)
	}
	return strings.Join(words, " ")
}

// operandText writes a value so that it can stand beside any operator.
func (p *Program) operandText(v value.Value) string {
	written := p.Text(v)
	isRange := written[0] != '[' && strings.Contains(written, "..")
	if written[0] == '-' || isRange {
		return "(" + written + ")"
	}
	return written
}
