package term

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
)

// spawner returns the name of a process that root reaches and that recurses through
// a parallel composition, or "". Only such a process can have infinitely many states.
//
// In the graph from each term to its children, a recursion is a strongly connected
// component. So a spawner is a call in the component of a parallel composition, and
// the first that the search meets is named. The time is linear in the text reached.
func (s *Store) spawner(root term) string {
	if !s.hasParallel {
		return ""
	}
	var calls, children []term
	visit := func(t term) []term {
		s.meter.Tick(1)
		if s.kind(t) == kindCall {
			calls = append(calls, t)
		}
		children = s.appendChildren(children[:0], t)
		return children
	}
	isParallel := func(t term) bool { return s.kind(t) == kindParallel }
	spawns := map[term]bool{} // by representative
	found := func(members []term) {
		if slices.ContainsFunc(members, isParallel) {
			spawns[members[0]] = true
		}
	}
	components := graph.NewComponents(s.meter, visit, found)
	components.Find(root)
	for _, call := range calls {
		if spawns[components.Find(call)] {
			return s.scope.Processes.Name(s.node(call).process())
		}
	}
	return ""
}
