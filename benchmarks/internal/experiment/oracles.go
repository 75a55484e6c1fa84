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

// These are the paper's.
const (
	equationsPerSystem = 3000
	generationDelay    = 10 * time.Millisecond // for each equation
	fewVisits          = 80                    // what its claim about bool counts up to
)

var comparedOracles = []string{"locmax", "smax", "bool", "comp"}

// randomSystem returns the Boolean system of a seed, as the report describes it.
func randomSystem(seed uint64) fixpoint.Finite[bool] {
	random := rand.New(rand.NewPCG(seed, 0))
	system := fixpoint.Finite[bool]{Over: fixpoint.Booleans{}}
	for range equationsPerSystem {
		leaves := 1 + random.IntN(5)
		system.Terms = append(system.Terms, randomTerm(random, leaves))
	}
	return system
}

func randomTerm(random *rand.Rand, leaves int) fixpoint.Term[bool] {
	if leaves == 1 {
		if random.IntN(10) == 0 {
			return fixpoint.Constant(random.IntN(2) == 0)
		}
		return fixpoint.Variable[bool](fixpoint.Var(random.IntN(equationsPerSystem)))
	}
	onTheLeft := 1 + random.IntN(leaves-1)
	isJoin := random.IntN(2) == 0
	left := randomTerm(random, onTheLeft)
	right := randomTerm(random, leaves-onTheLeft)
	if isJoin {
		return fixpoint.Join(left, right)
	}
	return fixpoint.Meet(left, right)
}

// A series is the results of one oracle in one mode, by system.
type series struct {
	oracle string
	paper  bool

	solving []float64 // seconds
	charged []float64 // the same, with generationDelay for each variable visited
	visited []float64
}

// shareWithFewVisits returns the share of the systems that were solved within fewVisits.
func (s *series) shareWithFewVisits() float64 {
	few := 0
	for _, visited := range s.visited {
		if visited <= fewVisits {
			few++
		}
	}
	return float64(few) / float64(len(s.visited))
}

// cells returns the figures of the series, one for each column after the first.
func (s *series) cells() []string {
	return []string{
		fmt.Sprint(median(s.visited)),
		percent(s.shareWithFewVisits()),
		duration(total(s.charged)),
		duration(total(s.solving)),
		duration(slices.Max(s.solving)),
	}
}

// oracles repeats the paper's comparison of oracles on random systems.
func (l *lab) oracles() {
	systems := pick[uint64](l, 1000, 30)
	l.startTable(fmt.Sprintf("%d random Boolean systems of 3,000 equations, from the seeds 1 to %[1]d, "+
		"each solved once for its first variable and checked against GlobalK. "+
		"A right-hand side is a binary tree with 1 to 5 leaves, split at random; an inner node is and or or; "+
		"a leaf is tt or ff one time in ten, and otherwise any variable. Every choice is uniform. "+
		"The paper does not give its generator, and this one was not fitted to its curves. "+
		"The paper's 10 ms for each generated equation is added to the time, not slept. "+
		"Cells read `--paper` / default, and the plots show `--paper`.", systems),
		"Oracle", "Median visited", "Solved within 80 visits", "Total time, with the 10 ms",
		"Total solving time", "Longest solving time")

	asPublished := map[string]*series{}
	byDefault := map[string]*series{}
	var all []*series
	for _, name := range comparedOracles {
		asPublished[name] = &series{oracle: name, paper: true}
		byDefault[name] = &series{oracle: name}
		all = append(all, asPublished[name], byDefault[name])
	}
	for seed := uint64(1); seed <= systems; seed++ {
		if seed%25 == 1 {
			l.progress("random systems from seed %d", seed)
		}
		l.solveRandomSystem(seed, all)
	}

	for _, name := range comparedOracles {
		row := []string{name}
		defaults := byDefault[name].cells()
		for i, published := range asPublished[name].cells() {
			row = append(row, published+" / "+defaults[i])
		}
		l.addRow(row...)
	}
	l.section.Plots = oraclePlots(asPublished)
	l.oracleClaims(asPublished)
}

// solveRandomSystem adds one system's results to each series.
func (l *lab) solveRandomSystem(seed uint64, all []*series) {
	system := randomSystem(seed)
	reference, err := fixpoint.GlobalK(l.ctx, system, 0, oracle.Triv, fixpoint.Options[bool]{})
	l.stopIfInterrupted()
	limit.Check(err)
	for _, s := range all {
		o := limit.Must(oracle.ParseLocal[bool](s.oracle, nil))

		start := time.Now()
		solution, err := fixpoint.LocalK(l.ctx, system, 0, o, fixpoint.Options[bool]{Paper: s.paper})
		solving := time.Since(start)

		l.stopIfInterrupted()
		limit.Check(err)
		if solution.Value(0) != reference.Value(0) {
			l.fault("seed %d under %s: %s", seed, s.oracle, wrong)
		}
		visited := solution.Stats().Visited
		charged := solving + time.Duration(visited)*generationDelay
		s.solving = append(s.solving, solving.Seconds())
		s.charged = append(s.charged, charged.Seconds())
		s.visited = append(s.visited, float64(visited))
		l.csv.record(
			field{"seed", seed},
			field{"oracle", s.oracle},
			field{"paper", s.paper},
			field{"value", reference.Value(0)},
			field{"visited", visited},
			field{"solving_seconds", solving.Seconds()},
		)
	}
}

func oraclePlots(results map[string]*series) []Plot {
	const xLabel = "systems solved"
	times := Plot{
		File: "oracles-time.svg", Title: "Time to solve, with 10 ms for each equation", X: xLabel, Y: "seconds",
	}
	visits := Plot{File: "oracles-visited.svg", Title: "Variables visited", X: xLabel, Y: "variables"}
	for _, name := range comparedOracles {
		times.Curves = append(times.Curves, cactus(name, results[name].charged))
		visits.Curves = append(visits.Curves, cactus(name, results[name].visited))
	}
	return []Plot{times, visits}
}

// cactus returns the curve of a cactus plot: the values in rising order, against their rank.
func cactus(name string, values []float64) Curve {
	curve := Curve{Name: name}
	for i, value := range slices.Sorted(slices.Values(values)) {
		curve.add(float64(i+1), value)
	}
	return curve
}

func (l *lab) oracleClaims(results map[string]*series) {
	timeOf := func(name string) float64 { return total(results[name].charged) }

	ratio := timeOf("locmax") / timeOf("smax")
	l.report.claimOnce("`locmax` and `smax` are indistinguishable",
		ratio > 0.95 && ratio < 1.05,
		fmt.Sprintf("their total times are in the ratio %.3f", ratio))

	boolShare := results["bool"].shareWithFewVisits()
	smaxShare := results["smax"].shareWithFewVisits()
	l.report.claimOnce("`bool` solves about 60% of the systems within 80 visits, and `smax` far fewer",
		boolShare >= 0.5 && boolShare <= 0.7 && smaxShare < 0.5,
		percent(boolShare)+" against "+percent(smaxShare))

	l.report.claimOnce("`comp` has the best time overall",
		timeOf("comp") < min(timeOf("bool"), timeOf("smax"), timeOf("locmax")),
		fmt.Sprintf("%s in all, against %s for `bool` and %s for `smax`",
			duration(timeOf("comp")), duration(timeOf("bool")), duration(timeOf("smax"))))
}
