package experiment

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A query asks whether a weighted model can reach its goal within a bound.
type query struct {
	family    string
	size      int
	messages  int
	goal      string
	published string // seconds for LocalK and WKTool in the paper's Table 1
	tooLow    bool   // the bound is one below the least cost
}

// queries returns each of the paper's queries, followed by the same with too low a bound.
func (l *lab) queries() (all []query) {
	published := []query{
		{family: "weighted_abp", size: 5, messages: 7, goal: "delivered == 7", published: "0.240 / 3.492"},
		{family: "weighted_abp", size: 5, messages: 8, goal: "delivered == 8", published: "0.734 / 2.064"},
		{family: "weighted_abp", size: 6, messages: 5, goal: "delivered == 5", published: "3.806 / 3.831"},
		{family: "weighted_leader", size: 10, goal: "leader", published: "1.451 / 2.202"},
		{family: "weighted_leader", size: 11, goal: "leader", published: "3.377 / 10.029"},
		{family: "weighted_leader", size: 12, goal: "leader", published: "10.778 / 42.841"},
	}
	firstOfEachFamily := []query{published[0], published[3]}
	for _, q := range pick(l, published, firstOfEachFamily) {
		failing := q
		failing.tooLow = true
		failing.published = "-"
		all = append(all, q, failing)
	}
	return all
}

// formula writes the query for a model whose weights are multiplied by scale.
func (q query) formula(scale int) string {
	bound := q.size * max(q.messages, 1) // the least cost, in both families
	if q.tooLow {
		bound--
	}
	return fmt.Sprintf("EF[<=%d] %s", bound*scale, q.goal)
}

// largeScale multiplies the weights, to show that the time does not depend on them.
const largeScale = 1_000_000

func (l *lab) wctlTrial(q query) trial {
	plain := l.path("model.wccs")
	scaled := l.path("scaled.wccs")
	project := l.path("model.wkp")
	formula := q.formula(1)
	wktool := command{
		name:    "WKTool",
		program: nodeIf(l.wktool),
		args:    []string{"--max-old-space-size=16000", l.wktool, "--local-dfs", "--symbolic", project, "0"},
		verdict: saying(`"result":true`, `"result":false`),
	}
	return trial{
		name:  fmt.Sprintf("%s %d, `%s`", strings.TrimPrefix(q.family, "weighted_"), q.size, formula),
		holds: !q.tooLow,
		prepare: func() {
			source := limit.Must(family.Text(q.family, family.Parameters{Size: q.size, Messages: q.messages}))
			writeFile(plain, source)
			writeFile(scaled, strings.ReplaceAll(source, ",1>", fmt.Sprintf(",%d>", largeScale)))
			writeFile(project, wktoolProject(source, formula))
		},
		commands: []command{
			l.bisim("paper", "verify", plain, formula, "--no-evidence", "--paper"),
			l.bisim("default", "verify", plain, formula),
			l.bisim("scaled", "verify", scaled, q.formula(largeScale)),
			wktool,
		},
	}
}

// wktoolProject returns a model and one property in WKTool's format.
func wktoolProject(source, formula string) string {
	project := map[string]any{
		"model":      map[string]string{"language": "WCCS", "definition": source},
		"properties": []map[string]string{{"state": "System", "formula": formula}},
	}
	return string(limit.Must(json.Marshal(project)))
}

func (l *lab) wctlTrials() []trial { return trialsOf(l.queries(), l.wctlTrial) }

// wctl repeats the paper's comparison with WKTool.
func (l *lab) wctl() {
	l.startTable("`bisim verify` against WKTool's symbolic local engine, depth first. "+
		"Each query is also asked with its bound one too low, where it fails and no early witness helps. "+
		"The fourth column has every weight and the bound multiplied by a million. "+elsewhere,
		"Query", "`--paper`", "Default", "Default, ×10⁶", "WKTool", "WKTool ÷ default: time", "memory",
		"Published: LocalK / WKTool (s)")
	var faster tally
	for _, q := range l.queries() {
		t := l.wctlTrial(q)
		r := l.measure(t)
		paper, auto, scaled, wktool := r[0], r[1], r[2], r[3]
		l.addRow(t.name, paper.time(), auto.cost(), scaled.time(), wktool.cost(),
			timeRatio(wktool, auto), memoryRatio(wktool, auto), q.published)
		if !q.tooLow {
			faster.countRace(paper, wktool)
		}
	}
	l.report.claimOfRows("LocalK is faster than WKTool on every query", faster, "`--paper` is faster")
}
