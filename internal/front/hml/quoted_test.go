package hml

import (
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
)

func TestQuotedLabelsAreBytes(t *testing.T) {
	for written, want := range map[string]string{
		`<"b|a">tt`:                  "a|b",
		`<"say “q”">tt`:              "say “q”",
		"* a \" comment\n<\"”’\">tt": "”’",
		`<“get(1)”>tt`:               "get(1)",
		"<\"a\u00a0b\">tt":           "a\u00a0b",
		`<"x\x81">tt`:                "x\x81",
		"<\"é\x81\">tt":              "é\x81",
		`<"τ">tt`:                    "τ",
	} {
		// The second round reads the formula as it is printed.
		for range 2 {
			h, err := Parse(limit.Watch(t.Context()), "f", written)
			if err != nil {
				t.Fatalf("%q: %v", written, err)
			}
			if got := h.Top().Actions[0]; got != want {
				t.Errorf("%q names %q, want %q", written, got, want)
			}
			written = h.String()
		}
	}
}
