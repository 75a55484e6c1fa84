package explore

// This file has what a game needs of a graph that is explored as it is played.

import (
	"maps"
	"slices"

	"github.com/localk-dev/bisim/lts"
)

// Alphabet returns that of the process.
func (g *Graph) Alphabet() *lts.Alphabet { return g.alphabet }

// Size returns the number of states that have been found.
func (g *Graph) Size() int { return len(g.states) }

// Known returns the transitions of a state that has been found, if it is expanded.
func (g *Graph) Known(s lts.State) (moves []lts.Transition, expanded bool) {
	return g.states[s].moves, g.isExpanded(s)
}

// Part describes some states, and without their edges the states that those lead to.
func (g *Graph) Part(states []lts.State) []State {
	part := map[lts.State]State{}
	for _, s := range slices.Compact(slices.Sorted(slices.Values(states))) {
		part[s] = g.describe(s)
		for _, t := range g.states[s].moves {
			if _, described := part[t.Target]; !described {
				part[t.Target] = State{ID: t.Target, Text: g.Text(t.Target)}
			}
		}
	}
	return slices.SortedFunc(maps.Values(part), func(a, b State) int { return int(a.ID - b.ID) })
}
