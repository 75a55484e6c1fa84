package distinguish

import (
	"math"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// levels sorts states into classes by the formulas of each modal depth. Two states
// agree on all formulas of depth k exactly when they have the same class at level
// k (Hennessy and Milner, 1985), and a class is the set of (action, class at level
// k-1) that its states can move to.
//
// Classes are computed on demand, for states and not for pairs, so the cost is that
// of the states within k moves of the roots, at each of the k levels.
type levels struct {
	*search
	views   [2]*equations.View
	numbers equations.Variables // of places
	facts   mem.Paged[placeFacts]

	// A class is the number of a set of moves, each an action packed with a class.
	sets     mem.Table
	examples map[class]place
	told     map[[2]class]*formula.Node

	stack     []uint64 // the sets being gathered, the innermost last
	recursion int

	agreeUpTo int // no formula of this depth tells the roots apart
}

type class = int32

// A place is a state of one side, seen at a level.
type place struct {
	side  equations.Side
	level int32
	state lts.State
}

func (p place) at(s lts.State) place {
	p.state = s
	return p
}

func (p place) below() place {
	p.level--
	return p
}

// placeFacts holds the numbers of sets, plus one, once they are known.
type placeFacts struct {
	class   int32
	reached int32 // for a weak relation, the classes that the place reaches silently
}

// levelAction marks the word of a class that holds its level, which keeps the
// classes of different levels apart. It sorts last.
const levelAction lts.Action = -1

// livelockAction marks the word of a class that diverges, where that counts. It is like a
// move that needs no answer but one of its kind, and sorts after the real ones.
const livelockAction lts.Action = math.MaxInt32 - 1

func newLevels(s *search) *levels {
	return &levels{
		search:   s,
		views:    s.sides.Views(s.weak),
		numbers:  equations.NewVariables(s.meter),
		examples: map[class]place{},
		told:     map[[2]class]*formula.Node{},
	}
}

func (l *levels) about(p place) *placeFacts {
	if l.sides.Shared() {
		p.side = equations.Left
	}
	number := l.numbers.Number(equations.Key{Tag: p.level<<1 | int32(p.side), P: p.state})
	return l.facts.Reach(l.meter, int32(number))
}

// gather returns the number of the set that fill pushes.
func (l *levels) gather(fill func()) int32 {
	l.recursion++
	if l.recursion > maxRecursion {
		limit.Throw(limit.ErrTooCostly)
	}
	start := len(l.stack)
	fill()
	l.meter.Tick(len(l.stack) - start + 2)
	set := l.sets.Intern(l.meter, mem.SortedSet(l.stack[start:]))
	l.stack = l.stack[:start]
	l.recursion--
	return set
}

func (l *levels) push(a lts.Action, c class) { l.stack = append(l.stack, mem.Pack(a, c)) }

// classOf returns the class of a place. Level 0 has the one class 0.
func (l *levels) classOf(p place) class {
	if p.level == 0 {
		return 0
	}
	facts := l.about(p)
	if facts.class != 0 {
		return facts.class - 1
	}
	c := l.gather(func() {
		l.push(levelAction, p.level)
		if l.weak {
			l.pushWeakMoves(p)
		} else {
			l.pushMoves(p)
		}
	})
	if _, ok := l.examples[c]; !ok {
		l.examples[c] = p
	}
	facts.class = c + 1
	return c
}

func (l *levels) pushMoves(p place) {
	for _, t := range l.views[p.side].Moves(p.state) {
		l.push(t.Action, l.classOf(p.below().at(t.Target)))
	}
}

// pushWeakMoves pushes staying put, the place's own visible moves, and all the
// moves of its τ-successors.
func (l *levels) pushWeakMoves(p place) {
	view := l.views[p.side]
	l.push(lts.Tau, l.classOf(p.below()))
	if l.divergence && view.Diverges(view.Representative(p.state)) {
		l.push(livelockAction, 0)
	}
	for _, t := range view.Moves(p.state) {
		switch {
		case t.Action == lts.Tau:
			inherited := l.sets.At(l.classOf(p.at(t.Target)))
			l.stack = append(l.stack, inherited...)
		case p.level == 1:
			l.push(t.Action, 0) // level 0 has one class, so what follows need not be explored
		default:
			l.pushReached(t.Action, p.below().at(view.Representative(t.Target)))
		}
	}
}

// pushReached pushes a move to each class that a place reaches silently.
func (l *levels) pushReached(a lts.Action, p place) {
	if len(equations.Silent(l.views[p.side].Moves(p.state))) == 0 {
		l.push(a, l.classOf(p))
		return
	}
	for _, move := range l.sets.At(l.reached(p)) {
		l.push(a, mem.Low(move))
	}
}

// reached returns the set of silent moves to the classes that a place reaches silently.
func (l *levels) reached(p place) int32 {
	facts := l.about(p)
	if facts.reached == 0 {
		set := l.gather(func() {
			l.push(lts.Tau, l.classOf(p))
			for _, t := range equations.Silent(l.views[p.side].Moves(p.state)) {
				l.pushReached(lts.Tau, p.at(t.Target))
			}
		})
		facts.reached = set + 1
	}
	return facts.reached - 1
}
