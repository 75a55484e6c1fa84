package equations

import (
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/lts"
)

// matching is the game of the bisimulations and simulations, on pairs of states:
//
//	D(p,q)    = OR over p -a-> p' of N(a,p',q)
//	N(a,p',q) = AND over q -a-> r of D(p',r)                                      (strong)
//	N(τ,p',q) = D(p',q) and AND over q -τ-> r of N(τ,p',r)                        (weak)
//	N(a,p',q) = AND over q -a-> r of N(τ,p',r) and AND over q -τ-> r of N(a,p',r)
//
// Unless the game is one-sided, D also has the same operands with the sides swapped.
// N follows the defender's weak move one transition at a time, so no weak move is
// ever spelled out. If the relation sees divergence, D(p,q) is also true where only
// one of p and q can go on silently for ever.
//
// The weak equations are only right on τ-components. On a τ-cycle N would wait
// for itself and stay false, which reads as "matched".
type matching struct {
	variables *Variables
	sides     *Sides
	views     [2]*View

	weak       bool
	divergence bool
	oneSided   bool
	shared     bool
}

func newMatching(c *Comparison) *matching {
	return &matching{
		variables:  &c.boolean.Variables,
		sides:      c.Sides,
		views:      c.views,
		weak:       c.Relation.Weak,
		divergence: c.Relation.Divergence,
		oneSided:   c.Relation.OneSided,
		shared:     c.Sides.Shared(),
	}
}

func (g *matching) question(attacker Side) fixpoint.Var {
	defender := attacker.Other()
	p := g.views[attacker].Representative(g.sides.Roots[attacker])
	q := g.views[defender].Representative(g.sides.Roots[defender])
	return g.differ(attacker, p, q)
}

func (g *matching) conjunction(k Key) bool { return k.kind() == kindUnmatched }

func (g *matching) operands(_ fixpoint.Var, k Key, s *scan[bool]) {
	if k.kind() == kindDiffer {
		g.attacks(k, s)
	} else {
		g.answers(k, s)
	}
}

func (g *matching) name(k Key, p, q string) string {
	if k.kind() == kindDiffer {
		return fmt.Sprintf("D(%s,%s)", p, q)
	}
	return fmt.Sprintf("N(%s,%s,%s)", g.sides.Alphabet().Label(lts.Action(k.detail())), p, q)
}

// differ returns D(p,q), where p is a state of the attacker's side. A two-sided
// game is symmetric, so it has one variable for both orders.
func (g *matching) differ(attacker Side, p, q lts.State) fixpoint.Var {
	if g.shared && p == q {
		return alwaysFalse
	}
	if attacker == Right && !g.oneSided {
		attacker = Left
		p, q = q, p
	}
	if g.sides.Minimal && [2]lts.State{p, q} != g.sides.Roots {
		return alwaysTrue // only the roots' own equation is left to solve
	}
	return g.variables.Number(newKey(kindDiffer, attacker, 0, p, q))
}

// attacks offers the operands of D: the moves of P, and then those of Q. Divergence has
// the position after those, but needs no search and so is offered first.
func (g *matching) attacks(k Key, s *scan[bool]) {
	attacker := k.attacker()
	movesOfP := g.views[attacker].Moves(k.P)
	movesOfQ := g.views[attacker.Other()].Moves(k.Q)
	if g.divergence && g.onlyOneDiverges(k) && s.offer(len(movesOfP)+len(movesOfQ), alwaysTrue) {
		return
	}
	for i, t := range movesOfP {
		if s.offer(i, g.attack(attacker, t, k.Q, movesOfQ)) {
			return
		}
	}
	if g.oneSided {
		return
	}
	for i, t := range movesOfQ {
		if s.offer(len(movesOfP)+i, g.attack(Right, t, k.P, movesOfP)) {
			return
		}
	}
}

func (g *matching) onlyOneDiverges(k Key) bool {
	return g.views[k.attacker()].Diverges(k.P) != g.views[k.attacker().Other()].Diverges(k.Q)
}

// attack returns the operand that says that a move has no answer from q, given q's moves.
func (g *matching) attack(attacker Side, t lts.Transition, q lts.State, moves []lts.Transition) fixpoint.Var {
	if g.weak && t.Action != lts.Tau {
		t.Target = g.views[attacker].Representative(t.Target)
	}
	return g.unmatched(attacker, t.Action, t.Target, q, moves)
}

// unmatched returns N(a,p,q), given the moves of q. Where that equation has at
// most one operand it returns the operand, which saves most of the variables.
func (g *matching) unmatched(attacker Side, a lts.Action, p, q lts.State, moves []lts.Transition) fixpoint.Var {
	canWait := g.weak && len(moves) > 0 && moves[0].Action == lts.Tau
	if !canWait {
		if g.weak && a == lts.Tau {
			return g.differ(attacker, p, q)
		}
		switch answers := lts.Labelled(moves, a); len(answers) {
		case 0:
			return alwaysTrue
		case 1:
			return g.answered(attacker, p, answers[0].Target)
		}
	}
	return g.variables.Number(newKey(kindUnmatched, attacker, int32(a), p, q))
}

// answered returns what is left to ask once the defender has done the action and reached r.
func (g *matching) answered(attacker Side, p, r lts.State) fixpoint.Var {
	if !g.weak {
		return g.differ(attacker, p, r)
	}
	defender := g.views[attacker.Other()]
	r = defender.Representative(r)
	return g.unmatched(attacker, lts.Tau, p, r, defender.Moves(r))
}

// answers offers the operands of N: the ways to answer at once, and then the silent
// steps that put the answer off.
func (g *matching) answers(k Key, s *scan[bool]) {
	attacker := k.attacker()
	a := lts.Action(k.detail())
	defender := g.views[attacker.Other()]
	moves := defender.Moves(k.Q)

	atOnce := 1
	if g.weak && a == lts.Tau {
		if s.from == 0 && s.offer(0, g.differ(attacker, k.P, k.Q)) {
			return
		}
	} else {
		direct := lts.Labelled(moves, a)
		atOnce = len(direct)
		for i := s.from; i < atOnce; i++ {
			if s.offer(i, g.answered(attacker, k.P, direct[i].Target)) {
				return
			}
		}
	}
	if !g.weak {
		return
	}
	for i := max(s.from-atOnce, 0); i < len(moves) && moves[i].Action == lts.Tau; i++ {
		r := moves[i].Target
		if s.offer(atOnce+i, g.unmatched(attacker, a, k.P, r, defender.Moves(r))) {
			return
		}
	}
}
