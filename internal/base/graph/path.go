package graph

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// searchOverhead is the work charged for starting a search: its allocations cost
// about as much as looking at this many transitions.
const searchOverhead = 8

// ShortestPath searches breadth first from a state for a transition that ends the
// path, along transitions that pass. The path is therefore never empty. Both tests
// are given the transition's source, and neither may call moves, whose slice is
// still being read. The time is linear in the transitions looked at.
func ShortestPath[A, S ~int32, T Transition[A, S]](
	m *limit.Meter, moves func(S) []T, start S, passes, ends func(from S, t T) bool,
) (path []T, found bool) {
	m.Tick(searchOverhead)
	seen := sparseSet[S]{}
	seen.add(start)
	queue := []arrival[T]{{by: T(fields[A, S]{Target: start})}}
	for i := 0; i < len(queue); i++ {
		from := fields[A, S](queue[i].by).Target
		outgoing := moves(from)
		m.Tick(len(outgoing) + 1)
		for _, t := range outgoing {
			if ends(from, t) {
				return append(pathTo(queue, int32(i)), t), true
			}
			if passes(from, t) && seen.add(fields[A, S](t).Target) {
				queue = append(mem.Grow(m, queue, 1), arrival[T]{by: t, from: int32(i)})
			}
		}
	}
	return nil, false
}

// An arrival is how a search first came to a state.
type arrival[T any] struct {
	by   T
	from int32 // the arrival at the source of by
}

// pathTo returns the transitions that lead from the first arrival to the i-th.
func pathTo[T any](arrivals []arrival[T], i int32) []T {
	var path []T
	for ; i > 0; i = arrivals[i].from {
		path = append(path, arrivals[i].by)
	}
	slices.Reverse(path)
	return path
}

// A sparseSet holds states in words of 64 neighbours. A short search in a huge
// system stays cheap, and a search of all of it takes a few bits for each state.
type sparseSet[S ~int32] map[S]uint64

// add reports whether s is new.
func (set sparseSet[S]) add(s S) bool {
	word := set[s/64]
	bit := uint64(1) << (s % 64)
	if word&bit != 0 {
		return false
	}
	set[s/64] = word | bit
	return true
}
