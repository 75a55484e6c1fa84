package equations

import (
	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A View holds the transitions that have been explored.
type View = graph.View[lts.Action, lts.State, lts.Transition]

// A Space is one system, with the two views that equations read it through. Each
// view is made when it is first needed, and is kept for later questions.
type Space struct {
	Meter    *limit.Meter
	Alphabet *lts.Alphabet

	part       network.Part
	plain      *View
	collapsed  *View
	components map[lts.State][]lts.State // the members of those with more than one
}

// NewSpace returns a space of which nothing has been explored.
func NewSpace(m *limit.Meter, part network.Part, alphabet *lts.Alphabet) *Space {
	return &Space{Meter: m, Alphabet: alphabet, part: part, components: map[lts.State][]lts.State{}}
}

// View returns the system's own transitions or, if weak, those of its τ-components.
func (s *Space) View(weak bool) *View {
	if !weak {
		if s.plain == nil {
			s.plain = graph.Remember(s.Meter, s.part.Moves)
		}
		return s.plain
	}
	if s.collapsed == nil {
		source := s.part.Moves
		if s.plain != nil {
			source = s.plain.Moves
		}
		s.collapsed = graph.Collapse(s.Meter, source, lts.Normalize)
	}
	return s.collapsed
}

// Moves returns the system's own transitions, in a slice that stays valid.
func (s *Space) Moves(state lts.State) []lts.Transition { return s.View(false).Moves(state) }

// Members returns the states of a τ-component, its representative first.
func (s *Space) Members(component lts.State) []lts.State {
	if members, ok := s.components[component]; ok {
		return members
	}
	members := []lts.State{component}
	seen := map[lts.State]bool{component: true}
	for i := 0; i < len(members); i++ {
		s.Meter.Tick(1)
		for _, t := range Silent(s.Moves(members[i])) {
			if s.View(true).Representative(t.Target) == component && !seen[t.Target] {
				seen[t.Target] = true
				members = append(members, t.Target)
			}
		}
	}
	if len(members) > 1 {
		s.components[component] = members
	}
	return members
}

// Explored returns how many states and transitions have been generated.
func (s *Space) Explored() (states, transitions int) {
	for _, view := range []*View{s.plain, s.collapsed} {
		if view != nil {
			viewStates, viewTransitions := view.Explored()
			states = max(states, viewStates)
			transitions = max(transitions, viewTransitions)
		}
	}
	return states, transitions
}

// Silent returns the τ-transitions, which are at the front of a sorted list.
func Silent(moves []lts.Transition) []lts.Transition {
	n := 0
	for n < len(moves) && moves[n].Action == lts.Tau {
		n++
	}
	return moves[:n]
}

// A Side is one of the two processes of a comparison.
type Side int32

// The sides.
const (
	Left Side = iota
	Right
)

// Other returns the opposite side.
func (s Side) Other() Side { return 1 - s }

// Sides are two states to compare, in spaces with one meter and one alphabet. If
// they share a space, a state is related to itself without a search, so even an
// infinite system can have a positive answer.
type Sides struct {
	Spaces [2]*Space
	Roots  [2]lts.State

	// Minimal promises that the space is shared, and that the relation being asked
	// about holds between no two different states of it.
	Minimal bool
}

// Between returns the first states of two nodes as sides.
func Between(m *limit.Meter, left, right network.Node, alphabet *lts.Alphabet) *Sides {
	s := &Sides{Roots: [2]lts.State{left.Start, right.Start}}
	s.Spaces[Left] = NewSpace(m, left.Part, alphabet)
	s.Spaces[Right] = s.Spaces[Left]
	if right.Part != left.Part {
		s.Spaces[Right] = NewSpace(m, right.Part, alphabet)
	}
	return s
}

// Meter returns the meter of both spaces.
func (s *Sides) Meter() *limit.Meter { return s.Spaces[Left].Meter }

// Alphabet returns the alphabet of both spaces.
func (s *Sides) Alphabet() *lts.Alphabet { return s.Spaces[Left].Alphabet }

// Shared reports whether the sides are states of one system.
func (s *Sides) Shared() bool { return s.Spaces[Left] == s.Spaces[Right] }

// Views returns the view of each side.
func (s *Sides) Views(weak bool) [2]*View {
	return [2]*View{s.Spaces[Left].View(weak), s.Spaces[Right].View(weak)}
}

// Explored returns how many states and transitions have been generated.
func (s *Sides) Explored() (states, transitions int) {
	states, transitions = s.Spaces[Left].Explored()
	if s.Shared() {
		return states, transitions
	}
	moreStates, moreTransitions := s.Spaces[Right].Explored()
	return states + moreStates, transitions + moreTransitions
}
