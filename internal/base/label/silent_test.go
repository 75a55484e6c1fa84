package label

import (
	"slices"
	"testing"
)

func TestHidden(t *testing.T) {
	channels := []string{"c", "c(1, 2)", "c[1]", "c[1][2](5)", "c[12](5)", "cd[1]", "d([1])", "d[[1, 2]][3]", "e[1]|f"}
	for _, c := range []struct {
		name    string
		inModel bool
		changes []string
	}{
		{name: "c", inModel: true, changes: []string{"c", "c(1, 2)", "c[1]", "c[1][2](5)", "c[12](5)"}},
		{name: "'c[1]", inModel: true, changes: []string{"c[1]", "c[1][2](5)"}},
		{name: "c[1][2]", inModel: true, changes: []string{"c[1][2](5)"}},
		{name: "c[1][2](5)", inModel: true, changes: []string{"c[1][2](5)"}},
		{name: "c(1,2)", inModel: true, changes: []string{"c(1, 2)"}},
		{name: "d[[1,2]]", inModel: true, changes: []string{"d[[1, 2]][3]"}},
		{name: "c[2]", inModel: true},
		{name: "c[", inModel: true},
		{name: "d[", inModel: true},
		{name: "c", changes: []string{"c", "c(1, 2)"}},
		{name: "cd", changes: []string{"cd[1]"}},
		{name: "e", changes: []string{"e[1]|f"}},
		{name: "c(1,2)"},
	} {
		hidden, unknown := Hidden([]string{c.name}, channels, Origin{Model: c.inModel})
		stays := func(label string) bool { return Hide(label, hidden) == label }
		changed := slices.DeleteFunc(slices.Clone(channels), stays)
		if !slices.Equal(changed, c.changes) {
			t.Errorf("%q changes %q, want %q", c.name, changed, c.changes)
		}
		if (unknown != nil) != (c.changes == nil) {
			t.Errorf("for %q the unknown names are %q", c.name, unknown)
		}
	}
}

func TestHidesNothingOffersAsMuchAsWasWritten(t *testing.T) {
	channels := []string{"data[0](1)", "data[1](1)"}
	for name, want := range map[string]string{
		"date":       "did you mean data?",
		"date[1]":    "did you mean data[1]?",
		"date[1](1)": "did you mean data[1](1)?",
	} {
		if got := HidesNothing(name, channels).Hint; got != want {
			t.Errorf("the hint for %s is %q, want %q", name, got, want)
		}
	}
}
