package encode

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/lts"
)

// The bisimulations and simulations, as games on pairs of states:
//
//	D(p,q)    = OR over p -a-> p' of N(a,p',q), and for a bisimulation the same with the sides swapped
//	N(a,p',q) = AND over q -a-> r of D(p',r)                                   (strong)
//	N(τ,p',q) = D(p',q) and AND over q -τ-> r of N(τ,p',r)                     (weak)
//	N(a,p',q) = AND over q -a-> r of N(τ,p',r) and AND over q -τ-> r of N(a,p',r)
//
// The weak equations are only right on τ-components. On a τ-cycle N would wait
// for itself and stay false, which reads as "matched".

// differ returns D(p,q), where p is a state of the given side.
func (e *Equations) differ(side int32, p, q lts.State) fixpoint.Var {
	if e.same && p == q {
		return alwaysFalse
	}
	if side == 1 && !e.oneSided {
		side, p, q = 0, q, p
	}
	if e.minimal && [2]lts.State{p, q} != e.sides.roots {
		return alwaysTrue // only the roots' own equation is left to solve
	}
	return e.number(key{tag(kindDiffer, side, 0), p, q})
}

func (e *Equations) attacks(k key, s *scan) {
	side := k.side()
	mine, theirs := successors(e.views[side], k.p), successors(e.views[1-side], k.q)
	for i, t := range mine {
		if s.offer(i, e.attack(side, k.p, i, t, k.q, theirs)) {
			return
		}
	}
	if e.oneSided {
		return
	}
	for i, t := range theirs {
		if s.offer(len(mine)+i, e.attack(1, k.q, i, t, k.p, mine)) {
			return
		}
	}
}

// attack returns the variable that says that t, the i-th move of p, has no answer from q.
func (e *Equations) attack(side int32, p lts.State, i int, t lts.Transition, q lts.State, theirs []lts.Transition) fixpoint.Var {
	if e.branching {
		return e.number(key{tag(kindUnshadowed, side, int32(i)), p, q})
	}
	if e.weak && t.Action != lts.Tau {
		t.Target = representative(e.views[side], t.Target)
	}
	return e.unmatched(side, t.Action, t.Target, q, theirs)
}

// unmatched returns N(a,p,q), given the moves of q. Where that equation has at
// most one operand it returns the operand, which saves most of the variables.
func (e *Equations) unmatched(side int32, a lts.Action, p, q lts.State, theirs []lts.Transition) fixpoint.Var {
	if stable := len(theirs) == 0 || theirs[0].Action != lts.Tau; stable || !e.weak {
		if a == lts.Tau && e.weak {
			return e.differ(side, p, q)
		}
		switch answers := lts.Labelled(theirs, a); len(answers) {
		case 0:
			return alwaysTrue
		case 1:
			return e.answered(side, p, answers[0].Target)
		}
	}
	return e.number(key{tag(kindUnmatched, side, int32(a)), p, q})
}

// answered returns what is left to ask once the defender has done the action and reached r.
func (e *Equations) answered(side int32, p, r lts.State) fixpoint.Var {
	if !e.weak {
		return e.differ(side, p, r)
	}
	defender := e.views[1-side]
	r = representative(defender, r)
	return e.unmatched(side, lts.Tau, p, r, successors(defender, r))
}

func (e *Equations) answers(k key, s *scan) {
	side, a, defender := k.side(), lts.Action(k.detail()), e.views[1-k.side()]
	theirs, n := successors(defender, k.q), 1
	if a == lts.Tau && e.weak {
		if s.from == 0 && s.offer(0, e.differ(side, k.p, k.q)) {
			return
		}
	} else {
		direct := lts.Labelled(theirs, a)
		n = len(direct)
		for i := s.from; i < n; i++ {
			if s.offer(i, e.answered(side, k.p, direct[i].Target)) {
				return
			}
		}
	}
	for i := max(s.from-n, 0); e.weak && i < len(theirs) && theirs[i].Action == lts.Tau; i++ {
		r := theirs[i].Target
		if s.offer(n+i, e.unmatched(side, a, k.p, r, successors(defender, r))) {
			return
		}
	}
}

// Observational congruence is weak bisimilarity after the first move, but a
// first τ must be answered by at least one τ. The first moves are those of the
// roots themselves, not of their τ-components.

func (e *Equations) rootMoves(side int32) []lts.Transition {
	return e.sides.spaces[side].Moves(e.sides.roots[side])
}

func (e *Equations) firstMoves(s *scan) {
	position := 0
	for side := range int32(2) {
		q := representative(e.views[1-side], e.sides.roots[1-side])
		for _, t := range e.rootMoves(side) {
			p, y := representative(e.views[side], t.Target), alwaysTrue
			if t.Action != lts.Tau {
				y = e.unmatched(side, t.Action, p, q, successors(e.views[1-side], q))
			} else if len(silent(e.rootMoves(1-side))) > 0 {
				y = e.number(key{tag(kindFirstTau, side, 0), p, q})
			}
			if s.offer(position, y) {
				return
			}
			position++
		}
	}
}

func (e *Equations) firstTauAnswers(k key, s *scan) {
	first := silent(e.rootMoves(1 - k.side()))
	for i := s.from; i < len(first) && !s.offer(i, e.answered(k.side(), k.p, first[i].Target)); i++ {
	}
}

// Branching bisimilarity. The defender may only pass through states that are
// still related to the attacker's. With p -a-> p' the i-th move of p:
//
//	M(p,i,q) = [D(p',q) if a = τ] and AND over q -a-> r of D(p',r) and AND over q -τ-> r of (D(p,r) or M(p,i,r))
func (e *Equations) shadows(k key, s *scan) {
	side, defender := k.side(), e.views[1-k.side()]
	t := successors(e.views[side], k.p)[k.detail()]
	after := representative(e.views[side], t.Target)
	theirs := successors(defender, k.q)
	direct, waits := lts.Labelled(theirs, t.Action), silent(theirs)
	for i := s.from; i <= len(direct)+len(waits); i++ {
		y := alwaysTrue
		switch {
		case i > len(direct):
			y = e.number(key{tag(kindStrayed, side, k.detail()), k.p, waits[i-len(direct)-1].Target})
		case i > 0:
			y = e.differ(side, after, representative(defender, direct[i-1].Target))
		case t.Action == lts.Tau:
			y = e.differ(side, after, k.q)
		}
		if s.offer(i, y) {
			return
		}
	}
}
