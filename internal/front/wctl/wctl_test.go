package wctl

import (
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestWarnsWhereWKToolGroupsOtherwise(t *testing.T) {
	for text, want := range map[string]int{
		"a && b || c":   1,
		"a || b && c":   0,
		"(a && b) || c": 0,
		"a - b - c > 0": 1,
		"a + b - c > 0": 0,
		"a / b * c > 0": 1,
	} {
		got := naive.Must(Parse(limit.Watch(t.Context()), "f", text)).Warnings()
		if len(got) != want {
			t.Errorf("%s: %v", text, got)
		}
	}
}

func TestABoundIsSoughtOnlyWhereALargerOneHelps(t *testing.T) {
	for text, want := range map[string]bool{
		"EF[<=?] p":      true,
		"EX[<=?] p":      true,
		"AX[<=?] p":      false,
		"!AX[<=?] p":     true,
		"!EF[<=?] p":     false,
		"EG[<=?] p":      false,
		"!AG[<=?] p":     true,
		"AG EF[<=?] p":   true,
		"q || AF[<=?] p": true,
	} {
		_, err := Parse(limit.Watch(t.Context()), "f", text)
		accepted := err == nil
		if accepted != want {
			t.Errorf("%s: %v", text, err)
		}
	}
}
