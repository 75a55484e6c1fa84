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
}

// ErrSameAnswer is the error for playing a formula on which the sides agree.
var ErrSameAnswer = errors.New("the formula does not tell these sides apart")

// Duel walks down a formula that holds for the left player and not for the right, to
// states where one can do an action and the other cannot.
//
// That is the attacker's winning strategy. At a diamond the left side attacks, by
// a move after which the operand holds. The operand fails after every answer, so
// any answer will do. At a box the sides change roles, and at a connective the
// attacker picks an operand. The play ends when the defender has no answer.
func Duel(f *formula.HML, alphabet *lts.Alphabet, players [2]Player) (able equations.Side, a lts.Action) {
	for n := f.Top(); ; {
		side := equations.Left
		if n.Op.Universal() {
			side = equations.Right
		}
		attacker := players[side]
		truth := side == equations.Left // of the formulas that the attacker wins
		if n.Actions == nil {
			n = pickOperand(n, attacker, truth)
			continue
		}
		a := actionOf(n, alphabet, attacker)
		if !players[side.Other()].Answer(a) {
			attacker.Show(a)
			return side, a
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

// A Play is a path of each side, with the same actions up to silent steps, to
// states where one side can do an action and the other cannot.
type Play struct {
	Paths  [2][]lts.Transition
	Able   equations.Side
	Action lts.Action
	Doing  []lts.Transition // how the able side goes on to do the action
}

// Follow plays a distinguishing formula on two explicit sides. They need only be
// bisimilar to those that it was found for.
func Follow(sides *equations.Sides, f *formula.HML) (play Play) {
	var players [2]*Explicit
	for side, space := range sides.Spaces {
		players[side] = NewExplicit(space, sides.Roots[side], f.Weak())
	}
	left, right := players[equations.Left], players[equations.Right]
	play.Able, play.Action = Duel(f, sides.Alphabet(), [2]Player{left, right})
	play.Paths = [2][]lts.Transition{left.Path, right.Path}
	play.Doing = players[play.Able].Sequel
	return play
}
