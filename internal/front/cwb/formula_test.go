package cwb

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

type notation func(m *limit.Meter, source *text.Source, chosen string) (*Formula, error)

func edinburgh(m *limit.Meter, source *text.Source, chosen string) (*Formula, error) {
	return newScript(nil).ParseFormula(m, source, chosen)
}

func compile(t *testing.T, parse notation, written, chosen string) (*logic.HML, error) {
	m := limit.Watch(t.Context())
	parsed, err := parse(m, &text.Source{Name: "f", Text: written}, chosen)
	if err != nil {
		return nil, err
	}
	compiled, err := parsed.Compile(m)
	return (*logic.HML)(compiled), err
}

func satisfies(t *testing.T, system lts.System, f *logic.HML) bool {
	return naive.Must(check.Verify(t.Context(), system, f, check.Options{})).Verdict == check.Holds
}

// These are about a.tau.b.0.
var formulas = []struct {
	parse        notation
	text, chosen string
	want         bool
}{
	{edinburgh, "<a><<b>>T;", "", true},
	{edinburgh, "set S = {b}; prop Can(m) = <m>T; Can(S)", "", false},
	{edinburgh, "prop A = <a>T; prop B = <b>T; prop Can(m) = <m>T;", "", false},
	{edinburgh, "prop A = <a>T; prop B = <b>T;", "A", true},
	{ParseMu, "prop p = <a><t>q * a comment\nprop q = <b>tt", "p", true},
	{ParseMu, "prop p = <a><t>q\nprop q = <b>tt", "", false},
	{ParseMu, `tt \/ tt /\ ff`, "", true},
	{ParseMu, `not tt \/ tt`, "", true},
	{ParseMu, `prop p = ff /\ min X = ff \/ tt`, "", false},
	{ParseMu, `prop A = min X = <b>tt \/ <-b>X`, "", true},
	{ParseMu, `prop T = ff prop p = T`, "", false},
	{ParseMu, `AF [-]ff /\ EG tt /\ not AG <->tt /\ EF <b>tt`, "", true},
	{ParseMu, `<a><<t>><b>tt /\ []ff /\ [a][[-b,t]]ff`, "", true},
}

func TestFormulas(t *testing.T) {
	system := naive.Must(newScript(nil).Process("a.tau.b.0", false))
	for _, f := range formulas {
		compiled, err := compile(t, f.parse, f.text, f.chosen)
		if err != nil || satisfies(t, system, compiled) != f.want {
			t.Errorf("%s: %v, want %v", f.text, err, f.want)
		}
	}
}

var muMistakes = map[string]string{
	"prop p = <a>q\nprop q = p":               "f:1:13: the prop q recurs: q -> p -> q",
	"prop p = max X = not X":                  "f:1:22: X stands under an odd number",
	"prop p = tt;":                            "no semicolon",
	"prop p = A(tt U":                         "never closed",
	`prop p = tt /\`:                          "expected a formula",
	"prop p = <<>>tt":                         "needs an action",
	"prop p = <'t>tt":                         "no complement",
	strings.Repeat("min X = ", 20_000) + "tt": "nesting is deeper",
}

func TestMuMistakes(t *testing.T) {
	for written, want := range muMistakes {
		if _, err := compile(t, ParseMu, written, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80q: %v, want %q", written, err, want)
		}
	}
}

// everyRun follows all maximal runs from a state until each has met its goal, broken its
// hold, ended or come round. It reports which of the runs' values occur.
func everyRun(l naive.LTS, path []int, weak bool, values map[bool]bool) {
	state := path[len(path)-1]
	switch {
	case len(l.Strong("b", state)) > 0:
		values[true] = true
	case len(l.Strong("a", state)) > 0:
		values[false] = true
	case len(l[state]) == 0 || slices.Contains(path[:len(path)-1], state):
		values[weak] = true
	default:
		for _, edge := range l[state] {
			everyRun(l, append(slices.Clone(path), edge.To), weak, values)
		}
	}
}

func TestUntilsAgainstTheirRuns(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		l := naive.RandomLTS(r, 5)
		for _, kind := range []string{"U", "W"} {
			values := map[bool]bool{}
			everyRun(l, []int{0}, kind == "W", values)
			for quantifier, want := range map[string]bool{"A": !values[false], "E": values[true]} {
				written := quantifier + "([a]ff " + kind + " <b>tt)"
				if satisfies(t, l.Explicit(new(lts.Alphabet)), naive.Must(compile(t, ParseMu, written, ""))) != want {
					r.Fatalf("%s should be %v", written, want)
				}
			}
		}
	})
}

func FuzzFormula(f *testing.F) {
	for _, sample := range formulas {
		f.Add(sample.text)
	}
	f.Add("prop p = E(not <a>tt W A(tt U max X = [[-]]X))")
	f.Fuzz(func(t *testing.T, written string) {
		source, err := text.Decode("f", written)
		if err != nil {
			return
		}
		for _, parse := range []notation{edinburgh, ParseMu} {
			if _, err := compile(t, parse, source.Text, ""); !isReported(err) {
				t.Errorf("%v has no place", err)
			}
		}
	})
}
