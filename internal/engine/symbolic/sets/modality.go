package sets

import "github.com/localk-dev/bisim/internal/engine/symbolic/space"

// A modality is a diamond or a box, as a function on sets.
type modality struct {
	box     bool
	weak    bool
	actions space.Actions
}

// of returns the states that satisfy the modality, given those that satisfy its operand.
func (m modality) of(s *space.Space, operand set) set {
	before := s.Before
	if m.weak {
		before = s.WeaklyBefore
	}
	if m.box {
		return s.Not(before(m.actions, s.Not(operand)))
	}
	return before(m.actions, operand)
}

// modal applies a modality to a term. Label writes its actions.
func (s *system) modal(m modality, label string, operand term) term {
	open, shut := "<", ">"
	if m.box {
		open, shut = "[", "]"
	}
	if m.weak {
		open += open
		shut += shut
	}
	return s.apply(open+label+shut, func(states set) set { return m.of(s.domain.space, states) }, operand)
}

// eventually returns the states that reach a term's by steps with some actions.
func (s *system) eventually(actions space.Actions, operand term) term {
	return s.apply("pre*", func(states set) set { return s.domain.space.Leading(actions, states) }, operand)
}
