package oracle

import (
	"context"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// View is what the combinators need of a [fixpoint.GlobalView] or a
// [fixpoint.LocalView]. They take either kind of oracle and return the same kind.
type View interface {
	Len() int
	Context() context.Context
}

// workReporter returns the view's [fixpoint.View.ReportWork]. A View of the
// caller's own need not have that method, and then only its context ends the work.
func workReporter(v View) func(units int) {
	if reporter, ok := v.(interface{ ReportWork(units int) }); ok {
		return reporter.ReportWork
	}
	return limit.Watch(v.Context()).Tick
}

// Union returns the oracle a(R) ∪ b(R).
func Union[V View](
	a, b func(V, fixpoint.Relation) fixpoint.Relation,
) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(v V, r fixpoint.Relation) fixpoint.Relation { return a(v, r).Union(b(v, r)) }
}

// Intersect returns the oracle a(R) ∩ b(R).
func Intersect[V View](
	a, b func(V, fixpoint.Relation) fixpoint.Relation,
) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(v V, r fixpoint.Relation) fixpoint.Relation { return a(v, r).Intersect(b(v, r)) }
}

// Compose returns the oracle a(b(R)).
func Compose[V View](
	a, b func(V, fixpoint.Relation) fixpoint.Relation,
) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(v V, r fixpoint.Relation) fixpoint.Relation { return a(v, b(v, r)) }
}

// Switch returns the local oracle that is early while at most threshold
// variables have been visited, and late from then on.
func Switch[D any](threshold int, early, late fixpoint.LocalOracle[D]) fixpoint.LocalOracle[D] {
	return func(v fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
		if v.Visited() <= threshold {
			// The solver would keep a live relation, and never come back for late.
			return early(v, r).Frozen()
		}
		return late(v, r)
	}
}

// Down returns the downward closure R ∩ o(R) ∩ o(o(R)) ∩ …, which holds one set
// for each variable. It stops when the sequence repeats, or after a few steps
// for each variable; every prefix of the intersection is sound.
func Down[V View](o func(V, fixpoint.Relation) fixpoint.Relation) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(v V, r fixpoint.Relation) fixpoint.Relation {
		current := tabulate(v, r)
		closure := slices.Clone(current)

		// The sequence need not shrink, and may end in a cycle. Brent's method finds
		// one by comparing each term with the one at the last power of two.
		checkpoint := current
		for step := 1; step <= maxDownSteps(v.Len()); step++ {
			next := tabulate(v, o(v, current.relation()))
			if next.equal(current) || next.equal(checkpoint) {
				break
			}
			for y := range closure {
				closure[y] = closure[y].Intersect(next[y])
			}
			powerOfTwo := step&(step-1) == 0
			if powerOfTwo {
				checkpoint = next
			}
			current = next
		}
		return closure.relation()
	}
}

// maxDownSteps leaves time for a fact to travel a few times along a chain of all
// the variables, one link in a step. It affects only accuracy.
func maxDownSteps(variables int) int { return 4*variables + 16 }

// A table is a relation that has been written out, one column for each variable.
// Columns beyond its end hold everything.
type table []fixpoint.Set

// workPerColumn is the work reported for a column, which takes a few set operations.
const workPerColumn = 4

func tabulate(v View, r fixpoint.Relation) table {
	reportWork := workReporter(v)
	t := make(table, v.Len())
	for y := range t {
		reportWork(workPerColumn)
		t[y] = r.Column(fixpoint.Var(y))
	}
	return t
}

func (t table) equal(other table) bool { return slices.EqualFunc(t, other, fixpoint.Set.Equal) }

func (t table) relation() fixpoint.Relation {
	return fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set {
		if int(y) < len(t) {
			return t[y]
		}
		return fixpoint.All()
	})
}
