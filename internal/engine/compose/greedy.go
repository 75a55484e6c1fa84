package compose

import (
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// mergeGreedily merges, again and again, the pair of parts whose minimised product
// is smallest. It finds that pair by best-first search: the best candidate is built
// if its score is still a guess, and merged if it is not. So a product is built only
// when no other looks better.
//
// It stops when the round has spent its allowance, or no merge is left that should
// be made at this budget. The queue is kept for the next round.
func (c *composition) mergeGreedily() {
	c.retryDeferred()
	allowance := c.spent + budgetsPerRound*c.budget
	defer c.noteStall(allowance)
	failures := 0
	pairedBySizeAt := -1 // the number of parts ever made, when that was last done
	for !c.done {
		if failures >= maxFailures || c.spent >= allowance {
			c.needsBudget = true
			return
		}
		c.proposeNeighbours()
		best := c.takeBest()
		switch {
		case best == nil:
			neighboursWait := slices.ContainsFunc(c.deferred, (*candidate).current)
			if neighboursWait || pairedBySizeAt == len(c.parts) {
				return
			}
			pairedBySizeAt = len(c.parts)
			c.proposeBySize()
		case c.mustBuild(best):
			failures += c.build(c.batchFrom(best))
		case c.deferredMayBeat(best):
			c.queue.push(best)
			return
		default:
			c.merge(best)
		}
	}
}

func (c *composition) retryDeferred() {
	for _, k := range c.deferred {
		c.queue.push(k)
	}
	c.deferred = nil
}

// mustBuild reports whether a candidate lacks a product that can be used. The last
// pair needs the real actions, which one built while there were others does not have.
func (c *composition) mustBuild(k *candidate) bool {
	return !k.built() || c.remaining == 2 && !k.attempt.plan.whole
}

// deferredMayBeat reports whether a candidate that did not fit the budget is worth
// waiting for. A merge cannot be undone, and a hasty one makes all that follow costly.
//
// A product is seldom smaller than its larger part. But if the best merge would take one
// of a candidate's parts away, there is no later chance, so its optimistic guess is enough.
func (c *composition) deferredMayBeat(best *candidate) bool {
	return slices.ContainsFunc(c.deferred, func(k *candidate) bool {
		lastChance := k.overlaps(best) && k.score < best.score
		mayBeSmaller := c.largerSize(k) < best.score || lastChance
		affordable := c.bound(k) <= maxWaitRatio*c.bound(best)
		return k.current() && mayBeSmaller && affordable
	})
}

func (c *composition) merge(k *candidate) {
	c.replace(k.pair[:], k.attempt)
	if c.done {
		return
	}
	merged := c.parts[len(c.parts)-1]
	merged.hardlyGrew = k.score == hardlyGrows
	c.prune()
}

// batchFrom returns a candidate and, if it is large, the next ones that are as
// promising, to be built at once. The batch does not depend on the number of cores.
// Leaves are explored from the model, which only one goroutine may do.
func (c *composition) batchFrom(first *candidate) []*candidate {
	batch := []*candidate{first}
	if first.score < parallelFromScore || !first.bothMinimised() {
		return batch
	}
	for len(batch) < maxBatch {
		k := c.takeBest()
		if k == nil {
			break
		}
		if k.built() || !k.bothMinimised() || k.score > first.score {
			c.queue.push(k)
			break
		}
		batch = append(batch, k)
	}
	return batch
}

// build tries the products of some candidates, and returns how many ran out of budget.
func (c *composition) build(batch []*candidate) (failures int) {
	plans := make([]*plan, len(batch))
	for i, k := range batch {
		plans[i] = c.plan(k.pair[:])
	}
	try := func(i int, m *limit.Meter) { batch[i].attempt = c.memo.try(m, plans[i], c.budget) }
	if len(batch) == 1 {
		try(0, c.meter)
	} else {
		c.meter.Parallel(len(batch), try)
	}

	for _, k := range batch {
		c.account(k.attempt)
		switch k.attempt.status {
		case finished:
			k.score = c.score(k)
			c.queue.push(k)
		case overBudget:
			c.deferToNextRound(k)
			failures++
		case tooLarge:
			// No budget would help, so the candidate is dropped.
		}
	}
	return failures
}

// deferToNextRound raises the guess for a product that is now known to exceed the budget.
// The guess is of states, and stays within their bound: the excess may be all transitions.
func (c *composition) deferToNextRound(k *candidate) {
	k.score = max(k.score, int64(math.Sqrt(min(float64(c.budget), c.bound(k)))))
	k.attempt = attempt{}
	c.deferred = append(c.deferred, k)
}
