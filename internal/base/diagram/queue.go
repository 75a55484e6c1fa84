package diagram

import "container/heap"

// An Order says which waiting value saturation takes next.
type Order int

// The orders.
const (
	Arrival Order = iota // the one that has waited longest
	Lowest
	Highest
)

// A queue holds waiting values. Its exported methods are for container/heap.
type queue struct {
	order  Order
	values []int32 // a heap, unless the order is Arrival
	taken  int     // from the front, under Arrival
}

func (q *queue) push(value int32) {
	q.values = append(q.values, value)
	if q.order != Arrival {
		heap.Fix(q, len(q.values)-1)
	}
}

func (q *queue) pop() int32 {
	if q.order != Arrival {
		return heap.Pop(q).(int32)
	}
	q.taken++
	return q.values[q.taken-1]
}

func (q *queue) clear() {
	q.values = q.values[:0]
	q.taken = 0
}

func (q *queue) Len() int           { return len(q.values) - q.taken }
func (q *queue) Less(i, j int) bool { return q.values[i] < q.values[j] == (q.order == Lowest) }
func (q *queue) Swap(i, j int)      { q.values[i], q.values[j] = q.values[j], q.values[i] }
func (q *queue) Push(value any)     { q.values = append(q.values, value.(int32)) }

func (q *queue) Pop() any {
	last := q.values[len(q.values)-1]
	q.values = q.values[:len(q.values)-1]
	return last
}
