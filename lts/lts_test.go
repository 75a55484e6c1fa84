package lts_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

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
				mutual := slices.Contains(l.Closure(p), q) && slices.Contains(l.Closure(q), p)
				merged := find(p) == find(q)
				if mutual != merged {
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
	if moves := naive.Must(view.Successors(7)); len(moves) != 0 {
		t.Errorf("the cycle has the moves %v", moves)
	}
	if naive.Must(view.Representative(0)) != naive.Must(view.Representative(999_999)) {
		t.Error("the cycle is not one component")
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

func Example() {
	var alphabet lts.Alphabet
	file := strings.NewReader("des (0,3,2)\n(0,tau,1)\n(1,tau,0)\n(1,a,1)\n")
	e, err := lts.ReadAut(context.Background(), "loop.aut", file, &alphabet)
	if err != nil {
		panic(err)
	}
	moves, err := lts.CollapseTau(context.Background(), e).Successors(0)
	fmt.Println(len(moves), alphabet.Label(moves[0].Action), err)
	// Output: 1 a <nil>
}
