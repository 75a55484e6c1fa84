// Package space holds the reachable states of a network as a decision diagram, with
// a level for each member. It has the modal operators on sets of those states, exact
// counts, and runs.
package space

import (
	"maps"
	"math/big"
	"slices"

	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Space is the states of a network under one order of its members.
type Space struct {
	Meter     *limit.Meter
	Forest    *diagram.Forest
	Initial   State
	Reachable diagram.Set
	States    *big.Int // in Reachable
	Nodes     int      // of its diagram

	levels  []*part
	deepest []int32 // by end, the last level that has it
	steps   map[stepsKey]*diagram.Steps
	shown   []lts.Action

	diverging *diagram.Set // once it is known
	lacking   map[lts.Action]diagram.Set
}

// A State has a value for each level.
type State = []int32

type direction int

const (
	forwards direction = iota
	backwards
)

type stepsKey struct {
	actions   string
	direction direction
}

// newSpace lays out parts in an order. Nothing is reachable until explore has run.
func newSpace(m *limit.Meter, parts []*part, order []int) *Space {
	s := &Space{Meter: m, Forest: diagram.New(m, len(parts)), steps: map[stepsKey]*diagram.Steps{}}
	s.lacking = map[lts.Action]diagram.Set{}
	for level, i := range order {
		p := parts[i]
		s.levels = append(s.levels, p)
		s.Initial = append(s.Initial, p.value(m, p.Start))
		for _, port := range p.Ports {
			if port.End == network.NoEnd {
				continue
			}
			for len(s.deepest) <= int(port.End|1) {
				s.deepest = append(s.deepest, -1)
			}
			s.deepest[port.End] = int32(level)
		}
	}
	return s
}

func (s *Space) explore() {
	s.Reachable = s.stepsOf(Any, forwards).Closure(s.Forest.Single(s.Initial)).Keep()
	s.States = s.Reachable.Count()
	s.Nodes = s.Reachable.Nodes()
}

// stepsOf returns the steps that have some actions.
func (s *Space) stepsOf(actions Actions, d direction) *diagram.Steps {
	key := stepsKey{actions: actions.key(), direction: d}
	if steps, ok := s.steps[key]; ok {
		return steps
	}
	moves := func(level int, value int32) []diagram.Move {
		if d == backwards {
			return s.movesInto(s.levels[level], value, actions)
		}
		return s.movesFrom(s.levels[level], value, actions)
	}
	s.steps[key] = s.newSteps(actions, d, moves)
	return s.steps[key]
}

func (s *Space) newSteps(
	actions Actions, d direction, moves func(level int, value int32) []diagram.Move,
) *diagram.Steps {
	last := len(s.levels) - 1
	for last >= 0 && !s.levels[last].mayShow(actions) {
		last--
	}
	s.Meter.Tick(len(s.levels))
	order := func(level int) diagram.Order { return s.levels[level].order(d) }
	return s.Forest.NewSteps(diagram.Rules{
		Moves:     moves,
		Deepest:   s.deepest,
		LastLevel: last,
		Changes:   s.levels[0].changing.has,
		Order:     order,
	})
}

// movesFrom lists moves for a diagram. The tag of each is its index in the part.
func (s *Space) movesFrom(p *part, value int32, actions Actions) (moves []diagram.Move) {
	r := p.from(s.Meter, value)
	for i := r.start; i < r.end; i++ {
		if move := p.moves[i]; actions.Has(move.shown) {
			moves = append(moves, diagram.Move{End: move.end, Target: move.to, Tag: i})
		}
	}
	return moves
}

func (s *Space) movesInto(p *part, value int32, actions Actions) (moves []diagram.Move) {
	for _, i := range p.into(s.Meter, value) {
		if move := p.moves[i]; actions.Has(move.shown) {
			moves = append(moves, diagram.Move{End: move.end, Target: move.from, Tag: i})
		}
	}
	return moves
}

// Not returns the reachable states outside a set.
func (s *Space) Not(set diagram.Set) diagram.Set { return s.Reachable.Minus(set) }

// Before returns the states with a step into a set, by one of some actions.
func (s *Space) Before(actions Actions, set diagram.Set) diagram.Set {
	return s.stepsOf(actions, backwards).ImageWithin(set, s.Reachable)
}

// Leading returns the states that reach a set by any number of steps with some actions.
func (s *Space) Leading(actions Actions, set diagram.Set) diagram.Set {
	return s.stepsOf(actions, backwards).ClosureWithin(set, s.Reachable)
}

// After returns the states that a step with one of some actions leads to from a set.
func (s *Space) After(actions Actions, set diagram.Set) diagram.Set {
	return s.stepsOf(actions, forwards).Image(set)
}

// Following returns the states that any number of steps with some actions lead to from a set.
func (s *Space) Following(actions Actions, set diagram.Set) diagram.Set {
	return s.stepsOf(actions, forwards).Closure(set)
}

// Lacking returns the states that have no step with an action.
func (s *Space) Lacking(a lts.Action) diagram.Set {
	if _, ok := s.lacking[a]; !ok {
		s.lacking[a] = s.Not(s.Before(Only(a), s.Reachable)).Keep()
	}
	return s.lacking[a]
}

// WeaklyBefore returns the states with a weak move into a set, by one of some actions.
func (s *Space) WeaklyBefore(actions Actions, set diagram.Set) diagram.Set {
	after := s.Leading(Silent, set)
	before := s.Before(actions.Visible(), after)
	if actions.Has(lts.Tau) {
		before = before.Union(after)
	}
	return s.Leading(Silent, before)
}

// Shown returns τ, and the visible actions of the parts' reachable states.
func (s *Space) Shown() []lts.Action {
	if s.shown == nil {
		s.shown = s.actionsOf(func(move) bool { return true }).Union(Silent).listed
	}
	return s.shown
}

// actionsOf returns the actions of some of the known moves.
func (s *Space) actionsOf(chosen func(move) bool) Actions {
	found := map[lts.Action]bool{}
	for _, p := range s.levels {
		for _, move := range p.moves {
			if chosen(move) {
				found[move.shown] = true
			}
		}
	}
	return Only(slices.Collect(maps.Keys(found))...)
}
