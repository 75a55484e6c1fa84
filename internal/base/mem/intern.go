package mem

import (
	"math/bits"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// Mix scrambles one word of a key.
func Mix(x uint64) uint64 {
	hi, lo := bits.Mul64(x^0x2d358dccaa6c78a5, 0x9e3779b97f4a7c15)
	hi, lo = bits.Mul64(hi^lo, 0x8bb84b93962eacc9)
	return hi ^ lo
}

// Pack joins two numbers into a word that sorts by hi, then lo.
func Pack[H, L ~int32](hi H, lo L) uint64 { return uint64(uint32(hi))<<32 | uint64(uint32(lo)) }

// High returns the first number given to [Pack].
func High(w uint64) int32 { return int32(w >> 32) }

// Low returns the second number given to [Pack].
func Low(w uint64) int32 { return int32(w) }

// An Index is an open-addressing table from hashes to numbers, whose keys the
// caller keeps. A slot holds half the hash beside the number, so a probe
// rarely looks at a wrong key and growing looks at none.
type Index struct {
	slots []uint64
	used  int
}

// Find returns the number under hash that satisfies equal. If there is none,
// it records fresh and returns that.
func (x *Index) Find(m *limit.Meter, hash uint64, fresh int32, equal func(id int32) bool) int32 {
	if x.used*8 >= len(x.slots)*5 {
		x.grow(m)
	}
	mask := uint64(len(x.slots) - 1)
	for i := hash >> 32 & mask; ; i = (i + 1) & mask {
		slot := x.slots[i]
		if slot == 0 {
			x.slots[i] = hash>>32<<32 | uint64(fresh+1)
			x.used++
			return fresh
		}
		if (slot^hash)>>32 == 0 && equal(int32(slot)-1) {
			return int32(slot) - 1
		}
	}
}

// Touch returns the first slot that Find would probe. Touching a batch of
// hashes before finding them lets their cache misses overlap.
func (x *Index) Touch(hash uint64) uint64 { return x.slots[hash>>32&uint64(len(x.slots)-1)] }

func (x *Index) grow(m *limit.Meter) {
	larger := Make[uint64](m, max(2*len(x.slots), 32))
	mask := uint64(len(larger) - 1)
	for _, slot := range x.slots {
		if slot != 0 {
			i := slot >> 32 & mask
			for larger[i] != 0 {
				i = (i + 1) & mask
			}
			larger[i] = slot
		}
	}
	x.slots = larger
}

// A Table numbers sequences of words from 0, equal sequences alike.
type Table struct {
	index Index
	words []uint64
	ends  []int
}

// Len returns the number of distinct sequences.
func (t *Table) Len() int32 { return int32(len(t.ends)) }

// At returns sequence id, which the caller must not change.
func (t *Table) At(id int32) []uint64 {
	start := 0
	if id > 0 {
		start = t.ends[id-1]
	}
	return t.words[start:t.ends[id]:t.ends[id]]
}

// Intern returns the number of seq.
func (t *Table) Intern(m *limit.Meter, seq []uint64) int32 {
	hash := uint64(len(seq))
	for _, w := range seq {
		hash = bits.RotateLeft64(hash^w, 29) * 0x9e3779b97f4a7c15
	}
	// Growing can throw, so it comes before the index learns the new number.
	t.words, t.ends = Grow(m, t.words, len(seq)), Grow(m, t.ends, 1)
	id := t.index.Find(m, Mix(hash), t.Len(), func(id int32) bool { return slices.Equal(t.At(id), seq) })
	if id == t.Len() {
		t.words = append(t.words, seq...)
		t.ends = append(t.ends, len(t.words))
	}
	return id
}

// Reset empties the table in time proportional to what it held.
func (t *Table) Reset() {
	if len(t.index.slots) > 64+8*len(t.ends) {
		t.index.slots = nil
	}
	clear(t.index.slots)
	t.index.used, t.words, t.ends = 0, t.words[:0], t.ends[:0]
}

// SortedSet sorts words in place and removes repeats.
func SortedSet(words []uint64) []uint64 {
	if len(words) > 24 {
		slices.Sort(words)
		return slices.Compact(words)
	}
	n := 0
	for _, w := range words {
		i := n
		for i > 0 && words[i-1] > w {
			i--
		}
		if i > 0 && words[i-1] == w {
			continue
		}
		for j := n; j > i; j-- {
			words[j] = words[j-1]
		}
		words[i] = w
		n++
	}
	return words[:n]
}

// Subset reports whether every element of the sorted set a is in the sorted set b.
func Subset(a, b []uint64) bool {
	if len(a) > len(b) {
		return false
	}
	for _, w := range a {
		i := 0
		if len(b) > 8*len(a) {
			i, _ = slices.BinarySearch(b, w)
		}
		for i < len(b) && b[i] < w {
			i++
		}
		if i == len(b) || b[i] != w {
			return false
		}
		b = b[i+1:]
	}
	return true
}
