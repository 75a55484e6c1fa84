package compose

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

var branching = relation.Reduction{By: relation.Branching}

var reductions = []relation.Reduction{
	{By: relation.Strong},
	{By: relation.Divergent},
	branching,
	{By: relation.Branching, Rooted: true},
}

// tinyBudget grows so slowly that the product of all parts is the last thing to
// fit, and even a small network is merged pair by pair.
func tinyBudget(round int) int64 { return int64(1 + round + round*round*round/64) }

func drawBudgets(t *rapid.T) func(round int) int64 {
	if rapid.IntRange(0, 3).Draw(t, "budgets") == 3 {
		return Budget
	}
	return tinyBudget
}

func newMeter() *limit.Meter { return limit.Watch(context.Background()) }

func processOf(text, name string) *network.Process {
	model := naive.Must(ccs.Parse(context.Background(), "test.ccs", text))
	return product.Of(naive.Must(model.Process(name)))
}

func generated(name string, size int) string {
	return naive.Must(family.Text(name, family.Parameters{Size: size}))
}

// reduce runs rounds until there is a result or can be none, and returns what each spent.
func reduce(
	m *limit.Meter, p *network.Process, by relation.Reduction, budget func(round int) int64,
) (r *Reducer, spent []int64) {
	r = New(m, NewMemo(by, p.Labels), p.Build(m))
	for !r.Done() && r.Round(budget(len(spent))) {
		spent = append(spent, r.Spent())
	}
	return r, spent
}

func plainProduct(p *network.Process) *lts.Explicit {
	m := newMeter()
	_, system := product.Store(m, product.Open(m, p), p.Labels)
	return system
}

// isEquivalent compares a result with the plain product, by a minimisation that has tests of its own.
func isEquivalent(p *network.Process, by relation.Reduction, result Result) bool {
	q := refine.Minimize(newMeter(), by, refine.Input{Explicit: plainProduct(p)}, result.Input)
	return q.Roots[0] == q.Roots[1]
}

// randomNetwork defines Net: some small parts on a few channels. Parts recur under
// other names, so that there are copies and equal plans.
func randomNetwork(t *rapid.T) string {
	labels := []string{"a", "'a", "b", "'b", "c", "'c", "d", "'d", "x", naive.Tau}
	var text strings.Builder
	const kinds = 4
	for kind := range kinds {
		part := make(naive.LTS, rapid.IntRange(2, 3).Draw(t, "states"))
		for s := range part {
			next := naive.Edge{Label: rapid.SampledFrom(labels).Draw(t, "label"), To: (s + 1) % len(part)}
			part[s] = append(part[s], next)
			if rapid.Bool().Draw(t, "choice") {
				part[s] = append(part[s], naive.Edge{Label: rapid.SampledFrom(labels).Draw(t, "label")})
			}
		}
		text.WriteString(part.CCS(fmt.Sprintf("P%d_", kind)))
	}
	var parts []string
	for range rapid.IntRange(3, 6).Draw(t, "parts") {
		kind := rapid.IntRange(0, kinds-1).Draw(t, "kind")
		renaming := rapid.SampledFrom([]string{"", "[b/a,c/b]", "[d/c,a/d]", "[a/b]"}).Draw(t, "renaming")
		parts = append(parts, fmt.Sprintf("P%d_0%s", kind, renaming))
	}
	prefix := rapid.SampledFrom([]string{"", "", "go."}).Draw(t, "prefix")
	private := rapid.SampledFrom([]string{"a,b", "a,b,c", "a,b,c,d", "d"}).Draw(t, "private")
	fmt.Fprintf(&text, "Net = %s((%s) \\ {%s});\n", prefix, strings.Join(parts, " | "), private)
	return text.String()
}

func TestAgreesWithTheRulesOfCCS(t *testing.T) {
	for name, by := range map[string]relation.Reduction{
		"strong-bisim":    {By: relation.Strong},
		"branching-bisim": branching,
		"weak-congruence": {By: relation.Branching, Rooted: true},
	} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			model := naive.RandomModel(t, naive.Shape{})
			want, _, small := model.Explore("P", 30)
			if !small {
				t.Skip("too large for the naive check")
			}
			r, _ := reduce(newMeter(), processOf(model.Text(), "P"), by, drawBudgets(t))
			if !naive.Related(name, want, naive.Of(r.Result().Input)) {
				t.Fatalf("P differs from its reduction in\n%s", model.Text())
			}
		}))
	}
}

func TestAgreesWithThePlainProduct(t *testing.T) {
	for _, by := range reductions {
		t.Run(fmt.Sprint(by.By, by.Rooted), rapid.MakeCheck(func(t *rapid.T) {
			text := randomNetwork(t)
			p := processOf(text, "Net")
			r, _ := reduce(newMeter(), p, by, drawBudgets(t))
			if !isEquivalent(p, by, r.Result()) {
				t.Fatalf("Net differs from its reduction in\n%s", text)
			}
		}))
	}
}

func TestPathsAreRetoldAsRunsOfTheModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := randomNetwork(t)
		p := processOf(text, "Net")
		m := newMeter()
		r, _ := reduce(m, p, branching, drawBudgets(t))
		node := r.Minimal()

		var path []lts.Transition
		var want []string
		for at := node.Start; len(path) < 8 && len(node.Part.Moves(at)) > 0; {
			step := rapid.SampledFrom(node.Part.Moves(at)).Draw(t, "step")
			path = append(path, step)
			want = append(want, p.Labels.Label(step.Action))
			at = step.Target
		}
		var got []string
		for _, step := range retell.Follow(m, node, path, nil).Steps {
			got = append(got, p.Labels.Label(step.Action))
		}
		if !naive.Of(plainProduct(p)).HasTrace(false, got) || !slices.Equal(visible(got), visible(want)) {
			t.Fatalf("%v is retold as %v in\n%s", want, got, text)
		}
	})
}

