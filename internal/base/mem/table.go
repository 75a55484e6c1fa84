package mem

import (
	"math/bits"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Table numbers sequences of words from 0, equal sequences alike. The zero Table is empty.
type Table struct {
	index Index
	words []uint64 // all the sequences, one after another
	ends  []int    // where each ends in words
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

// Intern returns the number of seq. If that is new, the table keeps a copy.
func (t *Table) Intern(m *limit.Meter, seq []uint64) int32 {
	// Growing can unwind, so it comes before the index learns the new number.
	t.words = Grow(m, t.words, len(seq))
	t.ends = Grow(m, t.ends, 1)

	fresh := t.Len()
	id := t.index.Find(m, hashWords(seq), fresh, func(id int32) bool { return slices.Equal(t.At(id), seq) })
	if id == fresh {
		t.words = append(t.words, seq...)
		t.ends = append(t.ends, len(t.words))
	}
	return id
}

// hashWords spends one multiplication on each word, and mixes well only at the end.
func hashWords(seq []uint64) uint64 {
	hash := uint64(len(seq))
	for _, w := range seq {
		hash = bits.RotateLeft64(hash^w, 29) * goldenRatio
	}
	return Mix(hash)
}

// Reset empties the table in time proportional to what it held.
func (t *Table) Reset() {
	t.index.reset()
	t.words = t.words[:0]
	t.ends = t.ends[:0]
}
