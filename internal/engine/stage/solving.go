package stage

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
)

// A Solving is one run of the solver on a question. Its counts can be read at any
// time, also while it is paused or after a limit.
type Solving struct {
	question engine.Question
	tally    solver.Tally[bool]
	holds    bool

	// One of these is set once the run has begun.
	comparison   *equations.Comparison
	satisfaction *equations.Satisfaction
}

// NewSolving prepares to solve a question under a meter.
func NewSolving(m *limit.Meter, q engine.Question) *Solving {
	return &Solving{question: q, tally: solver.Tally[bool]{Meter: m, Config: q.Solver}}
}

// Solve decides the question on a stage.
func (s *Solving) Solve(st *Stage) error {
	if s.question.Relation != nil {
		return s.Compare(st.Sides())
	}
	s.satisfaction = st.Satisfy(s.question.Formula, s.tally.Solve)
	s.satisfaction.Retire = s.tally.Retire
	s.holds = s.satisfaction.Answer()
	return nil
}

// Compare decides the question's relation between some sides.
func (s *Solving) Compare(sides *equations.Sides) error {
	if s.question.Solver.Paper {
		s.comparison = equations.CompareAsPublished(sides, s.question.Relation)
	} else {
		s.comparison = equations.Compare(sides, s.question.Relation)
	}
	solution, err := s.tally.Solve(s.comparison.System(), equations.Root, s.comparison.Name)
	if err != nil {
		return err
	}
	s.holds = !solution.Value(equations.Root)
	return nil
}

// Holds returns the verdict of a run that ended without an error.
func (s *Solving) Holds() bool { return s.holds }

// Stats returns the solver's counts, and how much it has explored.
func (s *Solving) Stats() engine.Stats {
	stats := engine.Stats{DecidedBy: s.question.Solver.Algorithm(), Solver: s.tally.Stats()}
	switch {
	case s.comparison != nil:
		stats.States, stats.Transitions = s.comparison.Sides.Explored()
	case s.satisfaction != nil:
		stats.States, stats.Transitions = s.satisfaction.Space.Explored()
	}
	stats.Largest = stats.States
	return stats
}
