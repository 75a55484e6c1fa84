package symbolic

import (
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/symbolic/order"
	"github.com/localk-dev/bisim/internal/engine/symbolic/sets"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/network"
)

// A game is one system of equations over the states of one process, the large one.
type game struct {
	large     equations.Side
	network   space.Network
	reduction relation.Reduction // of the network's parts; zero if they are as written

	// These are for a relation.
	attackers sets.Attackers
	small     sets.Small
	smallNode network.Node

	// booleans counts the solver's work where the small side attacks a normal form.
	booleans *solver.Tally[bool]

	race   *space.Race // nil if the space was there already
	space  *space.Space
	answer engine.Answer
}

// found returns the logarithm of a number of states that are known to be reachable.
func (g *game) found() float64 {
	switch {
	case g.space != nil:
		return float64(g.space.States.BitLen() - 1)
	case g.race != nil:
		return g.race.Found()
	}
	return 0
}

// smallStates returns the size of the small side, which is the number of its variables.
func (g *game) smallStates() int {
	if g.small.System == nil {
		return 0
	}
	return g.small.System.States()
}

// fewSmallStates is how many variables cost less than an order that is chosen to suit them.
const fewSmallStates = 3

// games returns how many games the question takes.
func (s *search) games() int {
	if r := s.question.Relation; r != nil && r.BothWays {
		return 2
	}
	return 1
}

// nextGame gives the sides their roles, and reports whether the small one is explicit yet.
func (s *search) nextGame(joint *compose.Joint) (g *game, ok bool) {
	r := s.question.Relation
	if r == nil {
		return new(game), true
	}
	g = &game{large: largerSide(joint)}
	attacker := s.nextAttacker(joint)
	if r.Game == relation.Traces && !r.Refusals {
		g.large = attacker // the equations determinise only an explicit side
	}
	g.attackers.Large = !r.OneSided || g.large == attacker
	g.attackers.Small = !r.OneSided || g.large != attacker
	return g, joint.Reducers[g.large.Other()].Done()
}

// nextAttacker returns the side that attacks in a one-sided game: the left, and then the
// right for the way back. A game of traces cannot start until its defender is explicit,
// so of two such games the one that can start goes first.
func (s *search) nextAttacker(joint *compose.Joint) equations.Side {
	if len(s.won) > 0 {
		return s.won[0].attacker().Other()
	}
	r := s.question.Relation
	onlyLeftExplicit := joint.Reducers[equations.Left].Done() && !joint.Reducers[equations.Right].Done()
	if r.BothWays && r.Game == relation.Traces && onlyLeftExplicit {
		return equations.Right
	}
	return equations.Left
}

// attacker returns the side that attacks in a one-sided game.
func (g *game) attacker() equations.Side {
	if g.attackers.Large {
		return g.large
	}
	return g.large.Other()
}

// largerSide returns the side that composition has not finished, or else the one with more parts.
func largerSide(joint *compose.Joint) equations.Side {
	left := joint.Reducers[equations.Left]
	right := joint.Reducers[equations.Right]
	if left.Done() && (!right.Done() || len(right.Shrunk()) > len(left.Shrunk())) {
		return equations.Right
	}
	return equations.Left
}

// equip gives a game its network and its small side.
func (s *search) equip(g *game, joint *compose.Joint) *game {
	large := joint.Reducers[g.large]
	g.reduction = s.question.Reduction()
	g.network = space.Network{Members: large.Shrunk()}
	if g.network.Members == nil {
		g.network = space.Lone(large.Result().Node)
	}
	if s.question.Relation != nil {
		g.smallNode = joint.Reducers[g.large.Other()].Minimal()
		g.small = sets.Small{System: g.smallNode.Part.(network.Stored).Explicit, Root: g.smallNode.Start}
	}
	return g
}

// play is the work of a game. It runs as a task, which any tick may pause.
func (s *search) play(g *game) (err error) {
	key := spaceKey{reduction: g.reduction, side: g.large}
	if s.spaces[key] == nil {
		orders := order.Candidates(s.meter, g.network.Members, g.smallStates() > fewSmallStates)
		g.race = space.NewRace(s.meter, g.network, orders)
		s.spaces[key] = g.race.Run()
		s.keep(g, s.spaces[key])
	}
	g.space = s.spaces[key]
	s.meter.Phase("solving")
	switch {
	case s.question.Census:
		g.answer = takeCensus(g.space)
	case s.question.Formula != nil:
		g.answer = s.satisfy(g)
	default:
		g.answer, err = s.compare(g)
	}
	return err
}
