// Package solver starts the algorithm of package fixpoint that a user's options
// describe, and counts its work.
package solver

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/oracle"
)

// A Func solves a system for a target. Name writes a variable, for a trace.
type Func[D any] func(
	system fixpoint.System[D], target fixpoint.Var, name func(fixpoint.Var) string,
) (*fixpoint.Solution[D], error)

// Default returns LocalK with the oracle smax, under a meter.
func Default[D any](m *limit.Meter) Func[D] {
	return func(
		system fixpoint.System[D], target fixpoint.Var, _ func(fixpoint.Var) string,
	) (*fixpoint.Solution[D], error) {
		return fixpoint.LocalK(m.Parent(), system, target, oracle.LocSmax[D], fixpoint.Options[D]{Meter: m})
	}
}

const defaultOracle = "smax"

// A Config is an algorithm and its oracle.
type Config struct {
	Global bool
	Oracle string // an expression; smax if empty

	// Custom has a caller's own oracles, of any domains and algorithms. If there are
	// any, the one of the right type is used in place of Oracle.
	Custom []any

	Paper bool
	Timed bool
	Trace func(Step)
}

// Algorithm returns the algorithm's name in the paper.
func (c Config) Algorithm() string {
	if c.Global {
		return "GlobalK"
	}
	return "LocalK"
}

// IsDefault reports whether the solver extracts and stops exactly as [Default] does.
func (c Config) IsDefault() bool {
	return !c.Global && !c.Paper && c.Custom == nil && cmp.Or(c.Oracle, defaultOracle) == defaultOracle
}

// Validate returns what is wrong with the oracle for a domain, if anything.
func Validate[D any](c Config) (err error) {
	switch {
	case c.Custom == nil && c.Oracle == "":
	case c.Custom != nil && c.Oracle != "":
		err = errors.New("an oracle is both named and given as a function; choose one")
	case c.Global:
		_, err = globalOracle[D](c)
	default:
		_, err = localOracle[D](c, nil)
	}
	return err
}

func localOracle[D any](c Config, system fixpoint.System[D]) (fixpoint.LocalOracle[D], error) {
	if c.Custom != nil {
		return custom[fixpoint.LocalOracle[D]](c)
	}
	return oracle.ParseLocal(cmp.Or(c.Oracle, defaultOracle), system)
}

func globalOracle[D any](c Config) (fixpoint.GlobalOracle[D], error) {
	if c.Custom != nil {
		return custom[fixpoint.GlobalOracle[D]](c)
	}
	return oracle.ParseGlobal[D](cmp.Or(c.Oracle, defaultOracle))
}

func custom[O any](c Config) (wanted O, err error) {
	for _, given := range c.Custom {
		if o, ok := given.(O); ok {
			return o, nil
		}
	}
	return wanted, fmt.Errorf("this question needs a custom oracle of type %T, and none is given", wanted)
}

// A Tally starts solvers as a configuration says, and adds up their work. One
// question may need several, one inside another.
type Tally[D any] struct {
	Meter  *limit.Meter
	Config Config

	solutions []*fixpoint.Solution[D]
	retired   []fixpoint.Stats
}

// Solve is a [Func]. The solution is nil only if the oracle is not valid.
func (t *Tally[D]) Solve(
	system fixpoint.System[D], target fixpoint.Var, name func(fixpoint.Var) string,
) (*fixpoint.Solution[D], error) {
	options := fixpoint.Options[D]{Paper: t.Config.Paper, Timed: t.Config.Timed, Meter: t.Meter}
	if t.Config.Trace != nil {
		names := newTracer(system, name)
		options.Trace = func(step fixpoint.Step[D]) { t.Config.Trace(names.named(step)) }
	}
	solution, err := t.run(system, target, options)
	if solution != nil {
		t.solutions = append(t.solutions, solution)
	}
	if errors.Is(err, oracle.ErrTooLarge) {
		err = fmt.Errorf("%w; for this one choose another oracle, such as smax", err)
	}
	return solution, err
}

func (t *Tally[D]) run(
	system fixpoint.System[D], target fixpoint.Var, options fixpoint.Options[D],
) (*fixpoint.Solution[D], error) {
	if t.Config.Global {
		o, err := globalOracle[D](t.Config)
		if err != nil {
			return nil, err
		}
		return fixpoint.GlobalK(t.Meter.Parent(), system, target, o, options)
	}
	o, err := localOracle(t.Config, system)
	if err != nil {
		return nil, err
	}
	return fixpoint.LocalK(t.Meter.Parent(), system, target, o, options)
}

// Retire keeps only the counts of a solution that will not be used again.
func (t *Tally[D]) Retire(solution *fixpoint.Solution[D]) {
	t.retired = append(t.retired, solution.Stats())
	t.solutions = slices.DeleteFunc(t.solutions, func(s *fixpoint.Solution[D]) bool { return s == solution })
}

// Stats returns the work of all the solvers so far.
func (t *Tally[D]) Stats() (sum fixpoint.Stats) {
	all := slices.Clone(t.retired)
	for _, solution := range t.solutions {
		all = append(all, solution.Stats())
	}
	for _, s := range all {
		sum.Discovered += s.Discovered
		sum.Visited += s.Visited
		sum.Iterations += s.Iterations
		sum.OracleCalls += s.OracleCalls
		// An inner solver's time is already part of the generating time of the one that asked it.
		if duration(s) > duration(sum) {
			sum.Generating = s.Generating
			sum.Solving = s.Solving
			sum.Oracle = s.Oracle
		}
	}
	return sum
}

func duration(s fixpoint.Stats) time.Duration { return s.Generating + s.Solving + s.Oracle }
