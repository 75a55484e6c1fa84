package order

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
)

// A graph has a vertex for each member, and an edge where two may shake hands.
type graph struct {
	neighbours [][]int // sorted
	rank       []int   // see activation
}

// crowd is the most partners that a member gets on one link. With more than that on
// both ends, no order keeps them close, and all pairs would be quadratic.
const crowd = 8

// holders lists the members that have each end of a link.
type holders map[network.End][]int

func holdersOf(m *limit.Meter, members []network.Member) holders {
	h := holders{}
	for i, member := range members {
		m.Tick(len(member.Ports))
		for _, port := range member.Ports {
			listed := h[port.End]
			if port.End != network.NoEnd && (len(listed) == 0 || listed[len(listed)-1] != i) {
				h[port.End] = append(listed, i)
			}
		}
	}
	return h
}

// partnerOf returns the member that answers an end, if there is just one.
func (h holders) partnerOf(end network.End) (member int, ok bool) {
	if partners := h[end.Other()]; len(partners) == 1 {
		return partners[0], true
	}
	return 0, false
}

func newGraph(members []network.Member, h holders, rank []int) graph {
	g := graph{neighbours: make([][]int, len(members)), rank: rank}
	for i, member := range members {
		for _, port := range member.Ports {
			partners := h[port.End.Other()]
			for _, partner := range partners[:min(len(partners), crowd)] {
				g.connect(i, partner)
			}
		}
	}
	g.tidy()
	return g
}

// tidy sorts the edges, and removes repeats.
func (g graph) tidy() {
	for v, list := range g.neighbours {
		slices.Sort(list)
		g.neighbours[v] = slices.Compact(list)
	}
}

func (g graph) connect(a, b int) {
	if a != b {
		g.neighbours[a] = append(g.neighbours[a], b)
		g.neighbours[b] = append(g.neighbours[b], a)
	}
}

func (g graph) size() int { return len(g.neighbours) }

func (g graph) byDegree(a, b int) int { return cmp.Compare(len(g.neighbours[a]), len(g.neighbours[b])) }

// preferred orders the neighbours of a search: those with the fewest edges first, and
// then those that are active soonest.
func (g graph) preferred(a, b int) int { return cmp.Or(g.byDegree(a, b), g.byRank(a, b)) }

func (g graph) byRank(a, b int) int { return cmp.Compare(g.rank[a], g.rank[b]) }

// hubs returns the vertices that have far more neighbours than most, the most first.
func (g graph) hubs() []int {
	vertices := identity(g.size())
	slices.SortStableFunc(vertices, func(a, b int) int { return g.byDegree(b, a) })
	median := len(g.neighbours[vertices[g.size()/2]])
	n := 0
	for n < g.size() && len(g.neighbours[vertices[n]]) > hubRatio*max(median, 2) {
		n++
	}
	return vertices[:n]
}

// hubRatio keeps the nodes of a grid or a tree from counting as hubs. With buffered
// links they have up to eight neighbours, beside the buffers' two.
const hubRatio = 4

// without returns the graph with no edges at some vertices.
func (g graph) without(removed []int) graph {
	gone := make([]bool, g.size())
	for _, v := range removed {
		gone[v] = true
	}
	rest := graph{neighbours: make([][]int, g.size()), rank: g.rank}
	for v, list := range g.neighbours {
		if !gone[v] {
			rest.neighbours[v] = slices.DeleteFunc(slices.Clone(list), func(w int) bool { return gone[w] })
		}
	}
	return rest
}

// withoutLongEdges returns the graph without the edges that cross half of an order. Such
// an edge closes a ring, and shortening it would fold the ring and double its width.
func (g graph) withoutLongEdges(order []int) graph {
	position := positions(order, g.size())
	rest := graph{neighbours: make([][]int, g.size()), rank: g.rank}
	for v, list := range g.neighbours {
		long := func(w int) bool { return 2*max(position[v]-position[w], position[w]-position[v]) > len(order) }
		rest.neighbours[v] = slices.DeleteFunc(slices.Clone(list), long)
	}
	return rest
}

// span returns the total length of the edges under an order.
func (g graph) span(order []int) (total int) {
	position := positions(order, g.size())
	for _, v := range order {
		for _, w := range g.neighbours[v] {
			total += max(position[w]-position[v], 0)
		}
	}
	return total
}

func positions(order []int, vertices int) []int {
	position := make([]int, vertices)
	for i, v := range order {
		position[v] = i
	}
	return position
}

func identity(n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	return order
}
