package lts_test

import (
	"context"
	"fmt"
	"log"
	"slices"
	"testing"

	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func ExampleFromFunc() {
	// A buffer with room for two messages. Its state is how many it holds.
	buffer := lts.FromFunc(0, func(held int, move func(label string, next int)) {
		if held < 2 {
			move("in", held+1)
		}
		if held > 0 {
			move("'out", held-1)
		}
	})
	whole, err := lts.Explore(context.Background(), buffer)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(whole.States(), "states,", whole.Transitions(), "transitions")
	// Output: 3 states, 4 transitions
}

func TestAFuncNumbersEqualValuesAlike(t *testing.T) {
	system := lts.FromFunc("idle", func(_ string, move func(string, string)) {
		move("go", "busy")
		move("tau", "idle")
		move("go", "busy")
	})
	got := naive.Must(system.Successors(system.Initial()))
	want := []lts.Transition{{Action: lts.Tau, Target: 0}, {Action: system.Alphabet().Action("go"), Target: 1}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if system.Value(1) != "busy" || system.Describe(0) != "idle" {
		t.Errorf("the states are %q and %q", system.Describe(0), system.Value(1))
	}
}

func TestAFuncRefusesAStateThatItHasNotReached(t *testing.T) {
	system := lts.FromFunc(0, func(n int, move func(string, int)) { move("up", n+1) })
	for _, s := range []lts.State{-1, 1} {
		if moves, err := system.Successors(s); err == nil {
			t.Errorf("state %d has %v", s, moves)
		}
	}
}
