package path

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// ToDeadlock returns a shortest path to a state without transitions. The system must have one in reach.
func ToDeadlock(m *limit.Meter, e *lts.Explicit) []lts.Transition {
	stuck := func(s lts.State) bool { return len(e.Outgoing(s)) == 0 }
	if stuck(e.Initial()) {
		return nil
	}
	passes := func(lts.State, lts.Transition) bool { return true }
	ends := func(_ lts.State, t lts.Transition) bool { return stuck(t.Target) }
	// Of several shortest paths, this order picks the one through the lowest-numbered states.
	var moves []lts.Transition
	byTarget := func(s lts.State) []lts.Transition {
		moves = append(moves[:0], e.Outgoing(s)...)
		slices.SortFunc(moves, func(a, b lts.Transition) int {
			return cmp.Or(cmp.Compare(a.Target, b.Target), cmp.Compare(b.Action, a.Action))
		})
		return moves
	}
	path, _ := graph.ShortestPath(m, byTarget, e.Initial(), passes, ends)
	return path
}
