package path

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// An ExplicitBoard is a [Board] that is explored state by state.
type ExplicitBoard struct {
	modal  *equations.Modal
	levels map[*formula.Node]int
}

// NewExplicitBoard returns the board of a question.
func NewExplicitBoard(q *equations.Satisfaction) *ExplicitBoard {
	return &ExplicitBoard{modal: q.Proving(q.Answer()), levels: map[*formula.Node]int{}}
}

// Moves implements [Board].
func (b *ExplicitBoard) Moves(s lts.State) []lts.Transition { return b.modal.Space.Moves(s) }

// Allows implements [Board].
func (b *ExplicitBoard) Allows(modality *formula.Node, a lts.Action) bool {
	return b.modal.Allows(modality, a)
}

// Holds implements [Board].
func (b *ExplicitBoard) Holds(n *formula.Node, s lts.State) bool {
	if _, ok := b.levels[n]; !ok {
		b.levels[n] = formula.Level(n)
	}
	return b.modal.Holds(n, b.levels[n], s)
}

// Approach implements [Board], with a shortest path.
func (b *ExplicitBoard) Approach(d *formula.Definition, from lts.State) (path []lts.Transition, found bool) {
	loops, conditions := d.Loops()
	shows := func(s lts.State) bool {
		return slices.ContainsFunc(conditions, func(n *formula.Node) bool { return b.Holds(n, s) != d.Greatest })
	}
	if shows(from) {
		return nil, true
	}
	passes := func(_ lts.State, t lts.Transition) bool {
		return slices.ContainsFunc(loops, func(n *formula.Node) bool { return b.Allows(n, t.Action) })
	}
	ends := func(from lts.State, t lts.Transition) bool { return passes(from, t) && shows(t.Target) }
	return graph.ShortestPath(b.modal.Space.Meter, b.Moves, from, passes, ends)
}

// ToDecidingState returns, where a formula is or includes an invariant that fails
// or an eventuality that holds, a shortest path to a state that shows it, and that
// definition. Otherwise the definition is nil.
func ToDecidingState(q *equations.Satisfaction) ([]lts.Transition, *formula.Definition) {
	d := decidingDefinition(q)
	if d == nil {
		return nil, nil
	}
	path, found := NewExplicitBoard(q).Approach(d, q.Start)
	if !found {
		return nil, nil
	}
	return path, d
}

// decidingDefinition looks through the connectives and names that have the formula's verdict at the first state.
func decidingDefinition(q *equations.Satisfaction) *formula.Definition {
	holds := q.Answer()
	seen := map[*formula.Node]bool{}
	var search func(n *formula.Node) *formula.Definition
	search = func(n *formula.Node) *formula.Definition {
		if seen[n] || n.Op.IsModal() || q.HoldsAtStart(n) != holds {
			return nil
		}
		seen[n] = true
		if d := n.Definition; d != nil {
			if loops, _ := d.Loops(); len(loops) > 0 && d.Greatest != holds {
				return d
			}
		}
		for _, operand := range n.Below() {
			if d := search(operand); d != nil {
				return d
			}
		}
		return nil
	}
	return search(q.Formula.Top())
}
