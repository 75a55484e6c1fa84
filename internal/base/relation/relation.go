// Package relation is the one table of the relations that bisim decides. The
// engines, the evidence, the command line and the page all read it, and none of
// them infers anything from how a name is spelt.
package relation

import "slices"

// A Relation is a row of the table.
type Relation struct {
	Name  string // on the command line, in JSON and in witnesses
	Title string // for a menu

	// Claim says that the relation holds. It is a format for the left side's
	// name, the right side's, and "not " or nothing.
	Claim string

	Game Game
	Weak bool // it abstracts from silent steps

	// Divergence says that a weak relation sees whether a state can go on silently for
	// ever. Each game has its own rule for that. Refusals says that a game of traces
	// also compares what the stable states after a trace refuse.
	Divergence bool
	Refusals   bool

	// A one-sided game asks only whether the right side can match the left. With
	// BothWays it is played once in each direction, which makes an equivalence.
	OneSided bool
	BothWays bool

	// PreservedBy is a reduction that never changes the verdict.
	PreservedBy Reduction

	// KernelOf is the minimisation that merges exactly the related states, if one
	// does. After it, two different states are not related.
	KernelOf Bisimilarity

	// Implies names the next coarser relations.
	Implies []string

	// A relation without formulas of its own borrows those of a coarser one, named
	// by ExplainedBy. Subtlety says why it fails where that one holds.
	ExplainedBy string
	Subtlety    string

	// IgnoringTime names, for a strong relation, the weak one that decides it for timed
	// processes when time is silent and τ is not.
	IgnoringTime string

	// Turn orders the rows when all are decided at once. The weak relations go
	// first, since they are the ones that a large network allows.
	Turn int

	// CAAL is the class of the property in a CAAL project, if CAAL has the relation.
	// The property's type is "weak" or "strong", as Weak says.
	CAAL string

	Page Page
}

// A Page says how the workbench offers a relation.
type Page struct {
	Menu int // orders the menus

	// The place in the drawing of the hierarchy, in boxes from the top left. A
	// relation stands above those that it implies.
	Column, Row float64

	// Game is the title of the relation's game, if it can be played: it must be a
	// Matching game in one direction. Quotient is the title of the quotient by
	// KernelOf, if the explorer shows it.
	Game     string
	Quotient string
}

// A Game is a kind of equations, and of witness.
type Game int

// The games. Package equations has the rules of each. Rooted and Stuttering are
// always weak, Rooted is never one-sided, and Traces always is.
const (
	Matching   Game = iota // each move is answered by one with the same action
	Rooted                 // as Matching, but a first τ is answered by at least one τ
	Stuttering             // the answer passes only through states that are still related
	Traces                 // each trace of one state is a trace of a set of states
)

// A Bisimilarity is an equivalence that systems can be minimised by.
type Bisimilarity int

// The bisimilarities, each before those that are coarser.
const (
	_ Bisimilarity = iota
	Strong

	// Divergent is Branching that keeps apart the states that can stay in their
	// class silently for ever. In the quotient such a class has a τ-loop.
	Divergent
	Branching

	// WeakDivergent is Weak that keeps apart the states that can go on silently for
	// ever, in whatever class. In the quotient each of those has a τ-loop.
	WeakDivergent
	Weak
)

// A Reduction is a way to shrink the parts of a network. It must be a congruence
// for parallel composition, restriction and relabelling.
type Reduction struct {
	By     Bisimilarity
	Rooted bool // the first moves are kept as they are
}

// String names a reduction in a witness.
func (r Reduction) String() string {
	switch {
	case r.By == Strong:
		return "strong"
	case r.By == Divergent:
		return "divergence-preserving branching"
	case r.Rooted:
		return "rooted branching"
	}
	return "branching"
}

// All returns the rows in order.
func All() []*Relation { return slices.Clone(table) }

// Names returns the names of [All].
func Names() []string {
	names := make([]string, len(table))
	for i, r := range table {
		names[i] = r.Name
	}
	return names
}

// Named returns a row, or nil.
func Named(name string) *Relation {
	for _, r := range table {
		if r.Name == name {
			return r
		}
	}
	return nil
}

// CoarserReduction returns the coarsest minimisation that keeps the verdict. Unlike
// PreservedBy it need not be a congruence, so it is only for whole processes.
func (r *Relation) CoarserReduction() Reduction {
	coarser := r.PreservedBy
	switch {
	case r.KernelOf != 0:
		coarser.By = r.KernelOf
	case Named(WeakBisim).Refines(r):
		coarser.By = Weak
	case Named(weakBisimDiv).Refines(r):
		coarser.By = WeakDivergent
	}
	return coarser
}

// Refines reports whether processes that r relates are always related by coarser.
func (r *Relation) Refines(coarser *Relation) bool {
	throughNext := func(next string) bool { return Named(next).Refines(coarser) }
	return r == coarser || slices.ContainsFunc(r.Implies, throughNext)
}
