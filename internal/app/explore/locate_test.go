package explore

import (
	"context"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// Each left side makes runs harder to place in its own way.
var leftSides = []string{
	`P`,
	`(P | N | N) \ {a}`,     // with copies that may trade places
	`N[b/a] | N[c/a] | N`,   // with parts that look alike and are not
	`a.(P | N) + a.(N | N)`, // that turns into one of two networks
}

// A counterexample is two runs of a random model, and what they end in.
type counterexample struct {
	source    string
	model     *ccs.Model
	processes [2]string
	check.Result
}

func drawCounterexample(t *rapid.T) counterexample {
	c := counterexample{source: naive.RandomModel(t, naive.Shape{}).Text()}
	c.model = parse(c.source)
	c.processes[0] = rapid.SampledFrom(leftSides).Draw(t, "left")
	c.processes[1] = rapid.SampledFrom([]string{"Q", "a.Q", "N | N | N"}).Draw(t, "right")
	relations := []check.Relation{check.WeakBisim, check.StrongBisim}
	reductions := []check.Reduction{check.ReduceNone, check.ReduceAlways}
	options := check.Options{
		MaxStates: 400,
		Relation:  rapid.SampledFrom(relations).Draw(t, "relation"),
		Reduce:    rapid.SampledFrom(reductions).Draw(t, "reduce"),
	}
	// A check that reaches its limit has no runs either.
	c.Result, _ = check.Compare(context.Background(), c.side(c.model, 0), c.side(c.model, 1), options)
	if c.Runs == nil {
		t.Skip("no counterexample")
	}
	return c
}

func (c counterexample) side(model *ccs.Model, i int) lts.System {
	return naive.Must(model.Process(c.processes[i]))
}

// hasEdges reports whether a path has the actions of a run.
func hasEdges(g *Graph, path []lts.State, run check.Run) bool {
	for i, step := range run.Steps {
		taken := func(e Edge) bool { return e.Action == step.Action && e.To == path[i+1] }
		if !slices.ContainsFunc(g.describe(path[i]).Edges, taken) {
			return false
		}
	}
	return true
}

func TestALocatedRunEndsInItsDifference(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCounterexample(t)
		for i, run := range c.Runs {
			g, path, err := Locate(unlimited(), c.side(c.model, i), run.Data)
			whole := check.Run{Steps: slices.Concat(run.Steps, run.Then)}
			if err != nil || !hasEdges(g, path, whole) {
				t.Fatalf("%s\n%+v\nhas the path %v: %v", c.source, run, path, err)
			}
			differs := func(e Edge) bool { return e.Action == c.Difference.Action }
			can := slices.ContainsFunc(g.describe(path[len(run.Steps)]).Edges, differs)
			able := run.Side == c.Difference.Able
			mayNeedSilentSteps := able && c.Relation == check.WeakBisim
			if can != able && !mayNeedSilentSteps {
				t.Fatalf("%s\n%+v\ndoes not end in %+v", c.source, run, c.Difference)
			}
		}
	})
}

func TestTheTextOfARunFitsAModelParsedAnew(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCounterexample(t)
		for i, run := range c.Runs {
			g := New(unlimited(), c.side(parse(c.source), i))
			path, err := g.LocateText(run.Steps)
			if err != nil || !hasEdges(g, path, run) {
				t.Fatalf("%s\n%+v\nhas the path %v: %v", c.source, run, path, err)
			}
		}
	})
}

// Only the parts that the first step leads to say which of two networks it enters.
// The silent parts make those too large for a run to be found on the fly.
func TestARunIntoANetworkIsLocated(t *testing.T) {
	var busy []string
	for steps := 1; steps <= 10; steps++ {
		busy = append(busy, strings.Repeat("tau.", steps)+"0")
	}
	model := parse(`Busy = ` + strings.Join(busy, " | ") + `;
		P = (a.(b.c.0 | Busy) + a.(b.d.0 | Busy) + a.(b.e.0 | Busy)) \ {f};
		Q = a.b.c.0 + a.b.e.0;`)
	left := naive.Must(model.Process("P"))
	right := naive.Must(model.Process("Q"))
	options := check.Options{Reduce: check.ReduceAlways, MaxStates: 1000}
	run := naive.Must(check.Compare(t.Context(), left, right, options)).Runs[0]
	if run.Data.Steps[0].Parts == nil {
		t.Fatalf("the run stays in one part: %+v", run)
	}
	g, path, err := Locate(unlimited(), left, run.Data)
	if err != nil || !strings.Contains(g.Text(path[1]), "b.d.0") {
		t.Errorf("%+v has the path %v in %v: %v", run.Steps, path, g.Since(0), err)
	}
}
