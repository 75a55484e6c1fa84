package fixpoint_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	fp "github.com/localk-dev/bisim/fixpoint"
)

// listable has variables on both sides of a word's edge, and some far apart.
var listable = []fp.Var{0, 1, 63, 64, 65, 130, 700, 701, 5000}

// neverListed stands for all other variables, and so tells a finite set from a co-finite one.
const neverListed fp.Var = 9999

type predicate func(fp.Var) bool

// drawSet returns a set, and what should be in it.
func drawSet(t *rapid.T, depth int) (fp.Set, predicate) {
	forms := []string{"all", "of"}
	if depth > 0 {
		forms = append(forms, "put", "union", "intersect")
	}
	form := rapid.SampledFrom(forms).Draw(t, "form")
	switch form {
	case "all":
		return fp.All(), func(fp.Var) bool { return true }
	case "of":
		members := rapid.SliceOf(rapid.SampledFrom(listable)).Draw(t, "members")
		return fp.SetOf(members...), func(x fp.Var) bool { return slices.Contains(members, x) }
	}

	a, inA := drawSet(t, depth-1)
	if form == "put" {
		y := rapid.SampledFrom(listable).Draw(t, "y")
		member := rapid.Bool().Draw(t, "member")
		return a.Put(y, member), func(x fp.Var) bool {
			if x == y {
				return member
			}
			return inA(x)
		}
	}
	b, inB := drawSet(t, depth-1)
	if form == "union" {
		return a.Union(b), func(x fp.Var) bool { return inA(x) || inB(x) }
	}
	return a.Intersect(b), func(x fp.Var) bool { return inA(x) && inB(x) }
}

func TestSetsAgreeWithTheirPredicates(t *testing.T) {
	probes := append(slices.Clone(listable), neverListed)
	rapid.Check(t, func(t *rapid.T) {
		a, inA := drawSet(t, 4)
		b, inB := drawSet(t, 2)
		equal := true
		for _, x := range probes {
			if a.Has(x) != inA(x) {
				t.Fatalf("%v has %d: %v", a, x, a.Has(x))
			}
			equal = equal && inA(x) == inB(x)
		}
		if a.Equal(b) != equal {
			t.Fatalf("%v equals %v: %v", a, b, a.Equal(b))
		}
	})
}
