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
// Like the weak equations, these are only right on τ-components.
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
	movesOfP := len(g.views[attacker].Moves(k.P))
	movesOfQ := len(g.views[attacker.Other()].Moves(k.Q))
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

// answers offers the operands of M: staying put, the direct answers, and the silent steps.
func (g stuttering) answers(k Key, s *scan[bool]) {
	attacker := k.attacker()
	attack := g.views[attacker].Moves(k.P)[k.detail()]
	after := g.views[attacker].Representative(attack.Target)
	defender := g.views[attacker.Other()]
	moves := defender.Moves(k.Q)
	direct := lts.Labelled(moves, attack.Action)
	silent := Silent(moves)

	for i := s.from; i <= len(direct)+len(silent); i++ {
		y := alwaysTrue // a visible action cannot be answered by staying put
		switch {
		case i > len(direct):
			r := silent[i-len(direct)-1].Target
			y = g.variables.Number(newKey(kindStrayed, attacker, k.detail(), k.P, r))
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
