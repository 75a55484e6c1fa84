package sets

import (
	"fmt"
	"iter"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// An automaton is the small side of a comparison, as the defender sees it.
type automaton interface {
	// answers returns the states that each action can be answered in, sorted. For a
	// weak relation those are the weak moves, and τ may be answered by staying put.
	answers(q lts.State) []lts.Transition
	diverges(q lts.State) bool
	name(q lts.State) string
}

// plain is an explicit system. Its weak moves are spelled out, which is quadratic,
// but it has to be small for each of its states to get a set.
type plain struct {
	meter  *limit.Meter
	system *lts.Explicit
	weak   bool
	known  map[lts.State][]lts.Transition
}

func (p *plain) name(q lts.State) string { return fmt.Sprint(q) }

func (p *plain) answers(q lts.State) []lts.Transition {
	if !p.weak {
		return p.system.Outgoing(q)
	}
	if _, ok := p.known[q]; !ok {
		p.known[q] = p.weakMoves(q)
	}
	return p.known[q]
}

func (p *plain) diverges(q lts.State) bool {
	loops := func(t lts.Transition) bool { return hasLoop(p.system, t.Target) }
	return slices.ContainsFunc(lts.Labelled(p.answers(q), lts.Tau), loops)
}

// weakMoves searches the pairs of a state and the one visible action on the way to it.
func (p *plain) weakMoves(q lts.State) []lts.Transition {
	moves := []lts.Transition{{Action: lts.Tau, Target: q}}
	seen := map[lts.Transition]bool{moves[0]: true}
	for i := 0; i < len(moves); i++ {
		done := moves[i].Action
		outgoing := p.system.Outgoing(moves[i].Target)
		p.meter.Tick(1 + len(outgoing))
		for _, t := range outgoing {
			if t.Action != lts.Tau && done != lts.Tau {
				break // the silent ones come first
			}
			t.Action = max(t.Action, done)
			if !seen[t] {
				seen[t] = true
				moves = append(moves, t)
			}
		}
	}
	return lts.Normalize(moves)
}

// determinised is the subset construction, on demand. A process has only traces of
// a system exactly when this simulates it.
type determinised struct {
	*plain
	subsets mem.Table
}

// subset returns the number of the targets of some sorted moves with one action.
func (d *determinised) subset(moves []lts.Transition) lts.State {
	members := make([]uint64, len(moves))
	for i, t := range moves {
		members[i] = uint64(t.Target)
	}
	return lts.State(d.subsets.Intern(d.meter, members))
}

// of returns the subset that a state stands for.
func (d *determinised) of(q lts.State) lts.State {
	if d.weak {
		return d.subset(lts.Labelled(d.plain.answers(q), lts.Tau))
	}
	return d.subset([]lts.Transition{{Target: q}})
}

func (d *determinised) name(q lts.State) string { return fmt.Sprint("set", q) }

func (d *determinised) answers(q lts.State) (answers []lts.Transition) {
	var moves []lts.Transition
	for _, member := range d.subsets.At(int32(q)) {
		moves = append(moves, d.plain.answers(lts.State(member))...)
	}
	d.meter.Tick(len(moves))
	for group := range byAction(lts.Normalize(moves)) {
		answers = append(answers, lts.Transition{Action: group[0].Action, Target: d.subset(group)})
	}
	return answers
}

func (d *determinised) diverges(q lts.State) bool {
	loops := func(member uint64) bool { return hasLoop(d.system, lts.State(member)) }
	return slices.ContainsFunc(d.subsets.At(int32(q)), loops)
}

// offers returns the actions of each stable state of a subset.
func (d *determinised) offers(q lts.State) (offers [][]lts.Action) {
	for _, member := range d.subsets.At(int32(q)) {
		var offer []lts.Action
		for group := range byAction(d.system.Outgoing(lts.State(member))) {
			offer = append(offer, group[0].Action)
		}
		if !slices.Contains(offer, lts.Tau) {
			offers = append(offers, offer)
		}
	}
	return offers
}

// byAction yields the runs of sorted moves that have one action.
func byAction(moves []lts.Transition) iter.Seq[[]lts.Transition] {
	return func(yield func([]lts.Transition) bool) {
		for len(moves) > 0 {
			group := lts.Labelled(moves, moves[0].Action)
			if !yield(group) {
				return
			}
			moves = moves[len(group):]
		}
	}
}
