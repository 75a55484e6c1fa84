package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/localk-dev/bisim/internal/base/text"
)

// bars are the macron and the overline, each as a combining and as a spacing character.
const bars = "\u0304\u0305\u00af\u203e"

// Overlined reports an output written as in the textbooks, with a bar over its
// name, in the word at the current token. It returns false if that is not the mistake.
func (r *Reader) Overlined() bool {
	at := r.Peek(0).Start
	first, _ := utf8.DecodeRuneInString(r.Text[at:])
	// A lexer stops at a bar or a barred letter, and neither is ASCII.
	if !r.quotesOutputs || first < utf8.RuneSelf || !inWord(first) {
		return false
	}
	start := len(strings.TrimRightFunc(r.Text[:at], inWord))
	end := len(r.Text) - len(strings.TrimLeftFunc(r.Text[at:], inWord))
	word := r.Text[start:end]
	name, barred := withoutBars(word)
	if !barred || name == "" || name[0] < 'a' || name[0] > 'z' {
		return false
	}
	r.Fail(start, "an output is written with a quote, not with a bar as in "+text.Clip(word, 60),
		"write '"+text.Clip(name, 60))
	return true
}

func inWord(c rune) bool {
	return c == '_' || unicode.In(c, unicode.Letter, unicode.Digit, unicode.Mn) || strings.ContainsRune(bars, c)
}

// withoutBars removes the bars from a word, and reports whether it had any.
func withoutBars(word string) (name string, barred bool) {
	decomposed := norm.NFD.String(word)
	name = strings.Map(func(c rune) rune {
		if strings.ContainsRune(bars, c) {
			return -1
		}
		return c
	}, decomposed)
	return name, name != decomposed
}
