package reduction_test

import (
	"fmt"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/reduction"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// n is the last state of each shape, and has no transitions.
const n = 10_000

func edge(label string, to int) naive.Edge { return naive.Edge{Label: label, To: to} }

// awkwardShapes gives the transitions of state i. Each shape has many classes that
// split off one at a time, or a τ-closure of quadratic size.
var awkwardShapes = map[string]func(i int) []naive.Edge{
	"chain": func(i int) []naive.Edge {
		return []naive.Edge{edge("a", i+1)}
	},
	"chain with τ": func(i int) []naive.Edge {
		return []naive.Edge{edge("a", i+1), edge(naive.Tau, n)}
	},
	"τ-ladder": func(i int) []naive.Edge {
		return []naive.Edge{edge(naive.Tau, i+1), edge(fmt.Sprint("a", i), n)}
	},
	"optional step": func(i int) []naive.Edge {
		return []naive.Edge{edge(naive.Tau, i+1), edge("a", i+1)}
	},
	"ring of optional steps": func(i int) []naive.Edge {
		if i == n-1 {
			return []naive.Edge{edge("b", 0)}
		}
		return []naive.Edge{edge(naive.Tau, i+1), edge("a", i+1)}
	},
	"alternating": func(i int) []naive.Edge {
		return []naive.Edge{edge(naive.Tau, i+1), edge(fmt.Sprint("a", i%2), n)}
	},
	"τ-path above a chain": func(i int) []naive.Edge {
		if i < n/2 {
			return []naive.Edge{edge(naive.Tau, min(i+1, n/2-1)), edge("a", n/2+i)}
		}
		return []naive.Edge{edge("b", i+1)}
	},
}

// Work is counted, not timed: a quadratic algorithm would need thousands of units for each state.
func TestAwkwardShapesTakeLinearWork(t *testing.T) {
	for name, edges := range awkwardShapes {
		l := make(naive.LTS, n+1)
		for i := range n {
			l[i] = edges(i)
		}
		system := l.Explicit(new(lts.Alphabet))
		for _, by := range []string{"strong", "branching", "weak"} {
			m := limit.Watch(t.Context())
			q := reduction.Minimize(m, product.Of(system), naive.Must(reduction.BisimilarityNamed(by)))
			if m.Work() < n || m.Work() > 400*n {
				t.Errorf("%s, %s: %d units of work for %d classes", name, by, m.Work(), q.States())
			}
		}
	}
}
