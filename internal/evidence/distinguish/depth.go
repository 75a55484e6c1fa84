package distinguish

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// leastDepth returns a formula of the least modal depth that holds for the left
// root and not for the right. It raises the level until their classes differ, and
// then reads the formula from the moves that one class has and the other lacks.
func (l *levels) leastDepth() *formula.Node {
	var roots [2]place
	for side, view := range l.views {
		roots[side] = place{side: equations.Side(side), state: view.Representative(l.sides.Roots[side])}
	}
	l.sets.Intern(l.meter, nil) // the one class of level 0
	l.examples[0] = roots[equations.Left]
	for level := int32(1); level <= MaxDepth; level++ {
		roots[equations.Left].level = level
		roots[equations.Right].level = level
		left := l.classOf(roots[equations.Left])
		right := l.classOf(roots[equations.Right])
		if left != right {
			return l.tell(left, right)
		}
		l.agreeUpTo = int(level)
	}
	return nil
}

// tell returns a formula that holds in class a and not in class b of the same level.
func (l *levels) tell(a, b class) *formula.Node {
	pair := [2]class{a, b}
	if l.told[pair] == nil {
		l.told[pair] = l.tellAnew(a, b)
	}
	return l.told[pair]
}

func (l *levels) tellAnew(a, b class) *formula.Node {
	l.meter.Tick(buildWork)
	coarserA := l.classOf(l.examples[a].below())
	coarserB := l.classOf(l.examples[b].below())
	if coarserA != coarserB {
		return l.tell(coarserA, coarserB)
	}
	ofA, aCanAttack := l.bestAttack(a, b)
	ofB, bCanAttack := l.bestAttack(b, a)
	if !aCanAttack || bCanAttack && len(ofB.answers) < len(ofA.answers) {
		return l.builder.Not(l.diamondOf(ofB))
	}
	return l.diamondOf(ofA)
}

// An attack is a move of one class, and the moves of another with the same action.
type attack struct {
	move    uint64
	answers []uint64
}

// bestAttack returns the move of class a that class b lacks and has the fewest answers to.
func (l *levels) bestAttack(a, b class) (best attack, found bool) {
	defences := l.sets.At(b)
	l.meter.Tick(len(l.sets.At(a)))
	for _, move := range l.sets.At(a) {
		if _, matched := slices.BinarySearch(defences, move); matched {
			continue
		}
		action := mem.High(move)
		from, _ := slices.BinarySearch(defences, mem.Pack(action, class(0)))
		to, _ := slices.BinarySearch(defences, mem.Pack(action+1, class(0)))
		if !found || to-from < len(best.answers) {
			best = attack{move: move, answers: defences[from:to]}
			found = true
		}
	}
	return best, found
}

// diamondOf returns the diamond of an attack, with a conjunct against each answer
// that the earlier conjuncts do not already exclude.
func (l *levels) diamondOf(a attack) *formula.Node {
	if lts.Action(mem.High(a.move)) == livelockAction {
		return l.builder.Livelock()
	}
	conjunction := l.builder.Connective(formula.And)
	for i, answer := range a.answers {
		example := l.examples[mem.Low(answer)]
		if i == 0 || l.judge.Holds(conjunction, example.side, example.state) {
			conjunct := l.tell(mem.Low(a.move), mem.Low(answer))
			conjunction = l.builder.Connective(formula.And, conjunction, conjunct)
		}
	}
	return l.diamond(lts.Action(mem.High(a.move)), conjunction)
}
