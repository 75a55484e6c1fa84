package fixpoint

import (
	"math/bits"
	"slices"
)

// A Set is an immutable set of variables, finite or co-finite. The zero Set is
// empty. An operation returns one of its operands where it can, so the columns
// of a relation mostly share their storage.
type Set struct {
	blocks   []block // the members; or, if cofinite, the others
	cofinite bool
}

// A block lists variables from 64×index on. Blocks are sorted and never zero.
type block struct {
	index int32
	bits  uint64
}

// All returns the set of all variables, discovered or not.
func All() Set { return Set{cofinite: true} }

// SetOf returns a finite set.
func SetOf(members ...Var) (s Set) {
	for _, x := range slices.Sorted(slices.Values(members)) {
		s.append(x)
	}
	return s
}

// append lists a variable that is not below any listed already.
func (s *Set) append(x Var) {
	if n := len(s.blocks); n == 0 || s.blocks[n-1].index != int32(x>>6) {
		s.blocks = append(s.blocks, block{index: int32(x >> 6)})
	}
	s.blocks[len(s.blocks)-1].bits |= 1 << (x & 63)
}

func (s Set) listed() (n int) {
	for _, b := range s.blocks {
		n += bits.OnesCount64(b.bits)
	}
	return n
}

func sameBlocks(a, b []block) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }

func (s Set) same(t Set) bool { return s.cofinite == t.cofinite && sameBlocks(s.blocks, t.blocks) }

// Equal reports whether s and t have the same members.
func (s Set) Equal(t Set) bool {
	return s.same(t) || s.cofinite == t.cofinite && slices.Equal(s.blocks, t.blocks)
}

// seek returns the bits at an index, and the blocks from there on.
func seek(blocks []block, index int32) (uint64, []block) {
	if len(blocks) > 1 && blocks[0].index < index {
		if blocks = blocks[1:]; blocks[0].index < index {
			i, _ := slices.BinarySearchFunc(blocks, index, func(b block, index int32) int { return int(b.index - index) })
			blocks = blocks[i:]
		}
	}
	if len(blocks) > 0 && blocks[0].index == index {
		return blocks[0].bits, blocks
	}
	return 0, blocks
}

// Has reports whether x is a member.
func (s Set) Has(x Var) bool {
	word, _ := seek(s.blocks, int32(x>>6))
	return word>>(x&63)&1 != 0 != s.cofinite
}

// Put returns s with x as a member or not.
func (s Set) Put(x Var, member bool) Set {
	switch {
	case s.Has(x) == member:
		return s
	case member:
		return s.Union(SetOf(x))
	}
	return s.Intersect(SetOf(x).complement())
}

func (s Set) complement() Set { return Set{s.blocks, !s.cofinite} }

// Union returns s ∪ t.
func (s Set) Union(t Set) Set { return s.complement().Intersect(t.complement()).complement() }

// Intersect returns s ∩ t.
func (s Set) Intersect(t Set) Set {
	if s.same(t) {
		return s
	}
	if s.cofinite && !t.cofinite || s.cofinite == t.cofinite && len(s.blocks) > len(t.blocks) {
		s, t = t, s
	}
	switch {
	case !t.cofinite:
		return Set{blocks: mask(s.blocks, t.blocks, 0)}
	case !s.cofinite:
		return Set{blocks: mask(s.blocks, t.blocks, ^uint64(0))}
	}
	return Set{merge(mask(s.blocks, t.blocks, ^uint64(0)), t.blocks), true}
}

// mask returns a ∩ b if flip is zero, and a − b if it is all ones.
func mask(a, b []block, flip uint64) []block {
	if len(b) == 0 && flip != 0 {
		return a
	}
	var out []block
	changed := false
	for i, x := range a {
		var word uint64
		word, b = seek(b, x.index)
		kept := x.bits & (word ^ flip)
		if kept != x.bits && !changed {
			out, changed = slices.Clone(a[:i]), true
		}
		if changed && kept != 0 {
			out = append(out, block{x.index, kept})
		}
	}
	if !changed {
		return a
	}
	return out
}

// merge returns a ∪ b.
func merge(a, b []block) []block {
	if len(a) == 0 {
		return b
	}
	out := make([]block, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch x, y := a[0], b[0]; {
		case x.index < y.index:
			out, a = append(out, x), a[1:]
		case x.index > y.index:
			out, b = append(out, y), b[1:]
		default:
			out, a, b = append(out, block{x.index, x.bits | y.bits}), a[1:], b[1:]
		}
	}
	return append(append(out, a...), b...)
}
