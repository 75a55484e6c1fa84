package relation

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

func TestEveryRowIsWhole(t *testing.T) {
	turns := map[int]bool{}
	for _, r := range All() {
		claim := fmt.Sprintf(r.Claim, "P", "Q", "not ")
		if r.Title == "" || strings.Contains(claim, "%") || !strings.Contains(claim, "not ") {
			t.Errorf("%s has the title %q and the claim %q", r.Name, r.Title, claim)
		}
		if r.PreservedBy.By == 0 || r.BothWays && !r.OneSided || turns[r.Turn] {
			t.Errorf("%s lacks a reduction, is two-sided both ways, or shares its turn", r.Name)
		}
		turns[r.Turn] = true
		for _, next := range r.Implies {
			if Named(next) == nil || Named(next).Refines(r) {
				t.Errorf("%s implies %s, which is not a coarser relation", r.Name, next)
			}
		}
		if r.ExplainedBy != "" && (!r.Refines(Named(r.ExplainedBy)) || r.Subtlety == "") {
			t.Errorf("%s cannot be explained by %s", r.Name, r.ExplainedBy)
		}
	}
}

// A game ignores a flag that it has no rule for, and would then give wrong verdicts.
func TestEveryRowHasFlagsThatItsGameObeys(t *testing.T) {
	for _, r := range table {
		obeyed := true
		switch r.Game {
		case Rooted:
			obeyed = r.Weak && !r.OneSided
		case Stuttering:
			obeyed = r.Weak
		case Traces:
			obeyed = r.OneSided
		}
		if !obeyed {
			t.Errorf("the game of %s has no rules for Weak: %t with OneSided: %t", r.Name, r.Weak, r.OneSided)
		}
		seesDivergence := r.Refusals || r.Game != Rooted && !r.OneSided
		if r.Refusals && r.Game != Traces || r.Divergence && !seesDivergence {
			t.Errorf("the game of %s has no rules for its Divergence and Refusals", r.Name)
		}
		if (r.Divergence || r.Refusals) && (!r.Weak || r.PreservedBy.By != Divergent) {
			t.Errorf("%s must be weak, and have a reduction that keeps divergence", r.Name)
		}
		hasFormulas := r.Game == Matching || r.Game == Traces
		if !hasFormulas && r.ExplainedBy == "" {
			t.Errorf("the game of %s has no formulas, so the row needs ExplainedBy", r.Name)
		}
	}
}

func TestThePageCanShowEveryRow(t *testing.T) {
	for i, r := range table {
		if r.Page.Game != "" && (r.Game != Matching || r.BothWays || r.Divergence) {
			t.Errorf("the page cannot play the game of %s", r.Name)
		}
		if r.Page.Quotient != "" && r.KernelOf == 0 {
			t.Errorf("%s has no quotient", r.Name)
		}
		for _, next := range r.Implies {
			if Named(next).Page.Row < r.Page.Row+1 {
				t.Errorf("%s is not drawn above %s, which it implies", r.Name, next)
			}
		}
		for _, other := range table[:i] {
			across := math.Abs(r.Page.Column - other.Page.Column)
			down := math.Abs(r.Page.Row - other.Page.Row)
			if across < 1 && down < 1 || r.Page.Menu == other.Page.Menu {
				t.Errorf("%s and %s share a place in the drawing or the menus", r.Name, other.Name)
			}
		}
	}
}
