package eval

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/value"
)

// A Place is a position in a text, which may be the model or an argument of a command.
type Place struct {
	Source *text.Source
	At     ast.Pos
}

// A Mistake is an evaluation that went wrong.
type Mistake struct {
	Place
	Message string
	Hint    string
	Calls   []string // of a function and of a process, the innermost first

	// These are for whoever runs processes.
	Located bool // Calls has the process, if there is one
	Endless bool // processes have called each other too deeply
}

// Diagnostic returns the mistake in words.
func (m *Mistake) Diagnostic() text.Diagnostic {
	message := m.Message
	separator := ", in "
	for _, call := range m.Calls {
		message += separator + call
		separator = ", called from "
	}
	return m.Source.At(m.At, message, m.Hint)
}

// These bound one evaluation, such as that of a constant or of the moves of a state.
const (
	// MaxCalls is how deep functions may call each other. Processes have the same limit.
	MaxCalls = 10_000

	// maxHeight bounds the sum of the depths of the bodies under way, and so the Go stack.
	maxHeight = 2_000_000

	// maxSteps is a few seconds of calls.
	maxSteps = 100_000_000

	// elementSteps is the price of going through one element of a list. Each may become
	// a transition or a part, so there must be fewer of them than of calls.
	elementSteps = 50

	// MaxElements is how many elements of lists can be gone through.
	MaxElements = maxSteps / elementSteps
)

// An evaluation is what a program keeps while expressions run.
type evaluation struct {
	calls  []call
	height int
	steps  int64
}

// A call is a function or a constant that is being worked out.
type call struct {
	name      string
	arguments Frame // nil for a constant
}

// Try runs one evaluation, and returns its mistake or nil. Calls may nest, but not
// inside an expression.
func (p *Program) Try(evaluate func()) (mistake *Mistake) {
	outerSteps := p.steps
	p.evaluation = evaluation{calls: p.calls[:0]}
	defer func() {
		p.steps = outerSteps
		r := recover()
		mistake, _ = r.(*Mistake)
		if r != nil && mistake == nil {
			panic(r)
		}
	}()
	evaluate()
	return nil
}

// Must is Try for what does not depend on a state. It throws a mistake as a [text.Errors].
func (p *Program) Must(evaluate func()) {
	if mistake := p.Try(evaluate); mistake != nil {
		limit.Throw(text.Errors{mistake.Diagnostic()})
	}
}

// Fail unwinds to the nearest Try.
func (p *Program) Fail(at Place, message, hint string) {
	mistake := &Mistake{Place: at, Message: message, Hint: hint}
	if len(p.calls) > 0 && p.calls[len(p.calls)-1].arguments != nil {
		innermost := p.calls[len(p.calls)-1]
		mistake.Calls = []string{p.Call(innermost.name, innermost.arguments)}
	}
	panic(mistake)
}

// Call returns a call as a message shows it.
func (p *Program) Call(name string, arguments []value.Value) string {
	return text.Clip(name+p.Tuple(arguments), 200)
}

func (p *Program) enter(c call, body *Expr, at Place) {
	if len(p.calls) >= MaxCalls || p.height > maxHeight {
		p.Fail(at, "the calls of "+clip(c.name)+" are nested "+text.Number(len(p.calls))+" deep",
			"a function that recurs needs a case in which it does not")
	}
	p.spend(1, at)
	p.calls = append(p.calls, c)
	p.height += body.height
}

func (p *Program) leave(body *Expr) {
	p.calls = p.calls[:len(p.calls)-1]
	p.height -= body.height
}

func (p *Program) spend(steps int64, at Place) {
	p.Meter.Tick(1)
	p.steps += steps
	if p.steps > maxSteps {
		p.Fail(at, "this takes too many steps to work out", "use smaller lists, or less recursion")
	}
}

// GoThrough charges the evaluation for visiting each element of a list.
func (p *Program) GoThrough(list value.List, at Place) {
	if list.Len() > MaxElements {
		p.FailTooMany(at, "this list has "+text.Count(list.Len(), "value"))
	}
	p.Visit(int(list.Len()), at)
}

// Visit charges the evaluation for some elements, or for the moves that they became.
func (p *Program) Visit(elements int, at Place) {
	p.spend(int64(elements)*elementSteps, at)
	p.Meter.Tick(elements)
}

// FailTooMany fails with a count that passes [MaxElements].
func (p *Program) FailTooMany(at Place, count string) {
	p.Fail(at, count+", too many to go through",
		"the most is "+text.Number(MaxElements)+"; an input on a restricted channel may have a type of any size")
}

// shown returns a value that is short enough for a message.
func (p *Program) shown(v value.Value) string { return clip(p.Text(v)) }

func clip(word string) string { return text.Clip(word, 60) }
