package check

import (
	"context"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/engine"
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
	err := s.answer(&r, func() error {
		s.model.Meter.Phase("reading")
		f, err := eqfile.Parse(s.model.Meter, name, content)
		if err != nil {
			return err
		}
		x, err := f.Variable(variable)
		if err != nil {
			return err
		}
		solution.Variable = f.Names[x]
		s.model.Meter.Phase("solving")
		if f.Booleans.Over != nil {
			solution.Value, err = solveFile(s, &r, f, f.Booleans, x)
		} else {
			solution.Value, err = solveFile(s, &r, f, f.Costs, x)
		}
		return err
	})
	solution.Stats = r.Stats
	return solution, err
}

// solveFile returns the value of a variable, as equation files write it.
func solveFile[D any](
	s *session, r *Result, f *eqfile.File, system fixpoint.Finite[D], x fixpoint.Var,
) (string, error) {
	if err := validate[D](s.options); err != nil {
		return "", err
	}
	tally := solver.Tally[D]{Meter: s.model.Meter, Config: s.options.solver()}
	solution, err := tally.Solve(system, x, func(y fixpoint.Var) string { return f.Names[y] })
	r.Stats = statsOf(engine.Stats{DecidedBy: tally.Config.Algorithm(), Solver: tally.Stats()})
	if err != nil {
		return "", err
	}
	value := solution.Value(x)
	if any(value) == fixpoint.Overflow {
		return "", f.Overflow(x)
	}
	return solver.Show(value), nil
}
