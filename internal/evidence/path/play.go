// Package path finds the paths that show a verdict: a play that follows a
// distinguishing formula, a path to the state that decides an invariant, and one
// that shows a WCTL formula. They are paths of the system that was solved, and
// package retell turns them into runs of the model.
package path

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Player is one side of a comparison, at some state. It keeps the path that it has
// taken. Its moves are weak ones if the formula is weak.
type Player interface {
	Holds(n *formula.Node) bool

	// Answer takes any move with an action, and reports whether there was one.
	Answer(a lts.Action) bool

	// Attack takes a move with a modality's action, after which the operand has a given truth.
	Attack(a lts.Action, modality *formula.Node, truth bool)

	// Show finds a move with an action, as the sequel of its path.
	Show(a lts.Action)

	// Diverge goes silently to a τ-cycle, which must be possible, and takes that as its sequel.
	Diverge()
}

// ErrSameAnswer is the error for playing a formula on which the sides agree.
var ErrSameAnswer = errors.New("the formula does not tell these sides apart")

// Duel walks down a formula that holds for the left player and not for the right, to
// states where one can do an action and the other cannot, or where only one diverges.
//
// That is the attacker's winning strategy. At a diamond the left side attacks, by
// a move after which the operand holds. The operand fails after every answer, so
// any answer will do. At a box the sides change roles, and at a connective the
// attacker picks an operand. The play ends when the defender has no answer.
func Duel(f *formula.HML, alphabet *lts.Alphabet, players [2]Player) evidence.Difference {
	for n := f.Top(); ; {
		side := equations.Left
		if n.Op.Universal() || n.Op == formula.Ref && !n.Definition.Greatest {
			side = equations.Right
		}
		attacker := players[side]
		truth := side == equations.Left // of the formulas that the attacker wins
		if n.Op == formula.Ref {
			if attacker.Holds(n) != truth {
				limit.Throw(ErrSameAnswer)
			}
			attacker.Diverge()
			return evidence.Difference{Able: int(side), Kind: evidence.Divergence}
		}
		if n.Actions == nil {
			n = pickOperand(n, attacker, truth)
			continue
		}
		a := actionOf(n, alphabet, attacker)
		if !players[side.Other()].Answer(a) {
			attacker.Show(a)
			return evidence.Difference{Able: int(side), Action: a}
		}
		attacker.Attack(a, n, truth)
		n = n.Operands[0]
	}
}

func pickOperand(n *formula.Node, attacker Player, truth bool) *formula.Node {
	i := slices.IndexFunc(n.Operands, func(operand *formula.Node) bool { return attacker.Holds(operand) == truth })
	if i < 0 {
		limit.Throw(ErrSameAnswer)
	}
	return n.Operands[i]
}

// actionOf returns the one action of a modality.
func actionOf(n *formula.Node, alphabet *lts.Alphabet, attacker Player) lts.Action {
	a, ok := alphabet.Lookup(n.Actions[0])
	if !ok {
		// A system may add a label only when it first shows it, which evaluating n makes it do.
		attacker.Holds(n)
		a, ok = alphabet.Lookup(n.Actions[0])
	}
	if !ok {
		limit.Throw(ErrSameAnswer)
	}
	return a
}

// Show takes two players to a difference, and returns it. A refusal or a divergence after a trace is
// known beforehand, and both players then follow that trace. Otherwise it is a [Duel].
func Show(found *evidence.Evidence, alphabet *lts.Alphabet, players [2]Player) evidence.Difference {
	d := found.Difference
	if d == nil {
		return Duel(found.Formula, alphabet, players)
	}
	able := equations.Side(d.Able)
	pursue(players[able], found.Formula.Top(), able == equations.Left, alphabet)
	if d.Kind == evidence.Divergence {
		players[able].Diverge()
	}
	var builder formula.Builder
	hasTrace := builder.Connective(formula.And)
	for _, a := range slices.Backward(found.Trace) {
		hasTrace = builder.Modality(formula.Diamond, true, alphabet.Label(a), hasTrace)
	}
	pursue(players[able.Other()], hasTrace, true, alphabet)
	return *d
}

// pursue takes a player along a chain of weak modalities, keeping what is left of it at a truth.
func pursue(p Player, n *formula.Node, truth bool, alphabet *lts.Alphabet) {
	for ; n.Weak; n = n.Operands[0] {
		p.Attack(actionOf(n, alphabet, p), n, truth)
	}
}

// A Play is a path of each side, with the same actions up to silent steps, to a difference.
type Play struct {
	evidence.Difference
	Paths [2][]lts.Transition
	Doing []lts.Transition // how the able side goes on to do the action, or its loop
}

// Follow is [Show] on two explicit sides. They need only be bisimilar to those that the
// evidence was found for.
func Follow(sides *equations.Sides, found *evidence.Evidence) (play Play) {
	top := found.Formula.Top()
	weak := false
	formula.Walk(func(n *formula.Node) { weak = weak || n.Weak || n.Op == formula.Ref }, top)
	var players [2]*Explicit
	for side, space := range sides.Spaces {
		players[side] = NewExplicit(space, sides.Roots[side], weak, formula.Level(top))
	}
	left, right := players[equations.Left], players[equations.Right]
	play.Difference = Show(found, sides.Alphabet(), [2]Player{left, right})
	play.Paths = [2][]lts.Transition{left.Path, right.Path}
	play.Doing = players[play.Able].Sequel
	return play
}
