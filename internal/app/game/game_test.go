package game

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func playable() []string {
	var names []string
	for _, r := range relation.All() {
		if r.Page.Game != "" {
			names = append(names, r.Name)
		}
	}
	return names
}

// defends reports whether the first answer offered holds out against every attack.
// Seen has the positions that are tried elsewhere.
func defends(g *Game, p Position, seen map[Position]bool) bool {
	if seen[p] {
		return true
	}
	seen[p] = true
	for _, attack := range naive.Must(g.Attacks(p)) {
		if len(attack.Answers) == 0 || !defends(g, attack.after(attack.Answers[0]), seen) {
			return false
		}
	}
	return true
}

// wins reports whether the first attack offered wins against every defence. In
// won, a position is false while it is being played, so coming back to it loses.
func wins(g *Game, p Position, won map[Position]bool) bool {
	if result, seen := won[p]; seen {
		return result
	}
	won[p] = false
	attacks := naive.Must(g.Attacks(p))
	if len(attacks) == 0 {
		return false
	}
	for _, answer := range attacks[0].Answers {
		if !wins(g, attacks[0].after(answer), won) {
			return false
		}
	}
	won[p] = true
	return true
}

func TestComputerNeverLosesFromAWinningPosition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		left := naive.RandomLTS(t, 6)
		right := naive.Variant(t, left)
		name := rapid.SampledFrom(playable()).Draw(t, "relation")
		alphabet := new(lts.Alphabet)
		sides := [2]*lts.Explicit{left.Explicit(alphabet), right.Explicit(alphabet)}
		g := New(limit.Watch(t.Context()), Kind{Relation: relation.Named(name)}, sides)

		related := naive.Related(name, left, right)
		if related && !defends(g, Position{}, map[Position]bool{}) {
			t.Fatalf("the computer lost as the defender in %v, %v", left, right)
		}
		if !related && !wins(g, Position{}, map[Position]bool{}) {
			t.Fatalf("the computer lost as the attacker in %v, %v", left, right)
		}
	})
}

func TestAHorizonHidesWinsAndInventsNone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		left := naive.RandomLTS(t, 6)
		right := naive.Variant(t, left)
		name := rapid.SampledFrom(playable()).Draw(t, "relation")
		alphabet := new(lts.Alphabet)
		isWhole := rapid.Bool().Draw(t, "whole")
		var boards [2]Board
		for side, l := range []naive.LTS{left, right} {
			board := gradual{l.Explicit(alphabet), map[lts.State]bool{0: true}}
			for s := range lts.State(len(l)) {
				board.expanded[s] = s == 0 || isWhole || rapid.Bool().Draw(t, "expanded")
			}
			boards[side] = board
		}
		g := Near(limit.Watch(t.Context()), Kind{Relation: relation.Named(name)}, boards, Position{})
		var best Attack
		if attacks := naive.Must(g.Attacks(Position{})); len(attacks) > 0 {
			best = attacks[0]
		}
		if best.Unsure && isWhole || !best.Unsure && (best.Rounds == Never) != naive.Related(name, left, right) {
			t.Fatalf("the best attack in %v, %v is %+v", left, right, best)
		}
	})
}
