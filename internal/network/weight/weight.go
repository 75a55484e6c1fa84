// Package weight packs the costs of a weighted model into its actions, so that
// transitions are the same two numbers with or without them.
package weight

import (
	"math"
	"math/bits"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// A Packing tells how actions carry costs: the low Shift bits of an action index
// Values. The zero Packing is plain CCS.
type Packing struct {
	Shift  uint
	Values []int64
}

// Weighted reports whether the model has weights at all.
func (p Packing) Weighted() bool { return p.Values != nil }

// Plain returns an action without its weight.
func (p Packing) Plain(a lts.Action) lts.Action { return a >> p.Shift }

// With returns the plain action given the weight of a.
func (p Packing) With(plain, a lts.Action) lts.Action { return plain<<p.Shift | a&(1<<p.Shift-1) }

// Of returns the weight of an action.
func (p Packing) Of(a lts.Action) int64 {
	if !p.Weighted() {
		return 0
	}
	return p.Values[p.With(lts.Tau, a)]
}

// Handshake returns τ with the larger weight of a and b.
func (p Packing) Handshake(a, b lts.Action) lts.Action {
	if p.Shift == 0 {
		return lts.Tau
	}
	if p.Of(b) > p.Of(a) {
		a = b
	}
	return p.With(lts.Tau, a)
}

// A Scale numbers the weights of a model as it is read. Weight 0 has index 0.
type Scale struct {
	values  []int64 // from index 1
	indices map[int64]int32
}

// Index returns the number of a weight.
func (s *Scale) Index(weight int64) int32 {
	if weight != 0 && s.indices[weight] == 0 {
		if s.indices == nil {
			s.indices = map[int64]int32{}
		}
		s.values = append(s.values, weight)
		s.indices[weight] = int32(len(s.values))
	}
	return s.indices[weight]
}

// Packing returns the packing for all the weights seen, with so many plain actions.
func (s *Scale) Packing(actions int) Packing {
	p := Packing{Shift: uint(bits.Len(uint(len(s.values)))), Values: append([]int64{0}, s.values...)}
	if int64(actions)<<p.Shift > math.MaxInt32 {
		limit.TooLarge("the model has more than 2^30 combinations of an action and a weight")
	}
	return p
}
