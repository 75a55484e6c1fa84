package network

import (
	"math"
	"math/bits"

	"github.com/localk-dev/bisim/internal/limit"
	"github.com/localk-dev/bisim/lts"
)

// Weights tells how actions carry costs: the low Shift bits of an action index
// Values. The zero Weights is plain CCS.
type Weights struct {
	Shift  uint
	Values []int64
}

// Plain returns an action without its weight.
func (w Weights) Plain(a lts.Action) lts.Action { return a >> w.Shift }

// With returns the plain action given the weight of a.
func (w Weights) With(plain, a lts.Action) lts.Action { return plain<<w.Shift | a&(1<<w.Shift-1) }

// Of returns the weight of an action.
func (w Weights) Of(a lts.Action) int64 {
	if w.Values == nil {
		return 0
	}
	return w.Values[w.With(lts.Tau, a)]
}

// Handshake returns τ with the larger weight of a and b.
func (w Weights) Handshake(a, b lts.Action) lts.Action {
	if w.Shift == 0 {
		return lts.Tau
	}
	if w.Of(b) > w.Of(a) {
		a = b
	}
	return w.With(lts.Tau, a)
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

// Weights returns the packing for all the weights seen, with so many plain actions.
func (s *Scale) Weights(actions int) Weights {
	w := Weights{Shift: uint(bits.Len(uint(len(s.values)))), Values: append([]int64{0}, s.values...)}
	if int64(actions)<<w.Shift > math.MaxInt32 {
		limit.Throw(&limit.Error{Kind: limit.Size, Detail: "the model has more than 2^30 combinations of an action and a weight"})
	}
	return w
}
