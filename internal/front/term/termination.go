package term

// This file has the two operators of pseuCo's CCS that heed termination, the action δ:
//
//	P ; Q does what P does, except that for δ it does τ and becomes Q.
//	A joint P | Q does what P | Q does, except that it does δ only as both sides do.
//
// So 0 is no unit of a joint composition: beside it nothing terminates. Neither operator
// is part of a network, and a state that has one on top is a single part.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// denoteSequence leaves what follows as a closure. It may call the sequence again, or never be reached.
func (s *Store) denoteSequence(node *code.Sequence, frame eval.Frame) term {
	first := s.denote(node.First, frame)
	return s.sequence(first, s.makeClosure(kindClosure, node.Then.Where(), frame))
}

func (s *Store) sequence(first, sequel term) term {
	if first == nilTerm {
		return nilTerm
	}
	return s.makeSequence(first, sequel)
}

func (s *Store) deriveSequence(first, sequel term, yield func(lts.Transition, premise)) {
	for _, inner := range s.Moves(first) {
		var move lts.Transition
		if inner.Action == s.termination {
			move = lts.Transition{Action: lts.Tau, Target: s.resume(sequel)}
		} else {
			move = lts.Transition{Action: inner.Action, Target: s.sequence(inner.Target, sequel)}
		}
		s.noteAbstraction(move, inner)
		yield(move, premise{operand: first, move: inner})
	}
}

// resume returns the state that the sequel of a sequence stands for.
func (s *Store) resume(sequel term) term {
	return s.guarded(func() term {
		s.running = sequel
		return s.denote(s.enter(sequel))
	})
}

func (s *Store) denoteJoint(states []term) term {
	operands := make(bag.Bag, len(states))
	for i, state := range states {
		operands[i] = bag.Entry(state, 1)
	}
	return s.joint(operands)
}

// joint returns the joint composition of a bag, which it may change. It is associative
// and commutative, and one 0 among its operands is as good as many.
func (s *Store) joint(operands bag.Bag) term {
	const noCopies = 0 // an entry that Normalize drops
	for i, entry := range operands {
		if operand := s.node(bag.State(entry)); operand.kind == kindJoint {
			operands[i] = noCopies
			for _, inner := range operand.operands() {
				copies := s.times(kindJoint, bag.Copies(inner), bag.Copies(entry))
				operands = append(operands, bag.Entry(bag.State(inner), copies))
			}
		}
	}
	operands = operands.Normalize()
	if bag.State(operands[0]) == nilTerm {
		if len(operands) == 1 {
			return nilTerm
		}
		operands[0] = bag.Entry(nilTerm, 1)
	}
	return s.makeGroup(kindJoint, operands)
}

func (s *Store) deriveJoint(operands bag.Bag, yield func(lts.Transition, premise)) {
	moves := make([][]lts.Transition, len(operands))
	for i, entry := range operands {
		moves[i] = s.Moves(bag.State(entry))
	}
	var next bag.Bag
	take := func(a lts.Action, turns []bag.Turn) {
		if a == s.termination {
			return
		}
		next = operands.After(turns, next)
		move := lts.Transition{Action: a, Target: s.joint(next)}
		first := turns[0]
		s.noteAbstraction(move, first.Transition)
		yield(move, premise{operand: bag.State(operands[first.Entry]), move: first.Transition})
	}
	operands.Interleave(s.meter, moves, s.weights, take)
	if len(s.abstractions) > 0 {
		s.passValues(operands, moves, take)
	}
	for _, target := range s.terminateTogether(operands, moves) {
		yield(lts.Transition{Action: s.termination, Target: target}, premise{})
	}
}

// terminateTogether returns what some operands with the given moves may become as every copy does δ.
func (s *Store) terminateTogether(operands bag.Bag, moves [][]lts.Transition) []term {
	cannot := func(own []lts.Transition) bool { return len(lts.Labelled(own, s.termination)) == 0 }
	if slices.ContainsFunc(moves, cannot) {
		return nil
	}
	outcomes := []bag.Bag{nil}
	for i, entry := range operands {
		endings := lts.Labelled(moves[i], s.termination)
		var longer []bag.Bag
		for _, outcome := range outcomes {
			s.distribute(bag.Copies(entry), endings, outcome, func(b bag.Bag) { longer = append(longer, b) })
		}
		outcomes = longer
	}
	targets := make([]term, len(outcomes))
	for i, outcome := range outcomes {
		targets[i] = s.joint(outcome)
	}
	return targets
}

// distribute yields a bag with some more copies, for each way of sharing them among the targets of some moves.
func (s *Store) distribute(copies int32, moves []lts.Transition, start bag.Bag, yield func(bag.Bag)) {
	s.meter.Tick(1 + len(start))
	with := func(n int32) bag.Bag { return append(slices.Clip(start), bag.Entry(moves[0].Target, n)) }
	if len(moves) == 1 {
		s.meter.Reserve(8 * len(start))
		yield(with(copies))
		return
	}
	for n := int32(0); n <= copies; n++ {
		s.distribute(copies-n, moves[1:], with(n), yield)
	}
}
