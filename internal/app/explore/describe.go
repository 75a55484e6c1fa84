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

// A retelling is what the run to a state says: the state's text, and the channel
// of the step by which it was found.
type retelling struct{ text, via string }

func (g *Graph) retell(s lts.State) *retelling {
	if g.states[s].retold == nil {
		run := retell.Follow(g.meter, g.node, g.pathTo(s), nil)
		retold := &retelling{text: end(run).String()}
		if s != 0 {
			retold.via = lastStep(run).Via
		}
		g.states[s].retold = retold
	}
	return g.states[s].retold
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
func (g *Graph) Text(s lts.State) string { return g.retell(s).text }

// via names the channel behind a τ-transition of s, if there is one.
func (g *Graph) via(s lts.State, t lts.Transition) string {
	target := g.states[t.Target]
	foundThisWay := t.Target != 0 && target.parent == s && target.action == t.Action
	if foundThisWay {
		return g.retell(t.Target).via // which its text needs anyway
	}
	return lastStep(g.runAcross(s, t)).Via
}

func (g *Graph) describe(s lts.State) State {
	described := State{ID: s, Text: g.Text(s)}
	if !g.isExpanded(s) {
		return described
	}
	described.Edges = []Edge{}
	for _, t := range g.states[s].moves {
		edge := Edge{Action: g.alphabet.Label(t.Action), To: t.Target}
		if t.Action == lts.Tau {
			edge.Via = g.via(s, t)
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
