package product

// This file lets time pass. All parts wait together, and only while no silent step is possible
// anywhere: maximal progress. Handshakes cannot say either. And hiding a channel, or removing a
// silent step, changes when time may pass, so no part of a timed network can be composed or
// minimised by itself. To the engines such a network is therefore one leaf, of which they may
// minimise the whole. Its states are still packed vectors, and its runs are told in its parts.

import (
	"maps"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// Builder returns the function that builds a draft for the engines.
func Builder(draft *network.Draft) func(*limit.Meter) *network.Expr {
	if !draft.Timed {
		return func(*limit.Meter) *network.Expr { return draft.Expr }
	}
	var built *network.Expr
	var builtUnder *limit.Meter
	return func(m *limit.Meter) *network.Expr {
		if m != builtUnder {
			built = withTime(m, draft.Expr)
			builtUnder = m
		}
		return built
	}
}

func withTime(m *limit.Meter, e *network.Expr) *network.Expr {
	time := e.Names.Action(network.TimeLabel)
	sort := slices.Sorted(slices.Values(append([]lts.Action{time}, network.Sorts{}.Of(m, e)...)))
	untimed := Compile(m, e, weight.Packing{})
	walk := func(recorder network.Recorder) network.Walker {
		walker := untimed.Walk(recorder)
		return func(t lts.Transition) network.Move {
			if t.Action != time {
				return walker(t)
			}
			move := walker(lts.Transition{Action: network.Waiting, Target: t.Target})
			for i := range move.Changes {
				move.Changes[i].Action = time
			}
			return move
		}
	}
	whole := &progress{inner: untimed.Part.(network.Timed), time: time}
	leaf := network.Node{Part: whole, Start: untimed.Start, Walk: walk}
	sorted := func() []lts.Action { return sort }
	return &network.Expr{Names: e.Names, Leaf: leaf, Sort: sorted, Restriction: e.Restriction}
}

// IsTimedNetwork reports whether a leaf is a whole timed network, whose states are those of none of its parts.
func IsTimedNetwork(leaf network.Node) bool {
	whole, ok := leaf.Part.(*progress)
	if !ok {
		return false
	}
	_, isProduct := whole.inner.(timedProduct)
	return isProduct
}

func isTimed(part network.Part) bool {
	_, timed := part.(network.Timed)
	return timed
}

// progress is a timed part with its steps of time.
type progress struct {
	inner  network.Timed
	time   lts.Action
	buffer []lts.Transition
}

func (p *progress) Moves(s lts.State) []lts.Transition {
	moves := p.inner.Moves(s)
	if len(moves) > 0 && moves[0].Action == lts.Tau {
		return moves
	}
	p.buffer = append(p.buffer[:0], moves...)
	p.buffer = append(p.buffer, lts.Transition{Action: p.time, Target: p.inner.Later(s)})
	return lts.Normalize(p.buffer)
}

// timedProduct is a product of timed members.
type timedProduct struct{ *Product }

func (p timedProduct) Later(s lts.State) lts.State {
	p.meter.Tick(1 + len(p.fields)/fieldsPerUnit)
	copy(p.current, p.vector(int32(s)))
	for i := range p.fields {
		f := &p.fields[i]
		local := f.get(p.current)
		if !f.rows[local].ready {
			p.compile(f, local)
		}
		p.current[f.word] ^= f.delta(local, f.later[local])
	}
	return p.intern(p.hash())
}

// wait tells the walkers of the members that have changed between two states.
func (p *Product) wait(from, to lts.State, walkers []network.Walker) (whole network.Move) {
	for i := range p.fields {
		f := &p.fields[i]
		if later := f.get(p.vector(int32(to))); later != f.get(p.vector(int32(from))) {
			whole.Include(walkers[i](lts.Transition{Action: network.Waiting, Target: f.state(later)}))
		}
	}
	return whole
}

// timedCopies are copies of a timed part.
type timedCopies struct {
	*copies
	inner network.Timed
}

func (c timedCopies) Later(s lts.State) lts.State {
	later := slices.Clone(c.bag(s))
	for i, entry := range later {
		later[i] = bag.Entry(c.inner.Later(bag.State(entry)), bag.Copies(entry))
	}
	return lts.State(c.bags.Intern(c.meter, later.Normalize()))
}

// wait moves the walker of each copy, which waiting holds by its state, on by one unit.
func (c *copies) wait(s lts.State, waiting map[lts.State][]network.Walker) (whole network.Move) {
	later := map[lts.State][]network.Walker{}
	for _, entry := range c.bag(s) {
		from := bag.State(entry)
		to := c.inner.Part.(network.Timed).Later(from)
		for _, walker := range waiting[from] {
			if to != from {
				whole.Include(walker(lts.Transition{Action: network.Waiting, Target: to}))
			}
			later[to] = append(later[to], walker)
		}
	}
	clear(waiting)
	maps.Copy(waiting, later)
	return whole
}

// timedRenamed is a timed leaf under its renaming.
type timedRenamed struct {
	*renamed
	inner network.Timed
}

func (r timedRenamed) Later(s lts.State) lts.State { return r.inner.Later(s) }

// WithSilentTime returns a node in which the steps of time are silent, and the silent steps have a visible action.
func WithSilentTime(node network.Node, time, tau lts.Action) network.Node {
	exchange := &exchanged{inner: node.Part, time: time, tau: tau}
	walk := func(recorder network.Recorder) network.Walker {
		walker := node.Walk(recorder)
		return func(t lts.Transition) network.Move {
			original := exchange.original(t)
			move := walker(original)
			if original.Action == time {
				move.Via = network.TimeLabel
			}
			return move
		}
	}
	return network.Node{Part: exchange, Start: node.Start, Walk: walk}
}

type exchanged struct {
	inner     network.Part
	time, tau lts.Action
	buffer    []lts.Transition
}

func (e *exchanged) Moves(s lts.State) []lts.Transition {
	e.buffer = append(e.buffer[:0], e.inner.Moves(s)...)
	for i, t := range e.buffer {
		switch t.Action {
		case lts.Tau:
			e.buffer[i].Action = e.tau
		case e.time:
			e.buffer[i].Action = lts.Tau
		}
	}
	return lts.Normalize(e.buffer)
}

func (e *exchanged) original(t lts.Transition) lts.Transition {
	switch t.Action {
	case lts.Tau:
		t.Action = e.time
	case e.tau:
		t.Action = lts.Tau
	}
	return t
}
