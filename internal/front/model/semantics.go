package model

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// Moves returns the transitions of a resolved term, and remembers them.
func (s *store) Moves(t term) []lts.Transition {
	f := s.about(t)
	if !f.expanded {
		var moves []lts.Transition
		s.derive(t, func(move lts.Transition, _ cause) { moves = append(moves, move) })
		f.moves, f.expanded = s.moves.Add(s.meter, lts.Normalize(moves)), true
	}
	return s.moves.At(f.moves)
}

// A cause is the premise of a rule: an operand's move. A τ made by the rule
// itself has a premise with a visible action.
type cause struct {
	operand term
	move    lts.Transition
}

// derive applies the rules of the operational semantics to t.
func (s *store) derive(t term, yield func(lts.Transition, cause)) {
	s.descend()
	defer s.ascend()
	switch k, number, rest := s.parts(t); k {
	case kindPrefix:
		yield(s.prefixMove(number, rest[0]), cause{})
	case kindChoice:
		for _, w := range rest {
			operand := term(mem.High(w))
			if k, weight, rest := s.parts(operand); k == kindPrefix {
				yield(s.prefixMove(weight, rest[0]), cause{})
				continue
			}
			for _, move := range s.Moves(operand) {
				yield(move, cause{operand, move})
			}
		}
	case kindRename:
		operand := term(rest[0])
		for _, move := range s.Moves(operand) {
			if image := s.renamings.apply(renaming(number), s.weights.Plain(move.Action)); image != network.None {
				yield(lts.Transition{Action: s.weights.With(image, move.Action), Target: s.rename(renaming(number), move.Target)}, cause{operand, move})
			}
		}
	case kindParallel:
		parts, moves := bag.Bag(rest), make([][]lts.Transition, len(rest))
		for i, w := range parts {
			moves[i] = s.Moves(term(mem.High(w)))
		}
		var next bag.Bag
		parts.Interleave(s.meter, moves, s.weights, func(a lts.Action, turns []bag.Turn) {
			next = parts.After(turns, next)
			yield(lts.Transition{Action: a, Target: s.group(kindParallel, next)}, cause{term(mem.High(parts[turns[0].Entry])), turns[0].Transition})
		})
	}
}

func (s *store) prefixMove(weight int32, word uint64) lts.Transition {
	return lts.Transition{Action: s.weights.With(lts.Action(mem.High(word)), lts.Action(weight)), Target: s.resolve(term(mem.Low(word)))}
}

// via names the channel behind a silent move of t, or returns "".
func (s *store) via(t term, want lts.Transition) string {
	if s.weights.Plain(want.Action) != lts.Tau {
		return ""
	}
	for t != nilTerm {
		var found cause
		s.derive(t, func(move lts.Transition, c cause) {
			if move == want {
				found = c
			}
		})
		if a := s.weights.Plain(found.move.Action); a != lts.Tau {
			return s.alphabet.Label(a &^ 1)
		}
		t, want = found.operand, found.move
	}
	return ""
}

// Count returns how many times a resolved term has a proposition.
func (s *store) Count(t term, proposition lts.Action) int64 {
	k, number, rest := s.parts(t)
	if k == kindProposition && lts.Action(number) == proposition {
		return 1
	}
	if k != kindChoice && k != kindParallel && k != kindRename {
		return 0
	}
	total, ok := s.counts[mem.Pack(t, proposition)]
	if ok {
		return total
	}
	s.descend()
	defer s.ascend()
	if k == kindRename {
		if s.renamings.apply(renaming(number), proposition) == proposition {
			total = s.Count(term(rest[0]), proposition)
		}
		for _, w := range s.renamings.pairs(renaming(number)) {
			if lts.Action(mem.Low(w)) == proposition {
				total = bag.Tally(total, s.Count(term(rest[0]), lts.Action(mem.High(w))), 1)
			}
		}
	} else {
		for _, w := range rest {
			total = bag.Tally(total, s.Count(term(mem.High(w)), proposition), mem.Low(w))
		}
	}
	s.counts[mem.Pack(t, proposition)] = total
	return total
}
