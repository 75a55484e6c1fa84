package compose

import (
	"slices"

	"github.com/localk-dev/bisim/internal/network"
)

// This file is what composition offers to another engine. Decision diagrams want
// small parts, so they take the merges that made parts smaller and leave the rest.

// Shrunk returns a network that is equivalent to the process: its members, with only
// those steps of the reduction applied that left a part compact. It returns nil for
// a process that is not a network.
//
// Each step keeps the network equivalent whichever others have been taken, so the
// early form of one part may stand beside the late form of another.
func (r *Reducer) Shrunk() []network.Member {
	if r.composition == nil || r.done {
		return r.shrunk
	}
	return r.composition.compactMembers()
}

func (c *composition) compactMembers() (members []network.Member) {
	var parts []*part
	for pending := c.current(); len(pending) > 0; {
		p := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if p.compact() {
			parts = append(parts, p)
		} else {
			pending = append(pending, p.origins...)
		}
	}
	slices.SortFunc(parts, func(a, b *part) int { return a.position - b.position })
	for _, p := range parts {
		members = append(members, p.Member)
	}
	return members
}

// A lineage says what a part was made of. Its sizes are those of minimised leaves.
type lineage struct {
	origins  []*part // nil for a leaf
	position int     // of its first leaf, in the order of the source

	sum     int // of the leaves' states
	product float64
}

// lineageOf returns that of a part with so many states, which replaces a group.
func lineageOf(group []*part, states int) lineage {
	l := lineage{origins: slices.Clone(group), position: group[0].position, product: 1}
	if len(group) == 1 && group[0].compact() {
		return lineage{position: l.position, sum: states, product: float64(states)} // as good as a leaf
	}
	for _, p := range group {
		l.position = min(l.position, p.position)
		l.sum += p.sum
		l.product *= p.product
	}
	return l
}

// compact reports whether a part is better than its leaves as a level of a diagram: it
// is no larger than they are side by side, or is small and has lost many of their combinations.
func (p *part) compact() bool {
	tight := p.states <= mostCompactStates && float64(p.states*leastCompaction) <= p.product
	return p.origins == nil || p.states <= p.sum || tight
}

// Stalls returns how many rounds have ended because no merge fitted the budget, if the
// last one did, and otherwise 0. A round that is merely busy ends at its allowance. Nor
// does one count that minimised or pruned a part, which may open the way to cheap merges,
// or one that had many leaves still too large to minimise.
func (r *Reducer) Stalls() int {
	if !r.stalled {
		return 0
	}
	return r.stalls
}

func (c *composition) noteStall(allowance int64) {
	c.stalled = c.spent < allowance && !c.simplified && len(c.unminimised()) <= maxFailures
	if c.stalled {
		c.stalls++
	}
}

// Parts returns how many parts are left, which is at most the number in [Reducer.Shrunk].
func (r *Reducer) Parts() int {
	if r.composition == nil {
		return 0
	}
	return r.composition.remaining
}

// Effort returns about how much work the last round really took. Unlike [Reducer.Spent]
// it counts minimisation, and counts a repeated plan once. It too is the same on every machine.
func (r *Reducer) Effort() int64 { return r.effort }

// noteEffort adds an attempt to the effort of the round.
func (c *composition) noteEffort(a attempt) {
	c.effort += int64(len(a.plan.key))
	if c.tried[a.plan.key] >= a.cost {
		return
	}
	c.tried[a.plan.key] = a.cost
	if a.status == finished {
		c.effort += a.outcome.effort
	} else {
		c.effort += a.cost
	}
}
