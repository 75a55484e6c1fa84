package fixpoint

import (
	"context"
)

// A GlobalOracle refines a dependency analysis. It is sound if its result holds
// the now relation of the view's assignment whenever r does. That is too little
// for [LocalK], which is why the two kinds of oracle have different types.
type GlobalOracle[D any] func(view GlobalView[D], r Relation) Relation

// GlobalK solves a system for one variable after taking all of its equations:
// those of a [Finite] system, or else of every variable up to the highest that
// target depends on. On an infinite system only ctx ends it. The Solution is
// never nil, so its Stats survive an error.
func GlobalK[D any](ctx context.Context, system System[D], target Var, oracle GlobalOracle[D], options Options[D]) (*Solution[D], error) {
	k := &globalK[D]{solver: newSolver(options.meter(ctx), system, options), oracle: oracle}
	k.finite = k.size
	solution := &Solution[D]{solver: k.solver, run: k.run}
	_, err := solution.Solve(target)
	return solution, err
}

type globalK[D any] struct {
	*solver[D]
	oracle    GlobalOracle[D]
	finite    int
	r         Relation
	refinedAt int
}

// run is the loop of the paper's Figure 1. The now relation can grow, so a
// variable that R left out is parked, not dropped. The loop ends only when an
// analysis of the final assignment has rejected every dirty variable.
func (k *globalK[D]) run() {
	k.generate()
	for rises := -1; rises != k.rises; {
		first := rises < 0
		rises = k.rises
		k.refine()
		k.unpark()
		if first {
			k.trace(-1, k.keeps)
		}
		for x, n := k.extract(k.keeps); n != nil; x, n = k.extract(k.keeps) {
			rose := k.assign(x, n, k.evaluateTerm(x))
			if rose && !k.r.live && (k.due(k.refinedAt) || k.options.Trace != nil) {
				k.refine()
			}
			k.trace(x, k.keeps)
		}
	}
}

func (k *globalK[D]) generate() {
	defer k.charge(&k.stats.Generating, k.clock())
	k.node(max(k.target, Var(k.finite-1)))
	for x := Var(k.stats.Visited); int32(x) < k.nodes.Len(); x++ {
		n := k.node(x)
		k.discover(x, n)
		n.flags |= visited
		k.stats.Visited++
		k.meter.Tick(1)
		k.watchAll(x)
	}
	k.size = int(k.nodes.Len())
}

func (k *globalK[D]) refine() {
	defer k.charge(&k.stats.Oracle, k.clock())
	k.stats.OracleCalls++
	k.refinedAt = k.stats.Iterations
	k.r = k.oracle(GlobalView[D]{View[D]{k.solver}}, Everything())
}

func (k *globalK[D]) keeps(x Var) bool {
	defer k.charge(&k.stats.Oracle, k.clock())
	if k.r.live {
		k.stats.OracleCalls++
	}
	return k.r.Has(x, k.target)
}
