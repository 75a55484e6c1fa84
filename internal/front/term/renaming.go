package term

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// A renaming is a partial map on channels: any stack of restrictions and
// relabellings. A model has finitely many, so P = a.(P[b/a]) is finite.
type renaming int32

const identity renaming = 0

// renamings stores each map as its pairs, sorted. Channels that map to themselves are left out.
type renamings struct {
	table    mem.Table
	composed map[[2]renaming]renaming // by outer and inner
}

// pair packs the input of a channel with its image: another input, τ, or
// network.None if the channel is restricted.
func pair(channel, image lts.Action) uint64 { return mem.Pack(channel, image) }

func pairChannel(pair uint64) lts.Action { return lts.Action(mem.High(pair)) }
func pairImage(pair uint64) lts.Action   { return lts.Action(mem.Low(pair)) }

// outputBit is all that tells the output of a channel from its input.
const outputBit lts.Action = 1

// intern returns the renaming that has the given pairs, which it may change.
func (r *renamings) intern(m *limit.Meter, pairs []uint64) renaming {
	isIdle := func(pair uint64) bool { return pairChannel(pair) == pairImage(pair) }
	pairs = slices.DeleteFunc(mem.SortedSet(pairs), isIdle)
	m.Tick(len(pairs))
	return renaming(r.table.Intern(m, pairs))
}

func (r *renamings) pairs(f renaming) []uint64 { return r.table.At(int32(f)) }

// apply returns the image of an action that has no weight. It leaves τ and network.None alone.
func (r *renamings) apply(f renaming, a lts.Action) lts.Action {
	if a <= lts.Tau {
		return a
	}
	channel := a &^ outputBit
	pairs := r.pairs(f)
	i, _ := slices.BinarySearch(pairs, pair(channel, lts.Tau)) // the least that the pair can be
	if i == len(pairs) || pairChannel(pairs[i]) != channel {
		return a
	}
	image := pairImage(pairs[i])
	if image > lts.Tau {
		image |= a & outputBit
	}
	return image
}

// compose returns outer after inner.
func (r *renamings) compose(m *limit.Meter, outer, inner renaming) renaming {
	key := [2]renaming{outer, inner}
	if f, ok := r.composed[key]; ok {
		return f
	}
	pairs := slices.Concat(r.pairs(outer), r.pairs(inner))
	for i := range pairs {
		channel := pairChannel(pairs[i])
		pairs[i] = pair(channel, r.apply(outer, r.apply(inner, channel)))
	}
	f := r.intern(m, pairs)
	if r.composed == nil {
		r.composed = map[[2]renaming]renaming{}
	}
	r.composed[key] = f
	return f
}

// composeAll composes a stack, outermost first. Halving it keeps a long stack
// from taking quadratic time.
func (r *renamings) composeAll(m *limit.Meter, stack []renaming) renaming {
	if len(stack) == 1 {
		return stack[0]
	}
	half := len(stack) / 2
	return r.compose(m, r.composeAll(m, stack[:half]), r.composeAll(m, stack[half:]))
}

// rename returns a state under a renaming, merged with one that it already has.
func (s *Store) rename(f renaming, state term) term {
	if n := s.node(state); n.kind == kindRename {
		f = s.renamings.compose(s.meter, f, n.renaming())
		state = n.operand()
	}
	if f == identity || state == nilTerm {
		return state
	}
	return s.makeRename(f, state)
}
