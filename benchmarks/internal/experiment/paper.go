package experiment

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

const elsewhere = "The published figures come from another machine (a Xeon W-1250P, with a Java prototype), so no ratio is taken against them."

// firstTable has the bisimulation rows of the paper's Table 1: seconds for LocalK, ADG and CAAL, with TO for 25 minutes.
var firstTable = []struct {
	model
	published string
	slow      bool // under --paper
}{
	{model{"abp", 4, true}, "0.12 / 10.25 / 50.79", false}, {model{"abp", 5, true}, "0.65 / 9.49 / TO", false}, {model{"abp", 6, true}, "3.26 / 10.77 / TO", false},
	{model{"abp", 2, false}, "2.54 / 8.58 / 2.02", false}, {model{"abp", 3, false}, "417.03 / 48.23 / 113.00", false}, {model{"abp", 4, false}, "TO / 1263.2 / TO", true},
	{model{"leader", 8, true}, "0.68 / 8.54 / 3.62", false}, {model{"leader", 9, true}, "5.14 / 14.83 / 50.23", false}, {model{"leader", 10, true}, "42.81 / 68.82 / 1317.05", true},
	{model{"leader", 8, false}, "2.44 / 17.06 / 7.67", false}, {model{"leader", 9, false}, "29.24 / 100.25 / 116.39", false}, {model{"leader", 10, false}, "332.80 / 954.87 / TO", true},
}

func (l *Lab) bisimulation() {
	s := l.section(1, "Table 1: weak bisimilarity", "`bisim check` with `--no-evidence`, since CAAL gives the verdict alone. "+elsewhere,
		"Model", "`--paper`", "`--reduce none`", "Default", "Default ÷ none", "CAAL", "CAAL ÷ none", "Published: LocalK / ADG / CAAL (s)")
	var faster tally
	for _, row := range firstTable {
		if l.quick && row.slow {
			continue
		}
		path := l.generate(row.model)
		r := l.measure(row.String(), !row.faulty, l.check("paper", path, "--paper"), l.check("none", path, "--reduce", "none"), l.check("default", path),
			peer("CAAL", l.caal, saying("true", "false"), "node", l.write("caal.cjs", caalDriver), l.caal, path))
		auto, _ := ratios(r[2], r[1])
		speedup, _ := ratios(r[3], r[1])
		l.add(s, row.String(), r[0].time(), r[1].time(), r[2].time(), auto, r[3].time(), speedup, row.published)
		if sooner, known := beats(r[0], r[3]); known && (row.faulty || row.family == "leader") {
			faster.count(sooner)
		}
	}
	l.claimOf("LocalK is faster than CAAL on Leader and on the faulty ABP", faster, "`--paper` is faster")
	l.claim("LocalK is faster than ADG on the same rows", 0, 0, "")
}

type query struct {
	family          string
	size, messages  int
	published, goal string
}

var weightedQueries = []query{
	{"weighted_abp", 5, 7, "0.240 / 3.492", "delivered == 7"}, {"weighted_abp", 5, 8, "0.734 / 2.064", "delivered == 8"}, {"weighted_abp", 6, 5, "3.806 / 3.831", "delivered == 5"},
	{"weighted_leader", 10, 0, "1.451 / 2.202", "leader"}, {"weighted_leader", 11, 0, "3.377 / 10.029", "leader"}, {"weighted_leader", 12, 0, "10.778 / 42.841", "leader"},
}

func (l *Lab) weighted() {
	s := l.section(2, "Table 1: weighted CTL", "`bisim verify` against WKTool's symbolic local engine, depth first. Each query is also asked with "+
		"its bound one too low, where it fails and no early witness helps. The fourth column has every weight and the bound multiplied by a million. "+elsewhere,
		"Query", "`--paper`", "Default", "Default, ×10⁶", "WKTool", "WKTool ÷ default: time", "memory", "Published: LocalK / WKTool (s)")
	var faster tally
	for _, q := range pick(l, weightedQueries, []query{weightedQueries[0], weightedQueries[3]}) {
		source := limit.Must(family.Text(q.family, family.Parameters{Size: q.size, Messages: q.messages}))
		path, scaled := l.write("model.wccs", source), l.write("scaled.wccs", strings.ReplaceAll(source, ",1>", ",1000000>"))
		for least, bound := q.size*max(q.messages, 1), q.size*max(q.messages, 1); bound >= least-1; bound-- {
			formula := fmt.Sprintf("EF[<=%d] %s", bound, q.goal)
			project := limit.Must(json.Marshal(map[string]any{"model": map[string]string{"language": "WCCS", "definition": source},
				"properties": []any{map[string]string{"state": "System", "formula": formula}}}))
			row := fmt.Sprintf("%s %d, `%s`", strings.TrimPrefix(q.family, "weighted_"), q.size, formula)
			r := l.measure(row, bound == least, l.bisim("paper", "verify", path, formula, "--no-evidence", "--paper"), l.bisim("default", "verify", path, formula),
				l.bisim("scaled", "verify", scaled, strings.Replace(formula, "]", "000000]", 1)),
				peer("WKTool", l.wktool, saying(`"result":true`, `"result":false`), "node", "--max-old-space-size=16000", l.wktool,
					"--local-dfs", "--symbolic", l.write("model.wkp", string(project)), "0"))
			time, memory := ratios(r[3], r[1])
			published := "-"
			if sooner, known := beats(r[0], r[3]); bound == least {
				if published = q.published; known {
					faster.count(sooner)
				}
			}
			l.add(s, row, r[0].time(), r[1].cost(), r[2].time(), r[3].cost(), time, memory, published)
		}
	}
	l.claimOf("LocalK is faster than WKTool on every query", faster, "`--paper` is faster")
}

