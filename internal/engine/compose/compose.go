// Package compose shrinks a network without building its state space. Strong and
// branching bisimilarity are congruences for parallel composition, restriction
// and relabelling, so any group of parts may be replaced by its minimised product.
// This is compositional minimisation; for the field, see Garavel, Lang, Mateescu
// and Serwe, "CADP 2011" (2013).
//
// The cost is that of the largest product on the way. It wins where a group of parts
// shows much less behaviour than it has inside, as in a line or a ring. It loses
// where a part can do much alone that its neighbours never let it do.
//
// No one order of merging wins, and a part may be infinite alone yet finite in
// its place. So a [Reducer] works in rounds of growing budgets. Each round
// minimises the leaves that fit, drops the actions that nobody can answer, tries
// the product of all current parts (composition.go), and then merges pairs
// greedily (greedy.go). A group is wired into a product by a plan (plan.go), and
// equal plans are carried out once (memo.go).
//
// Budgets count states and transitions, never time, so the result is the same on
// every machine. The constants of the heuristic are in tuning.go.
package compose

import (
	"math"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
)

// A Reducer turns one process into an explicit system equivalent to it.
type Reducer struct {
	meter *limit.Meter
	memo  *Memo
	progress

	// Until it is done, it has one of these.
	composition *composition
	sequential  *sequential
}

// progress is what a reducer has achieved. Either kind of process reports to it.
type progress struct {
	done     bool
	node     network.Node // the result, once it is done
	composed bool
	largest  int   // states of any product so far
	spent    int64 // in the current round

	// These are for other engines; see shrunk.go.
	effort  int64 // of the current round
	stalled bool  // in the last round
	stalls  int
	shrunk  []network.Member // once it is done
}

// New prepares to reduce an expression. Reducers that share a memo share their work.
func New(m *limit.Meter, memo *Memo, e *network.Expr) *Reducer {
	r := &Reducer{meter: m, memo: memo}
	if e.Operands != nil {
		reduceCopied := func(copied *network.Expr) network.Node { return minimalIfSmall(m, memo, copied) }
		members := product.Members(m, e, weight.Packing{}, reduceCopied)
		r.composed = true
		r.composition = newComposition(m, memo, &r.progress, members)
		return r
	}
	r.node = product.Compile(m, e, weight.Packing{})
	if stored, ok := r.node.Part.(network.Stored); ok {
		r.done = true
		r.largest = stored.States()
		return r
	}
	r.sequential = newSequential(m, memo, &r.progress, e, r.node)
	return r
}

// Adopt makes a stored node the result, which must be equivalent to the process.
func (r *Reducer) Adopt(node network.Node) {
	states := node.Part.(network.Stored).States()
	*r = Reducer{meter: r.meter, memo: r.memo}
	r.progress = progress{done: true, node: node, composed: true, largest: states}
}

// Budget returns the budget of a round, counted from 0.
func Budget(round int) int64 {
	budget := int64(FirstBudget)
	for ; round > 0 && budget < lastBudget; round-- {
		budget *= Growth
	}
	return budget
}

// lastBudget is where budgets stop growing: beyond any product that fits in
// memory, and far enough from overflow that they can be multiplied.
const lastBudget = math.MaxInt32 * FirstBudget

// Run works for at most so many rounds, and reports whether there is a result.
func (r *Reducer) Run(rounds int) bool {
	for round := range rounds {
		if r.round(Budget(round)) != overBudget {
			break
		}
	}
	return r.done
}

// Round works with the given budget for each product. It returns false if a
// larger budget could not help, because every way on exceeds the limit on states.
func (r *Reducer) Round(budget int64) bool { return r.round(budget) != tooLarge }

func (r *Reducer) round(budget int64) status {
	r.spent = 0
	r.effort = 0
	switch {
	case r.done:
		return finished
	case r.sequential != nil:
		return r.sequential.round(budget)
	default:
		return r.composition.round(budget)
	}
}

// Spent returns the budget that the last round used.
func (r *Reducer) Spent() int64 { return r.spent }

// Independent reports whether the next round touches nothing that another
// reducer of the same model might, so that the two can run at once. A leaf that
// has not been minimised is explored from the model, which they share.
func (r *Reducer) Independent() bool {
	return !r.done && r.composition != nil && len(r.composition.unminimised()) == 0
}

// Done reports whether there is a result.
func (r *Reducer) Done() bool { return r.done }

// A Result is an explicit system, not yet minimal.
type Result struct {
	Node     network.Node
	Input    refine.Input
	Largest  int  // the most states of any product on the way to it
	Composed bool // it is made of reduced parts, rather than being the state space itself
}

// Result returns the result, once there is one.
func (r *Reducer) Result() Result {
	return Result{
		Node:     r.node,
		Input:    refine.Input{Explicit: r.node.Part.(network.Stored).Explicit, Root: r.node.Start},
		Largest:  r.largest,
		Composed: r.composed,
	}
}

// Minimal returns the quotient of the result.
func (r *Reducer) Minimal() network.Node {
	q := refine.Minimize(r.meter, r.memo.reduction, r.Result().Input)
	return product.Quotient(r.node, q.Class[0], q.Explicit, q.Roots[0])
}

// minimalIfSmall compiles a part that several copies run. It is minimised first if
// that is cheap, since the copies' states grow as a power of its size.
func minimalIfSmall(m *limit.Meter, memo *Memo, e *network.Expr) network.Node {
	r := New(m, memo, e)
	if !r.Run(copiedPartRounds) {
		return product.Compile(m, e, weight.Packing{})
	}
	return r.Minimal()
}
