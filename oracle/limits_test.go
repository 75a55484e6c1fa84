package oracle_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
)

func TestExactRelationRefusesALargeSystem(t *testing.T) {
	large := booleans(slices.Repeat([]fp.Term[bool]{x}, oracle.MaxExact+1)...)
	_, err := fp.GlobalK(t.Context(), large, 0, oracle.Now, fp.Options[bool]{})
	if !errors.Is(err, oracle.ErrTooLarge) {
		t.Errorf("now on a large system: %v", err)
	}
}

func TestCancellingEndsAnExactRelation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := oracle.FlowRelation(ctx, running, at(""))
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want a cancellation", err)
	}
}

// Limits and budgets act through the solver's meter, so these loops must reach it.
func TestOraclesWithLoopsOfTheirOwnReportWork(t *testing.T) {
	for _, expression := range []string{"now", "args", "down(i)"} {
		o := naive.Must(oracle.ParseGlobal[bool](expression))
		m := limit.Watch(t.Context())
		var reported int64
		measured := func(v fp.GlobalView[bool], r fp.Relation) fp.Relation {
			before := m.Work()
			result := o(v, r)
			result.Column(0) // args does its work only now
			reported += m.Work() - before
			return result
		}
		naive.Must(fp.GlobalK(t.Context(), running, 0, measured, fp.Options[bool]{Meter: m}))
		if reported == 0 {
			t.Errorf("%s reported no work", expression)
		}
	}
}

// bareView is a View from outside the library, which has no ReportWork.
type bareView struct{ ctx context.Context }

func (bareView) Len() int                   { return 2 }
func (v bareView) Context() context.Context { return v.ctx }

func TestDownTakesAnyView(t *testing.T) {
	onlyX := func(bareView, fp.Relation) fp.Relation {
		return fp.Columns(func(fp.Var) fp.Set { return fp.SetOf(0) })
	}
	r := oracle.Down(onlyX)(bareView{ctx: t.Context()}, fp.Everything())
	if !r.Column(1).Equal(fp.SetOf(0)) {
		t.Errorf("the column of y is %v, want x alone", r.Column(1))
	}
}
