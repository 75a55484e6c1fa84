package equations

import (
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/lts"
)

// stuttering is the game of branching bisimilarity (van Glabbeek and Weijland,
// 1996). The defender may only pass through states that are still related to the
// attacker's. With p -a-> p' the i-th move of p:
//
//	D(p,q)   = OR over i of M(p,i,q), and unless one-sided the same with the sides swapped
//	M(p,i,q) = [D(p',q) if a = τ] and AND over q -a-> r of D(p',r) and AND over q -τ-> r of S(p,i,r)
//	S(p,i,r) = D(p,r) or M(p,i,r)
//
// Like the weak equations, these are only right on τ-components. If the relation sees
// divergence, a component that was a τ-cycle has one more move, the last: a loop with a
// visible action of its own, which only such a component can answer.
type stuttering struct{ *matching }

func (g stuttering) conjunction(k Key) bool { return k.kind() == kindUnanswered }

func (g stuttering) operands(_ fixpoint.Var, k Key, s *scan[bool]) {
	switch k.kind() {
	case kindDiffer:
		g.attacks(k, s)
	case kindUnanswered:
		g.answers(k, s)
	case kindStrayed:
		if !s.offer(0, g.differ(k.attacker(), k.P, k.Q)) {
			s.offer(1, g.unanswered(k.attacker(), k.P, int(k.detail()), k.Q))
		}
	}
}

func (g stuttering) name(k Key, p, q string) string {
	switch k.kind() {
	case kindUnanswered:
		return fmt.Sprintf("M(%s,%d,%s)", p, k.detail(), q)
	case kindStrayed:
		return fmt.Sprintf("S(%s,%d,%s)", p, k.detail(), q)
	}
	return g.matching.name(k, p, q)
}

// unanswered returns M(p,i,q).
func (g stuttering) unanswered(attacker Side, p lts.State, i int, q lts.State) fixpoint.Var {
	return g.variables.Number(newKey(kindUnanswered, attacker, int32(i), p, q))
}

// attacks offers the operands of D: the moves of P, and then those of Q.
func (g stuttering) attacks(k Key, s *scan[bool]) {
	attacker := k.attacker()
	movesOfP := g.countMoves(attacker, k.P)
	movesOfQ := g.countMoves(attacker.Other(), k.Q)
	for i := range movesOfP {
		if s.offer(i, g.unanswered(attacker, k.P, i, k.Q)) {
			return
		}
	}
	if g.oneSided {
		return
	}
	for i := range movesOfQ {
		if s.offer(movesOfP+i, g.unanswered(Right, k.Q, i, k.P)) {
			return
		}
	}
}

func (g stuttering) countMoves(side Side, p lts.State) int {
	count := len(g.views[side].Moves(p))
	if g.divergence && g.views[side].Cyclic(p) {
		count++
	}
	return count
}

// loopAnswers offers the operands of M for the loop of a τ-cycle: the defender's own
// loop, and the silent steps.
func (g stuttering) loopAnswers(k Key, s *scan[bool]) {
	attacker := k.attacker()
	defender := g.views[attacker.Other()]
	if s.from == 0 && defender.Cyclic(k.Q) && s.offer(0, g.differ(attacker, k.P, k.Q)) {
		return
	}
	silent := Silent(defender.Moves(k.Q))
	for i := max(s.from, 1); i <= len(silent); i++ {
		if s.offer(i, g.strayed(k, silent[i-1].Target)) {
			return
		}
	}
}

// strayed returns S(p,i,r), given the key of M(p,i,q).
func (g stuttering) strayed(k Key, r lts.State) fixpoint.Var {
	return g.variables.Number(newKey(kindStrayed, k.attacker(), k.detail(), k.P, r))
}

// answers offers the operands of M: staying put, the direct answers, and the silent steps.
func (g stuttering) answers(k Key, s *scan[bool]) {
	attacker := k.attacker()
	attacks := g.views[attacker].Moves(k.P)
	if int(k.detail()) == len(attacks) {
		g.loopAnswers(k, s)
		return
	}
	attack := attacks[k.detail()]
	after := g.views[attacker].Representative(attack.Target)
	defender := g.views[attacker.Other()]
	moves := defender.Moves(k.Q)
	direct := lts.Labelled(moves, attack.Action)
	silent := Silent(moves)

	for i := s.from; i <= len(direct)+len(silent); i++ {
		y := alwaysTrue // a visible action cannot be answered by staying put
		switch {
		case i > len(direct):
			y = g.strayed(k, silent[i-len(direct)-1].Target)
		case i > 0:
			y = g.differ(attacker, after, defender.Representative(direct[i-1].Target))
		case attack.Action == lts.Tau:
			y = g.differ(attacker, after, k.Q)
		}
		if s.offer(i, y) {
			return
		}
	}
}
