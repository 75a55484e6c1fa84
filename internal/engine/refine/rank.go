package refine

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// rankedPartition starts from the length of each node's longest trace, and of
// its longest trace of the commonest action alone. Both depend only on weak
// traces, so no equivalent nodes are parted. They take apart at once a chain with
// silent steps along it, which refinement would peel one node at a time with a
// search of the rest for each. The time is linear.
func rankedPartition(g *union) *partition {
	commonest := commonestAction(g)
	byAny := longestTraces(g, func(lts.Action) bool { return true })
	byCommonest := longestTraces(g, func(a lts.Action) bool { return a == lts.Tau || a == commonest })

	p := newPartition(g)
	var groups mem.Table
	for v := range g.firstCopy {
		p.group[v] = groups.Intern(g.meter, []uint64{mem.Pack(byAny[v], byCommonest[v])})
	}
	p.markAll(0)
	p.split(0, groups.Len())
	return p
}

// commonestAction returns the visible action on most edges, or τ if there is none.
func commonestAction(g *union) lts.Action {
	uses := map[lts.Action]int{}
	commonest := lts.Tau
	for _, t := range g.out.list {
		if t.Action == lts.Tau {
			continue
		}
		uses[t.Action]++
		if uses[t.Action] > uses[commonest] {
			commonest = t.Action
		}
	}
	return commonest
}

// unbounded is the length of the longest trace of a node that has none.
const unbounded = -1

// longestTraces counts the visible steps of each node's longest path by the allowed
// actions. It is a topological sort from the ends of the paths. What that leaves
// over reaches a cycle, and every cycle has a visible step.
func longestTraces(g *union, allowed func(lts.Action) bool) []int32 {
	length := mem.Make[int32](g.meter, g.nodeCount())
	waiting := mem.Make[int32](g.meter, g.nodeCount()) // edges to nodes of unknown length
	var known []lts.State
	for v := range lts.State(g.nodeCount()) {
		g.meter.Tick(1)
		for _, t := range g.out.of(v) {
			if allowed(t.Action) {
				waiting[v]++
			}
		}
		if waiting[v] == 0 {
			known = append(known, v)
		}
	}
	for i := 0; i < len(known); i++ {
		v := known[i]
		for _, t := range g.in.of(v) {
			if !allowed(t.Action) {
				continue
			}
			source := t.Target
			steps := length[v]
			if t.Action != lts.Tau {
				steps++
			}
			length[source] = max(length[source], steps)
			waiting[source]--
			if waiting[source] == 0 {
				known = append(known, source)
			}
		}
	}
	for v := range waiting {
		if waiting[v] > 0 {
			length[v] = unbounded
		}
	}
	return length
}
