package answer

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"time"
	"weak"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/naive/datamodel"
	"github.com/localk-dev/bisim/internal/network/product"
)

var everyEngine = []check.Reduction{check.ReduceAuto, check.ReduceAlways, check.ReduceSymbolic, check.ReduceNone}

// A script is a model, and some checks of it.
type script struct {
	source string
	checks []project.Check
}

func compares(left, name, right string) project.Check {
	return project.Check{Left: left, Relation: check.Relation(name), Right: right}
}

func verifies(process, formula string) project.Check {
	return project.Check{Left: process, Formula: formula}
}

func (s script) open(m *limit.Meter) (*project.File, error) {
	f, err := project.Parse(m, "m.ccs", s.source)
	if err == nil {
		f.Checks = s.checks
	}
	return f, err
}

func (s script) series() *Series {
	return NewSeries(naive.Must(s.open(limit.Watch(context.Background()))), s.open)
}

// next runs a check under a context that ends with it, as the command line does.
func next(series *Series, i int, options check.Options) (Answer, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	return series.Run(ctx, limit.Limits{}, i, options)
}

func (s script) alone(i int, options check.Options) (Answer, error) {
	m := limit.Watch(context.Background())
	return Stored(m, naive.Must(s.open(m)), s.checks[i], options)
}

// verdict says how a check ended, and whether it has runs.
func verdict(a Answer, err error) string {
	if _, limited := Undecided(err); limited {
		return "undecided"
	}
	if err != nil {
		return "mistake"
	}
	return fmt.Sprint(*a.Holds, len(a.Runs))
}

// checkAsAlone requires each verdict to be that of the check alone, unless that is undecided.
func (s script) checkAsAlone(t rapid.TB, options check.Options) {
	series := s.series()
	for i, c := range s.checks {
		got := verdict(next(series, i, options))
		if want := verdict(s.alone(i, options)); got != want && want != "undecided" {
			t.Fatalf("check %d, %+v, with %+v gives %s, and alone %s, in\n%s", i, c, options, got, want, s.source)
		}
	}
}

func drawChecks(t *rapid.T, processes ...string) (checks []project.Check) {
	process := rapid.SampledFrom(processes)
	// Few relations, so that most checks find a quotient of their own kind.
	relations := rapid.SampledFrom(rapid.SliceOfN(rapid.SampledFrom(relation.Names()), 2, 2).Draw(t, "relations"))
	for range 7 {
		left := process.Draw(t, "left")
		if rapid.IntRange(0, 2).Draw(t, "kind") == 0 {
			checks = append(checks, verifies(left, naive.RandomMu(t).String()))
		} else {
			checks = append(checks, compares(left, relations.Draw(t, "relation"), process.Draw(t, "right")))
		}
	}
	return checks
}

func drawOptions(t *rapid.T) check.Options {
	return check.Options{
		Reduce:    rapid.SampledFrom(everyEngine[:3]).Draw(t, "engine"),
		MaxStates: rapid.SampledFrom([]int{5000, 5000, 60}).Draw(t, "states"),
	}
}

func TestEachVerdictOfASeriesIsAsAlone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := script{source: naive.RandomModel(t, naive.Shape{}).Text(), checks: drawChecks(t, "P", "Q", "tau.P", "N")}
		s.checkAsAlone(t, drawOptions(t))
	})
}

func TestEachVerdictOfASeriesWithDataIsAsAlone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := datamodel.Random(t)
		isUsable := func(name string) bool { return !m.Explore(name, datamodel.MostStates).TooLarge }
		if m.HasMistakenConstant() || !isUsable("P") || !isUsable("Q") {
			t.Skip("the model cannot be read, or may be infinite")
		}
		s := script{source: m.Text(), checks: drawChecks(t, "P", "Q", "tau.P")}
		if !s.isQuicklyDrafted("P") || !s.isQuicklyDrafted("Q") {
			t.Skip("a part is large alone, and each check alone would explore it again")
		}
		s.checkAsAlone(t, drawOptions(t))
	})
}

