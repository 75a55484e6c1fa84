package diagram

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

type setOperation int32

const (
	union setOperation = iota + 1
	intersection
	difference
	inclusion // its result is terminal for yes
)

// The work of an operation, scaled to take about as long as that of the explicit engines.
// A node costs a few misses in the processor's cache, and its arcs lie side by side.
const (
	nodeWork    = 4
	arcsPerUnit = 4
)

// combine applies an operation to two nodes of one level. It merges their arcs, and
// combines the children where both have a value. With the cache, each pair of nodes
// is met about once (Bryant, "Graph-based algorithms for Boolean function
// manipulation", 1986).
func (f *Forest) combine(op setOperation, a, b node) node {
	if result, ok := trivially(op, a, b); ok {
		return result
	}
	if op != difference && a > b {
		a, b = b, a
	}
	k := key{first: a, second: b, operation: int32(op)}
	if known := f.cache.slot(k); known.key == k {
		return known.result
	}
	start := len(f.scratch)
	f.merge(op, f.arcsOf(a), f.arcsOf(b))
	result := f.intern(f.scratch[start:])
	f.scratch = f.scratch[:start]
	*f.cache.slot(k) = entry{key: k, result: result}
	return result
}

// trivially returns the result of an operation that needs no look at the arcs.
func trivially(op setOperation, a, b node) (result node, ok bool) {
	switch op {
	case union:
		return max(a, b), a == b || a == empty || b == empty
	case intersection:
		if b == anything {
			return a, true
		}
		return min(a, b), a == b || a == empty || b == empty
	}
	if a == b {
		return empty, true
	}
	return a, a == empty || b == empty
}

// merge pushes the arcs of the result on the scratch stack.
func (f *Forest) merge(op setOperation, left, right []arc) {
	f.meter.Tick(nodeWork + (len(left)+len(right))/arcsPerUnit)
	keepsLeft := op != intersection
	keepsRight := op == union
	for len(left) > 0 && len(right) > 0 {
		l := left[0]
		r := right[0]
		switch {
		case l.value < r.value:
			if keepsLeft {
				f.scratch = append(f.scratch, l)
			}
			left = left[1:]
		case l.value > r.value:
			if keepsRight {
				f.scratch = append(f.scratch, r)
			}
			right = right[1:]
		default:
			if child := f.combine(op, l.child, r.child); child != empty {
				f.scratch = append(f.scratch, arc{value: l.value, child: child})
			}
			left = left[1:]
			right = right[1:]
		}
	}
	if keepsLeft {
		f.scratch = append(f.scratch, left...)
	}
	if keepsRight {
		f.scratch = append(f.scratch, right...)
	}
}

func (f *Forest) subset(a, b node) bool {
	if a == b || a == empty || b == empty {
		return a == b || a == empty
	}
	k := key{first: a, second: b, operation: int32(inclusion)}
	if known := f.cache.slot(k); known.key == k {
		return known.result == terminal
	}
	arcs := f.arcsOf(a)
	f.meter.Tick(1 + len(arcs)/arcsPerUnit)
	result := terminal
	if slices.ContainsFunc(arcs, func(own arc) bool { return !f.subset(own.child, f.child(b, own.value)) }) {
		result = empty
	}
	*f.cache.slot(k) = entry{key: k, result: result}
	return result == terminal
}

// A key names an operation on two nodes. The first is never empty, so no key is zero.
type key struct {
	first, second node
	operation     int32
}

func (k key) hash() uint64 {
	const golden = 0x9e3779b97f4a7c15
	return (mem.Pack(k.first, k.second) + uint64(k.operation)*0x632be59bd9b4e019) * golden >> 32
}

type entry struct {
	key    key
	result node
}

// A cache remembers recent operations on sets. Each key has one slot, and takes it
// from any other: these operations are many, and cheap to repeat.
type cache struct{ entries []entry }

// The cache has about one slot for each node, up to 64 MB.
const (
	smallestCache = 1 << 8
	largestCache  = 1 << 22
)

func (c *cache) slot(k key) *entry { return &c.entries[k.hash()&uint64(len(c.entries)-1)] }

func (c *cache) resize(m *limit.Meter, slots int) {
	old := c.entries
	c.entries = mem.Make[entry](m, slots)
	for _, e := range old {
		if e.key.first != empty {
			*c.slot(e.key) = e
		}
	}
}
