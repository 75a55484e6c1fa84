package mem

import (
	"math/bits"
	"slices"
)

// Pack joins two numbers into a word that sorts by hi, then lo.
func Pack[H, L ~int32](hi H, lo L) uint64 { return uint64(uint32(hi))<<32 | uint64(uint32(lo)) }

// High returns the first number given to [Pack].
func High(w uint64) int32 { return int32(w >> 32) }

// Low returns the second number given to [Pack].
func Low(w uint64) int32 { return int32(w) }

// goldenRatio is 2^64 divided by it: an odd multiplier that spreads nearby keys far apart.
const goldenRatio = 0x9e3779b97f4a7c15

// Mix scrambles one word of a key. It twice multiplies to 128 bits and folds the
// halves together, so that each bit of the key bears on both halves of the result.
func Mix(x uint64) uint64 {
	hi, lo := bits.Mul64(x^0x2d358dccaa6c78a5, goldenRatio)
	hi, lo = bits.Mul64(hi^lo, 0x8bb84b93962eacc9)
	return hi ^ lo
}

// shortSort is the length up to which sorting by insertion is used. Most sets are the
// moves of one state, and have only a few words.
const shortSort = 24

// SortedSet sorts words in place and removes repeats.
func SortedSet(words []uint64) []uint64 {
	if len(words) > shortSort {
		slices.Sort(words)
		return slices.Compact(words)
	}
	n := 0 // words[:n] is a sorted set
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
// It walks along both, but jumps by binary search while b is much the longer.
func Subset(a, b []uint64) bool {
	const muchLonger = 8
	if len(a) > len(b) {
		return false
	}
	for _, w := range a {
		i := 0
		if len(b) > muchLonger*len(a) {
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
