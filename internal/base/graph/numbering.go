package graph

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A Numbering gives states new numbers from 0, in the order in which they are met.
// The zero Numbering has met none.
type Numbering[S ~int32] struct {
	numbers   mem.Paged[S] // by original state, plus one
	originals []S
}

// Len returns how many states have been met.
func (n *Numbering[S]) Len() int { return len(n.originals) }

// Original returns the state that was given a number.
func (n *Numbering[S]) Original(number S) S { return n.originals[number] }

// Number returns the number of a state.
func (n *Numbering[S]) Number(m *limit.Meter, original S) S {
	number := n.numbers.Reach(m, int32(original))
	if *number == 0 {
		n.originals = append(mem.Grow(m, n.originals, 1), original)
		*number = S(len(n.originals))
	}
	return *number - 1
}
