// Package path finds the paths that show a verdict: a play that follows a
// distinguishing formula, a path to the state that decides an invariant, and one
// that shows a WCTL formula. They are paths of the system that was solved, and
// package retell turns them into runs of the model.
package path

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Play is a path of each side, with the same actions up to silent steps, to
// states where one side can do an action and the other cannot.
type Play struct {
	Paths  [2][]lts.Transition
	Able   equations.Side
	Action lts.Action
	Doing  []lts.Transition // how the able side goes on to do the action
}

// ErrSameAnswer is the error for playing a formula on which the sides agree.
var ErrSameAnswer = errors.New("the formula does not tell these sides apart")

// A player walks down a formula that holds at its left state and not at its right one.
//
// That is the attacker's winning strategy. At a diamond the left side attacks, by
// a move after which the operand holds. The operand fails after every answer, so
// any answer will do. At a box the sides change roles, and at a connective the
// attacker picks an operand. The play ends when the defender has no answer.
type player struct {
	sides *equations.Sides
	judge *equations.Judge
	weak  bool
	at    [2]lts.State
	play  Play
}

// Follow plays a distinguishing formula to the difference that it speaks of. The
// sides need only be bisimilar to those that it was found for.
func Follow(sides *equations.Sides, f *formula.HML) Play {
	p := &player{sides: sides, judge: equations.NewJudge(sides, f.Weak()), weak: f.Weak(), at: sides.Roots}
	for n := f.Top(); ; {
		attacker := equations.Left
		if n.Op.Universal() {
			attacker = equations.Right
		}
		if n.Actions == nil {
			n = p.pickOperand(n, attacker)
			continue
		}
		if over := p.playRound(n, attacker); over {
			return p.play
		}
		n = n.Operands[0]
	}
}

// wins returns the test for the states at which the attacker has the upper hand in n.
func (p *player) wins(n *formula.Node, attacker equations.Side) func(lts.State) bool {
	return func(s lts.State) bool { return p.judge.Holds(n, attacker, s) == (attacker == equations.Left) }
}

func (p *player) pickOperand(n *formula.Node, attacker equations.Side) *formula.Node {
	i := slices.IndexFunc(n.Operands, func(operand *formula.Node) bool {
		return p.wins(operand, attacker)(p.at[attacker])
	})
	if i < 0 {
		limit.Throw(ErrSameAnswer)
	}
	return n.Operands[i]
}

// playRound plays a modality, and reports whether the defender had no answer.
func (p *player) playRound(n *formula.Node, attacker equations.Side) (over bool) {
	defender := attacker.Other()
	a := p.action(n, attacker)
	answer, possible := p.move(defender, a, anywhere, anywhere)
	if !possible {
		p.play.Able = attacker
		p.play.Action = a
		p.play.Doing, _ = p.move(attacker, a, anywhere, anywhere)
		return true
	}
	goal := p.wins(n.Operands[0], attacker)
	near := goal
	if p.weak {
		silently := &formula.Node{Op: n.Op, Weak: true, Actions: []string{"tau"}, Operands: n.Operands}
		near = p.wins(silently, attacker)
	}
	attack, _ := p.move(attacker, a, near, goal)
	p.advance(attacker, attack)
	p.advance(defender, answer)
	return false
}

// action returns the one action of a modality.
func (p *player) action(n *formula.Node, attacker equations.Side) lts.Action {
	a, ok := p.sides.Alphabet().Lookup(n.Actions[0])
	// A system may add a label only when it first shows it, which evaluating n makes it do.
	if !ok && p.wins(n, attacker)(p.at[attacker]) {
		a, ok = p.sides.Alphabet().Lookup(n.Actions[0])
	}
	if !ok {
		limit.Throw(ErrSameAnswer)
	}
	return a
}

func (p *player) advance(side equations.Side, path []lts.Transition) {
	p.play.Paths[side] = append(p.play.Paths[side], path...)
	if len(path) > 0 {
		p.at[side] = path[len(path)-1].Target
	}
}

func anywhere(lts.State) bool { return true }

// move returns a short a-move of a side to a goal. It does the action into a state
// that is near the goal, which is one that reaches it by the silent steps allowed.
func (p *player) move(
	side equations.Side, a lts.Action, near, goal func(lts.State) bool,
) (path []lts.Transition, ok bool) {
	space := p.sides.Spaces[side]
	from := p.at[side]
	silent := func(_ lts.State, t lts.Transition) bool { return p.weak && t.Action == lts.Tau }
	if a != lts.Tau || !p.weak {
		acts := func(_ lts.State, t lts.Transition) bool { return t.Action == a && near(t.Target) }
		path, ok = graph.ShortestPath(space.Meter, space.Moves, from, silent, acts)
		if !ok {
			return nil, false
		}
		from = path[len(path)-1].Target
	}
	if goal(from) {
		return path, true
	}
	arrives := func(s lts.State, t lts.Transition) bool { return silent(s, t) && goal(t.Target) }
	rest, ok := graph.ShortestPath(space.Meter, space.Moves, from, silent, arrives)
	return append(path, rest...), ok
}
