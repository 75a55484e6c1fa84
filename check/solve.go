package check

import (
	"context"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/front/eqfile"
)

// A Solution is one variable's value in the least solution of an equation file.
type Solution struct {
	Variable string
	Value    string // tt, ff, a number or inf; empty after an error
	Stats    Stats
}

// Solve reads an equation file and solves it for a variable, or for the first
// if that is empty. The name appears in messages. Of the options it reads those
// of the solver and the limits. To build a system in Go, use package fixpoint.
func Solve(ctx context.Context, name, content, variable string, options Options) (Solution, error) {
	var solution Solution
	var r Result
	s := newSession(ctx, options)
	err := s.answer(&r, func() {
		s.meter.Phase("reading")
		f := limit.Must(eqfile.Parse(s.meter, name, content))
		x := limit.Must(f.Variable(variable))
		solution.Variable = f.Names[x]
		s.meter.Phase("solving")
		if f.Booleans.Over != nil {
			solution.Value = solver.Show(solveFile(s, &r, f, f.Booleans, x))
		} else if cost := solveFile(s, &r, f, f.Costs, x); cost != fixpoint.Overflow {
			solution.Value = solver.Show(cost)
		} else {
			limit.Throw(f.Overflow(x))
		}
	})
	solution.Stats = r.Stats
	return solution, err
}

func solveFile[D any](s *session, r *Result, f *eqfile.File, system fixpoint.Finite[D], x fixpoint.Var) D {
	limit.Check(validate[D](s.options))
	counted := &tally[D]{meter: s.meter, config: s.options.engine()}
	defer func() { r.Stats = counted.stats() }()
	return limit.Must(counted.solve(system, x, func(x fixpoint.Var) string { return f.Names[x] })).Value(x)
}
