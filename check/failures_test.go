package check_test

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/evidence/witness"
	"github.com/localk-dev/bisim/internal/naive"
)

// divergenceRelations are those that see divergence or refusals.
var divergenceRelations = slices.DeleteFunc(relation.All(), func(r *relation.Relation) bool {
	return !r.Divergence && !r.Refusals
})

// visible returns the weak trace of some steps.
func visible(steps []check.Step) (trace []string) {
	for _, step := range steps {
		if step.Action != naive.Tau {
			trace = append(trace, step.Action)
		}
	}
	return trace
}

// checkCounterexample checks that the trace and the difference of a result refute a failures relation.
func (p pair) checkCounterexample(t *rapid.T, row *relation.Relation, r check.Result) {
	able, unable := p.left, p.right
	if r.Difference.Able == check.Right {
		able, unable = unable, able
	}
	reached := able.After(r.Trace)
	answers := unable.After(r.Trace)
	refutes := r.Trace != nil && (row.BothWays || r.Difference.Able == check.Left)
	switch r.Difference.Kind {
	case check.Refusal:
		refutes = refutes && able.CanRefuse(reached, r.Refusal) && !unable.CanRefuse(answers, r.Refusal)
		for i := range r.Refusal {
			refutes = refutes && unable.CanRefuse(answers, slices.Delete(slices.Clone(r.Refusal), i, i+1))
		}
	case check.Divergence:
		refutes = refutes && row.Divergence && slices.ContainsFunc(reached, able.Diverges)
	default:
		refutes = refutes && len(reached) > 0 && len(answers) == 0
	}
	for length := 0; row.Divergence && length <= len(r.Trace); length++ {
		refutes = refutes && !slices.ContainsFunc(unable.After(r.Trace[:length]), unable.Diverges)
	}
	if !refutes {
		t.Fatalf("%s is not refuted by %+v after %q, refusing %q", row.Name, r.Difference, r.Trace, r.Refusal)
	}
}

func (p pair) checkShortest(t *rapid.T, row *relation.Relation, trace []string) {
	shortest := math.MaxInt
	if length, refuted := naive.ShortestRefutation(row.Divergence, p.left, p.right); refuted {
		shortest = length
	}
	if length, refuted := naive.ShortestRefutation(row.Divergence, p.right, p.left); refuted && row.BothWays {
		shortest = min(shortest, length)
	}
	if len(trace) != shortest {
		t.Fatalf("%s: the trace %v is not of length %d", row.Name, trace, shortest)
	}
}

// checkAnyEvidence is checkEvidence without the promises that only the explicit engines make.
func (p pair) checkAnyEvidence(t *rapid.T, row *relation.Relation, r check.Result) {
	if row.Subtlety != "" && hasNote(r, row.Subtlety) && p.related(check.Relation(row.ExplainedBy)) {
		return
	}
	if len(r.Runs) != 2 || !p.tellsApart(parseHML(r.Formula)) {
		t.Fatalf("%s: %+v", row.Name, r)
	}
	if row.Refusals {
		p.checkCounterexample(t, row, r)
	}
	p.checkRun(t, row, p.left, r.Runs[0], r)
	p.checkRun(t, row, p.right, r.Runs[1], r)
}

func TestDiagramsShowRefusalsAndDivergences(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		for _, row := range divergenceRelations {
			r := p.compare(check.Options{Relation: check.Relation(row.Name), Reduce: check.ReduceSymbolic})
			if r.Verdict == check.Fails {
				p.checkAnyEvidence(t, row, r)
			}
		}
	})
}

// Here the livelocks are cycles of handshakes, and the stable states lie behind silent steps of
// parts that have been reduced, so every run has to be retold through several quotients.
func TestNetworksKeepTheirRefusalsAndDivergences(t *testing.T) {
	small := check.Options{MaxStates: 30} // for the twins
	rapid.Check(t, func(t *rapid.T) {
		source := naive.RandomModel(t, naive.Shape{}).Text()
		around := oneOf(t, "context", `(%s | B) \ {a, b}`, `(%s | B[tau/c] | C) \ {a}`, `c.(%s | B | B) \ {a}`)
		left := fmt.Sprintf(around, "A")
		right := fmt.Sprintf(around, oneOf(t, "right", "C", "tau.A", "(A + tau.0)", "A[tau/c]", "(A + tau.C)"))
		t.Log(source, left, right)
		p := pair{asCCS: true}
		for expression, l := range map[string]*naive.LTS{left: &p.left, right: &p.right} {
			space, err := check.Explore(t.Context(), process(source, expression), "", small)
			if err != nil {
				t.Skip(err)
			}
			*l = naive.Of(space.System)
		}
		row := oneOf(t, "relation", divergenceRelations...)
		name := check.Relation(row.Name)
		want := verdictOf(p.related(name))
		for _, mode := range []check.Reduction{check.ReduceNone, check.ReduceAlways, check.ReduceSymbolic} {
			r := naive.Must(compare(source, left, right, check.Options{Relation: name, Reduce: mode, Witness: true}))
			switch {
			case r.Verdict != want:
				t.Fatalf("%s by %s: %v", name, mode, r.Verdict)
			case want == check.Fails:
				p.checkAnyEvidence(t, row, r)
			default:
				var file bytes.Buffer
				naive.Must(0, r.Witness(&file))
				if err := naive.Must(witness.Read(&file)).Check(limit.Watch(t.Context())); err != nil {
					t.Fatalf("%s by %s: %v", name, mode, err)
				}
			}
		}
	})
}

func TestLivelocksAreFoundOrRuledOutBeyondComposition(t *testing.T) {
	options := check.Options{Relation: check.FailuresDivIncl, MaxStates: 1_000_000}
	r := naive.Must(compare(model("abp", 24, false), "Impl", "Spec", options))
	if r.Verdict != check.Fails || len(r.Runs) != 2 || len(r.Runs[0].Loop) == 0 {
		t.Errorf("abp can lose its messages for ever: %+v", r)
	}
	r = naive.Must(compare(model("raymond", 20, false), "Impl", "Spec", options))
	if r.Verdict != check.Holds {
		t.Errorf("raymond has no livelock: %+v", r)
	}
}

func TestALargeSideCanBeTheSpecification(t *testing.T) {
	options := check.Options{Relation: check.FailuresEq, Reduce: check.ReduceSymbolic, MaxStates: 1_000_000}
	r := naive.Must(compare(model("abp", 64, false), "Impl", "Spec", options))
	if r.Verdict != check.Fails || r.Difference.Able != check.Right || r.Difference.Kind != check.Refusal {
		t.Errorf("only Spec is stable before it delivers: %+v", r)
	}
	r = naive.Must(compare(model("raymond", 20, false), "Impl", "Spec", options))
	if r.Verdict != check.Holds {
		t.Errorf("raymond has the failures of its specification: %+v", r)
	}
}
