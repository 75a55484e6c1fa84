package oracletest

import (
	"math/rand/v2"

	"github.com/localk-dev/bisim/fixpoint"
)

// A Generator returns a random system with the given number of variables.
type Generator[D any] func(random *rand.Rand, variables int) fixpoint.Finite[D]

// Booleans generates systems of and, or and constants.
func Booleans(random *rand.Rand, variables int) fixpoint.Finite[bool] {
	// True and "or" are listed twice, since nothing can be shown where nothing rises.
	g := termGenerator[bool]{
		random:      random,
		variables:   variables,
		constants:   []bool{false, true, true},
		connectives: []connective[bool]{fixpoint.Join[bool], fixpoint.Meet[bool], fixpoint.Join[bool]},
	}
	return g.system(fixpoint.Booleans{})
}

// Costs generates systems of min, max, sums and small constants.
func Costs(random *rand.Rand, variables int) fixpoint.Finite[fixpoint.Cost] {
	type cost = fixpoint.Cost
	g := termGenerator[cost]{
		random:      random,
		variables:   variables,
		constants:   []cost{0, 0, 1, 3, fixpoint.Infinity},
		connectives: []connective[cost]{fixpoint.Join[cost], fixpoint.Meet[cost], fixpoint.Sum},
	}
	return g.system(fixpoint.Costs{})
}

type connective[D any] func(operands ...fixpoint.Term[D]) fixpoint.Term[D]

// A termGenerator draws constants and connectives evenly from its lists.
type termGenerator[D any] struct {
	random      *rand.Rand
	variables   int
	constants   []D
	connectives []connective[D]
}

// maxDepth lets one connective occur inside another, and keeps a counterexample short.
const maxDepth = 2

func (g termGenerator[D]) system(domain fixpoint.Domain[D]) fixpoint.Finite[D] {
	system := fixpoint.Finite[D]{Over: domain}
	for range g.variables {
		system.Terms = append(system.Terms, g.term(maxDepth))
	}
	return system
}

func (g termGenerator[D]) term(depth int) fixpoint.Term[D] {
	if depth <= 0 || g.random.IntN(4) == 0 {
		return g.leaf()
	}
	arity := 2
	if g.random.IntN(4) == 3 {
		arity = 3
	}
	operands := make([]fixpoint.Term[D], arity)
	for i := range operands {
		operands[i] = g.term(depth - 1 - g.random.IntN(2))
	}
	connect := g.connectives[g.random.IntN(len(g.connectives))]
	return connect(operands...)
}

func (g termGenerator[D]) leaf() fixpoint.Term[D] {
	if g.random.IntN(4) == 0 {
		return fixpoint.Constant(g.constants[g.random.IntN(len(g.constants))])
	}
	return fixpoint.Variable[D](fixpoint.Var(g.random.IntN(g.variables)))
}
