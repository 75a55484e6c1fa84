package answer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
)

func TestEveryVerdictHasItsOwnSentence(t *testing.T) {
	seen := map[string]bool{}
	for _, name := range relation.Names() {
		for _, holds := range []bool{true, false} {
			a := Answer{Holds: &holds, Relation: check.Relation(name), Left: "P", Right: "Q"}
			sentence := a.Sentence()
			wellFormed := strings.HasPrefix(sentence, "P") && strings.Contains(sentence, "Q") &&
				!strings.Contains(sentence, "%!")
			denies := strings.Contains(sentence, " not ")
			if !wellFormed || denies == holds || seen[sentence] {
				t.Errorf("%s, %t: %s", name, holds, sentence)
			}
			seen[sentence] = true
		}
	}
}

func TestSentencesAboutFormulas(t *testing.T) {
	for want, a := range map[string]Answer{
		"P does not satisfy <a>tt or ff.": {Holds: new(false), Process: "P", Property: "<a>tt\n  or ff;"},
		"P satisfies EF[<=?] g with the least bound 3.": {
			Holds: new(true), Process: "P", Property: "EF[<=?] g", Bound: new(int64(3)),
		},
		"Undecided whether P satisfies tt: no time.": {Reason: "no time", Process: "P", Property: "tt"},
		"Undecided: no time.":                        {Reason: "no time", Process: "P"},
	} {
		if got := a.Sentence(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEvidenceOfADifference(t *testing.T) {
	a := Answer{
		Relation:   check.WeakBisim,
		Left:       "P",
		Right:      "Q",
		Formula:    "<<tau>>[[a]]ff",
		Difference: &check.Difference{Able: check.Right, Action: "a"},
		Runs: []check.Run{
			{Side: check.Left, Start: "P", Steps: []check.Step{{Action: "tau", Via: "m", State: "0"}}},
			{Side: check.Right, Start: "Q", Then: []check.Step{
				{Action: "tau", State: "a.0"},
				{Action: "a", State: "0"},
			}},
		},
	}
	want := []string{
		"P satisfies this formula and Q does not:",
		"  <<tau>>[[a]]ff",
		"",
		"P can get here:",
		"           P",
		"  tau (m)  0",
		"while Q stays here:",
		"  Q",
		"Now Q can do a, and P cannot.",
		"Q does it like this:",
		"  tau  a.0",
		"  a    0",
	}
	if got := a.Evidence(true); !slices.Equal(got, want) {
		t.Errorf("with runs:\n%s", strings.Join(got, "\n"))
	}
	if got := a.Evidence(false); !slices.Equal(got, want[:2]) {
		t.Errorf("without runs:\n%s", strings.Join(got, "\n"))
	}
}

func TestALongRunKeepsItsEnds(t *testing.T) {
	var steps []check.Step
	for i := range 43 {
		steps = append(steps, check.Step{Action: "a", State: fmt.Sprint("S", i)})
	}
	if lines := RunLines("", steps[:42]); len(lines) != 42 {
		t.Errorf("42 steps take %d lines", len(lines))
	}
	lines := RunLines("", steps)
	middle := []string{"  a  S19", "  …  (3 more steps)", "  a  S23"}
	if len(lines) != 41 || !slices.Equal(lines[19:22], middle) {
		t.Errorf("43 steps are\n%s", strings.Join(lines, "\n"))
	}
}

func TestOnlyALimitIsUndecided(t *testing.T) {
	for err, want := range map[error]string{
		&limit.Error{Kind: limit.States}: "the limit on states was reached; --max-states raises the limit",
		context.DeadlineExceeded:         "the limit on time was reached; --timeout raises the limit",
		context.Canceled:                 "",
		errors.New("a mistake"):          "",
	} {
		reason, undecided := Undecided(err)
		if reason != want || undecided != (want != "") {
			t.Errorf("%v gives %q, %t", err, reason, undecided)
		}
	}
}
