package compose

import (
	"slices"
	"sync"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// An outcome is what is known of carrying out a plan. It depends only on the plan's key.
type outcome struct {
	mu     sync.Mutex
	status status
	cost   int64 // of exploring the product, as far as that got

	// The rest is set when it has finished, and then never changes.
	product  *product.Product
	explored int   // states of the product
	effort   int64 // the work of exploring and minimising it
	result   *lts.Explicit
	class    []lts.State // in result, by state of the product
	used     []bool      // by label: the result has a transition with it
}

// An attempt is a plan tried within a budget.
type attempt struct {
	plan    *plan
	status  status
	cost    int64
	outcome *outcome // if it finished
}

// try carries out a plan, unless the memo has the answer. The status and the cost are
// the same either way, so no decision depends on which goroutine came first.
func (memo *Memo) try(m *limit.Meter, p *plan, budget int64) attempt {
	o := memo.outcomeOf(p)
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.status == overBudget && o.cost < budget {
		memo.carryOut(m, p, o, budget)
	}
	if o.cost > budget {
		return attempt{plan: p, status: overBudget, cost: budget}
	}
	a := attempt{plan: p, status: o.status, cost: o.cost}
	if o.status == finished {
		m.States(o.explored)
		a.outcome = o
	}
	return a
}

// carryOut explores a plan's product from the start, and minimises it if it fits.
// If a limit unwinds through it, the outcome is as it was.
func (memo *Memo) carryOut(m *limit.Meter, p *plan, o *outcome, budget int64) {
	before := m.Work()
	parallel := product.New(m, p.members, weight.Packing{})
	builder := memo.borrowBuilder()
	x := newExploration(parallel, len(p.members), builder)
	status := x.run(m, budget)
	if status == finished {
		parallel.Release()
		if p.whole {
			o.result = builder.Explicit
		} else {
			q := refine.Minimize(m, memo.reduction, refine.Input{Explicit: builder.Explicit})
			o.result = memo.canonical(q.Explicit)
			o.class = q.Class[0]
			o.used = usedLabels(o.result, len(p.ports))
		}
		o.product = parallel
		o.explored = parallel.Size()
		o.effort = x.cost + (m.Work()-before)/ticksPerEffort
	}
	o.status = status
	o.cost = x.cost
	if o.result != builder.Explicit {
		memo.returnBuilder(builder)
	}
}

// usedLabels returns which actions of a system, τ and so many labels, have a transition.
func usedLabels(e *lts.Explicit, labels int) []bool {
	used := make([]bool, 1+labels)
	for s := range lts.State(e.States()) {
		for _, t := range e.Outgoing(s) {
			used[t.Action] = true
		}
	}
	return used
}

// member returns what a finished attempt makes of its group. A port that the group
// turns out never to use is dropped, so that its partners can be pruned.
func (a attempt) member() network.Member {
	o := a.outcome
	unused := func(port network.Port) bool { return !o.used[port.Action] }
	return network.Member{
		Node:  product.Quotient(o.product.Node(a.plan.members), o.class, o.result, 0),
		Ports: slices.DeleteFunc(slices.Clone(a.plan.ports), unused),
	}
}

// wholeNode returns what a finished attempt makes of the whole network.
func (a attempt) wholeNode() network.Node {
	node := a.outcome.product.Node(a.plan.members)
	node.Part = network.Stored{Explicit: a.outcome.result}
	return node
}
