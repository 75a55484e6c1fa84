// Package compose shrinks a network without building its state space. Strong and
// branching bisimilarity are congruences for parallel composition, restriction
// and relabelling, so any group of parts may be replaced by its minimised product.
//
// No one order of merging wins, and a part may be infinite alone yet finite in
// its place. So a [Reducer] works in rounds of growing budgets. Each round
// minimises the leaves that fit, drops the actions that nobody can answer, tries
// the product of all current parts, and then merges pairs greedily. Budgets count
// states and transitions, never time, so the result is the same on every machine.
package compose

import (
	"slices"

	"github.com/localk-dev/bisim/internal/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/refine"
	"github.com/localk-dev/bisim/lts"
)

// A Reducer turns one process into an explicit system equivalent to it.
type Reducer struct {
	meter *limit.Meter

	flat *flat
	leaf *exploration // instead, if the process is not a network

	done    bool
	node    network.Node
	largest int
	spent   int64
}

// New prepares to reduce an expression.
func New(m *limit.Meter, memo *Memo, e *network.Expr) *Reducer {
	r := &Reducer{meter: m}
	if e.Operands != nil {
		r.flat = newFlat(m, memo, network.Flatten(m, e, network.Weights{}, memo.reduceCopied))
		return r
	}
	r.node = network.Compile(m, e, network.Weights{})
	if stored, ok := r.node.Part.(network.Stored); ok {
		r.done, r.largest = true, stored.States()
		return r
	}
	r.node = network.Dense(m, r.node)
	r.leaf = &exploration{part: r.node.Part.(network.Growing), system: lts.NewExplicit(memo.alphabet), perState: 1}
	return r
}

// FirstBudget and Growth give the budgets of successive rounds.
const (
	FirstBudget = 1 << 10
	Growth      = 4
)

// reduceCopied minimises the part that several copies run, if it is small
// enough, since the number of their states grows as a power of its size.
func (memo *Memo) reduceCopied(m *limit.Meter, e *network.Expr, weights network.Weights) network.Node {
	r := New(m, memo, e)
	for budget := int64(FirstBudget); budget <= 64*FirstBudget && !r.done; budget *= Growth {
		r.Round(budget)
	}
	if !r.done {
		return network.Compile(m, e, weights)
	}
	result := r.Result()
	q := refine.Minimize(m, memo.by, memo.rooted, result.Input)
	return network.Quotient(result.Node, q.Class[0], q.Explicit, q.Roots[0])
}

// A Result is an explicit system, not yet minimal.
type Result struct {
	Node     network.Node
	Input    refine.Input
	Largest  int  // the most states of any product on the way to it
	Composed bool // it is made of reduced parts, rather than being the state space itself
}

// Done reports whether there is a result.
func (r *Reducer) Done() bool { return r.done }

// Result returns the result, once there is one.
func (r *Reducer) Result() Result {
	return Result{r.node, refine.Input{Explicit: r.node.Part.(network.Stored).Explicit, Root: r.node.Start}, r.largest, r.flat != nil}
}

// Independent reports whether the next round touches nothing that another
// reducer of the same model might, so that the two can run at once.
func (r *Reducer) Independent() bool {
	return r.flat != nil && !r.done && !slices.ContainsFunc(r.flat.parts, func(c *part) bool { return !c.dead && c.size == 0 })
}

// Spent returns the budget that the last round used.
func (r *Reducer) Spent() int64 { return r.spent }

// Round works with the given budget for each product. It returns false if a
// larger budget could not help, because every way on exceeds the limit on states.
func (r *Reducer) Round(budget int64) (hopeful bool) {
	switch r.spent = 0; {
	case r.done:
	case r.leaf != nil:
		before := r.leaf.cost
		if r.done = r.leaf.run(r.meter, budget); r.done {
			r.node.Part, r.largest = network.Stored{Explicit: r.leaf.system}, r.leaf.system.States()
		}
		r.spent, hopeful = r.leaf.cost-before, !r.leaf.tooLarge
	default:
		f := r.flat
		f.round(budget)
		r.done, r.node, r.largest, r.spent, hopeful = f.done, f.node, f.largest, f.spent, f.hopeful
	}
	return r.done || hopeful
}
