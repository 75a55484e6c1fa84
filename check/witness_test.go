package check_test

import (
	"bytes"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/witness"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func TestWitnessesAreAcceptedAndNeedTheirPairs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		for _, name := range encode.Relations() {
			mode := oneOf(t, "reduce", check.ReduceNone, check.ReduceAlways)
			r := p.compare(check.Options{Relation: name, Witness: true, Reduce: mode})
			if (r.Witness != nil) != (r.Verdict == check.Holds) {
				t.Fatalf("%s: %+v", name, r)
			}
			if r.Witness != nil {
				checkWitness(t, r)
			}
		}
	})
}

func checkWitness(t *rapid.T, r check.Result) {
	var file bytes.Buffer
	if err := r.Witness(&file); err != nil {
		t.Fatal(err)
	}
	w := naive.Must(witness.Read(&file))
	m := limit.Watch(t.Context())
	if err := w.Check(m); err != nil {
		t.Fatalf("%s: %v in %+v", r.Relation, err, w)
	}

	// Every state that the left side can reach needs a partner, unless the right side has diverged by then.
	if row := relation.Named(w.Relation); row.Refusals && row.Divergence {
		return
	}
	state := lts.State(rapid.IntRange(0, len(w.Left.Transitions)-1).Draw(t, "state"))
	w.Pairs = slices.DeleteFunc(w.Pairs, func(row []lts.State) bool { return row[0] == state })
	if w.Check(m) == nil {
		t.Fatalf("%s: accepted without state %d: %+v", r.Relation, state, w)
	}
}

// The greatest relation of a coarser kind passes for a finer one only if the finer one holds.
func TestWitnessCheckerAcceptsNoFalseClaim(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		offered := p.greatest(oneOf(t, "offered", check.WeakBisim, check.WeakSim, check.StrongSim))
		for _, name := range encode.Relations() {
			w := witness.New(string(name), evidence.Unreduced, explicit(p.left), explicit(p.right), offered)
			accepted := w.Check(limit.Watch(t.Context())) == nil
			if accepted && !p.related(name) {
				t.Fatalf("a false claim of %s was accepted", name)
			}
		}
	})
}

// greatest returns the pairs of a relation as a witness has them: from left to
// right, and from right to left.
func (p pair) greatest(r check.Relation) (pairs [2][][]lts.State) {
	both, rightRoot := p.left.Union(p.right)
	thrownOut := both.Greatest(string(r))
	for left := range p.left {
		for right := range p.right {
			if thrownOut[left][rightRoot+right] == 0 {
				pairs[0] = append(pairs[0], []lts.State{lts.State(left), lts.State(right)})
			}
			if thrownOut[rightRoot+right][left] == 0 {
				pairs[1] = append(pairs[1], []lts.State{lts.State(right), lts.State(left)})
			}
		}
	}
	return pairs
}
