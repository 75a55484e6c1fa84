package check_test

import (
	"fmt"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestReductionNeverChangesAVerdict(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source := naive.RandomModel(t, naive.Shape{}).Text()
		around := oneOf(t, "context",
			`(%s | N | N) \ {a, b}`, `(%s | N) \ {a, b, c} + c.0`, `(%s | A[tau/b]) \ {a}`, "%s")
		left := fmt.Sprintf(around, "P")
		right := fmt.Sprintf(around, oneOf(t, "right", "Q", "tau.P", "(P + tau.P)", "P[tau/c]"))
		name := oneOf(t, "relation", encode.Relations()...)

		plain := check.Options{Relation: name, Reduce: check.ReduceNone, MaxStates: 400}
		want, err := compare(source, left, right, plain)
		if err != nil {
			t.Skip(err)
		}
		reducing := check.Options{Relation: name, Reduce: check.ReduceAlways, MaxStates: 20_000}
		got, err := compare(source, left, right, reducing)
		if got.Limit != nil {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		alikeEvidence := len(got.Trace) == len(want.Trace) && (got.Formula == "") == (want.Formula == "")
		if got.Verdict != want.Verdict || !alikeEvidence {
			t.Fatalf("%s\n%s against %s: %+v, want %+v", source, left, right, got, want)
		}
	})
}

// A run found after reduction has to be a real one, silent steps and all. The test
// replays it on a row of cells, where the channel ci passes a message into cell i.
func TestRunsSurviveReduction(t *testing.T) {
	const size = 24
	r := naive.Must(compare(model("buffer", size, true), "Impl", "Spec", check.Options{Reduce: check.ReduceAlways}))
	full := make([]bool, size-1) // the fault is a missing cell
	for _, step := range r.Runs[0].Steps {
		cell := 0
		if step.Action != "in" {
			_, err := fmt.Sscanf(step.Via, "c%d", &cell)
			if err != nil || !full[cell-1] {
				t.Fatalf("%+v has no message to pass in %v", step, full)
			}
			full[cell-1] = false
		}
		if full[cell] {
			t.Fatalf("%+v has no room in %v", step, full)
		}
		full[cell] = true
	}
	want := check.Difference{Able: check.Right, Action: "in"}
	if slices.Contains(full, false) || *r.Difference != want {
		t.Errorf("the run ends in %v and %v", full, r.Difference)
	}
}

func TestNetworkBehindAPrefixIsReduced(t *testing.T) {
	source := model("philosophers", 30, false) + `
		P = sit.down.Impl + leave.0;
		Same = sit.tau.down.Spec + leave.0;
		Other = sit.down.eat.0 + leave.0;`
	options := check.Options{MaxStates: 20_000}
	r, err := compare(source, "P", "Same", options)
	if r.Verdict != check.Holds {
		t.Errorf("against Same: %+v, %v", r, err)
	}
	r, err = compare(source, "P", "Other", options)
	if r.Verdict != check.Fails || len(r.Runs) != 2 {
		t.Errorf("against Other: %+v, %v", r, err)
	}
}

func TestResultIsTheSameOnAnyNumberOfCores(t *testing.T) {
	onCores := func(cores int, source string) check.Result {
		before := runtime.GOMAXPROCS(cores)
		defer runtime.GOMAXPROCS(before)
		r := naive.Must(compare(source, "Impl", "Spec", check.Options{Reduce: check.ReduceAlways}))
		r.Stats.Time = 0
		return r
	}
	for _, source := range []string{model("fifo", 12, true), model("abp", 13, true)} {
		one := onCores(1, source)
		four := onCores(4, source)
		if !reflect.DeepEqual(one, four) {
			t.Errorf("on one core: %+v\non four: %+v", one, four)
		}
	}
}
