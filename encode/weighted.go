package encode

import (
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

type cost = fixpoint.Cost

// costs is the symbolic encoding of WCTL for one level of negation. A formula's
// variable is 0 where it holds and ∞ elsewhere. An until has one more, U?, for
// the least bound that makes it true, so large numbers cost nothing:
//
//	[s, f && g] = max([s,f], [s,g])        [s, f || g] = min([s,f], [s,g])
//	[s, Q f U[<=k] g] = 0 if [s, Q f U? g] <= k, else ∞
//	[s, E f U? g] = min([s,g], max([s,f], min over s -w-> t of w + [t, E f U? g]))
//	[s, A f U? g] = the same with max over the edges, which is ∞ in a deadlock
//	[s, EX[<=k] f] = min, and [s, AX[<=k] f] = max, of [t,f] over s -w-> t with w <= k
//
// Each U? variable records its slack: the most that any asker can still afford.
// An edge dearer than that is not needed, so nothing past the bound is explored,
// and the variable is exact whenever its true value is within its slack.
type costs struct {
	variables
	layer[cost]
	q     *WeightedSatisfaction
	facts mem.Paged[costFacts]
}

type costFacts struct {
	slack  cost // plus one; 0 until it is asked
	served cost // the slack, plus one, for which its edges have been needed
}

// The bits of a U? variable's cursor; the rest is the edge that an A watches, plus one.
const (
	goalNeeded = 1 << iota
	guardNeeded
	edgeUnit
)

func (c *costs) Domain() fixpoint.Domain[cost] { return fixpoint.Costs{} }

func known(holds bool) fixpoint.Var {
	if holds {
		return alwaysTrue
	}
	return alwaysFalse
}

// at returns the operand for a formula at a state.
func (c *costs) at(f *subproperty, s lts.State) fixpoint.Var {
	switch {
	case !f.Temporal:
		return known(c.q.holdsHere(f.Property, s))
	case f.Form == formula.Not:
		return known(!c.q.holds(f.operands[0], s))
	}
	return c.number(key{tag: f.id << 1, p: s})
}

func (c *costs) least(f *subproperty, s lts.State) fixpoint.Var {
	return c.number(key{tag: f.id<<1 | 1, p: s})
}

func (c *costs) about(x fixpoint.Var) *costFacts { return c.facts.Reach(c.meter, int32(x)) }

func (c *costs) decode(x fixpoint.Var) (f *subproperty, s lts.State, least bool) {
	k := c.key(x)
	return c.q.properties[k.tag>>1], k.p, k.tag&1 == 1
}

func (c *costs) name(x fixpoint.Var) string {
	k := c.key(x)
	return fmt.Sprintf("F%d%s(%d)", k.tag>>1, [...]string{"", "?"}[k.tag&1], k.p)
}

// valueOf returns an operand's value, given that of the variables.
func valueOf(y fixpoint.Var, value func(fixpoint.Var) cost) cost {
	switch y {
	case alwaysTrue:
		return 0
	case alwaysFalse:
		return fixpoint.Infinity
	}
	return value(y)
}

func (c *costs) conjunction(f *subproperty) bool {
	return f.Form == formula.All || f.Form == formula.Next && f.Every
}

// each yields the operands of a connective or a next, from a position on.
func (c *costs) each(f *subproperty, s lts.State, from int, yield func(int, fixpoint.Var) bool) {
	if f.Form != formula.Next {
		for i := from; i < len(f.operands) && yield(i, c.at(f.operands[i], s)); i++ {
		}
		return
	}
	edges := c.q.space.Moves(s)
	for i := from; i < len(edges); i++ {
		if f.affords(c.q.weight(f, edges[i])) && !yield(i, c.at(f.operands[0], edges[i].Target)) {
			return
		}
	}
}

// Equation implements [fixpoint.System].
func (c *costs) Equation(x fixpoint.Var) (_ fixpoint.Term[cost], err error) {
	defer limit.Catch(&err)
	term := func(y fixpoint.Var) fixpoint.Term[cost] {
		if y < 0 {
			return fixpoint.Constant(valueOf(y, nil))
		}
		return fixpoint.Variable[cost](y)
	}
	f, s, least := c.decode(x)
	combine := fixpoint.Join[cost]
	if c.conjunction(f) || least && f.Every {
		combine = fixpoint.Meet[cost]
	}
	var terms []fixpoint.Term[cost]
	switch {
	case least:
		goal := c.at(f.operands[1], s)
		if goal == alwaysTrue {
			return term(goal), nil
		}
		guard := c.at(f.operands[0], s)
		if guard == alwaysFalse || len(c.q.space.Moves(s)) == 0 {
			return term(goal), nil
		}
		for _, edge := range c.q.space.Moves(s) {
			terms = append(terms, fixpoint.Sum(fixpoint.Constant(c.q.weight(f, edge)), term(c.least(f, edge.Target))))
		}
		return fixpoint.Join(term(goal), fixpoint.Meet(term(guard), combine(terms...))), nil
	case f.Form == formula.Until:
		return fixpoint.Opaque(func(least []cost) cost { return valueOf(known(f.affords(least[0])), nil) }, c.least(f, s)), nil
	}
	c.each(f, s, 0, func(_ int, y fixpoint.Var) bool {
		terms = append(terms, term(y))
		return true
	})
	return combine(terms...), nil
}

// Evaluate implements [fixpoint.Incremental].
func (c *costs) Evaluate(e *fixpoint.Evaluation[cost], x fixpoint.Var) (_ cost, err error) {
	defer limit.Catch(&err)
	f, s, least := c.decode(x)
	switch first := e.Cursor == 0; {
	case least:
		return c.evaluateLeast(e, c.about(x), f, s), nil
	case f.Form == formula.Until:
		y := c.least(f, s)
		if e.Cursor = 1; first && f.bound >= 0 {
			c.ask(e, y, cost(f.bound))
			e.Need(y)
		}
		return valueOf(known(f.affords(e.Value(y))), nil), nil
	}
	all, from, again := c.conjunction(f), max(int(e.Cursor)-1, 0), e.Cursor > 0
	holds := all
	e.Cursor = 1
	c.each(f, s, from, func(i int, y fixpoint.Var) bool {
		c.meter.Tick(1)
		met := valueOf(y, e.Value) == 0
		if !met && y >= 0 && (!again || all && i > from) {
			e.Need(y)
		}
		if holds = met; all {
			e.Cursor = int32(i) + 1
		}
		return met == all
	})
	return valueOf(known(holds), nil), nil
}

// ask raises the slack of y.
func (c *costs) ask(e *fixpoint.Evaluation[cost], y fixpoint.Var, slack cost) {
	if f := c.about(y); slack+1 > f.slack {
		asked := f.slack > 0
		if f.slack = slack + 1; asked {
			e.Wake(y)
		}
	}
}

func (c *costs) evaluateLeast(e *fixpoint.Evaluation[cost], facts *costFacts, f *subproperty, s lts.State) cost {
	unmet := func(operand *subproperty, needed int32) bool {
		y := c.at(operand, s)
		if y >= 0 && e.Cursor&needed == 0 {
			e.Cursor |= needed
			e.Need(y)
		}
		return valueOf(y, e.Value) != 0
	}
	if !unmet(f.operands[1], goalNeeded) {
		return 0
	}
	if unmet(f.operands[0], guardNeeded) {
		return fixpoint.Infinity
	}
	edges, slack, served := c.q.space.Moves(s), facts.slack, facts.served
	c.meter.Tick(len(edges))
	facts.served = slack
	if f.Every && len(edges) > 0 {
		worst, total := c.dearest(f, edges, e.Value, slack)
		if w := c.q.weight(f, edges[worst]); w < slack {
			y := c.least(f, edges[worst].Target)
			if c.ask(e, y, slack-1-w); int(e.Cursor/edgeUnit) != worst+1 {
				e.Cursor = e.Cursor%edgeUnit + int32(worst+1)*edgeUnit
				e.Need(y)
			}
		}
		return total
	}
	best := fixpoint.Infinity
	for _, edge := range edges {
		if edge.Target == s {
			continue
		}
		w, y := c.q.weight(f, edge), c.least(f, edge.Target)
		if best = min(best, w.Plus(e.Value(y))); w < slack && slack != served {
			if c.ask(e, y, slack-1-w); w >= served {
				e.Need(y)
			}
		}
	}
	return best
}

// dearest returns the maximum over some edges, and the edge that holds it up:
// one that alone weighs at least tooDear, or else the first with that total.
func (c *costs) dearest(f *subproperty, edges []lts.Transition, value func(fixpoint.Var) cost, tooDear cost) (worst int, total cost) {
	blocked := -1
	for i, edge := range edges {
		w := c.q.weight(f, edge)
		if sum := w.Plus(value(c.least(f, edge.Target))); sum > total {
			worst, total = i, sum
		}
		if w >= tooDear {
			blocked = i
		}
	}
	if blocked >= 0 {
		return blocked, total
	}
	return worst, total
}

// cheapestFirst visits the states of an until in order of their cost from where
// it was asked, as Dijkstra's algorithm does, so that slack is seldom raised twice.
type cheapestFirst struct{ *costs }

// Priority implements [fixpoint.Prioritized].
func (c cheapestFirst) Priority(x fixpoint.Var) int64 {
	if f, _, least := c.decode(x); least {
		return f.bound - int64(c.about(x).slack-1)
	}
	return 0
}
