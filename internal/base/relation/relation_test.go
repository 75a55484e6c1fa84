package relation

import (
	"fmt"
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
