package fixpoint

import (
	"math"
	"math/big"
	"strconv"
)

// Booleans is the lattice false < true, whose join is or and whose meet is and.
type Booleans struct{}

// Bottom implements [Domain].
func (Booleans) Bottom() bool { return false }

// Top implements [Lattice].
func (Booleans) Top() bool { return true }

// Leq implements [Domain].
func (Booleans) Leq(a, b bool) bool { return !a || b }

// Maximal implements [Domain].
func (Booleans) Maximal(d bool) bool { return d }

// Join implements [Lattice].
func (Booleans) Join(a, b bool) bool { return a || b }

// Meet implements [Lattice].
func (Booleans) Meet(a, b bool) bool { return a && b }

// A Cost is a natural number or [Infinity].
type Cost uint64

// The costs past the ordinary numbers. Overflow stands for every finite sum
// too large to hold. Sums saturate there and stay monotone, so a solution is
// exact wherever it is not Overflow.
const (
	Infinity Cost = math.MaxUint64
	Overflow Cost = math.MaxInt64 + 1
)

// Plus returns c + d.
func (c Cost) Plus(d Cost) Cost {
	switch {
	case c == Infinity || d == Infinity:
		return Infinity
	case c >= Overflow || d >= Overflow:
		return Overflow
	}
	return min(c+d, Overflow)
}

// String returns the number, "inf" or "overflow".
func (c Cost) String() string {
	switch c {
	case Infinity:
		return "inf"
	case Overflow:
		return "overflow"
	}
	return strconv.FormatUint(uint64(c), 10)
}

// Costs orders [Cost] by ≥: infinity is the bottom and 0 the top, so the join
// is the minimum and the meet the maximum.
type Costs struct{}

// Bottom implements [Domain].
func (Costs) Bottom() Cost { return Infinity }

// Top implements [Lattice].
func (Costs) Top() Cost { return 0 }

// Leq implements [Domain].
func (Costs) Leq(a, b Cost) bool { return a >= b }

// Maximal implements [Domain].
func (Costs) Maximal(d Cost) bool { return d == 0 }

// Join implements [Lattice].
func (Costs) Join(a, b Cost) Cost { return min(a, b) }

// Meet implements [Lattice].
func (Costs) Meet(a, b Cost) Cost { return max(a, b) }

// Rank implements [Ranked]. Passing on the cheapest cost first is Dijkstra's
// order, in which a cost is seldom lowered twice.
func (Costs) Rank(d Cost) int64 { return int64(min(d, math.MaxInt64)) }

// sum is deflationary because adding to a cost moves it down the order.
var sum = &Operator[Cost]{Name: "+", Apply: total, Deflationary: true}

func total(costs []Cost) Cost {
	var result Cost
	for _, c := range costs {
		result = result.Plus(c)
	}
	return result
}

// Sum returns the term that adds costs.
func Sum(operands ...Term[Cost]) Term[Cost] { return Apply(sum, operands...) }

// Sets is the lattice of the subsets of 0 to Size-1 under inclusion. A set is
// the bits of a [big.Int], which is never changed once it is a value.
type Sets struct{ Size int }

// Of returns the set of the given elements.
func (Sets) Of(elements ...int) *big.Int {
	set := new(big.Int)
	for _, e := range elements {
		set.SetBit(set, e, 1)
	}
	return set
}

// Bottom implements [Domain].
func (Sets) Bottom() *big.Int { return new(big.Int) }

// Top implements [Lattice].
func (s Sets) Top() *big.Int {
	powerOfTwo := s.Of(s.Size)
	return powerOfTwo.Sub(powerOfTwo, big.NewInt(1))
}

// Leq implements [Domain].
func (Sets) Leq(a, b *big.Int) bool { return new(big.Int).AndNot(a, b).Sign() == 0 }

// Maximal implements [Domain].
func (s Sets) Maximal(d *big.Int) bool { return d.BitLen() == s.Size && d.Cmp(s.Top()) == 0 }

// Join implements [Lattice].
func (Sets) Join(a, b *big.Int) *big.Int { return new(big.Int).Or(a, b) }

// Meet implements [Lattice].
func (Sets) Meet(a, b *big.Int) *big.Int { return new(big.Int).And(a, b) }
