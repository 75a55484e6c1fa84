package lts_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// pathAut returns a file that does the given labels in turn.
func pathAut(labels ...string) string {
	var content strings.Builder
	fmt.Fprintf(&content, "des (0,%d,%d)\n", len(labels), len(labels)+1)
	for i, label := range labels {
		fmt.Fprintf(&content, "(%d,%s,%d)\n", i, label, i+1)
	}
	return content.String()
}

// pathLabels is the inverse of pathAut.
func pathLabels(e *lts.Explicit) (labels []string) {
	for s := range lts.State(e.States() - 1) {
		labels = append(labels, e.Alphabet().Label(e.Outgoing(s)[0].Action))
	}
	return labels
}

func TestAutLabelsSurviveReadingAndExport(t *testing.T) {
	for written, want := range map[string]string{
		`"b|a"`:        "a|b",
		`b|a`:          "a|b",
		`"i"`:          "i",
		`i`:            "tau",
		`τ`:            "tau",
		`"τ"`:          "τ",
		`’a`:           "'a",
		`"’a"`:         "’a",
		"\u00a0“a” ":   "a",
		"\x93a\x94":    "a",
		`"say “q”"`:    "say “q”",
		`"say "x, y""`: `say "x, y"`,
		"\" a\u00a0\"": " a\u00a0",
		"\"x\x81\"":    "x\x81",
		"caf\xe9":      "caf\xe9",
		"\"\x1b\"":     "\x1b",
		`"\u001b"`:     `\u001b`,
		`":-)"`:        ":-)",
		`""`:           "",
		`"$'a\x22b'"`:  `a"b`,
	} {
		content := pathAut(written)
		typeset := strings.Replace(content, "\n(0", "\n(\u00a00", 1)
		exported := writeAut(naive.Must(readAut(content)))
		for _, file := range []string{content, typeset, exported} {
			if got := pathLabels(naive.Must(readAut(file))); got[0] != want {
				t.Errorf("%q has the label %q, want %q", file, got[0], want)
			}
		}
		if strings.Count(exported, `"`) != 2 {
			t.Errorf("mCRL2 cannot read %q", exported)
		}
	}
}

func TestBareISilencesQuotedIInAnyBlock(t *testing.T) {
	quoted := slices.Repeat([]string{`"i"`}, 10_000)
	for _, at := range []int{0, len(quoted) / 2, len(quoted)} {
		content := pathAut(slices.Insert(slices.Clone(quoted), at, "i")...)
		got := slices.Compact(pathLabels(naive.Must(readAut(content))))
		if !slices.Equal(got, []string{"tau"}) {
			t.Errorf("with a bare i at %d the labels are %q", at, got)
		}
	}
}
