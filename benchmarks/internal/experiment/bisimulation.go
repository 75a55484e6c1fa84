package experiment

import (
	_ "embed"
	"slices"
)

//go:embed caal.cjs
var caalDriver string

// A bisimulationRow is a row of the first part of the paper's Table 1.
type bisimulationRow struct {
	model
	published string // seconds for LocalK, ADG and CAAL, with TO for 25 minutes
	slow      bool   // under --paper, so a quick run leaves it out
}

func (l *lab) bisimulationRows() []bisimulationRow {
	rows := []bisimulationRow{
		{model: faulty("abp", 4), published: "0.12 / 10.25 / 50.79"},
		{model: faulty("abp", 5), published: "0.65 / 9.49 / TO"},
		{model: faulty("abp", 6), published: "3.26 / 10.77 / TO"},
		{model: correct("abp", 2), published: "2.54 / 8.58 / 2.02"},
		{model: correct("abp", 3), published: "417.03 / 48.23 / 113.00"},
		{model: correct("abp", 4), published: "TO / 1263.2 / TO", slow: true},
		{model: faulty("leader", 8), published: "0.68 / 8.54 / 3.62"},
		{model: faulty("leader", 9), published: "5.14 / 14.83 / 50.23"},
		{model: faulty("leader", 10), published: "42.81 / 68.82 / 1317.05", slow: true},
		{model: correct("leader", 8), published: "2.44 / 17.06 / 7.67"},
		{model: correct("leader", 9), published: "29.24 / 100.25 / 116.39"},
		{model: correct("leader", 10), published: "332.80 / 954.87 / TO", slow: true},
	}
	return slices.DeleteFunc(rows, func(row bisimulationRow) bool { return l.quick && row.slow })
}

func (l *lab) bisimulationTrial(row bisimulationRow) trial {
	driver := l.path("caal.cjs")
	caal := command{
		name:    "CAAL",
		program: nodeIf(l.caal),
		args:    []string{driver, l.caal, l.modelFile()},
		verdict: saying("true", "false"),
	}
	t := l.trialOn(row.model,
		l.check("paper", "--paper"), l.check("none", "--reduce", "none"), l.check("default"), caal)
	t.prepare = func() {
		l.generate(row.model)
		writeFile(driver, caalDriver)
	}
	return t
}

func (l *lab) bisimulationTrials() []trial {
	return trialsOf(l.bisimulationRows(), l.bisimulationTrial)
}

// bisimulation repeats the paper's comparison with CAAL.
func (l *lab) bisimulation() {
	l.startTable("`bisim check` with `--no-evidence`, since CAAL gives the verdict alone. "+elsewhere,
		"Model", "`--paper`", "`--reduce none`", "Default", "Default ÷ none", "CAAL", "CAAL ÷ none",
		"Published: LocalK / ADG / CAAL (s)")
	var faster tally
	for _, row := range l.bisimulationRows() {
		r := l.measure(l.bisimulationTrial(row))
		paper, none, auto, caal := r[0], r[1], r[2], r[3]
		l.addRow(row.String(), paper.time(), none.time(), auto.time(), timeRatio(auto, none),
			caal.time(), timeRatio(caal, none), row.published)
		if row.faulty || row.family == "leader" {
			faster.countRace(paper, caal)
		}
	}
	l.report.claimOfRows("LocalK is faster than CAAL on Leader and on the faulty ABP", faster, "`--paper` is faster")
	l.report.claim("LocalK is faster than ADG on the same rows", tally{}, "")
}
