package diagram

import (
	"math/big"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A Set is an immutable set of vectors. Equal sets of one forest compare equal with ==.
//
// Every set that an operation returns stays valid until the innermost [Forest.Scope]
// around that operation ends, and for good if there is none.
type Set struct {
	forest *Forest
	root   node
}

// Empty returns the set of no vectors.
func (f *Forest) Empty() Set { return Set{forest: f, root: empty} }

// Single returns the set of one vector.
func (f *Forest) Single(vector []int32) Set {
	return f.operate(func() node {
		n := terminal
		for level := len(vector) - 1; level >= 0; level-- {
			n = f.intern([]arc{{value: vector[level], child: n}})
		}
		f.meter.Tick(len(vector))
		return n
	})
}

// IsEmpty reports whether the set has no vector.
func (s Set) IsEmpty() bool { return s.root == empty }

// Union returns s ∪ t.
func (s Set) Union(t Set) Set { return s.combine(union, t) }

// Intersect returns s ∩ t.
func (s Set) Intersect(t Set) Set { return s.combine(intersection, t) }

// Minus returns s \ t.
func (s Set) Minus(t Set) Set { return s.combine(difference, t) }

func (s Set) combine(op setOperation, t Set) Set {
	return s.forest.operate(func() node { return s.forest.combine(op, s.root, t.root) })
}

// AnyValue stands in a pattern for every value of its level.
const AnyValue int32 = -1

// Matching returns the vectors of a set that agree with a pattern.
func (s Set) Matching(pattern []int32) Set {
	f := s.forest
	known := map[node]node{empty: empty, terminal: terminal}
	var match func(level int, n node) node
	match = func(level int, n node) node {
		if result, ok := known[n]; ok {
			return result
		}
		f.meter.Tick(countWork + len(f.arcsOf(n)))
		var arcs []arc
		for _, a := range f.arcsOf(n) {
			if pattern[level] != AnyValue && pattern[level] != a.value {
				continue
			}
			if child := match(level+1, a.child); child != empty {
				arcs = append(arcs, arc{value: a.value, child: child})
			}
		}
		known[n] = f.intern(arcs)
		return known[n]
	}
	return f.operate(func() node { return match(0, s.root) })
}

// SubsetOf reports whether s ⊆ t. It makes no node, and lets none be collected.
func (s Set) SubsetOf(t Set) bool { return s.forest.subset(s.root, t.root) }

// Has reports whether a vector is a member.
func (s Set) Has(vector []int32) bool { return s.forest.has(s.root, vector) }

func (f *Forest) has(n node, rest []int32) bool {
	for _, value := range rest {
		if n == empty {
			break
		}
		n = f.child(n, value)
	}
	return n != empty
}

// Least returns the first vector of a set that is not empty, in the order of a dictionary.
func (s Set) Least() []int32 { return s.Pick(func(int) int { return 0 }) }

// Pick returns a vector of a set that is not empty. At each level, choose is told how many
// values can follow, and returns the place of one.
func (s Set) Pick(choose func(values int) int) []int32 {
	var vector []int32
	for n := s.root; n != terminal; {
		arcs := s.forest.arcsOf(n)
		chosen := arcs[choose(len(arcs))]
		vector = append(vector, chosen.value)
		n = chosen.child
	}
	return vector
}

// Values returns, for each level, the values that some vector has there.
func (s Set) Values() []map[int32]bool {
	values := make([]map[int32]bool, len(s.forest.frames))
	nodes := map[node]bool{s.root: true}
	for level := range values {
		values[level] = map[int32]bool{}
		below := map[node]bool{}
		for n := range nodes {
			for _, a := range s.forest.arcsOf(n) {
				values[level][a.value] = true
				below[a.child] = true
			}
		}
		s.forest.meter.Tick(countWork * len(nodes))
		nodes = below
	}
	return values
}

// Count returns the number of vectors.
func (s Set) Count() *big.Int {
	c := counter{forest: s.forest, meter: s.forest.meter}
	c.counts = map[node]*big.Int{empty: big.NewInt(0), terminal: big.NewInt(1)}
	return c.count(s.root)
}

type counter struct {
	forest *Forest
	meter  *limit.Meter
	counts map[node]*big.Int
}

// countWork is the work charged for a node that is counted, which allocates a number.
const countWork = 4

func (c *counter) count(n node) *big.Int {
	if known, ok := c.counts[n]; ok {
		return known
	}
	arcs := c.forest.arcsOf(n)
	c.meter.Tick(countWork + len(arcs))
	sum := new(big.Int)
	for _, a := range arcs {
		sum.Add(sum, c.count(a.child))
	}
	c.counts[n] = sum
	return sum
}

// String gives a set by its size, for a trace of the solver.
func (s Set) String() string { return text.HugeCount(s.Count(), "state") }

// Nodes returns the size of the set's diagram.
func (s Set) Nodes() int {
	live := s.forest.newMarks()
	live.add(s.root)
	return live.nodes
}
