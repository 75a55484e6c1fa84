package text

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/localk-dev/bisim/internal/base/display"
)

// Clip shortens s to n characters and an ellipsis.
func Clip(s string, n int) string { return display.Clip(s, n) }

// List joins up to most items with commas, and counts the rest.
func List(items []string, most int) string {
	shown := make([]string, min(len(items), most))
	for i := range shown {
		shown[i] = Clip(items[i], 60)
	}
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(shown, ", "), len(items)-most)
	}
	return strings.Join(shown, ", ")
}

// Number writes n with commas between its thousands.
func Number[N ~int | ~int32 | ~int64](n N) string {
	s := fmt.Sprint(n)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// mostDigits is the longest number that is still read digit by digit.
const mostDigits = 15

// HugeCount is [Count] for a number of any size, which is not negative. One that is
// too long to read is rounded to three digits, as "about 1.61 × 10^60 states".
func HugeCount(n *big.Int, noun string) string {
	if len(n.String()) <= mostDigits {
		return Count(n.Int64(), noun)
	}
	mantissa, exponent, _ := strings.Cut(new(big.Float).SetInt(n).Text('e', 2), "e+")
	return fmt.Sprintf("about %s × 10^%s %ss", mantissa, exponent, noun)
}

// Count writes n and a noun, in the plural unless n is 1.
func Count[N ~int | ~int32 | ~int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}
