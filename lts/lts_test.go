package lts_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func TestComponentsAreMutualReachability(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 9)
		view := lts.CollapseTau(t.Context(), l.Explicit(new(lts.Alphabet)))
		find := func(s int) lts.State { return naive.Must(view.Representative(lts.State(s))) }
		for p := range l {
			for q := range l {
				if mutual := slices.Contains(l.Closure(p), q) && slices.Contains(l.Closure(q), p); mutual != (find(p) == find(q)) {
					t.Fatalf("states %d and %d of %v", p, q, l)
				}
			}
		}
		collapsed := naive.Of(view)
		for s := range collapsed {
			if slices.Contains(collapsed.Closure(collapsed.Strong(naive.Tau, s)...), s) {
				t.Fatalf("%v keeps a τ-cycle", collapsed)
			}
		}
		if !naive.Related("branching-bisim", l, collapsed) {
			t.Fatalf("%v became %v", l, collapsed)
		}
	})
}

// ring is a τ-cycle of n states, which fails once at a given state.
type ring struct {
	n, failAt lts.State
}

func (*ring) Alphabet() *lts.Alphabet { return new(lts.Alphabet) }
func (*ring) Initial() lts.State      { return 0 }

func (r *ring) Successors(s lts.State) ([]lts.Transition, error) {
	if s == r.failAt {
		r.failAt = -1
		return nil, errors.New("not now")
	}
	return []lts.Transition{{Target: (s + 1) % r.n}}, nil
}

func TestMillionStateCycleEvenAfterAnError(t *testing.T) {
	view := lts.CollapseTau(t.Context(), &ring{n: 1_000_000, failAt: 500})
	if _, err := view.Successors(0); err == nil {
		t.Fatal("the system's error was lost")
	}
	if moves := naive.Must(view.Successors(7)); len(moves) != 0 || naive.Must(view.Representative(0)) != naive.Must(view.Representative(999_999)) {
		t.Errorf("the cycle has the moves %v", moves)
	}
}

func readAut(content string) (*lts.Explicit, error) {
	return lts.ReadAut(context.Background(), "a.aut", strings.NewReader(content), new(lts.Alphabet))
}

func writeAut(e *lts.Explicit) string {
	var out bytes.Buffer
	naive.Must(0, e.WriteAut(&out))
	return out.String()
}

func TestAutAsPeopleWriteIt(t *testing.T) {
	const want = "des (0,3,3)\n(0,\"'a\",1)\n(1,\"tau\",2)\n(2,\"get(é, y)\",0)\n"
	for _, content := range []string{
		want,
		"\ufeff" + strings.ReplaceAll(want, "\n", "\r\n"),
		strings.ReplaceAll(strings.TrimSpace(want), "\n", "\r"),
		"\n des ( 2 , 5 , 9 ) \n( 2 , ’a , 4 )\n\n(4,\u00a0i,3)\n(4,τ,3)\n(3, get(é, y), 2)\n(8, b, 8)",
		"des (0,3,2000000000)\n(0,'a,1999999999)\n(1999999999,tau,5)\n(5,\"get(é, y)\",0)\n",
	} {
		e, err := lts.ReadAut(t.Context(), "a.aut", iotest.OneByteReader(strings.NewReader(content)), new(lts.Alphabet))
		if err != nil || writeAut(naive.Must(lts.Explore(t.Context(), e))) != want {
			t.Errorf("%q: %v", content, err)
		}
	}
}

var badAut = map[string]string{
	"":                                 "a.aut:1: the file is empty",
	"(0,a,1)":                          "a.aut:1: expected the header",
	"des (0,x,1)":                      "not a count",
	"des (3,0,1)":                      "initial state 3 is out of range",
	"des (0,1,2)\n(0,a,2)":             "a.aut:2: state 2 is out of range",
	"des (0,2,2)\r\n(0,a,1)\r\n(1,\"b": "a.aut:3: expected a transition",
	"des (0,3,2)\n(0,a,1)\n":           "announces 3 transitions, but the file has 1",
	"des (0,4000000000,4000000000)\n":  "announces 4,000,000,000 transitions",
	"des (0,1,2)\n(0,a,0 1/2 1)":       "a.aut:2: probabilistic",
	"des (0 1/2 1,0,2)":                "a.aut:1: probabilistic",
	"des (0,1,2)\n(0,\"a,1)":           "a.aut:2: expected a transition",
	"des (0,1,2)\n(-1,a,1)":            "a.aut:2: expected a transition",
	"des\x00":                          "binary",
}

func TestBadAut(t *testing.T) {
	for content, want := range badAut {
		if _, err := readAut(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", content, err, want)
		}
	}
}

func TestLargeAutIsTheSameOnAnyNumberOfCores(t *testing.T) {
	const n = 60_000
	var content strings.Builder
	fmt.Fprintf(&content, "des (0,%d,%d)\r\n", n, n)
	for i := range n {
		fmt.Fprintf(&content, "(%d,\"l%d\",%d)\r\n", i*7%n, i*i%1009, i)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := writeAut(naive.Must(readAut(content.String())))
	runtime.GOMAXPROCS(8)
	if many := writeAut(naive.Must(readAut(content.String()))); one != many || strings.Count(one, "\n") != n+1 {
		t.Error("the systems differ")
	}
	if _, err := readAut(content.String() + "oops"); !strings.HasPrefix(fmt.Sprint(err), fmt.Sprintf("a.aut:%d:", n+2)) {
		t.Errorf("the last line: %v", err)
	}
}

func TestLabelsStayText(t *testing.T) {
	var alphabet lts.Alphabet
	e := lts.NewExplicit(&alphabet)
	e.Add(lts.Transition{Action: alphabet.Action("\"]; \\N &lt; \x1b[2J"), Target: 1}, lts.Transition{Target: 1})
	e.Add()
	var dot bytes.Buffer
	naive.Must(0, e.WriteDOT(&dot))
	for _, want := range []string{`label="\"\\\"]; \\\\N &amp;lt; \\x1b[2J\""]`, `label="tau", style=dashed`, "1 [shape=box", "start -> 0"} {
		if !strings.Contains(dot.String(), want) {
			t.Errorf("%s lacks %s", dot.String(), want)
		}
	}
	if strings.Contains(writeAut(e), "\x1b") {
		t.Error("a control character was written")
	}
}

func TestExploreStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	e, err := lts.Explore(ctx, &ring{n: 100, failAt: -1})
	if e != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func FuzzReadAut(f *testing.F) {
	for content := range badAut {
		f.Add(content)
	}
	f.Add("des (1,2,3)\n(1,\"a, b\",0)\n(0,i,2)\n")
	f.Fuzz(func(t *testing.T, content string) {
		e, err := readAut(content)
		if err != nil {
			return
		}
		again, err := readAut(writeAut(e))
		if err != nil || again.Transitions() != e.Transitions() {
			t.Fatalf("%q does not read back: %v", writeAut(e), err)
		}
	})
}

func Example() {
	var alphabet lts.Alphabet
	e, err := lts.ReadAut(context.Background(), "loop.aut", strings.NewReader("des (0,3,2)\n(0,tau,1)\n(1,tau,0)\n(1,a,1)\n"), &alphabet)
	if err != nil {
		panic(err)
	}
	moves, err := lts.CollapseTau(context.Background(), e).Successors(0)
	fmt.Println(len(moves), alphabet.Label(moves[0].Action), err)
	// Output: 1 a <nil>
}
