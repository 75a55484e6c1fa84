package aut

import (
	"unicode"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/text"
)

// cadpTau is how CADP writes the silent action.
const cadpTau = "i"

// parseLabel reads what stands between the commas of a transition. The label
// keeps its bytes. Only the notation around it may be typeset: the spaces and
// quotes, and in a bare label τ and the quote of an output.
func parseLabel(field string) (name string, quoted, ok bool) {
	field = trimTypeset(field)
	first, size := firstSign(field)
	switch {
	case first == '"':
		last, lastSize := lastSign(field[size:])
		if last != '"' {
			return "", true, false
		}
		name = field[size : len(field)-lastSize]
		return label.Canonical(label.Unescape(name)), true, true
	case first == '\'':
		field = "'" + field[size:]
	case field == "τ":
		field = "tau"
	}
	return label.Canonical(field), false, field != ""
}

// trimTypeset removes the spaces around s, of any width and in either encoding.
func trimTypeset(s string) string {
	for {
		sign, size := firstSign(s)
		if !unicode.IsSpace(sign) {
			break
		}
		s = s[size:]
	}
	for {
		sign, size := lastSign(s)
		if !unicode.IsSpace(sign) {
			return s
		}
		s = s[:len(s)-size]
	}
}

// firstSign returns the keyboard character that s starts with, and its size in s.
func firstSign(s string) (sign rune, size int) {
	_, size = utf8.DecodeRuneInString(s)
	return plainSign(s[:size]), size
}

// lastSign returns the keyboard character that s ends with, and its size in s.
func lastSign(s string) (sign rune, size int) {
	_, size = utf8.DecodeLastRuneInString(s)
	return plainSign(s[len(s)-size:]), size
}

// plainSign decodes one character, which may be a byte of Windows-1252.
func plainSign(character string) rune {
	r, _ := utf8.DecodeRuneInString(text.String(character))
	return text.Plain(r)
}
