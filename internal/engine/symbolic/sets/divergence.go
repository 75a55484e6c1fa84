package sets

import (
	"slices"

	"github.com/localk-dev/bisim/lts"
)

// This file has what divergence and refusals add to D(q). The small side of these
// relations keeps divergence, as τ-loops.

// unlikeInDivergence returns the states that diverge if q does not, and otherwise the others.
func (c *Comparison) unlikeInDivergence(q lts.State) set {
	s := c.domain.space
	if c.defender.diverges(q) {
		return s.Not(s.Diverging())
	}
	return s.Diverging()
}

// allowsAnything reports whether q stands for a trace after which the small side may diverge,
// in a relation that then asks no more of the large side.
func (c *Comparison) allowsAnything(q lts.State) bool {
	return c.relation.Refusals && c.relation.Divergence && c.defender.diverges(q)
}

// refusingMore returns the stable states that lack an action of each stable state in the subset q.
func (c *Comparison) refusingMore(q lts.State) set {
	states := c.domain.space.Lacking(lts.Tau)
	for _, offer := range c.defender.(*determinised).offers(q) {
		lackingOne := c.domain.Bottom()
		for _, a := range offer {
			lackingOne = lackingOne.Union(c.domain.space.Lacking(a))
		}
		states = states.Intersect(lackingOne)
	}
	return states
}

// stutteringDivergence returns what divergence adds to branching bisimilarity. If q has a
// loop, a state differs unless it can go on silently for ever among those that are like q.
//
// If q has none, the same would not be monotone. There a state differs if it can go on
// silently for ever among states that are unlike each state with a loop that q silently reaches.
// That is enough: were a τ-cycle like both q and such a state, those two would be equivalent, and
// the small side is minimal.
func (c *Comparison) stutteringDivergence(q lts.State) term {
	s := c.domain.space
	if hasLoop(c.small.System, q) {
		mustLeave := func(differing set) set { return s.Not(s.DivergingWithin(s.Not(differing))) }
		return c.apply("converges", mustLeave, c.differ(q))
	}
	lacksLoop := func(t lts.Transition) bool { return !hasLoop(c.small.System, t.Target) }
	loops := slices.DeleteFunc(slices.Clone(lts.Labelled(c.defender.answers(q), lts.Tau)), lacksLoop)
	if len(loops) == 0 {
		return constant(c.domain.Bottom()) // unlikeInDivergence has them all
	}
	return c.apply("diverges", s.DivergingWithin, c.differFromAll(loops))
}

func hasLoop(system *lts.Explicit, q lts.State) bool {
	return slices.Contains(lts.Labelled(system.Outgoing(q), lts.Tau), lts.Transition{Action: lts.Tau, Target: q})
}
