package eval

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/value"
)

// A Scope compiles the expressions of one definition. Its variables are a stack, and
// the slot of each is its height there, so an inner variable always has a higher slot.
type Scope struct {
	program *Program
	source  *text.Source
	bound   []string         // by slot
	slotsOf map[string][]int // by name, the innermost last
	slots   int

	// Of the expression being compiled.
	expr  *Expr
	outer int // the number of slots that are bound outside it
	depth int
}

// NewScope returns a scope with some parameters bound.
func (p *Program) NewScope(source *text.Source, parameters []ast.Name) *Scope {
	s := &Scope{program: p, source: source, slotsOf: map[string][]int{}}
	for _, parameter := range parameters {
		s.Bind(parameter.Text)
	}
	return s
}

// Bind adds a variable, and returns its slot.
func (s *Scope) Bind(name string) (slot int) {
	slot = len(s.bound)
	s.bound = append(s.bound, name)
	s.slotsOf[name] = append(s.slotsOf[name], slot)
	s.slots = max(s.slots, len(s.bound))
	return slot
}

// IsBound reports whether a variable is in scope.
func (s *Scope) IsBound(name string) bool { return len(s.slotsOf[name]) > 0 }

// Bound returns the number of variables in scope.
func (s *Scope) Bound() int { return len(s.bound) }

// Unbind removes the variables from a slot on.
func (s *Scope) Unbind(slot int) {
	for _, name := range s.bound[slot:] {
		s.slotsOf[name] = s.slotsOf[name][:len(s.slotsOf[name])-1]
	}
	s.bound = s.bound[:slot]
}

// Slots returns the size of a frame for all that has been compiled.
func (s *Scope) Slots() int { return s.slots }

// Place returns a position in the scope's text.
func (s *Scope) Place(at ast.Pos) Place { return Place{Source: s.source, At: at} }

// Compile compiles a checked expression.
func (s *Scope) Compile(e ast.Expr) *Expr {
	s.expr = &Expr{Place: s.Place(e.Pos()), program: s.program, end: e.Extent().End}
	s.outer = len(s.bound)
	s.expr.run = s.compile(e)
	slices.SortFunc(s.expr.uses, func(a, b use) int { return a.At - b.At })
	return s.expr
}

func (s *Scope) compile(e ast.Expr) runner {
	s.program.Meter.Tick(1)
	s.depth++
	defer func() { s.depth-- }()
	s.expr.height = max(s.expr.height, s.depth)
	switch e := e.(type) {
	case *ast.Literal:
		return always(s.literal(e.Text))
	case *ast.Identifier:
		return s.identifier(e)
	case *ast.Apply:
		return s.apply(e)
	case *ast.Parenthesised:
		return s.compile(e.Inner)
	case *ast.Unary:
		return s.unary(e)
	case *ast.Binary:
		return s.binary(e)
	case *ast.Element:
		return s.element(e)
	case *ast.Either:
		return s.either(e)
	case *ast.List:
		return s.list(e)
	case *ast.Comprehension:
		return s.comprehension(e)
	case *ast.String:
		return always(s.program.String(e.Value))
	case *ast.Lengths:
		return always(s.program.Strings(e.Least, e.Most))
	}
	panic(fmt.Sprintf("eval: unknown expression %T", e))
}

func always(v value.Value) runner { return func(Frame) value.Value { return v } }

func (s *Scope) literal(word string) value.Value {
	n, err := strconv.ParseInt(word, 10, 64)
	if err != nil {
		return value.Truth(word == "true")
	}
	return s.program.Integer(n)
}

func (s *Scope) identifier(e *ast.Identifier) runner {
	p := s.program
	if c := p.constants[e.Text]; !s.IsBound(e.Text) {
		at := s.Place(e.At)
		return func(Frame) value.Value {
			if c.known {
				return c.value
			}
			return p.valueOf(c, at)
		}
	}
	slots := s.slotsOf[e.Text]
	slot := slots[len(slots)-1]
	if slot < s.outer {
		s.expr.uses = append(s.expr.uses, use{Span: e.Span, slot: slot})
	}
	return func(frame Frame) value.Value { return frame[slot] }
}

// An operand is a compiled part of an expression, with the place that a mistake in its kind points to.
type operand struct {
	run runner
	at  Place
}

func (s *Scope) operand(e ast.Expr) operand { return operand{run: s.compile(e), at: s.Place(e.Pos())} }

func (s *Scope) operands(list []ast.Expr) []operand {
	operands := make([]operand, len(list))
	for i, e := range list {
		operands[i] = s.operand(e)
	}
	return operands
}

func (s *Scope) apply(e *ast.Apply) runner {
	p := s.program
	arguments := s.operands(e.Arguments)
	at := s.Place(e.At)
	f := p.functions[e.Function.Text]
	if f == nil {
		return builtins[e.Function.Text].compile(p, at, arguments)
	}
	s.expr.callsOthers = true
	return func(frame Frame) value.Value {
		inner := make(Frame, f.slots)
		for i, argument := range arguments {
			inner[i] = argument.run(frame)
		}
		p.enter(call{name: f.name, arguments: inner[:len(arguments)]}, f.body, at)
		result := f.body.run(inner)
		p.leave(f.body)
		return result
	}
}

func (s *Scope) either(e *ast.Either) runner {
	p := s.program
	condition := s.operand(e.Condition)
	then := s.compile(e.Then)
	otherwise := s.compile(e.Else)
	return func(frame Frame) value.Value {
		if p.truthOf(condition, frame) {
			return then(frame)
		}
		return otherwise(frame)
	}
}

func (s *Scope) list(e *ast.List) runner {
	p := s.program
	elements := s.operands(e.Elements)
	at := s.Place(e.At)
	return func(frame Frame) value.Value {
		values := make([]value.Value, len(elements))
		for i, element := range elements {
			values[i] = element.run(frame)
		}
		return p.MakeList(values, at)
	}
}

func (s *Scope) comprehension(e *ast.Comprehension) runner {
	p := s.program
	over := s.operand(e.Over)
	slot := s.Bind(e.Variable.Text)
	defer s.Unbind(slot)
	element := s.compile(e.Element)
	condition := operand{run: always(value.True)}
	if e.Condition != nil {
		condition = s.operand(e.Condition)
	}
	at := s.Place(e.At)
	return func(frame Frame) value.Value {
		list := p.listOf(over, frame)
		p.GoThrough(list, over.at)
		var values []value.Value
		for i := range list.Len() {
			frame[slot] = list.At(i)
			if p.truthOf(condition, frame) {
				values = append(values, element(frame))
			}
		}
		return p.MakeList(values, at)
	}
}
