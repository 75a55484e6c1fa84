package check_test

import (
	"strings"
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts/reduce"
)

// faultModel has each kind of part: products, copies, a renamed leaf, a τ-cycle and a network behind a prefix.
const faultModel = `
	Cell = in.'out.Cell; Spin = tau.Turn + a.0; Turn = tau.Spin + b.0;
	Line = (Cell[m/out] | Cell[m/in]) \ {m}; Pool = Cell | Cell;
	Late = go.Line; Later = go.tau.Pool; Moved = Spin[c/a]; Choice = c.0 + b.0;`

var faultPairs = [][2]string{{"Line", "Pool"}, {"Moved", "Choice"}, {"Late", "Later"}}

var faultStrategies = []check.Options{{}, {Reduce: check.ReduceNone}, {Reduce: check.ReduceAlways}}

// A fault may cost the row that it strikes, and never changes another.
func TestEveryRowSurvivesAnyFault(t *testing.T) {
	for i, names := range faultPairs {
		options := faultStrategies[i%len(faultStrategies)]
		left, right := processes(faultModel, names[0], names[1])
		want := naive.Must(check.CompareAll(t.Context(), left, right, options))
		naive.AtEveryFault(func(arm func()) {
			left, right := processes(faultModel, names[0], names[1])
			arm()
			undecided := 0
			for i, r := range naive.Must(check.CompareAll(t.Context(), left, right, options)) {
				if r.Limit != nil && r.Verdict == check.Undecided {
					undecided++
				} else if r.Verdict != want[i].Verdict {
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
	for _, names := range faultPairs {
		for _, options := range append(faultStrategies, check.Options{Paper: true, Oracle: "bool"}) {
			options.Witness = true
			want := naive.Must(compare(faultModel, names[0], names[1], options))
			naive.AtEveryFault(func(arm func()) {
				left, right := processes(faultModel, names[0], names[1])
				arm()
				r, err := check.Compare(t.Context(), left, right, options)
				if r.Limit != nil && r.Verdict == check.Undecided {
					r, err = check.Compare(t.Context(), left, right, options)
				}
				stopped := strings.Contains(strings.Join(r.Notes, ""), "was stopped")
				whole := (r.Formula == "") == (want.Formula == "") && (r.Witness == nil) == (want.Witness == nil)
				if err != nil || r.Verdict != want.Verdict || !whole && !stopped {
					t.Fatalf("%v with %+v: %+v, %v", names, options, r, err)
				}
			})
		}
	}
}

func TestFormulasAndStateSpacesSurviveAnyFault(t *testing.T) {
	f := naive.Must(logic.ParseHML(t.Context(), "f", "Safe max= [[in]][[in]]ff and [-]Safe; Safe"))
	for _, options := range faultStrategies {
		naive.AtEveryFault(func(arm func()) {
			late, _ := processes(faultModel, "Late", "Late")
			arm()
			if r, _ := check.Verify(t.Context(), late, f, options); r.Verdict != check.Fails && r.Limit == nil {
				t.Fatalf("with %+v: %+v", options, r)
			}
			for by, states := range map[reduce.Equivalence]int{"": 5, reduce.Weak: 4} {
				if space, err := check.Explore(t.Context(), late, by, options); err == nil && space.System.States() != states {
					t.Fatalf("minimised by %q: %d states", by, space.System.States())
				}
			}
		})
	}
}