func (s script) isQuicklyDrafted(name string) bool {
	m := limit.Watch(context.Background())
	system, _, err := naive.Must(s.open(m)).Process(name)
	p := product.Of(naive.Must(system, err))
	return p.Draft == nil || m.Attempt(20_000, func() { p.Draft(m, 0) })
}

// Wide has more states than a draft takes of one part, so it is explored as it is asked about.
func TestAProcessThatDoesNotSettleIsAsAloneToo(t *testing.T) {
	s := script{
		source: `Wide(n) = tick.Wide((n + 1) % 17000); Clock = tick.Clock + tock.Clock;`,
		checks: []project.Check{
			compares("Wide(0)", "weak-sim", "Clock"),
			compares("Clock", "weak-trace-incl", "Wide(0)"),
			verifies("Wide(0)", "<<tick>><<tick>>tt"),
		},
	}
	s.checkAsAlone(t, check.Options{Reduce: check.ReduceAlways, NoEvidence: true})
}

const lines = `
	Cell = in(x: 0..1).'out(x).Cell;
	Line(n) = (par i: 0..n-1 . Cell[w[i]/in, w[i + 1]/out])[put/w[0], get/w[n]] \ {w};
	Queue(n, q) = if len(q) < n then put(x: 0..1).Queue(n, q ++ [x])
	            + if q != [] then 'get(head(q)).Queue(n, tail(q));
	Count = up.(Count | down.0);`

// work returns the ticks and allocations of each check of a series.
func (s script) work(options check.Options) (counts []int64) {
	var count atomic.Int64
	defer limit.Inject(func() error {
		count.Add(1)
		return nil
	})()
	series := s.series()
	for i := range s.checks {
		count.Store(0)
		naive.Must(next(series, i, options))
		counts = append(counts, count.Load())
	}
	return counts
}

func TestLaterChecksDoNotRepeatTheWork(t *testing.T) {
	s := script{
		source: naive.Must(family.Text("abp", family.Parameters{Size: 6})),
		checks: []project.Check{
			compares("Impl", "weak-bisim", "Spec"),
			compares("tau.Spec", "weak-sim", "Impl"),
			verifies("Impl", "<<accept>>tt"),
		},
	}
	for _, engine := range []check.Reduction{check.ReduceAlways, check.ReduceSymbolic} {
		options := check.Options{Reduce: engine}
		shared := s.work(options)
		for i := 1; i < len(s.checks); i++ {
			alone := script{source: s.source, checks: s.checks[i : i+1]}.work(options)[0]
			if shared[i] > alone*2/3 {
				t.Errorf("with %s check %d takes %d, and alone %d", engine, i, shared[i], alone)
			}
		}
	}
}

func TestAModelWithDataIsSettledOnce(t *testing.T) {
	s := script{source: lines, checks: []project.Check{verifies("Queue(6, [])", "tt"), verifies("Queue( 6,[] )", "ff")}}
	if work := s.work(check.Options{Reduce: check.ReduceNone}); work[1] > work[0]/10 {
		t.Errorf("the checks take %v", work)
	}
}

// A fault may cost the check that it strikes, and never changes another.
func TestASeriesSurvivesAnyFault(t *testing.T) {
	s := script{
		source: `Cell = in.'out.Cell; Line = (Cell[m/out] | Cell[m/in]) \ {m}; Bit(b) = in.'out.Bit(1 - b);`,
		checks: []project.Check{
			compares("Line", "weak-bisim", "Bit(0)"),
			compares("Bit(0)", "weak-sim", "Line"),
			compares("Line", "weak-bisim", "Cell"),
		},
	}
	for _, engine := range everyEngine[:3] {
		options := check.Options{Reduce: engine}
		naive.AtEveryFault(func(arm func()) {
			series := s.series()
			arm()
			undecided := 0
			for i, want := range []bool{false, true, false} {
				a, err := next(series, i, options)
				if limit.Reached(err, limit.Memory) {
					undecided++
				} else if err != nil || *a.Holds != want {
					t.Fatalf("with %s check %d gives %+v, %v", engine, i, a, err)
				}
			}
			if undecided > 1 {
				t.Fatalf("with %s one fault left %d checks undecided", engine, undecided)
			}
		})
	}
}

