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

var weightedStrategies = []check.Options{
	{},
	{Paper: true},
	{Algorithm: check.GlobalK},
	{Oracle: "triv"},
	{Oracle: "locmax & locdfl"},
	{Oracle: "maxext"},
	{Oracle: "loctrg . vars", Paper: true},
	{Oracle: "dep & vars"},
	{Oracle: "max & ns", Algorithm: check.GlobalK},
}

// weighted returns the process System of a weighted model.
func weighted(source string) lts.System {
	m := naive.Must(ccs.ParseWeighted(context.Background(), "m.wccs", source))
	return naive.Must(m.Process("System"))
}

func verifyWeighted(system lts.System, wctl string, options check.Options) (check.Result, error) {
	f := naive.Must(logic.ParseWCTL(context.Background(), "f", wctl))
	return check.VerifyWeighted(context.Background(), system, f, options)
}

// A structure is a weighted Kripke structure, both for the naive twin and as it was read.
type structure struct {
	edges        naive.LTS
	propositions [][]string
	system       lts.System
}

// heaviest is the greatest weight in a drawn structure.
const heaviest = 4

// drawStructure draws one that may have cycles of weight zero, and deadlocks.
func drawStructure(t *rapid.T) structure {
	k := structure{edges: naive.RandomLTS(t, 7)}
	somePropositions := rapid.SliceOfN(rapid.SampledFrom([]string{"p", "q"}), 0, 2)
	for _, edges := range k.edges {
		k.propositions = append(k.propositions, somePropositions.Draw(t, "propositions"))
		for i := range edges {
			edges[i].Weight = rapid.Int64Range(0, heaviest).Draw(t, "weight")
		}
	}
	t.Log(k.text())
	file := naive.Must(kripke.Parse(limit.Watch(t.Context()), "m.wks", k.text()))
	k.system = naive.Must(file.Process("s0"))
	return k
}

func (k structure) text() string {
	text := "digraph {\n"
	for s, edges := range k.edges {
		text += fmt.Sprintf("n%d [label = \"s%[1]d {%s}\"];\n", s, strings.Join(k.propositions[s], ", "))
		for _, e := range edges {
			text += fmt.Sprintf("n%d -> n%d [label = \"%d\"];\n", s, e.To, e.Weight)
		}
	}
	return text + "}"
}

func (k structure) satisfying(f *naive.WCTL) []bool { return f.Satisfying(k.edges, k.propositions) }

// An untilRun says which verdict of an operator comes with a run, and what that run does.
type untilRun struct {
	verdict check.Verdict
	negated bool // the goal is a state where the last operand is false
	misses  bool // the run shows that the goal can be missed, and not that it can be reached
}

var untilRuns = map[string]untilRun{
	"EU": {verdict: check.Holds},
	"EF": {verdict: check.Holds},
	"AG": {verdict: check.Fails, negated: true},
	"AU": {verdict: check.Fails, misses: true},
	"AF": {verdict: check.Fails, misses: true},
	"EG": {verdict: check.Holds, negated: true, misses: true},
}

// checkRun checks that the run of a result is a path of the structure that shows the verdict.
func (k structure) checkRun(t *rapid.T, f *naive.WCTL, r check.Result) {
	until, ok := untilRuns[f.Op]
	if !ok || r.Verdict != until.verdict {
		return
	}
	last := k.satisfying(f.Operands[len(f.Operands)-1])
	isGoal := func(s int) bool { return last[s] != until.negated }
	mayPass := func(s int) bool { return len(f.Operands) == 1 || k.satisfying(f.Operands[0])[s] }

	passed, end, total := k.follow(t, r.Runs[0])
	// The solver need not evaluate a nested goal where going on costs no more.
	mayOvershoot := !until.misses && len(f.Operands[len(f.Operands)-1].Operands) > 0
	for _, s := range passed {
		if isGoal(s) && !mayOvershoot || !mayPass(s) {
			t.Fatalf("%v: the run %+v should have ended in state %d", f, r.Runs, s)
		}
	}
	within := f.Bound < 0 || total <= f.Bound
	shown := isGoal(end) && within
	if until.misses {
		hopeless := !mayPass(end) || slices.Contains(passed, end) || len(k.edges[end]) == 0
		shown = !within || !isGoal(end) && hopeless
	}
	if !shown || *r.Cost != total {
		t.Fatalf("%v: the run %+v of cost %d shows nothing", f, r.Runs, *r.Cost)
	}
}

// follow returns the states that a run leaves, the one that it ends in, and its weight.
func (k structure) follow(t *rapid.T, run check.Run) (passed []int, at int, total int64) {
	for _, step := range run.Steps {
		i := slices.IndexFunc(k.edges[at], func(e naive.Edge) bool {
			return fmt.Sprint("s", e.To) == step.State && e.Weight == step.Weight
		})
		if i < 0 {
			t.Fatalf("%+v cannot follow state %d", step, at)
		}
		passed = append(passed, at)
		at = k.edges[at][i].To
		total += step.Weight
	}
	return passed, at, total
}

