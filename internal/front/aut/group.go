package aut

import (
	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// isSparse reports whether most numbers of states are unused. An edge names two
// states, so beyond four for each edge at least half are. Small files always keep
// their numbers, which people then recognise in runs.
func (r *reader) isSparse() bool {
	const alwaysKept = 1024
	return int64(r.highest) > 4*r.count+alwaysKept
}

// renumber closes the gaps between states, so that one huge number costs nothing.
// It uses a map because a [graph.Numbering] takes room for the gaps too.
func (r *reader) renumber() {
	numbers := map[int32]int32{}
	numberOf := func(state int32) int32 {
		number, ok := numbers[state]
		if !ok {
			number = int32(len(numbers))
			numbers[state] = number
		}
		return number
	}
	r.header.initial = numberOf(r.header.initial)
	for _, edges := range r.edges {
		r.meter.Tick(len(edges))
		for i := range edges {
			edges[i].from = numberOf(edges[i].from)
			edges[i].to = numberOf(edges[i].to)
		}
	}
	r.highest = int32(len(numbers) - 1)
}

// groupBySource is a counting sort of the edges, which it uses up.
func groupBySource[T graph.Transition[A, S], A, S ~int32](r *reader) System[S, T] {
	states := int(r.highest) + 1
	first := mem.Make[int](r.meter, states+2)
	transitions := mem.Make[T](r.meter, int(r.count))

	// next[s] is where the next transition of s goes. It ends where those of s+1
	// start, so it can be the same array as first, one place on.
	next := first[1:]
	for _, edges := range r.edges {
		for _, e := range edges {
			next[int(e.from)+1]++
		}
	}
	for s := range states {
		next[s+1] += next[s]
	}
	for i, edges := range r.edges {
		r.meter.Tick(len(edges))
		for _, e := range edges {
			transitions[next[e.from]] = T{Action: A(e.action), Target: S(e.to)}
			next[e.from]++
		}
		r.edges[i] = nil
	}
	return System[S, T]{Initial: S(r.header.initial), First: first[:states+1], Transitions: transitions}
}
