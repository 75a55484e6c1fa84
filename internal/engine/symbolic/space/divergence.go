package space

import "github.com/localk-dev/bisim/internal/base/diagram"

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
