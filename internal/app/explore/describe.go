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

	// Members are the texts of the first states of a class that has several.
	Members []string `json:"members,omitempty"`

	// Restriction stands round every state of the graph, with any relabelling. Only state 0 has it.
	Restriction string `json:"restriction,omitempty"`
}

// An Edge is a transition. A τ has one for each channel that may be behind it.
type Edge struct {
	Action string    `json:"action"`
	Via    string    `json:"via,omitempty"` // the channel behind a τ
	To     lts.State `json:"to"`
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
func (g *Graph) Text(s lts.State) string {
	if g.states[s].text == "" {
		g.states[s].text = end(retell.Follow(g.meter, g.node, g.pathTo(s), nil)).String()
	}
	return g.states[s].text
}

// channels names the channels behind a transition of s. "" stands for none.
func (g *Graph) channels(s lts.State, t lts.Transition) []string {
	if t.Action != lts.Tau {
		return []string{""}
	}
	return retell.Channels(g.meter, g.node, g.pathTo(s), t)
}

func (g *Graph) describe(s lts.State) State {
	described := State{ID: s, Text: g.Text(s)}
	if s == 0 {
		described.Restriction = g.restriction
	}
	if !g.isExpanded(s) {
		return described
	}
	described.Edges = []Edge{}
	for _, t := range g.states[s].moves {
		for _, via := range g.channels(s, t) {
			described.Edges = append(described.Edges, Edge{Action: g.alphabet.Label(t.Action), Via: via, To: t.Target})
		}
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
