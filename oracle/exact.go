package oracle

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// MaxExact is the most variables for which the exact relations are computed.
// They are found by trying every order of updates, at exponential cost.
const MaxExact = 10

// maxExactPairs bounds the search where the domain has long chains.
const maxExactPairs = 1 << 18

// ErrTooLarge is the error for a system beyond the reach of the exact relations.
var ErrTooLarge = fmt.Errorf("the exact relations now and flow are computed only for systems of at most %d variables that take few values", MaxExact)

// NowRelation returns the now relation of an assignment: (x,y) if updating x at
// once changes the value that y has after some further updates.
func NowRelation[D any](ctx context.Context, system fixpoint.Finite[D], assignment []D) (fixpoint.Relation, error) {
	return exact(ctx, system, assignment, false)
}

// FlowRelation returns the flow relation of an assignment: the union of the now
// relations of all that can be reached from it.
func FlowRelation[D any](ctx context.Context, system fixpoint.Finite[D], assignment []D) (fixpoint.Relation, error) {
	return exact(ctx, system, assignment, true)
}

// Now is the now relation itself. It aborts with [ErrTooLarge] on a large system.
func Now[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return exactOf(v.View, v.Equation, false)
}

// Flow returns the local oracle that is the flow relation itself. That depends
// on unvisited equations, which no view shows, so it has to be handed the system.
// It aborts with [ErrTooLarge] on a large one.
func Flow[D any](system fixpoint.System[D]) fixpoint.LocalOracle[D] {
	return func(v fixpoint.LocalView[D], _ fixpoint.Relation) fixpoint.Relation {
		return exactOf(v.View, func(x fixpoint.Var) fixpoint.Term[D] { return limit.Must(system.Equation(x)) }, true)
	}
}

func exactOf[D any](v fixpoint.View[D], equation func(fixpoint.Var) fixpoint.Term[D], flow bool) fixpoint.Relation {
	system, assignment := fixpoint.Finite[D]{Over: v.Domain()}, []D(nil)
	for x, n := fixpoint.Var(0), fixpoint.Var(v.Len()); x < n && x <= MaxExact; x++ {
		system.Terms, assignment = append(system.Terms, equation(x)), append(assignment, v.Value(x))
		for y := range system.Terms[x].Vars() {
			n = max(n, y+1)
		}
	}
	return limit.Must(exact(v.Context(), system, assignment, flow))
}

// A point is an assignment, with each value replaced by its place in a list.
type point [MaxExact]uint16

// updates is the graph of assignments under the partial updates F_x.
type updates[D any] struct {
	ctx    context.Context
	system fixpoint.Finite[D]
	values []D
	next   map[point][]point
}

func (u *updates[D]) number(d D) uint16 {
	i := slices.IndexFunc(u.values, func(e D) bool { return u.system.Over.Leq(d, e) && u.system.Over.Leq(e, d) })
	if i >= 0 {
		return uint16(i)
	}
	if u.values = append(u.values, d); len(u.values) > 1<<10 {
		limit.Throw(ErrTooLarge)
	}
	return uint16(len(u.values) - 1)
}

// after returns F_x(p) for each x.
func (u *updates[D]) after(p point) []point {
	next, ok := u.next[p]
	if ok {
		return next
	}
	assignment := make([]D, len(u.system.Terms))
	for x := range assignment {
		assignment[x] = u.values[p[x]]
	}
	limit.Check(fixpoint.Inspect(u.ctx, u.system, assignment, nil, func(v fixpoint.GlobalView[D], _ fixpoint.LocalView[D]) {
		for x, t := range u.system.Terms {
			next = append(next, p)
			next[x][x] = u.number(v.Evaluate(t))
		}
	}))
	u.next[p] = next
	return next
}

// together returns the pairs reached from seeds by applying the same updates to both sides.
func (u *updates[D]) together(seeds [][2]point) [][2]point {
	seen := map[[2]point]bool{}
	for i, m := 0, limit.From(u.ctx); i < len(seeds); i++ {
		if m.Tick(MaxExact); len(seeds) > maxExactPairs {
			limit.Throw(ErrTooLarge)
		}
		right := u.after(seeds[i][1])
		for z, left := range u.after(seeds[i][0]) {
			if pair := [2]point{left, right[z]}; !seen[pair] {
				seen[pair], seeds = true, append(seeds, pair)
			}
		}
	}
	return seeds
}

func exact[D any](ctx context.Context, system fixpoint.Finite[D], assignment []D, flow bool) (_ fixpoint.Relation, err error) {
	defer limit.Catch(&err)
	n := len(system.Terms)
	if n > MaxExact {
		return fixpoint.Relation{}, ErrTooLarge
	}
	if len(assignment) != n {
		return fixpoint.Relation{}, errors.New("oracle: the assignment needs one value for each variable")
	}
	u := &updates[D]{ctx: ctx, system: system, next: map[point][]point{}}
	var start point
	for x, d := range assignment {
		start[x] = u.number(d)
	}
	origins := [][2]point{{start, start}}
	if flow {
		origins = u.together(origins)
	}
	columns := make([]fixpoint.Set, n)
	for x := range fixpoint.Var(n) {
		var seeds [][2]point
		for _, origin := range origins {
			if updated := u.after(origin[0])[x]; updated != origin[0] {
				seeds = append(seeds, [2]point{origin[0], updated})
			}
		}
		for _, pair := range u.together(seeds) {
			for y := range n {
				if pair[0][y] != pair[1][y] {
					columns[y] = columns[y].Put(x, true)
				}
			}
		}
	}
	return relationOf(columns), nil
}
