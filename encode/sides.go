// Package encode writes questions about transition systems as lazy systems of
// equations for package fixpoint, and reads evidence back from their solutions.
// Most users want package check, which also chooses a strategy and applies limits.
package encode

import (
	"context"
	"errors"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// A space is one system with the two views that equations read it through.
// Each view is made when it is first needed.
type space struct {
	meter        *limit.Meter
	system       lts.System
	strong, weak *lts.View
	components   map[lts.State][]lts.State
}

// Moves gives the system's own transitions, in slices that stay valid.
func (s *space) Moves(state lts.State) []lts.Transition { return successors(s.view(false), state) }

// members returns the states of a τ-component, its representative first.
func (s *space) members(component lts.State) []lts.State {
	members, ok := s.components[component]
	if ok {
		return members
	}
	members = []lts.State{component}
	seen := map[lts.State]bool{component: true}
	for i := 0; i < len(members); i++ {
		s.meter.Tick(1)
		for _, t := range silent(s.Moves(members[i])) {
			if representative(s.view(true), t.Target) == component && !seen[t.Target] {
				seen[t.Target], members = true, append(members, t.Target)
			}
		}
	}
	if len(members) > 1 {
		if s.components == nil {
			s.components = map[lts.State][]lts.State{}
		}
		s.components[component] = members
	}
	return members
}

func (s *space) view(weak bool) *lts.View {
	if !weak {
		if s.strong == nil {
			s.strong = lts.Remember(s.meter.Context(), s.system)
		}
		return s.strong
	}
	if s.weak == nil {
		under := s.system
		if s.strong != nil {
			under = s.strong
		}
		s.weak = lts.CollapseTau(s.meter.Context(), under)
	}
	return s.weak
}

func (s *space) explored() (states, transitions int) {
	for _, v := range []*lts.View{s.strong, s.weak} {
		if v != nil {
			n, m := v.Explored()
			states, transitions = max(states, n), max(transitions, m)
		}
	}
	return states, transitions
}

func successors(v *lts.View, s lts.State) []lts.Transition { return limit.Must(v.Successors(s)) }

func representative(v *lts.View, s lts.State) lts.State { return limit.Must(v.Representative(s)) }

// silent returns the τ-transitions at the front of a list.
func silent(ts []lts.Transition) []lts.Transition {
	n := 0
	for n < len(ts) && ts[n].Action == lts.Tau {
		n++
	}
	return ts[:n]
}

// Sides are two states to compare. Whatever is explored for one question about
// them is kept for the next.
type Sides struct {
	meter  *limit.Meter
	spaces [2]*space
	roots  [2]lts.State
}

// Between returns the initial states of two systems, which must share their
// alphabet. The context bounds all later exploration.
func Between(ctx context.Context, left, right lts.System) *Sides {
	m := limit.From(ctx)
	return &Sides{m, [2]*space{{meter: m, system: left}, {meter: m, system: right}}, [2]lts.State{left.Initial(), right.Initial()}}
}

// Within returns two states of one system. A state is then related to itself
// without a search, so even an infinite system can have a positive answer.
func Within(ctx context.Context, system lts.System, left, right lts.State) *Sides {
	m := limit.From(ctx)
	both := &space{meter: m, system: system}
	return &Sides{m, [2]*space{both, both}, [2]lts.State{left, right}}
}

// comparable refuses sides whose actions may be numbered differently.
func (s *Sides) comparable() error {
	if s.spaces[0].system.Alphabet() != s.spaces[1].system.Alphabet() {
		return errors.New("encode: the two systems must share one lts.Alphabet; check.Compare matches labels by name")
	}
	return nil
}

func (s *Sides) shared() bool { return s.spaces[0] == s.spaces[1] }

// Explored returns how many states and transitions have been generated.
func (s *Sides) Explored() (states, transitions int) {
	states, transitions = s.spaces[0].explored()
	if s.shared() {
		return states, transitions
	}
	n, m := s.spaces[1].explored()
	return states + n, transitions + m
}
