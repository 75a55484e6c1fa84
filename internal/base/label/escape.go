package label

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/display"
)

// The .aut format has no escapes. Yet mCRL2 cannot read every label, and some
// would command a terminal. Those few are spelled as a shell would, $'a\x22b'.
// Only the exact spelling that Escape gives is read back, so every other label
// means its own bytes, backslashes included.
const (
	escapeOpen  = "$'"
	escapeClose = "'"
)

// Escape returns the text that stands for a label between the quotes of an .aut file.
func Escape(label string) string {
	if needsEscape(label) {
		return escaped(label)
	}
	return label
}

// Unescape is the inverse of [Escape].
func Unescape(spelling string) string {
	body, ok := strings.CutPrefix(spelling, escapeOpen)
	if !ok {
		return spelling
	}
	label, err := strconv.Unquote(`"` + strings.TrimSuffix(body, escapeClose) + `"`)
	if err != nil || escaped(label) != spelling || !needsEscape(label) {
		return spelling
	}
	return label
}

// needsEscape also holds of a label that would be mistaken for the escape of another.
func needsEscape(label string) bool {
	return !mCRL2Reads(label) || strings.ContainsFunc(label, isControl) || Unescape(label) != label
}

func isControl(r rune) bool { return r == '\n' || display.Unsafe(r) }

// mCRL2Reads reports whether mCRL2 accepts a quoted label. It ends a label at the
// first quote, and refuses an empty last part and a parenthesis that closes nothing.
func mCRL2Reads(label string) bool {
	depth := 0
	for _, c := range []byte(label) {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		if c == '"' || depth < 0 {
			return false
		}
	}
	return label != "" && (depth > 0 || !strings.HasSuffix(label, "|"))
}

// escaped spells in hexadecimal every byte that mCRL2, a terminal or Unescape would act on.
func escaped(label string) string {
	out := []byte(escapeOpen)
	for len(label) > 0 {
		r, size := utf8.DecodeRuneInString(label)
		if r == utf8.RuneError || isControl(r) || strings.ContainsRune(`"'\()|`, r) {
			for _, c := range []byte(label[:size]) {
				out = fmt.Appendf(out, `\x%02x`, c)
			}
		} else {
			out = append(out, label[:size]...)
		}
		label = label[size:]
	}
	return string(out) + escapeClose
}

// Shown returns a label for a picture or a message: as it is if that is safe and
// unambiguous, and otherwise as a Go string. Distinct labels stay distinct.
func Shown(label string) string {
	if !utf8.ValidString(label) || strings.ContainsFunc(label, isControl) || strings.HasPrefix(label, `"`) {
		return strconv.Quote(label)
	}
	return label
}
