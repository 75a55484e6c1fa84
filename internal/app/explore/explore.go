// Package explore shows a transition system a piece at a time, with its states
// as CCS and its silent steps named by their channels.
//
// A state of a product is only a number. Its text comes from retelling the path by
// which it was first found, so describing a state costs as much as that path is long.
// Any function here may meet a limit, which unwinds through it.
package explore

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/settle"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A Graph numbers states as they are found, so the same expansions in the same
// order always give the same numbers.
type Graph struct {
	meter    *limit.Meter
	node     network.Node // its part is a network.Growing
	alphabet *lts.Alphabet
	states   []found
	derive   func(*limit.Meter, network.Telling) *network.Derivation // or nil

	restriction string // as in [State]

	// Expanded lists the expanded states in order.
	Expanded []lts.State
}

// A found is what is known of a state.
//
// The states remember how they were found, which makes a spanning tree. A search
// for each one's path would cost the whole graph every time.
type found struct {
	parent lts.State
	action lts.Action       // from the parent
	moves  []lts.Transition // nil until it is expanded

	text string // empty until it is asked for
}

// New returns the graph of a process, with only its initial state, 0.
func New(m *limit.Meter, system lts.System) *Graph {
	written := product.Of(system)
	process := settle.Process(m, written)
	whole := process.Build(m)
	g := newGraph(m, whole, product.Compile(m, whole, process.Weights), system.Alphabet())
	g.derive = written.Derive
	return g
}

// newGraph returns the graph of a node that was compiled from an expression.
func newGraph(m *limit.Meter, whole *network.Expr, node network.Node, alphabet *lts.Alphabet) *Graph {
	g := &Graph{
		meter:    m,
		node:     product.Dense(m, node),
		alphabet: alphabet,
		states:   make([]found, 1),
	}
	if whole.Restriction != nil {
		g.restriction = whole.Restriction()
	}
	return g
}

// Expand finds the transitions of some states in turn. Each must have been found by then.
func (g *Graph) Expand(states ...lts.State) error {
	for _, s := range states {
		if s < 0 || int(s) >= len(g.states) {
			return fmt.Errorf("state %d has not been reached", s)
		}
		g.expand(s)
	}
	return nil
}

func (g *Graph) isExpanded(s lts.State) bool { return g.states[s].moves != nil }

// expand returns the transitions of a state that has been found.
func (g *Graph) expand(s lts.State) []lts.Transition {
	if g.isExpanded(s) {
		return g.states[s].moves
	}
	part := g.node.Part.(network.Growing)
	moves := append([]lts.Transition{}, part.Moves(s)...) // not nil, even for a deadlock
	known := len(g.states)
	g.states = append(g.states, make([]found, part.Size()-known)...)
	for _, t := range moves {
		if int(t.Target) >= known {
			g.states[t.Target] = found{parent: s, action: t.Action}
		}
	}
	g.states[s].moves = moves
	g.Expanded = append(g.Expanded, s)
	g.meter.Tick(len(moves) + 1)
	g.meter.States(len(g.states))
	return moves
}

// Around expands a state, and then those nearest to it until it has met about most.
func (g *Graph) Around(centre lts.State, most int) error {
	err := g.Expand(centre)
	if err != nil {
		return err
	}
	met := map[lts.State]bool{centre: true}
	for queue := []lts.State{centre}; len(queue) > 0 && len(met) < most; queue = queue[1:] {
		for _, t := range g.expand(queue[0]) {
			if !met[t.Target] {
				met[t.Target] = true
				queue = append(queue, t.Target)
			}
		}
	}
	return nil
}

// Whole expands every state, and returns a system with the graph's numbers.
func (g *Graph) Whole() *lts.Explicit {
	whole := network.NewBuilder(g.alphabet)
	product.Exploration{Part: expanding{g}, System: whole}.Run(g.meter, nil)
	return whole.Explicit
}

// expanding is a graph as a [network.Growing] part.
type expanding struct{ graph *Graph }

func (e expanding) Moves(s lts.State) []lts.Transition { return e.graph.expand(s) }

func (e expanding) Size() int { return len(e.graph.states) }

// pathTo returns the transitions by which a state was found.
func (g *Graph) pathTo(s lts.State) []lts.Transition {
	var path []lts.Transition
	for ; s != 0; s = g.states[s].parent {
		path = append(path, lts.Transition{Action: g.states[s].action, Target: s})
	}
	slices.Reverse(path)
	return path
}
