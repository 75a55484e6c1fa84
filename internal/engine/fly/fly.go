// Package fly is the engine that searches on the fly. It hands the equations of the
// processes themselves to the solver, which explores only the states that it needs.
//
// Its cost is linear in the equations visited: up to all pairs of states for a
// relation, and the formula times the transitions for HML. It wins on small models
// and on shallow differences, and is the only engine for an infinite model.
package fly

import (
	"math"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// Strategy is the engine's name in statistics.
const Strategy = "on the fly"

const (
	// firstTurn is about a millisecond of work, which settles a textbook model or a
	// shallow difference before any other engine has started.
	firstTurn = 12_000

	// Share divides the pace to give the later turns. A search
	// that has not ended early seldom wins, so it may only slow them by a fraction.
	Share = 4
)

// An Engine keeps what it has explored for the next question.
type Engine struct{ unreduced *stage.Unreduced }

// New returns the engine for a model.
func New(unreduced *stage.Unreduced) *Engine { return &Engine{unreduced: unreduced} }

// Start implements [engine.Engine].
func (e *Engine) Start(q engine.Question) engine.Search {
	if q.Census {
		return &census{model: e.unreduced.Model}
	}
	s := &search{unreduced: e.unreduced, solving: stage.NewSolving(e.unreduced.Meter, q)}
	s.task = e.unreduced.Meter.Start(func() error { return s.solving.Solve(e.unreduced.Stage()) })
	return s
}

type search struct {
	unreduced *stage.Unreduced
	solving   *stage.Solving // nil once it has given up
	task      *limit.Task
	stats     engine.Stats
}

func (s *search) Advance(turn engine.Turn) (engine.Progress, error) {
	m := s.unreduced.Meter
	m.Phase("searching")
	before := m.Work()
	ended, err := s.task.Run(budget(turn))
	s.stats = s.solving.Stats()
	s.stats.Strategy = Strategy
	progress := engine.Progress{Work: m.Work() - before}
	if err != nil {
		s.solving = nil
		s.unreduced.Drop()
	} else if ended {
		progress.Answer = answer{stage.Answer{Solving: s.solving, Stage: s.unreduced.Stage(), Unreduced: s.unreduced}}
	}
	return progress, err
}

func budget(turn engine.Turn) int64 {
	switch {
	case turn.Alone:
		return math.MaxInt64
	case turn.Round == 0:
		return firstTurn
	}
	return turn.Pace / Share
}

func (s *search) Stats() engine.Stats { return s.stats }

func (s *search) Stop() { s.task.Stop() }

type answer struct{ stage.Answer }

func (a answer) Systems(int64) ([2]*lts.Explicit, string) {
	return a.Unreduced.Store(), evidence.Unreduced
}
