package eval

// This file has the operators on lists, and the functions that are built in.

import (
	"fmt"
	"maps"
	"slices"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/value"
)

type builtin struct {
	arity   int
	compile func(p *Program, at Place, arguments []operand) runner
}

var builtins = map[string]builtin{
	"len":    {arity: 1, compile: (*Program).compileLen},
	"head":   {arity: 1, compile: (*Program).compileHead},
	"tail":   {arity: 1, compile: (*Program).compileTail},
	"put":    {arity: 3, compile: (*Program).compilePut},
	"remove": {arity: 2, compile: (*Program).compileRemove},
	"min":    {arity: 2, compile: (*Program).compileMin},
	"max":    {arity: 2, compile: (*Program).compileMax},
	"abs":    {arity: 1, compile: (*Program).compileAbs},
}

// Builtins returns the names of the functions that are built in, in order.
func Builtins() []string { return slices.Sorted(maps.Keys(builtins)) }

// Arity returns how many arguments a function takes, if it is built in.
func Arity(name string) (arity int, ok bool) {
	b, ok := builtins[name]
	return b.arity, ok
}

func (p *Program) compileLen(_ Place, arguments []operand) runner {
	return func(frame Frame) value.Value { return p.Integer(p.listOf(arguments[0], frame).Len()) }
}

func (p *Program) compileHead(at Place, arguments []operand) runner {
	return func(frame Frame) value.Value { return p.nonEmpty(arguments[0], frame, at, "head").At(0) }
}

func (p *Program) compileTail(at Place, arguments []operand) runner {
	return func(frame Frame) value.Value {
		list := p.nonEmpty(arguments[0], frame, at, "tail")
		p.spend(list.Stored(), at)
		return list.Tail()
	}
}

func (p *Program) nonEmpty(o operand, frame Frame, at Place, wanted string) value.List {
	list := p.listOf(o, frame)
	if list.Len() == 0 {
		p.Fail(at, "the empty list has no "+wanted, "guard it, as in if s != [] then …")
	}
	return list
}

func (p *Program) compilePut(at Place, arguments []operand) runner {
	return func(frame Frame) value.Value {
		list := p.listOf(arguments[0], frame)
		i := p.indexOf(arguments[1], frame, list)
		values := p.appendElements(nil, list, at)
		values[i] = arguments[2].run(frame)
		return p.MakeList(values, at)
	}
}

func (p *Program) compileRemove(at Place, arguments []operand) runner {
	return func(frame Frame) value.Value {
		values := p.appendElements(nil, p.listOf(arguments[0], frame), at)
		unwanted := arguments[1].run(frame)
		return p.MakeList(slices.DeleteFunc(values, func(v value.Value) bool { return v == unwanted }), at)
	}
}

func (p *Program) compileMin(_ Place, arguments []operand) runner {
	return func(frame Frame) value.Value {
		return p.Integer(min(p.integerOf(arguments[0], frame), p.integerOf(arguments[1], frame)))
	}
}

func (p *Program) compileMax(_ Place, arguments []operand) runner {
	return func(frame Frame) value.Value {
		return p.Integer(max(p.integerOf(arguments[0], frame), p.integerOf(arguments[1], frame)))
	}
}

func (p *Program) compileAbs(at Place, arguments []operand) runner {
	return func(frame Frame) value.Value {
		n := p.integerOf(arguments[0], frame)
		if n < 0 {
			return p.negate(n, at)
		}
		return p.Integer(n)
	}
}

func (s *Scope) element(e *ast.Element) runner {
	p := s.program
	of := s.operand(e.List)
	index := s.operand(e.Index)
	return func(frame Frame) value.Value {
		list := p.listOf(of, frame)
		return list.At(p.indexOf(index, frame, list))
	}
}

// indexOf evaluates an index into a list.
func (p *Program) indexOf(o operand, frame Frame, list value.List) int64 {
	i := p.integerOf(o, frame)
	if i < 0 || i >= list.Len() {
		message := fmt.Sprintf("a list of %s has no index %d", text.Count(list.Len(), "value"), i)
		p.Fail(o.at, message, "lists count from 0")
	}
	return i
}

func (p *Program) compileMember(element, of operand) runner {
	return func(frame Frame) value.Value {
		v := element.run(frame)
		return value.Truth(p.listOf(of, frame).Has(v))
	}
}

func (p *Program) compileJoin(at Place, left, right operand) runner {
	return func(frame Frame) value.Value {
		values := p.appendElements(nil, p.listOf(left, frame), at)
		values = p.appendElements(values, p.listOf(right, frame), at)
		return p.MakeList(values, at)
	}
}

func (p *Program) compileRange(at Place, left, right operand) runner {
	return func(frame Frame) value.Value {
		list, fits := p.Range(p.integerOf(left, frame), p.integerOf(right, frame))
		if !fits {
			p.Fail(at, "overflow: this range has 2^63 values or more", "")
		}
		return list
	}
}

func (p *Program) appendElements(values []value.Value, list value.List, at Place) []value.Value {
	if list.Len() > value.MaxSize {
		p.failTooLong(at)
	}
	p.spend(list.Len(), at)
	return list.AppendTo(values)
}

// MakeList returns the list of some values, which are written at a place.
func (p *Program) MakeList(values []value.Value, at Place) value.Value {
	list, fits := p.List(values)
	if !fits {
		p.failTooLong(at)
	}
	return list
}

func (p *Program) failTooLong(at Place) {
	p.Fail(at, "this list would hold more than "+text.Count(value.MaxSize, "value"),
		"bound it with a condition, as in if len(s) < N then …")
}
