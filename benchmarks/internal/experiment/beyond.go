package experiment

import (
	"fmt"
	"time"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

var ladders = []struct {
	family string
	sizes  []int // the third is the one that the overheads are measured on
}{
	{"abp", []int{4, 8, 14, 20, 26, 32, 36, 40}},
	{"leader", []int{10, 30, 60, 100, 140, 170, 200}},
	{"scheduler", []int{10, 50, 200, 1000, 5000, 20_000, 30_000}},
	{"buffer", []int{10, 50, 300, 1000, 2000, 3000, 4000}},
	{"philosophers", []int{10, 50, 300, 2000, 10_000, 30_000, 50_000}},
	{"fifo", []int{8, 12, 16, 18, 19, 20}},
}

func (l *Lab) scaling() {
	s := l.section(5, "Time and memory against size", "`bisim check` with no flags on the correct models, up each ladder of sizes until a run takes over 10 s. "+
		"The last column is the most states in any system that the reduction kept.",
		"Family", "Sizes measured", "Largest within 10 s", "Its time and memory", "Largest system built")
	s.Plots = []Plot{{File: "scaling-time.svg", Title: "Time to decide weak bisimilarity", X: "size of the model", Y: "seconds", LogX: true},
		{File: "scaling-memory.svg", Title: "Peak memory", X: "size of the model", Y: "megabytes", LogX: true}}
	for _, ladder := range ladders {
		curves, best, size := [2]Curve{{Name: ladder.family}, {Name: ladder.family}}, result{status: notRun}, 0
		for _, n := range pick(l, ladder.sizes, ladder.sizes[:3]) {
			m := model{ladder.family, n, false}
			r := l.measure(m.String(), true, l.check("default", l.generate(m)))[0]
			if r.ok() {
				for i, y := range []float64{r.seconds, r.megabytes} {
					curves[i].X, curves[i].Y = append(curves[i].X, float64(n)), append(curves[i].Y, y)
				}
			}
			if !r.ok() || r.seconds > 10 {
				break
			}
			best, size = r, n
		}
		for i, curve := range curves {
			s.Plots[i].Curves = append(s.Plots[i].Curves, curve)
		}
		var sizes []string
		for _, n := range curves[0].X {
			sizes = append(sizes, fmt.Sprint(n))
		}
		l.add(s, ladder.family, text.List(sizes, len(sizes)), text.Number(size), best.cost(), text.Count(best.stats.Largest, "state"))
	}
}

// changes adds our departures from the paper one at a time.
func (l *Lab) changes() {
	s := l.section(6, "What each change buys", "Each column adds one change to the one before it. Cells give the variables visited and the median time, "+
		"in this process and without parsing.", "Model", "As published", "Linear encoding", "Discovering only what is needed", "Reduction")
	models := []model{{"abp", 3, false}, {"leader", 9, false}, {"leader", 9, true}, {"fifo", 4, false}, {"fifo", 5, false}, {"philosophers", 6, false}}
	for _, m := range pick(l, models, models[:2]) {
		l.progress("%v, one change at a time", m)
		cells := []string{m.String()}
		for stage, name := range []string{"published", "linear", "needed", "reduction"} {
			var seconds []float64
			var visited int
			for len(seconds) < l.runs && total(seconds) < repeatFor.Seconds() {
				parsed := limit.Must(ccs.Parse(l.ctx, "model.ccs", m.text()))
				impl, spec := limit.Must(parsed.Process("Impl")), limit.Must(parsed.Process("Spec"))
				start, differ := time.Now(), false
				if differ, visited = l.decide(stage, impl, spec); differ != m.faulty {
					l.faults = append(l.faults, fmt.Errorf("%v, %s: %s", m, name, wrong))
				}
				seconds = append(seconds, time.Since(start).Seconds())
			}
			l.record([]string{"model", "stage", "runs", "seconds", "visited"}, m, name, len(seconds), median(seconds), visited)
			cells = append(cells, text.Number(visited)+" in "+duration(median(seconds)))
		}
		l.add(s, cells...)
	}
}

func (l *Lab) decide(stage int, impl, spec lts.System) (differ bool, visited int) {
	if stage == 3 {
		r, err := check.Compare(l.ctx, impl, spec, check.Options{Reduce: check.ReduceAlways, NoEvidence: true})
		l.stopIfInterrupted()
		return limit.Must(r, err).Verdict == check.Fails, r.Stats.Visited
	}
	sides := encode.Between(l.ctx, impl, spec)
	equations := sides.Equations
	if stage == 0 {
		equations = sides.Saturated
	}
	system := limit.Must(equations(encode.WeakBisim)).System()
	solution := l.solved(fixpoint.LocalK(l.ctx, system, encode.Root, oracle.LocSmax, fixpoint.Options[bool]{Paper: stage < 2}))
	return solution.Value(encode.Root), solution.Stats().Visited
}

func (l *Lab) overheads() {
	s := l.section(9, "The price of evidence", "The faulty models, with the formula and the run and without.",
		"Model", "Verdict alone", "With evidence", "Ratio: time", "memory")
	type row struct {
		model
		reduce string
	}
	rows := []row{{model{"abp", 6, true}, "none"}, {model{"leader", 10, true}, "none"}}
	for _, ladder := range pick(l, ladders, ladders[:1]) {
		rows = append(rows, row{model{ladder.family, ladder.sizes[2], true}, "auto"})
	}
	for _, m := range rows {
		path, name := l.generate(m.model), fmt.Sprintf("%v, `--reduce %s`", m.model, m.reduce)
		r := l.measure(name, false, l.check("verdict", path, "--reduce", m.reduce), l.bisim("evidence", "check", path, "Impl", "Spec", "--reduce", m.reduce))
		time, memory := ratios(r[1], r[0])
		l.add(s, name, r[0].cost(), r[1].cost(), time, memory)
	}
	l.footprint()
}

func (l *Lab) footprint() {
	s := l.section(10, "Start-up, and the cost of a state", "Whole-process time and peak memory, divided by the states and transitions explored. "+
		"Both quotients count all of the memory, so they are two views of it and do not add up.",
		"Work", "Time and memory", "States", "Transitions", "ns per transition", "Bytes per state", "Bytes per transition")
	small := l.measure("a two-line model", true, l.check("default", l.write("model.ccs", "Impl = a.Impl;\nSpec = a.tau.Spec;\n")))[0]
	l.add(s, "`check`, a two-line model", small.time(), "-", "-", "-", "-", "-")
	for _, m := range pick(l, []model{{"leader", 10, false}, {"leader", 12, false}, {"leader", 14, false}, {"abp", 8, false}}, []model{{"leader", 10, false}}) {
		path := l.generate(m)
		explore := l.bisim("lts", "lts", path, "Impl")
		explore.verdict = nil
		for i, r := range l.measure(m.String(), true, l.check("none", path, "--reduce", "none"), explore) {
			states, transitions := float64(max(r.stats.States, 1)), float64(max(r.stats.Transitions, 1))
			l.add(s, []string{"`check --reduce none`, ", "`lts`, "}[i]+m.String(), r.cost(), text.Number(r.stats.States), text.Number(r.stats.Transitions),
				figure(r.seconds*1e9/transitions), figure(r.megabytes*(1<<20)/states), figure(r.megabytes*(1<<20)/transitions))
		}
	}
}
