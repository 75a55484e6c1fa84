package fixpoint

import "github.com/localk-dev/bisim/internal/base/limit"

// todo holds the dirty variables. The paper lets any be extracted; this order
// is fair, so a shallow answer is found even in an infinite system.
//
// Woken variables go before fresh ones, so that a change reaches the target without
// another layer being explored at each step. Two rules stop that from taking more
// than linear time:
//
//   - A variable that rises without becoming maximal may rise again and again. For
//     each such rise, one fresh variable goes before the next round of woken ones.
//   - A woken variable with a long equation is postponed until as much work has been
//     done elsewhere as evaluating it takes. Otherwise n arguments that rise one by
//     one would cost n evaluations of length n.
type todo struct {
	fresh     queue       // newly discovered, or put back by unpark or Wake
	woken     queue       // an argument has risen
	postponed []postponed // first in, first out

	// order sorts fresh, if it is set. If it is Options.Order, every variable
	// waits in fresh.
	order func(Var) int64

	partialRises int // rises to a value that is not maximal, since the last fresh variable
	freshOwed    int // fresh variables that go before any woken one
}

// A postponed variable waits until the meter has counted so much work.
type postponed struct {
	x     Var
	until int64
}

// longEquation is the effort, in operands read, above which a variable is
// postponed. Any constant keeps the time linear; this one leaves equations of
// ordinary length in their turn.
const longEquation = 64

func newTodo(m *limit.Meter, order func(Var) int64) todo {
	return todo{fresh: queue{meter: m}, woken: queue{meter: m}, order: order}
}

func (t *todo) pushFresh(x Var) {
	if t.order != nil {
		t.fresh.insert(x, t.order(x))
	} else {
		t.fresh.push(x)
	}
}

func (t *todo) postpone(x Var, until int64) {
	t.postponed = append(t.postponed, postponed{x: x, until: until})
}

// pop removes the next variable, given the work that the meter has counted.
func (t *todo) pop(work int64) (x Var, ok bool) {
	anyFresh := !t.fresh.empty()
	anyWoken := !t.woken.empty()
	if len(t.postponed) > 0 {
		first := t.postponed[0]
		nothingElse := !anyFresh && !anyWoken
		if first.until <= work || nothingElse {
			t.postponed = t.postponed[1:]
			return first.x, true
		}
	}
	if anyWoken && (t.freshOwed == 0 || !anyFresh) {
		return t.woken.pop(), true
	}
	if !anyFresh {
		return noVar, false
	}
	t.freshOwed = max(t.freshOwed-1, 0) + t.partialRises
	t.partialRises = 0
	return t.fresh.pop(), true
}
