package diag_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/diag"
	"github.com/localk-dev/bisim/logic"
)

func TestCaretStandsUnderItsCharacter(t *testing.T) {
	for _, c := range []struct{ name, before, after, line, pad string }{
		{name: "tab", before: "\té ", after: "X", line: "\té X", pad: "\t  "},
		{name: "wide and combining", before: "漢e\u0301", after: "X", line: "漢e\u0301X", pad: "   "},
		{name: "control", before: "\x1b[2J", after: "X", line: "\ufffd[2JX", pad: "    "},
		{
			name:   "long",
			before: strings.Repeat("é", 500),
			after:  strings.Repeat("z", 500),
			line:   "…" + strings.Repeat("é", 59) + strings.Repeat("z", 60) + "…",
			pad:    strings.Repeat(" ", 60),
		},
	} {
		got := diag.Diagnostic{File: "f", Message: "m"}.WithExcerpt(c.before, c.after).String()
		want := "f: m\n  " + c.line + "\n  " + c.pad + "^"
		if got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", c.name, got, want)
		}
	}
}

func ExampleErrors() {
	_, err := logic.ParseHML(context.Background(), "live.hml", "<a>true")
	var mistakes diag.Errors
	if errors.As(err, &mistakes) {
		fmt.Println(mistakes[0].Column, mistakes[0].Hint)
		fmt.Println(mistakes)
	}
	// Output:
	// 4 write tt
	// live.hml:1:4: "true" is not part of HML
	//   <a>true
	//      ^
	//   write tt
}
