package equations

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/lts"
)

// A slack is the most that any asker of a variable U? can still afford. An edge
// dearer than that is not needed, so nothing past the bound is explored, and the
// variable is exact whenever its true value is within its slack.
//
// Both fields are the slack plus one: the least weight that is too dear. They are
// 0 until the variable is asked.
type slack struct {
	asked  cost
	served cost // what asked was when its edges were last needed
}

// The cursor of a variable U? has a bit for each operand that it has needed. Above
// them is the edge that a universal until watches, plus one.
const (
	goalNeeded = 1 << iota
	guardNeeded
	watchedEdgeUnit
)

func (c *costs) slackOf(x fixpoint.Var) *slack { return c.slacks.Reach(c.meter, int32(x)) }

// ask raises the slack of y to at least what an asker can afford.
func (c *costs) ask(e *fixpoint.Evaluation[cost], y fixpoint.Var, affordable cost) {
	s := c.slackOf(y)
	before := s.asked
	if affordable+1 <= before {
		return
	}
	s.asked = affordable + 1
	if before > 0 {
		e.Wake(y) // edges that were too dear may be needed now
	}
}

// evaluateUntil compares U? with the bound.
func (c *costs) evaluateUntil(e *fixpoint.Evaluation[cost], until *Property, s lts.State) cost {
	y := c.least(until, s)
	if e.Cursor == 0 && until.Bound >= 0 {
		c.ask(e, y, cost(until.Bound))
		e.Need(y)
	}
	e.Cursor = 1
	return truthCost(until.Affords(e.Value(y)))
}

// evaluateLeast evaluates U?. It looks at the guard only where the goal fails, and
// at the edges only where the guard holds.
func (c *costs) evaluateLeast(e *fixpoint.Evaluation[cost], own *slack, until *Property, s lts.State) cost {
	if c.met(e, until.Parts[goal], s, goalNeeded) {
		return 0
	}
	if !c.met(e, until.Parts[guard], s, guardNeeded) {
		return fixpoint.Infinity
	}
	edges := c.question.Space.Moves(s)
	c.meter.Tick(len(edges))
	before := *own
	own.served = own.asked
	if until.Every && len(edges) > 0 {
		return c.overAllEdges(e, until, edges, before.asked)
	}
	return c.overSomeEdge(e, until, s, edges, before)
}

// met reports whether an operand is known to hold, and needs it the first time.
func (c *costs) met(e *fixpoint.Evaluation[cost], operand *Property, s lts.State, neededBit int32) bool {
	y := c.at(operand, s)
	if y >= 0 && e.Cursor&neededBit == 0 {
		e.Cursor |= neededBit
		e.Need(y)
	}
	return costOf(y, e.Value) == 0
}

// overAllEdges returns the maximum over the edges. It cannot fall before the dearest
// edge does, so that is the only one needed.
func (c *costs) overAllEdges(e *fixpoint.Evaluation[cost], until *Property, edges []lts.Transition, tooDear cost) cost {
	worst, total := c.dearest(until, edges, e.Value, tooDear)
	weight := c.question.Weight(until, edges[worst])
	if weight >= tooDear {
		return total
	}
	y := c.least(until, edges[worst].Target)
	c.ask(e, y, tooDear-1-weight)
	if watched := int(e.Cursor/watchedEdgeUnit) - 1; watched != worst {
		e.Cursor = e.Cursor%watchedEdgeUnit + int32(worst+1)*watchedEdgeUnit
		e.Need(y)
	}
	return total
}

// overSomeEdge returns the minimum over the edges, and needs those that have become affordable.
func (c *costs) overSomeEdge(
	e *fixpoint.Evaluation[cost], until *Property, s lts.State, edges []lts.Transition, own slack,
) cost {
	best := fixpoint.Infinity
	for _, edge := range edges {
		if edge.Target == s {
			continue
		}
		weight := c.question.Weight(until, edge)
		y := c.least(until, edge.Target)
		best = min(best, weight.Plus(e.Value(y)))
		if weight >= own.asked || own.asked == own.served {
			continue
		}
		c.ask(e, y, own.asked-1-weight)
		if weight >= own.served {
			e.Need(y)
		}
	}
	return best
}

// dearest returns the maximum over some edges, and the edge that holds it up: one
// that alone weighs at least tooDear, or else the first with that total.
func (c *costs) dearest(
	until *Property, edges []lts.Transition, value func(fixpoint.Var) cost, tooDear cost,
) (worst int, total cost) {
	blocked := -1
	for i, edge := range edges {
		weight := c.question.Weight(until, edge)
		if sum := weight.Plus(value(c.least(until, edge.Target))); sum > total {
			worst = i
			total = sum
		}
		if weight >= tooDear {
			blocked = i
		}
	}
	if blocked >= 0 {
		return blocked, total
	}
	return worst, total
}

// cheapestFirst visits the states of an until in order of their cost from where it
// was asked, as Dijkstra's algorithm does, so that a slack is seldom raised twice.
type cheapestFirst struct{ *costs }

// Priority implements [fixpoint.Prioritized].
func (c cheapestFirst) Priority(x fixpoint.Var) int64 {
	f, _, isLeast := c.decode(x)
	if !isLeast {
		return 0
	}
	return f.Bound - int64(c.slackOf(x).asked-1)
}
