package flow

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence/mistake"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/term"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A whole is a process as one part, whose states are terms. It is exact for any process,
// and about ten times as slow as a product. Each state that it is asked about is one that the
// whole system reaches, so it throws a mistake as soon as it meets one.
type whole struct {
	store *term.Store
	start lts.State

	buffer  []lts.Transition
	mistake *eval.Mistake // of the state last asked about
	bulk    int64         // the words of the long lists that its states have made

	networks map[lts.State]*network.Expr // nil once a network has failed to be exact
}

// wordsPerState makes long lists count towards the limit on states. A list that grows by one
// element at each step takes quadratic room, and would fill the memory long before that limit.
const wordsPerState = 32

func newWhole(store *term.Store, start lts.State) *whole { return &whole{store: store, start: start} }

func (w *whole) expr() *network.Expr {
	e := &network.Expr{Names: w.store.Alphabet(), Leaf: w.leaf(w)}
	if !w.store.IsNetwork(w.start) && !w.store.IsTimed() {
		w.networks = map[lts.State]*network.Expr{}
		e.Network = w.network
	}
	return e
}

func (w *whole) leaf(part network.Part) network.Node {
	describe := func(s lts.State) string { return w.store.Describe(s, w.start) }
	return network.Leaf(part, w.start, describe, w.store.Via)
}

// network returns the exact network that a state is, as after the prefix of start.(P | Q), or nil.
// Once one is not exact, the states that follow it would each be analysed in vain.
func (w *whole) network(state lts.State) *network.Expr {
	if e := w.networks[state]; e != nil || w.networks == nil || !w.store.IsNetwork(state) {
		return e
	}
	draft := analyse(w.store.Meter(), w.store, state, usualBounds).draft
	if !draft.IsExact() {
		w.networks = nil
		return nil
	}
	w.networks[state] = draft.Expr
	return draft.Expr
}

// Moves implements [network.Part].
func (w *whole) Moves(state lts.State) []lts.Transition {
	heap := w.store.Channels().Heap
	before := heap.Bulk()
	moves := w.outside(state)
	w.bulk += heap.Bulk() - before
	w.store.Meter().CapLikeStates(int(w.bulk / wordsPerState))
	if w.mistake != nil {
		mistakeOf := func(s lts.State) *eval.Mistake {
			w.outside(s)
			return w.mistake
		}
		alphabet := w.store.Alphabet()
		leaf := withMistakes(w.leaf(marked{w}), alphabet, mistakeOf)
		limit.Throw(mistake.Search(w.store.Meter(), leaf, alphabet))
	}
	return moves
}

// outside returns the moves that a state offers to the outside, and notes its mistake.
func (w *whole) outside(state lts.State) []lts.Transition {
	w.buffer = w.buffer[:0]
	w.mistake = nil
	for _, move := range w.store.Moves(state) {
		if _, awaits := term.Awaits(move.Action); awaits {
			w.store.Offer(move, w.add)
		} else {
			w.add(move)
		}
	}
	if w.store.LetsTimePass(w.store.Moves(state)) {
		w.add(lts.Transition{Action: w.store.Alphabet().Action(network.TimeLabel), Target: w.store.Elapse(state)})
	}
	return lts.Normalize(w.buffer)
}

func (w *whole) add(move lts.Transition) {
	if found := w.store.Mistake(move.Action); found != nil {
		w.mistake = found
	} else {
		w.buffer = append(w.buffer, move)
	}
}

// marked is a whole that marks its mistakes as a draft does, for the search of a run to one.
type marked struct{ *whole }

func (w marked) Moves(state lts.State) []lts.Transition {
	moves := w.outside(state)
	if w.mistake == nil {
		return moves
	}
	return []lts.Transition{{Action: w.store.Alphabet().Action(network.MistakeLabel), Target: state}}
}
