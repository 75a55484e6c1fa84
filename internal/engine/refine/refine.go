// Package refine minimises explicit transition systems by partition refinement:
// it starts with all states in one block, and splits blocks until no move tells
// two states of a block apart.
//
// [Minimize] has three steps:
//
//  1. It joins its inputs into one graph, and collapses the τ-cycles unless the
//     equivalence is strong (union.go).
//  2. It refines a partition of that graph (partition.go): by signatures for strong
//     and branching bisimilarity (signature.go), and by splitters for weak
//     bisimilarity (weak.go).
//  3. It reads the quotient off the blocks (quotient.go).
//
// Every step takes memory linear in the input. None stores a τ-closure.
package refine

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// An Input is a system and its root.
type Input struct {
	*lts.Explicit
	Root lts.State
}

// A Quotient is the part of the quotient that the roots reach, numbered breadth
// first from them.
type Quotient struct {
	*lts.Explicit
	Roots []lts.State   // by input
	Class [][]lts.State // by input and state; -1 if the class is unreachable
}

// Minimize returns the quotient of some systems taken as one, so two roots are
// equivalent exactly if they become the same state. The systems share an alphabet.
//
// In a rooted reduction each root first gets a copy that nothing leads back to and
// whose first moves are never inert, which preserves observational congruence.
//
// Weak bisimilarity is best applied to the branching quotient, which is much
// cheaper to find and usually leaves little to do. So it is with divergence.
func Minimize(m *limit.Meter, r relation.Reduction, inputs ...Input) Quotient {
	g := newUnion(m, r, inputs)
	return quotientOf(g, coarsestPartition(g), inputs)
}

// coarsestPartition returns the classes of the union's bisimilarity.
func coarsestPartition(g *union) *partition {
	switch {
	case g.by == relation.Strong:
		return refineStrong(g)
	case g.weak() && g.hasSilentEdge():
		return refineWeak(g)
	default:
		// Without silent edges, weak bisimilarity is branching bisimilarity.
		return refineBranching(g)
	}
}
