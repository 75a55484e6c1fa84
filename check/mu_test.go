package check_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

func TestFormulasAgreeWithTheirDefinitions(t *testing.T) {
	solvers := append(slices.Clone(strategies), check.Options{Reduce: check.ReduceSymbolic})
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 6)
		for range 4 {
			f := naive.RandomMu(t)
			want := verdictOf(f.Meaning(l)[0])
			for _, options := range solvers {
				r := naive.Must(verify(explicit(l), f.String(), options))
				if r.Verdict != want {
					t.Fatalf("%s on %v with %+v: %v", f, l, options, r.Verdict)
				}
				replay(t, explicit(l), r)
			}
		}
	})
}

// randomNetwork returns a model, and the state space of its process P.
func randomNetwork(t *rapid.T) (source string, l naive.LTS) {
	m := naive.RandomModel(t, naive.Shape{})
	l, _, ok := m.Explore("P", 60)
	if !ok {
		t.Skip("the model is too large for the twin")
	}
	return m.Text(), l
}

func TestFormulasOnNetworksAgreeWithTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source, l := randomNetwork(t)
		for range 4 {
			f := naive.RandomMu(t)
			want := verdictOf(f.Meaning(l)[0])
			for _, engine := range everyEngine {
				r := naive.Must(verify(process(source, "P"), f.String(), check.Options{Reduce: engine}))
				if r.Verdict != want {
					t.Fatalf("%s on\n%s\nwith %s: %v", f, source, engine, r.Verdict)
				}
				replay(t, explicit(l), r)
			}
		}
	})
}

// replay checks that a system has the run of a result, if there is one, and can repeat its loop for ever.
func replay(t *rapid.T, system lts.System, r check.Result) {
	if hasNote(r, "No run") {
		t.Fatalf("a small system has no run: %+v", r)
	}
	for _, run := range r.Runs {
		modalities := func(steps []check.Step) (text string) {
			for _, step := range steps {
				text += "<" + step.Action + ">"
			}
			return text
		}
		possible := modalities(run.Steps) + "(max X. " + modalities(run.Loop) + "X)"
		if !naive.Of(system).Satisfying(parseHML(possible))[0] {
			t.Fatalf("the system has no run %+v", run)
		}
		if run.Loop != nil && !closes(run) {
			t.Fatalf("the loop of %+v does not end where it starts", run)
		}
	}
}

// closes reports whether every part is in the same state before and after the loop.
func closes(run check.Run) bool {
	parts := slices.Clone(run.Data.Start)
	var before []lts.State
	states := func() (all []lts.State) {
		for _, part := range parts {
			all = append(all, part.State)
		}
		return all
	}
	for i, step := range slices.Concat(run.Data.Steps, run.Data.Loop) {
		if i == len(run.Steps) {
			before = states()
		}
		if step.Parts != nil {
			parts = slices.Clone(step.Parts)
		}
		for _, moved := range step.Moved {
			parts[moved.Part].State = moved.State
		}
	}
	return slices.Equal(before, states())
}

// linear lists formulas that say that there is a run of some kind. That run alone satisfies them.
var linear = []string{
	"EF livelock",
	"EF <a> max X. <-'b>X",
	"max X. min Y. <a>X or <-a>Y",
	"min X. max Y. <a>X or <-a>Y",
	"max X. min Y. max Z. <a>X or <'b>Y or <-a,'b>Z",
	"max X. <<a>><<-a,tau>>X",
	"not min X. [-a]X",
}

func TestALassoAloneSatisfiesItsFormula(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source, _ := randomNetwork(t)
		text := oneOf(t, "formula", linear...)
		want := check.Holds
		if rapid.Bool().Draw(t, "negated") {
			want = check.Fails
		}
		asked := map[check.Verdict]string{check.Holds: text, check.Fails: "not (" + text + ")"}[want]
		for _, engine := range everyEngine {
			r := naive.Must(verify(process(source, "P"), asked, check.Options{Reduce: engine}))
			if r.Verdict != want {
				continue
			}
			if len(r.Runs) != 1 || r.Runs[0].Loop == nil || !lassoOf(r.Runs[0]).Satisfying(parseHML(text))[0] {
				t.Fatalf("%s on\n%s\nwith %s: %+v", asked, source, engine, r.Runs)
			}
		}
	})
}

