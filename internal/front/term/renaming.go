package term

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/channel"
	"github.com/localk-dev/bisim/lts"
)

// A renaming is a partial map on channels: any stack of restrictions and
// relabellings. A model has finitely many, so P = a.(P[b/a]) is finite.
//
// A pair also maps the channels that add indices or a message to its own, and keeps what
// they add. Where two pairs fit, the one with the longer channel wins.
type renaming int32

const identity renaming = 0

// renamings stores each map as its pairs, sorted. Pairs that change nothing are left out.
type renamings struct {
	channels *channel.Forest
	table    mem.Table
	composed map[[2]renaming]renaming // by outer and inner
	maySwap  bool                     // some relabelling of the model maps an input to an output
}

// pair packs the input of a channel with its image: another input, τ, network.None
// if the channel is restricted, or an output if its directions are swapped.
func pair(channel, image lts.Action) uint64 { return mem.Pack(channel, image) }

func pairChannel(pair uint64) lts.Action { return lts.Action(mem.High(pair)) }
func pairImage(pair uint64) lts.Action   { return lts.Action(mem.Low(pair)) }

// outputBit is all that tells the output of a channel from its input.
const outputBit lts.Action = 1

// intern returns the renaming that has the given pairs, which it may change.
func (r *renamings) intern(m *limit.Meter, pairs []uint64) renaming {
	pairs = mem.SortedSet(pairs)
	needed := make([]uint64, 0, len(pairs))
	for _, p := range pairs {
		inherited := r.imageFrom(pairs, pairChannel(p), r.channels.Parent(pairChannel(p)))
		if pairImage(p) != inherited {
			needed = append(needed, p)
		}
	}
	m.Tick(len(needed))
	return renaming(r.table.Intern(m, needed))
}

func (r *renamings) pairs(f renaming) []uint64 { return r.table.At(int32(f)) }

// swapsDirections reports whether f maps some input to an output.
func (r *renamings) swapsDirections(f renaming) bool {
	swaps := func(p uint64) bool { return pairImage(p) > lts.Tau && pairImage(p)&outputBit != 0 }
	return r.maySwap && slices.ContainsFunc(r.pairs(f), swaps)
}

// apply returns the image of an action that has no weight. It leaves τ, network.None and mistakes alone.
func (r *renamings) apply(f renaming, a lts.Action) lts.Action {
	if a <= lts.Tau || a&mistakeBit != 0 {
		return a
	}
	direction := a & (outputBit | awaitBit)
	input := a &^ direction
	image := r.imageFrom(r.pairs(f), input, input)
	if image > lts.Tau {
		image ^= direction
	}
	return image
}

// imageFrom returns the image of an input under some sorted pairs. It tries the pair of
// start, which the input starts with, and then those of shorter starts.
func (r *renamings) imageFrom(pairs []uint64, input, start lts.Action) lts.Action {
	for ; start != channel.Root; start = r.channels.Parent(start) {
		i, _ := slices.BinarySearch(pairs, pair(start, lts.Tau)) // the least that the pair can be
		if i == len(pairs) || pairChannel(pairs[i]) != start {
			continue
		}
		image := pairImage(pairs[i])
		if image > lts.Tau {
			return r.channels.Replace(input, start, image)
		}
		return image
	}
	return input
}

// compose returns outer after inner. The result needs a pair for each channel of either,
// and for each that inner maps to a channel of outer by a shorter start.
func (r *renamings) compose(m *limit.Meter, outer, inner renaming) renaming {
	key := [2]renaming{outer, inner}
	if f, ok := r.composed[key]; ok {
		return f
	}
	pairs := slices.Concat(r.pairs(outer), r.pairs(inner))
	for _, p := range r.pairs(outer) {
		pairs = r.appendPreimages(m, pairs, inner, pairChannel(p))
	}
	for i := range pairs {
		input := pairChannel(pairs[i])
		pairs[i] = pair(input, r.apply(outer, r.apply(inner, input)))
	}
	f := r.intern(m, pairs)
	if r.composed == nil {
		r.composed = map[[2]renaming]renaming{}
	}
	r.composed[key] = f
	return f
}

// appendPreimages appends a pair for each channel that f may map to an input by a proper start of it.
func (r *renamings) appendPreimages(m *limit.Meter, pairs []uint64, f renaming, input lts.Action) []uint64 {
	parent := r.channels.Parent(input)
	if parent == channel.Root {
		return pairs
	}
	m.Tick(len(r.pairs(f)))
	for _, p := range r.pairs(f) {
		if image := pairImage(p); image > lts.Tau && r.channels.Starts(image, parent) {
			pairs = append(pairs, pair(r.channels.Replace(input, image, pairChannel(p)), input))
		}
	}
	return pairs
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
