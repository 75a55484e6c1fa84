package fixpoint

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// Options adjust a solver. The zero value is the fast default.
type Options[D any] struct {
	// Paper runs the algorithm as published: the oracle is consulted after every
	// change, and a visit discovers every argument, not only those needed.
	Paper bool

	// Order, if set, decides which waiting variable is extracted: the lowest.
	Order func(x Var) int64

	// Trace, if set, is called before the first iteration and after each.
	// It costs time in proportion to the number of variables.
	Trace func(Step[D])

	// Timed fills in the durations in [Stats], which slows the solver a little.
	Timed bool

	// Meter is set by package check, to put the solver under the limits and budgets
	// of a check. Other callers leave it nil, and only the context ends the run.
	Meter *limit.Meter
}

func (o Options[D]) meter(ctx context.Context) *limit.Meter {
	if o.Meter != nil {
		return o.Meter
	}
	return limit.Watch(ctx)
}
