package model

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A renaming is a partial map on channels: any stack of restrictions and
// relabellings. A model has finitely many, so P = a.(P[b/a]) is finite.
type renaming int32

const identity renaming = 0

// renamings stores each map as sorted words that pack an input with its image:
// another input, τ, or network.None. Channels that map to themselves are left out.
type renamings struct {
	table    mem.Table
	composed map[[2]renaming]renaming
}

func (r *renamings) intern(m *limit.Meter, pairs []uint64) renaming {
	pairs = slices.DeleteFunc(mem.SortedSet(pairs), func(w uint64) bool { return mem.High(w) == mem.Low(w) })
	m.Tick(len(pairs))
	return renaming(r.table.Intern(m, pairs))
}

func (r *renamings) pairs(f renaming) []uint64 { return r.table.At(int32(f)) }

func (r *renamings) apply(f renaming, a lts.Action) lts.Action {
	if a <= lts.Tau {
		return a
	}
	pairs := r.pairs(f)
	i, _ := slices.BinarySearch(pairs, mem.Pack(a&^1, lts.Tau))
	if i == len(pairs) || lts.Action(mem.High(pairs[i])) != a&^1 {
		return a
	}
	image := lts.Action(mem.Low(pairs[i]))
	if image > lts.Tau {
		image |= a & 1
	}
	return image
}

// compose returns outer after inner.
func (r *renamings) compose(m *limit.Meter, outer, inner renaming) renaming {
	f, ok := r.composed[[2]renaming{outer, inner}]
	if ok {
		return f
	}
	var pairs []uint64
	for _, w := range slices.Concat(r.pairs(outer), r.pairs(inner)) {
		channel := lts.Action(mem.High(w))
		pairs = append(pairs, mem.Pack(channel, r.apply(outer, r.apply(inner, channel))))
	}
	if r.composed == nil {
		r.composed = map[[2]renaming]renaming{}
	}
	f = r.intern(m, pairs)
	r.composed[[2]renaming{outer, inner}] = f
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

func blocked(channel lts.Action) uint64 { return mem.Pack(channel, network.None) }
