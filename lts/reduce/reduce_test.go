package reduce_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/reduction"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/lts/reduce"
)

var equivalences = []reduce.Equivalence{reduce.Strong, reduce.BranchingDiv, reduce.Branching, reduce.Weak}

// relationOf returns the relation whose classes are the states of a quotient.
func relationOf(by reduce.Equivalence) string {
	bisimilarity := naive.Must(reduction.BisimilarityNamed(string(by)))
	for _, row := range relation.All() {
		if row.KernelOf == bisimilarity && !row.PreservedBy.Rooted {
			return row.Name
		}
	}
	panic("no relation has the classes of " + by)
}

// drawNearCopies puts a system and a variant under one root, so that there is something to merge.
func drawNearCopies(t *rapid.T) naive.LTS {
	half := naive.RandomLTS(t, 12)
	both, secondRoot := half.Union(naive.Variant(t, half))
	l, firstRoot := naive.LTS{nil}.Union(both)
	l[0] = []naive.Edge{{Label: "c", To: firstRoot}, {Label: "c", To: firstRoot + secondRoot}}
	return l
}

func drawProcess(t *rapid.T, expression string) lts.System {
	source := naive.RandomModel(t, naive.Shape{}).Text()
	t.Log(source)
	model := naive.Must(ccs.Parse(t.Context(), "m", source))
	return naive.Must(model.Process(expression))
}

// countClasses counts the states that are the first of their class.
func countClasses(l naive.LTS, equivalence string) (classes int) {
	for s, thrownOut := range l.Greatest(equivalence) {
		if slices.Index(thrownOut, 0) == s {
			classes++
		}
	}
	return classes
}

func TestQuotientsAgreeWithNaiveRefinement(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := drawNearCopies(t)
		reachable := naive.Must(lts.Explore(t.Context(), l.Explicit(new(lts.Alphabet))))
		for _, by := range equivalences {
			q := naive.Must(reduce.Minimize(t.Context(), reachable, by))
			if !naive.Related(relationOf(by), naive.Of(q), l) {
				t.Fatalf("%v is not related to its %s quotient %v", l, by, naive.Of(q))
			}
			classes := countClasses(naive.Of(reachable), relationOf(by))
			if q.States() != classes || q.Transitions() > reachable.Transitions() {
				t.Fatalf("the %s quotient of %v is %v, want %d states", by, l, naive.Of(q), classes)
			}
		}
	})
}

func TestComposedQuotientIsThatOfTheStateSpace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProcess(t, `(P | N) \ {a}`)
		whole, err := check.Explore(t.Context(), p, "", check.Options{MaxStates: 5000, NoEvidence: true})
		if err != nil {
			t.Skip(err)
		}
		for _, by := range equivalences {
			composed := naive.Must(reduce.Minimize(t.Context(), p, by))
			direct := naive.Must(reduce.Minimize(t.Context(), whole.System, by))
			if composed.States() != direct.States() {
				t.Fatalf("%s: %d states, want %d", by, composed.States(), direct.States())
			}
			// Only a weak quotient may keep transitions that others imply.
			if by != reduce.Weak && composed.Transitions() != direct.Transitions() {
				t.Fatalf("%s: %d transitions, want %d", by, composed.Transitions(), direct.Transitions())
			}
		}
	})
}

func hasDeadlock(l naive.LTS) bool {
	return slices.ContainsFunc(l, func(edges []naive.Edge) bool { return len(edges) == 0 })
}

func TestAQuotientHasADeadlockOnlyIfTheSystemHas(t *testing.T) {
	expressions := rapid.SampledFrom([]string{`(A | N) \ {a, b, c}`, `(A[tau/c] | B) \ {a, b}`, "A[tau/a]"})
	rapid.Check(t, func(t *rapid.T) {
		composed := drawProcess(t, expressions.Draw(t, "process"))
		explicit := naive.RandomLTS(t, 6).Explicit(new(lts.Alphabet))
		for _, system := range []lts.System{composed, explicit} {
			whole := naive.Of(system)
			for _, by := range equivalences {
				q := naive.Of(naive.Must(reduce.Minimize(t.Context(), system, by)))
				if hasDeadlock(q) != hasDeadlock(whole) {
					t.Fatalf("the %s quotient of %v is %v", by, whole, q)
				}
			}
		}
	})
}
