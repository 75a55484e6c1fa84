package graph

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// Components finds the strongly connected components of a graph that is explored
// on demand. Nodes are numbered from 0, with few gaps.
//
// It is Tarjan's algorithm ("Depth-first search and linear graph algorithms",
// 1972), with the recursion unrolled so that a long path needs no deep stack. A
// node is open from its first visit until its component is complete. A node that
// reaches no earlier open node represents its component, which is then the open
// nodes from it on. The time is linear in the nodes and edges reached.
type Components[N ~int32] struct {
	meter      *limit.Meter
	successors func(N) []N
	found      func(members []N)

	// marks has 0 for a node not yet met, -1-i for open[i], and otherwise the
	// node's representative plus one.
	marks   []int32
	open    []N
	path    []frame
	targets []N // of the edges that the nodes on path have yet to follow, the next one last
}

// A frame is a node on the path of the search.
type frame struct {
	index   int32 // of the node in open
	low     int32 // the least index in open that it is known to reach
	targets int   // how many targets belong to the frames before it
}

// NewComponents prepares a search. Successors is called once for each node, and
// may reuse its slice. Found is called once for each component, after those that
// it reaches, with the representative first; it must not keep the slice.
func NewComponents[N ~int32](m *limit.Meter, successors func(N) []N, found func(members []N)) *Components[N] {
	return &Components[N]{meter: m, successors: successors, found: found}
}

// Known returns the representative of a node whose component has been found.
func (c *Components[N]) Known(n N) (representative N, ok bool) {
	if uint(n) >= uint(len(c.marks)) {
		return 0, false
	}
	mark := c.marks[n]
	return N(mark - 1), mark > 0
}

// Find returns the representative of a node, after finding every component that
// it reaches. If a limit unwinds through it, the complete components stay and
// the open nodes count as not yet met.
func (c *Components[N]) Find(root N) N {
	if c.mark(root) == 0 {
		c.search(root)
	}
	return N(c.marks[root] - 1)
}

// Expect makes room for the nodes below n, where their number is known.
func (c *Components[N]) Expect(n int) { c.marks = mem.Extend(c.meter, c.marks, n) }

func (c *Components[N]) mark(n N) int32 {
	if int(n) >= len(c.marks) {
		c.Expect(int(n) + 1)
	}
	return c.marks[n]
}

func (c *Components[N]) search(root N) {
	defer c.forgetOpen()
	c.enter(root)
	for len(c.path) > 0 {
		top := &c.path[len(c.path)-1]
		if len(c.targets) == top.targets {
			c.leave()
			continue
		}
		target := c.targets[len(c.targets)-1]
		c.targets = c.targets[:len(c.targets)-1]
		if mark := c.mark(target); mark == 0 {
			c.enter(target)
		} else if mark < 0 {
			top.low = min(top.low, -1-mark)
		}
	}
}

func (c *Components[N]) enter(n N) {
	successors := c.successors(n)
	index := int32(len(c.open))
	c.open = append(mem.Grow(c.meter, c.open, 1), n)
	c.marks[n] = -1 - index
	c.path = append(mem.Grow(c.meter, c.path, 1), frame{index: index, low: index, targets: len(c.targets)})
	c.targets = mem.Grow(c.meter, c.targets, len(successors))
	for _, target := range slices.Backward(successors) {
		c.targets = append(c.targets, target)
	}
}

// leave ends the visit of the last node on the path.
func (c *Components[N]) leave() {
	top := c.path[len(c.path)-1]
	c.path = c.path[:len(c.path)-1]
	if top.low < top.index {
		parent := &c.path[len(c.path)-1]
		parent.low = min(parent.low, top.low)
		return
	}
	members := c.open[top.index:]
	for _, n := range members {
		c.marks[n] = int32(members[0]) + 1
	}
	c.found(members)
	// Only now are the marks final: had found unwound, forgetOpen would undo them.
	c.open = c.open[:top.index]
}

// forgetOpen undoes a search that was cut short. One that ended has no open nodes.
func (c *Components[N]) forgetOpen() {
	for _, n := range c.open {
		c.marks[n] = 0
	}
	c.open = c.open[:0]
	c.path = c.path[:0]
	c.targets = c.targets[:0]
}
