package product

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// copies is a part in parallel with itself. Its states are bags, so n copies
// of a two-state part have n+1 states.
type copies struct {
	meter   *limit.Meter
	inner   network.Node
	count   int32
	weights weight.Packing
	names   *lts.Alphabet

	bags  mem.Table
	known map[lts.State][]lts.Transition // the moves of the inner part

	// Scratch space for one state.
	moves  [][]lts.Transition
	next   bag.Bag
	buffer []lts.Transition
}

// Copies returns n copies of a node in parallel. Names labels its actions.
func Copies(m *limit.Meter, node network.Node, n int32, weights weight.Packing, names *lts.Alphabet) network.Node {
	c := &copies{
		meter:   m,
		inner:   node,
		count:   n,
		weights: weights,
		names:   names,
		known:   map[lts.State][]lts.Transition{},
	}
	c.bags.Intern(m, bag.Bag{bag.Entry(node.Start, n)})
	if timed, ok := node.Part.(network.Timed); ok {
		return network.Node{Part: timedCopies{copies: c, inner: timed}, Start: 0, Walk: c.walk}
	}
	return network.Node{Part: c, Start: 0, Walk: c.walk}
}

func (c *copies) bag(s lts.State) bag.Bag { return c.bags.At(int32(s)) }

func (c *copies) innerMoves(s lts.State) []lts.Transition {
	moves, ok := c.known[s]
	if !ok {
		moves = slices.Clone(c.inner.Part.Moves(s))
		c.known[s] = moves
	}
	return moves
}

// each yields the moves of s, with the turns that make them.
func (c *copies) each(s lts.State, yield func(lts.Transition, []bag.Turn)) {
	entries := c.bag(s)
	c.moves = c.moves[:0]
	for _, entry := range entries {
		c.moves = append(c.moves, c.innerMoves(bag.State(entry)))
	}
	entries.Interleave(c.meter, c.moves, c.weights, func(a lts.Action, turns []bag.Turn) {
		c.next = entries.After(turns, c.next)
		target := c.bags.Intern(c.meter, c.next.Normalize())
		yield(lts.Transition{Action: a, Target: lts.State(target)}, turns)
	})
}

func (c *copies) Moves(s lts.State) []lts.Transition {
	c.buffer = c.buffer[:0]
	c.each(s, func(t lts.Transition, _ []bag.Turn) { c.buffer = append(c.buffer, t) })
	return lts.Normalize(c.buffer)
}

func (c *copies) Count(s lts.State, proposition lts.Action) (total int64) {
	labelling := c.inner.Part.(network.Labelling)
	for _, entry := range c.bag(s) {
		total = bag.Tally(total, labelling.Count(bag.State(entry), proposition), bag.Copies(entry))
	}
	return total
}

// turnsOf returns each list of turns that gives s a transition.
func (c *copies) turnsOf(s lts.State, want lts.Transition) (ways [][]bag.Turn) {
	c.each(s, func(t lts.Transition, turns []bag.Turn) {
		if t == want {
			ways = append(ways, slices.Clone(turns))
		}
	})
	return ways
}

// walk tells the copies apart again: each turn falls to one that is in the right state.
func (c *copies) walk(recorder network.Recorder) network.Walker {
	// Each list is a stack, so the leftmost copy is pushed last and moves first.
	waiting := map[lts.State][]network.Walker{}
	for position := int(c.count); position > 0; position-- {
		waiting[c.inner.Start] = append(waiting[c.inner.Start], recorder.Within(position, c.inner.Walk))
	}
	var at lts.State
	return func(want lts.Transition) (whole network.Move) {
		if want.Action == network.Waiting {
			whole = c.wait(at, waiting)
			at = want.Target
			return whole
		}
		turns := network.Choose(recorder, slices.Values(c.turnsOf(at, want)))
		walkers := make([]network.Walker, len(turns))
		for i, turn := range turns {
			from := bag.State(c.bag(at)[turn.Entry])
			last := len(waiting[from]) - 1
			walkers[i] = waiting[from][last]
			waiting[from] = waiting[from][:last]
		}
		for i, turn := range turns {
			whole.Include(walkers[i](turn.Transition))
			waiting[turn.Target] = append(waiting[turn.Target], walkers[i])
		}
		if handshake := len(turns) == 2; handshake {
			whole.Via = c.names.Label(c.weights.Plain(turns[1].Action))
		}
		at = want.Target
		return whole
	}
}
