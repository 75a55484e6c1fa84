package equations

import (
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/lts"
)

// rooted is the game of observational congruence. It is weak bisimilarity after
// the first move, but a first τ must be answered by at least one τ:
//
//	C(p,q)     = OR over p -a-> p' of N(a,p',q), with N+ for τ, and the same swapped
//	N+(τ,p',q) = AND over q -τ-> r of N(τ,p',r)
//
// The first moves are those of the roots themselves, not of their τ-components.
type rooted struct{ *matching }

func (g rooted) question(Side) fixpoint.Var {
	return g.variables.Number(newKey(kindFirstMove, Left, 0, g.sides.Roots[Left], g.sides.Roots[Right]))
}

func (g rooted) conjunction(k Key) bool { return k.kind() == kindFirstTau || g.matching.conjunction(k) }

func (g rooted) operands(x fixpoint.Var, k Key, s *scan[bool]) {
	switch k.kind() {
	case kindFirstMove:
		g.firstAttacks(s)
	case kindFirstTau:
		g.firstTauAnswers(k, s)
	default:
		g.matching.operands(x, k, s)
	}
}

func (g rooted) name(k Key, p, q string) string {
	switch k.kind() {
	case kindFirstMove:
		return fmt.Sprintf("C(%s,%s)", p, q)
	case kindFirstTau:
		return fmt.Sprintf("N+(tau,%s,%s)", p, q)
	}
	return g.matching.name(k, p, q)
}

func (g rooted) firstMoves(side Side) []lts.Transition {
	return g.sides.Spaces[side].Moves(g.sides.Roots[side])
}

// firstAttacks offers the operands of C.
func (g rooted) firstAttacks(s *scan[bool]) {
	position := 0
	for _, attacker := range []Side{Left, Right} {
		defender := attacker.Other()
		q := g.views[defender].Representative(g.sides.Roots[defender])
		for _, t := range g.firstMoves(attacker) {
			if s.offer(position, g.firstAttack(attacker, t, q)) {
				return
			}
			position++
		}
	}
}

func (g rooted) firstAttack(attacker Side, t lts.Transition, q lts.State) fixpoint.Var {
	defender := attacker.Other()
	p := g.views[attacker].Representative(t.Target)
	if t.Action != lts.Tau {
		return g.unmatched(attacker, t.Action, p, q, g.views[defender].Moves(q))
	}
	if len(Silent(g.firstMoves(defender))) == 0 {
		return alwaysTrue
	}
	return g.variables.Number(newKey(kindFirstTau, attacker, 0, p, q))
}

// firstTauAnswers offers the operands of N+.
func (g rooted) firstTauAnswers(k Key, s *scan[bool]) {
	answers := Silent(g.firstMoves(k.attacker().Other()))
	for i := s.from; i < len(answers); i++ {
		if s.offer(i, g.answered(k.attacker(), k.P, answers[i].Target)) {
			return
		}
	}
}
