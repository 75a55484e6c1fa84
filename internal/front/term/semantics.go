package term

// This file has the rules of the operational semantics:
//
//	a.P does a and becomes P.
//	P + Q does what P does, or what Q does. A step of divergence leaves it as it is.
//	P | Q lets one side move, or does τ as the two do complementary actions.
//	P under a renaming does the images of P's actions, where they have one.

import (
	"iter"
	"slices"

	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// Moves returns the transitions of a state, and remembers them. It makes the
// store a [network.Part].
func (s *Store) Moves(state lts.State) []lts.Transition {
	f := s.about(state)
	if !f.moves.Stored() {
		var moves []lts.Transition
		s.derive(state, func(move lts.Transition, _ premise) { moves = append(moves, move) })
		f.moves = s.moves.Add(s.meter, lts.Normalize(moves))
	}
	return s.moves.At(f.moves)
}

// A premise is the move of an operand from which a rule derives a move. A τ made
// by the rule itself has a premise with a visible action. A prefix has the zero premise.
type premise struct {
	operand term
	move    lts.Transition
}

// derive yields each move of a state with its premise.
func (s *Store) derive(state term, yield func(lts.Transition, premise)) {
	s.descend()
	defer s.ascend()
	n := s.node(state)
	switch n.kind {
	case kindPrefix:
		yield(s.prefixMove(n), premise{})
	case kindChoice:
		s.deriveChoice(state, n.operands(), yield)
	case kindParallel:
		s.deriveParallel(n.operands(), identity, yield)
	case kindRename:
		s.deriveRenamed(n.renaming(), n.operand(), yield)
	case kindInstance, kindClosure:
		s.deriveCode(state, yield)
	case kindSequence:
		s.deriveSequence(n.operand(), n.sequel(), yield)
	case kindJoint:
		s.deriveJoint(n.operands(), yield)
	case kindMistake:
		yield(s.mistakeMove(state), premise{})
	}
}

func (s *Store) prefixMove(prefix node) lts.Transition {
	move := lts.Transition{Action: s.weights.With(prefix.action(), lts.Action(prefix.weight()))}
	if len(s.definitions) == 0 {
		move.Target = s.resolve(prefix.operand())
	} else {
		move.Target = s.guarded(func() term { return s.resolve(prefix.operand()) })
	}
	return move
}

func (s *Store) deriveChoice(state term, operands bag.Bag, yield func(lts.Transition, premise)) {
	take := func(move lts.Transition, from premise) {
		if move.Action == s.divergence {
			move.Target = state
		}
		yield(move, from)
	}
	for _, entry := range operands {
		operand := bag.State(entry)
		// Most summands are prefixes, whose one move is not worth remembering.
		if n := s.node(operand); n.kind == kindPrefix {
			take(s.prefixMove(n), premise{})
			continue
		}
		for _, move := range s.Moves(operand) {
			take(move, premise{operand: operand, move: move})
		}
	}
}

// deriveParallel leaves out the moves that a renaming blocks.
func (s *Store) deriveParallel(operands bag.Bag, above renaming, yield func(lts.Transition, premise)) {
	moves := make([][]lts.Transition, len(operands))
	for i, entry := range operands {
		moves[i] = s.Moves(bag.State(entry))
	}
	var next bag.Bag
	take := func(a lts.Action, turns []bag.Turn) {
		if above != identity && s.renamings.apply(above, a) == network.None {
			return
		}
		next = operands.After(turns, next)
		move := lts.Transition{Action: a, Target: s.successor(next)}
		first := turns[0]
		s.noteAbstraction(move, first.Transition)
		yield(move, premise{operand: bag.State(operands[first.Entry]), move: first.Transition})
	}
	operands.Interleave(s.meter, moves, s.weights, take)
	if len(s.abstractions) > 0 {
		s.passValues(operands, moves, take)
	}
}

// successor returns the parallel composition that a move leads to. A part whose conditions have
// left it no move is 0, and is dropped, or a process that spawns such parts would be infinite.
func (s *Store) successor(operands bag.Bag) term {
	if len(s.definitions) > 0 {
		operands = slices.DeleteFunc(operands, func(entry uint64) bool { return s.hasEnded(bag.State(entry)) })
	}
	return s.group(kindParallel, operands)
}

func (s *Store) deriveRenamed(f renaming, operand term, yield func(lts.Transition, premise)) {
	var take func(lts.Transition)
	take = func(inner lts.Transition) {
		image := s.renamings.apply(f, s.weights.Plain(inner.Action))
		switch {
		case image == network.None:
		case image == lts.Tau && s.awaits(inner.Action):
			s.Offer(inner, take)
		default:
			move := lts.Transition{Action: s.weights.With(image, inner.Action), Target: s.rename(f, inner.Target)}
			s.noteAbstraction(move, inner)
			yield(move, premise{operand: operand, move: inner})
		}
	}
	// In the programs that pseuCo compiles, nearly all moves of the parts are blocked, and their
	// targets need not be made. Elsewhere they are, since the order of making decides the runs shown.
	if n := s.node(operand); n.kind == kindParallel && s.IsPseuCo() {
		s.deriveParallel(n.operands(), f, func(inner lts.Transition, _ premise) { take(inner) })
		return
	}
	for _, inner := range s.Moves(operand) {
		take(inner)
	}
}

// Via names the channel behind each derivation of a silent move of a state, or gives "". It follows
// the premises inwards until one is visible.
func (s *Store) Via(state lts.State, move lts.Transition) iter.Seq[string] {
	return func(yield func(string) bool) {
		if s.weights.Plain(move.Action) != lts.Tau {
			yield("")
			return
		}
		// Operands may be shared, so a premise is followed only the first time that it is met.
		met := map[premise]bool{}
		for stack := []premise{{operand: state, move: move}}; len(stack) > 0; {
			p := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if met[p] {
				continue
			}
			met[p] = true
			channel := ""
			if a := s.weights.Plain(p.move.Action); a != lts.Tau {
				channel = s.alphabet.Label(a &^ outputBit)
			} else if inner := s.premisesOf(p.operand, p.move); len(inner) > 0 {
				stack = append(stack, inner...)
				continue
			}
			if !yield(channel) {
				return
			}
		}
	}
}

// premisesOf returns the premise of each derivation of a move.
func (s *Store) premisesOf(state term, wanted lts.Transition) []premise {
	var found []premise
	s.derive(state, func(move lts.Transition, p premise) {
		if move == wanted {
			found = append(found, p)
		}
	})
	return found
}