// lassoOf returns the system that has only one run.
func lassoOf(run check.Run) (l naive.LTS) {
	for i, step := range slices.Concat(run.Steps, run.Loop) {
		l = append(l, []naive.Edge{{Label: step.Action, To: i + 1}})
	}
	l[len(l)-1][0].To = len(run.Steps)
	return l
}

// manySilentStates has so many that only its quotient can be searched. Last is left to define.
const manySilentStates = `
	Step(k) = if k == 0 then tau.tau.'ready.0 else tau.'ready.0;
	Rest(k) = if k > 0 then tau.Rest(k - 1) else Last;
	Many = par i: 1..30 . Step(i % 2)[ready[i]/ready];
	Each(i) = if i <= 30 then ready[i].Each(i + 1) else done.Rest(3);
	P = (Many | Each(1)) \ {ready};`

func TestARunThroughAQuotientEndsInTheStateThatShowsIt(t *testing.T) {
	for _, c := range []struct{ last, formula string }{
		{last: "0", formula: "AG not deadlock"},
		{last: "oops.0", formula: "AG [oops]ff"},
		{last: "tau.tau.Last", formula: "AG not livelock"},
	} {
		for _, engine := range []check.Reduction{check.ReduceAlways, check.ReduceSymbolic} {
			p := process(manySilentStates+"Last = "+c.last, "P")
			r := naive.Must(verify(p, c.formula, check.Options{Reduce: engine}))
			if r.Verdict != check.Fails || len(r.Runs) != 1 {
				t.Fatalf("%s with %s: %+v", c.formula, engine, r)
			}
			steps := r.Runs[0].Steps
			done := slices.IndexFunc(steps, func(step check.Step) bool { return step.Action == "done" })
			if len(steps)-done-1 != 3 || len(r.Runs[0].Loop) != strings.Count(c.last, "tau") {
				t.Errorf("%s with %s: after done come %+v and %+v", c.formula, engine, steps[done+1:], r.Runs[0].Loop)
			}
		}
	}
}

func TestAlternationIsDecidedOnAnInfiniteModelIfALoopIsNear(t *testing.T) {
	p := process("Count(n) = up.Count(n + 1) + ask.answer.Count(n);", "Count(0)")
	r := naive.Must(verify(p, "max X. min Y. <answer>X or <->Y", check.Options{}))
	if r.Verdict != check.Holds || fmt.Sprint(r.Runs[0].Steps, len(r.Runs[0].Loop)) != "[] 2" {
		t.Errorf("%+v", r)
	}
}

func TestALongChainTakesAlternationFewRounds(t *testing.T) {
	const length = 20_000
	r := naive.Must(verify(chain(length, "a"), "max X. min Y. <a>X or <b>Y", check.Options{Reduce: check.ReduceNone}))
	if r.Verdict != check.Fails || r.Stats.Iterations > 100*length {
		t.Errorf("%v after %d iterations", r.Verdict, r.Stats.Iterations)
	}
}

func TestAlternationAndItsLassoSurviveAnyFault(t *testing.T) {
	const source = "P = (A | B) \\ {c}; A = a.'c.A + tau.A; B = c.b.B;"
	for _, engine := range everyEngine[:3] {
		naive.AtEveryFault(func(arm func()) {
			p := process(source, "P")
			f := naive.Must(logic.ParseHML(t.Context(), "f", "max X. min Y. [b]X and [-b]Y"))
			arm()
			r, err := check.Verify(t.Context(), p, f, check.Options{Reduce: engine})
			if r.Verdict == check.Holds || r.Verdict == check.Undecided && !stoppedByLimit(r) {
				t.Fatalf("with %s: %+v, %v", engine, r, err)
			}
		})
	}
}
