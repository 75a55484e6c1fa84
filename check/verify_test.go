package check_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/kripke"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

func TestHMLAgreesWithNaiveEvaluation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l, text := naive.RandomLTS(t, 6), naive.RandomHML(t)
		want, f := l.Satisfying(parseHML(text))[0], naive.Must(logic.ParseHML(t.Context(), "f", text))
		for _, options := range strategies {
			if r := naive.Must(check.Verify(t.Context(), l.Explicit(new(lts.Alphabet)), f, options)); (r.Verdict == check.Holds) != want {
				t.Fatalf("%s on %v with %+v: %v", text, l, options, r.Verdict)
			}
		}
	})
}

func TestFailedInvariantHasAShortestRun(t *testing.T) {
	f := naive.Must(logic.ParseHML(t.Context(), "f", "Safe max= [['b]][[a]]ff and [-]Safe; Safe"))
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 10)
		good, want := l.Satisfying(parseHML("[['b]][[a]]ff")), 0
		for layer := []int{0}; want <= len(l) && !slices.ContainsFunc(layer, func(s int) bool { return !good[s] }); want++ {
			layer = slices.Concat(l.Strong("a", layer...), l.Strong("'b", layer...), l.Strong(naive.Tau, layer...))
		}
		for _, options := range strategies {
			r := naive.Must(check.Verify(t.Context(), l.Explicit(new(lts.Alphabet)), f, options))
			if (r.Verdict == check.Fails) != (want <= len(l)) || r.Verdict == check.Fails && len(r.Runs[0].Steps) != want {
				t.Fatalf("%v with %+v: %+v, want %d steps", l, options, r, want)
			}
		}
	})
}

func verifyWeighted(system lts.System, text string, options check.Options) (check.Result, error) {
	return check.VerifyWeighted(context.Background(), system, naive.Must(logic.ParseWCTL(context.Background(), "f", text)), options)
}

func weighted(source string) lts.System {
	return naive.Must(naive.Must(ccs.ParseWeighted(context.Background(), "m.wccs", source)).Process("System"))
}

var weightedStrategies = []check.Options{{}, {Paper: true}, {Algorithm: check.GlobalK}, {Oracle: "triv"}, {Oracle: "locmax & locdfl"},
	{Oracle: "maxext"}, {Oracle: "loctrg . vars", Paper: true}, {Oracle: "dep & vars"}, {Oracle: "max & ns", Algorithm: check.GlobalK}}

// drawStructure draws a Kripke structure with cycles of weight zero and deadlocks.
func drawStructure(t *rapid.T) (l naive.LTS, propositions [][]string, system lts.System) {
	l = naive.RandomLTS(t, 7)
	source := "digraph {\n"
	for s := range l {
		propositions = append(propositions, rapid.SliceOfN(rapid.SampledFrom([]string{"p", "q"}), 0, 2).Draw(t, "propositions"))
		source += fmt.Sprintf("n%d [label = \"s%[1]d {%s}\"];\n", s, strings.Join(propositions[s], ", "))
		for i := range l[s] {
			l[s][i].Weight = rapid.Int64Range(0, 4).Draw(t, "weight")
			source += fmt.Sprintf("n%d -> n%d [label = \"%d\"];\n", s, l[s][i].To, l[s][i].Weight)
		}
	}
	t.Log(source)
	return l, propositions, naive.Must(naive.Must(kripke.Parse(limit.Watch(t.Context()), "m.wks", source+"}")).Process("s0"))
}

// replay checks that a run is a path of the structure that shows the verdict on an until.
func replay(t *rapid.T, l naive.LTS, propositions [][]string, f *naive.WCTL, r check.Result) {
	wanted := map[string]check.Verdict{"EU": check.Holds, "EF": check.Holds, "AG": check.Fails, "AU": check.Fails, "AF": check.Fails, "EG": check.Holds}[f.Op]
	if r.Verdict != wanted {
		return
	}
	goal, guard := f.Operands[len(f.Operands)-1].Satisfying(l, propositions), slices.Repeat([]bool{true}, len(l))
	if len(f.Operands) == 2 {
		guard = f.Operands[0].Satisfying(l, propositions)
	}
	isGoal := func(s int) bool { return goal[s] != (f.Op[1] == 'G') }
	at, total, seen := 0, int64(0), map[int]bool{}
	for _, step := range r.Runs[0].Steps {
		i := slices.IndexFunc(l[at], func(e naive.Edge) bool { return fmt.Sprint("s", e.To) == step.State && e.Weight == step.Weight })
		if i < 0 || !guard[at] || isGoal(at) {
			t.Fatalf("%v: %+v cannot follow state %d", f, step, at)
		}
		seen[at], at, total = true, l[at][i].To, total+step.Weight
	}
	within := f.Bound < 0 || total <= f.Bound
	shown := isGoal(at) && within
	if strings.Contains("AU AF EG", f.Op) {
		shown = !within || !isGoal(at) && (!guard[at] || seen[at] || len(l[at]) == 0)
	}
	if !shown || *r.Cost != total {
		t.Fatalf("%v: the run %+v shows nothing", f, r.Runs)
	}
}

