package fixpoint_test

import (
	"context"
	"errors"
	"testing"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/oracle"
)

func TestCancellingEndsTheRunForGood(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options := fp.Options[bool]{Trace: func(fp.Step[bool]) { cancel() }}
	solution, err := fp.LocalK(ctx, tree{goal: -1}, 0, oracle.LocSmax, options)
	_, again := solution.Solve(0)
	if !errors.Is(err, context.Canceled) || !errors.Is(again, context.Canceled) {
		t.Errorf("after cancelling: %v, then %v", err, again)
	}
}

func TestVariableWithoutAnEquation(t *testing.T) {
	if _, err := fp.GlobalK(t.Context(), booleans(v(7)), 0, oracle.Smax, fp.Options[bool]{}); err == nil {
		t.Error("a variable without an equation was accepted")
	}
}

// limited is an endless chain, x = x+1, whose generation counts as exploring states.
type limited struct{ meter *limit.Meter }

func (limited) Domain() fp.Domain[bool] { return fp.Booleans{} }

func (s limited) Equation(x fp.Var) (fp.Term[bool], error) {
	s.meter.States(int(x) + 1)
	return v(x + 1), nil
}

// incrementallyLimited is the same chain as an Incremental system.
type incrementallyLimited struct{ limited }

func (s incrementallyLimited) Evaluate(e *fp.Evaluation[bool], x fp.Var) (bool, error) {
	s.meter.States(int(x) + 1)
	e.Need(x + 1)
	return e.Value(x + 1), nil
}

func TestLimitThatUnwindsOutOfTheSystemBecomesAnError(t *testing.T) {
	ctx := t.Context()
	chain := limited{meter: limit.New(ctx, limit.Limits{States: 10})}
	expectLimit := func(solution *fp.Solution[bool], err error) {
		t.Helper()
		_, again := solution.Solve(1)
		if !limit.Reached(err, limit.States) || !limit.Reached(again, limit.States) {
			t.Errorf("got %v, then %v; want the limit on states twice", err, again)
		}
		if visits := solution.Stats().Visited; visits != 11 {
			t.Errorf("%d visits, want 11", visits)
		}
	}
	expectLimit(fp.LocalK(ctx, chain, 0, oracle.LocSmax, fp.Options[bool]{}))
	expectLimit(fp.LocalK(ctx, incrementallyLimited{chain}, 0, oracle.LocSmax, fp.Options[bool]{}))
	expectLimit(fp.GlobalK(ctx, chain, 0, oracle.Smax, fp.Options[bool]{}))
}

// busy is an oracle that reports far more work than any test allows.
func busy(view fp.LocalView[bool], r fp.Relation) fp.Relation {
	for range 1_000_000 {
		view.ReportWork(1)
	}
	return r
}

func TestCancellingReachesAnOracleThatReportsWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	cancelling := func(view fp.LocalView[bool], r fp.Relation) fp.Relation {
		if view.Context() != ctx {
			t.Error("the view's context is not the caller's")
		}
		cancel()
		busy(view, r)
		t.Error("the oracle ran to its end")
		return r
	}
	_, err := fp.LocalK(ctx, booleans(v(0)), 0, cancelling, fp.Options[bool]{})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want a cancellation", err)
	}
}

func TestBudgetReachesAnOracleThatReportsWork(t *testing.T) {
	const budget = 500
	m := limit.Watch(t.Context())
	finished := m.Attempt(budget, func() {
		_, err := fp.LocalK(t.Context(), booleans(v(0)), 0, busy, fp.Options[bool]{Meter: m})
		limit.Check(err)
	})
	if finished || m.Work() != budget {
		t.Errorf("finished: %v, after %d units; want it abandoned after %d", finished, m.Work(), budget)
	}
}
