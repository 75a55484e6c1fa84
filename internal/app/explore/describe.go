package explore

import (
	"slices"

	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/layout"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/lts"
)

// A State is one node of a graph. Its edges are nil until it has been expanded.
type State struct {
	ID    lts.State `json:"id"`
	Text  string    `json:"text"`
	Edges []Edge    `json:"edges"`
	Size  int       `json:"size,omitempty"` // of its class, in a quotient
}

// An Edge is a transition.
type Edge struct {
	Action string    `json:"action"`
	Via    string    `json:"via,omitempty"` // the channel behind a τ
	To     lts.State `json:"to"`
}

// runTo returns a run to a state.
func (g *Graph) runTo(s lts.State) evidence.Run {
	return retell.Follow(g.meter, g.node, g.pathTo(s), nil)
}

// runAcross returns a run whose last step is a transition of s.
func (g *Graph) runAcross(s lts.State, t lts.Transition) evidence.Run {
	return retell.Follow(g.meter, g.node, append(g.pathTo(s), t), nil)
}

func lastStep(run evidence.Run) evidence.Step { return run.Steps[len(run.Steps)-1] }

// end returns the state that a run ends in, ready to be written.
func end(run evidence.Run) *layout.State {
	state := layout.Start(run)
	for _, step := range run.Steps {
		state.Take(step)
	}
	return state
}

// Text writes a state.
func (g *Graph) Text(s lts.State) string { return end(g.runTo(s)).String() }

func (g *Graph) describe(s lts.State) State {
	described := State{ID: s, Text: g.Text(s)}
	if !g.isExpanded(s) {
		return described
	}
	described.Edges = []Edge{}
	for _, t := range g.states[s].moves {
		edge := Edge{Action: g.alphabet.Label(t.Action), To: t.Target}
		if t.Action == lts.Tau {
			edge.Via = lastStep(g.runAcross(s, t)).Via
		}
		described.Edges = append(described.Edges, edge)
	}
	return described
}

// Since describes what the expansions after the first n have added: the states
// that they expanded, and those of their targets that are not expanded.
func (g *Graph) Since(n int) []State {
	changed := slices.Clone(g.Expanded[n:])
	for _, s := range g.Expanded[n:] {
		for _, t := range g.states[s].moves {
			if !g.isExpanded(t.Target) {
				changed = append(changed, t.Target)
			}
		}
	}
	slices.Sort(changed)
	described := []State{} // JSON has [] for none
	for _, s := range slices.Compact(changed) {
		described = append(described, g.describe(s))
	}
	return described
}
