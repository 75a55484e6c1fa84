package compose

import (
	"cmp"
	"container/heap"
	"slices"

	"github.com/localk-dev/bisim/internal/limit"
	"github.com/localk-dev/bisim/internal/network"
)

// A candidate is a pair that might be merged. Its product is built only when no
// other looks better: until then its key is the hopeful guess that the product
// is no larger than the larger part, and afterwards the size it reduced to.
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

func (r *Reducer) weight(c *part) int64 {
	if c.size == 0 {
		return r.budget
	}
	return int64(c.size)
}

func (r *Reducer) propose(a, b *part) {
	heap.Push(&r.candidates, &candidate{pair: [2]*part{a, b}, key: max(r.weight(a), r.weight(b))})
}

// partnersPerLink bounds the candidates of a link that many parts share.
const partnersPerLink = 4

// listCandidates pairs each new part with the older ones that it talks to.
func (r *Reducer) listCandidates() {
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
func (r *Reducer) pairStrangers() {
	parts := r.living()
	slices.SortStableFunc(parts, func(a, b *part) int { return cmp.Compare(r.weight(a), r.weight(b)) })
	for i := 1; i < len(parts); i += 2 {
		r.propose(parts[i-1], parts[i])
	}
}

// productsPerRound is how many budgets one round of merging may spend in all.
const productsPerRound = 16

func (r *Reducer) mergeGreedily() {
	for _, c := range r.deferred {
		heap.Push(&r.candidates, c)
	}
	r.deferred = nil
	failures, strangersAt, allowance := 0, -1, r.spent+productsPerRound*r.budget
	for !r.done && failures < maxFailures && r.spent < allowance {
		r.listCandidates()
		switch c := r.next(); {
		case c == nil:
			if slices.ContainsFunc(r.deferred, func(c *candidate) bool { return !c.stale() }) || strangersAt == len(r.parts) {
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
		default:
			r.accept(c.pair[:], c.attempt)
			r.prune()
		}
	}
	r.hopeful = true
}

// next removes and returns the best candidate whose parts still exist, or nil.
func (r *Reducer) next() *candidate {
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
func (r *Reducer) build(first *candidate) (failures int) {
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
			c.key = int64(c.attempt.outcome.result.States())
			heap.Push(&r.candidates, c)
		case !c.attempt.tooLarge:
			c.key, c.attempt = max(c.key, r.budget/8), attempt{}
			r.deferred = append(r.deferred, c)
			failures++
		}
	}
	return failures
}
