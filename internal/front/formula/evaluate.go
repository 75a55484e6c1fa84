package formula

import (
	"cmp"
	"math"
	"math/big"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// Holds evaluates a formula without temporal operators, given the count of each
// proposition. It goes from the left and stops when it can, so a division can be guarded.
func (w *WCTL) Holds(p *Property, count func(*Property) int64) bool {
	switch p.Form {
	case Proposition:
		return count(p) != 0
	case Not:
		return !w.Holds(p.Operands[0], count)
	case Comparison:
		order := w.number(p.Operands[0], count).compare(w.number(p.Operands[1], count))
		switch p.Signs[0].Name {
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
	for _, operand := range p.Operands {
		if w.Holds(operand, count) != (p.Form == All) {
			return p.Form != All
		}
	}
	return p.Form == All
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

func (r rational) small() bool { return r.fraction == nil && r.whole == int64(int32(r.whole)) }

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
	x, y, z := a.big(), b.big(), new(big.Rat)
	switch {
	case sign.Name == "+":
		z.Add(x, y)
	case sign.Name == "-":
		z.Sub(x, y)
	case sign.Name == "*":
		z.Mul(x, y)
	case sign.Name == "/" && y.Sign() == 0:
		limit.Throw(w.Mistake(sign.Offset, "division by zero, in a state that the model reaches", "guard it, as in q > 0 && p / q > 1, or multiply instead"))
	case sign.Name == "/":
		z.Quo(x, y)
	case b.fraction != nil || b.whole < 0 || b.whole > math.MaxInt16:
		limit.Throw(w.Mistake(sign.Offset, "an exponent must be a whole number from 0 to 32,767", ""))
	default:
		z.SetFrac(new(big.Int).Exp(x.Num(), y.Num(), nil), new(big.Int).Exp(x.Denom(), y.Num(), nil))
	}
	if !z.Num().IsInt64() || !z.Denom().IsInt64() {
		limit.Throw(w.Mistake(sign.Offset, "this arithmetic overflows: the largest number is 2^63 - 1", ""))
	}
	if z.IsInt() {
		return rational{whole: z.Num().Int64()}
	}
	return rational{fraction: z}
}
