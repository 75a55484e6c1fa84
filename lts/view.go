package lts

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A View is a [System] that asks another for each state's transitions once,
// when they are first needed, and keeps them: the slices that it returns stay
// valid. After an error it is as if the failed call had not been made.
type View struct {
	system System
	view   *graph.View[Action, State, Transition]
}

// Remember returns a view with the same transitions as system.
func Remember(ctx context.Context, system System) *View {
	return &View{system: system, view: graph.Remember(limit.Watch(ctx), movesOf(system))}
}

// CollapseTau returns the τ-component view: states that reach each other
// silently pool their transitions, so no τ-cycle is left. It is branching
// bisimilar to system. The targets of its τ-transitions are representatives;
// other targets are not, since finding one explores all that it reaches silently.
func CollapseTau(ctx context.Context, system System) *View {
	return &View{system: system, view: graph.Collapse(limit.Watch(ctx), movesOf(system), Normalize)}
}

// Alphabet implements [System].
func (v *View) Alphabet() *Alphabet { return v.system.Alphabet() }

// Initial implements [System].
func (v *View) Initial() State { return v.system.Initial() }

// Explored returns how much of the underlying system has been asked for.
func (v *View) Explored() (states, transitions int) { return v.view.Explored() }

// Representative returns the one state that stands for the τ-component of s;
// in a view made by [Remember], s itself.
func (v *View) Representative(s State) (_ State, err error) {
	defer limit.Catch(&err)
	checkState(s)
	return v.view.Representative(s), nil
}

// Successors implements [System].
func (v *View) Successors(s State) (_ []Transition, err error) {
	defer limit.Catch(&err)
	checkState(s)
	return v.view.Moves(s), nil
}
