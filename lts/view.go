package lts

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A View is a [System] that asks another for each state's transitions once,
// when they are first needed, and keeps them: the slices that it returns stay
// valid. After an error it is as if the failed call had not been made.
type View struct {
	system   System
	meter    *limit.Meter
	collapse bool

	entries mem.Paged[entry]
	arena   mem.Arena[Transition]

	states, transitions int

	buffer []Transition

	// Tarjan's algorithm, with its recursion unrolled into path. The marks of
	// the open states are provisional until they leave open.
	path    []frame
	open    []State
	pending []Transition // of the open states, in the same order
}

type entry struct {
	// mark is 0 for a state not yet met, -1-i for open[i], and otherwise the
	// state's representative plus one.
	mark int32
	span mem.Span // of a representative
}

type frame struct {
	index, low       int32 // in open
	start, next, end int   // in pending
}

// Remember returns a view with the same transitions as system.
func Remember(ctx context.Context, system System) *View {
	return &View{system: system, meter: limit.From(ctx)}
}

// CollapseTau returns the τ-component view: states that reach each other
// silently pool their transitions, so no τ-cycle is left. It is branching
// bisimilar to system. The targets of its τ-transitions are representatives;
// other targets are not, since finding one explores all that it reaches silently.
func CollapseTau(ctx context.Context, system System) *View {
	v := Remember(ctx, system)
	v.collapse = true
	return v
}

// Alphabet implements [System].
func (v *View) Alphabet() *Alphabet { return v.system.Alphabet() }

// Initial implements [System].
func (v *View) Initial() State { return v.system.Initial() }

// Explored returns how much of the underlying system has been asked for.
func (v *View) Explored() (states, transitions int) { return v.states, v.transitions }

// Representative returns the one state that stands for the τ-component of s;
// in a view made by [Remember], s itself.
func (v *View) Representative(s State) (State, error) {
	if !v.collapse {
		return s, nil
	}
	if uint32(s) < uint32(v.entries.Len()) {
		if mark := v.entries.At(int32(s)).mark; mark > 0 {
			return State(mark - 1), nil
		}
	}
	return v.load(s)
}

// Successors implements [System].
func (v *View) Successors(s State) ([]Transition, error) {
	if uint32(s) < uint32(v.entries.Len()) {
		if e := v.entries.At(int32(s)); e.mark == int32(s)+1 {
			return v.arena.At(e.span), nil
		}
	}
	s, err := v.load(s)
	if err != nil {
		return nil, err
	}
	return v.arena.At(v.entries.At(int32(s)).span), nil
}

func (v *View) load(s State) (_ State, err error) {
	defer limit.Catch(&err)
	defer v.forgetOpen()
	checkState(s)
	e := v.entries.Reach(v.meter, int32(s))
	switch {
	case e.mark > 0:
	case v.collapse:
		v.findComponents(s)
	default:
		ts := v.ask(s)
		*e = entry{int32(s) + 1, v.arena.Add(v.meter, ts)}
		v.count(1, len(ts))
	}
	return State(e.mark - 1), nil
}

// forgetOpen undoes a search that was cut short. One that ended has no open states.
func (v *View) forgetOpen() {
	for _, s := range v.open {
		v.entries.At(int32(s)).mark = 0
	}
	v.count(-len(v.open), -len(v.pending))
	v.open = v.open[:0]
	v.path = v.path[:0]
	v.pending = v.pending[:0]
}

func (v *View) count(states, transitions int) {
	v.states += states
	v.transitions += transitions
}

func (v *View) ask(s State) []Transition {
	v.meter.Tick(len(v.buffer) + 1)
	v.meter.States(v.states + 1)
	v.buffer = normalSuccessors(v.system, s, v.buffer)
	return v.buffer
}

func (v *View) enter(s State) {
	ts := v.ask(s)
	v.open = mem.Grow(v.meter, v.open, 1)
	v.pending = mem.Grow(v.meter, v.pending, len(ts))
	v.path = mem.Grow(v.meter, v.path, 1)

	index := int32(len(v.open))
	start := len(v.pending)
	v.open = append(v.open, s)
	v.entries.At(int32(s)).mark = -1 - index
	v.pending = append(v.pending, ts...)
	v.path = append(v.path, frame{index, index, start, start, len(v.pending)})
	v.count(1, len(ts))
}

func (v *View) findComponents(root State) {
	v.enter(root)
	for len(v.path) > 0 {
		f := &v.path[len(v.path)-1]
		if f.next < f.end && v.pending[f.next].Action == Tau {
			target := v.pending[f.next].Target
			f.next++
			if mark := v.entries.Reach(v.meter, int32(target)).mark; mark == 0 {
				v.enter(target)
			} else if mark < 0 {
				f.low = min(f.low, -1-mark)
			}
			continue
		}
		v.path = v.path[:len(v.path)-1]
		if f.low == f.index {
			v.close(f.index, f.start)
		} else {
			parent := &v.path[len(v.path)-1]
			parent.low = min(parent.low, f.low)
		}
	}
}

// close makes a component of open[index:], whose transitions are pending[start:].
func (v *View) close(index int32, start int) {
	representative := v.open[index]
	for _, s := range v.open[index:] {
		v.entries.At(int32(s)).mark = int32(representative) + 1
	}
	pooled, changed := v.pending[start:start], len(v.open) > int(index)+1
	for _, t := range v.pending[start:] {
		if t.Action == Tau {
			target := State(v.entries.At(int32(t.Target)).mark - 1)
			if target == representative {
				continue
			}
			changed = changed || target != t.Target
			t.Target = target
		}
		pooled = append(pooled, t)
	}
	if changed {
		pooled = Normalize(pooled)
	}
	v.entries.At(int32(representative)).span = v.arena.Add(v.meter, pooled)
	v.open, v.pending = v.open[:index], v.pending[:start]
}