func visible(labels []string) []string {
	return slices.DeleteFunc(slices.Clone(labels), func(label string) bool { return label == naive.Tau })
}

// largeParts defines Impl, a line of four parts so large that their products are built in a batch.
func largeParts() string {
	var text strings.Builder
	for part := range 4 {
		cycle := make(naive.LTS, parallelFromScore)
		for s := range cycle {
			cycle[s] = []naive.Edge{{Label: "step", To: (s + 1) % len(cycle)}}
			if s%2 == 1 {
				cycle[s][0].Label = "'pass"
			}
		}
		cycle[0] = append(cycle[0], naive.Edge{Label: fmt.Sprint("x", part)})
		text.WriteString(cycle.CCS(fmt.Sprintf("P%d_", part)))
	}
	text.WriteString(`Impl = (P0_0[a/pass] | P1_0[a/step, b/pass] | P2_0[b/step, c/pass] | P3_0[c/step]) \ {a, b, c};`)
	return text.String()
}

func TestSameOnOneCoreAndMany(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, text := range []string{generated("abp", 6), generated("fifo", 12), largeParts()} {
		var outcomes []string
		for _, cores := range []int{1, 4} {
			runtime.GOMAXPROCS(cores)
			r, spent := reduce(newMeter(), processOf(text, "Impl"), branching, Budget)
			outcomes = append(outcomes, fmt.Sprint(spent, r.Result().Largest, naive.Of(r.Result().Input)))
		}
		if outcomes[0] != outcomes[1] {
			t.Errorf("one core gives %.80s, and four give %.80s", outcomes[0], outcomes[1])
		}
	}
}

func TestMemoChangesNoDecision(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := randomNetwork(t)
		p := processOf(text, "Net")
		m := newMeter()
		memo := NewMemo(branching, p.Labels)
		var spent [2][]int64
		for i := range spent {
			r := New(m, memo, p.Build(m))
			for round := 0; !r.Done(); round++ {
				r.Round(tinyBudget(round))
				spent[i] = append(spent[i], r.Spent())
			}
		}
		if !slices.Equal(spent[0], spent[1]) {
			t.Fatalf("the rounds spent %v, and then %v, in\n%s", spent[0], spent[1], text)
		}
	})
}

// Each of these models has far too many states to build.
func TestProductsStaySmall(t *testing.T) {
	for _, c := range []struct {
		family  string
		size    int
		largest int
	}{
		{family: "buffer", size: 100, largest: 400},
		{family: "scheduler", size: 100, largest: 300},
		{family: "philosophers", size: 100, largest: 100},
	} {
		r, _ := reduce(newMeter(), processOf(generated(c.family, c.size), "Impl"), branching, Budget)
		if got := r.Result().Largest; got > c.largest {
			t.Errorf("%s %d: a product has %d states, want at most %d", c.family, c.size, got, c.largest)
		}
	}
}

const counter = "Counter = up.(Counter | down.0);"

func TestPartThatIsInfiniteOnlyAlone(t *testing.T) {
	p := processOf(counter+"User = 'up.'down.x.User; Net = (Counter | User) \\ {up, down};", "Net")
	r, _ := reduce(limit.New(context.Background(), limit.Limits{States: 100}), p, branching, Budget)
	if !r.Done() || !isEquivalent(p, branching, r.Result()) {
		t.Error("the counter was not reduced together with its user")
	}
}

func TestIndependentOnlyWithoutLeaves(t *testing.T) {
	for process, want := range map[string]bool{"Impl": true, "Impl | Counter": false, "go.Impl": false} {
		m := newMeter()
		p := processOf(generated("buffer", 100)+counter, process)
		r := New(m, NewMemo(branching, p.Labels), p.Build(m))
		if r.Run(1) || r.Independent() != want {
			t.Errorf("%s after a round: done is %v, and independent %v", process, r.Done(), r.Independent())
		}
	}
}

func TestGivesUpAtTheLimitOnStates(t *testing.T) {
	const cells = "Cell = a.b.Cell; Cells = Cell | Cell[c/a] | Cell[d/a] | Cell[e/a] | Cell[f/a];"
	for _, process := range []string{"Counter", "Counter | x.0", "Cells", "go.Cells"} {
		m := limit.New(context.Background(), limit.Limits{States: 20})
		r, _ := reduce(m, processOf(counter+cells, process), branching, Budget)
		if r.Done() {
			t.Errorf("%s has a result of %d states", process, r.Result().Input.States())
		}
	}
}

func TestNetworkBehindAPrefixWaitsForItsBudget(t *testing.T) {
	p := processOf(generated("buffer", 40), "go.Impl")
	r, spent := reduce(newMeter(), p, branching, tinyBudget)
	result := r.Result()
	if len(spent) < 2 || !result.Composed || result.Input.States() != 1+41 {
		t.Errorf("%d states after %d rounds; composed is %v", result.Input.States(), len(spent), result.Composed)
	}
}

func BenchmarkReduce(b *testing.B) {
	for _, c := range []struct {
		family string
		size   int
	}{{"abp", 12}, {"leader", 40}, {"buffer", 300}, {"philosophers", 100}, {"fifo", 13}} {
		b.Run(fmt.Sprint(c.family, c.size), func(b *testing.B) {
			p := processOf(generated(c.family, c.size), "Impl")
			b.ReportAllocs()
			for b.Loop() {
				reduce(newMeter(), p, branching, Budget)
			}
		})
	}
}
