package equations

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// saturated is the encoding of the paper's experiments. It has one variable for
// each pair and spells out every weak move, so its size is quadratic.
//
//	D(p,q) = OR over p =a=> p' of AND over q =a=> q' of D(p',q'), or the same swapped
type saturated struct {
	*matching

	// A state is in the closure being built if its stamp is the current one.
	stamps [2]mem.Paged[int64]
	stamp  int64

	moves [2][]lts.Transition
	terms []fixpoint.Term[bool]
}

// CompareAsPublished is [Compare] with the paper's encoding of weak and strong
// bisimilarity. The paper has none for the other relations, which keep theirs.
func CompareAsPublished(sides *Sides, r *relation.Relation) *Comparison {
	if r.Game != relation.Matching || r.OneSided || r.Divergence {
		return Compare(sides, r)
	}
	c := newComparison(sides, r, false)
	g := newMatching(c)
	g.shared = false // the paper gives every pair its variable
	c.game = g
	c.system = &saturated{matching: g}
	g.question(Left) // Root
	return c
}

// Domain implements [fixpoint.System].
func (s *saturated) Domain() fixpoint.Domain[bool] { return fixpoint.Booleans{} }

// Equation implements [fixpoint.System].
func (s *saturated) Equation(x fixpoint.Var) (fixpoint.Term[bool], error) {
	k := s.variables.Key(x)
	moves := [2][]lts.Transition{s.weakMoves(Left, k.P), s.weakMoves(Right, k.Q)}
	// An attack without an answer makes the equation constant, and then it has no arguments.
	if !answerable(moves[Left], moves[Right]) || !answerable(moves[Right], moves[Left]) {
		return fixpoint.Constant(true), nil
	}
	// A term stores its leading variables compactly, so those go before the conjunctions.
	variables := s.terms[:0]
	var conjunctions []fixpoint.Term[bool]
	for _, attacker := range []Side{Left, Right} {
		var answers []lts.Transition
		for _, attack := range moves[attacker] {
			if len(answers) == 0 || answers[0].Action != attack.Action {
				answers = lts.Labelled(moves[attacker.Other()], attack.Action)
			}
			s.sides.Meter().Tick(len(answers))
			start := len(variables)
			for _, answer := range answers {
				y := s.differ(attacker, attack.Target, answer.Target)
				variables = append(variables, fixpoint.Variable[bool](y))
			}
			if len(answers) > 1 {
				conjunctions = append(conjunctions, fixpoint.Meet(variables[start:]...))
				variables = variables[:start]
			}
		}
	}
	s.terms = append(variables, conjunctions...)
	return fixpoint.Join(s.terms...), nil
}

// answerable reports whether the action of every attack is that of some answer.
func answerable(attacks, answers []lts.Transition) bool {
	byAction := func(t lts.Transition, a lts.Action) int { return int(t.Action - a) }
	for _, attack := range attacks {
		if _, found := slices.BinarySearchFunc(answers, attack.Action, byAction); !found {
			return false
		}
	}
	return true
}

// weakMoves returns the moves of p, sorted by action.
func (s *saturated) weakMoves(side Side, p lts.State) []lts.Transition {
	view := s.views[side]
	if !s.weak {
		return view.Moves(p)
	}
	moves := s.appendClosure(s.moves[side][:0], side, []lts.Transition{{Action: lts.Tau, Target: p}})
	var visible []lts.Transition
	for _, t := range moves {
		outgoing := view.Moves(t.Target)
		visible = append(visible, outgoing[len(Silent(outgoing)):]...)
	}
	visible = lts.Normalize(visible)
	for len(visible) > 0 {
		sameAction := lts.Labelled(visible, visible[0].Action)
		moves = s.appendClosure(moves, side, sameAction)
		visible = visible[len(sameAction):]
	}
	s.moves[side] = moves
	return moves
}

// appendClosure appends a move with the action of the seeds to each state that
// their targets reach silently.
func (s *saturated) appendClosure(moves []lts.Transition, side Side, seeds []lts.Transition) []lts.Transition {
	m := s.sides.Meter()
	s.stamp++
	add := func(steps []lts.Transition) {
		for _, t := range steps {
			if stamp := s.stamps[side].Reach(m, int32(t.Target)); *stamp != s.stamp {
				*stamp = s.stamp
				moves = append(moves, lts.Transition{Action: seeds[0].Action, Target: t.Target})
			}
		}
	}
	first := len(moves)
	add(seeds)
	for i := first; i < len(moves); i++ {
		m.Tick(1)
		add(Silent(s.views[side].Moves(moves[i].Target)))
	}
	return moves
}
