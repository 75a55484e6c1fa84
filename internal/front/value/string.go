package value

// This file has pseuCo's strings. Each is a symbol, named by its text in quotes, so equal
// strings are the same word.

import (
	"math"
	"strings"
	"unicode/utf8"
)

var quoter = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`, "\t", `\t`)

// String returns the value of a string.
func (h *Heap) String(s string) Value {
	h.Meter.Tick(1 + len(s)/wordBytes)
	if v, known := h.strings[s]; known {
		return v
	}
	h.Meter.Reserve(2 * len(s))
	if h.strings == nil {
		h.strings = map[string]Value{}
		h.contents = map[Value]string{}
	}
	v := h.NewSymbol(`"` + quoter.Replace(s) + `"`)
	h.strings[s] = v
	h.contents[v] = s
	if len(s) > longestSpelt {
		h.bulk += int64(len(s) / wordBytes)
	}
	return v
}

const wordBytes = 8

// Bare is [Heap.Text] without the quotes and escapes of a string.
func (h *Heap) Bare(v Value) string {
	if s, isString := h.contents[v]; isString {
		return s
	}
	return h.Text(v)
}

// letters are the characters of the strings that a type of strings goes through.
const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-"

// lengths are the bounds of a type of strings.
type lengths struct{ least, most int }

// lengthsMark stands in the place of the size of a list, which is never so large.
const lengthsMark = math.MaxUint64

// Strings returns the type of the strings with some lengths. It is a list that goes through those made
// of letters and "-", but has every value whose text has such a length. It is only fit to be a type.
func (h *Heap) Strings(least, most int) Value {
	return h.intern([]uint64{lengthsMark, uint64(least), uint64(most)})
}

// stringsOfLength counts them, or returns the largest number if they are more.
func stringsOfLength(length int) int64 {
	count := int64(1)
	for range length {
		if count > math.MaxInt64/int64(len(letters)) {
			return math.MaxInt64
		}
		count *= int64(len(letters))
	}
	return count
}

func (l lengths) count() (total int64) {
	for length := l.least; length <= l.most; length++ {
		more := stringsOfLength(length)
		if more > math.MaxInt64-total {
			return math.MaxInt64
		}
		total += more
	}
	return total
}

// at returns a string by its place in the order of length, and then of letters.
func (l lengths) at(i int64) string {
	length := l.least
	for i >= stringsOfLength(length) {
		i -= stringsOfLength(length)
		length++
	}
	s := make([]byte, length)
	for place := length - 1; place >= 0; place-- {
		s[place] = letters[i%int64(len(letters))]
		i /= int64(len(letters))
	}
	return string(s)
}

func (l lengths) admit(s string) bool {
	length := utf8.RuneCountInString(s)
	return l.least <= length && length <= l.most
}
