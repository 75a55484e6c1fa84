// Package diagram holds huge sets of state vectors as multi-valued decision
// diagrams, and closes them under the steps of a network by saturation.
//
// A vector has one small number for each level, from level 0 at the root. A node
// is a sorted list of arcs, each a value of its level and the node for the rest of
// the vector. No level is skipped and no arc leads to the empty set. Nodes are
// interned, so equal sets are the same node, and what many vectors share is stored
// once. The cost of an operation depends on the nodes, and not on the vectors.
//
// Everything is deterministic, the collection of dead nodes too, so the work that
// an operation reports to the meter is the same on every machine.
package diagram

import (
	"math"
	"math/bits"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

type node int32

const (
	empty    node = 0
	terminal node = 1 // the set of the vector with no levels left

	// anything stands in place of a constraint that allows every vector.
	anything node = -1
)

type arc struct {
	value int32
	child node
}

// A span locates the arcs of a node. That of a dead node is zero.
type span struct{ start, length uint32 }

// A Forest holds the nodes of many sets over the same levels. It is not safe for
// concurrent use. It outlives limits: an operation that unwinds leaves no trace
// but dead nodes.
type Forest struct {
	meter *limit.Meter

	spans []span // by node
	arcs  []arc
	index mem.Index
	free  []node // numbers of dead nodes

	cache   cache
	scratch []arc   // the nodes being built by operations on sets, the innermost last
	frames  []frame // by level: the node being built by a step
	steps   []*Steps

	collector
}

// New returns a forest for vectors of a length, which must be at least 1.
func New(m *limit.Meter, levels int) *Forest {
	f := &Forest{meter: m, spans: make([]span, terminal+1), frames: make([]frame, levels)}
	f.kept = map[node]int{}
	f.threshold = firstCollection
	f.cache.resize(m, smallestCache)
	return f
}

// Bind makes the forest report its work to another meter.
func (f *Forest) Bind(m *limit.Meter) { f.meter = m }

// Nodes returns the number of nodes held, of which some may be dead.
func (f *Forest) Nodes() int { return len(f.spans) - len(f.free) }

// arcsOf returns the arcs of a node. The slice stays valid while the node is alive,
// since the arcs are never changed in place.
func (f *Forest) arcsOf(n node) []arc {
	s := f.spans[n]
	return f.arcs[s.start : s.start+s.length]
}

// child returns the node that a value leads to, or empty.
func (f *Forest) child(n node, value int32) node {
	if n == anything {
		return anything
	}
	arcs := f.arcsOf(n)
	// Values are distinct and not negative, so none lies beyond its own index.
	low := 0
	high := min(len(arcs), int(value)+1)
	if high > 0 && arcs[high-1].value == value {
		return arcs[high-1].child
	}
	for low < high {
		middle := (low + high) / 2
		switch a := arcs[middle]; {
		case a.value < value:
			low = middle + 1
		case a.value > value:
			high = middle
		default:
			return a.child
		}
	}
	return empty
}

func hashArcs(arcs []arc) uint64 {
	const golden = 0x9e3779b97f4a7c15
	var hash uint64
	for _, a := range arcs {
		hash = bits.RotateLeft64(hash^mem.Pack(a.value, a.child), 29) * golden
	}
	return mem.Mix(hash)
}

// intern returns the node with the given sorted arcs.
func (f *Forest) intern(arcs []arc) node {
	if len(arcs) == 0 {
		return empty
	}
	f.makeRoom(len(arcs))
	fresh := node(len(f.spans))
	if len(f.free) > 0 {
		fresh = f.free[len(f.free)-1]
	}
	equal := func(n int32) bool { return slices.Equal(f.arcsOf(node(n)), arcs) }
	n := node(f.index.Find(f.meter, hashArcs(arcs), int32(fresh), equal))
	if n != fresh {
		return n
	}
	if len(f.free) > 0 {
		f.free = f.free[:len(f.free)-1]
	} else {
		f.spans = append(f.spans, span{})
	}
	f.spans[n] = span{start: uint32(len(f.arcs)), length: uint32(len(arcs))}
	f.arcs = append(f.arcs, arcs...)
	return n
}

// makeRoom does all that can unwind, before the index learns of a new node.
func (f *Forest) makeRoom(arcs int) {
	if len(f.arcs)+arcs > math.MaxInt32 {
		limit.TooLarge("a decision diagram has reached 2^31 arcs")
	}
	f.arcs = mem.Grow(f.meter, f.arcs, arcs)
	f.spans = mem.Grow(f.meter, f.spans, 1)
	if f.Nodes() > len(f.cache.entries) && len(f.cache.entries) < largestCache {
		f.cache.resize(f.meter, 2*len(f.cache.entries))
	}
}
