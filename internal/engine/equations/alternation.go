package equations

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// An alternation evaluates fixed points of both kinds that depend on each other. Their
// equations have no least solution to ask for, so they are read as a parity game (parity.go):
// a variable is a position, the verifier moves at a disjunction and the refuter at a
// conjunction, and the name of a definition has its level as its priority.
//
// The game is built breadth first, and solved each time that it has grown fourfold. A player
// who wins a position even if every unexplored one is lost has won it for good. So a short
// loop is found in a large system, and all the attempts cost a few times the last.
type alternation struct {
	equations *stratum

	explored  fixpoint.Var // the positions below it have their moves
	moves     mem.Paged[mem.Span]
	targets   mem.Arena[fixpoint.Var]
	undecided []fixpoint.Var // of the explored positions

	// standing has, by position, an index of undecided plus one, alwaysTrue or alwaysFalse. It is 0 until explored.
	standing mem.Paged[fixpoint.Var]
}

// The game grows by firstPositions and by so many times its undecided part, between two attempts.
const (
	firstPositions = 256
	gameGrowth     = 3
)

func newAlternation(m *Modal, group *formula.Alternation) *alternation {
	equations := newStratum(m, group.High+1)
	equations.negated = false
	equations.alternation = group
	return &alternation{equations: equations}
}

// holds evaluates subformula id, a name of the alternation, at a state.
func (a *alternation) holds(id int32, s lts.State) bool {
	for a.standingAt(id, s) >= 0 {
		a.explore(firstPositions + gameGrowth*len(a.undecided))
		a.decide()
	}
	return a.standingAt(id, s) == alwaysTrue
}

func (a *alternation) standingAt(id int32, s lts.State) fixpoint.Var {
	return *a.standingOf(a.equations.at(id, s))
}

func (a *alternation) standingOf(x fixpoint.Var) *fixpoint.Var {
	return a.standing.Reach(a.equations.meter, int32(x))
}

func (a *alternation) explore(positions int) {
	m := a.equations.meter
	for ; positions > 0 && a.explored < a.equations.Len(); positions-- {
		a.moves.Push(m, a.targets.Add(m, a.equations.listOperands(a.explored)))
		a.undecided = append(mem.Grow(m, a.undecided, 1), a.explored)
		*a.standingOf(a.explored) = fixpoint.Var(len(a.undecided))
		a.explored++
	}
}

// decide solves the undecided positions against each player in turn, and keeps what that one still wins.
func (a *alternation) decide() {
	isComplete := a.explored == a.equations.Len()
	a.settle(func(verifierWins bool) bool { return verifierWins || isComplete }, alwaysFalse)
	if len(a.undecided) > 0 {
		a.settle(func(verifierWins bool) bool { return !verifierWins }, alwaysTrue)
	}
}

// settle solves the game in which every unexplored position has some value. IsFinal says which results stand.
func (a *alternation) settle(isFinal func(verifierWins bool) bool, unexplored fixpoint.Var) {
	modal := a.equations.modal
	won := paritySolver{meter: a.equations.meter, solve: modal.solve, retire: modal.Retire}.winners(a.game(unexplored))
	left := a.undecided[:0]
	for i, x := range a.undecided {
		if verifierWins := won[firstPosition+i]; isFinal(verifierWins) {
			*a.standingOf(x) = known(verifierWins)
		} else {
			left = append(left, x)
			*a.standingOf(x) = fixpoint.Var(len(left))
		}
	}
	a.undecided = left
}

// In a game, two positions with a loop stand for all whose value is known. The others follow.
const (
	wonPosition = iota
	lostPosition
	firstPosition
)

// game returns the undecided positions as a game.
func (a *alternation) game(unexplored fixpoint.Var) *parityGame {
	m := a.equations.meter
	g := new(parityGame)
	top := int32(a.equations.alternation.High+1) | 1 // so these two are dealt with first
	g.add(m, parityPosition{priority: top}, []int32{wonPosition})
	g.add(m, parityPosition{priority: top + 1}, []int32{lostPosition})
	var targets []int32
	for _, x := range a.undecided {
		k := a.equations.Key(x)
		conjunction := a.equations.conjunction(k)
		targets = targets[:0]
		for _, y := range a.targets.At(*a.moves.At(int32(x))) {
			targets = append(targets, a.positionOf(y, unexplored))
		}
		if len(targets) == 0 { // whoever cannot move has lost
			targets = append(targets, a.positionOf(known(conjunction), unexplored))
		}
		g.add(m, parityPosition{priority: a.priority(k), refuterMoves: conjunction}, targets)
	}
	return g
}

func (a *alternation) positionOf(operand, unexplored fixpoint.Var) int32 {
	standing := operand
	if operand >= a.explored {
		standing = unexplored
	} else if operand >= 0 {
		standing = *a.standingOf(operand)
	}
	switch standing {
	case alwaysTrue:
		return wonPosition
	case alwaysFalse:
		return lostPosition
	}
	return firstPosition + int32(standing) - 1
}

// priority gives the lowest level to all but the names, of which every cycle has one.
func (a *alternation) priority(k Key) int32 {
	id, _ := decodeTag(k)
	group := a.equations.alternation
	if d := a.equations.modal.subformulas[id].Definition; d != nil && d.Alternation == group {
		return int32(d.Level)
	}
	return int32(group.Low)
}