func TestWCTLAgreesWithNaiveEvaluation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l, propositions, system := drawStructure(t)
		f := naive.RandomWCTL(t, 3)
		want := f.Satisfying(l, propositions)[0]
		for _, options := range weightedStrategies {
			r := naive.Must(verifyWeighted(system, f.String(), options))
			if (r.Verdict == check.Holds) != want {
				t.Fatalf("%v with %+v: %v", f, options, r.Verdict)
			}
			replay(t, l, propositions, f, r)
		}
	})
}

func TestWCTLOnNetworks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, f := naive.RandomModel(t, naive.Shape{Weighted: true}), naive.RandomWCTL(t, 2)
		l, propositions, small := m.Explore("P", 80)
		if !small {
			t.Skip("too large for the naive twin")
		}
		if r := naive.Must(verifyWeighted(weighted(m.Text()+"System := P;"), f.String(), check.Options{})); (r.Verdict == check.Holds) != f.Satisfying(l, propositions)[0] {
			t.Fatalf("%v on\n%s: %v", f, m.Text(), r.Verdict)
		}
	})
}

func TestLeastBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l, propositions, system := drawStructure(t)
		sought := &naive.WCTL{Op: rapid.SampledFrom([]string{"EF", "AF", "EX"}).Draw(t, "operator"), Bound: 777, Operands: []*naive.WCTL{naive.RandomWCTL(t, 1)}}
		f := rapid.SampledFrom([]*naive.WCTL{sought, {Op: "AG", Bound: 3, Operands: []*naive.WCTL{sought}}}).Draw(t, "formula")
		text := strings.Replace(f.String(), "777", "?", 1)
		most := int64(4 * len(l))
		for sought.Bound = 0; sought.Bound <= most && !f.Satisfying(l, propositions)[0]; sought.Bound++ {
		}
		r := naive.Must(verifyWeighted(system, text, rapid.SampledFrom(weightedStrategies).Draw(t, "options")))
		if (r.Verdict == check.Holds) != (sought.Bound <= most) || r.Verdict == check.Holds && *r.Bound != sought.Bound {
			t.Fatalf("%s: %+v, want %d", text, r, sought.Bound)
		}
		replay(t, l, propositions, f, r)
	})
}

func TestWorkDoesNotGrowWithTheNumbers(t *testing.T) {
	source := naive.Must(family.Text("weighted_abp", family.Parameters{Size: 3, Messages: 3}))
	for bound, want := range map[int]check.Verdict{9: check.Holds, 8: check.Fails} {
		small := naive.Must(verifyWeighted(weighted(source), fmt.Sprintf("EF[<=%d] delivered == 3", bound), check.Options{}))
		large := naive.Must(verifyWeighted(weighted(strings.ReplaceAll(source, ",1>", ",1000000>")), fmt.Sprintf("EF[<=%d000000] delivered == 3", bound), check.Options{}))
		if small.Verdict != want || large.Verdict != want || small.Stats.Iterations != large.Stats.Iterations {
			t.Errorf("bound %d: %+v, then %+v", bound, small.Stats, large.Stats)
		}
	}
}

func TestNothingPastTheBoundIsExplored(t *testing.T) {
	r := naive.Must(verifyWeighted(weighted("System := <a,1>.(System | p:0);"), "EF[<=20] p > 20", check.Options{}))
	if r.Verdict != check.Fails || r.Stats.States != 21 {
		t.Errorf("%+v", r)
	}
	if r := naive.Must(verifyWeighted(weighted("System := <a>.(System | p:0) + <b,1>.<b,1>.g:0;"), "EF[<=2] g", check.Options{})); r.Verdict != check.Holds {
		t.Errorf("beside infinitely many cheaper states: %+v", r)
	}
}

func TestArithmeticNeverGivesAWrongAnswer(t *testing.T) {
	system := weighted("System := p:" + strings.Repeat("<a,4611686018427387904>.", 4) + "g:0;")
	for text, want := range map[string]string{
		"EF[<=9223372036854775807] g": "fails", "EF g": "holds", "EF[<=?] g": "f:1:1: the least bound overflows",
		"EF p / g > 1": "f:1:6: division by zero", "EF g > 0 && p / g == 0": "holds", "p / 2 * 2 == 1": "holds",
		"p * 9223372036854775807 + 1 > 0": "f:1:25: this arithmetic overflows", "(p + 1) ^ 3 == 8 && -p < 0": "holds", "EF[<0] p": "fails", "AX[<0] false": "holds",
	} {
		r, err := verifyWeighted(system, text, check.Options{})
		if got := r.Verdict.String(); got != want && !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%s: %s, %v; want %s", text, got, err, want)
		}
	}
}
