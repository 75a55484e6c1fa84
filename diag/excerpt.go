package diag

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/localk-dev/bisim/internal/base/display"
)

// reach is how many characters are shown on each side of the caret. A generated
// model may be one line of many megabytes.
const reach = 60

// WithExcerpt returns d with the line for String to show. The caret points
// between before and after.
func (d Diagnostic) WithExcerpt(before, after string) Diagnostic {
	before = clipStart(before)
	d.excerpt = indent + before + display.Clip(after, reach) + indent + padding(before) + "^"
	return d
}

// clipStart shortens s from its start, to at most reach characters with the ellipsis.
func clipStart(s string) string {
	const mostBytes = utf8.UTFMax * reach
	if len(s) > mostBytes {
		s = strings.ToValidUTF8(s[len(s)-mostBytes:], "")
	}
	runes := []rune(s)
	if len(runes) < reach {
		return s
	}
	return "…" + string(runes[len(runes)-reach+1:])
}

// padding returns blanks that a terminal shows as wide as s.
func padding(s string) string {
	var blanks strings.Builder
	for _, r := range s {
		switch {
		case r == '\t':
			blanks.WriteByte('\t')
		case isWide(r):
			blanks.WriteString("  ")
		case !isZeroWidth(r):
			blanks.WriteByte(' ')
		}
	}
	return blanks.String()
}

func isWide(r rune) bool {
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth
}

// isZeroWidth holds of accents and formatting characters, unless they are shown as U+FFFD.
func isZeroWidth(r rune) bool { return unicode.In(r, unicode.Mn, unicode.Cf) && !display.Unsafe(r) }
