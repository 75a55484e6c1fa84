package refine

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// rankedPartition starts from the length of each node's longest trace, and of
// its longest trace of the commonest action alone. Both depend only on weak
// traces, and they take apart at once a chain with silent steps along it, which
// refinement would peel one node at a time with a search of the rest for each.
func rankedPartition(g *graph) *partition {
	uses, commonest := map[lts.Action]int{}, lts.Tau
	for _, t := range g.out.list {
		if t.Action != lts.Tau {
			if uses[t.Action]++; uses[t.Action] > uses[commonest] {
				commonest = t.Action
			}
		}
	}
	all := longestTraces(g, func(lts.Action) bool { return true })
	alone := longestTraces(g, func(a lts.Action) bool { return a == lts.Tau || a == commonest })
	p := newPartition(g)
	var table mem.Table
	for v := range g.fresh {
		p.group[v] = table.Intern(g.meter, []uint64{mem.Pack(all[v], alone[v])})
	}
	p.blocks[0].marked = p.blocks[0].end
	p.split(0, table.Len())
	return p
}

// longestTraces counts the visible steps of each node's longest path by some
// actions. It gives -1 where there is no longest, since τ-cycles are collapsed.
func longestTraces(g *graph, by func(lts.Action) bool) []int32 {
	length, waiting := mem.Make[int32](g.meter, g.size()), mem.Make[int32](g.meter, g.size())
	var ready []lts.State
	for v := range lts.State(g.size()) {
		for _, t := range g.out.of(v) {
			if by(t.Action) {
				waiting[v]++
			}
		}
		if g.meter.Tick(1); waiting[v] == 0 {
			ready = append(ready, v)
		}
	}
	for i := 0; i < len(ready); i++ {
		for _, t := range g.in.of(ready[i]) {
			if !by(t.Action) {
				continue
			}
			length[t.Target] = max(length[t.Target], length[ready[i]]+min(int32(t.Action), 1))
			if waiting[t.Target]--; waiting[t.Target] == 0 {
				ready = append(ready, t.Target)
			}
		}
	}
	for v, n := range waiting {
		if n > 0 {
			length[v] = -1
		}
	}
	return length
}
