package aut

import (
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// mostDigits is the longest number that cannot overflow an int64.
const mostDigits = 18

func isBlank(c byte) bool { return c == ' ' || c == '\t' }
func isDigit(c byte) bool { return c-'0' < 10 }

// splitTransition reads (from, label, to) from both ends, so the label may hold
// anything. It runs for every line, and allocates nothing.
func splitTransition(line []byte) (from int64, label []byte, to int64, ok bool) {
	left := 0
	right := len(line) - 1
	for left < right && isBlank(line[left]) {
		left++
	}
	for left < right && isBlank(line[right]) {
		right--
	}
	if right-left+1 < len("(0,a,0)") || line[left] != '(' || line[right] != ')' {
		return 0, nil, 0, false
	}

	// From here on the parentheses stop every scan.
	start := nextNonBlank(line, left+1)
	for left = start; isDigit(line[left]); left++ {
		from = from*10 + int64(line[left]-'0')
	}
	end := previousNonBlank(line, right-1)
	scale := int64(1)
	for right = end; isDigit(line[right]); right-- {
		to += scale * int64(line[right]-'0')
		scale *= 10
	}
	if !isNumberLength(left-start) || !isNumberLength(end-right) {
		return 0, nil, 0, false
	}

	left = nextNonBlank(line, left)
	right = previousNonBlank(line, right)
	if right-left+1 < len(",a,") || line[left] != ',' || line[right] != ',' {
		return 0, nil, 0, false
	}
	return from, line[left+1 : right], to, true
}

func isNumberLength(digits int) bool { return 0 < digits && digits <= mostDigits }

func nextNonBlank(line []byte, i int) int {
	for isBlank(line[i]) {
		i++
	}
	return i
}

func previousNonBlank(line []byte, i int) int {
	for isBlank(line[i]) {
		i--
	}
	return i
}

// plainTransition replaces the typeset spaces of a line, except in its label.
func plainTransition(line string) []byte {
	start := strings.IndexByte(line, ',')
	end := strings.LastIndexByte(line, ',')
	if start < 0 {
		return []byte(strings.TrimSpace(plain(line)))
	}
	return []byte(strings.TrimSpace(plain(line[:start]) + line[start:end] + plain(line[end:])))
}

// plain decodes notation, and replaces its typeset signs.
func plain(s string) string { return text.Fold(text.String(s)) }
