package symbolic

import (
	"math"

	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/fly"
	"github.com/localk-dev/bisim/internal/engine/symbolic/sets"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
)

// This file decides when the engine works beside the others, and how much. A model
// that they decide must not take much longer for it, so it starts with a small share
// of their work. That grows only on evidence that nothing else can win: composition
// has stalled, the states are too many to store, and their diagram stays compact.

const (
	// smallShare divides the others' work.
	smallShare = 6

	// Each round in which composition stalls multiplies the share by escalation, up to
	// mostEscalations times. One stall may only mean that a part is larger than the budget.
	escalation      = 6
	mostEscalations = 3

	// beyondExplicit is the logarithm of more states than an explicit search gets
	// through in a minute.
	beyondExplicit = 26

	// A small side may have so many states before it is minimised, and so many after
	// that for the large share. Each costs a few closures.
	mostUnminimised = 1 << 16
	mostSmallStates = 128

	// startingWork is the effort of composition, for each part, that is worth starting at.
	// A share of less would not get through the first heat of the orders.
	startingWork = 2000

	// ownRounds is how many rounds of composition may shrink the parts, when the engine works alone.
	ownRounds = 4
)

func (s *search) forced() bool { return s.composing == nil }

// joint returns the composition to start from. It is nil for a census, which counts
// the process as it is, and after the other engine has given up.
func (s *search) joint() *compose.Joint {
	switch {
	case s.question.Census:
		return nil
	case !s.forced():
		return s.composing()
	case s.own == nil:
		s.own = compose.NewJoint(s.model.Meter, s.model.Processes, s.question.Reduction(), s.model.Alphabet)
	}
	return s.own
}

func (s *search) budget(turn engine.Turn) int64 {
	if turn.Alone {
		return math.MaxInt64
	}
	others := turn.Pace
	stalls := mostEscalations // there is no composition that might still win
	if joint := s.joint(); joint != nil {
		others = joint.Effort() + turn.Pace/fly.Share
		stalls = joint.Reducers[s.game.large].Stalls()
		if s.game.race != nil && s.game.race.Swelling() {
			stalls = 0
		}
	}
	budget := others / smallShare
	if s.game.smallStates() > mostSmallStates || s.game.found() <= beyondExplicit {
		return budget
	}
	escalations := min(stalls, mostEscalations)
	if escalations == mostEscalations && s.game.space != nil {
		escalations++ // what is left is a few closures like the one that it has finished
	}
	for range escalations {
		budget *= escalation
	}
	return budget
}

// prepare starts the next game if none is under way, and reports whether one is.
func (s *search) prepare() (ready bool, err error) {
	if s.game != nil && !s.outdated() {
		return true, nil
	}
	var g *game
	switch r := s.question.Relation; {
	case r != nil && !sets.Plays(r):
		err = engine.ErrDeclined
	case s.question.Census:
		g, err = s.censusGame()
	case s.forced():
		g = s.composeAlone()
	default:
		g, err = s.borrowComposition()
	}
	if g == nil {
		return false, err
	}
	if s.task != nil {
		s.task.Stop()
	}
	s.game = g
	s.task = s.meter.Start(func() error { return s.play(g) })
	return true, nil
}

// outdated reports whether composition has halved the network since the game began,
// and the game has yet to find the reachable states.
func (s *search) outdated() bool {
	joint := s.joint()
	if joint == nil || s.forced() || s.game.space != nil {
		return false
	}
	return 2*len(joint.Reducers[s.game.large].Shrunk()) <= len(s.game.network.Members)
}

// censusGame takes the parts as they are, so that the counts are those of the explicit search.
func (s *search) censusGame() (*game, error) {
	m := s.model.Meter
	process := s.model.Processes[0]
	e := process.Build(m)
	if e.Operands != nil && !process.Weights.Weighted() {
		compile := func(copied *network.Expr) network.Node { return product.Compile(m, copied, weight.Packing{}) }
		return &game{network: space.Network{Members: product.Members(m, e, weight.Packing{}, compile)}}, nil
	}
	if !s.forced() {
		return nil, engine.ErrDeclined
	}
	return &game{network: space.Lone(product.Open(m, process))}, nil
}

// composeAlone runs rounds of composition until the next game can start.
func (s *search) composeAlone() *game {
	joint := s.joint()
	for {
		if g, ok := s.nextGame(joint); ok && joint.Rounds() > 0 {
			s.recall(g, joint)
			large := joint.Reducers[g.large]
			settled := joint.Rounds() >= ownRounds || s.explored(g)
			if large.Done() || large.Shrunk() != nil && settled {
				return s.equip(g, joint)
			}
		}
		s.meter.Phase("reducing")
		joint.Round()
	}
}

// borrowComposition returns the next game, or nil if it is too early for one.
func (s *search) borrowComposition() (*game, error) {
	joint := s.joint()
	if joint == nil {
		return nil, engine.ErrDeclined
	}
	g, ok := s.nextGame(joint)
	if !ok {
		return nil, nil
	}
	large := joint.Reducers[g.large]
	if s.question.Relation != nil && joint.Reducers[g.large.Other()].Result().Input.States() > mostUnminimised {
		return nil, engine.ErrDeclined
	}
	s.recall(g, joint)
	worthStarting := func(parts int) bool { return joint.Effort() >= int64(parts)*startingWork }
	if !s.explored(g) && (large.Parts() == 0 || !worthStarting(large.Parts()) || !worthStarting(len(large.Shrunk()))) {
		return nil, nil
	}
	return s.equip(g, joint), nil
}

// explored reports whether the reachable states of a game's large process are known.
func (s *search) explored(g *game) bool {
	return s.spaces[spaceKey{reduction: s.question.Reduction(), side: g.large}] != nil
}
