package path

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// ToDecidingState returns, where a formula is or includes an invariant that fails
// or an eventuality that holds, a shortest path to a state that shows it, and that
// definition. Otherwise the definition is nil.
func ToDecidingState(q *equations.Satisfaction) ([]lts.Transition, *formula.Definition) {
	holds := q.Answer()
	d := DecidingDefinition(q.Formula, holds, q.HoldsAtStart)
	if d == nil {
		return nil, nil
	}
	loops, conditions := d.Loops()
	shows := func(s lts.State) bool {
		return slices.ContainsFunc(conditions, func(n *formula.Node) bool { return q.Holds(n, d.Level, s) == holds })
	}
	if shows(q.Start) {
		return nil, d
	}
	passes := func(_ lts.State, t lts.Transition) bool {
		return slices.ContainsFunc(loops, func(n *formula.Node) bool {
			return q.Allows(n, t.Action) || n.Weak && n.Silent() && t.Action == lts.Tau
		})
	}
	ends := func(from lts.State, t lts.Transition) bool { return passes(from, t) && shows(t.Target) }
	path, found := graph.ShortestPath(q.Space.Meter, q.Space.Moves, q.Start, passes, ends)
	if !found {
		return nil, nil
	}
	return path, d
}

// DecidingDefinition returns an invariant that fails, or an eventuality that holds, which
// gives a formula its verdict. It looks through the connectives and names that have
// that verdict at the first state, and returns nil if it finds none.
func DecidingDefinition(f *formula.HML, holds bool, holdsAtStart func(*formula.Node) bool) *formula.Definition {
	seen := map[*formula.Definition]bool{}
	var search func(n *formula.Node) *formula.Definition
	search = func(n *formula.Node) *formula.Definition {
		if n.Op == formula.Box || n.Op == formula.Diamond || holdsAtStart(n) != holds {
			return nil
		}
		operands := n.Operands
		if d := n.Definition; d != nil && !seen[d] {
			if loops, _ := d.Loops(); len(loops) > 0 && d.Greatest != holds {
				return d
			}
			seen[d] = true
			operands = []*formula.Node{d.Body}
		}
		for _, operand := range operands {
			if d := search(operand); d != nil {
				return d
			}
		}
		return nil
	}
	return search(f.Top())
}
