package encode_test

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

func TestTheRootsOfAMinimalSystemAgreeWithTheDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ctx, alphabet, left := context.Background(), new(lts.Alphabet), naive.RandomLTS(t, 6)
		right := naive.Variant(t, left)
		for _, c := range []struct {
			relation encode.Relation
			steps    []relation.Bisimilarity
		}{
			{encode.StrongBisim, []relation.Bisimilarity{relation.Strong}}, {encode.BranchingBisim, []relation.Bisimilarity{relation.Branching}},
			{encode.WeakBisim, []relation.Bisimilarity{relation.Branching, relation.Weak}}, {encode.WeakCongruence, []relation.Bisimilarity{relation.Branching, relation.Weak}},
		} {
			sides := []refine.Input{{Explicit: left.Explicit(alphabet)}, {Explicit: right.Explicit(alphabet)}}
			for _, by := range c.steps {
				q := refine.Minimize(limit.From(ctx), relation.Reduction{By: by, Rooted: c.relation == encode.WeakCongruence}, sides...)
				sides = []refine.Input{{Explicit: q.Explicit, Root: q.Roots[0]}, {Explicit: q.Explicit, Root: q.Roots[1]}}
			}
			equations := naive.Must(encode.Within(ctx, network.Minimal{System: sides[0].Explicit}, sides[0].Root, sides[1].Root).Equations(c.relation))
			differ := naive.Must(fixpoint.LocalK(ctx, equations.System(), encode.Root, oracle.LocSmax, fixpoint.Options[bool]{})).Value(encode.Root)
			if differ == naive.Related(string(c.relation), left, right) {
				t.Fatalf("%s between %v and %v: differ is %v", c.relation, left, right, differ)
			}
		}
	})
}
