package naive

import (
	"slices"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/relation"
)

func TestEveryRelationHasATwin(t *testing.T) {
	for _, name := range relation.Names() {
		if twins[name] == nil {
			t.Errorf("the relation %s has no twin, so nothing tests its verdicts: "+
				"write its definition, and add it to twins in internal/naive/relations.go", name)
		}
	}
	for name := range twins {
		if relation.Named(name) == nil {
			t.Errorf("the twin %s has no row in internal/base/relation", name)
		}
	}
}

// The twins judge everything else, so they are pinned by the pairs that the
// textbooks use to tell one relation from the next.
func TestTwinsOnTextbookPairs(t *testing.T) {
	for _, c := range []struct {
		left, right string
		hold, fail  []string
	}{
		{left: "a.0 + a.0", right: "a.0", hold: []string{"strong-bisim"}},
		{
			left: "a.tau.b.0", right: "a.b.0",
			hold: []string{"branching-bisim", "weak-congruence", "weak-sim-eq", "weak-trace-eq"},
			fail: []string{"strong-bisim", "strong-sim", "strong-trace-incl"},
		},
		{
			left: "tau.a.0", right: "a.0",
			hold: []string{"branching-bisim", "weak-bisim"},
			fail: []string{"weak-congruence"},
		},
		{
			left: "a.(b.0 + tau.c.0) + a.c.0", right: "a.(b.0 + tau.c.0)",
			hold: []string{"weak-congruence", "weak-bisim"},
			fail: []string{"branching-bisim"},
		},
		{
			left: "a.b.0 + a.0", right: "a.b.0",
			hold: []string{"strong-sim-eq", "weak-sim-eq"},
			fail: []string{"weak-bisim"},
		},
		{
			left: "a.(b.0 + c.0)", right: "a.b.0 + a.c.0",
			hold: []string{"strong-trace-eq", "weak-trace-eq"},
			fail: []string{"strong-sim", "weak-sim"},
		},
		{
			left: "a.0", right: "a.0 + b.0",
			hold: []string{"strong-sim", "weak-sim", "strong-trace-incl", "weak-trace-incl"},
			fail: []string{"strong-sim-eq", "weak-sim-eq", "strong-trace-eq", "weak-trace-eq"},
		},
		{left: "a.0 + b.0", right: "a.0", fail: []string{"weak-trace-incl"}},
		{
			left: "a.0 + tau.P", right: "a.0",
			hold: []string{"branching-bisim", "failures-incl"},
			fail: []string{"weak-bisim-div", "failures-eq", "failures-div-incl"},
		},
		{
			left: "a.0 + tau.P + tau.Spin", right: "a.0 + tau.Spin",
			hold: []string{"branching-bisim", "weak-bisim-div"},
			fail: []string{"branching-bisim-div"},
		},
		{
			left: "a.0", right: "tau.a.0 + tau.b.0",
			hold: []string{"failures-incl", "failures-div-incl"},
			fail: []string{"failures-eq", "failures-div-eq"},
		},
		{left: "a.0", right: "a.0 + b.0", fail: []string{"failures-incl", "failures-div-incl"}},
		{
			left: "a.(b.c.0 + b.d.0)", right: "a.b.c.0 + a.b.d.0",
			hold: []string{"failures-eq", "failures-div-eq"},
			fail: []string{"weak-sim"},
		},
		{
			left: "a.(tau.Spin + b.0)", right: "a.Spin",
			hold: []string{"failures-div-eq"},
			fail: []string{"failures-incl", "weak-trace-incl"},
		},
	} {
		model := Must(ccs.Parse(t.Context(), "pair.ccs", "Spin = tau.Spin; P = "+c.left+"; Q = "+c.right+";"))
		left := Of(Must(model.Process("P")))
		right := Of(Must(model.Process("Q")))
		for _, name := range slices.Concat(c.hold, c.fail) {
			want := slices.Contains(c.hold, name)
			if Related(name, left, right) != want {
				t.Errorf("%s of %s and %s should be %v", name, c.left, c.right, want)
			}
		}
	}
}
