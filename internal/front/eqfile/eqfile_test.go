package eqfile

import (
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
)

// Each file has the solution given, or the place and words of its mistake.
var files = map[string]string{
	"x = y | z & w # c\ny = ff z = tt; w = (z)":                 "[true false true true]",
	"domain cost; x = min(y + 2, max(z, 3)); y = x + 1; z = 0;": "[3 4 0]",
	"domain cost; x = 9223372036854775807 + 1; y = inf + x;":    "[overflow inf]",
	"x = ff || y ∨ ff; y = tt && tt ∧ tt;":                      "[true true]",
	"domain = tt;":                           "[true]",
	"total = totl;":                          "s:1:9: total?",
	"x = tt; x = ff;":                        "s:1:9: already",
	"x = !x;":                                "s:1:5: monotone",
	"x = not x;":                             "s:1:5: monotone",
	"x = 1;":                                 "s:1:5: domain cost;",
	"x = (x;":                                "s:1:5: never closed",
	"x = x |;":                               "s:1:8: expected a term",
	"x tt;":                                  `s:1:3: "="`,
	"tt = ff;":                               "s:1:1: constant",
	"# nothing":                              "s:1:1: no equations",
	"domain costs;":                          "s:1:8: cost?",
	"domain cost; x = x - 1;":                "s:1:20: monotone",
	"domain cost; x = x & 1;":                "s:1:20: min(",
	"domain cost; x = 99999999999999999999;": "s:1:18: overflows",
}

func TestFiles(t *testing.T) {
	for content, want := range files {
		f, err := Parse(limit.Watch(t.Context()), "s", content)
		if err != nil {
			place, words, _ := strings.Cut(want, " ")
			if !strings.HasPrefix(err.Error(), place) || !strings.Contains(err.Error(), words) {
				t.Errorf("%s: %v\nwant %s", content, err, want)
			}
			continue
		}
		var got string
		if f.Costs.Over != nil {
			got = fmt.Sprint(naive.Kleene(f.Costs))
		} else {
			got = fmt.Sprint(naive.Kleene(f.Booleans))
		}
		if got != want {
			t.Errorf("%s: %s, want %s", content, got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for content := range files {
		f.Add(content)
	}
	f.Fuzz(func(t *testing.T, content string) {
		file, err := Parse(limit.Watch(t.Context()), "s", content)
		if err != nil || file.Costs.Over == nil {
			return
		}
		var options fixpoint.Options[fixpoint.Cost]
		solution := naive.Must(fixpoint.LocalK(t.Context(), file.Costs, 0, oracle.LocSmax, options))
		if got := solution.Value(0); got != naive.Kleene(file.Costs)[0] {
			t.Errorf("LocalK gives %v", got)
		}
	})
}
