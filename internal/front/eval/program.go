// Package eval compiles checked expressions, and runs them.
//
// Each node of an expression becomes a Go closure that calls those of its operands
// (Feeley and Lapalme, "Using closures for code generation", 1987). Names are looked
// up once, then: a variable becomes a slot of a [Frame], and a constant or a function
// a pointer. Running an expression searches for nothing.
//
// What goes wrong only for some values is a [Mistake]. It unwinds to [Program.Try].
package eval

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/value"
)

// A Frame holds the variables of one call, by slot. The parameters come first.
type Frame []value.Value

// A Program is the constants, symbols and functions of a model, and the values made so far.
type Program struct {
	value.Heap
	constants map[string]*constant // a symbol is one that is known from the start
	functions map[string]*function

	evaluation
}

// A constant is worked out when it is first needed, so declarations may come in any order.
type constant struct {
	name  string
	body  *Expr
	slots int
	value value.Value
	known bool
	begun bool
}

type function struct {
	name  string
	body  *Expr
	slots int
}

// A Declared is a constant, with the text that its value was read from.
type Declared struct {
	*ast.Constant
	Source *text.Source
}

// NewProgram compiles the checked declarations of a model, and works out its constants.
// It throws their first mistake as a [text.Errors].
func NewProgram(m *limit.Meter, source *text.Source, constants []Declared, functions []*ast.Function) *Program {
	p := &Program{constants: map[string]*constant{}, functions: map[string]*function{}}
	p.Meter = m
	for _, d := range constants {
		p.declare(d.Constant)
	}
	for _, f := range functions {
		p.functions[f.Name.Text] = &function{name: f.Name.Text}
	}
	for _, d := range constants {
		if d.Value != nil {
			c := p.constants[d.Name.Text]
			c.body, c.slots = p.compileBody(d.Source, nil, d.Value)
		}
	}
	for _, declaration := range functions {
		f := p.functions[declaration.Name.Text]
		f.body, f.slots = p.compileBody(source, declaration.Parameters, declaration.Body)
	}
	for _, d := range constants {
		p.Must(func() { p.check(d) })
	}
	return p
}

// declare adds a constant and its symbols.
func (p *Program) declare(d *ast.Constant) {
	c := &constant{name: d.Name.Text}
	p.constants[c.name] = c
	var symbols []value.Value
	for _, name := range d.Symbols {
		if p.constants[name.Text] == nil {
			p.constants[name.Text] = &constant{name: name.Text, value: p.NewSymbol(name.Text), known: true}
		}
		symbols = append(symbols, p.constants[name.Text].value)
	}
	if d.Value != nil {
		return
	}
	list, fits := p.List(symbols)
	if !fits {
		limit.TooLarge("a type has more than " + text.Count(value.MaxSize, "symbol"))
	}
	c.value = list
	c.known = true
}

func (p *Program) compileBody(source *text.Source, parameters []ast.Name, body ast.Expr) (e *Expr, slots int) {
	scope := p.NewScope(source, parameters)
	e = scope.Compile(body)
	return e, scope.Slots()
}

// check works out a constant, and sees that a type is a list.
func (p *Program) check(d Declared) {
	c := p.constants[d.Name.Text]
	if c.body == nil {
		return
	}
	v := p.valueOf(c, c.body.Place)
	if _, isList := p.AsList(v); d.IsType && !isList {
		p.Fail(c.body.Place, "a type is a list, and "+p.shown(v)+" is not", "write a range, as in 0..3, or use const")
	}
}

// valueOf returns the value of a constant that is used at some place.
func (p *Program) valueOf(c *constant, use Place) value.Value {
	if c.known {
		return c.value
	}
	if c.begun {
		p.Fail(use, clip(c.name)+" depends on itself", "a constant cannot recur; a function can")
	}
	c.begun = true
	p.enter(call{name: c.name}, c.body, use)
	c.value = c.body.run(make(Frame, c.slots))
	p.leave(c.body)
	c.known = true
	return c.value
}

// IsConstant reports whether a name is that of a constant or a symbol.
func (p *Program) IsConstant(name string) bool { return p.constants[name] != nil }

// Constant returns the value of a constant.
func (p *Program) Constant(name string) value.Value { return p.constants[name].value }
