package refine

import (
	"fmt"
	"math"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// A graph is the systems to refine, as one. Where τ is abstracted, a node is a
// τ-component, and every τ-edge leads to a lower node.
type graph struct {
	meter          *limit.Meter
	keepDivergence bool
	out            edges
	in             edges // Target holds the source; τ-edges come first

	nodeOf [][]lts.State // by input and state
	roots  []lts.State
	fresh  lts.State // nodes from here on are the copies of roots that are kept apart
}

// diverges is the action of the loop that stands for a τ-cycle where divergence
// is kept. Refinement takes it for a visible action.
const diverges lts.Action = math.MaxInt32

// visible returns an edge as the quotient has it.
func visible(t lts.Transition) lts.Transition {
	if t.Action == diverges {
		t.Action = lts.Tau
	}
	return t
}

// edges holds list[first[v]:first[v+1]] for each node v.
type edges struct {
	first []int32
	list  []lts.Transition
}

func (e *edges) of(v lts.State) []lts.Transition { return e.list[e.first[v]:e.first[v+1]] }

func (g *graph) size() int { return len(g.out.first) - 1 }

func newGraph(m *limit.Meter, inputs []Input, by relation.Bisimilarity, rooted bool) *graph {
	collapse := by != relation.Strong
	states, transitions := len(inputs), 0
	for _, in := range inputs {
		states += in.States()
		transitions += in.Transitions() + len(limit.Must(in.Successors(in.Root)))
	}
	if max(states, transitions) >= math.MaxInt32 {
		limit.Throw(&limit.Error{Kind: limit.Size, Detail: "a system with 2^31 transitions is too large to minimise"})
	}
	g := &graph{meter: m, keepDivergence: by == relation.Divergent, out: edges{mem.Make[int32](m, states+1)[:1], mem.Make[lts.Transition](m, transitions)[:0]}}
	for i, in := range inputs {
		if i > 0 && in.Explicit == inputs[i-1].Explicit {
			g.nodeOf = append(g.nodeOf, g.nodeOf[i-1])
		} else {
			g.nodeOf = append(g.nodeOf, g.add(in.Explicit, collapse))
		}
		g.roots = append(g.roots, g.nodeOf[i][in.Root])
	}
	g.fresh = lts.State(g.size())
	for i, in := range inputs {
		if rooted {
			g.roots[i] = lts.State(g.size())
			g.copyEdges(in.Explicit, in.Root, g.nodeOf[i], -1)
			g.out.first = append(g.out.first, int32(len(g.out.list)))
		}
	}
	g.reverse()
	return g
}

// add appends a system's nodes and returns the node of each state.
func (g *graph) add(e *lts.Explicit, collapse bool) []lts.State {
	nodeOf, order := mem.Make[lts.State](g.meter, e.States()), []lts.State(nil)
	base := lts.State(g.size())
	for s := range lts.State(len(nodeOf)) {
		for _, t := range e.Outgoing(s) {
			if uint(t.Target) >= uint(len(nodeOf)) {
				limit.Throw(fmt.Errorf("state %d has a transition to state %d, which does not exist", s, t.Target))
			}
		}
	}
	if collapse {
		order = components(g.meter, e, base, nodeOf)
	} else {
		order = mem.Make[lts.State](g.meter, len(nodeOf))
		for s := range lts.State(len(nodeOf)) {
			order[s], nodeOf[s] = s, base+s
		}
	}
	for i, s := range order {
		loop := lts.State(-1)
		if collapse {
			loop = nodeOf[s]
		}
		g.copyEdges(e, s, nodeOf, loop)
		if i+1 == len(order) || nodeOf[order[i+1]] != nodeOf[s] {
			start := g.out.first[len(g.out.first)-1]
			if i > 0 && nodeOf[order[i-1]] == nodeOf[s] {
				g.out.list = g.out.list[:int(start)+len(lts.Normalize(g.out.list[start:]))]
			}
			g.out.first = append(g.out.first, int32(len(g.out.list)))
		}
	}
	return nodeOf
}

// copyEdges appends the transitions of s, except for τ to the node loop.
func (g *graph) copyEdges(e *lts.Explicit, s lts.State, nodeOf []lts.State, loop lts.State) {
	ts := e.Outgoing(s)
	g.meter.Tick(len(ts) + 1)
	for _, t := range ts {
		if t.Target = nodeOf[t.Target]; t.Action != lts.Tau || t.Target != loop {
			g.out.list = append(g.out.list, t)
		} else if g.keepDivergence {
			g.out.list = append(g.out.list, lts.Transition{Action: diverges, Target: loop})
		}
	}
}

// components numbers the τ-components from base, successors first, and returns
// the states in that order. It is Tarjan's algorithm without recursion, on
// arrays: lts.CollapseTau does the same on demand, at the price of a copy.
func components(m *limit.Meter, e *lts.Explicit, base lts.State, nodeOf []lts.State) []lts.State {
	type frame struct{ index, low, next int32 }
	const done = math.MaxInt32
	mark := mem.Make[int32](m, len(nodeOf)) // 0, or the place in open plus one, or done
	order := mem.Make[lts.State](m, len(nodeOf))[:0]
	var open []lts.State
	var path []frame
	enter := func(s lts.State) {
		m.Tick(1)
		open = append(open, s)
		mark[s] = int32(len(open))
		path = append(path, frame{mark[s], mark[s], 0})
	}
	for root := range lts.State(len(nodeOf)) {
		if mark[root] == 0 {
			enter(root)
		}
	search:
		for len(path) > 0 {
			f := &path[len(path)-1]
			for ts := e.Outgoing(open[f.index-1]); int(f.next) < len(ts) && ts[f.next].Action == lts.Tau; f.next++ {
				target := ts[f.next].Target
				if mark[target] == 0 {
					enter(target)
					continue search
				}
				f.low = min(f.low, mark[target])
			}
			if path = path[:len(path)-1]; f.low < f.index {
				path[len(path)-1].low = min(path[len(path)-1].low, f.low)
				continue
			}
			for _, s := range open[f.index-1:] {
				mark[s], nodeOf[s], order = done, base, append(order, s)
			}
			open, base = open[:f.index-1], base+1
		}
	}
	return order
}

// reverse fills in the incoming edges, from the back, the visible ones first.
func (g *graph) reverse() {
	n := g.size()
	g.in = edges{mem.Make[int32](g.meter, n+1), mem.Make[lts.Transition](g.meter, len(g.out.list))}
	for _, t := range g.out.list {
		g.in.first[t.Target]++
	}
	for v := range n {
		g.in.first[v+1] += g.in.first[v]
	}
	for _, silent := range []bool{false, true} {
		for v := range lts.State(n) {
			g.meter.Tick(1)
			for _, t := range g.out.of(v) {
				if (t.Action == lts.Tau) == silent {
					g.in.first[t.Target]--
					g.in.list[g.in.first[t.Target]] = lts.Transition{Action: t.Action, Target: v}
				}
			}
		}
	}
}
