package fixpoint

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// todo holds the dirty variables. The paper lets any be extracted; this order
// is fair, so a shallow answer is found even in an infinite system.
//
// Variables whose arguments rose go before unvisited ones, so that news reaches
// the target without another layer being explored at each step. Two brakes keep
// that linear. Re-evaluations that settle nothing run up a debt, which is paid in
// visits before the next round of them. And a variable with a long equation
// waits until as much work has been done elsewhere as evaluating it costs.
type todo struct {
	fresh, risen queue
	late         []waiting
	order        func(Var) int64 // of fresh
	debt, owed   int
}

type waiting struct {
	x   Var
	due int64
}

// longEquation is the effort above which a variable is re-evaluated late.
const longEquation = 64

func (t *todo) pushFresh(x Var) {
	if t.order != nil {
		t.fresh.insert(x, t.order(x))
	} else {
		t.fresh.push(x)
	}
}

// pop is given the work done so far.
func (t *todo) pop(work int64) (Var, bool) {
	idle := t.fresh.empty()
	switch {
	case len(t.late) > 0 && (t.late[0].due <= work || idle && t.risen.empty()):
		x := t.late[0].x
		t.late = t.late[1:]
		return x, true
	case !t.risen.empty() && (t.owed == 0 || idle):
		return t.risen.pop(), true
	case idle:
		return 0, false
	}
	t.owed, t.debt = max(t.owed-1, 0)+t.debt, 0
	return t.fresh.pop(), true
}

// A queue is first in, first out under push, and a binary heap under insert.
// Each queue is used in only one of the two ways.
type queue struct {
	meter *limit.Meter
	list  []Var
	head  int
	heap  []keyed
}

type keyed struct {
	key int64
	x   Var
}

func (a keyed) before(b keyed) bool { return a.key < b.key || a.key == b.key && a.x < b.x }

func (q *queue) empty() bool { return q.head == len(q.list) && len(q.heap) == 0 }

func (q *queue) push(x Var) {
	if len(q.list) == cap(q.list) {
		if q.head > len(q.list)/2 {
			q.list, q.head = q.list[:copy(q.list, q.list[q.head:])], 0
		}
		q.list = mem.Grow(q.meter, q.list, 1)
	}
	q.list = append(q.list, x)
}

func (q *queue) insert(x Var, key int64) {
	item, i := keyed{key, x}, len(q.heap)
	q.heap = append(mem.Grow(q.meter, q.heap, 1), item)
	for ; i > 0 && item.before(q.heap[(i-1)/2]); i = (i - 1) / 2 {
		q.heap[i] = q.heap[(i-1)/2]
	}
	q.heap[i] = item
}

func (q *queue) pop() Var {
	if q.head < len(q.list) {
		q.head++
		return q.list[q.head-1]
	}
	x, n := q.heap[0].x, len(q.heap)-1
	last, i := q.heap[n], 0
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && q.heap[child+1].before(q.heap[child]) {
			child++
		}
		if !q.heap[child].before(last) {
			break
		}
		q.heap[i] = q.heap[child]
	}
	q.heap[i] = last
	q.heap = q.heap[:n]
	return x
}
