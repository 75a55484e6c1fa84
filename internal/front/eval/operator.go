package eval

import (
	"fmt"
	"math"

	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/value"
)

// An arithmetic operator returns its result, and whether that is exact.
type arithmetic func(a, b int64) (result int64, exact bool)

var arithmetics = map[string]arithmetic{
	"+": add,
	"-": subtract,
	"*": multiply,
	"/": divide,
	"%": remainder,
}

var orders = map[string]func(a, b int64) bool{
	"<":  func(a, b int64) bool { return a < b },
	"<=": func(a, b int64) bool { return a <= b },
	">":  func(a, b int64) bool { return a > b },
	">=": func(a, b int64) bool { return a >= b },
}

func add(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (sum > a) == (b > 0)
}

func subtract(a, b int64) (int64, bool) {
	difference := a - b
	return difference, (difference < a) == (b > 0)
}

func multiply(a, b int64) (int64, bool) {
	if b == -1 {
		return subtract(0, a)
	}
	product := a * b
	return product, b == 0 || product/b == a
}

// divide rounds down, where Go rounds towards zero.
func divide(a, b int64) (int64, bool) {
	if b == 0 || a == math.MinInt64 && b == -1 {
		return 0, false
	}
	quotient := a / b
	if a%b != 0 && (a < 0) != (b < 0) {
		quotient--
	}
	return quotient, true
}

// remainder is what divide leaves, and so has the sign of b.
func remainder(a, b int64) (int64, bool) {
	if b == 0 {
		return 0, false
	}
	rest := a % b
	if rest != 0 && (rest < 0) != (b < 0) {
		rest += b
	}
	return rest, true
}

const hintOverflow = "integers have 64 bits; a counter can be kept in range with %"

func (s *Scope) unary(e *ast.Unary) runner {
	p := s.program
	inner := s.operand(e.Operand)
	if e.Operator == ast.Complement || e.Operator == ast.IsTrue {
		return p.compilePseuCoUnary(e.Operator, inner)
	}
	if e.Operator == "not" {
		return func(frame Frame) value.Value { return value.Truth(!p.truthOf(inner, frame)) }
	}
	at := s.Place(e.At)
	return func(frame Frame) value.Value { return p.negate(p.integerOf(inner, frame), at) }
}

func (p *Program) negate(n int64, at Place) value.Value {
	negated, exact := subtract(0, n)
	if !exact {
		p.Fail(at, fmt.Sprintf("overflow: %d has no negative", n), hintOverflow)
	}
	return p.Integer(negated)
}

func (s *Scope) binary(e *ast.Binary) runner {
	p := s.program
	left := s.operand(e.Left)
	right := s.operand(e.Right)
	at := s.Place(e.Operator.At)
	if e.PseuCo {
		if run := p.compilePseuCo(at, e.Operator.Text, left, right); run != nil {
			return run
		}
	}
	switch operator := e.Operator.Text; operator {
	case "or":
		return func(frame Frame) value.Value { return value.Truth(p.truthOf(left, frame) || p.truthOf(right, frame)) }
	case "and":
		return func(frame Frame) value.Value { return value.Truth(p.truthOf(left, frame) && p.truthOf(right, frame)) }
	case "==":
		return func(frame Frame) value.Value { return value.Truth(left.run(frame) == right.run(frame)) }
	case "!=":
		return func(frame Frame) value.Value { return value.Truth(left.run(frame) != right.run(frame)) }
	case "<", "<=", ">", ">=":
		holds := orders[operator]
		return func(frame Frame) value.Value {
			return value.Truth(holds(p.integerOf(left, frame), p.integerOf(right, frame)))
		}
	case "in":
		return p.compileMember(left, right)
	case "++":
		return p.compileJoin(at, left, right)
	case "..":
		return p.compileRange(at, left, right)
	default:
		return p.compileArithmetic(at, operator, left, right)
	}
}

func (p *Program) compileArithmetic(at Place, operator string, left, right operand) runner {
	operate := arithmetics[operator]
	return func(frame Frame) value.Value {
		a := p.integerOf(left, frame)
		b := p.integerOf(right, frame)
		result, exact := operate(a, b)
		switch {
		case exact:
		case b == 0:
			p.Fail(at, fmt.Sprintf("division by zero: %d %s 0", a, operator), "guard it with a condition")
		default:
			p.Fail(at, fmt.Sprintf("overflow: %d %s %d is too large", a, operator, b), hintOverflow)
		}
		return p.Integer(result)
	}
}

// These evaluate an operand that must be of some kind.

func (p *Program) truthOf(o operand, frame Frame) bool { return p.truth(o.run(frame), o.at) }

func (p *Program) listOf(o operand, frame Frame) value.List { return p.list(o.run(frame), o.at) }

func (p *Program) integerOf(o operand, frame Frame) int64 {
	v := o.run(frame)
	n, ok := p.AsInteger(v)
	if !ok {
		hint := ""
		if _, isList := p.AsList(v); isList {
			hint = `lists are joined by "++", and len(s) is the length of one`
		}
		p.Fail(o.at, "an integer is needed here, and "+p.shown(v)+" is not one", hint)
	}
	return n
}

func (p *Program) truth(v value.Value, at Place) bool {
	if v != value.True && v != value.False {
		p.Fail(at, "true or false is needed here, and "+p.shown(v)+" is neither", "compare it, as in x != 0")
	}
	return v == value.True
}

func (p *Program) list(v value.Value, at Place) value.List {
	list, ok := p.AsList(v)
	if !ok {
		p.Fail(at, "a list is needed here, and "+p.shown(v)+" is not one", "a list is written [x, y] or 0..3")
	}
	return list
}
