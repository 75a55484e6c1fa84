package compose

import (
	"cmp"
	"container/heap"
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/network"
)

// A candidate is a pair of parts that might be merged. The lowest score goes first.
//
// Once its product is built, the score is the size of that after minimisation.
// Until then it is an optimistic guess: the square root of the most that it could be.
type candidate struct {
	pair    [2]*part
	score   int64
	attempt attempt
}

// A part that takes in a neighbour and hardly grows is likely to do so again, as
// when it works its way along a line. These scores keep it going, whatever its size.
const (
	hardlyGrows   = 0 // a built product that is little larger than its larger part
	mayHardlyGrow = 1 // an unbuilt one with a part that was made so
)

func (k *candidate) built() bool { return k.attempt.status == finished }

// current reports whether both parts are still there.
func (k *candidate) current() bool { return !k.pair[0].replaced && !k.pair[1].replaced }

// overlaps reports whether two candidates share a part, so that only one can be merged.
func (k *candidate) overlaps(other *candidate) bool {
	return slices.Contains(other.pair[:], k.pair[0]) || slices.Contains(other.pair[:], k.pair[1])
}

func (k *candidate) bothMinimised() bool { return k.pair[0].minimised() && k.pair[1].minimised() }

// size returns the states of a part. A leaf that did not fit the budget counts as that large.
func (c *composition) size(p *part) int64 {
	if !p.minimised() {
		return c.budget
	}
	return int64(p.states)
}

func (c *composition) largerSize(k *candidate) int64 {
	return max(c.size(k.pair[0]), c.size(k.pair[1]))
}

// bound returns the most states that a candidate's product can have.
func (c *composition) bound(k *candidate) float64 {
	return float64(c.size(k.pair[0])) * float64(c.size(k.pair[1]))
}

// guess returns the score of a new candidate.
func (c *composition) guess(k *candidate) int64 {
	if k.pair[0].hardlyGrew || k.pair[1].hardlyGrew {
		return mayHardlyGrow
	}
	return int64(math.Sqrt(c.bound(k)))
}

// score returns the score of a built candidate.
func (c *composition) score(k *candidate) int64 {
	states := int64(k.attempt.outcome.result.States())
	larger := c.largerSize(k)
	if states <= larger+larger/smallGrowthDivisor {
		return hardlyGrows
	}
	return states
}

func (c *composition) propose(a, b *part) {
	k := &candidate{pair: [2]*part{a, b}}
	k.score = c.guess(k)
	c.queue.push(k)
}

// proposeNeighbours pairs each new part with those that it shakes hands with.
func (c *composition) proposeNeighbours() {
	for _, p := range c.parts[c.paired:] {
		if !p.replaced {
			c.proposeNeighboursOf(p)
		}
	}
	c.paired = len(c.parts)
}

func (c *composition) proposeNeighboursOf(p *part) {
	proposed := map[*part]bool{p: true}
	for _, port := range p.Ports {
		if port.End == network.NoEnd {
			continue
		}
		partners := c.holders[port.End.Other()]
		partners = partners[:min(len(partners), partnersPerLink)]
		// A newer partner proposes the pair in its own turn, unless p may be beyond those it looks at.
		crowded := len(c.holders[port.End]) > partnersPerLink
		for _, partner := range partners {
			if !proposed[partner] && (partner.id < p.id || crowded) {
				proposed[partner] = true
				c.propose(partner, p)
			}
		}
	}
}

// proposeBySize pairs parts whether or not they shake hands, the smallest together.
// Their product still shrinks if they do the same things.
func (c *composition) proposeBySize() {
	parts := c.current()
	slices.SortStableFunc(parts, func(a, b *part) int { return cmp.Compare(c.size(a), c.size(b)) })
	for i := 1; i < len(parts); i += 2 {
		c.propose(parts[i-1], parts[i])
	}
}

// takeBest removes and returns the best current candidate, or nil.
func (c *composition) takeBest() *candidate {
	for len(c.queue) > 0 {
		k := heap.Pop(&c.queue).(*candidate)
		if k.current() {
			return k
		}
		if k.built() {
			c.memo.forget(k.attempt)
		}
	}
	return nil
}

// A queue is a heap of candidates. Its exported methods are for container/heap.
type queue []*candidate

func (q *queue) push(k *candidate) { heap.Push(q, k) }

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(k any)   { *q = append(*q, k.(*candidate)) }

func (q *queue) Pop() any {
	last := len(*q) - 1
	k := (*q)[last]
	(*q)[last] = nil
	*q = (*q)[:last]
	return k
}

// Less breaks a tie for a built product over a guess, and then for the older parts.
func (q queue) Less(i, j int) bool {
	a := q[i]
	b := q[j]
	if a.score == b.score && a.built() != b.built() {
		return a.built()
	}
	return cmp.Or(cmp.Compare(a.score, b.score), a.pair[0].id-b.pair[0].id, a.pair[1].id-b.pair[1].id) < 0
}
