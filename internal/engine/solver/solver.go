// Package solver starts the solver that a user's options describe.
package solver

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/oracle"
)

// A Config is an algorithm and its oracle.
type Config struct {
	Global bool
	Oracle string // an expression; smax if empty
	Paper  bool
	Timed  bool
	Trace  func(Step)
}

// A Step is a [fixpoint.Step] with names for its variables and values.
type Step struct {
	Extracted  string
	Assignment map[string]string
	Discovered []string
	Visited    []string
	Todo       []string
	RuledOut   []string

	// Of each variable first visited in this iteration: its right-hand side, and the variables in that.
	Equations map[string]string
	Arguments map[string][]string
}

// Validate returns the mistake in the oracle expression for a domain, if any.
func Validate[D any](c Config) (err error) {
	if c.Oracle == "" {
		return nil
	}
	if c.Global {
		_, err = oracle.ParseGlobal[D](c.Oracle)
	} else {
		_, err = oracle.ParseLocal[D](c.Oracle, nil)
	}
	return err
}

// Solve runs the algorithm. The solution is nil only if the oracle is not valid.
func Solve[D any](m *limit.Meter, c Config, system fixpoint.System[D], target fixpoint.Var, name func(fixpoint.Var) string) (*fixpoint.Solution[D], error) {
	options := fixpoint.Options[D]{Paper: c.Paper, Timed: c.Timed}
	if c.Trace != nil {
		t := &tracer[D]{system, name, map[fixpoint.Var]bool{}}
		options.Trace = func(step fixpoint.Step[D]) { c.Trace(t.named(step)) }
	}
	expression := cmp.Or(c.Oracle, "smax")
	if c.Global {
		o, err := oracle.ParseGlobal[D](expression)
		if err != nil {
			return nil, err
		}
		return advised(fixpoint.GlobalK(m.Context(), system, target, o, options))
	}
	o, err := oracle.ParseLocal(expression, system)
	if err != nil {
		return nil, err
	}
	return advised(fixpoint.LocalK(m.Context(), system, target, o, options))
}

func advised[D any](solution *fixpoint.Solution[D], err error) (*fixpoint.Solution[D], error) {
	if errors.Is(err, oracle.ErrTooLarge) {
		err = fmt.Errorf("%w; for this one choose another oracle, such as smax", err)
	}
	return solution, err
}
