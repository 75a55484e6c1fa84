package check_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

func model(name string, size int, faulty bool) string {
	return naive.Must(family.Text(name, family.Parameters{Size: size, Faulty: faulty}))
}

func TestShallowDifferenceInAHugeModelTouchesFewStates(t *testing.T) {
	source := "Q = a0.b.0; P = 0"
	for i := range 60 {
		source += fmt.Sprintf(" | a%d.b.0", i)
	}
	for _, reduce := range []check.Reduction{check.ReduceNone, check.ReduceAuto} {
		r := naive.Must(compare(source+";", "P", "Q", check.Options{Reduce: reduce}))
		if r.Verdict != check.Fails || r.Stats.States > 10 || r.Stats.Strategy != "on the fly" {
			t.Errorf("%s: %+v", reduce, r)
		}
	}
}

func TestHugeNetworksAreDecidedAndExplained(t *testing.T) {
	for name, size := range map[string]int{"abp": 9, "leader": 20, "scheduler": 50, "buffer": 40, "philosophers": 40, "fifo": 11} {
		if r := naive.Must(compare(model(name, size, false), "Impl", "Spec", check.Options{})); r.Verdict != check.Holds {
			t.Errorf("%s: %+v", name, r)
		}
		r := naive.Must(compare(model(name, size, true), "Impl", "Spec", check.Options{Reduce: check.ReduceAlways}))
		if r.Verdict != check.Fails || len(r.Runs) != 2 || len(r.Notes) > 0 {
			t.Fatalf("faulty %s: %+v", name, r)
		}
		f := naive.Must(logic.ParseHML(t.Context(), "f", r.Formula))
		impl, spec := processes(model(name, size, true), "Impl", "Spec")
		for want, system := range map[check.Verdict]lts.System{check.Holds: impl, check.Fails: spec} {
			if got := naive.Must(check.Verify(t.Context(), system, f, check.Options{})); got.Verdict != want {
				t.Errorf("faulty %s: %s %v, want %v", name, r.Formula, got.Verdict, want)
			}
		}
	}
}

// A run found after reduction has to be a real one, silent steps and all.
func TestRunsSurviveReduction(t *testing.T) {
	const n = 24
	r := naive.Must(compare(model("buffer", n, true), "Impl", "Spec", check.Options{Reduce: check.ReduceAlways}))
	full := make([]bool, n-1)
	for _, step := range r.Runs[0].Steps {
		to := 0
		if _, err := fmt.Sscanf(step.Via, "c%d", &to); step.Action != "in" && (err != nil || !full[to-1]) || full[to] {
			t.Fatalf("%+v is not possible in %v", step, full)
		}
		if full[to] = true; to > 0 {
			full[to-1] = false
		}
	}
	if slices.Contains(full, false) || *r.Difference != (check.Difference{Able: check.Right, Action: "in"}) {
		t.Errorf("the run ends in %v and %v", full, r.Difference)
	}
}

// shapes returns networks unlike the benchmark families: parts, their private channels and definitions.
func shapes() map[string][3][]string {
	var star, tree, grid, clients [3][]string
	add := func(list *[]string, format string, args ...any) { *list = append(*list, fmt.Sprintf(format, args...)) }
	hub := "Spec = enter.exit.Spec; Client = tau.'r.g.enter.exit.'d.Client; Hub = 0"
	for i := range 40 {
		hub += fmt.Sprintf(" + r%[1]d.'g%[1]d.d%[1]d.Hub", i)
		add(&star[0], "Client[r%[1]d/r, g%[1]d/g, d%[1]d/d]", i)
		add(&star[1], "r%[1]d, g%[1]d, d%[1]d", i)
	}
	star[0], star[2] = append(star[0], "Hub"), []string{hub + ";"}
	tree[2] = []string{"Spec = q1.'a1.Spec;"}
	for i := 1; i < 128; i++ {
		if add(&tree[0], "N%d", i); i < 64 {
			add(&tree[1], "q%[1]d, a%[1]d, q%[2]d, a%[2]d", 2*i, 2*i+1)
			add(&tree[2], "N%[1]d = q%[1]d.'q%[2]d.'q%[3]d.(a%[2]d.a%[3]d.'a%[1]d.N%[1]d + a%[3]d.a%[2]d.'a%[1]d.N%[1]d);", i, 2*i, 2*i+1)
		} else {
			add(&tree[2], "N%[1]d = q%[1]d.tau.'a%[1]d.N%[1]d;", i)
		}
	}
	const side = 6
	grid[1], grid[2] = []string{"back"}, []string{"Spec = start.'done.Spec;"}
	for i := range side * side {
		var actions []string
		for _, a := range []struct {
			when bool
			name string
		}{{i == 0, "start"}, {i%side > 0, fmt.Sprint("h", i)}, {i >= side, fmt.Sprint("v", i)}, {i%side < side-1, fmt.Sprint("'h", i+1)},
			{i < side*(side-1), fmt.Sprint("'v", i+side)}, {i == 0, "back"}, {i == side*side-1, "'done.'back"}} {
			if a.when {
				actions = append(actions, a.name)
			}
		}
		add(&grid[0], "G%d", i)
		add(&grid[1], "h%[1]d, v%[1]d", i)
		add(&grid[2], "G%d = %s.G%[1]d;", i, strings.Join(actions, "."))
	}
	clients = [3][]string{append(slices.Repeat([]string{"Client"}, 500), "Lock"), {"p, v"},
		{"Spec = enter.exit.Spec; Lock = p.v.Lock; Client = tau.tau.'p.enter.exit.'v.tau.Client;"}}
	counter := [3][]string{{"C", "U"}, {"inc, dec"}, {"Spec = up.Spec; C = inc.(C | dec.0); U = 'inc.up.'dec.U;"}}
	return map[string][3][]string{"star": star, "tree": tree, "grid": grid, "identical clients": clients, "part infinite alone": counter}
}

