package check_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/symbolic/sets"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

var symbolic = check.Options{Reduce: check.ReduceSymbolic}

const noDeadlock = "Live max= <->tt and [-]Live; Live"

func symbolicRelations() (played []check.Relation) {
	for _, r := range relation.All() {
		if sets.Plays(r) {
			played = append(played, check.Relation(r.Name))
		}
	}
	return played
}

func TestDiagramsAgreeWithTheSearchOnNetworks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source := naive.RandomModel(t, naive.Shape{}).Text()
		context := oneOf(t, "context", `(%s | N | N) \ {a, b}`, `(%s | N) \ {a, b, c} + c.0`, `(%s | A[tau/b]) \ {a}`)
		left := fmt.Sprintf(context, "P")
		right := fmt.Sprintf(context, oneOf(t, "right", "Q", "tau.P", "(P + tau.P)", "P[tau/c]"))
		options := check.Options{Relation: oneOf(t, "relation", symbolicRelations()...), Reduce: check.ReduceNone}
		options.MaxStates = 200
		want, err := compare(source, left, right, options)
		counted, countErr := check.Count(t.Context(), process(source, left), options)
		_, otherErr := check.Count(t.Context(), process(source, right), options)
		if cmp.Or(err, countErr, otherErr) != nil {
			t.Skip("too large to be quick")
		}
		options = check.Options{Relation: options.Relation, Reduce: check.ReduceSymbolic}
		got := naive.Must(compare(source, left, right, options))
		if got.Verdict != want.Verdict || (got.Runs == nil) != (want.Runs == nil) {
			t.Fatalf("%s\n%s against %s: %+v, want %+v", source, left, right, got, want)
		}
		if got.Formula != "" {
			mustTellApart(t, got.Formula, process(source, left), process(source, right))
		}
		counts := naive.Must(check.Count(t.Context(), process(source, left), options))
		if sizes(counts) != sizes(counted) || (counts.Deadlock == nil) != (counted.Deadlock == nil) {
			t.Fatalf("%s\n%s has %s, want %s", source, left, sizes(counts), sizes(counted))
		}
	})
}

func sizes(c check.Counts) string { return fmt.Sprint(c.States, c.Transitions, c.Deadlocks) }

func mustTellApart(t interface{ Fatalf(string, ...any) }, hml string, left, right lts.System) {
	holds := func(system lts.System) bool {
		return naive.Must(verify(system, hml, check.Options{})).Verdict == check.Holds
	}
	if !holds(left) || holds(right) {
		t.Fatalf("%s does not tell the sides apart", hml)
	}
}

func TestDiagramsAgreeWithTheDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		options := symbolic
		for _, options.Relation = range symbolicRelations() {
			r := p.compare(options)
			if r.Verdict != verdictOf(p.related(options.Relation)) {
				t.Fatalf("%s: %v", options.Relation, r.Verdict)
			}
			weak := options.Relation.Weak()
			isMissing := r.Trace != nil && r.Difference.Kind == ""
			if isMissing && p.left.HasTrace(weak, r.Trace) == p.right.HasTrace(weak, r.Trace) {
				t.Fatalf("%s: both sides agree on the trace %v", options.Relation, r.Trace)
			}
		}
		text := naive.RandomHML(t)
		r := naive.Must(verify(explicit(p.left), text, symbolic))
		if r.Verdict != verdictOf(p.left.Satisfying(parseHML(text))[0]) {
			t.Fatalf("%s: %v", text, r.Verdict)
		}
	})
}

func TestProtocolsBeyondCompositionAreDecidedAndExplained(t *testing.T) {
	for name, size := range map[string]int{"raymond": 20, "german": 7, "gobackn": 4} {
		options := check.Options{Reduce: check.ReduceAuto}
		if name != "raymond" {
			options = symbolic // at a size that is quick, composition may win
		}
		r := naive.Must(compare(model(name, size, false), "Impl", "Spec", options))
		if r.Verdict != check.Holds || r.Stats.Reachable == nil {
			t.Errorf("%s: %+v", name, r)
		}
		faulty := model(name, size, true)
		r = naive.Must(compare(faulty, "Impl", "Spec", symbolic))
		if r.Verdict != check.Fails || len(r.Runs) != 2 {
			t.Fatalf("faulty %s: %+v", name, r)
		}
		mustTellApart(t, r.Formula, process(faulty, "Impl"), process(faulty, "Spec"))
	}
}

func TestAVerdictFromDiagramsGetsAWitnessFromComposition(t *testing.T) {
	options := check.Options{Witness: true, MaxStates: 1_000_000} // far fewer than the model has
	r := naive.Must(compare(model("abp", 16, false), "Impl", "Spec", options))
	if r.Stats.Reachable == nil || r.Witness == nil || !hasNote(r, "relates the reduced systems") {
		t.Errorf("%+v", r)
	}
}

func TestATraceTooManyIsFoundOnEitherSide(t *testing.T) {
	source := model("raymond", 20, true)
	options := check.Options{Relation: check.WeakTraceEq, MaxStates: 1_000_000}
	for _, names := range [][2]string{{"Impl", "Spec"}, {"Spec", "Impl"}} {
		r, err := compare(source, names[0], names[1], options)
		if err != nil || fmt.Sprint(r.Trace) != "[enter enter]" {
			t.Fatalf("%v: the trace is %v, and the error %v", names, r.Trace, err)
		}
		mustTellApart(t, r.Formula, process(source, names[0]), process(source, names[1]))
	}
}

