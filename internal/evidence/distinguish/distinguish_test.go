package distinguish_test

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/evidence/distinguish"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// ample is a budget that no search on these small systems uses up.
const ample = 1 << 30

// compare returns the equations of a relation between two systems.
func compare(r *relation.Relation, left, right naive.LTS) *equations.Comparison {
	m := limit.Watch(context.Background())
	alphabet := new(lts.Alphabet)
	open := func(l naive.LTS) network.Node { return product.Open(m, product.Of(l.Explicit(alphabet))) }
	return equations.Compare(equations.Between(m, open(left), open(right), alphabet), r)
}

// parse returns the process P of a model.
func parse(t *testing.T, source string) naive.LTS {
	model := naive.Must(ccs.Parse(t.Context(), "m.ccs", source))
	return naive.Of(naive.Must(model.Process("P")))
}

func TestEveryRelationWithFormulasGetsOneThatTellsTheSidesApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		left := naive.RandomLTS(t, 6)
		right := naive.Variant(t, left)
		for _, r := range relation.All() {
			if r.ExplainedBy != "" || naive.Related(r.Name, left, right) {
				continue
			}
			d := distinguish.Find(compare(r, left, right), ample)
			if d.Formula == nil || !left.Satisfying(d.Formula.Top())[0] || right.Satisfying(d.Formula.Top())[0] {
				t.Fatalf("%s between %v and %v: %v", r.Name, left, right, (*logic.HML)(d.Formula))
			}
			if distinguish.SeeksLeastDepth(r) && !d.LeastDepth {
				t.Fatalf("%s between %v and %v: the depth is not the least", r.Name, left, right)
			}
			if hasTrace := d.Trace != nil; hasTrace != (r.Game == relation.Traces) {
				t.Fatalf("%s between %v and %v: the trace is %v", r.Name, left, right, d.Trace)
			}
		}
	})
}

func TestTheFormulaIsShallowAndHasNothingToSpare(t *testing.T) {
	for want, sides := range map[string][2]string{
		// The deep difference comes first, and the shallow one is chosen.
		"<<b>>tt": {"P = a.a.a.c.0 + b.0;", "P = a.a.a.d.0;"},

		// Only the right side can attack, so the formula is a negation.
		"[[b]]ff": {"P = a.0;", "P = a.0 + b.0;"},

		// One conjunct excludes both answers.
		"<<a>><<b>>tt": {"P = a.b.0 + a.c.0 + a.d.0;", "P = a.c.0 + a.d.0;"},
	} {
		c := compare(relation.Named(relation.WeakBisim), parse(t, sides[0]), parse(t, sides[1]))
		got := (*logic.HML)(distinguish.Find(c, ample).Formula).String()
		if got != want {
			t.Errorf("%v: got %s, want %s", sides, got, want)
		}
	}
}

func TestASmallBudgetGivesNoFormulaAndNoError(t *testing.T) {
	left := parse(t, "P = a.a.a.b.0;")
	right := parse(t, "P = a.a.a.c.0;")
	for _, r := range relation.All() {
		if d := distinguish.Find(compare(r, left, right), 1); d.Formula != nil || d.LeastDepth {
			t.Errorf("%s: %+v", r.Name, d)
		}
	}
}
