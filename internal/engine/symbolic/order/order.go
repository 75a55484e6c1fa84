// Package order proposes orders of a network's members for the levels of a diagram.
//
// The size of a diagram depends on how much its upper levels must remember about the
// lower ones, so members that shake hands should be close. Members that talk to
// nearly everyone belong at the root. Beyond that no rule wins on all networks, and
// even the direction matters, so this package only makes a few different proposals
// from the shape of the network. Package space lets them compete.
package order

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Candidates returns some orders. Each lists all the members by index, from the root down.
//
// With visibleAtRoot, a single member that has all the visible actions goes to the root.
// The sets of a comparison differ mostly there, and then share all their work below. On
// "gobackn 5" that makes them a thirtieth of the work, but on "echo 30" the longer links
// triple the diagram.
func Candidates(m *limit.Meter, members []network.Member, visibleAtRoot bool) [][]int {
	g, hubs := shape(m, members)
	written := without(identity(g.size()), hubs)
	byActivation := slices.SortedStableFunc(slices.Values(written), g.byRank)

	// The parts that the user sees drive the rest, so they make a natural start.
	visible := slices.DeleteFunc(slices.Clone(byActivation), func(v int) bool { return !isVisible(members[v]) })
	driving := slices.Concat(visible, byActivation)
	outermost := g.farthest(g.farthest(driving))

	root := hubs
	if visibleAtRoot && len(visible) == 1 {
		root = slices.Concat(hubs, visible)
	}
	proposals := [][]int{
		g.cover(depthFirst, driving),
		g.force(m, g.cover(depthFirst, outermost)),
		g.smooth(m, g.cover(breadthFirst, outermost)),
		g.withoutLongEdges(byActivation).smooth(m, byActivation),
		written,
	}
	shortest := g.span(slices.MinFunc(proposals, func(a, b []int) int { return g.span(a) - g.span(b) }))
	var candidates [][]int
	for _, proposal := range proposals {
		if g.span(proposal) > longestSpan*shortest {
			continue
		}
		rest := without(proposal, root)
		candidates = appendNew(candidates, slices.Concat(root, rest))
		slices.Reverse(rest)
		candidates = appendNew(candidates, slices.Concat(root, rest))
	}
	return candidates
}

// longestSpan is how many times the shortest total span a proposal may have.
const longestSpan = 2

// shape returns the hubs of a network, and the graph of the rest. That has an edge for
// the partners which a hub connects.
func shape(m *limit.Meter, members []network.Member) (rest graph, hubs []int) {
	sketches := make([]sketch, len(members))
	for i, member := range members {
		sketches[i] = newSketch(m, member)
	}
	h := holdersOf(m, members)
	g := newGraph(members, h, activation(m, sketches))
	hubs = g.hubs()
	for _, hub := range hubs {
		for _, pair := range strongest(affinities(sketches[hub], h.partnerOf)) {
			g.connect(pair[0], pair[1])
		}
	}
	g.tidy()
	return g.without(hubs), hubs
}

func isVisible(member network.Member) bool {
	return slices.ContainsFunc(member.Ports, func(port network.Port) bool { return port.Shown > lts.Tau })
}

func without(order, removed []int) []int {
	return slices.DeleteFunc(slices.Clone(order), func(v int) bool { return slices.Contains(removed, v) })
}

func appendNew(orders [][]int, order []int) [][]int {
	if slices.ContainsFunc(orders, func(other []int) bool { return slices.Equal(other, order) }) {
		return orders
	}
	return append(orders, order)
}
