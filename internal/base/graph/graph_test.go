package graph_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func TestComponentsAreTheStatesThatReachEachOther(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 12)
		reaches := func(p, q int) bool { return slices.Contains(l.Closure(p), q) }
		successors := func(s int32) (targets []int32) {
			for _, target := range l.Strong(naive.Tau, int(s)) {
				targets = append(targets, int32(target))
			}
			return targets
		}
		var order []int32
		found := func(members []int32) { order = append(order, members[0]) }
		components := graph.NewComponents(limit.Watch(t.Context()), successors, found)
		for p := range l {
			for q := range l {
				ofP, ofQ := components.Find(int32(p)), components.Find(int32(q))
				first := slices.Index(order, ofP)
				second := slices.Index(order, ofQ)
				if (first == second) != (reaches(p, q) && reaches(q, p)) || reaches(p, q) && first < second {
					t.Fatalf("%d is in component %d and %d in %d of %v", p, first, q, second, l)
				}
			}
		}
	})
}

func TestPathsAreShortest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 12)
		system := l.Explicit(new(lts.Alphabet))
		a := system.Alphabet().Action("a")
		passes := func(_ lts.State, move lts.Transition) bool { return move.Action == lts.Tau }
		ends := func(_ lts.State, move lts.Transition) bool { return move.Action == a }
		path, found := graph.ShortestPath(limit.Watch(t.Context()), system.Outgoing, 0, passes, ends)

		want := 1
		for layer := []int{0}; want <= len(l) && len(l.Strong("a", layer...)) == 0; want++ {
			layer = l.Strong(naive.Tau, layer...)
		}
		if found != (want <= len(l)) || found && len(path) != want {
			t.Fatalf("the path in %v is %v, want %d steps", l, path, want)
		}
		at := lts.State(0)
		for _, move := range path {
			if !slices.Contains(system.Outgoing(at), move) {
				t.Fatalf("%v is no path of %v", path, l)
			}
			at = move.Target
		}
	})
}
