// Package fixpoint finds one variable's value in the least solution of a system
// of monotone equations, by partial Kleene iteration guided by dependency
// oracles. [LocalK] asks for an equation only when it visits the variable, so
// the system may be huge or infinite; [GlobalK] takes them all first.
//
// The algorithms are those of "Computing Fixed Points using Dependency Oracles"
// by Bacci, Bacci, Larsen and Toller. Package oracle has the paper's oracles,
// and docs/paper.md says where this implementation goes beyond it.
package fixpoint

import (
	"context"
	"fmt"
	"time"

	"github.com/localk-dev/bisim/internal/base/limit"
)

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

// Options adjust a solver. The zero value is the fast default.
type Options[D any] struct {
	// Paper runs the algorithm as published: the oracle is consulted after every
	// change, and a visit discovers every argument, not only those needed.
	Paper bool

	// Order, if set, decides which waiting variable is extracted: the lowest.
	Order func(x Var) int64

	// Trace, if set, is called before the first iteration and after each.
	// It costs time in proportion to the number of variables.
	Trace func(Step[D])

	// Timed fills in the durations in [Stats], which slows the solver a little.
	Timed bool

	// Meter is set by package check, to put the solver under the limits and budgets
	// of a check. Other callers leave it nil, and only the context ends the run.
	Meter *limit.Meter
}

func (o Options[D]) meter(ctx context.Context) *limit.Meter {
	if o.Meter != nil {
		return o.Meter
	}
	return limit.From(ctx)
}

// A Step is one row of the paper's iteration tables.
type Step[D any] struct {
	Extracted  Var // -1 before the first iteration
	Assignment []D // by variable; any beyond its end is at the bottom
	Discovered []Var
	Visited    []Var
	Todo       []Var
	RuledOut   []Var // would be in Todo but for the oracle
}

// Stats counts a solver's work.
type Stats struct {
	Iterations  int // extractions from todo
	Visited     int // variables whose equation was taken
	Discovered  int
	OracleCalls int // analyses computed, and questions put to a live one

	Generating, Solving, Oracle time.Duration // they add up to the whole
}
