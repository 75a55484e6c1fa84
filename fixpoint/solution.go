package fixpoint

import (
	"time"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Solution is the state in which a solver stopped.
type Solution[D any] struct {
	solver *solver[D]
	run    func() // the loop of LocalK or GlobalK
	err    error
	spent  time.Duration
}

// Solve returns the least solution's value for a variable. It goes on from the
// work already done, under the context that the solver was started with. After
// an error, every later call returns that error.
func (s *Solution[D]) Solve(target Var) (D, error) {
	if s.err == nil && !s.solver.is(target, maximal) {
		s.err = s.runFor(target)
	}
	if s.err != nil {
		return s.solver.bottom, s.err
	}
	return s.solver.value(target), nil
}

// runFor is where a limit becomes an error, whether it was reached in the solver,
// the oracle or the system. The interrupted iteration may have taken a variable
// from todo without evaluating it, so a further run could stop too early. What
// is in A remains a lower bound.
func (s *Solution[D]) runFor(target Var) (err error) {
	defer s.solver.charge(&s.spent, s.solver.clock())
	defer limit.Catch(&err)
	s.solver.target = target
	s.solver.solved = false
	s.run()
	return nil
}

// Value returns A(x). It is exact for a target that was solved, and a lower
// bound for any other variable.
func (s *Solution[D]) Value(x Var) D { return s.solver.value(x) }

// Visited reports whether the solver took the equation of x.
func (s *Solution[D]) Visited(x Var) bool { return s.solver.is(x, visited) }

// Stats returns the work done so far, also after an error.
func (s *Solution[D]) Stats() Stats {
	stats := s.solver.stats
	stats.Solving = s.spent - stats.Generating - stats.Oracle
	return stats
}
