// Package bag has multisets of states that run in parallel. Identical parts are
// counted and not told apart, so n copies of a two-state part have n+1 states.
package bag

import (
	"math"
	"slices"
	"sort"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Bag is a list of entries, sorted by state. Each is a word that packs a state
// and how many copies are in it, so that a bag can be interned as it is.
type Bag []uint64

// Entry packs a state and its number of copies.
func Entry[S ~int32](state S, copies int32) uint64 { return mem.Pack(state, copies) }

// State returns the state of an entry.
func State(entry uint64) lts.State { return lts.State(mem.High(entry)) }

// Copies returns the number of copies of an entry.
func Copies(entry uint64) int32 { return mem.Low(entry) }

// Tally returns total + n × copies, for counts of parts or of propositions.
func Tally(total, n int64, copies int32) int64 {
	total += n * int64(copies)
	if total > math.MaxInt32 {
		limit.TooLarge("the model has more than 2^31 copies of one part")
	}
	return total
}

// Normalize sorts a bag in place, adds up repeats and drops empty entries.
func (b Bag) Normalize() Bag {
	slices.Sort(b)
	out := b[:0]
	for _, entry := range b {
		last := len(out) - 1
		if last >= 0 && State(out[last]) == State(entry) {
			sum := Tally(int64(Copies(out[last])), 1, Copies(entry))
			out[last] = Entry(State(entry), int32(sum))
		} else if Copies(entry) > 0 {
			out = append(out, entry)
		}
	}
	return out
}

// A Turn is one copy in a bag taking a transition.
type Turn struct {
	Entry int
	lts.Transition
}

// After returns the bag that turns lead to, built in scratch and not yet normalized.
func (b Bag) After(turns []Turn, scratch Bag) Bag {
	scratch = append(scratch[:0], b...)
	for _, t := range turns {
		scratch[t.Entry]-- // the copies are the low half of the word
		scratch = append(scratch, Entry(t.Target, 1))
	}
	return scratch
}

// Interleave yields each move of a bag: one turn, or two that shake hands.
// The entries of the bag have the given moves, which are sorted.
func (b Bag) Interleave(
	m *limit.Meter, moves [][]lts.Transition, weights weight.Packing, yield func(lts.Action, []Turn),
) {
	var turns [2]Turn
	for sender := range b {
		for _, t := range moves[sender] {
			m.Tick(len(b))
			turns[0] = Turn{Entry: sender, Transition: t}
			yield(t.Action, turns[:1])
			output := weights.Plain(t.Action)
			if output&1 == 0 {
				continue // each handshake is found from its sender
			}
			for receiver := range b {
				if receiver == sender && Copies(b[sender]) == 1 {
					continue
				}
				for _, answer := range labelled(moves[receiver], output^1, weights) {
					m.Tick(len(b))
					turns[1] = Turn{Entry: receiver, Transition: answer}
					yield(weights.Handshake(t.Action, answer.Action), turns[:])
				}
			}
		}
	}
}

// labelled returns the moves that have a plain action, whatever their weights.
func labelled(moves []lts.Transition, plain lts.Action, weights weight.Packing) []lts.Transition {
	start := sort.Search(len(moves), func(i int) bool { return weights.Plain(moves[i].Action) >= plain })
	end := start
	for end < len(moves) && weights.Plain(moves[end].Action) == plain {
		end++
	}
	return moves[start:end]
}
