// Package kripke reads explicit weighted Kripke structures, in the part of
// Graphviz's language that WKTool uses (grammar/WKS.g4). A structure is offered
// as a network of one part, so it is checked just as weighted CCS is.
package kripke

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Structure has weighted edges, all silent, between states with propositions.
type Structure struct {
	file     string
	alphabet lts.Alphabet // of the propositions
	weights  weight.Packing
	states   []state
	named    map[string]lts.State
	order    []string // the names, as they were declared
}

type state struct {
	id           string // by which edges refer to it
	name         string // by which users refer to it; empty until it is declared
	firstMention int    // an offset in the text
	propositions []lts.Action
	edges        []lts.Transition // the action is the weight's index
}

// Names returns the names of the states as they were declared.
func (s *Structure) Names() []string { return s.order }

// Process returns the structure from the state with the given name.
func (s *Structure) Process(name string) (lts.System, error) {
	start, ok := s.named[name]
	if !ok {
		return nil, text.Errors{{
			File:    s.file,
			Message: "there is no state named " + text.Clip(name, 60),
			Hint:    text.Suggest(name, s.order, "states") + " (a state is named by the first word of its label)",
		}}
	}
	leaf := network.Leaf(s, start, func(at lts.State) string { return s.states[at].name }, nil)
	process := &network.Process{
		Labels:  &s.alphabet,
		Weights: s.weights,
		Build:   func(*limit.Meter) *network.Expr { return &network.Expr{Leaf: leaf} },
	}
	return product.AsSystem(process), nil
}

// Moves implements [network.Part].
func (s *Structure) Moves(at lts.State) []lts.Transition { return s.states[at].edges }

// Count implements [network.Labelling].
func (s *Structure) Count(at lts.State, proposition lts.Action) (n int64) {
	for _, p := range s.states[at].propositions {
		if p == proposition {
			n++
		}
	}
	return n
}
