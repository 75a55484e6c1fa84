package space

import (
	"encoding/binary"
	"slices"

	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Graph numbers some states of a space, for a search that takes them one at a time.
// The initial state is 0.
type Graph struct {
	space   *Space
	states  []State
	numbers map[string]lts.State
	moves   map[lts.State][]lts.Transition
	steps   map[edge]diagram.Step
}

type edge struct {
	from lts.State
	lts.Transition
}

// NewGraph returns a graph that has only the initial state.
func (s *Space) NewGraph() *Graph {
	g := &Graph{
		space:   s,
		numbers: map[string]lts.State{},
		moves:   map[lts.State][]lts.Transition{},
		steps:   map[edge]diagram.Step{},
	}
	g.number(s.Initial)
	return g
}

func (g *Graph) number(state State) lts.State {
	g.space.Meter.Tick(len(state))
	key := stateKey(state)
	if _, ok := g.numbers[key]; !ok {
		g.numbers[key] = lts.State(len(g.states))
		g.states = append(g.states, state)
	}
	return g.numbers[key]
}

// stateKey returns a state as the key of a map.
func stateKey(state State) string {
	var key []byte
	for _, value := range state {
		key = binary.AppendUvarint(key, uint64(value))
	}
	return string(key)
}

// State returns the state that has a number.
func (g *Graph) State(s lts.State) State { return g.states[s] }

func (g *Graph) transition(from lts.State, step diagram.Step) lts.Transition {
	t := lts.Transition{Action: g.space.Action(step), Target: g.number(Path{step}.After(g.states[from]))}
	g.steps[edge{from: from, Transition: t}] = slices.Clone(step)
	return t
}

// Moves returns the transitions of a state.
func (g *Graph) Moves(s lts.State) []lts.Transition {
	if _, ok := g.moves[s]; !ok {
		var moves []lts.Transition
		for step := range g.space.stepsOf(Any, forwards).From(g.states[s]) {
			moves = append(moves, g.transition(s, step))
		}
		g.moves[s] = lts.Normalize(moves)
	}
	return g.moves[s]
}

// Along returns the transitions of a path from a state.
func (g *Graph) Along(from lts.State, path Path) []lts.Transition {
	transitions := make([]lts.Transition, len(path))
	for i, step := range path {
		transitions[i] = g.transition(from, step)
		from = transitions[i].Target
	}
	return transitions
}

// Node returns a node that retells the transitions which Moves and Along have given.
func (g *Graph) Node() network.Node {
	walk := func(recorder network.Recorder) network.Walker {
		w := g.space.newWalker(recorder)
		var at lts.State
		return func(t lts.Transition) network.Move {
			step := g.steps[edge{from: at, Transition: t}]
			at = t.Target
			return w.take(step)
		}
	}
	return network.Node{Part: g, Walk: walk}
}
