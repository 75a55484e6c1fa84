package graph

import "github.com/localk-dev/bisim/internal/base/limit"

// A Growing system numbers its states from 0 as it finds them, so taking them in
// order is a breadth-first search that needs no queue.
type Growing[S ~int32, T any] interface {
	Moves(s S) []T
	Size() int // the states found so far
}

// Explore visits the transitions of each state in order, from a given one on, until
// no state is left or visit returns false.
func Explore[S ~int32, T any](m *limit.Meter, system Growing[S, T], from S, visit func(moves []T) bool) {
	for s := from; int(s) < system.Size(); s++ {
		moves := system.Moves(s)
		proceed := visit(moves)
		m.Tick(len(moves) + 1)
		m.States(system.Size())
		if !proceed {
			return
		}
	}
}

// Renumbered makes any system a [Growing] one.
type Renumbered[A, S ~int32, T Transition[A, S]] struct {
	Numbering[S]
	meter     *limit.Meter
	source    func(S) []T
	normalize func([]T) []T
	buffer    []T
}

// Renumber returns the part of source that start reaches, with start as state 0.
// Normalize sorts transitions.
func Renumber[A, S ~int32, T Transition[A, S]](
	m *limit.Meter, source func(S) []T, start S, normalize func([]T) []T,
) *Renumbered[A, S, T] {
	r := &Renumbered[A, S, T]{meter: m, source: source, normalize: normalize}
	r.Number(m, start)
	return r
}

// Size implements [Growing].
func (r *Renumbered[A, S, T]) Size() int { return r.Len() }

// Moves implements [Growing]. The slice is valid until the next call.
func (r *Renumbered[A, S, T]) Moves(s S) []T {
	r.buffer = r.buffer[:0]
	for _, move := range r.source(r.Original(s)) {
		t := fields[A, S](move)
		t.Target = r.Number(r.meter, t.Target)
		r.buffer = append(r.buffer, T(t))
	}
	return r.normalize(r.buffer)
}
