package formula

import (
	"cmp"
	"math"
	"math/big"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// Holds evaluates a formula without temporal operators, given the count of each
// proposition. It goes from the left and stops when it can, so a division can be guarded.
// It throws a mistake in the arithmetic, as a limit is thrown.
func (w *WCTL) Holds(p *Property, count func(*Property) int64) bool {
	switch p.Form {
	case Proposition:
		return count(p) != 0
	case Not:
		return !w.Holds(p.Operands[0], count)
	case Comparison:
		left := w.number(p.Operands[0], count)
		right := w.number(p.Operands[1], count)
		return satisfies(left.compare(right), p.Signs[0].Name)
	}
	// One true operand decides Some, and one false operand All.
	decisive := p.Form != All
	for _, operand := range p.Operands {
		if w.Holds(operand, count) == decisive {
			return decisive
		}
	}
	return !decisive
}

// satisfies reports whether the result of a comparison is one that a sign allows.
func satisfies(order int, sign string) bool {
	switch sign {
	case "<":
		return order < 0
	case "<=":
		return order <= 0
	case "==":
		return order == 0
	case "!=":
		return order != 0
	case ">=":
		return order >= 0
	}
	return order > 0
}

// A rational is exact, and small enough for two int64. Whole numbers need no allocation.
type rational struct {
	whole    int64
	fraction *big.Rat // instead, if it is not whole
}

func (r rational) big() *big.Rat {
	if r.fraction != nil {
		return r.fraction
	}
	return big.NewRat(r.whole, 1)
}

func (r rational) compare(s rational) int {
	if r.fraction != nil || s.fraction != nil {
		return r.big().Cmp(s.big())
	}
	return cmp.Compare(r.whole, s.whole)
}

// small reports a whole number so small that no sum or product of two can overflow.
func (r rational) small() bool { return r.fraction == nil && r.whole == int64(int32(r.whole)) }

// number evaluates arithmetic exactly.
func (w *WCTL) number(p *Property, count func(*Property) int64) rational {
	switch p.Form {
	case Number:
		return rational{whole: p.Value}
	case Proposition:
		return rational{whole: count(p)}
	}
	value := w.number(p.Operands[0], count)
	for i, sign := range p.Signs {
		value = w.apply(sign, value, w.number(p.Operands[i+1], count))
	}
	return value
}

// apply runs for each operator in each state, so it avoids math/big where it can.
func (w *WCTL) apply(sign Mention, a, b rational) rational {
	if a.small() && b.small() {
		switch sign.Name {
		case "+":
			return rational{whole: a.whole + b.whole}
		case "-":
			return rational{whole: a.whole - b.whole}
		case "*":
			return rational{whole: a.whole * b.whole}
		}
	}
	z := w.applyBig(sign, a.big(), b.big())
	if !z.Num().IsInt64() || !z.Denom().IsInt64() {
		limit.Throw(w.Mistake(sign.Offset, "this arithmetic overflows: the largest number is 2^63 - 1", ""))
	}
	if z.IsInt() {
		return rational{whole: z.Num().Int64()}
	}
	return rational{fraction: z}
}

// largestExponent bounds the work that is done before an overflow is noticed.
const largestExponent = math.MaxInt16

// applyBig applies a sign to exact fractions. A mistake in the formula unwinds from
// here, since only a state of the model can reveal it.
func (w *WCTL) applyBig(sign Mention, x, y *big.Rat) *big.Rat {
	z := new(big.Rat)
	switch sign.Name {
	case "+":
		return z.Add(x, y)
	case "-":
		return z.Sub(x, y)
	case "*":
		return z.Mul(x, y)
	case "/":
		if y.Sign() == 0 {
			limit.Throw(w.Mistake(sign.Offset, "division by zero, in a state that the model reaches",
				"guard it, as in q > 0 && p / q > 1, or multiply instead"))
		}
		return z.Quo(x, y)
	}
	exponent := y.Num()
	if !y.IsInt() || exponent.Sign() < 0 || exponent.Int64() > largestExponent {
		limit.Throw(w.Mistake(sign.Offset, "an exponent must be a whole number from 0 to 32,767", ""))
	}
	numerator := new(big.Int).Exp(x.Num(), exponent, nil)
	denominator := new(big.Int).Exp(x.Denom(), exponent, nil)
	return z.SetFrac(numerator, denominator)
}
