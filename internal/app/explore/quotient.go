package explore

import (
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/lts"
)

// mostMembers bounds the members that a class lists.
const mostMembers = 30

// Quotient returns the whole quotient by a bisimilarity. A class is written as its first state.
func (g *Graph) Quotient(by relation.Bisimilarity) []State {
	whole := refine.Input{Explicit: g.Whole()}
	minimal := refine.Minimize(g.meter, relation.Reduction{By: by}, whole)
	quotient := refine.KeepLivelock(g.meter, minimal.Explicit, func() refine.Input { return whole })

	classes := make([]State, quotient.States())
	for s, class := range minimal.Class[0] {
		if classes[class].Size == 0 {
			classes[class] = State{
				ID:    class,
				Text:  g.Text(lts.State(s)),
				Edges: g.plainEdges(quotient.Outgoing(class)),
			}
		}
		classes[class].Size++
		if size := classes[class].Size; size == 2 {
			classes[class].Members = []string{classes[class].Text, g.Text(lts.State(s))}
		} else if size > 2 && size <= mostMembers {
			classes[class].Members = append(classes[class].Members, g.Text(lts.State(s)))
		}
	}
	classes[0].Restriction = g.restriction
	return classes
}

// plainEdges names no channels: a τ between two classes may stand for several.
func (g *Graph) plainEdges(moves []lts.Transition) []Edge {
	edges := make([]Edge, len(moves))
	for i, t := range moves {
		edges[i] = Edge{Action: g.alphabet.Label(t.Action), To: t.Target}
	}
	return edges
}
