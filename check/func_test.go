package check_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/lts/reduce"
)

// These tests are of systems from lts.FromFunc, whose labels are not known until
// they are explored, and whose states have a text of their own.

// A node is a state of a naive system, as a Go value that prints itself.
type node int

func (n node) String() string { return fmt.Sprintf("node %d", int(n)) }

func fromFunc(l naive.LTS) *lts.Func[node] {
	return lts.FromFunc(node(0), func(n node, move func(string, node)) {
		for _, e := range l[n] {
			move(e.Label, node(e.To))
		}
	})
}

// The systems are made once, so all checks but the first find them partly explored.
func TestFuncsAgreeWithTheDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		left := fromFunc(p.left)
		right := fromFunc(p.right)
		for _, name := range rapid.Permutation(encode.Relations()).Draw(t, "relations") {
			options := oneOf(t, "options", strategies...)
			options.Relation = name
			r := naive.Must(check.Compare(t.Context(), left, right, options))
			if r.Verdict != verdictOf(p.related(name)) || len(r.Warnings) > 0 {
				t.Fatalf("%+v: %v, with the warnings %v", options, r.Verdict, r.Warnings)
			}
			if r.Formula == "" {
				continue
			}
			p.checkFormula(t, relation.Named(string(name)), r.Formula)
			checkRunOfFunc(t, p.left, left, r.Runs[0])
			checkRunOfFunc(t, p.right, right, r.Runs[1])
		}
	})
}

// checkRunOfFunc checks that a run is a path of l, in its text and in its Path alike.
func checkRunOfFunc(t *rapid.T, l naive.LTS, system *lts.Func[node], run check.Run) {
	at := node(0)
	if run.Start != at.String() || len(run.Path) != len(run.Steps) {
		t.Fatalf("the run is %+v", run)
	}
	for i, step := range run.Steps {
		next := system.Value(run.Path[i][0])
		if step.State != next.String() || !slices.Contains(l.Strong(step.Action, int(at)), int(next)) {
			t.Fatalf("step %d of %+v does not lead from %v to %v", i, run, at, next)
		}
		at = next
	}
}

func TestAFuncIsRelatedToItselfAndToItsCCS(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 8)
		options := check.Options{Relation: check.StrongBisim, Reduce: oneOf(t, "reduce", reductions...), Witness: true}
		system := fromFunc(l)
		other := oneOf[lts.System](t, "other", system, process(l.CCS("P"), "P0"))
		r := naive.Must(check.Compare(t.Context(), system, other, options))
		if r.Verdict != check.Holds {
			t.Fatalf("%v: %+v", l, r)
		}
		checkWitness(t, r)
	})
}

func TestFormulasOnAFuncAgreeWithNaiveEvaluation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 6)
		system := fromFunc(l)
		for range 3 {
			text := naive.RandomHML(t)
			r := naive.Must(verify(system, text, oneOf(t, "options", strategies...)))
			if r.Verdict != verdictOf(l.Satisfying(parseHML(text))[0]) || len(r.Warnings) > 0 {
				t.Fatalf("%s on %v: %v, with the warnings %v", text, l, r.Verdict, r.Warnings)
			}
			for _, run := range r.Runs {
				checkRunOfFunc(t, l, system, run)
			}
		}
	})
}

// relay takes a message in, passes it on by a step named hop, and gives it out.
var relay = naive.LTS{{{Label: "in", To: 1}}, {{Label: "hop", To: 2}}, {{Label: "'out", To: 0}}}

func TestLabelsOfAFuncCanBeMadeSilent(t *testing.T) {
	for _, mode := range reductions {
		system := fromFunc(relay)
		cell := process("Cell = in.'out.Cell;", "Cell")
		hiding := check.Options{Reduce: mode, Silent: []string{"hop"}}

		r := naive.Must(check.Compare(t.Context(), system, cell, hiding))
		if r.Verdict != check.Holds || len(r.Warnings) > 0 {
			t.Errorf("%s, with hop hidden: %+v", mode, r)
		}
		r = naive.Must(check.Compare(t.Context(), system, cell, check.Options{Reduce: mode}))
		if r.Verdict != check.Fails {
			t.Errorf("%s: hop stayed hidden for the next check", mode)
		}

		r = naive.Must(verify(fromFunc(relay), "Out min= <'out>tt or <->Out; Out", hiding))
		want := []check.Step{{Action: "in", State: "node 1"}, {Action: "tau", Via: "hop", State: "node 2"}}
		if r.Verdict != check.Holds || !slices.Equal(r.Runs[0].Steps, want) || len(r.Warnings) > 0 {
			t.Errorf("%s, a formula with hop hidden: %+v", mode, r)
		}
	}
}

