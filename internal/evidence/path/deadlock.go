package path

import (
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
	path, _ := graph.ShortestPath(m, e.Outgoing, e.Initial(), passes, ends)
	return path
}
