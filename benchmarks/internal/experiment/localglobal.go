package experiment

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A solverRow is a row of the paper's Table 2: one model under one oracle.
type solverRow struct {
	name, source string
	holds        bool
	oracle       string

	// published has, for each oracle, the variables, LocalK's iterations and
	// visited variables, and GlobalK's iterations.
	published map[string]string
}

// solverRows lists every model under smax, and then every model under bool.
func (l *lab) solverRows() (rows []solverRow) {
	example := func(name string) string { return string(limit.Must(examples.Files.ReadFile(name))) }
	models := []solverRow{
		{
			name: "BasicBuffer", source: correct("buffer", 3).text(), holds: true,
			published: map[string]string{"smax": "24 / 53 / 24 / 24", "bool": "24 / 38 / 24 / 24"},
		},
		{
			name: "Peterson", source: example("peterson.ccs"), holds: false,
			published: map[string]string{"smax": "148 / 4 / 2 / 3", "bool": "148 / 4 / 2 / 2"},
		},
		{
			name: "Dekker", source: example("dekker.ccs"), holds: true,
			published: map[string]string{"smax": "290 / 2316 / 290 / 290", "bool": "290 / 532 / 290 / 85"},
		},
		{
			name: "abp 4, faulty", source: faulty("abp", 4).text(), holds: false,
			published: map[string]string{"smax": "1356 / 4 / 2 / 3", "bool": "1356 / 4 / 2 / 2"},
		},
		{
			name: "abp 3", source: correct("abp", 3).text(), holds: true,
			published: map[string]string{"smax": "3568 / 8165 / 3568 / 3568", "bool": "3568 / 4048 / 3568 / 399"},
		},
	}
	for _, oracle := range []string{"smax", "bool"} {
		for _, row := range pick(l, models, models[:4]) {
			row.oracle = oracle
			rows = append(rows, row)
		}
	}
	return rows
}

func (l *lab) localGlobalTrial(row solverRow) trial {
	t := trial{
		name:    row.name + " under " + row.oracle,
		holds:   row.holds,
		prepare: func() { writeFile(l.modelFile(), row.source) },
	}
	for _, algorithm := range []string{"local", "global"} {
		flags := []string{"--algorithm", algorithm, "--oracle", row.oracle, "--stats", "--reduce", "none"}
		t.commands = append(t.commands,
			l.check(algorithm+" paper", slices.Concat(flags, []string{"--paper"})...),
			l.check(algorithm+" default", flags...))
	}
	return t
}

func (l *lab) localGlobalTrials() []trial { return trialsOf(l.solverRows(), l.localGlobalTrial) }

// bothModes is one algorithm's results with --paper and without.
type bothModes struct{ paper, auto result }

func (b bothModes) cell(figure func(answer.Stats) string) string {
	return b.paper.cell(figure(b.paper.stats)) + " / " + b.auto.cell(figure(b.auto.stats))
}

func solverSeconds(s answer.Stats) float64 { return s.Generating + s.Solving + s.Oracle }

// localGlobal repeats the paper's comparison of its two algorithms.
func (l *lab) localGlobal() {
	l.startTable("Cells read `--paper` / default (the latter with `--reduce none`), and times are the solver's own. "+
		"The paper has a variable for each orientation of a pair and we have one for the pair, "+
		"so its counts are twice ours for the same states. "+
		"Ours are lower still where we identify more terms (a name with its body), "+
		"and where an attack with no answer makes an equation constant, so that its arguments are never generated. "+
		"Peterson and Dekker are the models in examples/, not the paper's. "+
		"Iteration counts depend on the order of extraction, which the paper does not give, "+
		"and we never extract a variable that cannot change. "+elsewhere,
		"Oracle", "Model", "Variables", "LocalK: iterations", "visited", "time",
		"GlobalK: iterations", "generating", "loop",
		"Published: variables / LocalK iterations / visited / GlobalK iterations")
	visited := func(s answer.Stats) string { return text.Number(s.Visited) }
	iterations := func(s answer.Stats) string { return text.Number(s.Iterations) }
	whole := func(s answer.Stats) string { return duration(solverSeconds(s)) }
	generating := func(s answer.Stats) string { return duration(s.Generating) }
	loop := func(s answer.Stats) string { return duration(s.Solving + s.Oracle) }

	claims := solverClaims{report: l.report, underSmax: map[string]int{}}
	for _, row := range l.solverRows() {
		r := l.measure(l.localGlobalTrial(row))
		local := bothModes{paper: r[0], auto: r[1]}
		global := bothModes{paper: r[2], auto: r[3]}
		l.addRow(row.oracle, row.name, global.cell(visited), // GlobalK generates every variable
			local.cell(iterations), local.cell(visited), local.cell(whole),
			global.cell(iterations), global.cell(generating), global.cell(loop), row.published[row.oracle])
		if local.paper.ok() && global.paper.ok() {
			claims.count(row, local.paper.stats, global.paper.stats)
		}
	}
	claims.conclude()
}

// solverClaims tests what the paper says of its Table 2.
type solverClaims struct {
	report                              *Report
	lazy, fewerIterations, oraclesAlike tally
	underSmax                           map[string]int // LocalK's visited variables, by model
}

func (c *solverClaims) count(row solverRow, local, global answer.Stats) {
	c.fewerIterations.count(global.Iterations < local.Iterations)
	if !row.holds {
		c.lazy.count(10*local.Visited <= global.Visited)
	}
	if row.oracle == "bool" {
		smax := c.underSmax[row.name]
		difference := max(local.Visited, smax) - min(local.Visited, smax)
		c.oraclesAlike.count(10*difference <= smax)
		return
	}
	c.underSmax[row.name] = local.Visited
	if row.name == "abp 3" {
		share := local.Generating / solverSeconds(local)
		c.report.claimOnce("On the bisimilar ABP over 95% of the time goes to generating equations",
			share >= 0.95, fmt.Sprintf("%.1f%% on abp 3", 100*share))
	}
}

func (c *solverClaims) conclude() {
	c.report.claimOfRows("Where there is a counterexample LocalK visits far fewer variables",
		c.lazy, "at most a tenth of GlobalK's")
	c.report.claimOfRows("GlobalK often needs fewer iterations", c.fewerIterations, "fewer")
	c.report.claimOfRows("On bisimulation `bool` and `smax` hardly differ",
		c.oraclesAlike, "visited variables are within 10%")
}
