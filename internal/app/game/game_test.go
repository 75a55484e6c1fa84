package game

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// The computer takes the first choice offered, against every play of its opponent.
func TestComputerNeverLosesFromAWinningPosition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		left, alphabet := naive.RandomLTS(t, 6), new(lts.Alphabet)
		right, relation := naive.Variant(t, left), rapid.SampledFrom([]string{"strong-bisim", "weak-bisim", "strong-sim", "weak-sim"}).Draw(t, "relation")
		g := &Game{Meter: limit.From(t.Context()), Sides: [2]*lts.Explicit{left.Explicit(alphabet), right.Explicit(alphabet)},
			Weak: relation[0] == 'w', OneSide: relation[len(relation)-4] == '-'}
		defends, safe, onPath := naive.Related(relation, left, right), map[Position]bool{}, map[Position]bool{}
		var play func(Position)
		play = func(p Position) {
			attacks := g.Attacks(p)
			if !defends && (onPath[p] || len(attacks) == 0) {
				t.Fatalf("the computer lost as attacker at %v in %v, %v", p, left, right)
			}
			if safe[p] {
				return
			}
			safe[p], onPath[p] = true, true
			for i, attack := range attacks {
				if defends && len(attack.Answers) == 0 {
					t.Fatalf("the computer lost as defender at %v in %v, %v", p, left, right)
				}
				for k, answer := range attack.Answers {
					if defends && k == 0 || !defends && i == 0 {
						play(attack.after(answer))
					}
				}
			}
			onPath[p] = false
		}
		play(Position{})
	})
}
