package product

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Quotient returns a strong or branching quotient of a node, given the class of
// each of its states. A move of the quotient is retold as the silent steps
// within a class that lead to a state that really has it.
func Quotient(inner network.Node, class []lts.State, quotient *lts.Explicit, start lts.State) network.Node {
	walk := func(recorder network.Recorder) network.Walker {
		w := &quotientWalker{recorder: recorder, inner: inner.Part, class: class, at: inner.Start}
		recorder.AtRest(w.rest) // before the inner quotients, which must take its steps first
		w.walker = inner.Walk(recorder)
		return w.take
	}
	return network.Node{Part: network.Stored{Explicit: quotient}, Start: start, Walk: walk}
}

// A quotientWalker keeps the state of the inner node that a class stands for.
type quotientWalker struct {
	recorder network.Recorder
	inner    network.Part
	walker   network.Walker
	class    []lts.State
	at       lts.State
}

func (w *quotientWalker) isInert(from lts.State, t lts.Transition) bool {
	return t.Action == lts.Tau && w.class[t.Target] == w.class[from]
}

func (w *quotientWalker) take(want lts.Transition) network.Move {
	wanted := func(_ lts.State, t lts.Transition) bool {
		return t.Action == want.Action && w.class[t.Target] == want.Target
	}
	path, found := graph.ShortestPath(w.recorder.Meter(), w.inner.Moves, w.at, w.isInert, wanted)
	if !found {
		panic(network.Lost)
	}
	last := path[len(path)-1]
	for _, t := range path[:len(path)-1] {
		w.recorder.Record(t.Action, w.walker(t))
	}
	w.at = last.Target
	return w.walker(last)
}

// rest takes inert steps until there is none. The class must not be divergent.
func (w *quotientWalker) rest() {
	for {
		moves := w.inner.Moves(w.at)
		i := slices.IndexFunc(moves, func(t lts.Transition) bool { return w.isInert(w.at, t) })
		if i < 0 {
			return
		}
		step := moves[i]
		w.recorder.Record(step.Action, w.walker(step))
		w.at = step.Target
	}
}
