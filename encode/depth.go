package encode

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// levels finds a distinguishing formula of the least modal depth. Two states
// agree on all formulas of depth k exactly when they have the same class at
// level k, and a class is the set of (action, class at level k-1) that its
// states can move to. Classes are computed on demand, for states and not for
// pairs, so the cost is that of the states within k moves of the roots.
type levels struct {
	*explainer
	numbers variables // of (side, level, state)
	facts   mem.Paged[levelFacts]
	sets    mem.Table
	classes map[int32]place // by the class's set: a state that has it
	told    map[[2]int32]*formula.Node
	stack   []uint64
	depth   int
}

// A place is a state of one side, seen at a level.
type place struct {
	side, level int32
	state       lts.State
}

func (p place) at(s lts.State) place { return place{p.side, p.level, s} }
func (p place) below() place         { return place{p.side, p.level - 1, p.state} }

// levelFacts holds set numbers, plus one.
type levelFacts struct {
	class   int32 // the moves of the state, led by its level
	reached int32 // for a weak relation, the classes that it reaches silently
}

func (l *levels) about(p place) *levelFacts {
	if l.sides.shared() {
		p.side = 0
	}
	return l.facts.Reach(l.meter, int32(l.numbers.number(key{tag: p.level<<1 | p.side, p: p.state})))
}

// maxRecursion keeps the stack of a search down a long τ-path small.
const maxRecursion = 100_000

// gather returns the number of the set that fill pushes.
func (l *levels) gather(fill func()) int32 {
	if l.depth++; l.depth > maxRecursion {
		limit.Throw(errTooCostly)
	}
	start := len(l.stack)
	fill()
	l.meter.Tick(len(l.stack) - start + 2)
	id := l.sets.Intern(l.meter, mem.SortedSet(l.stack[start:]))
	l.stack, l.depth = l.stack[:start], l.depth-1
	return id
}

// pushReached pushes a move to each class that a place reaches silently.
func (l *levels) pushReached(a lts.Action, p place) {
	if len(silent(successors(l.views[p.side], p.state))) == 0 {
		own := l.class(p)
		l.stack = append(l.stack, mem.Pack(a, own))
		return
	}
	for _, class := range l.sets.At(l.reached(p)) {
		l.stack = append(l.stack, mem.Pack(a, mem.Low(class)))
	}
}

// class returns the class of a place. A weak class includes the moves of its
// τ-successors' classes. The level is the last word, under an action of its own.
func (l *levels) class(p place) int32 {
	if p.level == 0 {
		return 0
	}
	f := l.about(p)
	if f.class != 0 {
		return f.class - 1
	}
	view := l.views[p.side]
	class := l.gather(func() {
		l.stack = append(l.stack, mem.Pack(lts.Action(-1), p.level))
		if l.weak {
			silently := l.class(p.below())
			l.stack = append(l.stack, mem.Pack(lts.Tau, silently))
		}
		for _, t := range successors(view, p.state) {
			switch {
			case !l.weak:
				next := l.class(p.below().at(t.Target))
				l.stack = append(l.stack, mem.Pack(t.Action, next))
			case t.Action == lts.Tau:
				inherited := l.sets.At(l.class(p.at(t.Target)))
				l.stack = append(l.stack, inherited...)
			case p.level == 1: // level 0 has one class, so what follows need not be explored
				l.stack = append(l.stack, mem.Pack(t.Action, int32(0)))
			default:
				l.pushReached(t.Action, p.below().at(representative(view, t.Target)))
			}
		}
	})
	if _, ok := l.classes[class]; !ok {
		l.classes[class] = p
	}
	f.class = class + 1
	return class
}

func (l *levels) reached(p place) int32 {
	f := l.about(p)
	if f.reached == 0 {
		f.reached = 1 + l.gather(func() {
			own := l.class(p)
			l.stack = append(l.stack, uint64(own))
			for _, t := range silent(successors(l.views[p.side], p.state)) {
				l.pushReached(lts.Tau, p.at(t.Target))
			}
		})
	}
	return f.reached - 1
}

// leastDepth returns a formula that holds for the left root and not for the right.
func (x *explainer) leastDepth() *formula.Node {
	l := &levels{explainer: x, numbers: variables{meter: x.meter}, classes: map[int32]place{}, told: map[[2]int32]*formula.Node{}}
	l.sets.Intern(l.meter, nil) // the one class of level 0
	l.classes[0] = place{state: x.root(0)}
	for level := int32(1); level <= maxDepth; level++ {
		left, right := l.class(place{0, level, x.root(0)}), l.class(place{1, level, x.root(1)})
		if left != right {
			return l.tell(left, right)
		}
		x.agree = int(level)
	}
	limit.Throw(errTooCostly)
	return nil
}

// tell returns a formula that holds in class a and not in class b of the same level.
func (l *levels) tell(a, b int32) *formula.Node {
	if n := l.told[[2]int32{a, b}]; n != nil {
		return n
	}
	n := l.tellAnew(a, b)
	l.told[[2]int32{a, b}] = n
	return n
}

func (l *levels) tellAnew(a, b int32) *formula.Node {
	l.meter.Tick(32)
	if coarseA, coarseB := l.class(l.classes[a].below()), l.class(l.classes[b].below()); coarseA != coarseB {
		return l.tell(coarseA, coarseB)
	}
	attack, answers := l.bestAttack(a, b)
	if other, fewer := l.bestAttack(b, a); answers == nil || fewer != nil && len(fewer) < len(answers) {
		return l.builder.Not(l.refute(other, fewer))
	}
	return l.refute(attack, answers)
}

// bestAttack returns the move of class a that b lacks and has the fewest answers
// to, and those answers; they are nil if there is no such move.
func (l *levels) bestAttack(a, b int32) (attack uint64, answers []uint64) {
	theirs := l.sets.At(b)
	l.meter.Tick(len(l.sets.At(a)))
	for _, move := range l.sets.At(a) {
		if _, matched := slices.BinarySearch(theirs, move); matched {
			continue
		}
		from, _ := slices.BinarySearch(theirs, mem.Pack(mem.High(move), int32(0)))
		to, _ := slices.BinarySearch(theirs, mem.Pack(mem.High(move)+1, int32(0)))
		if answers == nil || to-from < len(answers) {
			attack, answers = move, theirs[from:to]
		}
	}
	return attack, answers
}

// refute returns the diamond of an attack, with a conjunct against each answer
// that the earlier conjuncts do not already exclude.
func (l *levels) refute(attack uint64, answers []uint64) *formula.Node {
	all := l.builder.Connective(formula.And)
	for i, answer := range answers {
		if p := l.classes[mem.Low(answer)]; i == 0 || l.holds(all, p.side, p.state) {
			all = l.builder.Connective(formula.And, all, l.tell(mem.Low(attack), mem.Low(answer)))
		}
	}
	return l.diamond(lts.Action(mem.High(attack)), all)
}
