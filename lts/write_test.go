package lts_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func TestLabelsStayText(t *testing.T) {
	var alphabet lts.Alphabet
	e := lts.NewExplicit(&alphabet)
	e.Add(lts.Transition{Action: alphabet.Action("\"]; \\N &lt; \x1b[2J"), Target: 1}, lts.Transition{Target: 1})
	e.Add()
	var dot bytes.Buffer
	naive.Must(0, e.WriteDOT(&dot))
	for _, want := range []string{
		`label="\"\\\"]; \\\\N &amp;lt; \\x1b[2J\""]`,
		`label="tau", style=dashed`,
		"1 [shape=box",
		"start -> 0",
	} {
		if !strings.Contains(dot.String(), want) {
			t.Errorf("%s lacks %s", dot.String(), want)
		}
	}
	if strings.Contains(writeAut(e), "\x1b") {
		t.Error("a control character was written")
	}
}
