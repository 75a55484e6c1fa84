package syntax

import (
	"strings"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// TooDeep throws the error for nesting past the limit.
func (r *Reader) TooDeep(offset int) { limit.Throw(r.TooDeepAt(offset)) }

// tooDeep returns the offset at which parentheses nest past the limit, or -1.
// It runs before the parser, which would recurse once for each.
// It must see strings and comments exactly where the lexer does.
func tooDeep(s, opaque string) int {
	var depth int
	var inside rune // the sign that opened the current string or comment
	var escaped bool
	for i, c := range s {
		if c >= utf8.RuneSelf {
			c = text.Plain(c)
		}
		switch {
		case c == '\n':
			inside = 0
			escaped = false
		case escaped:
			escaped = false
		case inside == '"' && c == '\\':
			escaped = true
		case inside == '"' && c == '"':
			inside = 0
		case inside != 0: // nothing else counts there
		case c == '(':
			depth++
			if depth > text.MaxNesting {
				return i
			}
		case c == ')':
			depth = max(depth-1, 0)
		case strings.ContainsRune(opaque, c):
			inside = c
		}
	}
	return -1
}
