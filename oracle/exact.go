package oracle

import (
	"context"
	"errors"
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// MaxExact is the most variables for which the exact relations are computed.
// They are found by trying every order of updates, at exponential cost.
const MaxExact = 10

// ErrTooLarge is the error for a system beyond the reach of the exact relations.
var ErrTooLarge = fmt.Errorf(
	"the exact relations now and flow are computed only for systems of at most %d variables that take few values",
	MaxExact)

// NowRelation returns the now relation of an assignment: (x,y) if updating x at
// once changes the value that y has after some further updates.
func NowRelation[D any](
	ctx context.Context, system fixpoint.Finite[D], assignment []D,
) (_ fixpoint.Relation, err error) {
	defer limit.Catch(&err)
	return newUpdateGraph(ctx, limit.Watch(ctx).Tick, system, assignment).now(), nil
}

// FlowRelation returns the flow relation of an assignment: the union of the now
// relations of all that can be reached from it.
func FlowRelation[D any](
	ctx context.Context, system fixpoint.Finite[D], assignment []D,
) (_ fixpoint.Relation, err error) {
	defer limit.Catch(&err)
	return newUpdateGraph(ctx, limit.Watch(ctx).Tick, system, assignment).flow(), nil
}

// Now is the now relation itself. It aborts with [ErrTooLarge] on a large system.
func Now[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return updateGraphAt(v.View, v.Equation).now()
}

// Flow returns the local oracle that is the flow relation itself. That depends
// on unvisited equations, which no view shows, so it has to be handed the system.
// It aborts with [ErrTooLarge] on a large one.
func Flow[D any](system fixpoint.System[D]) fixpoint.LocalOracle[D] {
	return func(v fixpoint.LocalView[D], _ fixpoint.Relation) fixpoint.Relation {
		equation := func(x fixpoint.Var) fixpoint.Term[D] {
			t, err := system.Equation(x)
			if err != nil {
				v.Abort(err)
			}
			return t
		}
		return updateGraphAt(v.View, equation).flow()
	}
}

// updateGraphAt returns the graph that starts at a solver's assignment. It takes
// the variables that the solver has met and all that they depend on, but stops at
// one more than MaxExact, which is enough to be refused.
func updateGraphAt[D any](v fixpoint.View[D], equation func(fixpoint.Var) fixpoint.Term[D]) *updateGraph[D] {
	system := fixpoint.Finite[D]{Over: v.Domain()}
	var assignment []D
	end := fixpoint.Var(v.Len())
	for x := fixpoint.Var(0); x < end && x <= MaxExact; x++ {
		t := equation(x)
		system.Terms = append(system.Terms, t)
		assignment = append(assignment, v.Value(x))
		for y := range t.Vars() {
			end = max(end, y+1)
		}
	}
	return newUpdateGraph(v.Context(), v.ReportWork, system, assignment)
}

// These bound the memory of the search where the domain has long chains.
const (
	maxExactValues = 1 << 10
	maxExactPairs  = 1 << 18
)

// An updateGraph has assignments as nodes, and an edge from A to F_x(A) for each
// variable x, where F_x sets x to f_x(A). It is explored on demand.
//
// The exact relations follow their definitions. To see what x influences at A, take
// A and F_x(A), apply the same updates to both in every order, and note the variables
// on which they ever differ. The time is linear in the pairs of assignments reached.
type updateGraph[D any] struct {
	ctx        context.Context
	reportWork func(units int)
	system     fixpoint.Finite[D]
	start      point
	values     []D // all that have been met
	edges      map[point][]point
}

// A point is an assignment with each value replaced by its index in
// updateGraph.values, so that it can be the key of a map whatever the domain.
type point [MaxExact]uint16

type pair struct{ left, right point }

func newUpdateGraph[D any](
	ctx context.Context, reportWork func(int), system fixpoint.Finite[D], assignment []D,
) *updateGraph[D] {
	if len(system.Terms) > MaxExact {
		limit.Throw(ErrTooLarge)
	}
	if len(assignment) != len(system.Terms) {
		limit.Throw(errors.New("oracle: the assignment needs one value for each variable"))
	}
	g := &updateGraph[D]{ctx: ctx, reportWork: reportWork, system: system, edges: map[point][]point{}}
	for x, value := range assignment {
		g.start[x] = g.index(value)
	}
	return g
}

func (g *updateGraph[D]) now() fixpoint.Relation { return g.influencesAt([]point{g.start}) }

func (g *updateGraph[D]) flow() fixpoint.Relation {
	// Two equal assignments stay equal, so their pairs are the reachable assignments.
	var reached []point
	for _, p := range g.inLockstep([]pair{{g.start, g.start}}) {
		reached = append(reached, p.left)
	}
	return g.influencesAt(reached)
}

// influencesAt returns the union of the now relations of some assignments.
func (g *updateGraph[D]) influencesAt(origins []point) fixpoint.Relation {
	columns := make(table, len(g.system.Terms))
	for x := range fixpoint.Var(len(columns)) {
		var seeds []pair
		for _, origin := range origins {
			updated := g.successors(origin)[x]
			if updated != origin {
				seeds = append(seeds, pair{origin, updated})
			}
		}
		for _, p := range g.inLockstep(seeds) {
			for y := range columns {
				if p.left[y] != p.right[y] {
					columns[y] = columns[y].Put(x, true)
				}
			}
		}
	}
	return columns.relation()
}

// inLockstep extends pairs with all that are reached by applying the same updates to
// both sides. One of the given pairs may be listed a second time.
func (g *updateGraph[D]) inLockstep(pairs []pair) []pair {
	seen := map[pair]bool{}
	for i := 0; i < len(pairs); i++ {
		g.reportWork(MaxExact)
		if len(pairs) > maxExactPairs {
			limit.Throw(ErrTooLarge)
		}
		rights := g.successors(pairs[i].right)
		lefts := g.successors(pairs[i].left)
		for x := range lefts {
			next := pair{lefts[x], rights[x]}
			if !seen[next] {
				seen[next] = true
				pairs = append(pairs, next)
			}
		}
	}
	return pairs
}

// successors returns F_x(p) for each x.
func (g *updateGraph[D]) successors(p point) []point {
	if known, ok := g.edges[p]; ok {
		return known
	}
	var successors []point
	for x, value := range g.rightHandSides(p) {
		next := p
		next[x] = g.index(value)
		successors = append(successors, next)
	}
	g.edges[p] = successors
	return successors
}

// rightHandSides returns f_x(p) for each x. It inspects a solver of its own, since
// a view evaluates terms only at its solver's assignment.
func (g *updateGraph[D]) rightHandSides(p point) []D {
	n := len(g.system.Terms)
	g.reportWork(n)
	assignment := make([]D, n)
	for x := range assignment {
		assignment[x] = g.values[p[x]]
	}
	results := make([]D, n)
	evaluate := func(v fixpoint.GlobalView[D], _ fixpoint.LocalView[D]) {
		for x, t := range g.system.Terms {
			results[x] = v.Evaluate(t)
		}
	}
	limit.Check(fixpoint.Inspect(g.ctx, g.system, assignment, nil, evaluate))
	return results
}

// index returns the place of a value in g.values, where it adds it if need be.
// A domain has no equality but through its order, so the search is linear.
func (g *updateGraph[D]) index(value D) uint16 {
	domain := g.system.Over
	for i, known := range g.values {
		if domain.Leq(value, known) && domain.Leq(known, value) {
			return uint16(i)
		}
	}
	if len(g.values) == maxExactValues {
		limit.Throw(ErrTooLarge)
	}
	g.values = append(g.values, value)
	return uint16(len(g.values) - 1)
}
