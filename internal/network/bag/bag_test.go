package bag

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

func bagOf(states []lts.State) Bag {
	var b Bag
	for _, s := range states {
		b = append(b, Entry(s, 1))
	}
	return b.Normalize()
}

func TestNormalize(t *testing.T) {
	entry := Entry[lts.State]
	got := Bag{entry(7, 2), entry(3, 0), entry(1, 1), entry(7, 0), entry(7, 3)}.Normalize()
	if want := (Bag{entry(1, 1), entry(7, 5)}); !slices.Equal(got, want) {
		t.Errorf("got %x, want %x", got, want)
	}
}

func TestTooManyCopies(t *testing.T) {
	full := Bag{Entry(lts.State(1), math.MaxInt32), Entry(lts.State(1), 1)}
	err := limit.Try(func() { full.Normalize() })
	if !limit.Reached(err, limit.Size) {
		t.Errorf("got %v, want the limit on size", err)
	}
}

// A part lists the sorted transitions of each state.
type part [][]lts.Transition

// randomPart has τ and two channels, each with every weight of the packing.
func randomPart(t *rapid.T, weights weight.Packing) part {
	p := make(part, 3)
	for s := range p {
		for range rapid.IntRange(0, 4).Draw(t, "degree") {
			plain := rapid.SampledFrom([]lts.Action{2, 3, 4, 5, lts.Tau}).Draw(t, "action")
			index := lts.Action(rapid.IntRange(0, 1<<weights.Shift-1).Draw(t, "weight"))
			target := lts.State(rapid.IntRange(0, len(p)-1).Draw(t, "target"))
			p[s] = append(p[s], lts.Transition{Action: weights.With(plain, index), Target: target})
		}
		p[s] = lts.Normalize(p[s])
	}
	return p
}

// movesApart applies the rules of | to copies that are told apart, and only then counts them.
func (p part) movesApart(states []lts.State, weights weight.Packing) map[string]bool {
	moves := map[string]bool{}
	for i := range states {
		for _, t := range p[states[i]] {
			alone := slices.Clone(states)
			alone[i] = t.Target
			moves[fmt.Sprint(t.Action, bagOf(alone))] = true
			for j := range i {
				for _, u := range p[states[j]] {
					if weights.Plain(u.Action) == weights.Plain(t.Action)^1 {
						both := slices.Clone(alone)
						both[j] = u.Target
						moves[fmt.Sprint(weights.Handshake(t.Action, u.Action), bagOf(both))] = true
					}
				}
			}
		}
	}
	return moves
}

func TestInterleaveAgreesWithCopiesToldApart(t *testing.T) {
	packings := []weight.Packing{{}, {Shift: 2, Values: []int64{0, 9, 4, 6}}}
	rapid.Check(t, func(t *rapid.T) {
		weights := rapid.SampledFrom(packings).Draw(t, "weights")
		p := randomPart(t, weights)
		states := rapid.SliceOfN(rapid.SampledFrom([]lts.State{0, 1, 2}), 1, 4).Draw(t, "states")

		b := bagOf(states)
		var moves [][]lts.Transition
		for _, entry := range b {
			moves = append(moves, p[State(entry)])
		}
		got := map[string]bool{}
		b.Interleave(limit.Watch(context.Background()), moves, weights, func(a lts.Action, turns []Turn) {
			got[fmt.Sprint(a, b.After(turns, nil).Normalize())] = true
		})
		if want := p.movesApart(states, weights); !maps.Equal(got, want) {
			t.Fatalf("copies of %v in %v move to\n%v, want\n%v", p, states, got, want)
		}
	})
}
