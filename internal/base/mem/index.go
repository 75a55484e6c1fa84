package mem

import (
	"github.com/localk-dev/bisim/internal/base/limit"
)

// An Index is a hash table from keys to numbers, where the caller keeps the keys.
// It uses open addressing with linear probing. The zero Index is empty.
//
// A slot has the upper half of the key's hash above the number plus one, so 0 is an
// empty slot. That half also chooses the first slot to probe. A probe therefore
// rarely looks at a wrong key, and growing looks at none.
type Index struct {
	slots []uint64 // their count is a power of two
	used  int
}

const (
	leastSlots = 32

	// The table doubles when this many eighths of it are used. At that load, linear
	// probing expects about four probes for a key that is absent.
	fullEighths = 5
)

// Find returns the number under hash that satisfies equal. If there is none,
// it records fresh and returns that.
func (x *Index) Find(m *limit.Meter, hash uint64, fresh int32, equal func(id int32) bool) int32 {
	if x.used*8 >= len(x.slots)*fullEighths {
		x.grow(m)
	}
	upper := hash >> 32
	mask := uint64(len(x.slots) - 1)
	for i := upper & mask; ; i = (i + 1) & mask {
		slot := x.slots[i]
		if slot == 0 {
			x.slots[i] = upper<<32 | uint64(fresh+1)
			x.used++
			return fresh
		}
		id := int32(slot) - 1
		if slot>>32 == upper && equal(id) {
			return id
		}
	}
}

// Touch returns the first slot that Find would probe. Touching a batch of hashes
// before finding them lets their cache misses overlap. Find must have been called before.
func (x *Index) Touch(hash uint64) uint64 { return x.slots[(hash>>32)&uint64(len(x.slots)-1)] }

func (x *Index) grow(m *limit.Meter) {
	larger := Make[uint64](m, max(2*len(x.slots), leastSlots))
	mask := uint64(len(larger) - 1)
	for _, slot := range x.slots {
		if slot == 0 {
			continue
		}
		i := (slot >> 32) & mask
		for larger[i] != 0 {
			i = (i + 1) & mask
		}
		larger[i] = slot
	}
	x.slots = larger
}

// reset empties the index in time proportional to what it held. Slots that are far
// too many for that, because an earlier use was larger, are dropped and not cleared.
func (x *Index) reset() {
	if len(x.slots) > 2*leastSlots+8*x.used {
		x.slots = nil
	}
	clear(x.slots)
	x.used = 0
}
