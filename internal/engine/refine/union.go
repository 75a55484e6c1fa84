package refine

import (
	"fmt"
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// A union is the systems to refine, as one graph with its edges in both directions.
//
// For strong bisimilarity a node is a state. Otherwise it is a τ-component, whose
// states are all equivalent, and every τ-edge leads to a lower node. One pass
// over the nodes in order then sees each after all that it reaches silently.
type union struct {
	meter *limit.Meter
	by    relation.Bisimilarity
	out   edges
	in    edges // Target holds the source; a node's τ-edges come first

	nodeOf    [][]lts.State // by input and state
	roots     []lts.State   // by input
	firstCopy lts.State     // the nodes from here on are the copies of a rooted reduction
}

// edges holds list[first[v]:first[v+1]] for each node v.
type edges struct {
	first []int32
	list  []lts.Transition
}

func (e *edges) of(v lts.State) []lts.Transition { return e.list[e.first[v]:e.first[v+1]] }

func (e *edges) degree(v lts.State) int32 { return e.first[v+1] - e.first[v] }

// endNode gives the edges appended since the last node to a new one.
func (e *edges) endNode() { e.first = append(e.first, int32(len(e.list))) }

// pending returns the edges appended since the last node.
func (e *edges) pending() []lts.Transition { return e.list[e.first[len(e.first)-1]:] }

// normalizePending sorts the pending edges, and removes repeats.
func (e *edges) normalizePending() {
	pending := e.pending()
	repeats := len(pending) - len(lts.Normalize(pending))
	e.list = e.list[:len(e.list)-repeats]
}

// diverges is the action of the loop that stands for divergence, where that is kept.
// Refinement takes it for a visible action, and the quotient has τ again. The loop is
// the last edge of its node.
const diverges lts.Action = math.MaxInt32

// noNode differs from every node.
const noNode lts.State = -1

// newUnion joins the inputs. For a rooted reduction each root gets a copy that no edge
// enters, so that its first moves can be kept as they are.
func newUnion(m *limit.Meter, r relation.Reduction, inputs []Input) *union {
	g := &union{meter: m, by: r.By, out: roomFor(m, r.By, inputs)}
	for i, in := range inputs {
		if repeatsSystem(inputs, i) {
			g.nodeOf = append(g.nodeOf, g.nodeOf[i-1])
		} else {
			g.nodeOf = append(g.nodeOf, g.addSystem(in.Explicit))
		}
		g.roots = append(g.roots, g.nodeOf[i][in.Root])
	}
	g.firstCopy = lts.State(g.nodeCount())
	if r.Rooted {
		for i, in := range inputs {
			g.roots[i] = lts.State(g.nodeCount())
			g.copyEdges(in.Outgoing(in.Root), g.nodeOf[i], noNode)
			g.out.endNode()
		}
	}
	g.reverse()
	return g
}

// repeatsSystem reports whether input i is only another root in the system before it.
func repeatsSystem(inputs []Input, i int) bool {
	return i > 0 && inputs[i].Explicit == inputs[i-1].Explicit
}

// roomFor returns edges with no nodes yet, and room for the inputs and a copy of each root.
func roomFor(m *limit.Meter, by relation.Bisimilarity, inputs []Input) edges {
	states := 0
	transitions := 0
	for _, in := range inputs {
		// Unlike Outgoing, Successors checks that the root exists.
		firstMoves := limit.Must(in.Successors(in.Root))
		states += in.States() + 1
		transitions += in.Transitions() + len(firstMoves)
	}
	if by == relation.WeakDivergent {
		transitions += states // for the loops, which otherwise each replace a transition
	}
	if max(states, transitions) >= math.MaxInt32 {
		limit.TooLarge("a system with 2^31 transitions is too large to minimise")
	}
	return edges{
		first: mem.Make[int32](m, states+1)[:1],
		list:  mem.Make[lts.Transition](m, transitions)[:0],
	}
}

func (g *union) nodeCount() int { return len(g.out.first) - 1 }

// size returns the work of one pass over the graph.
func (g *union) size() int64 { return int64(g.nodeCount() + len(g.out.list)) }

// weak reports whether an answer may pass through any state, and not only related ones.
func (g *union) weak() bool { return g.by == relation.Weak || g.by == relation.WeakDivergent }

func (g *union) hasSilentEdge() bool {
	return slices.ContainsFunc(g.out.list, func(t lts.Transition) bool { return t.Action == lts.Tau })
}

// addSystem appends a system's nodes and returns the node of each state.
func (g *union) addSystem(e *lts.Explicit) []lts.State {
	checkTargets(e)
	if g.by == relation.Strong {
		return g.addStates(e)
	}
	return g.addComponents(e)
}

// checkTargets rejects a system that a caller of the library left unfinished.
func checkTargets(e *lts.Explicit) {
	states := e.States()
	for s := range lts.State(states) {
		for _, t := range e.Outgoing(s) {
			if uint(t.Target) >= uint(states) {
				limit.Throw(fmt.Errorf("state %d has a transition to state %d, which does not exist", s, t.Target))
			}
		}
	}
}

// addStates makes a node of each state.
func (g *union) addStates(e *lts.Explicit) []lts.State {
	nodeOf := mem.Make[lts.State](g.meter, e.States())
	base := g.nodeCount()
	for s := range nodeOf {
		nodeOf[s] = lts.State(base + s)
	}
	for s := range lts.State(len(nodeOf)) {
		g.copyEdges(e.Outgoing(s), nodeOf, noNode)
		g.out.endNode()
	}
	return nodeOf
}

// addComponents makes a node of each τ-component, with the edges of all its states.
func (g *union) addComponents(e *lts.Explicit) []lts.State {
	nodeOf, order := silentComponents(g.meter, e, lts.State(g.nodeCount()))
	for len(order) > 0 {
		node := nodeOf[order[0]]
		members := 0
		cyclic := false
		for members < len(order) && nodeOf[order[members]] == node {
			cyclic = g.copyEdges(e.Outgoing(order[members]), nodeOf, node)
			members++
		}
		if members > 1 {
			g.out.normalizePending()
		}
		if g.needsLoop(cyclic) {
			g.out.list = append(g.out.list, lts.Transition{Action: diverges, Target: node})
		}
		g.out.endNode()
		order = order[members:]
	}
	return nodeOf
}

// needsLoop reports whether the node being added counts as divergent, given whether it is a τ-cycle.
func (g *union) needsLoop(cyclic bool) bool {
	switch g.by {
	case relation.Divergent:
		return cyclic
	case relation.WeakDivergent:
		leadsToLoop := func(t lts.Transition) bool { return t.Action == lts.Tau && g.hasLoop(t.Target) }
		return cyclic || slices.ContainsFunc(g.out.pending(), leadsToLoop)
	}
	return false
}

func (g *union) hasLoop(v lts.State) bool {
	outgoing := g.out.of(v)
	return len(outgoing) > 0 && outgoing[len(outgoing)-1].Action == diverges
}

// silentComponents numbers the τ-components from first, each after those that it
// reaches silently. It also returns the states in the order of their components.
func silentComponents(m *limit.Meter, e *lts.Explicit, first lts.State) (nodeOf, order []lts.State) {
	nodeOf = mem.Make[lts.State](m, e.States())
	order = mem.Make[lts.State](m, e.States())[:0]

	var targets []lts.State
	silentTargets := func(s lts.State) []lts.State {
		m.Tick(1)
		targets = targets[:0]
		for _, t := range e.Outgoing(s) {
			if t.Action != lts.Tau {
				break
			}
			targets = append(targets, t.Target)
		}
		return targets
	}
	next := first
	number := func(members []lts.State) {
		for _, s := range members {
			nodeOf[s] = next
			order = append(order, s)
		}
		next++
	}

	components := graph.NewComponents(m, silentTargets, number)
	components.Expect(e.States())
	for s := range lts.State(e.States()) {
		components.Find(s)
	}
	return nodeOf, order
}

// copyEdges appends a state's transitions as edges. A τ-transition into the given
// component lies on a τ-cycle, and is dropped. It reports whether there was one.
func (g *union) copyEdges(moves []lts.Transition, nodeOf []lts.State, component lts.State) (cyclic bool) {
	g.meter.Tick(len(moves) + 1)
	for _, t := range moves {
		t.Target = nodeOf[t.Target]
		if t.Action == lts.Tau && t.Target == component {
			cyclic = true
			continue
		}
		g.out.list = append(g.out.list, t)
	}
	return cyclic
}

// reverse makes the incoming edges, by a counting sort on the targets.
func (g *union) reverse() {
	n := g.nodeCount()
	g.in.first = mem.Make[int32](g.meter, n+1)
	g.in.list = mem.Make[lts.Transition](g.meter, len(g.out.list))
	for _, t := range g.out.list {
		g.in.first[t.Target]++
	}
	for v := range n {
		g.in.first[v+1] += g.in.first[v]
	}
	// Each node's range is filled from its end, so the τ-edges come out in front.
	g.prependIncoming(false)
	g.prependIncoming(true)
}

// prependIncoming puts the silent edges, or the visible ones, before those that
// their targets already have.
func (g *union) prependIncoming(silent bool) {
	first := g.in.first
	for v := range lts.State(g.nodeCount()) {
		g.meter.Tick(1)
		for _, t := range g.out.of(v) {
			if (t.Action == lts.Tau) == silent {
				first[t.Target]--
				g.in.list[first[t.Target]] = lts.Transition{Action: t.Action, Target: v}
			}
		}
	}
}
