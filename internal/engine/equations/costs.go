package equations

import (
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// costs is the symbolic encoding of WCTL (Jensen, Larsen, Srba and Oestergaard,
// "Local model checking of weighted CTL with upper-bound constraints", 2013) for
// one level of negation. A formula's variable is 0 where it holds and ∞ elsewhere.
// An until has one more, U?, for the least bound that makes it true, so large
// numbers cost nothing:
//
//	[s, f && g] = max([s,f], [s,g])        [s, f || g] = min([s,f], [s,g])
//	[s, Q f U[<=k] g] = 0 if [s, Q f U? g] <= k, else ∞
//	[s, E f U? g] = min([s,g], max([s,f], min over s -w-> t of w + [t, E f U? g]))
//	[s, A f U? g] = the same with max over the edges, which is ∞ in a deadlock
//	[s, EX[<=k] f] = min, and [s, AX[<=k] f] = max, of [t,f] over s -w-> t with w <= k
type costs struct {
	Variables
	layer    solver.Layer[cost]
	question *Weighted
	slacks   mem.Paged[slack] // by variable
}

// The operands of an until.
const (
	guard = 0
	goal  = 1
)

// Domain implements [fixpoint.System].
func (c *costs) Domain() fixpoint.Domain[cost] { return fixpoint.Costs{} }

// at returns the operand for a formula at a state.
func (c *costs) at(f *Property, s lts.State) fixpoint.Var {
	switch {
	case !f.Temporal:
		return known(c.question.holdsHere(f, s))
	case f.Form == formula.Not:
		return known(!c.question.Holds(f.Parts[0], s))
	}
	return c.Number(Key{Tag: f.id << 1, P: s})
}

// least returns the variable U? of an until at a state.
func (c *costs) least(until *Property, s lts.State) fixpoint.Var {
	return c.Number(Key{Tag: until.id<<1 | 1, P: s})
}

func (c *costs) decode(x fixpoint.Var) (f *Property, s lts.State, isLeast bool) {
	k := c.Key(x)
	return c.question.properties[k.Tag>>1], k.P, k.Tag&1 == 1
}

func (c *costs) name(x fixpoint.Var) string {
	f, s, isLeast := c.decode(x)
	if isLeast {
		return fmt.Sprintf("F%d?(%d)", f.id, s)
	}
	return fmt.Sprintf("F%d(%d)", f.id, s)
}

// truthCost returns the cost that stands for a truth value.
func truthCost(holds bool) cost {
	if holds {
		return 0
	}
	return fixpoint.Infinity
}

// costOf returns an operand's value, given that of the variables.
func costOf(y fixpoint.Var, value func(fixpoint.Var) cost) cost {
	if y < 0 {
		return truthCost(y == alwaysTrue)
	}
	return value(y)
}

func isConjunction(f *Property) bool {
	return f.Form == formula.All || f.Form == formula.Next && f.Every
}

// operands offers the operands of a connective or a next to a scan.
func (c *costs) operands(f *Property, state lts.State, s *scan[cost]) {
	if f.Form != formula.Next {
		for i := s.from; i < len(f.Parts); i++ {
			if s.offer(i, c.at(f.Parts[i], state)) {
				return
			}
		}
		return
	}
	edges := c.question.Space.Moves(state)
	for i := s.from; i < len(edges); i++ {
		if f.Affords(c.question.Weight(f, edges[i])) && s.offer(i, c.at(f.Parts[0], edges[i].Target)) {
			return
		}
	}
}

// Evaluate implements [fixpoint.Incremental].
func (c *costs) Evaluate(e *fixpoint.Evaluation[cost], x fixpoint.Var) (cost, error) {
	f, state, isLeast := c.decode(x)
	switch {
	case isLeast:
		return c.evaluateLeast(e, c.slackOf(x), f, state), nil
	case f.Form == formula.Until:
		return c.evaluateUntil(e, f, state), nil
	}
	var s scan[cost]
	s.begin(e, isConjunction(f), 0)
	c.operands(f, state, &s)
	c.meter.Tick(s.offered)
	return truthCost(s.end()), nil
}

// Equation implements [fixpoint.System].
func (c *costs) Equation(x fixpoint.Var) (fixpoint.Term[cost], error) {
	f, state, isLeast := c.decode(x)
	switch {
	case isLeast:
		return c.leastTerm(f, state), nil
	case f.Form == formula.Until:
		withinBound := func(least []cost) cost { return truthCost(f.Affords(least[0])) }
		return fixpoint.Opaque(withinBound, c.least(f, state)), nil
	}
	var s scan[cost]
	c.operands(f, state, &s)
	terms := make([]fixpoint.Term[cost], len(s.listed))
	for i, y := range s.listed {
		terms[i] = costTerm(y)
	}
	return combine(isConjunction(f), terms), nil
}

func (c *costs) leastTerm(until *Property, s lts.State) fixpoint.Term[cost] {
	atGoal := c.at(until.Parts[goal], s)
	if atGoal == alwaysTrue {
		return costTerm(atGoal)
	}
	guarded := c.at(until.Parts[guard], s)
	if guarded == alwaysFalse || len(c.question.Space.Moves(s)) == 0 {
		return costTerm(atGoal)
	}
	var onward []fixpoint.Term[cost]
	for _, edge := range c.question.Space.Moves(s) {
		weight := fixpoint.Constant(c.question.Weight(until, edge))
		onward = append(onward, fixpoint.Sum(weight, costTerm(c.least(until, edge.Target))))
	}
	return fixpoint.Join(costTerm(atGoal), fixpoint.Meet(costTerm(guarded), combine(until.Every, onward)))
}

func costTerm(y fixpoint.Var) fixpoint.Term[cost] {
	if y < 0 {
		return fixpoint.Constant(truthCost(y == alwaysTrue))
	}
	return fixpoint.Variable[cost](y)
}

// combine returns the maximum of terms if all must hold, and otherwise their minimum.
func combine(all bool, terms []fixpoint.Term[cost]) fixpoint.Term[cost] {
	if all {
		return fixpoint.Meet(terms...)
	}
	return fixpoint.Join(terms...)
}
