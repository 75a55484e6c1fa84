package term

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
)

// load returns the store of a source that has no mistakes.
func load(d dialect.Dialect, source string) *Store {
	meter := limit.Watch(context.Background())
	scope := analysis.NewScope()
	store := NewStore(meter, scope, d == dialect.WCCS)
	reader := dialect.Open(meter, &text.Source{Text: source}, d, scope.Processes.IsDefined)
	checker := analysis.NewChecker(meter, reader.Report(), scope, d == dialect.WCCS)
	for {
		statement, err := reader.Next()
		if err != nil {
			break
		}
		checker.Statement(statement)
		switch s := statement.(type) {
		case *ast.Definition:
			store.Define(s)
		case *ast.SetDefinition:
			store.DefineSet(s)
		}
	}
	limit.Check(checker.Finish())
	store.Finish()
	return store
}

// compile returns the process P of a source.
func compile(d dialect.Dialect, source string) *network.Process {
	store := load(d, source)
	return store.Compile(store.Lower(&ast.Call{Name: ast.Name{Text: "P"}}))
}

// states returns how many states the process P of a source in CCS has.
func states(source string) int {
	return len(naive.Of(product.AsSystem(compile(dialect.CCS, source))))
}

func TestTermsAreIdentified(t *testing.T) {
	for source, want := range map[string]int{
		"P = a.(P[b/a]);":                    2,
		"P = a.(P | 0);":                     1,
		`P = (a.P) \ {b};`:                   1,
		"P = a.Q + b.c.0; Q = c.0;":          3,
		"P = x.(a.0 | b.0) + y.(b.0 | a.0);": 5,
		"P = x.(a.0 + (b.0 + c.0)) + y.Q; Q = (c.0 + a.0) + b.0 + a.0;":       3,
		"C = a.b.C; P = " + strings.Repeat("C | ", 99) + "C;":                 101,
		"C = a.b.C; D = C | C; E = D | D; P = x.(E | D);":                     8,
		`C = (a.m.0 | 'm.b.0) \ {m}; P = ` + strings.Repeat("C | ", 3) + "C;": 35,
	} {
		if got := states(source); got != want {
			t.Errorf("%s has %d states, want %d", source, got, want)
		}
	}
}

func TestWideNetworksSpanSeveralWords(t *testing.T) {
	const n = 150
	source := "Node = in.tau.'out.Node; P = (go.'c0.0"
	for i := range n {
		source += fmt.Sprintf(" | Node[c%d/in, c%d/out]", i, i+1)
	}
	source += `) \ {c0`
	for i := range n {
		source += fmt.Sprint(", c", i)
	}
	if got := states(source + "};"); got != 2*n+3 {
		t.Errorf("a token through %d nodes has %d states, want %d", n, got, 2*n+3)
	}
}

func TestSpawnerIsNamed(t *testing.T) {
	for source, want := range map[string]string{
		"P = a.Q; Q = b.(Q | c.0);":     "Q",
		"P = A | A; A = a.A;":           "",
		"P = a.0; Q = b.(Q | Q);":       "",
		`P = (a.R) \ {b}; R = P | b.0;`: "P",
	} {
		if got := compile(dialect.CCS, source).Spawner; got != want {
			t.Errorf("%s: %q, want %q", source, got, want)
		}
	}
}

func TestLongChainsNeedNoDeepRecursion(t *testing.T) {
	for _, link := range []string{"N%d = N%d;", "N%d = a.0 + N%d;", `N%d = N%d \ {b};`, "N%d = 0 | N%d;"} {
		var source strings.Builder
		for i := range maxDepth + 1 {
			fmt.Fprintf(&source, link, i, i+1)
		}
		fmt.Fprintf(&source, "N%d = a.0; P = N0;", maxDepth+1)
		if got := states(source.String()); got != 2 {
			t.Errorf("a chain of %s has %d states", link, got)
		}
	}
}
