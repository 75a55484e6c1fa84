package check_test

import (
	"slices"
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts/reduce"
)

// These tests have the memory run out at each tick and allocation in turn, to show
// that nothing half built survives a limit.

// faultModel has each kind of part: products, copies, a renamed leaf, a τ-cycle and
// a network behind a prefix.
const faultModel = `
	Cell = in.'out.Cell; Spin = tau.Turn + a.0; Turn = tau.Spin + b.0;
	Line = (Cell[m/out] | Cell[m/in]) \ {m}; Pool = Cell | Cell;
	Late = go.Line; Later = go.tau.Pool; Moved = Spin[c/a]; Choice = c.0 + b.0;`

var faultPairs = [][2]string{{"Line", "Pool"}, {"Moved", "Choice"}, {"Late", "Later"}, {"Pool", "Line"}}

var faultStrategies = []check.Options{
	{}, {Reduce: check.ReduceNone}, {Reduce: check.ReduceAlways}, {Reduce: check.ReduceSymbolic},
}

func stoppedByLimit(r check.Result) bool { return r.Limit != nil && r.Verdict == check.Undecided }

// A fault may cost the row that it strikes, and never changes another.
func TestEveryRowSurvivesAnyFault(t *testing.T) {
	for i, names := range faultPairs {
		options := faultStrategies[i%len(faultStrategies)]
		compareAll := func(arm func()) []check.Result {
			left, right := processes(faultModel, names[0], names[1])
			arm()
			return naive.Must(check.CompareAll(t.Context(), left, right, options))
		}
		want := compareAll(func() {})
		naive.AtEveryFault(func(arm func()) {
			undecided := 0
			for row, r := range compareAll(arm) {
				if stoppedByLimit(r) {
					undecided++
				} else if r.Verdict != want[row].Verdict {
					t.Fatalf("%v with %+v: %s %v", names, options, r.Relation, r.Verdict)
				}
			}
			if undecided > 1 {
				t.Fatalf("%v with %+v: one fault left %d rows undecided", names, options, undecided)
			}
		})
	}
}

// The model outlives a comparison, so it must answer rightly after one that failed.
func TestEvidenceSurvivesAnyFault(t *testing.T) {
	published := check.Options{Paper: true, Oracle: "bool"}
	for _, names := range faultPairs {
		for _, options := range append(slices.Clone(faultStrategies), published) {
			options.Witness = true
			checkEvidenceAtEveryFault(t, names, options)
		}
	}
}

func checkEvidenceAtEveryFault(t *testing.T, names [2]string, options check.Options) {
	want := naive.Must(compare(faultModel, names[0], names[1], options))
	naive.AtEveryFault(func(arm func()) {
		left, right := processes(faultModel, names[0], names[1])
		arm()
		r, err := check.Compare(t.Context(), left, right, options)
		if stoppedByLimit(r) {
			r, err = check.Compare(t.Context(), left, right, options)
		}
		if err != nil || r.Verdict != want.Verdict {
			t.Fatalf("%v with %+v: %+v, %v", names, options, r, err)
		}
		whole := (r.Formula == "") == (want.Formula == "") && (r.Witness == nil) == (want.Witness == nil)
		if !whole && !hasNote(r, "was stopped") {
			t.Fatalf("%v with %+v: evidence is missing without a note: %+v", names, options, r)
		}
	})
}

func TestFormulasAndStateSpacesSurviveAnyFault(t *testing.T) {
	f := naive.Must(logic.ParseHML(t.Context(), "f", "Safe max= [[in]][[in]]ff and [-]Safe; Safe"))
	states := map[reduce.Equivalence]int{"": 5, reduce.Weak: 4}
	for _, options := range faultStrategies {
		naive.AtEveryFault(func(arm func()) {
			late := process(faultModel, "Late")
			arm()
			r, err := check.Verify(t.Context(), late, f, options)
			if r.Verdict != check.Fails && !stoppedByLimit(r) {
				t.Fatalf("with %+v: %+v, %v", options, r, err)
			}
			for by, want := range states {
				space, err := check.Explore(t.Context(), late, by, options)
				if err == nil && space.System.States() != want {
					t.Fatalf("minimised by %q: %d states, want %d", by, space.System.States(), want)
				}
			}
		})
	}
}
