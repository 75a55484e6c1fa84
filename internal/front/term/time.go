package term

// This file has the rules of discrete time (Wang Yi, "CCS + time = an interleaving model for real
// time systems", 1991). In one unit:
//
//	d.P becomes (d-1).P, and 1.P becomes P.
//	0 and a.P stay as they are.
//	P + Q, P | Q and a renaming let their operands wait. Time makes no choice.
//
// A state may wait only if it has no silent move. Every definition of a timed model is compiled
// as one with data, so that a delay can be any expression.

import (
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// IsTimed reports whether the model is in timed CCS.
func (s *Store) IsTimed() bool { return s.scope.Timed }

// LetsTimePass reports whether a state with some moves can wait, as far as it has a say.
func (s *Store) LetsTimePass(moves []lts.Transition) bool {
	stopsTime := func(move lts.Transition) bool { return move.Action == lts.Tau || s.Mistake(move.Action) != nil }
	return s.IsTimed() && !slices.ContainsFunc(moves, stopsTime)
}

// Elapse returns what a state that lets time pass becomes in one unit. It is not called Later,
// which would make the store of every model a timed part.
func (s *Store) Elapse(state lts.State) lts.State {
	later, ok := s.later[state]
	if !ok {
		later = s.guarded(func() term { return s.wait(state) })
		s.later[state] = later
	}
	return later
}

func (s *Store) wait(state term) term {
	s.descend()
	defer s.ascend()
	n := s.node(state)
	switch n.kind {
	case kindDelay:
		if n.units() > 1 {
			return s.makeDelay(n.units()-1, n.operand())
		}
		return s.expire(n.operand())
	case kindRename:
		return s.rename(n.renaming(), s.Elapse(n.operand()))
	case kindChoice, kindParallel:
		return s.waitAll(n.kind, s.asWritten(state), state)
	case kindInstance, kindClosure:
		s.running = state
		body, frame := s.enter(state)
		return s.waitAll(kindChoice, s.appendSummands(nil, body, frame), state)
	}
	return state
}

// waitAll returns the group of some operands one unit later, or the state that they are if none has changed.
func (s *Store) waitAll(k kind, operands bag.Bag, state term) term {
	later := make(bag.Bag, len(operands))
	order := make([]term, len(operands))
	for i, entry := range operands {
		order[i] = s.Elapse(bag.State(entry))
		later[i] = bag.Entry(order[i], bag.Copies(entry))
	}
	if slices.Equal(later, operands) {
		return state
	}
	group := s.group(k, later)
	s.rememberOrder(k, group, s.splice(k, order))
	return group
}

// appendSummands appends the states that some code is a choice of. Prefixes never change, and
// are marked so, since the summand of a lone prefix may be the very state that is asked about.
func (s *Store) appendSummands(summands bag.Bag, node code.Node, frame eval.Frame) bag.Bag {
	s.descend()
	defer s.ascend()
	node = branch(node, frame)
	if choice, ok := node.(*code.Choice); ok {
		for _, operand := range choice.Operands {
			summands = s.appendSummands(summands, operand, frame)
		}
		return summands
	}
	if sum, ok := node.(*code.Binder); ok && !sum.Parallel {
		s.forEach(sum, frame, func() { summands = s.appendSummands(summands, sum.Body, frame) })
		return summands
	}
	summand := s.denote(node, frame)
	if _, ok := node.(*code.Prefix); ok {
		s.later[summand] = summand
	}
	return append(summands, bag.Entry(summand, 1))
}

// isDelay reports whether code starts with a delay that is not 0.
func isDelay(node code.Node, frame eval.Frame) bool {
	delay, ok := node.(*code.Delay)
	return ok && delay.Units.Duration(frame) > 0
}

// delay returns the state of a delay, joined with those directly after it whose values are
// sound. What follows is not worked out yet, since a delay guards recursion.
func (s *Store) delay(first *code.Delay, frame eval.Frame) term {
	units := first.Units.Duration(frame)
	next := first.Next
	if units == 0 {
		return s.denote(next, frame)
	}
	for {
		another, ok := next.(*code.Delay)
		var more int64
		if !ok || s.try(func() { more = another.Units.Duration(frame) }) != nil || more > math.MaxInt64-units {
			break
		}
		units += more
		next = another.Next
	}
	switch next := next.(type) {
	case *code.Nil:
		return s.makeDelay(units, nilTerm)
	case *code.Call:
		return s.makeDelay(units, s.guarded(func() term { return s.call(next, frame) }))
	}
	return s.makeDelay(units, s.makeClosure(kindClosure, next.Where(), frame))
}

// expire returns the state that the operand of a delay stands for.
func (s *Store) expire(operand term) term {
	if s.kind(operand) != kindClosure {
		return s.resolve(operand)
	}
	s.running = operand
	return s.denote(s.enter(operand))
}
