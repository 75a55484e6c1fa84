package fixpoint

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A LocalOracle refines a dependency analysis. It is sound if its result holds
// the flow relation of the view's assignment whenever r does.
type LocalOracle[D any] func(view LocalView[D], r Relation) Relation

// LocalK solves a system for one variable, taking equations only as it visits
// them. With a sound oracle the value of target in the result is that of the
// least solution. The Solution is never nil, so its Stats survive an error.
//
// Unless options.Paper is set, a costly oracle is consulted on a schedule, and a
// visit discovers only the arguments that the right-hand side needs in order to
// rise. With a cheap oracle the time is linear in the equations visited.
func LocalK[D any](ctx context.Context, system System[D], target Var, oracle LocalOracle[D], options Options[D]) (*Solution[D], error) {
	k := &localK[D]{solver: newSolver(options.meter(ctx), system, options), oracle: oracle}
	if p, ok := system.(Prioritized); ok && options.Order == nil {
		k.todo.order = p.Priority
	}
	if !options.Paper {
		if k.incremental, _ = system.(Incremental[D]); k.incremental == nil {
			k.plan = &plan[D]{interpreter: &k.interpreter}
		}
	}
	solution := &Solution[D]{solver: k.solver, run: k.run}
	_, err := solution.Solve(target)
	return solution, err
}

type localK[D any] struct {
	*solver[D]
	oracle LocalOracle[D]

	// R is the intersection of columns, kept for the discovered variables only,
	// and of live once the oracle has returned a live relation.
	columns, spare []Set
	live           func(x, y Var) bool
	refinedAt      int
	stale          bool
}

// run is the loop of the paper's Figure 1.
func (k *localK[D]) run() {
	keeps := k.keeps
	k.discover(k.target, k.node(k.target))
	k.unpark()
	if k.stats.OracleCalls == 0 {
		k.refine()
	}
	k.trace(-1, keeps)
	// By the paper's theorem on solved variables, a target that cannot flow to itself is solved.
	for solved := !keeps(k.target); !solved; {
		x, n := k.extract(keeps)
		if n == nil {
			return
		}
		known := k.stats.Discovered
		rose := k.assign(x, n, k.visit(x, n))
		refined := false
		if k.stale = k.stale || rose || k.stats.Discovered > known; k.stale && k.live == nil && (k.due(k.refinedAt) || rose && x == k.target && k.is(x, maximal)) {
			k.refine()
			refined = true
		}
		solved = (refined || rose && x == k.target) && !keeps(k.target)
		if k.options.Trace != nil {
			k.trace(x, func(y Var) bool { return !solved && keeps(y) })
		}
	}
}

// visit adds x to V and its arguments to D, and returns f_x(A).
func (k *localK[D]) visit(x Var, n *node[D]) D {
	if n.flags&visited != 0 {
		return k.rightHandSide(x, n)
	}
	n.flags |= visited
	k.stats.Visited++
	start := k.clock()
	switch {
	case k.incremental != nil:
		d := k.rightHandSide(x, n)
		k.charge(&k.stats.Generating, start)
		return d
	case k.plan != nil:
		k.plan.add(k.solver, x, k.equation(x))
	default:
		k.watchAll(x)
	}
	k.charge(&k.stats.Generating, start)
	return k.rightHandSide(x, n)
}

func (k *localK[D]) rightHandSide(x Var, n *node[D]) D {
	switch {
	case k.incremental != nil:
		e := &k.evaluation
		e.x, e.Cursor = x, n.cursor
		d, err := k.incremental.Evaluate(e, x)
		limit.Check(err)
		n.cursor = e.Cursor
		return d
	case k.plan != nil:
		return k.plan.run(k.solver, x)
	}
	return k.evaluateTerm(x)
}

// keeps reports whether (x, target) is in R.
func (k *localK[D]) keeps(x Var) bool {
	if int(k.target) < len(k.columns) && !k.columns[k.target].Has(x) {
		return false
	}
	if k.live == nil {
		return true
	}
	k.stats.OracleCalls++
	if !k.options.Timed {
		return k.live(x, k.target)
	}
	defer k.charge(&k.stats.Oracle, k.clock())
	return k.live(x, k.target)
}

// refine sets R to O(V, A, R) ∩ R. An older R is always sound, because the
// flow relation only shrinks.
func (k *localK[D]) refine() {
	defer k.charge(&k.stats.Oracle, k.clock())
	k.stats.OracleCalls++
	k.refinedAt, k.stale = k.stats.Iterations, false
	view := LocalView[D]{View[D]{k.solver}}
	old, r := k.columns, Everything()
	if old != nil {
		r = stored(old)
	}
	refined := k.oracle(view, r)
	if refined.live {
		k.live = refined.has
		return
	}
	n := int(k.nodes.Len())
	k.meter.Tick(n)
	next := mem.Grow(k.meter, k.spare[:0], n)[:n]
	var last struct{ a, b, both Set } // neighbouring columns are mostly the same sets
	for y := range Var(n) {
		if next[y] = r.Column(y); !k.is(y, discovered) || next[y].same(Set{}) {
			continue
		}
		if column := refined.Column(y); !column.same(last.a) || !next[y].same(last.b) {
			k.meter.Tick(len(column.blocks) / 4)
			last.a, last.b, last.both = column, next[y], next[y].Intersect(column)
		}
		next[y] = last.both
	}
	k.columns, k.spare = next, old
}