func TestWCTLAgreesWithNaiveEvaluation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := drawStructure(t)
		f := naive.RandomWCTL(t, 3)
		want := verdictOf(k.satisfying(f)[0])
		for _, options := range weightedStrategies {
			r := naive.Must(verifyWeighted(k.system, f.String(), options))
			if r.Verdict != want {
				t.Fatalf("%v with %+v: %v", f, options, r.Verdict)
			}
			k.checkRun(t, f, r)
		}
	})
}

func TestWCTLOnNetworks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := naive.RandomModel(t, naive.Shape{Weighted: true})
		f := naive.RandomWCTL(t, 2)
		l, propositions, small := m.Explore("P", 80)
		if !small {
			t.Skip("too large for the naive twin")
		}
		r := naive.Must(verifyWeighted(weighted(m.Text()+"System := P;"), f.String(), check.Options{}))
		if r.Verdict != verdictOf(f.Satisfying(l, propositions)[0]) {
			t.Fatalf("%v on\n%s: %v", f, m.Text(), r.Verdict)
		}
	})
}

func TestLeastBound(t *testing.T) {
	const placeholder = 777 // the twin cannot write a bound that is sought
	rapid.Check(t, func(t *rapid.T) {
		k := drawStructure(t)
		sought := &naive.WCTL{
			Op:       oneOf(t, "operator", "EF", "AF", "EX"),
			Bound:    placeholder,
			Operands: []*naive.WCTL{naive.RandomWCTL(t, 1)},
		}
		nested := &naive.WCTL{Op: "AG", Bound: 3, Operands: []*naive.WCTL{sought}}
		f := oneOf(t, "formula", sought, nested)
		text := strings.Replace(f.String(), fmt.Sprint(placeholder), "?", 1)
		exists := k.raiseBoundUntilTrue(f, sought)

		r := naive.Must(verifyWeighted(k.system, text, oneOf(t, "options", weightedStrategies...)))
		if r.Verdict != verdictOf(exists) {
			t.Fatalf("%s: %v", text, r.Verdict)
		}
		if exists && *r.Bound != sought.Bound {
			t.Fatalf("%s: the bound is %d, want %d", text, *r.Bound, sought.Bound)
		}
		k.checkRun(t, f, r)
	})
}

// raiseBoundUntilTrue gives a subformula of f the least bound that makes f true, and
// reports whether there is one. No path without a cycle weighs more than it tries.
func (k structure) raiseBoundUntilTrue(f, sought *naive.WCTL) bool {
	for sought.Bound = 0; sought.Bound <= int64(heaviest*len(k.edges)); sought.Bound++ {
		if k.satisfying(f)[0] {
			return true
		}
	}
	return false
}

func TestWorkDoesNotGrowWithTheNumbers(t *testing.T) {
	source := naive.Must(family.Text("weighted_abp", family.Parameters{Size: 3, Messages: 3}))
	scaled := func(bound, factor int) check.Result {
		system := weighted(strings.ReplaceAll(source, ",1>", fmt.Sprintf(",%d>", factor)))
		text := fmt.Sprintf("EF[<=%d] delivered == 3", bound*factor)
		return naive.Must(verifyWeighted(system, text, check.Options{}))
	}
	for bound, want := range map[int]check.Verdict{9: check.Holds, 8: check.Fails} {
		small := scaled(bound, 1)
		large := scaled(bound, 1_000_000)
		if small.Verdict != want || large.Verdict != want {
			t.Errorf("bound %d: %v, then %v", bound, small.Verdict, large.Verdict)
		}
		if small.Stats.Iterations != large.Stats.Iterations {
			t.Errorf("bound %d: %+v, then %+v", bound, small.Stats, large.Stats)
		}
	}
}

func TestNothingPastTheBoundIsExplored(t *testing.T) {
	system := weighted("System := <a,1>.(System | p:0);")
	r := naive.Must(verifyWeighted(system, "EF[<=20] p > 20", check.Options{}))
	if r.Verdict != check.Fails || r.Stats.States != 21 {
		t.Errorf("%+v", r)
	}
}

func TestAGoalIsFoundBesideInfinitelyManyCheaperStates(t *testing.T) {
	system := weighted("System := <a>.(System | p:0) + <b,1>.<b,1>.g:0;")
	r := naive.Must(verifyWeighted(system, "EF[<=2] g", check.Options{}))
	if r.Verdict != check.Holds {
		t.Errorf("%+v", r)
	}
}

func TestArithmeticNeverGivesAWrongAnswer(t *testing.T) {
	// The path to g weighs 2^64.
	system := weighted("System := p:" + strings.Repeat("<a,4611686018427387904>.", 4) + "g:0;")
	for text, want := range map[string]string{
		"EF[<=9223372036854775807] g":     "fails",
		"EF g":                            "holds",
		"EF[<=?] g":                       "f:1:1: the least bound overflows",
		"EF p / g > 1":                    "f:1:6: division by zero",
		"EF g > 0 && p / g == 0":          "holds",
		"p / 2 * 2 == 1":                  "holds",
		"p * 9223372036854775807 + 1 > 0": "f:1:25: this arithmetic overflows",
		"(p + 1) ^ 3 == 8 && -p < 0":      "holds",
		"EF[<0] p":                        "fails",
		"AX[<0] false":                    "holds",
	} {
		r, err := verifyWeighted(system, text, check.Options{})
		got := r.Verdict.String()
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
