package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Models are copied from papers and slides, where quotes are curled and spaces
// come in many widths. The readers take those for what was typed.

// Plain returns the keyboard character that typeset text has replaced with r.
func Plain(r rune) rune {
	switch r {
	case '’', '‘', '′':
		return '\''
	case '“', '”':
		return '"'
	case '\ufeff', '\u200b':
		return ' '
	}
	if r >= utf8.RuneSelf && unicode.Is(unicode.Zs, r) {
		return ' '
	}
	return r
}

// Fold applies [Plain] to a word, and spells τ as tau.
func Fold(word string) string {
	if isASCII(word) {
		return word
	}
	word = strings.Map(Plain, word)
	if strings.TrimPrefix(word, "'") == "τ" {
		return strings.Replace(word, "τ", "tau", 1)
	}
	return word
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
