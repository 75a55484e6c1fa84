package lts

import (
	"context"
	"fmt"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// An Explicit is a finite [System] held in two flat arrays. Once built it is
// safe for concurrent use, and no check changes it or its alphabet.
type Explicit struct {
	alphabet    *Alphabet
	initial     State
	first       []int // state s has transitions[first[s]:first[s+1]]
	transitions []Transition
}

// NewExplicit returns a system with no states yet. Its initial state is 0.
func NewExplicit(alphabet *Alphabet) *Explicit {
	return &Explicit{alphabet: alphabet, first: []int{0}}
}

// Add appends a state with the given transitions, in any order. Their targets
// may be states that are added later.
func (e *Explicit) Add(transitions ...Transition) State {
	start := len(e.transitions)
	e.transitions = append(mem.Grow(nil, e.transitions, len(transitions)), transitions...)
	e.transitions = e.transitions[:start+len(Normalize(e.transitions[start:]))]
	e.first = append(mem.Grow(nil, e.first, 1), len(e.transitions))
	return State(e.States() - 1)
}

// Grow makes room for more states and transitions, so that adding them allocates nothing.
func (e *Explicit) Grow(states, transitions int) {
	e.first = mem.Grow(nil, e.first, states)
	e.transitions = mem.Grow(nil, e.transitions, transitions)
}

// Reset removes every state, and keeps the room that they took.
func (e *Explicit) Reset() {
	e.initial = 0
	e.first = e.first[:1]
	e.transitions = e.transitions[:0]
}

// Alphabet implements [System].
func (e *Explicit) Alphabet() *Alphabet { return e.alphabet }

// Initial implements [System].
func (e *Explicit) Initial() State { return e.initial }

// States returns the number of states, reachable or not.
func (e *Explicit) States() int { return len(e.first) - 1 }

// Transitions returns the number of transitions.
func (e *Explicit) Transitions() int { return len(e.transitions) }

// Outgoing returns the transitions of s, which must be below States.
func (e *Explicit) Outgoing(s State) []Transition { return e.transitions[e.first[s]:e.first[s+1]] }

// Successors implements [System].
func (e *Explicit) Successors(s State) ([]Transition, error) {
	if s < 0 || int(s) >= e.States() {
		return nil, fmt.Errorf("lts: there is no state %d in a system of %d", s, e.States())
	}
	return e.Outgoing(s), nil
}

// Explore returns the reachable part of a system, with its states numbered
// breadth first from 0. On an infinite system only ctx ends it.
func Explore(ctx context.Context, system System) (_ *Explicit, err error) {
	defer limit.Catch(&err)
	m := limit.Watch(ctx)
	checkState(system.Initial())
	e := NewExplicit(system.Alphabet())
	reachable := graph.Renumber(m, movesOf(system), system.Initial(), Normalize)
	graph.Explore(m, reachable, 0, func(moves []Transition) bool {
		e.Add(moves...)
		return true
	})
	return e, nil
}
