package check_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestRelationsAgreeWithTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		for _, name := range encode.Relations() {
			want := verdictOf(p.related(name))
			for _, options := range strategies {
				options.Relation = name
				r := p.compare(options)
				if r.Verdict != want {
					t.Fatalf("%+v: %v", options, r.Verdict)
				}
				if want == check.Fails {
					p.checkEvidence(t, r)
				}
			}
		}
	})
}

func TestAllRelationsAtOnceAgreeWithTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		left, right := p.systems()
		options := check.Options{Reduce: oneOf(t, "reduce", check.ReduceAuto, check.ReduceAlways)}
		rows := naive.Must(check.CompareAll(t.Context(), left, right, options))
		for i, name := range encode.Relations() {
			if rows[i].Relation != name || rows[i].Verdict != verdictOf(p.related(name)) {
				t.Fatalf("the row of %s is %+v", name, rows[i])
			}
		}
	})
}

func TestImplicationsAgreeWithTheDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		related := map[check.Relation]bool{}
		for _, name := range encode.Relations() {
			related[name] = p.related(name)
		}
		for _, finer := range encode.Relations() {
			for _, coarser := range encode.Relations() {
				if check.Implies(finer, coarser) && related[finer] && !related[coarser] {
					t.Fatalf("%s does not imply %s", finer, coarser)
				}
			}
		}
	})
}

// A law is two expressions that are related whatever A and B are.
type law struct {
	relation check.Relation
	sides    [2]string
}

var laws = []law{
	{check.WeakCongruence, [2]string{"a.tau.A", "a.A"}},
	{check.WeakCongruence, [2]string{"A + tau.A", "tau.A"}},
	{check.WeakCongruence, [2]string{"a.(A + tau.B) + a.B", "a.(A + tau.B)"}},
	{check.BranchingBisim, [2]string{"a.(tau.(A + B) + A)", "a.(A + B)"}},
	{check.StrongBisim, [2]string{"a.A | 'a.B", "a.(A | 'a.B) + 'a.(a.A | B) + tau.(A | B)"}},
	{check.StrongBisim, [2]string{`(a.A + b.B) \ {a}`, `b.(B \ {a})`}},
	{check.StrongBisim, [2]string{"(A + B)[b/a]", "A[b/a] + B[b/a]"}},
	{check.StrongBisim, [2]string{`(A[d/a] | B[d/a]) \ {d}`, `(A | B) \ {a}`}},
}

func TestLawsOfCCSHoldInEveryContext(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source := naive.RandomModel(t, naive.Shape{}).Text()
		law := oneOf(t, "law", laws...)
		around := oneOf(t, "context", "%s", "b.(%s)", `((%s) | C) \ {b}`, "(%s)[c/a]", "(%s) + C")
		left := fmt.Sprintf(around, law.sides[0])
		right := fmt.Sprintf(around, law.sides[1])
		r := naive.Must(compare(source, left, right, check.Options{Relation: law.relation}))
		if r.Verdict != check.Holds {
			t.Fatalf("%s\n%s and %s differ by %s", source, left, right, r.Formula)
		}
	})
}
