package lts_test

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

var views = []func(context.Context, lts.System) *lts.View{lts.Remember, lts.CollapseTau}

func TestViewGoesOnAfterAnyFault(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		system := naive.RandomLTS(t, 8).Explicit(new(lts.Alphabet))
		for _, newView := range views {
			undisturbed := newView(t.Context(), system)
			naive.AtEveryFault(func(arm func()) {
				view := newView(t.Context(), system)
				arm()
				checkSameSuccessors(t, view, undisturbed, system.States())
				states, transitions := view.Explored()
				if states != system.States() || transitions != system.Transitions() {
					t.Fatalf("it counts %d states and %d transitions", states, transitions)
				}
			})
		}
	})
}

// checkSameSuccessors asks again where the view meets a fault.
func checkSameSuccessors(t *rapid.T, view, undisturbed *lts.View, states int) {
	for s := range lts.State(states) {
		got, err := view.Successors(s)
		if err != nil {
			got = naive.Must(view.Successors(s))
		}
		want := naive.Must(undisturbed.Successors(s))
		if !slices.Equal(got, want) {
			t.Fatalf("state %d has %v, want %v", s, got, want)
		}
	}
}

func TestSuccessorsMayComeInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 8)
		untidy := l.Untidy(new(lts.Alphabet))
		for _, newView := range views {
			seen := naive.Of(newView(t.Context(), untidy))
			if !naive.Related("branching-bisim", seen, l) {
				t.Fatalf("the view of %v is %v", l, seen)
			}
		}
		got := naive.Must(lts.Explore(t.Context(), untidy))
		want := naive.Must(lts.Explore(t.Context(), l.Explicit(new(lts.Alphabet))))
		if got.Transitions() != want.Transitions() {
			t.Fatalf("%v has %d transitions, want %d", l, got.Transitions(), want.Transitions())
		}
	})
}
