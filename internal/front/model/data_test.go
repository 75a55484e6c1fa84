package model

import (
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// valueMistakes are models whose process P reaches a mistake, with pieces of its report in their order.
var valueMistakes = map[string][]string{
	"P = Q(2); Q(n) = a.'o(1 / n).Q(n - 1);":           {"1:25: division by zero", "in Q(0)", "Q(2)", "'o(0)", "'o(1)"},
	"P = Q([1]); Q(s) = 'o(head(s)).Q(tail(s));":       {"1:23: the empty list has no head, in Q([])", "'o(1)"},
	"P = Q(2); Q(n) = a.Q(n * n);":                     {"overflow", "in Q(4294967296)"},
	"P = a.if 1 then b.0;":                             {"1:10: true or false is needed", "This run leads there"},
	"P = sum x: 3 . a.0;":                              {"a list is needed", "The system starts in that state"},
	"fun f(s) = s[2]; P = Q(1); Q(n) = 'o(f([n])).0;":  {"no index 2, in f([1]), called from Q(1)"},
	"P = Q(0, 0); Q(i, j) = (c[0].0)[a/c[i], b/c[j]];": {"c[0] is relabelled in two ways", "Q(0, 0)"},
	`P = ('c(true).0 | c(x).'o(x + 1).0) \ {c};`:       {"an integer is needed", "tau (c(true))"},
	`P = ('c(0, 1).0 | c(x, y: 0..1 / x).0) \ {c};`:    {"division by zero", "tau (c(0, 1))"},

	"P = in(x).'out(x).P;":     {"1:8: the input in(x) is open to the outside", "write in(x: T)"},
	"P = a.(c(x).0)[tau/c];":   {"x needs a type", "This run leads there"},
	"P = Q(1); Q(k) = c(k).0;": {"k needs a type", "write =k"},

	"P = c(x: 0..1000000000).0;":                                {"1,000,000,001 values, too many"},
	"P = c(x: 1..100000, y: 1..100000).0;":                      {"10,000,000,000 combinations, too many"},
	"P = par i: 0..1000000000 . a.0;":                           {"too many to go through"},
	"P = Q([0]); Q(s) = 'o(s).Q([s, s]);":                       {"more than 1,048,576 values", "'o([0])"},
	"fun f(n) = f(n + 1); P = 'o(f(0)).0;":                      {"the calls of f are nested 10,000 deep"},
	"P = Q(0); Q(n) = if n >= 0 then (a.0 + Q(n + 1));":         {"unguarded recursion: 10,000 calls"},
	"P = Q(0); Q(n) = if n >= 0 then (a.0 | Q(n + 1));":         {"unguarded recursion: 10,000 calls"},
	"P = Q(1); Q(n) = if n > 0 then (Q(2 * n) + Q(2 * n + 1));": {"overflow"},
}

func TestMistakesThatDependOnValues(t *testing.T) {
	const longestReport = 10_000
	for source, pieces := range valueMistakes {
		_, err := lts.Explore(t.Context(), process(source, "P"))
		if err == nil || len(err.Error()) > longestReport {
			t.Errorf("%s gives %.500v", source, err)
			continue
		}
		rest := err.Error()
		for _, piece := range pieces {
			var found bool
			if _, rest, found = strings.Cut(rest, piece); !found {
				t.Errorf("%s gives %v\nwant %q", source, err, piece)
				break
			}
		}
	}
}

// soundModels have a mistake that P does not reach, and behave as the pure process beside them.
var soundModels = map[string]string{
	`P = (a.0 + c.'o(1 / 0).0) \ {c};`:                               "a.0",
	`P = (a.0 + c.Q(1 / 0)) \ {c}; Q(n) = 0;`:                        "a.0",
	`P = ('c(1).'c(0).0 | c(x).if 1 / x > 0 then a.0) \ {c};`:        "tau.a.0",
	`P = (go.in(x).0 | a.0) \ {go};`:                                 "a.0",
	`P = ('c(7).0 | c(x: 0..1000000000000).a.0) \ {c};`:              "tau.a.0",
	`P = ('up.'up.0 | Q([0])) \ {up}; Q(s) = up.Q([s, s]);`:          "tau.tau.0",
	`P = (a.0 | c.Q(0)) \ {c}; Q(n) = if true then Q(n + 1);`:        "a.0",
	`P = Q(0); Q(n) = if n != 0 and 1 / n > 0 then b.0 else a.0;`:    "a.0",
	`fun f(n) = f(n); P = sum x: [] . 'o(f(x)).0 + if false then 0;`: "0",
}

func TestMistakesThatAreNotReachedDoNotCount(t *testing.T) {
	for source, pure := range soundModels {
		got, err := lts.Explore(t.Context(), process(source, "P"))
		if err != nil {
			t.Errorf("%s gives %v", source, err)
		} else if !naive.Related("strong-bisim", naive.Of(got), naive.Of(process("P = "+pure, "P"))) {
			t.Errorf("%s gives %v, want %s", source, naive.Of(got), pure)
		}
	}
}

func TestSettingsReplaceConstantsAndThoseThatFollow(t *testing.T) {
	const source = "const M = 2 * N; const N = 1; P = 'o(M).0;"
	m := naive.Must(ParseWith(limit.Watch(t.Context()), "m.ccs", source, []Setting{{Name: "N", Value: "1 + 2"}}))
	if got := naive.Of(naive.Must(m.Process("P"))); !got.HasTrace(false, []string{"'o(6)"}) {
		t.Errorf("got %v", got)
	}
}

func FuzzParseData(f *testing.F) {
	f.Add(`const N = 2; type B = 0..1; C = in(x: B).'out(x).C; P = (par i: 0..N-1 . C[w[i]/in, w[i + 1]/out]) \ {w};`)
	f.Add(`type T = {a, b}; P = Q([]); Q(s) = if len(s) < 2 then c(x: T).Q(s ++ [x]) + 'd(remove(s, a)).Q(s);`)
	f.Add(`set L = {c[1]}; P = (sum k: [x % 2 for x: 1..3 if not x in [2]] . c[k](=k, y).0 | 'c[1](1, -1).0) \ L;`)
	f.Add("fun f(s) = if s == [] or false then 0 else max(s[0], f(tail(s))); // c\nP = 'o(f(put([1], 0, abs(2)))).P;")
	for source := range valueMistakes {
		f.Add(source)
	}
	for source := range soundModels {
		f.Add(source)
	}
	fuzz(f, Parse, nil)
}
