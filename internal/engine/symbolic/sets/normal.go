package sets

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/lts"
)

// A NormalForm is an explicit system with the traces, failures and divergences of a space, made
// on demand. With it the large side can be the defender of a failures relation, in the explicit game.
//
// It is the subset construction, with each subset a diagram. A subset has a τ to a stable state for
// each least set of actions that a stable member offers, and a τ-loop if a member diverges. A protocol
// that is like its specification has few subsets, however many states they have.
type NormalForm struct {
	space      *space.Space
	divergence bool // it matters beyond there being no stable member

	states  []normalState
	numbers map[set]lts.State // of the subsets
}

// A normalState is a subset that is closed under τ, or one of its stable states.
type normalState struct {
	subset set
	moves  []lts.Transition
	ready  bool
}

// NewNormalForm returns the normal form, whose initial state is 0.
func NewNormalForm(s *space.Space, divergence bool) *NormalForm {
	n := &NormalForm{space: s, divergence: divergence, numbers: map[set]lts.State{}}
	s.Forest.Scope(func() { n.closureOf(s.Forest.Single(s.Initial)) })
	return n
}

func (n *NormalForm) add(state normalState) lts.State {
	n.space.Meter.States(len(n.states) + 1)
	n.states = append(mem.Grow(n.space.Meter, n.states, 1), state)
	return lts.State(len(n.states) - 1)
}

// closureOf returns the subset that some states reach silently.
func (n *NormalForm) closureOf(states set) lts.State {
	subset := n.space.Following(space.Silent, states)
	if _, ok := n.numbers[subset]; !ok {
		n.numbers[subset] = n.add(normalState{subset: subset.Keep()})
	}
	return n.numbers[subset]
}

// Moves implements [network.Part].
func (n *NormalForm) Moves(s lts.State) []lts.Transition {
	if !n.states[s].ready {
		var moves []lts.Transition
		n.space.Forest.Scope(func() { moves = n.expand(s) })
		n.states[s].moves = moves
		n.states[s].ready = true
	}
	return n.states[s].moves
}

func (n *NormalForm) expand(s lts.State) []lts.Transition {
	subset := n.states[s].subset
	loop := lts.Transition{Action: lts.Tau, Target: s}
	if n.divergence && !subset.Intersect(n.space.Diverging()).IsEmpty() {
		return []lts.Transition{loop} // nothing after a divergence matters
	}
	var visible []lts.Transition
	for _, a := range n.space.Shown() {
		if a == lts.Tau {
			continue
		}
		if after := n.space.After(space.Only(a), subset); !after.IsEmpty() {
			visible = append(visible, lts.Transition{Action: a, Target: n.closureOf(after)})
		}
	}
	var silent []lts.Transition
	for _, offer := range n.leastOffers(subset.Intersect(n.space.Lacking(lts.Tau)), visible) {
		silent = append(silent, lts.Transition{Action: lts.Tau, Target: n.add(normalState{moves: offer, ready: true})})
	}
	if silent == nil {
		silent = []lts.Transition{loop}
	}
	return append(silent, visible...)
}

// leastOffers returns the least sets of some moves that one of some stable states has the actions of. It
// splits the states by one action after another. Those that lack it go first, so subsets come before supersets.
func (n *NormalForm) leastOffers(stable set, moves []lts.Transition) (offers [][]lts.Transition) {
	var split func(states set, offered, undecided []lts.Transition)
	split = func(states set, offered, undecided []lts.Transition) {
		n.space.Meter.Tick(len(offers) + 1)
		isLacking := func(t lts.Transition) bool { return !slices.Contains(offered, t) }
		isIncluded := func(offer []lts.Transition) bool { return !slices.ContainsFunc(offer, isLacking) }
		switch {
		case states.IsEmpty() || slices.ContainsFunc(offers, isIncluded):
		case len(undecided) == 0:
			offers = append(offers, offered)
		default:
			lacking := n.space.Lacking(undecided[0].Action)
			split(states.Intersect(lacking), offered, undecided[1:])
			split(states.Minus(lacking), append(slices.Clip(offered), undecided[0]), undecided[1:])
		}
	}
	split(stable, nil, moves)
	return offers
}
