package refine

import "math/bits"

// An agenda hands out the cheapest blocks first. A cascade of small splits then
// runs to its end before a large block is looked at again, not once for each.
//
// It is a bucket queue on the logarithm of the cost. A cost may grow while its
// block waits, so pop asks for it again.
type agenda struct {
	buckets [64][]int32
	lowest  int // the buckets before this one are empty
}

func bucketOf(cost int) int { return bits.Len(uint(cost)) }

func (a *agenda) push(id int32, cost int) {
	k := bucketOf(cost)
	a.buckets[k] = append(a.buckets[k], id)
	a.lowest = min(a.lowest, k)
}

// pop removes and returns a block whose cost has not outgrown the lowest bucket.
func (a *agenda) pop(costOf func(id int32) int) (id int32, ok bool) {
	for a.lowest < len(a.buckets) {
		bucket := a.buckets[a.lowest]
		if len(bucket) == 0 {
			a.lowest++
			continue
		}
		id = bucket[len(bucket)-1]
		a.buckets[a.lowest] = bucket[:len(bucket)-1]
		cost := costOf(id)
		if bucketOf(cost) <= a.lowest {
			return id, true
		}
		a.push(id, cost)
	}
	return 0, false
}
