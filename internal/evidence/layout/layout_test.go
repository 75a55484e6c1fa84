package layout

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// parts returns n parts in state 0, whose states are written by a format.
func parts(n int, format string) []evidence.Part {
	describe := func(s lts.State) string { return fmt.Sprintf(format, s) }
	return slices.Repeat([]evidence.Part{{Describe: describe}}, n)
}

func TestALargeStateShowsOnlyWhatMoved(t *testing.T) {
	handshake := evidence.Step{Moved: []evidence.Moved{{Part: 1, State: 5}, {Part: 2, State: 6}}}
	for n, want := range map[int]string{3: "P0 | P5 | P6", 40: "… | P5 | P6 | …"} {
		state := Start(evidence.Run{Start: parts(n, "P%d")})
		shortened := strings.HasSuffix(state.String(), omitted)
		if shortened != (n > mostParts) {
			t.Errorf("%d parts start as %s", n, state)
		}
		state.Take(handshake)
		if got := state.After(handshake); got != want {
			t.Errorf("%d parts: got %s, want %s", n, got, want)
		}
	}
}

func TestOnePartNeedsNoParentheses(t *testing.T) {
	for format, want := range map[string]string{
		"(a.P%d + b.0)": "a.P0 + b.0",
		"(P%d)[b/a]":    "(P0)[b/a]",
	} {
		state := Start(evidence.Run{Start: parts(1, format)})
		if got := state.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
