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

// tick charges work to the solver's limits.
func tick(v View, work int) { limit.From(v.Context()).Tick(work) }

// Union returns the oracle a(R) ∪ b(R).
func Union[V View](a, b func(V, fixpoint.Relation) fixpoint.Relation) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(v V, r fixpoint.Relation) fixpoint.Relation { return a(v, r).Union(b(v, r)) }
}

// Intersect returns the oracle a(R) ∩ b(R).
func Intersect[V View](a, b func(V, fixpoint.Relation) fixpoint.Relation) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(v V, r fixpoint.Relation) fixpoint.Relation { return a(v, r).Intersect(b(v, r)) }
}

// Compose returns the oracle a(b(R)).
func Compose[V View](a, b func(V, fixpoint.Relation) fixpoint.Relation) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(v V, r fixpoint.Relation) fixpoint.Relation { return a(v, b(v, r)) }
}

// Down returns the downward closure R ∩ o(R) ∩ o(o(R)) ∩ …, which holds one set
// for each variable. It stops when the sequence repeats, or after a few steps
// for each variable; every prefix of the intersection is sound.
func Down[V View](o func(V, fixpoint.Relation) fixpoint.Relation) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(v V, r fixpoint.Relation) fixpoint.Relation {
		iterate := columnsOf(v, r)
		closure, landmark := slices.Clone(iterate), iterate
		for step := 1; step <= 4*v.Len()+16; step++ {
			previous := iterate
			iterate = columnsOf(v, o(v, relationOf(previous)))
			if slices.EqualFunc(iterate, previous, fixpoint.Set.Equal) || slices.EqualFunc(iterate, landmark, fixpoint.Set.Equal) {
				break
			}
			for y := range closure {
				closure[y] = closure[y].Intersect(iterate[y])
			}
			if step&(step-1) == 0 { // Brent's cycle detection
				landmark = iterate
			}
		}
		return relationOf(closure)
	}
}

func columnsOf(v View, r fixpoint.Relation) []fixpoint.Set {
	columns := make([]fixpoint.Set, v.Len())
	m := limit.From(v.Context())
	for y := range columns {
		m.Tick(4)
		columns[y] = r.Column(fixpoint.Var(y))
	}
	return columns
}

func relationOf(columns []fixpoint.Set) fixpoint.Relation {
	return fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set {
		if int(y) < len(columns) {
			return columns[y]
		}
		return fixpoint.All()
	})
}

// Switch returns the local oracle that is early while at most threshold
// variables have been visited, and late from then on.
func Switch[D any](threshold int, early, late fixpoint.LocalOracle[D]) fixpoint.LocalOracle[D] {
	return func(v fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
		if v.Visited() <= threshold {
			return early(v, r).Frozen()
		}
		return late(v, r)
	}
}
