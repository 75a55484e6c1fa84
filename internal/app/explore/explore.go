// Package explore shows a transition system a piece at a time, with its states
// as CCS and its silent steps named by their channels.
package explore

import (
	"errors"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/layout"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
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
	Via    string    `json:"via,omitempty"`
	To     lts.State `json:"to"`
}

// A Graph numbers states as they are found, so the same expansions in the same
// order always give the same numbers. Its methods throw their errors.
type Graph struct {
	meter    *limit.Meter
	node     network.Node
	alphabet *lts.Alphabet
	states   []found

	// Expanded lists the expanded states in order.
	Expanded []lts.State
}

type found struct {
	by    lts.Transition // Target holds the state that it was found from
	moves []lts.Transition
}

// New returns the graph of a process, with only its initial state, 0.
func New(m *limit.Meter, system lts.System) *Graph {
	return &Graph{meter: m, node: product.Dense(m, product.Open(m, product.Of(system))), alphabet: system.Alphabet(), states: make([]found, 1)}
}

// Expand returns the transitions of a state that has been found.
func (g *Graph) Expand(s lts.State) []lts.Transition {
	if uint(s) >= uint(len(g.states)) {
		limit.Throw(fmt.Errorf("state %d has not been reached", s))
	}
	if g.states[s].moves == nil {
		moves, known := append([]lts.Transition{}, g.node.Part.Moves(s)...), len(g.states)
		g.states = append(g.states, make([]found, g.node.Part.(network.Growing).Size()-known)...)
		for _, t := range moves {
			if int(t.Target) >= known {
				g.states[t.Target].by = lts.Transition{Action: t.Action, Target: s}
			}
		}
		g.states[s].moves, g.Expanded = moves, append(g.Expanded, s)
		g.meter.Tick(len(moves) + 1)
		g.meter.States(len(g.states))
	}
	return g.states[s].moves
}

// Around expands the states nearest to s, until it has met about most.
func (g *Graph) Around(s lts.State, most int) {
	seen := map[lts.State]bool{s: true}
	for queue := []lts.State{s}; len(queue) > 0 && (len(seen) < most || len(seen) == 1); queue = queue[1:] {
		for _, t := range g.Expand(queue[0]) {
			if !seen[t.Target] {
				seen[t.Target], queue = true, append(queue, t.Target)
			}
		}
	}
}

// Whole expands every state.
func (g *Graph) Whole() *lts.Explicit {
	e := lts.NewExplicit(g.alphabet)
	for s := 0; s < len(g.states); s++ {
		e.Add(g.Expand(lts.State(s))...)
	}
	return e
}

// replay returns the state after the run to s and any further transitions, and the last step.
func (g *Graph) replay(s lts.State, further ...lts.Transition) (state *layout.State, last evidence.Step) {
	var path []lts.Transition
	for ; s != 0; s = g.states[s].by.Target {
		path = append(path, lts.Transition{Action: g.states[s].by.Action, Target: s})
	}
	slices.Reverse(path)
	run := retell.Follow(g.meter, g.node, append(path, further...), nil)
	state = layout.Start(run)
	for _, last = range run.Steps {
		state.Take(last)
	}
	return state, last
}

// Text writes a state.
func (g *Graph) Text(s lts.State) string {
	state, _ := g.replay(s)
	return state.String()
}

func (g *Graph) describe(s lts.State) State {
	described := State{ID: s, Text: g.Text(s)}
	if moves := g.states[s].moves; moves != nil {
		described.Edges = make([]Edge, len(moves))
		for i, t := range moves {
			if described.Edges[i] = (Edge{Action: g.alphabet.Label(t.Action), To: t.Target}); t.Action == lts.Tau {
				_, step := g.replay(s, t)
				described.Edges[i].Via = step.Via
			}
		}
	}
	return described
}

// Since describes what the expansions after the first n have added.
func (g *Graph) Since(n int) []State {
	changed := slices.Clone(g.Expanded[n:])
	for _, s := range g.Expanded[n:] {
		for _, t := range g.states[s].moves {
			if g.states[t.Target].moves == nil {
				changed = append(changed, t.Target)
			}
		}
	}
	slices.Sort(changed)
	described := []State{}
	for _, s := range slices.Compact(changed) {
		described = append(described, g.describe(s))
	}
	return described
}

// Locate returns the states along a run that package check gave, and expands them.
func (g *Graph) Locate(steps []check.Step) []lts.State {
	paths := [][]lts.State{{0}}
	for _, step := range steps {
		var exact, alike [][]lts.State
		for _, path := range paths[:min(len(paths), 8)] {
			for _, t := range g.Expand(path[len(path)-1]) {
				if g.alphabet.Label(t.Action) != step.Action {
					continue
				}
				longer := append(slices.Clip(path), t.Target)
				if state, last := g.replay(path[len(path)-1], t); last.Via == step.Via && state.After(last) == step.State {
					exact = append(exact, longer)
				} else if last.Via == step.Via {
					alike = append(alike, longer) // identical parts may have traded places
				}
			}
		}
		if paths = append(exact, alike...); paths == nil {
			limit.Throw(errors.New("the run does not fit the model; run the check again"))
		}
	}
	g.Expand(paths[0][len(steps)])
	return paths[0]
}

// Quotient returns the whole strong or weak quotient. A class is written as its first state.
func (g *Graph) Quotient(by relation.Bisimilarity) []State {
	whole := refine.Input{Explicit: g.Whole()}
	q := refine.Minimize(g.meter, relation.Reduction{By: by}, whole)
	q.Explicit = refine.KeepLivelock(g.meter, q.Explicit, func() refine.Input { return whole })
	classes := make([]State, q.States())
	for s, class := range q.Class[0] {
		c := &classes[class]
		if c.Size++; c.Size == 1 {
			c.ID, c.Text, c.Edges = class, g.Text(lts.State(s)), []Edge{}
			for _, t := range q.Outgoing(class) {
				c.Edges = append(c.Edges, Edge{Action: g.alphabet.Label(t.Action), To: t.Target})
			}
		}
	}
	return classes
}
