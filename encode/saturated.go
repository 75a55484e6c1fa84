package encode

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// saturated is the encoding of the paper's experiments: one variable for each
// pair, and every weak move spelled out, so its size is quadratic.
//
//	D(p,q) = OR over p =a=> p' of AND over q =a=> q' of D(p',q'), or the same with the sides swapped
type saturated struct {
	e     *Equations
	seen  [2]mem.Paged[int64]
	stamp int64
	moves [2][]lts.Transition
	terms []fixpoint.Term[bool]
}

// Saturated is [Sides.Equations] with the paper's encoding of weak and strong
// bisimilarity. The paper has none for the other relations, which keep theirs.
func (s *Sides) Saturated(relation Relation) (*Equations, error) {
	if relation != WeakBisim && relation != StrongBisim {
		return s.Equations(relation)
	}
	if err := s.comparable(); err != nil {
		return nil, err
	}
	e := &Equations{sides: s, relation: relation, weak: relation.Weak(), views: [2]*lts.View{s.spaces[0].view(false), s.spaces[1].view(false)}}
	e.meter, e.saturated = s.meter, &saturated{e: e}
	return e, limit.Try(func() { e.differ(0, s.roots[0], s.roots[1]) })
}

func (s *saturated) Domain() fixpoint.Domain[bool] { return fixpoint.Booleans{} }

// close appends (a, t) for each t that the targets of seeds reach silently.
func (s *saturated) close(side int32, a lts.Action, seeds, moves []lts.Transition) []lts.Transition {
	s.stamp++
	next := len(moves)
	add := func(ts []lts.Transition) {
		for _, t := range ts {
			if seen := s.seen[side].Reach(s.e.meter, int32(t.Target)); *seen != s.stamp {
				*seen, moves = s.stamp, append(moves, lts.Transition{Action: a, Target: t.Target})
			}
		}
	}
	for add(seeds); next < len(moves); next++ {
		s.e.meter.Tick(1)
		add(silent(successors(s.e.views[side], moves[next].Target)))
	}
	return moves
}

// weakMoves returns the moves of p, sorted by action.
func (s *saturated) weakMoves(side int32, p lts.State) []lts.Transition {
	if !s.e.weak {
		return successors(s.e.views[side], p)
	}
	moves := s.close(side, lts.Tau, []lts.Transition{{Target: p}}, s.moves[side][:0])
	var visible []lts.Transition
	for _, t := range moves {
		ts := successors(s.e.views[side], t.Target)
		visible = append(visible, ts[len(silent(ts)):]...)
	}
	for visible = lts.Normalize(visible); len(visible) > 0; {
		group := lts.Labelled(visible, visible[0].Action)
		moves, visible = s.close(side, group[0].Action, group, moves), visible[len(group):]
	}
	s.moves[side] = moves
	return moves
}

func (s *saturated) Equation(x fixpoint.Var) (_ fixpoint.Term[bool], err error) {
	defer limit.Catch(&err)
	k := s.e.key(x)
	moves := [2][]lts.Transition{s.weakMoves(0, k.p), s.weakMoves(1, k.q)}
	var single, several []fixpoint.Term[bool] = s.terms[:0], nil
	for side := range int32(2) {
		// An attack without an answer makes the equation constant, and then it has no arguments.
		if slices.ContainsFunc(moves[side], func(t lts.Transition) bool { return !hasAction(moves[1-side], t.Action) }) {
			return fixpoint.Constant(true), nil
		}
	}
	for side := range int32(2) {
		var answers []lts.Transition
		for _, attack := range moves[side] {
			if len(answers) == 0 || answers[0].Action != attack.Action {
				answers = lts.Labelled(moves[1-side], attack.Action)
			}
			s.e.meter.Tick(len(answers))
			start := len(single)
			for _, answer := range answers {
				single = append(single, fixpoint.Variable[bool](s.e.differ(side, attack.Target, answer.Target)))
			}
			if len(answers) > 1 {
				single, several = single[:start], append(several, fixpoint.Meet(single[start:]...))
			}
		}
	}
	s.terms = append(single, several...)
	return fixpoint.Join(s.terms...), nil
}

func hasAction(ts []lts.Transition, a lts.Action) bool {
	_, found := slices.BinarySearchFunc(ts, a, func(t lts.Transition, a lts.Action) int { return int(t.Action - a) })
	return found
}
