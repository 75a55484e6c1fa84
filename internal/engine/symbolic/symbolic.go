// Package symbolic is the engine that works on sets of states, as decision diagrams.
// It finds the reachable states of the large process by saturation (package space),
// and has LocalK solve equations whose values are sets of them (package sets). In a
// comparison the other process must be small enough to be explicit.
//
// Its cost depends on the size of the diagrams, and not on the number of states. It
// wins where parts can do much alone that their neighbours never let them do, as
// with queues, lossy lines and directories, which is just where composition loses.
// It loses where all parts share all channels, and where both sides are large.
package symbolic

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
)

// Strategy is the engine's name in statistics.
const Strategy = "decision diagrams"

// An Engine keeps each space for later questions that the same reduction preserves.
type Engine struct {
	model     *engine.Model
	unreduced *stage.Unreduced
	meter     *limit.Meter

	// composing returns another engine's work on the current question, or nil if that
	// has given up. It is itself nil if this engine has to compose for itself.
	composing func() *compose.Joint

	spaces map[spaceKey]*space.Space
	found  float64 // the logarithm of the most states that were found in any process
}

type spaceKey struct {
	reduction relation.Reduction // zero for the process as it is
	side      equations.Side
}

// New returns the engine for a model. Beside other engines, it starts from what their
// composition has shrunk. If it is to work alone, composing is nil.
func New(unreduced *stage.Unreduced, composing func() *compose.Joint) *Engine {
	return &Engine{
		model:     unreduced.Model,
		unreduced: unreduced,
		meter:     unreduced.Model.Pool.DiagramMeter(unreduced.Model.Meter),
		composing: composing,
		spaces:    map[spaceKey]*space.Space{},
	}
}

// Validate returns why a solver cannot work on sets of states, if it cannot.
func Validate(c solver.Config) error {
	if c.Custom != nil {
		return errors.New("a custom oracle is for Booleans or costs, and decision diagrams need one for sets")
	}
	if solver.Validate[diagram.Set](c) != nil {
		return fmt.Errorf("the oracle %s does not apply to the sets of decision diagrams; try smax", c.Oracle)
	}
	return nil
}

// Found returns a number of states that diagrams have shown to be reachable, or nil.
func (e *Engine) Found() *big.Int {
	if e.found < 1 {
		return nil
	}
	return new(big.Int).Lsh(big.NewInt(1), uint(e.found))
}

// Start implements [engine.Engine].
func (e *Engine) Start(q engine.Question) engine.Search {
	return &search{Engine: e, question: q, tally: &solver.Tally[diagram.Set]{Meter: e.meter, Config: q.Solver}}
}

// A search plays the games of a question one after another. A formula or a census is one game.
type search struct {
	*Engine
	question engine.Question
	tally    *solver.Tally[diagram.Set]
	own      *compose.Joint // if it composes for itself

	headStart int64 // the least budget of the next turn

	won  []*game // by the defender, so far
	game *game   // under way
	task *limit.Task
}

func (s *search) Advance(turn engine.Turn) (progress engine.Progress, err error) {
	defer limit.Catch(&err)
	before := s.meter.Work()
	defer func() { progress.Work = s.meter.Work() - before }()
	for {
		if ready, err := s.prepare(); !ready {
			return progress, err
		}
		s.meter.Phase("saturating")
		if ended, err := s.run(turn, before); !ended || err != nil {
			return progress, err
		}
		if !s.game.answer.Holds() || len(s.won)+1 == s.games() {
			progress.Answer = s.game.answer
			return progress, nil
		}
		s.won = append(s.won, s.game)
		s.game = nil
	}
}

// longestStretch is the most work between two looks at the budget.
const longestStretch = 1 << 20

// run continues the game for the rest of a turn, which began at some count of work.
// What the game finds on the way may change its budget.
func (s *search) run(turn engine.Turn, began int64) (ended bool, err error) {
	headStart := s.headStart
	s.headStart = 0
	for !ended {
		left := max(s.budget(turn), headStart) - (s.meter.Work() - began)
		if left <= 0 {
			break
		}
		ended, err = s.task.Run(min(left, longestStretch))
		s.found = max(s.found, s.game.found())
	}
	return ended, err
}

func (s *search) Stats() engine.Stats {
	stats := engine.Stats{Strategy: Strategy, Solver: s.tally.Stats(), Largest: s.model.Meter.Largest()}
	if !s.question.Census {
		stats.DecidedBy = s.question.Solver.Algorithm()
	}
	if s.game != nil && s.game.booleans != nil {
		stats.Solver = s.game.booleans.Stats()
	}
	if s.game != nil && s.game.space != nil {
		stats.Reachable = s.game.space.States
		stats.Nodes = s.game.space.Nodes
	}
	return stats
}

func (s *search) Stop() {
	if s.task != nil {
		s.task.Stop()
	}
	*s = search{Engine: s.Engine, question: s.question, tally: new(solver.Tally[diagram.Set])}
}
