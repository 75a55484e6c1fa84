package equations

import (
	"errors"
	"math"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Weighted is the question whether a weighted process satisfies a WCTL formula.
// Each level of negation is a system of its own over costs, in which the lower
// levels are constants.
type Weighted struct {
	Space *Space
	Start lts.State
	Top   *Property

	process   *network.Process
	labelling network.Labelling
	formula   *formula.WCTL
	solve     solver.Func[cost]

	sought       *Property // the operator with the bound ?, or nil
	properties   []*Property
	propositions map[*formula.Property]lts.Action // those that the model has
	layers       []limit.Kept[costs]

	// count counts a proposition in the state counted. It is one closure for all
	// states, since making one for each would allocate on the hot path.
	count   func(*formula.Property) int64
	counted lts.State
}

type cost = fixpoint.Cost

// A Property is a subformula, with the bound that it has in the current search.
type Property struct {
	*formula.Property
	Parts []*Property

	// An operator without a bound ignores weights, and has the bound 0.
	Bound    int64
	weighted bool

	id int32
}

// Affords reports whether a cost is within the bound.
func (f *Property) Affords(c cost) bool { return f.Bound >= 0 && c <= cost(f.Bound) }

// SatisfyWeighted returns the question for a formula, given the process's node.
func SatisfyWeighted(
	m *limit.Meter, process *network.Process, node network.Node, f *formula.WCTL, solve solver.Func[cost],
) *Weighted {
	q := &Weighted{
		Space:        NewSpace(m, node.Part, process.Labels),
		Start:        node.Start,
		process:      process,
		labelling:    node.Part.(network.Labelling),
		formula:      f,
		solve:        solve,
		propositions: map[*formula.Property]lts.Action{},
	}
	q.Top = q.compile(f.Top())
	q.count = func(p *formula.Property) int64 {
		if proposition, ok := q.propositions[p]; ok {
			return q.labelling.Count(q.counted, proposition)
		}
		return 0
	}
	return q
}

// ErrNotWeighted is the error for WCTL on a plain model.
var ErrNotWeighted = errors.New("WCTL needs a weighted model")

func (q *Weighted) compile(p *formula.Property) *Property {
	f := &Property{Property: p, id: int32(len(q.properties))}
	q.properties = append(q.properties, f)
	for _, operand := range p.Operands {
		f.Parts = append(f.Parts, q.compile(operand))
	}
	switch {
	case p.Form == formula.Proposition:
		if proposition, ok := q.process.Labels.Lookup(p.Name + network.PropositionMark); ok {
			q.propositions[p] = proposition
		}
	case p == q.formula.Sought():
		q.sought = f
	case p.Value != formula.Unbounded:
		f.Bound = p.Value
		f.weighted = true
	}
	return f
}

// Weight returns what an edge costs an operator.
func (q *Weighted) Weight(f *Property, edge lts.Transition) cost {
	if !f.weighted {
		return 0
	}
	return cost(q.process.Weights.Of(edge.Action))
}

// holdsHere evaluates a formula without temporal operators.
func (q *Weighted) holdsHere(f *Property, s lts.State) bool {
	q.counted = s
	return q.formula.Holds(f.Property, q.count)
}

// Holds evaluates a subformula at a state.
func (q *Weighted) Holds(f *Property, s lts.State) (holds bool) {
	for len(q.layers) <= f.Level {
		q.layers = append(q.layers, limit.Kept[costs]{})
	}
	build := func() *costs { return &costs{Variables: NewVariables(q.Space.Meter), question: q} }
	q.layers[f.Level].Use(build, func(c *costs) {
		var system fixpoint.System[cost] = cheapestFirst{c}
		if q.process.Spawner != "" {
			system = c // infinitely many states may be cheaper than the one that decides
		}
		solved := func(x fixpoint.Var) cost { return c.layer.Value(q.solve, system, x, c.name) }
		holds = costOf(c.at(f, s), solved) == 0
	})
	return holds
}

// Answer answers the question. For a formula with the bound ?, it says whether any
// bound makes it true, and returns the least.
//
// A larger bound never makes such a formula false, so the least is found by
// bisection, each step with equations of its own. Those of the least bound are kept
// for evidence.
func (q *Weighted) Answer() (holds bool, least int64) {
	if q.sought == nil {
		return q.Holds(q.Top, q.Start), 0
	}
	holds, least = q.tryBound(math.MaxInt64)
	if !holds {
		q.refuseOverflow()
		return false, 0
	}
	proof := q.layers
	low := int64(0)
	guess := least - 1 // the first cost found is usually the least
	for low < least {
		if holds, enough := q.tryBound(guess); holds {
			least = enough
			proof = q.layers
		} else {
			low = guess + 1
		}
		guess = low + (least-low)/2
	}
	q.layers = proof
	q.sought.Bound = least
	return true, least
}

// tryBound answers for a bound, and returns one that is no larger and does as well.
func (q *Weighted) tryBound(bound int64) (holds bool, enough int64) {
	q.layers = nil
	q.sought.Bound = bound
	q.sought.weighted = true
	holds = q.Holds(q.Top, q.Start)
	if holds && q.Top == q.sought && q.Top.Form == formula.Until {
		return true, int64(q.Least(q.Top, q.Start))
	}
	return holds, bound
}

// refuseOverflow reports a formula that no bound satisfies only because the sum is too large.
func (q *Weighted) refuseOverflow() {
	q.layers = nil
	q.sought.Bound = 0
	q.sought.weighted = false
	if q.Holds(q.Top, q.Start) {
		const message = "the least bound overflows: the sum of the weights is above 2^63 - 1"
		limit.Throw(q.formula.Mistake(q.sought.Offset, message, "scale the weights down"))
	}
}

// The methods below read, for evidence, what Holds has just found for an until.

// Least returns the least bound found so far that makes an until true at a state.
func (q *Weighted) Least(until *Property, s lts.State) cost {
	c := q.layers[until.Level].Peek()
	return c.layer.Known(c.least(until, s))
}

// AtGoal reports whether the goal of an until has been found to hold at a state.
func (q *Weighted) AtGoal(until *Property, s lts.State) bool {
	c := q.layers[until.Level].Peek()
	return costOf(c.at(until.Parts[goal], s), c.layer.Known) == 0
}

// Dearest returns the edge that keeps a universal until above what is left of its bound.
func (q *Weighted) Dearest(until *Property, edges []lts.Transition, left cost) lts.Transition {
	c := q.layers[until.Level].Peek()
	worst, _ := c.dearest(until, edges, c.layer.Known, left+1)
	return edges[worst]
}
