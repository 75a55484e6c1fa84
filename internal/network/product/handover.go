package product

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A handover runs a leaf until it becomes a network, as in start.(P | Q), and
// from there on runs a node that stands for that network.
type handover struct {
	meter *limit.Meter
	enter func(lts.State) (network.Node, bool)

	nodes   []network.Node          // the leaf, and then each network entered
	entered map[lts.State]lts.State // by state of the leaf: where its network starts
	states  mem.Table               // of a node's index packed with its state
	buffer  []lts.Transition
}

// theLeaf is the index of the node that a handover starts in.
const theLeaf = 0

// Handover returns a whole process's leaf with some of its states replaced by
// the nodes that enter gives for them. Enter may unwind, and is then asked again.
func Handover(m *limit.Meter, leaf network.Node, enter func(lts.State) (network.Node, bool)) network.Node {
	h := &handover{meter: m, enter: enter, nodes: []network.Node{leaf}, entered: map[lts.State]lts.State{}}
	return network.Node{Part: h, Start: h.number(theLeaf, leaf.Start), Walk: h.walk}
}

func (h *handover) Size() int { return int(h.states.Len()) }

func (h *handover) number(node int32, s lts.State) lts.State {
	return lts.State(h.states.Intern(h.meter, []uint64{mem.Pack(node, s)}))
}

func (h *handover) locate(s lts.State) (node int32, inner lts.State) {
	word := h.states.At(int32(s))[0]
	return mem.High(word), lts.State(mem.Low(word))
}

// arrive returns the state that a node's transition leads to.
func (h *handover) arrive(node int32, target lts.State) lts.State {
	if node != theLeaf {
		return h.number(node, target)
	}
	if start, ok := h.entered[target]; ok {
		return start
	}
	next, isNetwork := h.enter(target)
	if !isNetwork {
		return h.number(theLeaf, target)
	}
	h.nodes = append(h.nodes, next)
	h.entered[target] = h.number(int32(len(h.nodes)-1), next.Start)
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

func (h *handover) walk(recorder network.Recorder) network.Walker {
	walker := h.nodes[theLeaf].Walk(recorder)
	var at lts.State
	return func(want lts.Transition) network.Move {
		node, inner := h.locate(at)
		moves := slices.Clone(h.nodes[node].Part.Moves(inner)) // arrive may ask the part again
		move := walker(findMove(moves, func(t lts.Transition) bool {
			return t.Action == want.Action && h.arrive(node, t.Target) == want.Target
		}))
		at = want.Target
		if next, _ := h.locate(at); next != node {
			first := recorder.Leaves()
			walker = h.nodes[next].Walk(recorder)
			move.Whole = move.Changes[0].State
			move.Changes = nil
			for leaf := first; leaf < recorder.Leaves(); leaf++ {
				move.Successors = append(move.Successors, leaf)
			}
		}
		return move
	}
}
