package fixpoint

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A queue is first in, first out under push, and a binary heap under insert.
// Each queue is used in only one of the two ways. The heap is written out because
// container/heap would allocate for each entry.
type queue struct {
	meter *limit.Meter
	list  []Var // those from head on are waiting
	head  int
	heap  []keyed // entry i is not after entries 2i+1 and 2i+2
}

type keyed struct {
	key int64
	x   Var
}

// before breaks ties by variable, so the order does not depend on the heap's shape.
func (a keyed) before(b keyed) bool {
	if a.key != b.key {
		return a.key < b.key
	}
	return a.x < b.x
}

func (q *queue) empty() bool { return q.head == len(q.list) && len(q.heap) == 0 }

func (q *queue) push(x Var) {
	if len(q.list) == cap(q.list) {
		q.makeRoom()
	}
	q.list = append(q.list, x)
}

// makeRoom reuses the front of a full list if most of it has been popped, and
// otherwise grows it. Either takes constant time for each push, on average.
func (q *queue) makeRoom() {
	if q.head > len(q.list)/2 {
		waiting := copy(q.list, q.list[q.head:])
		q.list = q.list[:waiting]
		q.head = 0
	}
	q.list = mem.Grow(q.meter, q.list, 1)
}

func (q *queue) insert(x Var, key int64) {
	entry := keyed{key: key, x: x}
	hole := len(q.heap)
	q.heap = append(mem.Grow(q.meter, q.heap, 1), entry)
	for hole > 0 {
		parent := (hole - 1) / 2
		if !entry.before(q.heap[parent]) {
			break
		}
		q.heap[hole] = q.heap[parent]
		hole = parent
	}
	q.heap[hole] = entry
}

// pop removes the first variable of a queue that is not empty.
func (q *queue) pop() Var {
	if q.head == len(q.list) {
		return q.popHeap()
	}
	x := q.list[q.head]
	q.head++
	return x
}

// popHeap takes the root, and moves the hole down to where the last entry fits.
func (q *queue) popHeap() Var {
	x := q.heap[0].x
	n := len(q.heap) - 1
	last := q.heap[n]
	hole := 0
	for child := 1; child < n; child = 2*hole + 1 {
		if child+1 < n && q.heap[child+1].before(q.heap[child]) {
			child++
		}
		if !q.heap[child].before(last) {
			break
		}
		q.heap[hole] = q.heap[child]
		hole = child
	}
	q.heap[hole] = last
	q.heap = q.heap[:n]
	return x
}
