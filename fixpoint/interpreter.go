package fixpoint

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

var errNoLattice = errors.New("fixpoint: an equation has a join or a meet, but the domain is not a Lattice")

// An interpreter gives terms their meaning in one domain.
type interpreter[D any] struct {
	domain  Domain[D]
	lattice Lattice[D] // the domain, or nil
	bottom  D
}

func newInterpreter[D any](domain Domain[D]) interpreter[D] {
	lattice, _ := domain.(Lattice[D])
	return interpreter[D]{domain: domain, lattice: lattice, bottom: domain.Bottom()}
}

// unit returns the join or meet of no operands.
func (in *interpreter[D]) unit(kind Kind) D {
	if kind == KindJoin {
		return in.bottom
	}
	return in.lattice.Top()
}

// combine returns the join or meet of a and b.
func (in *interpreter[D]) combine(kind Kind, a, b D) D {
	if kind == KindJoin {
		return in.lattice.Join(a, b)
	}
	return in.lattice.Meet(a, b)
}

// absorbs reports whether d decides a join or meet on its own.
func (in *interpreter[D]) absorbs(kind Kind, d D) bool {
	if kind == KindJoin {
		return in.domain.Maximal(d)
	}
	return in.domain.Leq(d, in.bottom)
}

// evaluate returns the value of t, given those of the variables. The term must
// have been through fold, which checks that its joins and meets have a meaning.
func (in *interpreter[D]) evaluate(t *Term[D], value func(Var) D) D {
	switch t.kind {
	case KindConstant:
		return t.value
	case KindVariable:
		return value(t.x)
	case KindApply:
		operands := make([]D, 0, len(t.vars)+len(t.terms))
		for _, x := range t.vars {
			operands = append(operands, value(x))
		}
		for i := range t.terms {
			operands = append(operands, in.evaluate(&t.terms[i], value))
		}
		return t.op.Apply(operands)
	}

	// A join or a meet stops at the first operand that decides it.
	result := in.unit(t.kind)
	for _, x := range t.vars {
		result = in.combine(t.kind, result, value(x))
		if in.absorbs(t.kind, result) {
			return result
		}
	}
	for i := range t.terms {
		result = in.combine(t.kind, result, in.evaluate(&t.terms[i], value))
		if in.absorbs(t.kind, result) {
			return result
		}
	}
	return result
}

// fold replaces each join or meet that a constant decides with that constant,
// so that tt ∨ w has no arguments. It copies only what it changes.
func (in *interpreter[D]) fold(t Term[D]) (folded Term[D], changed bool) {
	joinOrMeet := t.kind == KindJoin || t.kind == KindMeet
	if joinOrMeet && in.lattice == nil {
		limit.Throw(errNoLattice)
	}
	if joinOrMeet && len(t.vars)+len(t.terms) == 0 {
		return Constant(in.unit(t.kind)), true
	}
	for i := range t.terms {
		operand, operandChanged := in.fold(t.terms[i])
		decides := joinOrMeet && operand.kind == KindConstant && in.absorbs(t.kind, operand.value)
		if decides {
			return operand, true
		}
		if !operandChanged {
			continue
		}
		if !changed {
			t.terms = slices.Clone(t.terms)
			changed = true
		}
		t.terms[i] = operand
	}
	return t, changed
}
