package experiment

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/oracle"
)

const (
	equationsPerSystem = 3000
	generationDelay    = 10 * time.Millisecond
)

// randomSystem returns the Boolean system of a seed, as the report describes it.
func randomSystem(seed uint64) fixpoint.Finite[bool] {
	random := rand.New(rand.NewPCG(seed, 0))
	var tree func(leaves int) fixpoint.Term[bool]
	tree = func(leaves int) fixpoint.Term[bool] {
		switch {
		case leaves > 1:
			left := 1 + random.IntN(leaves-1)
			return []func(...fixpoint.Term[bool]) fixpoint.Term[bool]{fixpoint.Join[bool], fixpoint.Meet[bool]}[random.IntN(2)](tree(left), tree(leaves-left))
		case random.IntN(10) == 0:
			return fixpoint.Constant(random.IntN(2) == 0)
		}
		return fixpoint.Variable[bool](fixpoint.Var(random.IntN(equationsPerSystem)))
	}
	system := fixpoint.Finite[bool]{Over: fixpoint.Booleans{}}
	for range equationsPerSystem {
		system.Terms = append(system.Terms, tree(1+random.IntN(5)))
	}
	return system
}

// A series is one oracle's results, by system.
type series struct{ solving, charged, visited []float64 }

func total(values []float64) (sum float64) {
	for _, v := range values {
		sum += v
	}
	return sum
}

func (s series) share(atMost float64) float64 {
	return float64(len(slices.DeleteFunc(slices.Clone(s.visited), func(v float64) bool { return v > atMost }))) / float64(len(s.visited))
}

func (l *Lab) oracles() {
	systems, names := pick(l, 1000, 30), []string{"locmax", "smax", "bool", "comp"}
	s := l.section(3, "The comparison of oracles", fmt.Sprintf(`%d random Boolean systems of 3,000 equations, from the seeds 1 to %[1]d, each solved once
		for its first variable and checked against GlobalK. A right-hand side is a binary tree with 1 to 5 leaves, split at random; an inner node is and or or;
		a leaf is tt or ff one time in ten, and otherwise any variable. Every choice is uniform. The paper does not give its generator, and this one was not
		fitted to its curves. The paper's 10 ms for each generated equation is added to the time, not slept. Cells read `+"`--paper`"+` / default, and the
		plots show `+"`--paper`.", systems),
		"Oracle", "Median visited", "Solved within 80 visits", "Total time, with the 10 ms", "Total solving time", "Longest solving time")
	results := map[string]*[2]series{}
	for _, name := range names {
		results[name] = new([2]series)
	}
	for seed := uint64(1); seed <= uint64(systems); seed++ {
		if seed%25 == 1 {
			l.progress("random systems from seed %d", seed)
		}
		system := randomSystem(seed)
		want := l.solved(fixpoint.GlobalK(l.ctx, system, 0, oracle.Triv, fixpoint.Options[bool]{})).Value(0)
		for _, name := range names {
			for mode, paper := range []bool{true, false} {
				start := time.Now()
				solution := l.solved(fixpoint.LocalK(l.ctx, system, 0, limit.Must(oracle.ParseLocal[bool](name, nil)), fixpoint.Options[bool]{Paper: paper}))
				solving, visited, r := time.Since(start), solution.Stats().Visited, &results[name][mode]
				if solution.Value(0) != want {
					l.faults = append(l.faults, fmt.Errorf("seed %d under %s: %s", seed, name, wrong))
				}
				r.solving, r.visited = append(r.solving, solving.Seconds()), append(r.visited, float64(visited))
				r.charged = append(r.charged, (solving + time.Duration(visited)*generationDelay).Seconds())
				l.record([]string{"seed", "oracle", "paper", "value", "visited", "solving_seconds"}, seed, name, paper, want, visited, solving.Seconds())
			}
		}
	}
	s.Plots = []Plot{{File: "oracles-time.svg", Title: "Time to solve, with 10 ms for each equation", X: "systems solved", Y: "seconds"},
		{File: "oracles-visited.svg", Title: "Variables visited", X: "systems solved", Y: "variables"}}
	for _, name := range names {
		both := func(cell func(series) string) string { return cell(results[name][0]) + " / " + cell(results[name][1]) }
		l.add(s, name, both(func(r series) string { return fmt.Sprint(median(r.visited)) }), both(func(r series) string { return percent(r.share(80)) }),
			both(func(r series) string { return duration(total(r.charged)) }), both(func(r series) string { return duration(total(r.solving)) }),
			both(func(r series) string { return duration(slices.Max(r.solving)) }))
		for i, values := range [][]float64{results[name][0].charged, results[name][0].visited} {
			curve := Curve{Name: name, Y: slices.Sorted(slices.Values(values))}
			for n := range values {
				curve.X = append(curve.X, float64(n+1))
			}
			s.Plots[i].Curves = append(s.Plots[i].Curves, curve)
		}
	}
	l.oracleClaims(results["locmax"][0], results["smax"][0], results["bool"][0], results["comp"][0])
}

func percent(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) }

func (l *Lab) solved(solution *fixpoint.Solution[bool], err error) *fixpoint.Solution[bool] {
	l.stopIfInterrupted()
	return limit.Must(solution, err)
}

func (l *Lab) oracleClaims(locmax, smax, boolean, comp series) {
	one := func(statement string, held bool, format string, args ...any) {
		var t tally
		t.count(held)
		l.claim(statement, t.held, t.cases, fmt.Sprintf(format, args...))
	}
	alike := total(locmax.charged) / total(smax.charged)
	one("`locmax` and `smax` are indistinguishable", alike > 0.95 && alike < 1.05, "their total times are in the ratio %.3f", alike)
	one("`bool` solves about 60% of the systems within 80 visits, and `smax` far fewer", boolean.share(80) >= 0.5 && boolean.share(80) <= 0.7 && smax.share(80) < 0.5,
		"%s against %s", percent(boolean.share(80)), percent(smax.share(80)))
	one("`comp` has the best time overall", total(comp.charged) < min(total(boolean.charged), total(smax.charged), total(locmax.charged)),
		"%s in all, against %s for `bool` and %s for `smax`", duration(total(comp.charged)), duration(total(boolean.charged)), duration(total(smax.charged)))
}
