package graph

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A View asks a system for each state's transitions once, when they are first
// needed, and keeps them, so the slices that it returns stay valid.
//
// A collapsed view merges the states that reach each other silently: they pool
// their transitions under one representative, and no τ-cycle is left. That keeps
// branching bisimilarity. The targets of its τ-transitions are representatives.
// Other targets are not, since finding one explores all that it reaches silently.
// What is left of the cycles is told by [View.Cyclic] and [View.Diverges].
//
// A view outlives limits: a state counts as explored only once its transitions
// are stored, and nothing that can unwind comes after that.
type View[A, S ~int32, T Transition[A, S]] struct {
	meter  *limit.Meter
	source func(S) []T

	spans       mem.Paged[mem.Span] // by representative; the zero Span until it is stored
	arena       mem.Arena[T]
	states      int
	transitions int
	unreported  int // transitions that the meter has yet to hear of

	// The rest serves a collapsed view.
	components *Components[S]
	normalize  func([]T) []T
	pending    []T   // the transitions of the open states, in the order of their visits
	starts     []int // where those of each open state start
	silent     []S
	endless    mem.Paged[endless] // by representative, up to the last that diverges
}

// endless says whether a τ-component can go on silently for ever.
type endless uint8

const (
	convergent   endless = iota
	reachesCycle         // only by leaving the component
	onCycle
)

// Remember returns a view with the transitions of source, which gives them sorted.
func Remember[A, S ~int32, T Transition[A, S]](m *limit.Meter, source func(S) []T) *View[A, S, T] {
	return &View[A, S, T]{meter: m, source: source}
}

// Collapse returns a collapsed view. Normalize sorts transitions and removes repeats.
func Collapse[A, S ~int32, T Transition[A, S]](
	m *limit.Meter, source func(S) []T, normalize func([]T) []T,
) *View[A, S, T] {
	v := &View[A, S, T]{meter: m, source: source, normalize: normalize}
	v.components = NewComponents(m, v.open, v.pool)
	return v
}

// Explored returns how much of the source the view holds.
func (v *View[A, S, T]) Explored() (states, transitions int) { return v.states, v.transitions }

// Representative returns the state that stands for the τ-component of s. In a
// view that is not collapsed, that is s.
func (v *View[A, S, T]) Representative(s S) S {
	if v.components == nil {
		return s
	}
	if representative, ok := v.components.Known(s); ok {
		return representative
	}
	// A search that was cut short leaves these behind.
	v.pending = v.pending[:0]
	v.starts = v.starts[:0]
	return v.components.Find(s)
}

// Moves returns the sorted transitions of s, or of its τ-component.
func (v *View[A, S, T]) Moves(s S) []T {
	if int32(s) < v.spans.Len() {
		if span := *v.spans.At(int32(s)); span.Stored() {
			return v.arena.At(span)
		}
	}
	return v.load(s)
}

// Cyclic reports whether a representative of a collapsed view lay on a τ-cycle.
func (v *View[A, S, T]) Cyclic(representative S) bool { return v.endlessOf(representative) == onCycle }

// Diverges reports whether a representative of a collapsed view silently reached a τ-cycle.
func (v *View[A, S, T]) Diverges(representative S) bool {
	return v.endlessOf(representative) != convergent
}

func (v *View[A, S, T]) endlessOf(representative S) endless {
	if int32(representative) >= v.endless.Len() {
		return convergent
	}
	return *v.endless.At(int32(representative))
}

func (v *View[A, S, T]) load(s S) []T {
	if v.components != nil {
		s = v.Representative(s)
	} else {
		moves := v.ask(s)
		v.store(s, moves, 1, len(moves))
	}
	return v.arena.At(*v.spans.At(int32(s)))
}

// ask returns the source's transitions. A tick may pause the search while others
// use the source, so they are reported at the next call, when the slice is done with.
func (v *View[A, S, T]) ask(s S) []T {
	v.meter.Tick(v.unreported + 1)
	v.meter.States(v.states + len(v.starts) + 1)
	moves := v.source(s)
	v.unreported = len(moves)
	return moves
}

// store keeps the moves of a representative, which stand for so much of the source.
func (v *View[A, S, T]) store(representative S, moves []T, states, transitions int) {
	span := v.spans.Reach(v.meter, int32(representative))
	*span = v.arena.Add(v.meter, moves)
	v.states += states
	v.transitions += transitions
}

// open puts the transitions of s aside until its component is known, and returns
// the targets of the silent ones.
func (v *View[A, S, T]) open(s S) []S {
	moves := v.ask(s)
	v.starts = append(mem.Grow(v.meter, v.starts, 1), len(v.pending))
	v.pending = append(mem.Grow(v.meter, v.pending, len(moves)), moves...)
	v.silent = v.silent[:0]
	for _, move := range moves {
		t := fields[A, S](move)
		if t.Action != tau {
			break
		}
		v.silent = append(v.silent, t.Target)
	}
	return v.silent
}

// pool stores the transitions of a component, whose members are the last open states.
func (v *View[A, S, T]) pool(members []S) {
	first := len(v.starts) - len(members)
	start := v.starts[first]
	moves := v.pending[start:]
	pooled := moves[:0]
	sorted := len(members) == 1
	goesOn := convergent
	for _, move := range moves {
		t := fields[A, S](move)
		if t.Action == tau {
			target, _ := v.components.Known(t.Target)
			if target == members[0] {
				goesOn = onCycle
				continue
			}
			if goesOn == convergent && v.Diverges(target) {
				goesOn = reachesCycle
			}
			sorted = sorted && target == t.Target
			t.Target = target
		}
		pooled = append(pooled, T(t))
	}
	if !sorted {
		pooled = v.normalize(pooled)
	}
	if goesOn != convergent {
		*v.endless.Reach(v.meter, int32(members[0])) = goesOn
	}
	v.store(members[0], pooled, len(members), len(moves))
	v.starts = v.starts[:first]
	v.pending = v.pending[:start]
}
