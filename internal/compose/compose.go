// Package compose shrinks a network without building its state space. Strong and
// branching bisimilarity are congruences for parallel composition, restriction
// and relabelling, so any group of parts may be replaced by its minimised product.
//
// No one order of merging wins, and a part may be infinite alone yet finite in
// its place. So a [Reducer] works in rounds of growing budgets. Each round
// minimises the parts that fit, drops the actions that nobody can answer, tries
// the product of all current parts, and then merges greedily, the pair with the
// smallest reduced product first. Budgets count states and transitions, never
// time, so the result is the same on every machine.
package compose

import (
	"slices"

	"github.com/localk-dev/bisim/internal/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/refine"
	"github.com/localk-dev/bisim/lts"
)

// A part is a member of the network as it stands.
type part struct {
	network.Member
	id      int
	size    int // 0 while it is a leaf too large to have been minimised
	dead    bool
	grouped bool // in the plan being made
}

// A Reducer turns one process into an explicit system equivalent to it.
type Reducer struct {
	meter *limit.Meter
	memo  *Memo

	leaf *exploration // if the process is not a network
	node network.Node
	done bool

	parts      []*part // including dead ones
	alive      int
	holders    map[network.End][]*part
	suspects   []*part // may have a port that nobody answers
	candidates candidates
	deferred   []*candidate
	paired     int // parts before this have had their candidates listed

	budget  int64
	spent   int64
	hopeful bool // some attempt of this round failed only for its budget

	// Largest is the most states that any product which was kept had.
	Largest  int
	composed bool
}

// New prepares to reduce an expression. The reducer ticks only m and the meter
// that the expression's leaves were built with.
func New(m *limit.Meter, memo *Memo, e *network.Expr) *Reducer {
	r := &Reducer{meter: m, memo: memo, holders: map[network.End][]*part{}}
	if r.composed = e.Operands != nil; r.composed {
		for _, member := range network.Flatten(m, e, network.Weights{}, memo.reduceCopied) {
			r.install(member, 0)
		}
		return r
	}
	r.node = network.Compile(m, e, network.Weights{})
	if stored, ok := r.node.Part.(network.Stored); ok {
		r.done, r.Largest = true, stored.States()
		return r
	}
	r.node = network.Dense(m, r.node)
	r.leaf = &exploration{part: r.node.Part.(network.Growing), system: lts.NewExplicit(nil), perState: 1}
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
	node, input, ok := r.Result()
	if !ok {
		return network.Compile(m, e, weights)
	}
	q := refine.Minimize(m, memo.by, memo.rooted, input)
	return network.Quotient(node, q.Class[0], q.Explicit, q.Roots[0])
}

// Result returns the explicit system, once there is one. It is not yet minimal,
// and has no alphabet.
func (r *Reducer) Result() (_ network.Node, _ refine.Input, ok bool) {
	if !r.done {
		return network.Node{}, refine.Input{}, false
	}
	return r.node, refine.Input{Explicit: r.node.Part.(network.Stored).Explicit, Root: r.node.Start}, true
}

// Independent reports whether the next round touches nothing that another
// reducer of the same model might, so that the two can run at once.
func (r *Reducer) Independent() bool {
	return r.done || r.leaf == nil && !slices.ContainsFunc(r.parts, func(c *part) bool { return !c.dead && c.size == 0 })
}

// Composed reports whether the result is made of reduced parts, rather than
// being the state space itself.
func (r *Reducer) Composed() bool { return r.composed }

// Spent returns the budget used up so far.
func (r *Reducer) Spent() int64 { return r.spent }

// Round works with the given budget for each product. It returns false if a
// larger budget could not help, because every way on exceeds the limit on states.
func (r *Reducer) Round(budget int64) (hopeful bool) {
	r.budget, r.hopeful = budget, false
	switch {
	case r.done:
	case r.leaf != nil:
		if r.done = r.leaf.run(r.meter, budget); r.done {
			r.node.Part, r.Largest = network.Stored{Explicit: r.leaf.system}, r.leaf.system.States()
		}
		r.spent, r.hopeful = r.leaf.cost, !r.leaf.tooLarge
	default:
		r.settle()
		if !r.done {
			r.replace(r.living())
		}
		if !r.done {
			r.mergeGreedily()
		}
	}
	return r.done || r.hopeful
}

func (r *Reducer) living() []*part {
	return slices.DeleteFunc(slices.Clone(r.parts), func(c *part) bool { return c.dead })
}

// settle minimises each leaf that fits the budget. Many that do not fit share one.
func (r *Reducer) settle() {
	leaves := slices.DeleteFunc(r.living(), func(c *part) bool { return c.size > 0 })
	whole, failures := r.budget, 0
	for _, c := range leaves {
		if !r.replace([]*part{c}) {
			if failures++; failures == maxFailures {
				r.budget = max(whole*maxFailures/int64(len(leaves)), FirstBudget)
			}
		}
	}
	r.budget = whole
	r.prune()
}

// maxFailures is how many attempts may use up their whole budget in one step of a round.
const maxFailures = 6

func (r *Reducer) record(a attempt) bool {
	r.spent += a.cost
	r.hopeful = r.hopeful || a.outcome == nil && !a.tooLarge
	return a.outcome != nil
}

// replace puts the reduced product of a group in its place, if that fits the budget.
func (r *Reducer) replace(group []*part) bool {
	a := r.memo.try(r.meter, r.plan(group), r.budget)
	if r.record(a) {
		r.accept(group, a)
	}
	return a.outcome != nil
}

func (r *Reducer) accept(group []*part, a attempt) {
	r.Largest = max(r.Largest, a.outcome.explored)
	if a.plan.closing {
		r.done, r.node = true, a.member().Node
		r.parts, r.holders, r.candidates, r.deferred, r.suspects = nil, nil, nil, nil, nil
		return
	}
	r.install(a.member(), a.outcome.result.States())
	for _, c := range group {
		c.dead = true
		r.alive--
		for _, p := range c.Ports {
			if p.End == network.NoEnd {
				continue
			}
			left := slices.DeleteFunc(r.holders[p.End], func(other *part) bool { return other == c })
			if r.holders[p.End] = left; len(left) == 0 {
				r.suspects = append(r.suspects, r.holders[p.End^1]...)
			} else if len(left) == 1 && len(r.holders[p.End^1]) > 0 && slices.Contains(r.holders[p.End^1], left[0]) {
				r.suspects = append(r.suspects, left[0])
			}
		}
	}
}

func (r *Reducer) install(member network.Member, size int) {
	c := &part{Member: member, id: len(r.parts), size: size}
	r.parts, r.suspects = append(r.parts, c), append(r.suspects, c)
	r.alive++
	for _, p := range member.Ports {
		if held := r.holders[p.End]; p.End != network.NoEnd && (len(held) == 0 || held[len(held)-1] != c) {
			r.holders[p.End] = append(held, c)
		}
	}
}

// prune minimises again each part that offers an action nobody can answer, which
// may leave others unanswered in turn.
func (r *Reducer) prune() {
	for len(r.suspects) > 0 {
		c := r.suspects[0]
		r.suspects = r.suspects[1:]
		unanswered := func(p network.Port) bool {
			if p.End == network.NoEnd {
				return false
			}
			_, outside := r.partners(c, p.End)
			return !outside
		}
		if !c.dead && c.size > 0 && slices.ContainsFunc(c.Ports, unanswered) {
			r.replace([]*part{c})
		}
	}
}
