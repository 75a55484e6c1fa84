package explore

import (
	"context"
	"slices"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
)

func parse(source string) *ccs.Model {
	return naive.Must(ccs.Parse(context.Background(), "m.ccs", source))
}

func unlimited() *limit.Meter { return limit.Watch(context.Background()) }

func graphOf(source, process string) *Graph {
	return New(unlimited(), naive.Must(parse(source).Process(process)))
}

// The server keeps no graph, and relies on this between two requests.
func TestTheSameExpansionsGiveTheSameGraph(t *testing.T) {
	const infinite = `P = (up.(P | 'm.0) | m.0) \ {m};`
	first := graphOf(infinite, "P")
	naive.Must(0, first.Around(0, 12))
	second := graphOf(infinite, "P")
	naive.Must(0, second.Expand(first.Expanded...))

	same := func(a, b State) bool {
		return a.ID == b.ID && a.Text == b.Text && slices.Equal(a.Edges, b.Edges)
	}
	want := first.Since(0)
	got := second.Since(0)
	if len(want) < 12 || !slices.EqualFunc(got, want, same) {
		t.Errorf("got %v\nwant %v", got, want)
	}
}

func TestASilentStepNamesItsChannel(t *testing.T) {
	g := graphOf(`P = ('m.0 | m.0) \ {m};`, "P")
	g.Whole()
	states := g.Since(0)
	if want := []Edge{{Action: "tau", Via: "m", To: 1}}; !slices.Equal(states[0].Edges, want) {
		t.Errorf("the edges are %v, want %v", states[0].Edges, want)
	}
	if deadlock := states[1]; deadlock.Edges == nil {
		t.Error("a deadlock looks like a state that has not been expanded")
	}
}

func TestAClassIsWrittenAsItsFirstState(t *testing.T) {
	classes := graphOf("P = a.tau.b.P;", "P").Quotient(relation.Weak)
	if len(classes) != 2 || classes[1].Text != "tau.b.P" || classes[1].Size != 2 {
		t.Errorf("the classes are %v", classes)
	}
}