// A first check that ends early leaves some labels in the alphabet, and not all.
func TestNoLabelOfAPartlyExploredFuncIsCalledUnknown(t *testing.T) {
	system := fromFunc(relay)
	for _, text := range []string{"<in>tt", "<in><hop><'out>tt"} {
		r := naive.Must(verify(system, text, check.Options{}))
		if r.Verdict != check.Holds || len(r.Warnings) > 0 {
			t.Errorf("%s: %v, with the warnings %v", text, r.Verdict, r.Warnings)
		}
	}
}

func TestMultiActionsOfAFuncHaveNoOrder(t *testing.T) {
	oneStep := func(label string) lts.System { return fromFunc(naive.LTS{{{Label: label, To: 1}}, {}}) }
	for _, mode := range reductions {
		options := check.Options{Reduce: mode}
		for _, text := range []string{`<"a|b">tt`, `<"b|a">tt`} {
			if r := naive.Must(verify(oneStep("b|a"), text, options)); r.Verdict != check.Holds {
				t.Errorf("%s: %s %v", mode, text, r.Verdict)
			}
		}
		r := naive.Must(check.Compare(t.Context(), oneStep("b|a"), oneStep("a|b"), options))
		if r.Verdict != check.Holds {
			t.Errorf("%s: the two orders differ by %s", mode, r.Formula)
		}
	}
}

func TestAFuncCanBeExploredAndMinimised(t *testing.T) {
	stuck := naive.LTS{{{Label: "a", To: 1}}, {{Label: "hop", To: 2}}, {}}
	space := naive.Must(check.Explore(t.Context(), fromFunc(stuck), "", check.Options{}))
	want := []check.Step{{Action: "a", State: "node 1"}, {Action: "hop", State: "node 2"}}
	if space.System.States() != 3 || !slices.Equal(space.Deadlock.Steps, want) {
		t.Errorf("%d states, and the run %+v", space.System.States(), space.Deadlock)
	}
	space = naive.Must(check.Explore(t.Context(), fromFunc(stuck), reduce.Weak, check.Options{Silent: []string{"hop"}}))
	if space.System.States() != 2 || len(space.Warnings) > 0 {
		t.Errorf("%d classes, with the warnings %v", space.System.States(), space.Warnings)
	}
}

func TestAnInfiniteFuncMeetsTheLimitOnStates(t *testing.T) {
	counter := lts.FromFunc(0, func(n int, move func(string, int)) { move("up", n+1) })
	for _, mode := range reductions {
		options := check.Options{Reduce: mode, MaxStates: 500}
		r, _ := check.Compare(t.Context(), counter, process("Up = up.Up;", "Up"), options)
		if !stoppedByLimit(r) || r.Limit.Limit != check.LimitStates {
			t.Errorf("%s: %+v", mode, r)
		}
	}
}

// Both engines then explore the same Func in turns, and each meets labels new to the other.
func TestALargeFuncIsDecidedByReduction(t *testing.T) {
	const n = 3000
	ring := func(last string) lts.System {
		return lts.FromFunc(0, func(i int, move func(string, int)) {
			if i == n {
				move(last, 0)
				return
			}
			move("hop", i+1)
			move(fmt.Sprint("a", i/100), i+1)
		})
	}
	options := check.Options{Silent: []string{"hop"}}
	for last, want := range map[string]check.Verdict{"b": check.Holds, "c": check.Fails} {
		r := naive.Must(check.Compare(t.Context(), ring("b"), ring(last), options))
		if r.Verdict != want || want == check.Holds && r.Stats.Strategy != "minimisation" {
			t.Errorf("ending in %s: %v, with %+v", last, r.Verdict, r.Stats)
		}
	}
}
