package product

import (
	"iter"
	"slices"

	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Node returns the product as a node whose moves are retold by the given
// members. They need only have the same parts and wiring as those it was built
// from, so one product can serve several places in a network.
func (p *Product) Node(members []network.Member) network.Node {
	walk := func(recorder network.Recorder) network.Walker { return p.walk(recorder, members) }
	if len(members) > 0 && isTimed(members[0].Part) {
		return network.Node{Part: timedProduct{p}, Start: 0, Walk: walk}
	}
	return network.Node{Part: p, Start: 0, Walk: walk}
}

func (p *Product) walk(recorder network.Recorder, members []network.Member) network.Walker {
	p.meter = recorder.Meter() // the one that it was built under may belong to a search that has ended
	walkers := make([]network.Walker, len(members))
	for i, member := range members {
		walkers[i] = member.Walk(recorder)
	}
	var at lts.State
	return func(t lts.Transition) (whole network.Move) {
		from := at
		at = t.Target
		if t.Action == network.Waiting {
			return p.wait(from, at, walkers)
		}
		s := network.Choose(recorder, p.stepsOf(from, t))
		for side, i := range s.fields {
			if i == noField {
				break
			}
			f := &p.fields[i]
			own := f.moves[s.moves[side]]
			whole.Include(walkers[i](lts.Transition{Action: own.action, Target: f.state(own.target)}))
			if own.port != ownTau && p.weights.Plain(t.Action) == lts.Tau {
				whole.Via = members[i].Ports[own.port].Via
			}
		}
		return whole
	}
}

// stepsOf returns the steps that give s the transition t.
func (p *Product) stepsOf(s lts.State, t lts.Transition) iter.Seq[step] {
	return func(yield func(step) bool) {
		p.enumerate(s)
		p.meter.Tick(2 * len(p.fields) / fieldsPerUnit)
		for _, next := range p.steps {
			p.toggle(&next)
			fits := next.action == t.Action && slices.Equal(p.current, p.vector(int32(t.Target)))
			if fits && !yield(next) {
				return
			}
			p.toggle(&next)
		}
	}
}
