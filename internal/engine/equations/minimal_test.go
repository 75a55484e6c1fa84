package equations_test

import (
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

// In a minimal system the equations take two different states to be unrelated. That
// must still give the right verdict, also where the relation looks at the first moves.
func TestTheRootsOfAMinimalSystemAgreeWithTheDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := limit.Watch(t.Context())
		left := naive.RandomLTS(t, 6)
		right := naive.Variant(t, left)
		for _, r := range relation.All() {
			if r.KernelOf == 0 {
				continue
			}
			system := equations.Compare(minimalSides(m, r, left, right), r).System()
			solution := naive.Must(solver.Default[bool](m)(system, equations.Root, nil))
			differ := solution.Value(equations.Root)
			if differ == naive.Related(r.Name, left, right) {
				t.Fatalf("%s between %v and %v: differ is %v", r.Name, left, right, differ)
			}
		}
	})
}

// minimalSides minimises two systems as one, in the two steps that the reduction engine takes.
func minimalSides(m *limit.Meter, r *relation.Relation, left, right naive.LTS) *equations.Sides {
	alphabet := new(lts.Alphabet)
	q := refine.Minimize(m, r.PreservedBy,
		refine.Input{Explicit: left.Explicit(alphabet)},
		refine.Input{Explicit: right.Explicit(alphabet)})
	q = refine.Minimize(m, r.CoarserReduction(),
		refine.Input{Explicit: q.Explicit, Root: q.Roots[equations.Left]},
		refine.Input{Explicit: q.Explicit, Root: q.Roots[equations.Right]})
	space := equations.NewSpace(m, network.Stored{Explicit: q.Explicit}, alphabet)
	return &equations.Sides{
		Spaces:  [2]*equations.Space{space, space},
		Roots:   [2]lts.State(q.Roots),
		Minimal: true,
	}
}