func TestHugeStateSpacesAreCounted(t *testing.T) {
	const cells = 200
	counts := naive.Must(check.Count(t.Context(), process(model("buffer", cells, false), "Impl"), check.Options{}))
	// A quarter of the states can pass a message between two given cells, and a half use each end.
	states := new(big.Int).Lsh(big.NewInt(1), cells)
	transitions := new(big.Int).Lsh(big.NewInt(cells-1+4), cells-2)
	if want := fmt.Sprint(states, transitions, 0); sizes(counts) != want {
		t.Errorf("got %s, want %s", sizes(counts), want)
	}
}

func TestADeadlockOfManyPhilosophersIsShown(t *testing.T) {
	const philosophers = 40
	table := process(model("philosophers", philosophers, true), "Impl")
	counts := naive.Must(check.Count(t.Context(), table, check.Options{}))
	r := naive.Must(verify(table, noDeadlock, check.Options{}))
	if counts.Deadlocks.Int64() != 1 || r.Verdict != check.Fails {
		t.Fatalf("%v deadlocks, and the invariant %v", counts.Deadlocks, r.Verdict)
	}
	for _, run := range []check.Run{*counts.Deadlock, r.Runs[0]} {
		forks := map[string]bool{}
		for _, step := range run.Steps {
			forks[step.Via] = true
		}
		if len(run.Steps) != philosophers || len(forks) != philosophers {
			t.Errorf("each should pick up one fork: %+v", run.Steps)
		}
	}
}

func TestAPartOfADiagramMayBeInfiniteAlone(t *testing.T) {
	const source = `C = inc.(C | dec.0); U = 'inc.up.'dec.U; Impl = (C | U) \ {inc, dec}; Spec = up.Spec;`
	counts := naive.Must(check.Count(t.Context(), process(source, "Impl"), symbolic))
	r := naive.Must(compare(source, "Impl", "Spec", symbolic))
	if sizes(counts) != "3 3 0" || r.Verdict != check.Holds {
		t.Errorf("the counts are %s, and it %v", sizes(counts), r.Verdict)
	}
}

func TestDiagramsEndAtALimitThatSaysHowFarTheyGot(t *testing.T) {
	options := check.Options{Reduce: check.ReduceSymbolic, MaxStates: 5000}
	_, err := check.Count(t.Context(), process(model("german", 12, false), "Impl"), options)
	var reached *check.LimitError
	if !errors.As(err, &reached) || reached.Found == nil || !strings.Contains(err.Error(), "had found at least 10^") {
		t.Errorf("a diagram that is too large: %v", err)
	}
	infinite := process("C = up.(C | down.0); Impl = C | a.0;", "Impl")
	if r, err := verify(infinite, noDeadlock, options); r.Verdict != check.Undecided || r.Limit == nil {
		t.Errorf("an infinite model: %v, %v", r.Verdict, err)
	}
}

func TestDiagramsGiveTheSameResultOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var results []check.Result
	for _, cores := range []int{1, 4} {
		runtime.GOMAXPROCS(cores)
		r := naive.Must(compare(model("raymond", 24, true), "Impl", "Spec", check.Options{Relation: check.WeakBisim}))
		r.Stats.Time = 0
		results = append(results, r)
	}
	if !reflect.DeepEqual(results[0], results[1]) {
		t.Errorf("%+v\n%+v", results[0], results[1])
	}
}

func TestCountsSurviveAnyFault(t *testing.T) {
	const source = `A = a.'b.A + c.0; B = b.tau.B; Impl = (A | B | B) \ {b};`
	want := sizes(naive.Must(check.Count(t.Context(), process(source, "Impl"), check.Options{})))
	naive.AtEveryFault(func(arm func()) {
		system := process(source, "Impl")
		arm()
		counts, err := check.Count(t.Context(), system, symbolic)
		if err != nil {
			counts, err = check.Count(t.Context(), system, symbolic)
		}
		if err != nil || sizes(counts) != want {
			t.Fatalf("got %s, %v; want %s", sizes(counts), err, want)
		}
	})
}

func ExampleCount() {
	ctx := context.Background()
	lamps, _ := ccs.Parse(ctx, "lamps.ccs", "Lamp = on.off.Lamp; Two = Lamp[a/on] | Lamp[b/on];")
	two, _ := lamps.Process("Two")
	counts, err := check.Count(ctx, two, check.Options{})
	fmt.Println(counts.States, counts.Transitions, counts.Deadlocks, err)
	// Output: 4 8 0 <nil>
}

func TestAnOracleThatIsNotForSetsRulesDiagramsOut(t *testing.T) {
	source := model("raymond", 3, false)
	custom := check.Oracles{Local: oracle.LocSmax[bool]}
	for _, options := range []check.Options{{Oracle: "bool"}, {Custom: custom}} {
		if r, err := compare(source, "Impl", "Spec", options); r.Verdict != check.Holds {
			t.Errorf("beside the other engines: %v, %v", r.Verdict, err)
		}
		options.Reduce = check.ReduceSymbolic
		if r, err := compare(source, "Impl", "Spec", options); err == nil || r.Limit != nil {
			t.Errorf("alone: %v, %v", r.Verdict, err)
		}
	}
}
