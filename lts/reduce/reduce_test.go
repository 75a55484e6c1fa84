package reduce_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/lts/reduce"
)

var equivalences = []reduce.Equivalence{reduce.Strong, reduce.Branching, reduce.Weak}

func TestQuotientsAgreeWithNaiveRefinement(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Two near copies under one root, so that there is something to merge.
		half := naive.RandomLTS(t, 12)
		both, root := half.Union(naive.Variant(t, half))
		l, _ := naive.LTS{{{Label: "c", To: 1}, {Label: "c", To: root + 1}}}.Union(both)
		l[0][0].To, l[0][1].To = 1, root+1
		e := naive.Must(lts.Explore(t.Context(), l.Explicit(new(lts.Alphabet))))
		for _, by := range equivalences {
			classes, relation := 0, string(by)+"-bisim"
			for p, row := range naive.Of(e).Greatest(relation) {
				if slices.Index(row, 0) == p {
					classes++
				}
			}
			q := naive.Must(reduce.Minimize(t.Context(), e, by))
			if q.States() != classes || q.Transitions() > e.Transitions() || !naive.Related(relation, naive.Of(q), l) {
				t.Fatalf("the %s quotient of %v is %v, want %d states", by, l, naive.Of(q), classes)
			}
		}
	})
}

func TestComposedQuotientIsThatOfTheStateSpace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source := naive.RandomModel(t, naive.Shape{}).Text()
		p := naive.Must(naive.Must(ccs.Parse(t.Context(), "m", source)).Process(`(P | N) \ {a}`))
		whole, err := lts.Explore(limit.New(t.Context(), limit.Limits{States: 5000}).Context(), p)
		if err != nil {
			t.Skip(err)
		}
		for _, by := range equivalences {
			composed, direct := naive.Must(reduce.Minimize(t.Context(), p, by)), naive.Must(reduce.Minimize(t.Context(), whole, by))
			if composed.States() != direct.States() || by != reduce.Weak && composed.Transitions() != direct.Transitions() {
				t.Fatalf("%s: %d states, want %d, in\n%s", by, composed.States(), direct.States(), source)
			}
		}
	})
}

// Work is counted, not timed: a quadratic algorithm would need thousands of units for each state.
func TestAwkwardShapesTakeLinearWork(t *testing.T) {
	const n = 10_000
	edge := func(label string, to int) naive.Edge { return naive.Edge{Label: label, To: to} }
	for name, edges := range map[string]func(i int) []naive.Edge{
		"chain":         func(i int) []naive.Edge { return []naive.Edge{edge("a", i+1)} },
		"chain with τ":  func(i int) []naive.Edge { return []naive.Edge{edge("a", i+1), edge(naive.Tau, n)} },
		"τ-ladder":      func(i int) []naive.Edge { return []naive.Edge{edge(naive.Tau, i+1), edge(fmt.Sprint("a", i), n)} },
		"optional step": func(i int) []naive.Edge { return []naive.Edge{edge(naive.Tau, i+1), edge("a", i+1)} },
		"ring of optional steps": func(i int) []naive.Edge {
			if i == n-1 {
				return []naive.Edge{edge("b", 0)}
			}
			return []naive.Edge{edge(naive.Tau, i+1), edge("a", i+1)}
		},
		"alternating": func(i int) []naive.Edge { return []naive.Edge{edge(naive.Tau, i+1), edge([]string{"a", "b"}[i%2], n)} },
		"τ-path above a chain": func(i int) []naive.Edge {
			if i < n/2 {
				return []naive.Edge{edge(naive.Tau, min(i+1, n/2-1)), edge("a", n/2+i)}
			}
			return []naive.Edge{edge("b", i+1)}
		},
	} {
		l := make(naive.LTS, n+1)
		for i := range n {
			l[i] = edges(i)
		}
		for _, by := range equivalences {
			m := limit.From(t.Context())
			q := naive.Must(reduce.Minimize(m.Context(), l.Explicit(new(lts.Alphabet)), by))
			if m.Work() > 400*n {
				t.Errorf("%s, %s: %d units of work for %d classes", name, by, m.Work(), q.States())
			}
		}
	}
}

func ExampleMinimize() {
	ctx := context.Background()
	model, _ := ccs.Parse(ctx, "m.ccs", `Cell = in.'out.Cell; Chain = (Cell[a/out] | Cell[a/in, b/out] | Cell[b/in]) \ {a, b};`)
	chain, _ := model.Process("Chain")
	for _, by := range []reduce.Equivalence{reduce.Strong, reduce.Weak} {
		quotient, err := reduce.Minimize(ctx, chain, by)
		fmt.Println(by, quotient.States(), err)
	}
	// Output:
	// strong 8 <nil>
	// weak 4 <nil>
}

func hasDeadlock(l naive.LTS) bool {
	return slices.ContainsFunc(l, func(edges []naive.Edge) bool { return len(edges) == 0 })
}

func TestAQuotientHasADeadlockOnlyIfTheSystemHas(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source := naive.RandomModel(t, naive.Shape{}).Text()
		expression := rapid.SampledFrom([]string{`(A | N) \ {a, b, c}`, `(A[tau/c] | B) \ {a, b}`, "A[tau/a]"}).Draw(t, "process")
		network := naive.Must(naive.Must(ccs.Parse(t.Context(), "m", source)).Process(expression))
		explicit := naive.RandomLTS(t, 6).Explicit(new(lts.Alphabet))
		for _, system := range []lts.System{network, explicit} {
			want := hasDeadlock(naive.Of(system))
			for _, by := range equivalences {
				if q := naive.Of(naive.Must(reduce.Minimize(t.Context(), system, by))); hasDeadlock(q) != want {
					t.Fatalf("the %s quotient of %v is %v", by, naive.Of(system), q)
				}
			}
		}
	})
}
