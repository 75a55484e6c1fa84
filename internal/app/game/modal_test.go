package game

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// A gradual is a system that shows only the states that have been expanded.
type gradual struct {
	*lts.Explicit
	expanded map[lts.State]bool
}

func (g gradual) Size() int { return len(g.expanded) }

func (g gradual) Known(s lts.State) ([]lts.Transition, bool) {
	if !g.expanded[s] {
		return nil, false
	}
	return g.Outgoing(s), true
}

func (g gradual) Expand(states ...lts.State) error {
	for _, s := range states {
		g.expanded[s] = true
	}
	return nil
}

// drawMatch returns a match on a random system and formula, and who ought to win it.
func drawMatch(t *rapid.T, reach Reach) (match *Match, rightful Player) {
	m := limit.Watch(t.Context())
	l := naive.RandomLTS(t, 6)
	var text string
	var holds bool
	if rapid.Bool().Draw(t, "alternating") {
		f := naive.RandomMu(t)
		text = f.String()
		holds = f.Meaning(l)[0]
	} else {
		text = naive.RandomHML(t)
		holds = l.Satisfying(naive.Must(hml.Parse(m, "formula", text)).Top())[0]
	}
	t.Log(l, text)
	rightful = Attacker
	if holds {
		rightful = Defender
	}
	user := rapid.SampledFrom([]Player{Attacker, Defender}).Draw(t, "user")
	process := gradual{l.Explicit(new(lts.Alphabet)), map[lts.State]bool{}}
	return NewMatch(m, process, naive.Must(hml.Parse(m, "formula", text)), user, reach), rightful
}

// The user who can win follows the hints, and the one who cannot plays at random.
func TestTheRightPlayerWinsAFormulasGame(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		match, rightful := drawMatch(t, Reach{First: 1, Last: 1 << 10, States: 100})
		if match.Rightful != rightful {
			t.Fatalf("the %s can win, and not the %q", rightful, match.Rightful)
		}
		for turn := 0; match.Winner == Nobody; turn++ {
			if turn > 1000 {
				t.Fatal("the match does not end")
			}
			choice := 0
			if !match.Paused && match.user == rightful {
				choice = slices.IndexFunc(match.Choices, func(c Choice) bool { return c.Best })
			} else if !match.Paused {
				choice = rapid.IntRange(0, len(match.Choices)-1).Draw(t, "choice")
			}
			naive.Must(0, match.Choose(choice))
		}
		if match.Winner != rightful || match.Loop != nil && match.Loop.Greatest != (rightful == Defender) {
			t.Fatalf("the %s won, by %v", match.Winner, match.Loop)
		}
	})
}

func TestAShortLookAtAFormulaIsNeverWrong(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		states := rapid.IntRange(1, 3).Draw(t, "states")
		match, rightful := drawMatch(t, Reach{First: states, Last: states, States: 100})
		if match.Rightful == rightful.opponent() {
			t.Fatalf("the %s can win, and not the %s", rightful, match.Rightful)
		}
	})
}
