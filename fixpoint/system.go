package fixpoint

import "fmt"

// A Var is a variable. A system numbers its variables from 0, leaving few gaps.
type Var int32

// A Domain is a poset with a least element and no infinite ascending chain.
type Domain[D any] interface {
	Bottom() D
	Leq(a, b D) bool

	// Maximal reports that nothing is above d. Answering false is always safe.
	Maximal(d D) bool
}

// A Lattice is a domain on which [Join] and [Meet] terms have a meaning.
type Lattice[D any] interface {
	Domain[D]
	Top() D
	Join(a, b D) D
	Meet(a, b D) D
}

// Ranked is a domain that orders the solver's queue: of the variables whose
// arguments rose, those whose argument rose to the lowest rank go first.
type Ranked[D any] interface {
	Rank(d D) int64
}

// A System gives the equation of a variable on request, the same one every time.
// An error ends the solver's run, and is what the solver returns.
type System[D any] interface {
	Domain() Domain[D]
	Equation(x Var) (Term[D], error)
}

// An Incremental system evaluates its own right-hand sides, which spares
// [LocalK] building terms unless an oracle asks for them.
type Incremental[D any] interface {
	System[D]

	// Evaluate returns the value of x's right-hand side. It must have called
	// Need, now or earlier, for enough arguments that the value cannot rise
	// unless one of them does.
	Evaluate(e *Evaluation[D], x Var) (D, error)
}

// Prioritized is a system that chooses the order in which [LocalK] visits its
// variables: the lowest priority first. Otherwise it is the order of discovery.
// In a [Ranked] domain the priority is also added to the rank.
type Prioritized interface {
	Priority(x Var) int64
}

// Finite is a system given in full: variable i has the equation Terms[i].
type Finite[D any] struct {
	Over  Domain[D]
	Terms []Term[D]
}

// Domain implements [System].
func (f Finite[D]) Domain() Domain[D] { return f.Over }

// Equation implements [System].
func (f Finite[D]) Equation(x Var) (Term[D], error) {
	if x < 0 || int(x) >= len(f.Terms) {
		return Term[D]{}, fmt.Errorf("fixpoint: variable %d has no equation", x)
	}
	return f.Terms[x], nil
}