func TestOtherShapesInAnyOrderStaySmall(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, shape := range shapes() {
		random.Shuffle(len(shape[0]), reflect.Swapper(shape[0]))
		source := fmt.Sprintf(`Impl = (%s) \ {%s}; %s`, strings.Join(shape[0], " | "), strings.Join(shape[1], ", "), strings.Join(shape[2], "\n"))
		if r, err := compare(source, "Impl", "Spec", check.Options{Reduce: check.ReduceAlways, MaxStates: 20_000}); r.Verdict != check.Holds {
			t.Errorf("%s: %v, %v", name, r.Verdict, err)
		}
	}
}

func TestNetworkBehindAPrefixIsReduced(t *testing.T) {
	source := model("philosophers", 30, false) + "P = sit.down.Impl + leave.0; Q = sit.tau.down.Spec + leave.0; R = sit.down.eat.0 + leave.0;"
	for right, want := range map[string]check.Verdict{"Q": check.Holds, "R": check.Fails} {
		if r, err := compare(source, "P", right, check.Options{MaxStates: 20_000}); r.Verdict != want || want == check.Fails && len(r.Runs) != 2 {
			t.Errorf("against %s: %+v, %v", right, r, err)
		}
	}
}

func TestResultIsTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, source := range []string{model("fifo", 12, true), model("abp", 13, true)} {
		var results []check.Result
		for _, cores := range []int{1, 4} {
			runtime.GOMAXPROCS(cores)
			r := naive.Must(compare(source, "Impl", "Spec", check.Options{Reduce: check.ReduceAlways}))
			r.Stats.Time = 0
			results = append(results, r)
		}
		if !reflect.DeepEqual(results[0], results[1]) {
			t.Errorf("%+v\n%+v", results[0], results[1])
		}
	}
}

// A pipe of silent choices: each state on one side could answer many on the other. The sides
// differ only by a law of weak bisimilarity, so the branching quotient keeps them apart.
func TestWeakMinimisationTakesOverWhenPairsMultiply(t *testing.T) {
	const n = 300
	source := fmt.Sprintf("P%[1]d = x.(y.0 + tau.z.0); Q%[1]d = P%[1]d + x.z.0;", n)
	for i := range n {
		source += fmt.Sprintf("P%[1]d = tau.P%[2]d + a.P%[2]d; Q%[1]d = tau.Q%[2]d + a.Q%[2]d;", i, i+1)
	}
	for _, relation := range []check.Relation{check.WeakBisim, check.WeakCongruence, check.BranchingBisim} {
		r := naive.Must(compare(source, "P0", "Q0", check.Options{Relation: relation, NoEvidence: true}))
		if holds := relation != check.BranchingBisim; (r.Verdict == check.Holds) != holds || holds && r.Stats.Variables > 10 || r.Stats.Variables > 10*n {
			t.Errorf("%s: %+v", relation, r)
		}
	}
}

