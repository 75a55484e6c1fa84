package equations_test

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

func TestTheRootsOfAMinimalSystemAgreeWithTheDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := limit.Watch(context.Background())
		alphabet := new(lts.Alphabet)
		left := naive.RandomLTS(t, 6)
		right := naive.Variant(t, left)
		for _, r := range relation.All() {
			if r.KernelOf == 0 {
				continue
			}
			q := refine.Minimize(m, r.PreservedBy,
				refine.Input{Explicit: left.Explicit(alphabet)}, refine.Input{Explicit: right.Explicit(alphabet)})
			q = refine.Minimize(m, r.CoarserReduction(),
				refine.Input{Explicit: q.Explicit, Root: q.Roots[0]}, refine.Input{Explicit: q.Explicit, Root: q.Roots[1]})
			space := equations.NewSpace(m, network.Stored{Explicit: q.Explicit}, alphabet)
			sides := &equations.Sides{Spaces: [2]*equations.Space{space, space}, Roots: [2]lts.State(q.Roots), Minimal: true}
			solution := naive.Must(solver.Default[bool](m)(equations.Compare(sides, r).System(), equations.Root, nil))
			if differ := solution.Value(equations.Root); differ == naive.Related(r.Name, left, right) {
				t.Fatalf("%s between %v and %v: differ is %v", r.Name, left, right, differ)
			}
		}
	})
}
