package compose

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
)

// A part is a member of the network as it stands.
type part struct {
	network.Member
	id         int  // its place in composition.parts
	states     int  // 0 while it is a leaf that has not been minimised
	replaced   bool // it has become part of another
	hardlyGrew bool // the merge that made it did
	inGroup    bool // it is in the plan being made

	lineage
}

func (p *part) minimised() bool { return p.states > 0 }

// A composition is a flat network in the course of being reduced. Its one step
// replaces a group of parts by their minimised product, which keeps the network
// equivalent to what it was. It is done when the group is all that is left.
type composition struct {
	meter *limit.Meter
	memo  *Memo
	*progress

	parts     []*part                 // in the order of their making, also the replaced ones
	remaining int                     // parts not replaced
	holders   map[network.End][]*part // the remaining parts that have each end
	toPrune   []*part                 // may have a port that nobody answers

	// These serve the greedy merging.
	queue    queue
	deferred []*candidate // did not fit the budget of the round
	paired   int          // the parts before this have had their candidates listed

	tried map[string]int64 // by plan, the cost of its last attempt

	budget      int64 // for each product of the current round
	needsBudget bool  // something in this round was left undone only for its budget
	simplified  bool  // this round has replaced a single part
}

func newComposition(m *limit.Meter, memo *Memo, report *progress, members []network.Member) *composition {
	c := &composition{meter: m, memo: memo, progress: report, holders: map[network.End][]*part{}}
	c.tried = map[string]int64{}
	for position, member := range members {
		c.add(member, 0, lineage{position: position})
	}
	return c
}

func (c *composition) round(budget int64) status {
	c.budget = budget
	c.needsBudget = false
	c.simplified = false
	c.minimiseLeaves()
	c.prune()
	if !c.done {
		c.tryWhole()
	}
	if !c.done {
		c.mergeGreedily()
	}
	switch {
	case c.done:
		return finished
	case c.needsBudget:
		return overBudget
	default:
		return tooLarge
	}
}

// current returns the parts that have not been replaced.
func (c *composition) current() []*part {
	return slices.DeleteFunc(slices.Clone(c.parts), func(p *part) bool { return p.replaced })
}

// unminimised returns the current parts that are still leaves.
func (c *composition) unminimised() []*part { return slices.DeleteFunc(c.current(), (*part).minimised) }

// minimiseLeaves minimises each leaf that fits the budget. Once several have not
// fitted, the rest get a share each, so that many infinite leaves cost no more than a few.
func (c *composition) minimiseLeaves() {
	leaves := c.unminimised()
	budget := c.budget
	failures := 0
	for _, leaf := range leaves {
		if c.tryReplace([]*part{leaf}, max(budget, storedCost(leaf))) {
			continue
		}
		failures++
		if failures == maxFailures {
			budget = max(c.budget*maxFailures/int64(len(leaves)), FirstBudget)
		}
	}
}

// storedCost returns the cost of copying a part that is stored, and otherwise 0. As much has
// been spent on storing it, so it need not wait for a round with that budget.
func storedCost(p *part) int64 {
	stored, ok := p.Part.(network.Stored)
	if !ok {
		return 0
	}
	return int64(stored.States() + stored.Transitions())
}

// prune minimises again each part that offers an action nobody can answer, which
// may leave others unanswered in turn.
func (c *composition) prune() {
	for len(c.toPrune) > 0 {
		p := c.toPrune[0]
		c.toPrune = c.toPrune[1:]
		if !p.replaced && p.minimised() && c.hasUnansweredPort(p) {
			c.tryReplace([]*part{p}, c.budget)
		}
	}
}

func (c *composition) hasUnansweredPort(p *part) bool {
	isAnother := func(holder *part) bool { return holder != p }
	return slices.ContainsFunc(p.Ports, func(port network.Port) bool {
		return port.End != network.NoEnd && !slices.ContainsFunc(c.holders[port.End.Other()], isAnother)
	})
}

// tryWhole tries the product of all parts. They constrain each other, so it may be
// smaller than that of any two.
func (c *composition) tryWhole() {
	// One state may have a step for each part, and each step copies the whole vector.
	parts := int64(c.remaining)
	if parts*parts/squaredPartsPerUnit > c.budget {
		c.needsBudget = true
		return
	}
	c.tryReplace(c.current(), c.budget)
}

// tryReplace replaces a group by its product, and reports whether that fitted the budget.
func (c *composition) tryReplace(group []*part, budget int64) bool {
	a := c.memo.try(c.meter, c.plan(group), budget)
	c.account(a)
	if a.status != finished {
		return false
	}
	c.simplified = true
	c.replace(group, a)
	return true
}

// account charges an attempt to the round.
func (c *composition) account(a attempt) {
	c.spent += a.cost
	c.noteEffort(a)
	if a.status == overBudget {
		c.needsBudget = true
	}
}

// replace puts the result of a finished attempt in the place of its group.
func (c *composition) replace(group []*part, a attempt) {
	c.largest = max(c.largest, a.outcome.explored)
	if a.plan.whole {
		c.finish(a.wholeNode())
		return
	}
	states := a.outcome.result.States()
	c.add(a.member(), states, lineageOf(group, states))
	for _, p := range group {
		c.remove(p)
	}
}

// finish reports the result, and lets go of all that it does not need.
func (c *composition) finish(result network.Node) {
	c.done = true
	c.node = result
	c.shrunk = c.compactMembers()
	*c = composition{progress: c.progress}
}

func (c *composition) add(member network.Member, states int, from lineage) {
	p := &part{Member: member, id: len(c.parts), states: states, lineage: from}
	c.parts = append(c.parts, p)
	c.remaining++
	c.toPrune = append(c.toPrune, p)
	for _, port := range p.Ports {
		holders := c.holders[port.End]
		listed := len(holders) > 0 && holders[len(holders)-1] == p
		if port.End != network.NoEnd && !listed {
			c.holders[port.End] = append(holders, p)
		}
	}
}

// remove takes a part out, and notes who may have lost their last partner.
func (c *composition) remove(p *part) {
	p.replaced = true
	c.remaining--
	for _, port := range p.Ports {
		if port.End == network.NoEnd {
			continue
		}
		left := slices.DeleteFunc(c.holders[port.End], func(holder *part) bool { return holder == p })
		c.holders[port.End] = left
		opposite := c.holders[port.End.Other()]
		switch {
		case len(left) == 0:
			c.toPrune = append(c.toPrune, opposite...)
		case len(left) == 1 && slices.Contains(opposite, left[0]):
			// It has both ends, and cannot shake hands with itself.
			c.toPrune = append(c.toPrune, left[0])
		}
	}
}
