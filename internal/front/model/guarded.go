package model

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dominikbraun/graph"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// checkGuardedness reports each group of definitions that reach themselves
// without passing a prefix.
func (b *builder) checkGuardedness() {
	uses := b.cyclicCore()
	if len(uses) == 0 {
		return
	}
	// The vertices are definitions plus one: the library mishandles a zero key.
	g := graph.New(graph.IntHash, graph.Directed())
	from := map[int32][]use{}
	for _, u := range uses {
		b.store.meter.Tick(16)
		from[u.in] = append(from[u.in], u)
		// These fail only on a repeat, which is harmless.
		_, _ = g.AddVertex(int(u.in)+1), g.AddVertex(int(u.of)+1)
		_ = g.AddEdge(int(u.in)+1, int(u.of)+1)
	}
	component := map[int32]int{}
	for i, members := range limit.Must(graph.StronglyConnectedComponents(g)) {
		for _, v := range members {
			component[int32(v-1)] = i
		}
	}
	reported := map[int]bool{}
	for _, u := range uses {
		if c := component[u.in]; c == component[u.of] && !reported[c] && !b.Full() {
			reported[c] = true
			b.Fail(u.offset, "unguarded recursion: "+b.cycle(u, from),
				"a process must do an action before it can become itself again, as in P = a.P")
		}
	}
}

// cyclicCore returns the uses that lead to a cycle. In a correct model there
// are none, and peeling finds that far sooner than a graph could be built.
func (b *builder) cyclicCore() []use {
	byTarget := slices.Clone(b.unguarded)
	slices.SortFunc(byTarget, func(x, y use) int { return cmp.Compare(x.of, y.of) })
	n := len(b.store.definitions.list)
	waiting, first := make([]int32, n), make([]int, n)
	for i, u := range slices.Backward(byTarget) {
		waiting[u.in]++
		first[u.of] = i
	}
	var free []int32
	for d, count := range waiting {
		if count == 0 {
			free = append(free, int32(d))
		}
	}
	for i := 0; i < len(free); i++ {
		for k := first[free[i]]; k < len(byTarget) && byTarget[k].of == free[i]; k++ {
			if waiting[byTarget[k].in]--; waiting[byTarget[k].in] == 0 {
				free = append(free, byTarget[k].in)
			}
		}
	}
	return slices.DeleteFunc(b.unguarded, func(u use) bool { return waiting[u.of] == 0 })
}

// cycle names a shortest cycle that starts with the given use.
func (b *builder) cycle(start use, from map[int32][]use) string {
	previous := map[int32]int32{start.of: start.in}
	for queue := []int32{start.of}; queue[0] != start.in; queue = queue[1:] {
		for _, u := range from[queue[0]] {
			if _, seen := previous[u.of]; !seen {
				previous[u.of], queue = u.in, append(queue, u.of)
			}
		}
	}
	name := func(d int32) string { return text.Clip(b.store.definitions.list[d].name, 60) }
	names := []string{name(start.in)}
	for d := previous[start.in]; ; d = previous[d] {
		if names = append(names, name(d)); d == start.in {
			break
		}
	}
	slices.Reverse(names)
	if len(names) > 12 {
		names = slices.Replace(names, 8, len(names)-3, "…")
	}
	return strings.Join(names, " -> ")
}
