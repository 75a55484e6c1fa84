package product

import (
	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Dense returns a node whose part is [network.Growing], and so starts in state 0.
func Dense(m *limit.Meter, node network.Node) network.Node {
	if _, ok := node.Part.(network.Growing); ok {
		return node
	}
	dense := graph.Renumber(m, node.Part.Moves, node.Start, lts.Normalize)
	walk := func(recorder network.Recorder) network.Walker {
		inner := node.Walk(recorder)
		return func(t lts.Transition) network.Move {
			t.Target = dense.Original(t.Target)
			return inner(t)
		}
	}
	return network.Node{Part: dense, Start: 0, Walk: walk}
}

// An Exploration copies a part into an explicit system, breadth first. It can be
// interrupted after any state, or by a limit, and go on later.
type Exploration struct {
	Part   network.Growing
	System *network.Builder
}

// Run explores until it is done, or until proceed returns false. That is told the
// number of moves of each state that has been copied, and may be nil.
func (x Exploration) Run(m *limit.Meter, proceed func(moves int) bool) {
	graph.Explore(m, x.Part, lts.State(x.System.States()), func(moves []lts.Transition) bool {
		x.System.Append(m, moves)
		return proceed == nil || proceed(len(moves))
	})
}

// Done reports whether every reachable state has been copied.
func (x Exploration) Done() bool { return x.System.States() == x.Part.Size() }

// Store explores all of a node. The system's states are those of the node returned.
func Store(m *limit.Meter, node network.Node, alphabet *lts.Alphabet) (network.Node, *lts.Explicit) {
	node = Dense(m, node)
	x := Exploration{Part: node.Part.(network.Growing), System: network.NewBuilder(alphabet)}
	x.Run(m, nil)
	return node, x.System.Explicit
}
