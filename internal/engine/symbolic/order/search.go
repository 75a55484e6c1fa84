package order

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A search lists the component of a vertex, and marks it as seen.
type search func(g graph, start int, seen []bool) []int

// breadthFirst is the order of Cuthill and McKee (1969): layer by layer, and the
// neighbours with the fewest edges first. It keeps the band of a grid narrow.
func breadthFirst(g graph, start int, seen []bool) []int {
	order := []int{start}
	seen[start] = true
	for i := 0; i < len(order); i++ {
		known := len(order)
		for _, w := range g.neighbours[order[i]] {
			if !seen[w] {
				seen[w] = true
				order = append(order, w)
			}
		}
		slices.SortStableFunc(order[known:], g.preferred)
	}
	return order
}

// depthFirst lists a depth-first tree from its root, the smaller subtrees first. A
// line or a ring stays in one piece, and few edges of a tree pass any one place.
func depthFirst(g graph, start int, seen []bool) []int {
	return growTree(g, start, seen).appendTo(nil)
}

type tree struct {
	vertex   int
	size     int
	children []*tree // the smallest first
}

func growTree(g graph, v int, seen []bool) *tree {
	t := &tree{vertex: v, size: 1}
	seen[v] = true
	for _, w := range slices.SortedStableFunc(slices.Values(g.neighbours[v]), g.preferred) {
		if !seen[w] {
			child := growTree(g, w, seen)
			t.size += child.size
			t.children = append(t.children, child)
		}
	}
	slices.SortStableFunc(t.children, func(a, b *tree) int { return a.size - b.size })
	return t
}

func (t *tree) appendTo(order []int) []int {
	order = append(order, t.vertex)
	for _, child := range t.children {
		order = child.appendTo(order)
	}
	return order
}

// cover runs a search from each of some starts that an earlier one has not reached.
func (g graph) cover(by search, starts []int) (order []int) {
	seen := make([]bool, g.size())
	for _, v := range starts {
		if !seen[v] {
			order = append(order, by(g, v, seen)...)
		}
	}
	return order
}

// farthest returns, for the component of each of some vertices, one that is far from it.
func (g graph) farthest(starts []int) (ends []int) {
	seen := make([]bool, g.size())
	for _, v := range starts {
		if !seen[v] {
			component := breadthFirst(g, v, seen)
			ends = append(ends, component[len(component)-1])
		}
	}
	return ends
}

// places returns the position of each vertex in an order.
func (g graph) places(order []int) []float64 {
	place := make([]float64, g.size())
	for i, v := range order {
		place[v] = float64(i)
	}
	return place
}

// average gives each of some vertices the mean of its own place and its neighbours'.
func (g graph) average(vertices []int, place, mean []float64) {
	for _, v := range vertices {
		sum := place[v]
		for _, w := range g.neighbours[v] {
			sum += place[w]
		}
		mean[v] = sum / float64(1+len(g.neighbours[v]))
	}
}

// forceRounds is enough for the span to settle on the networks of "bisim gen".
const forceRounds = 30

// force shortens the edges of an order by moving each vertex to the middle of its
// edges, again and again (Aloul, Markov and Sakallah, "FORCE", 2003).
func (g graph) force(m *limit.Meter, order []int) []int {
	best := order
	bestSpan := g.span(order)
	order = slices.Clone(order)
	pull := make([]float64, g.size())
	for range forceRounds {
		m.Tick(2 * len(order))
		g.average(order, g.places(order), pull)
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(pull[a], pull[b]) })
		if span := g.span(order); span < bestSpan {
			best = slices.Clone(order)
			bestSpan = span
		}
	}
	return best
}

// smoothingRounds evens out a band that is up to about a dozen vertices wide.
const smoothingRounds = 150

// smooth is force without the sorting between rounds. Differences across a long, narrow
// network fade and those along it stay, so a grid that a search has crossed in diagonals
// comes out column by column. It approaches the order of Fiedler's vector.
func (g graph) smooth(m *limit.Meter, order []int) []int {
	place := g.places(order)
	next := make([]float64, g.size())
	for range smoothingRounds {
		m.Tick(len(order) / 4)
		g.average(order, place, next)
		place, next = next, place
	}
	return slices.SortedStableFunc(slices.Values(order), func(a, b int) int { return cmp.Compare(place[a], place[b]) })
}