// The sides agree to a great depth, and every state of one meets many of the other.
func TestADeepDifferenceDoesNotMultiplyPairs(t *testing.T) {
	const n = 400
	source := fmt.Sprintf("P%[1]d = b.0; P%[2]d = 0; Q%[1]d = c.0; Q%[2]d = 0;", n, n+1)
	for i := range n {
		source += fmt.Sprintf("P%[1]d = a.P%[2]d + a.P%[3]d + a.P%[4]d; Q%[1]d = a.Q%[2]d + a.Q%[3]d + a.Q%[4]d;", i, i+1, i+2, i/2)
	}
	for _, relation := range []check.Relation{check.StrongBisim, check.BranchingBisim, check.WeakCongruence, check.WeakBisim} {
		if r := naive.Must(compare(source, "P0", "Q0", check.Options{Relation: relation})); r.Verdict != check.Fails || r.Stats.Variables > n {
			t.Errorf("%s: %v, with %+v", relation, r.Verdict, r.Stats)
		}
	}
}

func TestALimitIsNeverAVerdict(t *testing.T) {
	const endless = "P = a.(P | b.0); Q = a.(R | b.0); R = a.(b.0 | tau.Q);"
	for _, strategy := range strategies {
		for want, options := range map[check.Limit]check.Options{check.LimitStates: {MaxStates: 60}, check.LimitMemory: {MaxMemory: 1 << 20}, check.LimitTime: {}} {
			options.Reduce, options.Algorithm, options.Oracle, options.Paper = strategy.Reduce, strategy.Algorithm, strategy.Oracle, strategy.Paper
			ctx, cancel := context.WithTimeout(t.Context(), map[bool]time.Duration{true: 10 * time.Millisecond, false: time.Hour}[want == check.LimitTime])
			p, q := processes(endless, "P", "Q")
			r, err := check.Compare(ctx, p, q, options)
			cancel()
			var reached *check.LimitError
			if !errors.As(err, &reached) || reached.Limit != want || reached.Spawner != "P" || r.Verdict != check.Undecided || r.Limit != reached {
				t.Errorf("%+v: %v, %v", options, r.Verdict, err)
			}
		}
	}
}

func TestInterruptionIsNotALimit(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	p, q := processes(model("fifo", 16, false), "Impl", "Spec")
	r, err := check.Compare(ctx, p, q, check.Options{Reduce: check.ReduceAlways, Progress: func(string, int) { cancel() }})
	if !errors.Is(err, context.Canceled) || r.Limit != nil || r.Verdict != check.Undecided {
		t.Errorf("%+v, %v", r, err)
	}
}

func chain(n int, last string) lts.System {
	l := make(naive.LTS, n+1)
	for i := range n {
		l[i] = []naive.Edge{{Label: "a", To: i + 1}}
	}
	l[n-1][0].Label = last
	return l.Explicit(new(lts.Alphabet))
}

func TestCostlyEvidenceGivesWay(t *testing.T) {
	for n, want := range map[int]string{100: "", 2000: "shallower formula may exist", 20_000: "No formula"} {
		r := naive.Must(check.Compare(t.Context(), chain(n, "a"), chain(n, "b"), check.Options{}))
		if notes := strings.Join(r.Notes, ""); r.Verdict != check.Fails || !strings.Contains(notes, want) || want == "" && notes != "" || (r.Formula == "") != (n == 20_000) {
			t.Errorf("%d: %v with %q", n, r.Verdict, r.Notes)
		}
	}
}

func TestRepeatedSubformulasAreNamed(t *testing.T) {
	// Each level can only be told apart by using both of the level below.
	source := "P0 = b.0; Q0 = c.0; R0 = 0;"
	for i := range 25 {
		source += fmt.Sprintf("P%[2]d = a.P%[1]d + a.Q%[1]d; Q%[2]d = a.Q%[1]d + a.R%[1]d; R%[2]d = a.R%[1]d + a.P%[1]d;", i, i+1)
	}
	r := naive.Must(compare(source, "P25", "Q25", check.Options{}))
	left, right := processes(source, "P25", "Q25")
	f := naive.Must(logic.ParseHML(t.Context(), "f", r.Formula))
	if len(r.Formula) > 5000 || naive.Must(check.Verify(t.Context(), left, f, check.Options{})).Verdict != check.Holds ||
		naive.Must(check.Verify(t.Context(), right, f, check.Options{})).Verdict != check.Fails {
		t.Errorf("the formula is %.200s", r.Formula)
	}
}
