package equations

import (
	"iter"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// This file is what evidence may read of a solved [Comparison].

// HasReasons reports whether the comparison has recorded why its variables became
// true. Only LocalK's own evaluation records that.
func (c *Comparison) HasReasons() bool { return c.boolean.reasons.Len() > 0 }

// Winner returns the side whose attack made the root true.
func (c *Comparison) Winner() Side { return Side(*c.boolean.reasons.At(int32(Root))) }

// Owner returns the side of the first state of a variable D(p,q).
func (c *Comparison) Owner(d fixpoint.Var) Side { return c.boolean.Key(d).attacker() }

// An Attack is the move that made a variable D(p,q) of the matching game true.
type Attack struct {
	Attacker Side
	Action   lts.Action

	// Diverges says that there is no move: the attacker can go on silently for ever, and the defender cannot.
	Diverges bool

	// Answers yields the true D of the pair that each answer leads to.
	Answers iter.Seq[fixpoint.Var]
}

// answerWork is the work charged for each variable that Answers passes, which goes into a map.
const answerWork = 8

// WinningAttack returns the reason why d is true.
func (c *Comparison) WinningAttack(d fixpoint.Var) Attack {
	k := c.boolean.Key(d)
	attacker := k.attacker()
	p := k.P
	q := k.Q
	if g := c.game.(*matching); g.divergence && g.onlyOneDiverges(k) {
		if !c.views[attacker].Diverges(p) {
			attacker = attacker.Other()
		}
		return Attack{Attacker: attacker, Diverges: true}
	}
	i := int(*c.boolean.reasons.At(int32(d)))
	if movesOfP := len(c.views[attacker].Moves(p)); i >= movesOfP {
		attacker = attacker.Other()
		i -= movesOfP
		p, q = q, p
	}
	move := c.views[attacker].Moves(p)[i]
	unmatched := c.game.(*matching).attack(attacker, move, q, c.views[attacker.Other()].Moves(q))
	return Attack{Attacker: attacker, Action: move.Action, Answers: c.pairsBelow(unmatched)}
}

// pairsBelow yields each D that a true operand leads to through variables N.
func (c *Comparison) pairsBelow(unmatched fixpoint.Var) iter.Seq[fixpoint.Var] {
	return func(yield func(fixpoint.Var) bool) {
		seen := map[fixpoint.Var]bool{alwaysTrue: true}
		for stack := []fixpoint.Var{unmatched}; len(stack) > 0; {
			y := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			c.boolean.meter.Tick(answerWork)
			if seen[y] {
				continue
			}
			seen[y] = true
			if c.boolean.Key(y).kind() != kindDiffer {
				stack = append(stack, c.boolean.listOperands(y)...)
			} else if !yield(y) {
				return
			}
		}
	}
}

// Counterexample returns, once a relation of the game of traces has been refuted, a shortest trace
// that shows it. The able side has the trace, and the other lacks it, or else lacks a refusal or a
// divergence after it.
func (c *Comparison) Counterexample() (trace []lts.Action, d evidence.Difference) {
	t := c.game.(*traces)
	trace = []lts.Action{}
	for step := t.failedWith; step.parent != Root; step = t.about(step.parent).arrival {
		if t.counts(step.action) {
			trace = append(trace, step.action)
		}
	}
	slices.Reverse(trace)

	k := t.Key(t.failed)
	d = evidence.Difference{Able: int(k.attacker()), Kind: t.failedBy}
	switch d.Kind {
	case evidence.Action:
		d.Action = trace[len(trace)-1]
	case evidence.Refusal:
		d.Refused = t.failures[k.attacker()].refusal(k.P, k.Q)
	}
	return trace, d
}

// A Claim is a false variable: the attacker's state is related to the one partner
// or, in the game of traces, has only traces that the partners have. For a weak
// relation the states stand for τ-components.
type Claim struct {
	Attacker Side
	State    lts.State
	Partners []lts.State
}

// Claims yields what a solution whose root is false has shown.
func (c *Comparison) Claims(solution *fixpoint.Solution[bool]) iter.Seq[Claim] {
	if g, ok := c.game.(rooted); ok {
		// The roots' first moves were matched, but their pair need not have been asked about.
		if pair := g.matching.question(Left); pair >= 0 {
			limit.Must(solution.Solve(pair))
		}
	}
	return func(yield func(Claim) bool) {
		for x := range c.boolean.Len() {
			if !solution.Visited(x) || solution.Value(x) {
				continue
			}
			if claim, ok := c.claim(c.boolean.Key(x)); ok && !yield(claim) {
				return
			}
		}
	}
}

func (c *Comparison) claim(k Key) (Claim, bool) {
	claim := Claim{Attacker: k.attacker(), State: k.P}
	switch k.kind() {
	case kindDiffer:
		claim.Partners = []lts.State{k.Q}
	case kindTrace:
		for _, q := range c.game.(*traces).sets[claim.Attacker].states(k.Q) {
			claim.Partners = append(claim.Partners, lts.State(q))
		}
	}
	return claim, claim.Partners != nil
}
