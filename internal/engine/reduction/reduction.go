// Package reduction is the engine that shrinks first. It composes each process from
// minimised parts (package compose), minimises the results as one system (package
// refine), and solves the equations of that quotient.
//
// Its cost is that of the largest product on the way, which may be far below the
// whole state space. It wins where most channels are private to a few parts, and on
// any finite model whose two sides have many pairs of states. When the sides turn
// out equivalent they become one state, and the solver has nothing left to do.
package reduction

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// An Engine keeps each quotient for later questions that the same reduction preserves.
type Engine struct {
	model     *engine.Model
	unreduced *stage.Unreduced
	forced    bool
	finished  map[relation.Reduction]*reduced
	composing *compose.Joint // for the current question
}

// New returns the engine for a model. Forced says that the user asked for reduction,
// and so wants reduced systems in a witness too.
func New(unreduced *stage.Unreduced, forced bool) *Engine {
	return &Engine{
		model:     unreduced.Model,
		unreduced: unreduced,
		forced:    forced,
		finished:  map[relation.Reduction]*reduced{},
	}
}

// Ready reports whether the quotient for a question is there already.
func (e *Engine) Ready(q engine.Question) bool { return e.finished[q.Reduction()] != nil }

// Composing returns the unfinished composition of the current question, for another
// engine to read between turns. It is nil if the search has ended.
func (e *Engine) Composing() *compose.Joint { return e.composing }

// Start implements [engine.Engine].
func (e *Engine) Start(q engine.Question) engine.Search {
	return &search{Engine: e, question: q, reduction: q.Reduction()}
}

type search struct {
	*Engine
	question  engine.Question
	reduction relation.Reduction
	effort    int64 // of composition so far

	solving *stage.Solving
	trivial bool // refinement has left the solver only the equation of the roots
}

func (s *search) Advance(engine.Turn) (progress engine.Progress, err error) {
	defer limit.Catch(&err)
	if s.finished[s.reduction] == nil && s.composing == nil {
		s.finished[s.reduction] = s.recall()
	}
	if s.finished[s.reduction] == nil {
		s.model.Meter.Phase("reducing")
		if s.composing == nil {
			s.composing = s.compose()
		}
		progress = engine.Progress{Work: s.composing.Round(), SetsPace: true}
		s.effort += s.composing.Effort()
		if !s.composing.Done() {
			return progress, nil
		}
		s.finished[s.reduction] = minimize(s.model, s.reduction, s.composing.Reducers)
		s.finished[s.reduction].effort = s.effort
		s.keep(s.finished[s.reduction])
		s.composing = nil
	}
	r := s.finished[s.reduction]
	if err := s.solve(r); err != nil {
		return progress, err
	}
	solved := stage.Answer{Solving: s.solving, Stage: r.stage, Unreduced: s.unreduced, Retelling: r.effort}
	progress.Answer = answer{Answer: solved, reduced: r, forced: s.forced}
	return progress, nil
}

func (s *search) Stats() engine.Stats {
	if s.solving == nil {
		return engine.Stats{}
	}
	r := s.finished[s.reduction]
	stats := s.solving.Stats()
	stats.Largest = max(stats.Largest, r.largest)
	stats.Strategy = "minimisation"
	if r.composed {
		stats.Strategy = "compositional reduction"
	}
	if s.trivial {
		stats.DecidedBy = "partition refinement"
	}
	return stats
}

func (s *search) Stop() { s.composing = nil }

type answer struct {
	stage.Answer
	reduced *reduced
	forced  bool
}

// Systems gives the whole state spaces, unless those are too large and composition
// has found smaller ones.
func (a answer) Systems(budget int64) (systems [2]*lts.Explicit, reduction string) {
	m := a.Unreduced.Meter
	if !a.reduced.composed {
		return stage.Store(m, a.reduced.explicit, a.Stage.Alphabet), evidence.Unreduced
	}
	if !a.forced && m.Attempt(budget, func() { systems = a.Unreduced.Store() }) {
		return systems, evidence.Unreduced
	}
	return stage.Store(m, a.reduced.explicit, a.Stage.Alphabet), a.Stage.Reduced.String()
}
