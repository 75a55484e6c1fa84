package check_test

import (
	"fmt"
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
)

// These tests bound the work on large models. They count states and variables, and
// never time, so they give the same outcome on every machine.

func TestShallowDifferenceInAHugeModelTouchesFewStates(t *testing.T) {
	source := "Q = a0.b.0; P = 0"
	for i := range 60 {
		source += fmt.Sprintf(" | a%d.b.0", i)
	}
	source += ";"
	for _, mode := range []check.Reduction{check.ReduceNone, check.ReduceAuto} {
		r := naive.Must(compare(source, "P", "Q", check.Options{Reduce: mode}))
		if r.Verdict != check.Fails || r.Stats.States > 10 || r.Stats.Strategy != "on the fly" {
			t.Errorf("%s: %+v", mode, r)
		}
	}
}

func TestHugeNetworksAreDecidedAndExplained(t *testing.T) {
	sizes := map[string]int{"abp": 9, "leader": 20, "scheduler": 50, "buffer": 40, "philosophers": 40, "fifo": 11}
	for name, size := range sizes {
		t.Run(name, func(t *testing.T) {
			r := naive.Must(compare(model(name, size, false), "Impl", "Spec", check.Options{}))
			if r.Verdict != check.Holds {
				t.Errorf("the correct model: %+v", r)
			}
			faulty := model(name, size, true)
			r = naive.Must(compare(faulty, "Impl", "Spec", check.Options{Reduce: check.ReduceAlways}))
			if r.Verdict != check.Fails || len(r.Runs) != 2 || len(r.Notes) > 0 {
				t.Fatalf("the faulty model: %+v", r)
			}
			impl, spec := processes(faulty, "Impl", "Spec")
			checkTellsApart(t, r.Formula, impl, spec)
		})
	}
}

// A pipe of silent choices: each state on one side could answer many on the other. The sides
// differ only by a law of weak bisimilarity, so the branching quotient keeps them apart.
func TestWeakMinimisationTakesOverWhenPairsMultiply(t *testing.T) {
	const n = 300
	source := fmt.Sprintf("P%[1]d = x.(y.0 + tau.z.0); Q%[1]d = P%[1]d + x.z.0;", n)
	for i := range n {
		source += fmt.Sprintf("P%[1]d = tau.P%[2]d + a.P%[2]d;", i, i+1)
		source += fmt.Sprintf("Q%[1]d = tau.Q%[2]d + a.Q%[2]d;", i, i+1)
	}
	for _, c := range []struct {
		relation      check.Relation
		want          check.Verdict
		mostVariables int
	}{
		{relation: check.WeakBisim, want: check.Holds, mostVariables: 10},
		{relation: check.WeakCongruence, want: check.Holds, mostVariables: 10},
		{relation: check.BranchingBisim, want: check.Fails, mostVariables: 10 * n},
	} {
		r := naive.Must(compare(source, "P0", "Q0", check.Options{Relation: c.relation, NoEvidence: true}))
		if r.Verdict != c.want || r.Stats.Variables > c.mostVariables {
			t.Errorf("%s: %+v", c.relation, r)
		}
	}
}

// The sides agree to a great depth, and every state of one meets many of the other.
func TestADeepDifferenceDoesNotMultiplyPairs(t *testing.T) {
	const n = 400
	source := fmt.Sprintf("P%[1]d = b.0; P%[2]d = 0; Q%[1]d = c.0; Q%[2]d = 0;", n, n+1)
	for i := range n {
		source += fmt.Sprintf("P%d = a.P%d + a.P%d + a.P%d;", i, i+1, i+2, i/2)
		source += fmt.Sprintf("Q%d = a.Q%d + a.Q%d + a.Q%d;", i, i+1, i+2, i/2)
	}
	for _, row := range relation.All() {
		if row.KernelOf == 0 {
			continue // no minimisation decides it
		}
		r := naive.Must(compare(source, "P0", "Q0", check.Options{Relation: check.Relation(row.Name)}))
		if r.Verdict != check.Fails || r.Stats.Variables > n {
			t.Errorf("%s: %v, with %+v", row.Name, r.Verdict, r.Stats)
		}
	}
}
