package network

import (
	"math"
	"slices"
	"sort"

	"github.com/localk-dev/bisim/internal/limit"
	"github.com/localk-dev/bisim/internal/mem"
	"github.com/localk-dev/bisim/lts"
)

// A Bag is a multiset of states running in parallel: words that pack a state
// and how many copies are in it, sorted by state.
type Bag []uint64

// Tally returns total + n × copies, for counts of parts or of propositions.
func Tally(total, n int64, copies int32) int64 {
	if total += n * int64(copies); total > math.MaxInt32 {
		limit.Throw(&limit.Error{Kind: limit.Size, Detail: "the model has more than 2^31 copies of one part"})
	}
	return total
}

// Normalize sorts a bag in place, adds up repeats and drops empty entries.
func (b Bag) Normalize() Bag {
	slices.Sort(b)
	out := b[:0]
	for _, w := range b {
		if last := len(out) - 1; last >= 0 && mem.High(out[last]) == mem.High(w) {
			out[last] = mem.Pack(mem.High(w), int32(Tally(int64(mem.Low(out[last])), 1, mem.Low(w))))
		} else if mem.Low(w) > 0 {
			out = append(out, w)
		}
	}
	return out
}

// A Turn is one copy in a bag taking a transition.
type Turn struct {
	Entry int
	lts.Transition
}

// After returns the bag that turns lead to, built in scratch and not yet normalized.
func (b Bag) After(turns []Turn, scratch Bag) Bag {
	scratch = append(scratch[:0], b...)
	for _, t := range turns {
		scratch[t.Entry]--
		scratch = append(scratch, mem.Pack(t.Target, int32(1)))
	}
	return scratch
}

// Interleave yields each move of a bag: one turn, or two that shake hands.
// The entries of the bag have the given moves.
func (b Bag) Interleave(m *limit.Meter, moves [][]lts.Transition, weights Weights, yield func(lts.Action, []Turn)) {
	var turns [2]Turn
	for i := range b {
		for _, t := range moves[i] {
			m.Tick(len(b))
			turns[0] = Turn{i, t}
			yield(t.Action, turns[:1])
			output := weights.Plain(t.Action)
			if output&1 == 0 {
				continue
			}
			for j, theirs := range moves {
				if j == i && mem.Low(b[i]) == 1 {
					continue
				}
				k := sort.Search(len(theirs), func(k int) bool { return weights.Plain(theirs[k].Action) >= output^1 })
				for ; k < len(theirs) && weights.Plain(theirs[k].Action) == output^1; k++ {
					m.Tick(len(b))
					turns[1] = Turn{j, theirs[k]}
					yield(weights.Handshake(t.Action, theirs[k].Action), turns[:])
				}
			}
		}
	}
}

// copies is a part in parallel with itself. Its states are bags, so n copies
// of a two-state part have n+1 states.
type copies struct {
	meter   *limit.Meter
	inner   Part
	weights Weights
	bags    mem.Table
	known   map[lts.State][]lts.Transition
	moves   [][]lts.Transition
	scratch Bag
	buffer  []lts.Transition
}

// Copies returns n copies of a node in parallel. Names labels its actions.
func Copies(m *limit.Meter, node Node, n int32, weights Weights, names *lts.Alphabet) Node {
	c := &copies{meter: m, inner: node.Part, weights: weights, known: map[lts.State][]lts.Transition{}}
	c.bags.Intern(m, Bag{mem.Pack(node.Start, n)})
	return Node{c, 0, func(run *Run) Walker { return c.walk(run, node, n, names) }}
}

// each yields the moves of s with their targets.
func (c *copies) each(s lts.State, yield func(lts.Transition, []Turn)) {
	bag := Bag(c.bags.At(int32(s)))
	c.moves = c.moves[:0]
	for _, w := range bag {
		state := lts.State(mem.High(w))
		ts, ok := c.known[state]
		if !ok {
			ts = slices.Clone(c.inner.Moves(state))
			c.known[state] = ts
		}
		c.moves = append(c.moves, ts)
	}
	bag.Interleave(c.meter, c.moves, c.weights, func(a lts.Action, turns []Turn) {
		c.scratch = bag.After(turns, c.scratch)
		yield(lts.Transition{Action: a, Target: lts.State(c.bags.Intern(c.meter, c.scratch.Normalize()))}, turns)
	})
}

func (c *copies) Moves(s lts.State) []lts.Transition {
	c.buffer = c.buffer[:0]
	c.each(s, func(t lts.Transition, _ []Turn) { c.buffer = append(c.buffer, t) })
	return lts.Normalize(c.buffer)
}

func (c *copies) Count(s lts.State, proposition lts.Action) (total int64) {
	for _, w := range c.bags.At(int32(s)) {
		total = Tally(total, c.inner.(Labelling).Count(lts.State(mem.High(w)), proposition), mem.Low(w))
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
		var chosen []Turn
		c.each(at, func(t lts.Transition, turns []Turn) {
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
