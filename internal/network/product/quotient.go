package product

import (
	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Quotient returns a strong or branching quotient of a node, given the class of
// each of its states. A move of the quotient is retold as the silent steps
// within a class that lead to a state that really has it.
func Quotient(inner network.Node, class []lts.State, quotient *lts.Explicit, start lts.State) network.Node {
	walk := func(recorder network.Recorder) network.Walker {
		walker := inner.Walk(recorder)
		at := inner.Start
		return func(want lts.Transition) network.Move {
			inert := func(from lts.State, t lts.Transition) bool {
				return t.Action == lts.Tau && class[t.Target] == class[from]
			}
			wanted := func(_ lts.State, t lts.Transition) bool {
				return t.Action == want.Action && class[t.Target] == want.Target
			}
			path, found := graph.ShortestPath(recorder.Meter(), inner.Part.Moves, at, inert, wanted)
			if !found {
				panic(network.Lost)
			}
			last := path[len(path)-1]
			for _, t := range path[:len(path)-1] {
				recorder.Record(t.Action, walker(t))
			}
			at = last.Target
			return walker(last)
		}
	}
	return network.Node{Part: network.Stored{Explicit: quotient}, Start: start, Walk: walk}
}
