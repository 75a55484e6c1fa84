package fixpoint

import (
	"math/bits"
	"slices"
)

// A Set is an immutable set of variables, finite or co-finite. The zero Set is
// empty. An operation returns one of its operands where it can, so the columns
// of a relation mostly share their storage.
type Set struct {
	blocks   []block // list the members; or, if cofinite, the others
	cofinite bool
}

// All returns the set of all variables, discovered or not.
func All() Set { return Set{cofinite: true} }

// SetOf returns a finite set.
func SetOf(members ...Var) Set {
	var s Set
	for _, x := range slices.Sorted(slices.Values(members)) {
		s.list(x)
	}
	return s
}

// list adds to the blocks of a new set a variable that is not below any in them.
func (s *Set) list(x Var) {
	n := len(s.blocks)
	if n == 0 || s.blocks[n-1].index != blockOf(x) {
		s.blocks = append(s.blocks, block{index: blockOf(x)})
	}
	s.blocks[len(s.blocks)-1].bits |= bitOf(x)
}

// listed returns how many variables are in the blocks.
func (s Set) listed() int {
	n := 0
	for _, b := range s.blocks {
		n += bits.OnesCount64(b.bits)
	}
	return n
}

// same reports, in constant time, that s and t are equal and share their storage.
func (s Set) same(t Set) bool {
	if s.cofinite != t.cofinite || len(s.blocks) != len(t.blocks) {
		return false
	}
	return len(s.blocks) == 0 || &s.blocks[0] == &t.blocks[0]
}

// Equal reports whether s and t have the same members.
func (s Set) Equal(t Set) bool {
	if s.same(t) {
		return true
	}
	return s.cofinite == t.cofinite && slices.Equal(s.blocks, t.blocks)
}

// Has reports whether x is a member.
func (s Set) Has(x Var) bool {
	word, _ := seek(s.blocks, blockOf(x))
	listed := word&bitOf(x) != 0
	return listed != s.cofinite
}

// Put returns s with x as a member or not.
func (s Set) Put(x Var, member bool) Set {
	switch {
	case s.Has(x) == member:
		return s
	case member:
		return s.Union(SetOf(x))
	default:
		return s.Intersect(SetOf(x).complement())
	}
}

func (s Set) complement() Set { return Set{blocks: s.blocks, cofinite: !s.cofinite} }

// Union returns s ∪ t.
func (s Set) Union(t Set) Set { return s.complement().Intersect(t.complement()).complement() }

// Intersect returns s ∩ t.
func (s Set) Intersect(t Set) Set {
	if s.same(t) {
		return s
	}
	// The blocks of s are walked and those of t searched. So s is to be the finite
	// one of the two, or else the shorter.
	swap := s.cofinite
	if s.cofinite == t.cofinite {
		swap = len(s.blocks) > len(t.blocks)
	}
	if swap {
		s, t = t, s
	}
	switch {
	case !t.cofinite:
		return Set{blocks: intersect(s.blocks, t.blocks)}
	case !s.cofinite:
		return Set{blocks: subtract(s.blocks, t.blocks)}
	default:
		// Subtracting first lets the result share the blocks of t if s adds nothing.
		missing := merge(subtract(s.blocks, t.blocks), t.blocks)
		return Set{blocks: missing, cofinite: true}
	}
}
