package compose

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
)

// A part is a member of the network as it stands.
type part struct {
	network.Member
	id      int
	size    int // 0 while it is a leaf too large to have been minimised
	dead    bool
	rolling bool // made by a merge that hardly grew
	grouped bool // in the plan being made
}

// A flat is a network in the course of being reduced.
type flat struct {
	meter *limit.Meter
	memo  *Memo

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
	largest int

	done bool
	node network.Node
}

func newFlat(m *limit.Meter, memo *Memo, members []network.Member) *flat {
	r := &flat{meter: m, memo: memo, holders: map[network.End][]*part{}}
	for _, member := range members {
		r.install(member, 0)
	}
	return r
}

func (r *flat) round(budget int64) {
	r.budget, r.spent, r.hopeful = budget, 0, false
	r.settle()
	// One state of a product takes a pass over its parts for each of its steps.
	if int64(r.alive)*int64(r.alive)/1024 > r.budget {
		r.hopeful = true
	} else if !r.done {
		r.replace(r.living())
	}
	if !r.done {
		r.mergeGreedily()
	}
}

func (r *flat) living() []*part {
	return slices.DeleteFunc(slices.Clone(r.parts), func(c *part) bool { return c.dead })
}

// settle minimises each leaf that fits the budget. Many that do not fit share one.
func (r *flat) settle() {
	leaves := slices.DeleteFunc(r.living(), func(c *part) bool { return c.size > 0 })
	budget, failures := r.budget, 0
	for _, c := range leaves {
		if !r.replace([]*part{c}) {
			if failures++; failures == maxFailures {
				r.budget = max(budget*maxFailures/int64(len(leaves)), FirstBudget)
			}
		}
	}
	r.budget = budget
	r.prune()
}

// maxFailures is how many attempts may use up their whole budget in one step of a round.
const maxFailures = 6

func (r *flat) record(a attempt) bool {
	r.spent += a.cost
	r.hopeful = r.hopeful || a.outcome == nil && !a.tooLarge
	return a.outcome != nil
}

// replace puts the reduced product of a group in its place, if that fits the budget.
func (r *flat) replace(group []*part) bool {
	a := r.memo.try(r.meter, r.plan(group), r.budget)
	if r.record(a) {
		r.accept(group, a)
	}
	return a.outcome != nil
}

func (r *flat) accept(group []*part, a attempt) {
	r.largest = max(r.largest, a.outcome.explored)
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

func (r *flat) install(member network.Member, size int) {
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
func (r *flat) prune() {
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
