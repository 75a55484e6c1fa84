package fixpoint

import "slices"

// A block is one word of a sparse bit set: it lists variables from blockSize×index
// on. A slice of blocks is sorted by index, and has none without a bit set.
type block struct {
	index int32
	bits  uint64
}

const (
	blockShift = 6
	blockSize  = 1 << blockShift
)

func blockOf(x Var) int32 { return int32(x >> blockShift) }

func bitOf(x Var) uint64 { return 1 << (x & (blockSize - 1)) }

// seek returns the bits at an index, and the blocks among which to seek a higher one.
func seek(blocks []block, index int32) (word uint64, rest []block) {
	// In a walk along two similar sets, the block is the first or the second.
	if len(blocks) > 1 && blocks[0].index < index {
		blocks = blocks[1:]
		if blocks[0].index < index {
			i, _ := slices.BinarySearchFunc(blocks, index, compareIndex)
			blocks = blocks[i:]
		}
	}
	if len(blocks) > 0 && blocks[0].index == index {
		return blocks[0].bits, blocks
	}
	return 0, blocks
}

func compareIndex(b block, index int32) int { return int(b.index - index) }

// intersect returns a ∩ b.
func intersect(a, b []block) []block { return mask(a, b, 0) }

// subtract returns a − b.
func subtract(a, b []block) []block {
	if len(b) == 0 {
		return a
	}
	return mask(a, b, ^uint64(0))
}

// mask keeps the bits of a that are set in b, once each word of b has been xored
// with flip. If that is all of them, it returns a itself and allocates nothing.
func mask(a, b []block, flip uint64) []block {
	var result []block
	changed := false
	for i, x := range a {
		var word uint64
		word, b = seek(b, x.index)
		kept := x.bits & (word ^ flip)
		if kept != x.bits && !changed {
			result = slices.Clone(a[:i])
			changed = true
		}
		if changed && kept != 0 {
			result = append(result, block{index: x.index, bits: kept})
		}
	}
	if !changed {
		return a
	}
	return result
}

// merge returns a ∪ b.
func merge(a, b []block) []block {
	if len(a) == 0 {
		return b
	}
	result := make([]block, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].index < b[0].index:
			result = append(result, a[0])
			a = a[1:]
		case a[0].index > b[0].index:
			result = append(result, b[0])
			b = b[1:]
		default:
			result = append(result, block{index: a[0].index, bits: a[0].bits | b[0].bits})
			a = a[1:]
			b = b[1:]
		}
	}
	result = append(result, a...)
	return append(result, b...)
}
