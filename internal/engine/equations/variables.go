package equations

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// Operands that are known without a variable.
const (
	alwaysFalse fixpoint.Var = -1
	alwaysTrue  fixpoint.Var = -2
)

// known returns the operand that has a given truth.
func known(holds bool) fixpoint.Var {
	if holds {
		return alwaysTrue
	}
	return alwaysFalse
}

// A Key names a variable: a tag whose meaning is the encoding's, and up to two states.
type Key struct {
	Tag  int32
	P, Q lts.State
}

// Variables numbers keys from 0.
//
// Most states occur in only a few variables, and states that are close in number
// are asked about close in time. So the first few keys hang in a chain from the
// larger of their two states, which is mostly in cache, and only the overflow goes
// to a hash table.
type Variables struct {
	meter    *limit.Meter
	list     mem.Paged[variable]
	chains   mem.Paged[int32] // by state: the head, plus one
	overflow mem.Index
}

type variable struct {
	key  Key
	next int32 // in its chain, plus one
}

// longestChain is about where walking a chain costs as much as one miss in the table.
const longestChain = 6

// NewVariables returns a numbering with no keys.
func NewVariables(m *limit.Meter) Variables { return Variables{meter: m} }

// Len returns the number of variables.
func (v *Variables) Len() fixpoint.Var { return fixpoint.Var(v.list.Len()) }

// Key returns the key of a variable.
func (v *Variables) Key(x fixpoint.Var) Key { return v.list.At(int32(x)).key }

// Number returns the variable of a key.
func (v *Variables) Number(k Key) fixpoint.Var {
	head := v.chains.Reach(v.meter, int32(max(k.P, k.Q)))
	length := 0
	for link := *head; link != 0; length++ {
		candidate := v.list.At(link - 1)
		if candidate.key == k {
			return fixpoint.Var(link - 1)
		}
		link = candidate.next
	}
	if length == longestChain {
		return v.numberOverflow(k)
	}
	x := v.list.Push(v.meter, variable{key: k, next: *head})
	*head = x + 1
	return fixpoint.Var(x)
}

func (v *Variables) numberOverflow(k Key) fixpoint.Var {
	const golden = 0x9e3779b97f4a7c15 // spreads the tag over all of the word
	hash := mem.Mix(mem.Pack(k.P, k.Q) + uint64(k.Tag)*golden)
	v.list.Reserve(v.meter) // the index must not learn a number that the list then lacks
	fresh := v.list.Len()
	x := v.overflow.Find(v.meter, hash, fresh, func(x int32) bool { return v.list.At(x).key == k })
	if x == fresh {
		v.list.Push(v.meter, variable{key: k})
	}
	return fixpoint.Var(x)
}
