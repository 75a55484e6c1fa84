package equations

import (
	"maps"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// failures is what the failures relations add to the game of traces. A state is stable
// if it has no τ, and then refuses every action that it does not offer. So
//
//	T(p,S) is true if p is stable, and each stable state of S offers something that p does not.
//
// A relation that sees divergence takes a process that can go on silently for ever to be
// capable of anything from then on. Before any other rule,
//
//	T(p,S) is false if a state of S diverges, and otherwise true if p does.
//
// A smaller set still makes T no less true, so the antichain stays sound.
//
// Large sets have few different offers. Offers are therefore numbered, and each set is
// summed up once, as the numbers of those of its stable states.
type failures struct {
	sets       *subsets
	attacker   *View
	divergence bool

	offers    mem.Table          // sets of actions
	offerOf   mem.Paged[int32]   // by state of the defender: its number plus one, once it is known
	summaries mem.Paged[summary] // by set
	lists     mem.Arena[int32]
	covered   map[uint64]bool // by set and offer, where the set has not that very offer

	actions []uint64
	numbers []int32
}

// A summary is what matters of a set of the defender's states, besides its successors.
type summary struct {
	offers   mem.Span // sorted; not stored until the summary is made
	diverges bool
}

func newFailures(sets *subsets, attacker *View, divergence bool) *failures {
	return &failures{sets: sets, attacker: attacker, divergence: divergence, covered: map[uint64]bool{}}
}

// allowsAnything reports whether T is false for a set, whatever the state.
func (f *failures) allowsAnything(set lts.State) bool {
	return f.divergence && f.summarize(set).diverges
}

// fails reports whether T(p,set) is true without any move, and why.
func (f *failures) fails(p, set lts.State) (why evidence.Kind, fails bool) {
	switch {
	case len(f.sets.states(set)) == 0:
		return evidence.Action, true
	case f.divergence && f.attacker.Diverges(p):
		return evidence.Divergence, true
	}
	return evidence.Refusal, f.refusesMore(p, set)
}

// stable reports whether a τ-component is one state without a τ.
func stable(view *View, p lts.State) bool {
	moves := view.Moves(p)
	return (len(moves) == 0 || moves[0].Action != lts.Tau) && !view.Cyclic(p)
}

// offer returns the number of the set of the actions of some sorted moves.
func (f *failures) offer(moves []lts.Transition) int32 {
	f.sets.meter.Tick(len(moves))
	f.actions = f.actions[:0]
	for i, t := range moves {
		if i == 0 || t.Action != moves[i-1].Action {
			f.actions = append(f.actions, uint64(t.Action))
		}
	}
	return f.offers.Intern(f.sets.meter, f.actions)
}

// defenderOffer is offer for a state of the defender, which may be in many sets.
func (f *failures) defenderOffer(q lts.State) int32 {
	known := f.offerOf.Reach(f.sets.meter, int32(q))
	if *known == 0 {
		*known = f.offer(f.sets.view.Moves(q)) + 1
	}
	return *known - 1
}

func (f *failures) summarize(set lts.State) summary {
	m := f.sets.meter
	known := f.summaries.Reach(m, int32(set))
	if known.offers.Stored() {
		return *known
	}
	members := f.sets.states(set)
	m.Tick(len(members))
	diverges := false
	f.numbers = f.numbers[:0]
	for _, member := range members {
		q := lts.State(member)
		diverges = diverges || f.sets.view.Diverges(q)
		if stable(f.sets.view, q) {
			f.numbers = append(f.numbers, f.defenderOffer(q))
		}
	}
	slices.Sort(f.numbers)
	*known = summary{offers: f.lists.Add(m, slices.Compact(f.numbers)), diverges: diverges}
	return *known
}

// refusesMore reports whether p is stable, and refuses a set of actions that no stable state of a set does.
func (f *failures) refusesMore(p, set lts.State) bool {
	if !stable(f.attacker, p) {
		return false
	}
	own := f.offer(f.attacker.Moves(p))
	others := f.lists.At(f.summarize(set).offers)
	if _, same := slices.BinarySearch(others, own); same {
		return false
	}
	covered, known := f.covered[mem.Pack(set, own)]
	if !known {
		f.sets.meter.Tick(len(others))
		offersNoMore := func(other int32) bool { return mem.Subset(f.offers.At(other), f.offers.At(own)) }
		covered = slices.ContainsFunc(others, offersNoMore)
		f.covered[mem.Pack(set, own)] = covered
	}
	return !covered
}

// refusal returns actions that p refuses and that no stable state of a set does.
func (f *failures) refusal(p, set lts.State) []lts.Action {
	var offers [][]lts.Action
	for _, number := range f.lists.At(f.summarize(set).offers) {
		var offer []lts.Action
		for _, a := range f.offers.At(number) {
			offer = append(offer, lts.Action(a))
		}
		offers = append(offers, offer)
	}
	refused := func(a lts.Action) bool { return len(lts.Labelled(f.attacker.Moves(p), a)) == 0 }
	return LeastRefusal(f.sets.meter, refused, offers)
}

// LeastRefusal returns, in order, refused actions of which every offer has one, with none
// to spare. It starts from all that are offered, and drops each that no offer depends on.
func LeastRefusal(m *limit.Meter, refused func(lts.Action) bool, offers [][]lts.Action) (refusal []lts.Action) {
	offeredBy := map[lts.Action][]int{}
	left := make([]int, len(offers)) // how many actions of each offer are in the refusal
	for i, offer := range offers {
		m.Tick(len(offer))
		for _, a := range offer {
			if refused(a) {
				offeredBy[a] = append(offeredBy[a], i)
				left[i]++
			}
		}
	}
	for _, a := range slices.Sorted(maps.Keys(offeredBy)) {
		if slices.ContainsFunc(offeredBy[a], func(i int) bool { return left[i] == 1 }) {
			refusal = append(refusal, a)
			continue
		}
		for _, i := range offeredBy[a] {
			left[i]--
		}
	}
	return refusal
}
