package space

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/diagram"
)

// Diverging returns the states that can go on silently for ever.
func (s *Space) Diverging() diagram.Set {
	if s.diverging == nil {
		s.diverging = new(s.DivergingWithin(s.Reachable).Keep())
	}
	return *s.diverging
}

// DivergingWithin returns the states that can go on silently for ever without leaving a set.
// It drops those without a silent step into what is left until there are none, which takes
// as many images as the longest silent run that ends has steps.
func (s *Space) DivergingWithin(set diagram.Set) diagram.Set {
	left := set.Keep()
	defer func() { left.Drop() }()
	for shrank := true; shrank; {
		s.Forest.Scope(func() {
			next := s.stepsOf(Silent, backwards).ImageWithin(left, left).Keep()
			shrank = next != left
			left.Drop()
			left = next
		})
	}
	return left.Intersect(set) // which puts it in the caller's scope
}

// SilentLasso returns silent steps from a state that diverges, and a loop of them from there. It
// goes from one diverging state to the next, and back to an earlier one as soon as it can.
func (s *Space) SilentLasso(from State) (steps, loop Path) {
	states := []State{from}
	seen := s.Forest.Single(from)
	for {
		at := states[len(states)-1]
		if back := s.Step(at, Silent, seen); back != nil {
			target := back.After(at)
			first := slices.IndexFunc(states, func(earlier State) bool { return slices.Equal(earlier, target) })
			return steps[:first:first], slices.Concat(steps[first:], back)
		}
		step := s.Step(at, Silent, s.Diverging())
		steps = append(steps, step...)
		states = append(states, step.After(at))
		seen = seen.Union(s.Forest.Single(step.After(at)))
	}
}