// The pool may let go at any tick, as it does when memory runs short.
func TestASeriesSurvivesAnyRelease(t *testing.T) {
	s := script{source: lines, checks: []project.Check{
		compares("Line(2)", "weak-bisim", "Queue(2, [])"),
		compares("Line(2)", "weak-bisim", "Queue(1, [])"),
		compares("Queue(1, [])", "weak-sim", "Line(2)"),
	}}
	rapid.Check(t, func(t *rapid.T) {
		options := check.Options{Reduce: rapid.SampledFrom(everyEngine[:3]).Draw(t, "engine")}
		period := rapid.Int64Range(1, 3000).Draw(t, "period")
		series := s.series()
		var count atomic.Int64
		defer limit.Inject(func() error {
			if count.Add(1)%period == 0 {
				series.pool.Release()
			}
			return nil
		})()
		for i, want := range []bool{true, false, true} {
			if a := naive.Must(next(series, i, options)); *a.Holds != want {
				t.Fatalf("check %d gives %+v", i, a)
			}
		}
	})
}

func TestALimitIsEachChecksOwn(t *testing.T) {
	finite := compares("Line(3)", "weak-bisim", "Queue(3, [])")
	infinite := compares("Count", "weak-bisim", "Count | tau.0")
	series := script{source: lines, checks: []project.Check{finite, infinite, finite, finite, finite}}.series()
	options := check.Options{Reduce: check.ReduceAlways, MaxStates: 500}
	late, cancel := context.WithDeadline(t.Context(), time.Unix(0, 0))
	defer cancel()
	var got []string
	for i, ctx := range []context.Context{t.Context(), t.Context(), t.Context(), late, t.Context()} {
		got = append(got, verdict(series.Run(ctx, limit.Limits{}, i, options)))
	}
	if got := strings.Join(got, ", "); got != "true 0, undecided, true 0, undecided, true 0" {
		t.Errorf("the verdicts are %s", got)
	}
}

func TestAModelThatALimitHasFilledIsFreed(t *testing.T) {
	checks := []project.Check{compares("Count", "weak-bisim", "Count | tau.0"), verifies("Count", "<up>tt")}
	series := script{source: lines, checks: checks}.series()
	first := weak.Make(series.file.Model.(*model.Model))
	options := check.Options{MaxStates: 500}
	got := []string{verdict(next(series, 0, options)), verdict(next(series, 1, options))}
	runtime.GC()
	if got[0] != "undecided" || !strings.HasPrefix(got[1], "true") || first.Value() != nil {
		t.Errorf("the verdicts are %q, and the first model is freed: %t", got, first.Value() == nil)
	}
	runtime.KeepAlive(series)
}

func BenchmarkSeries(b *testing.B) {
	checks := []project.Check{
		compares("Impl", "weak-bisim", "Spec"),
		compares("Impl", "weak-trace-incl", "Spec"),
		compares("Spec", "weak-sim", "Impl"),
		compares("Impl", "branching-bisim", "tau.Spec"),
	}
	for _, member := range []struct {
		family string
		size   int
	}{{"abp", 24}, {"leader", 60}, {"twophase", 20}} {
		source := naive.Must(family.Text(member.family, family.Parameters{Size: member.size}))
		s := script{source: source, checks: checks}
		b.Run(member.family+"/alone", func(b *testing.B) {
			for b.Loop() {
				for i := range checks {
					naive.Must(s.alone(i, check.Options{}))
				}
			}
		})
		b.Run(member.family+"/shared", func(b *testing.B) {
			for b.Loop() {
				series := s.series()
				for i := range checks {
					naive.Must(next(series, i, check.Options{}))
				}
			}
		})
	}
}
