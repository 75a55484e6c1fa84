package network

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// copies is a part in parallel with itself. Its states are bags, so n copies
// of a two-state part have n+1 states.
type copies struct {
	meter   *limit.Meter
	inner   Part
	weights weight.Packing
	bags    mem.Table
	known   map[lts.State][]lts.Transition
	moves   [][]lts.Transition
	scratch bag.Bag
	buffer  []lts.Transition
}

// Copies returns n copies of a node in parallel. Names labels its actions.
func Copies(m *limit.Meter, node Node, n int32, weights weight.Packing, names *lts.Alphabet) Node {
	c := &copies{meter: m, inner: node.Part, weights: weights, known: map[lts.State][]lts.Transition{}}
	c.bags.Intern(m, bag.Bag{mem.Pack(node.Start, n)})
	return Node{c, 0, func(run *Run) Walker { return c.walk(run, node, n, names) }}
}

// each yields the moves of s with their targets.
func (c *copies) each(s lts.State, yield func(lts.Transition, []bag.Turn)) {
	entries := bag.Bag(c.bags.At(int32(s)))
	c.moves = c.moves[:0]
	for _, w := range entries {
		state := lts.State(mem.High(w))
		ts, ok := c.known[state]
		if !ok {
			ts = slices.Clone(c.inner.Moves(state))
			c.known[state] = ts
		}
		c.moves = append(c.moves, ts)
	}
	entries.Interleave(c.meter, c.moves, c.weights, func(a lts.Action, turns []bag.Turn) {
		c.scratch = entries.After(turns, c.scratch)
		yield(lts.Transition{Action: a, Target: lts.State(c.bags.Intern(c.meter, c.scratch.Normalize()))}, turns)
	})
}

func (c *copies) Moves(s lts.State) []lts.Transition {
	c.buffer = c.buffer[:0]
	c.each(s, func(t lts.Transition, _ []bag.Turn) { c.buffer = append(c.buffer, t) })
	return lts.Normalize(c.buffer)
}

func (c *copies) Count(s lts.State, proposition lts.Action) (total int64) {
	for _, w := range c.bags.At(int32(s)) {
		total = bag.Tally(total, c.inner.(Labelling).Count(lts.State(mem.High(w)), proposition), mem.Low(w))
	}
	return total
}

// walk tells the copies apart again: each turn falls to one that is in the right state.
func (c *copies) walk(run *Run, node Node, n int32, names *lts.Alphabet) Walker {
	waiting := map[lts.State][]Walker{}
	for i := range int(n) {
		waiting[node.Start] = append(waiting[node.Start], run.within(int(n)-i, node.Walk))
	}
	var at lts.State
	return func(want lts.Transition) (whole Move) {
		var chosen []bag.Turn
		c.each(at, func(t lts.Transition, turns []bag.Turn) {
			if t == want && chosen == nil {
				chosen = slices.Clone(turns)
			}
		})
		walkers := make([]Walker, len(chosen))
		for i, turn := range chosen {
			from := lts.State(mem.High(c.bags.At(int32(at))[turn.Entry]))
			last := len(waiting[from]) - 1
			walkers[i], waiting[from] = waiting[from][last], waiting[from][:last]
		}
		for i, turn := range chosen {
			part := walkers[i](turn.Transition)
			whole.Via, whole.changes = part.Via, append(whole.changes, part.changes...)
			waiting[turn.Target] = append(waiting[turn.Target], walkers[i])
		}
		if len(chosen) == 2 {
			whole.Via = names.Label(c.weights.Plain(chosen[1].Action))
		}
		at = want.Target
		return whole
	}
}
