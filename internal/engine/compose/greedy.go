package compose

import (
	"cmp"
	"container/heap"
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
)

// A candidate is a pair that might be merged; the lowest key goes first. The key
// is the size of the reduced product, or 0 if that exceeds the larger part by at
// most a third: one that tames its neighbours should go on taking them.
//
// A product is built only when no other looks better. Until then its key is a
// hopeful guess, which puts the cheapest first.
type candidate struct {
	pair    [2]*part
	key     int64
	attempt attempt
}

func (c *candidate) stale() bool { return c.pair[0].dead || c.pair[1].dead }
func (c *candidate) built() bool { return c.attempt.outcome != nil }

type candidates []*candidate

func (h candidates) Len() int      { return len(h) }
func (h candidates) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *candidates) Push(c any)   { *h = append(*h, c.(*candidate)) }

func (h *candidates) Pop() any {
	last := (*h)[len(*h)-1]
	(*h)[len(*h)-1], *h = nil, (*h)[:len(*h)-1]
	return last
}

func (h candidates) Less(i, j int) bool {
	a, b := h[i], h[j]
	if a.key == b.key && a.built() != b.built() {
		return a.built()
	}
	return cmp.Or(cmp.Compare(a.key, b.key), a.pair[0].id-b.pair[0].id, a.pair[1].id-b.pair[1].id) < 0
}

func (r *flat) weight(c *part) int64 {
	if c.size == 0 {
		return r.budget
	}
	return int64(c.size)
}

// bound returns the most states that a candidate's product can have.
func (r *flat) bound(c *candidate) float64 {
	return float64(r.weight(c.pair[0])) * float64(r.weight(c.pair[1]))
}

func (r *flat) propose(a, b *part) {
	c := &candidate{pair: [2]*part{a, b}, key: 1}
	if !a.rolling && !b.rolling {
		c.key = int64(math.Sqrt(r.bound(c)))
	}
	heap.Push(&r.candidates, c)
}

// partnersPerLink bounds the candidates of a link that many parts share.
const partnersPerLink = 4

// listCandidates pairs each new part with the older ones that it talks to.
func (r *flat) listCandidates() {
	for ; r.paired < len(r.parts); r.paired++ {
		c := r.parts[r.paired]
		if c.dead {
			continue
		}
		listed := map[*part]bool{}
		for _, p := range c.Ports {
			others := r.holders[p.End^1]
			for i := 0; p.End != network.NoEnd && i < min(len(others), partnersPerLink); i++ {
				if other := others[i]; !listed[other] && (other.id < c.id || other != c && len(r.holders[p.End]) > partnersPerLink) {
					listed[other] = true
					r.propose(other, c)
				}
			}
		}
	}
}

// pairStrangers proposes parts that do not talk to each other, the smallest together.
// Their product still shrinks if they do the same things.
func (r *flat) pairStrangers() {
	parts := r.living()
	slices.SortStableFunc(parts, func(a, b *part) int { return cmp.Compare(r.weight(a), r.weight(b)) })
	for i := 1; i < len(parts); i += 2 {
		r.propose(parts[i-1], parts[i])
	}
}

// productsPerRound is how many budgets one round of merging may spend in all.
const productsPerRound = 16

func (r *flat) mergeGreedily() {
	for _, c := range r.deferred {
		heap.Push(&r.candidates, c)
	}
	r.deferred = nil
	failures, strangersAt, allowance := 0, -1, r.spent+productsPerRound*r.budget
	for !r.done && failures < maxFailures && r.spent < allowance {
		r.listCandidates()
		switch c := r.next(); {
		case c == nil:
			if slices.ContainsFunc(r.deferred, func(d *candidate) bool { return !d.stale() }) || strangersAt == len(r.parts) {
				return
			}
			strangersAt = len(r.parts)
			r.pairStrangers()
		case !c.built():
			failures += r.build(c)
		case r.alive == 2 && !c.attempt.plan.closing:
			// It was built while there were other parts, so its labels are not the real actions.
			c.attempt = attempt{}
			failures += r.build(c)
		case r.worthWaiting(c):
			heap.Push(&r.candidates, c)
			return
		default:
			r.accept(c.pair[:], c.attempt)
			if !r.done {
				r.parts[len(r.parts)-1].rolling = c.key == 0
			}
			r.prune()
		}
	}
	r.hopeful = true
}

// patience is how much costlier than the best built candidate another may be and still be waited for.
const patience = 32

// worthWaiting reports whether a candidate that did not fit the budget may beat c.
// A merge cannot be undone, and a hasty one makes all that follow it costly.
func (r *flat) worthWaiting(c *candidate) bool {
	return slices.ContainsFunc(r.deferred, func(d *candidate) bool {
		return !d.stale() && max(r.weight(d.pair[0]), r.weight(d.pair[1])) < c.key && r.bound(d) <= patience*r.bound(c)
	})
}

// next removes and returns the best candidate whose parts still exist, or nil.
func (r *flat) next() *candidate {
	for len(r.candidates) > 0 {
		c := heap.Pop(&r.candidates).(*candidate)
		if !c.stale() {
			return c
		}
		if c.built() {
			r.memo.forget(c.attempt.plan, c.attempt.outcome)
		}
	}
	return nil
}

// parallelFrom is the size of part at which a product is worth a thread.
const parallelFrom = 500

// build tries a candidate, and with it the next ones if they are large and as
// promising. The batch does not depend on the number of cores. It returns the
// number that ran out of budget.
func (r *flat) build(first *candidate) (failures int) {
	stored := func(c *candidate) bool { return c.pair[0].size > 0 && c.pair[1].size > 0 }
	batch := []*candidate{first}
	for first.key >= parallelFrom && stored(first) && len(batch) < 4 {
		c := r.next()
		if c == nil {
			break
		}
		if c.built() || !stored(c) || c.key > first.key {
			heap.Push(&r.candidates, c)
			break
		}
		batch = append(batch, c)
	}
	for _, c := range batch {
		c.attempt.plan = r.plan(c.pair[:])
	}
	try := func(i int, m *limit.Meter) { batch[i].attempt = r.memo.try(m, batch[i].attempt.plan, r.budget) }
	if len(batch) == 1 {
		try(0, r.meter)
	} else {
		r.meter.Parallel(len(batch), try)
	}
	for _, c := range batch {
		switch {
		case r.record(c.attempt):
			if c.key = int64(c.attempt.outcome.result.States()); 3*c.key <= 4*max(r.weight(c.pair[0]), r.weight(c.pair[1])) {
				c.key = 0
			}
			heap.Push(&r.candidates, c)
		case !c.attempt.tooLarge:
			c.key, c.attempt = max(c.key, int64(math.Sqrt(float64(r.budget)))), attempt{}
			r.deferred = append(r.deferred, c)
			failures++
		}
	}
	return failures
}
