package eval

// This file has pseuCo's operators. Unlike ours, && and || evaluate both sides, == compares
// texts, % has the sign of its left side, and integers are those that JavaScript holds exactly.

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/value"
)

// MaxPseuCoInteger is the largest integer of pseuCo, and its negative the smallest.
const MaxPseuCoInteger = 1<<53 - 1

// longestString bounds a string, which a few steps could make exponentially long.
const longestString = 1 << 20

func (p *Program) compilePseuCoUnary(operator string, inner operand) runner {
	if operator == ast.IsTrue {
		return func(frame Frame) value.Value { return value.Truth(inner.run(frame) == value.True) }
	}
	return func(frame Frame) value.Value { return value.Truth(!p.truthOf(inner, frame)) }
}

// compilePseuCo returns nil for an operator that means what ours does.
func (p *Program) compilePseuCo(at Place, operator string, left, right operand) runner {
	switch operator {
	case "||", "&&":
		decisive := operator == "||"
		return func(frame Frame) value.Value {
			a := p.truthOf(left, frame)
			b := p.truthOf(right, frame)
			if a == decisive {
				return value.Truth(a)
			}
			return value.Truth(b)
		}
	case "==", "!=":
		wanted := operator == "=="
		return func(frame Frame) value.Value {
			return value.Truth(p.readAlike(left.run(frame), right.run(frame), at) == wanted)
		}
	case "^":
		return func(frame Frame) value.Value { return p.concatenate(left.run(frame), right.run(frame), at) }
	case "+", "-", "*", "/":
		return p.compileBounded(at, operator, arithmetics[operator], left, right)
	case "%":
		return p.compileBounded(at, operator, truncatedRemainder, left, right)
	}
	return nil
}

func isTruth(v value.Value) bool { return v == value.True || v == value.False }

// readAlike compares two truth values, or else two texts, so that "1" equals 1.
func (p *Program) readAlike(a, b value.Value, at Place) bool {
	if isTruth(a) != isTruth(b) {
		p.Fail(at, p.shown(a)+" cannot be compared with "+p.shown(b), "true and false compare only with each other")
	}
	_, aIsInteger := p.AsInteger(a)
	_, bIsInteger := p.AsInteger(b)
	if aIsInteger == bIsInteger {
		return a == b
	}
	return p.Bare(a) == p.Bare(b)
}

func (p *Program) concatenate(a, b value.Value, at Place) value.Value {
	joined := p.Bare(a) + p.Bare(b)
	if len(joined) > longestString {
		p.Fail(at, "this string is longer than "+text.Count(longestString, "byte"), "")
	}
	return p.String(joined)
}

func truncatedRemainder(a, b int64) (int64, bool) {
	if b == 0 {
		return 0, false
	}
	return a % b, true
}

func (p *Program) compileBounded(at Place, operator string, operate arithmetic, left, right operand) runner {
	return func(frame Frame) value.Value {
		a := p.integerOf(left, frame)
		b := p.integerOf(right, frame)
		result, exact := operate(a, b)
		switch {
		case exact && -MaxPseuCoInteger <= result && result <= MaxPseuCoInteger:
		case b == 0:
			p.Fail(at, fmt.Sprintf("division by zero: %d %s 0", a, operator), "guard it with when")
		default:
			p.Fail(at, fmt.Sprintf("overflow: %d %s %d is too large", a, operator, b),
				"pseuCo's integers end at 2^53 - 1; a counter can be kept in range with %")
		}
		return p.Integer(result)
	}
}
