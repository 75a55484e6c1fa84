package explore

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func process(source, expression string) lts.System {
	return naive.Must(naive.Must(ccs.Parse(context.Background(), "m.ccs", source)).Process(expression))
}

// The page replays a run on a model that has been parsed anew, with nothing but the run's text to go by.
func TestEveryCounterexampleCanBeReplayed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source, sides := naive.RandomModel(t, naive.Shape{}).Text(), []string{`(P | N | N) \ {a}`, "Q"}
		options := check.Options{MaxStates: 400, Reduce: rapid.SampledFrom([]check.Reduction{check.ReduceNone, check.ReduceAlways}).Draw(t, "reduce")}
		r, _ := check.Compare(context.Background(), process(source, sides[0]), process(source, sides[1]), options)
		if r.Runs == nil {
			t.Skip("no counterexample")
		}
		for i, run := range r.Runs {
			g := New(limit.From(context.Background()), process(source, sides[i]))
			var path []lts.State
			if err := limit.Try(func() { path = g.Locate(run.Steps) }); err != nil {
				t.Fatalf("%s\n%+v: %v", source, run, err)
			}
			for k, step := range run.Steps {
				if !slices.Contains(g.describe(path[k]).Edges, Edge{step.Action, step.Via, path[k+1]}) {
					t.Fatalf("%s\n%+v: step %d is not an edge of the graph", source, run, k)
				}
			}
		}
	})
}
