package model

// This file finds what a check uses and its model does not define. For a marking scheme
// that is the work of a student.

import (
	"regexp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/eval"
)

// A Foreign is a call of a process that the model does not define.
type Foreign struct {
	Name string

	// Arguments are values where the model can work them out, and otherwise as they are written.
	Arguments []string
	IsClosed  bool // they are all values
}

// Foreign returns the calls, in a process of the check, that are not the model's.
func (c Check) Foreign(m *limit.Meter, subject ast.Subject) (calls []Foreign) {
	eachCall(subject.Process, func(call *ast.Call) {
		if c.model.scope.Processes.IsDefined(call.Name.Text) {
			return
		}
		foreign := Foreign{Name: call.Name.Text, IsClosed: true}
		for _, argument := range call.Arguments {
			written, isValue := c.value(m, argument)
			foreign.Arguments = append(foreign.Arguments, written)
			foreign.IsClosed = foreign.IsClosed && isValue
		}
		calls = append(calls, foreign)
	})
	return calls
}

func eachCall(p ast.Process, visit func(*ast.Call)) {
	var inner []ast.Process
	switch p := p.(type) {
	case *ast.Call:
		visit(p)
	case *ast.Choice:
		inner = p.Operands
	case *ast.Parallel:
		inner = p.Operands
	case *ast.Conditional:
		inner = []ast.Process{p.Then, p.Else}
	case *ast.Prefixed:
		inner = []ast.Process{p.Body}
	case *ast.Postfixed:
		inner = []ast.Process{p.Body}
	}
	for _, operand := range inner {
		eachCall(operand, visit)
	}
}

// value returns the text of an expression's value, or else its own text.
func (c Check) value(m *limit.Meter, e ast.Expr) (written string, isValue bool) {
	written = c.source.Text[e.Pos():e.Extent().End]
	if analysis.CheckExpression(m, c.source, c.model.scope, e) != nil {
		return written, false
	}
	c.model.store.Use(m)
	if !c.model.store.TakesData() {
		c.model.defineData(m, c.source, nil)
	}
	program := c.model.context.Program
	scope := program.NewScope(c.source, nil)
	compiled := scope.Compile(e)
	program.Must(func() { written = program.Text(compiled.Value(make(eval.Frame, scope.Slots()))) })
	return written, true
}

// UsesOwnNames reports whether some word of a text is a name that the model defines. An action
// that is spelt like one of its symbols counts too.
func (c Check) UsesOwnNames(text string) bool {
	scope := c.model.scope
	isOwn := func(word string) bool {
		return scope.Processes.IsDefined(word) || scope.Sets.IsDefined(word) || c.model.context.Props.Named(word) != nil
	}
	asNames := regexp.MustCompile(`[A-Za-z][\w'?!#^-]*`).FindAllString(text, -1)
	asValues := regexp.MustCompile(`[A-Za-z_]\w*'*`).FindAllString(text, -1)
	return slices.ContainsFunc(asNames, isOwn) || slices.ContainsFunc(asValues, scope.Data.Declares)
}
