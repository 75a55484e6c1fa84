package check_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// line is two cells in a row, and Two is what they do together.
const line = `
	Cell = in.'out.Cell;
	Line = (Cell[m/out] | Cell[m/in]) \ {m};
	Two = in.One; One = 'out.Two + in.'out.One;`

func TestStatsSayWhatDecided(t *testing.T) {
	for _, c := range []struct {
		right   string
		options check.Options
		want    string
	}{
		{right: "Two", options: check.Options{}, want: "LocalK"},
		{right: "Two", options: check.Options{Algorithm: check.GlobalK}, want: "GlobalK"},
		{right: "Two", options: check.Options{Reduce: check.ReduceAlways}, want: "partition refinement"},

		// The quotient keeps these sides apart, but only the solver says that they are not related.
		{right: "Cell", options: check.Options{Reduce: check.ReduceAlways}, want: "LocalK"},
	} {
		r := naive.Must(compare(line, "Line", c.right, c.options))
		if r.Stats.DecidedBy != c.want {
			t.Errorf("against %s with %+v: %q, want %q", c.right, c.options, r.Stats.DecidedBy, c.want)
		}
	}
}

func TestTheSolverDecidesEveryFormulaAndEquation(t *testing.T) {
	for algorithm, want := range map[check.Algorithm]string{check.LocalK: "LocalK", check.GlobalK: "GlobalK"} {
		options := check.Options{Algorithm: algorithm, Reduce: check.ReduceAlways}
		for name, stats := range map[string]check.Stats{
			"HML":       naive.Must(verify(process(line, "Line"), "<<in>><<in>>tt", options)).Stats,
			"WCTL":      naive.Must(verifyWeighted(weighted("System := <a,1>.g:0;"), "EF g", options)).Stats,
			"equations": naive.Must(check.Solve(t.Context(), "s.eq", "x = x | tt;", "", options)).Stats,
		} {
			if stats.DecidedBy != want {
				t.Errorf("%s: %q, want %q", name, stats.DecidedBy, want)
			}
		}
	}
}

func TestThePathOfAFileHasItsOwnStates(t *testing.T) {
	// The numbers are not those that a search from state 0 would give.
	l := naive.LTS{{{Label: "a", To: 3}}, {{Label: "b", To: 2}}, {}, {{Label: naive.Tau, To: 1}}}
	want := [][]lts.State{{3}, {1}, {2}}
	for _, mode := range reductions {
		r := naive.Must(verify(explicit(l), "Live max= <->tt and [-]Live; Live", check.Options{Reduce: mode}))
		if !reflect.DeepEqual(r.Runs[0].Path, want) {
			t.Errorf("%s: the path is %v, want %v", mode, r.Runs[0].Path, want)
		}
	}
}

func TestThePathOfANetworkHasAStateForEachPartThatMoved(t *testing.T) {
	for _, mode := range reductions {
		r := naive.Must(verify(process(line, "Line"), "Out min= <'out>tt or <->Out; Out", check.Options{Reduce: mode}))
		var moved []int
		for _, states := range r.Runs[0].Path {
			moved = append(moved, len(states))
		}
		if inputThenHandshake := []int{1, 2}; !slices.Equal(moved, inputThenHandshake) {
			t.Errorf("%s: the run is %+v", mode, r.Runs[0])
		}
	}
}

func TestAWrappedProcessIsDecidedWithAWarning(t *testing.T) {
	impl, spec := processes(line, "Line", "Two")
	for _, c := range []struct {
		name     string
		system   lts.System
		reduce   check.Reduction
		warnings int
	}{
		{name: "a struct", system: wrapped{impl}, warnings: 1},
		{name: "a pointer", system: &wrapped{impl}, warnings: 1},
		{name: "no wrapper", system: impl},
		{name: "no parts to lose", system: wrapped{naive.Must(lts.Explore(t.Context(), impl))}},
		{name: "no reduction to lose", system: wrapped{impl}, reduce: check.ReduceNone},
	} {
		r := naive.Must(check.Compare(t.Context(), c.system, spec, check.Options{Reduce: c.reduce}))
		if r.Verdict != check.Holds || len(r.Warnings) != c.warnings {
			t.Errorf("%s: %v, with the warnings %v", c.name, r.Verdict, r.Warnings)
		}
		for _, w := range r.Warnings {
			if !strings.Contains(w.String(), "check_test.wrapped: warning: this type wraps a CCS process") {
				t.Errorf("%s: the warning reads %s", c.name, w.String())
			}
		}
	}
}
