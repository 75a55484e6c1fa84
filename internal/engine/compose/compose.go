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
	"errors"
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Reducer turns one process into an explicit system equivalent to it.
type Reducer struct {
	meter *limit.Meter

	flat *flat
	leaf *exploration // instead, if the process is not a network

	done          bool
	node          network.Node
	composed      bool
	largest       int
	budget, spent int64
}

// New prepares to reduce an expression.
func New(m *limit.Meter, memo *Memo, e *network.Expr) *Reducer {
	r := &Reducer{meter: m}
	if e.Operands != nil {
		copied := func(operand *network.Expr) network.Node { return memo.reduceCopied(m, operand) }
		r.composed, r.flat = true, newFlat(m, memo, product.Members(m, e, weight.Packing{}, copied))
		return r
	}
	r.node = product.Compile(m, e, weight.Packing{})
	if stored, ok := r.node.Part.(network.Stored); ok {
		r.done, r.largest = true, stored.States()
		return r
	}
	if e.Network != nil {
		r.node = product.Handover(m, r.node, r.entering(memo, e))
	}
	r.node = product.Dense(m, r.node)
	r.leaf = &exploration{part: r.node.Part.(network.Growing), system: network.NewBuilder(memo.alphabet), perState: 1}
	return r
}

// errPostponed ends a round of a leaf whose next state is a network that needs a larger budget.
var errPostponed = errors.New("postponed")

// entering reduces the networks that a sequential process turns into, each as it is met.
func (r *Reducer) entering(memo *Memo, e *network.Expr) func(lts.State) (network.Node, bool) {
	started := map[lts.State]*Reducer{}
	return func(s lts.State) (network.Node, bool) {
		next := e.Network(s)
		if next == nil {
			return network.Node{}, false
		}
		if started[s] == nil {
			started[s] = New(r.meter, memo, next.Under(e.Rename))
		}
		inner := started[s]
		hopeful := inner.Round(r.budget)
		r.spent, r.largest, r.composed = r.spent+inner.spent, max(r.largest, inner.largest), true
		if !hopeful {
			limit.Throw(&limit.Error{Kind: limit.States})
		}
		if !inner.done {
			limit.Throw(errPostponed)
		}
		delete(started, s)
		return inner.minimal(memo), true
	}
}

// minimal returns the quotient of a finished reducer's result.
func (r *Reducer) minimal(memo *Memo) network.Node {
	q := refine.Minimize(r.meter, memo.reduction, r.Result().Input)
	return product.Quotient(r.node, q.Class[0], q.Explicit, q.Roots[0])
}

// FirstBudget and Growth give the budgets of successive rounds.
const (
	FirstBudget = 1 << 10
	Growth      = 4
)

// Budget returns the budget of a round, counted from 0.
func Budget(round int) int64 {
	budget := int64(FirstBudget)
	for ; round > 0 && budget < math.MaxInt32*FirstBudget; round-- {
		budget *= Growth
	}
	return budget
}

// Run works for at most so many rounds, and reports whether there is a result.
func (r *Reducer) Run(rounds int) bool {
	for round := 0; round < rounds && !r.done; round++ {
		if !r.Round(Budget(round)) {
			break
		}
	}
	return r.done
}

// copiedRounds is how many rounds the part that several copies run may take.
const copiedRounds = 4

// reduceCopied minimises the part that several copies run, if it is small
// enough, since the number of their states grows as a power of its size.
func (memo *Memo) reduceCopied(m *limit.Meter, e *network.Expr) network.Node {
	r := New(m, memo, e)
	if !r.Run(copiedRounds) {
		return product.Compile(m, e, weight.Packing{})
	}
	return r.minimal(memo)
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
	return Result{r.node, refine.Input{Explicit: r.node.Part.(network.Stored).Explicit, Root: r.node.Start}, r.largest, r.composed}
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
	switch r.budget, r.spent = budget, 0; {
	case r.done:
	case r.leaf != nil:
		before := r.leaf.cost
		if r.done = r.leaf.run(r.meter, budget); r.done {
			r.node.Part, r.largest = network.Stored{Explicit: r.leaf.system.Explicit}, max(r.largest, r.leaf.system.States())
		}
		r.spent, hopeful = r.spent+r.leaf.cost-before, !r.leaf.tooLarge
	default:
		f := r.flat
		f.round(budget)
		r.done, r.node, r.largest, r.spent, hopeful = f.done, f.node, f.largest, f.spent, f.hopeful
	}
	return r.done || hopeful
}
