package term

// This file finds the moves of a state with data, by running its code.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/value"
	"github.com/localk-dev/bisim/lts"
)

// deriveCode yields the moves of a call or a closure. If running it goes wrong, the
// last of them is the mistake.
func (s *Store) deriveCode(state term, yield func(lts.Transition, premise)) {
	inChoice := s.calls > 0
	mistake := s.try(func() {
		s.beginCall(state)
		node, frame := s.enter(state)
		s.run(node, frame, yield)
	})
	switch {
	case mistake == nil:
	case inChoice && mistake.Endless:
		// The depth was used up by the states around this one, which alone may be sound.
		panic(mistake)
	default:
		yield(s.mistakeMove(s.makeMistake(mistake)), premise{})
	}
}

// run yields the moves of some code in a frame.
func (s *Store) run(node code.Node, frame eval.Frame, yield func(lts.Transition, premise)) {
	s.descend()
	defer s.ascend()
	node = branch(node, frame)
	if !isSequential(node) {
		s.runSummand(s.denote(node, frame), node.Where().Definition.Place, yield)
		return
	}
	switch node := node.(type) {
	case *code.Prefix:
		yield(s.runPrefix(node, frame), premise{})
	case *code.Choice:
		for _, operand := range node.Operands {
			s.run(operand, frame, yield)
		}
	case *code.Binder:
		s.forEach(node, frame, func() { s.run(node.Body, frame, yield) })
	}
}

// runSummand yields the moves of a state that is a summand of the code at some place. Its
// mistake ends the whole choice, whose other summands may unfold exponentially.
func (s *Store) runSummand(summand term, at eval.Place, yield func(lts.Transition, premise)) {
	moves := s.Moves(summand)
	s.program.Visit(len(moves), at)
	for _, move := range moves {
		if mistake := s.Mistake(move.Action); mistake != nil {
			panic(mistake)
		}
		yield(move, premise{operand: summand, move: move})
	}
}

func (s *Store) runPrefix(prefix *code.Prefix, frame eval.Frame) lts.Transition {
	action := s.channelOf(&prefix.Channel, frame)
	if prefix.Signed {
		action = s.channels.Signed(action)
	}
	if prefix.Binds {
		return s.await(action, prefix, frame)
	}
	if prefix.Arguments != nil {
		values := make([]value.Value, len(prefix.Arguments))
		for i, argument := range prefix.Arguments {
			values[i] = argument.Value.Value(frame)
		}
		action = s.channels.Carrying(action, s.program.MakeList(values, prefix.Channel.Place))
	}
	if prefix.Output {
		action |= outputBit
	}
	return lts.Transition{Action: action, Target: s.after(prefix, frame)}
}

// after returns the state that follows a prefix.
func (s *Store) after(prefix *code.Prefix, frame eval.Frame) term {
	return s.guarded(func() term { return s.denote(prefix.Next, frame) })
}

// hasEnded reports whether a state is code whose conditions and sums leave no prefix. It looks
// at no other state, so it may miss an end that lies behind a call in a choice.
func (s *Store) hasEnded(state term) bool {
	if k := s.kind(state); k != kindInstance && k != kindClosure {
		return false
	}
	ended := s.ended.Reach(s.meter, int32(state))
	if !ended.isKnown {
		s.try(func() { ended.holds = s.isEmpty(s.enter(state)) })
		ended.isKnown = true
	}
	return ended.holds
}

// An answer is one that is worked out when it is first needed.
type answer struct{ isKnown, holds bool }

func (s *Store) isEmpty(node code.Node, frame eval.Frame) bool {
	switch node := branch(node, frame).(type) {
	case *code.Nil:
		return true
	case *code.Choice:
		return !slices.ContainsFunc(node.Operands, func(operand code.Node) bool { return !s.isEmpty(operand, frame) })
	case *code.Binder:
		empty := true
		s.forEach(node, frame, func() { empty = empty && s.isEmpty(node.Body, frame) })
		return empty
	}
	return false
}
