package naive

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
)

// Evaluate returns t(A), without folding or short cuts.
func Evaluate[D any](domain fixpoint.Domain[D], t fixpoint.Term[D], a []D) (value D) {
	var operands []D
	for operand := range t.Operands() {
		operands = append(operands, Evaluate(domain, operand, a))
	}
	lattice, _ := domain.(fixpoint.Lattice[D]) // only a lattice has joins and meets
	switch t.Kind() {
	case fixpoint.KindVariable:
		return a[t.Var()]
	case fixpoint.KindApply:
		return t.Operator().Apply(operands)
	case fixpoint.KindJoin:
		value = lattice.Bottom()
		for _, d := range operands {
			value = lattice.Join(value, d)
		}
	case fixpoint.KindMeet:
		value = lattice.Top()
		for _, d := range operands {
			value = lattice.Meet(value, d)
		}
	default:
		return t.Value()
	}
	return value
}

// Kleene returns the least solution: it starts from ⊥, and evaluates every
// equation again until no value rises.
func Kleene[D any](system fixpoint.Finite[D]) []D {
	a := slices.Repeat([]D{system.Over.Bottom()}, len(system.Terms))
	for changed := true; changed; {
		changed = false
		for x, t := range system.Terms {
			d := Evaluate(system.Over, t, a)
			if !system.Over.Leq(d, a[x]) {
				a[x] = d
				changed = true
			}
		}
	}
	return a
}