func example(name string) string { return string(limit.Must(examples.Files.ReadFile(name))) }

func (l *Lab) localGlobal() {
	s := l.section(4, "Table 2: LocalK against GlobalK", "Cells read `--paper` / default (the latter with `--reduce none`), and times are the solver's own. "+
		"The paper has a variable for each orientation of a pair and we have one for the pair, so its counts are twice ours for the same states. "+
		"Ours are lower still where we identify more terms (a name with its body), and where an attack with no answer makes an equation constant, "+
		"so that its arguments are never generated. Peterson and Dekker are the models in examples/, not the paper's. "+
		"Iteration counts depend on the order of extraction, which the paper does not give, and we never extract a variable that cannot change. "+elsewhere,
		"Oracle", "Model", "Variables", "LocalK: iterations", "visited", "time", "GlobalK: iterations", "generating", "loop", "Published: variables / LocalK iterations / visited / GlobalK iterations")
	rows := []struct {
		name, source string
		holds        bool
		published    [2]string
	}{
		{"BasicBuffer", model{"buffer", 3, false}.text(), true, [2]string{"24 / 53 / 24 / 24", "24 / 38 / 24 / 24"}},
		{"Peterson", example("peterson.ccs"), false, [2]string{"148 / 4 / 2 / 3", "148 / 4 / 2 / 2"}},
		{"Dekker", example("dekker.ccs"), true, [2]string{"290 / 2316 / 290 / 290", "290 / 532 / 290 / 85"}},
		{"abp 4, faulty", model{"abp", 4, true}.text(), false, [2]string{"1356 / 4 / 2 / 3", "1356 / 4 / 2 / 2"}},
		{"abp 3", model{"abp", 3, false}.text(), true, [2]string{"3568 / 8165 / 3568 / 3568", "3568 / 4048 / 3568 / 399"}},
	}
	var lazy, fewer, same tally
	visited := map[string]int{}
	for i, oracle := range []string{"smax", "bool"} {
		for _, row := range pick(l, rows, rows[:4]) {
			path := l.write("model.ccs", row.source)
			var commands []command
			for _, algorithm := range []string{"local", "global"} {
				flags := []string{"--algorithm", algorithm, "--oracle", oracle, "--stats", "--reduce", "none"}
				commands = append(commands, l.check(algorithm+" paper", path, append(flags, "--paper")...), l.check(algorithm+" default", path, flags...))
			}
			r := l.measure(row.name+" under "+oracle, row.holds, commands...)
			both := func(first int, cell func(result) string) string {
				cells := [2]string{string(r[first].status), string(r[first+1].status)}
				for k := range cells {
					if r[first+k].ok() {
						cells[k] = cell(r[first+k])
					}
				}
				return cells[0] + " / " + cells[1]
			}
			iterations := func(r result) string { return text.Number(r.stats.Iterations) }
			count := func(r result) string { return text.Number(r.stats.Visited) }
			l.add(s, oracle, row.name, both(2, count), both(0, iterations), both(0, count),
				both(0, func(r result) string { return duration(r.stats.Generating + r.stats.Solving + r.stats.Oracle) }), both(2, iterations),
				both(2, func(r result) string { return duration(r.stats.Generating) }),
				both(2, func(r result) string { return duration(r.stats.Solving + r.stats.Oracle) }), row.published[i])
			local, global := r[0].stats, r[2].stats
			if !r[0].ok() || !r[2].ok() {
				continue
			}
			if fewer.count(global.Iterations < local.Iterations); !row.holds {
				lazy.count(10*local.Visited <= global.Visited)
			}
			if oracle == "bool" {
				same.count(10*max(local.Visited-visited[row.name], visited[row.name]-local.Visited) <= visited[row.name])
			} else if visited[row.name] = local.Visited; row.name == "abp 3" {
				share := local.Generating / (local.Generating + local.Solving + local.Oracle)
				l.claim("On the bisimilar ABP over 95% of the time goes to generating equations", int(min(share/0.95, 1)), 1, fmt.Sprintf("%.1f%% on abp 3", 100*share))
			}
		}
	}
	l.claimOf("Where there is a counterexample LocalK visits far fewer variables", lazy, "at most a tenth of GlobalK's")
	l.claimOf("GlobalK often needs fewer iterations", fewer, "fewer")
	l.claimOf("On bisimulation `bool` and `smax` hardly differ", same, "visited variables are within 10%")
}
