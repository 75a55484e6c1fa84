// Package display makes the text of a user's file fit to be shown in a terminal.
//
// It lies below the public package diag. Package text offers Clip too, beside the
// other helpers that word a message.
package display

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Unsafe reports whether r could command a terminal or reorder its text. Tabs and
// line feeds are safe.
func Unsafe(r rune) bool {
	if r == '\n' || r == '\t' {
		return false
	}
	reorders := r >= utf8.RuneSelf && unicode.Is(unicode.Bidi_Control, r)
	return reorders || unicode.IsControl(r)
}

// Safe replaces what is [Unsafe] with U+FFFD, one for one, so columns are kept.
func Safe(s string) string {
	return strings.Map(func(r rune) rune {
		if Unsafe(r) {
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

// Clip shortens s to n characters and an ellipsis.
func Clip(s string, n int) string {
	kept := 0
	for i := range s {
		if kept >= n {
			return s[:i] + "…"
		}
		kept++
	}
	return s
}
