package network

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// handover runs a leaf until it becomes a network, as in start.(P | Q), and
// from there on runs a node that stands for that network.
type handover struct {
	meter   *limit.Meter
	enter   func(lts.State) (Node, bool)
	nodes   []Node // the leaf, and then each network entered
	entered map[lts.State]lts.State
	states  mem.Table // of a node's index packed with its state
	buffer  []lts.Transition
}

// Handover returns a whole process's leaf with some of its states replaced by
// the nodes that enter gives for them. Enter may throw, and is then asked again.
func Handover(m *limit.Meter, first Node, enter func(lts.State) (Node, bool)) Node {
	h := &handover{meter: m, enter: enter, nodes: []Node{first}, entered: map[lts.State]lts.State{}}
	return Node{h, h.number(0, first.Start), h.walk}
}

func (h *handover) Size() int { return int(h.states.Len()) }

func (h *handover) number(node int32, s lts.State) lts.State {
	return lts.State(h.states.Intern(h.meter, []uint64{mem.Pack(node, s)}))
}

func (h *handover) locate(s lts.State) (node int32, inner lts.State) {
	w := h.states.At(int32(s))[0]
	return mem.High(w), lts.State(mem.Low(w))
}

// arrive returns the state that a node's transition leads to.
func (h *handover) arrive(node int32, target lts.State) lts.State {
	if node > 0 {
		return h.number(node, target)
	}
	if _, ok := h.entered[target]; !ok {
		next, isNetwork := h.enter(target)
		if !isNetwork {
			return h.number(0, target)
		}
		h.nodes = append(h.nodes, next)
		h.entered[target] = h.number(int32(len(h.nodes)-1), next.Start)
	}
	return h.entered[target]
}

func (h *handover) Moves(s lts.State) []lts.Transition {
	node, inner := h.locate(s)
	h.buffer = append(h.buffer[:0], h.nodes[node].Part.Moves(inner)...)
	for i, t := range h.buffer {
		h.buffer[i].Target = h.arrive(node, t.Target)
	}
	return lts.Normalize(h.buffer)
}

func (h *handover) walk(run *Run) Walker {
	walker, at := h.nodes[0].Walk(run), lts.State(0)
	return func(want lts.Transition) Move {
		node, inner := h.locate(at)
		moves := slices.Clone(h.nodes[node].Part.Moves(inner))
		move := walker(moves[slices.IndexFunc(moves, func(t lts.Transition) bool {
			return t.Action == want.Action && h.arrive(node, t.Target) == want.Target
		})])
		at = want.Target
		if next, _ := h.locate(at); next != node {
			shown := run.leaves
			run.leaves = nil
			walker = h.nodes[next].Walk(run)
			move.changes, move.successors, run.leaves = nil, run.leaves, shown
		}
		return move
	}
}
