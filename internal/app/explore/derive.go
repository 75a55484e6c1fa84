package explore

import (
	"errors"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Derive returns the derivation of a transition of a state that has been found.
func (g *Graph) Derive(from lts.State, edge Edge) (*network.Derivation, error) {
	if err := g.Expand(from); err != nil {
		return nil, err
	}
	moves := g.states[from].moves
	i := slices.IndexFunc(moves, func(t lts.Transition) bool {
		return t.Target == edge.To && g.alphabet.Label(t.Action) == edge.Action
	})
	if i < 0 {
		return nil, fmt.Errorf("state %d has no such transition", from)
	}
	var derivation *network.Derivation
	if g.derive != nil {
		run := g.tell(from, moves[i])
		run.Via = edge.Via
		derivation = g.derive(g.meter, run)
	}
	if derivation == nil {
		return nil, errors.New("this transition has no derivation that can be shown")
	}
	return derivation, nil
}

// tell returns the run that ends in a transition, in the words of its parts.
func (g *Graph) tell(from lts.State, t lts.Transition) network.Telling {
	run := g.runAcross(from, t)
	telling := network.Telling{Parts: len(run.Start)}
	parts := run.Start
	for _, step := range run.Steps {
		told := network.ToldStep{Label: g.alphabet.Label(step.Action), Splits: step.Parts != nil}
		for _, moved := range step.Moved {
			state := parts[moved.Part].Describe(moved.State)
			told.Moves = append(told.Moves, network.ToldMove{Part: moved.Part, Action: moved.Action, State: state})
		}
		if told.Splits {
			told.Moves = []network.ToldMove{{Action: step.Action, State: parts[0].Describe(step.Whole)}}
			parts = step.Parts
		}
		telling.Steps = append(telling.Steps, told)
	}
	return telling
}
