package dialect

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A lookahead is the text of a model, in which the lexer looks past a word to tell
// whether it is a keyword. No word is reserved: if.0 and if(x).0 are actions.
type lookahead struct {
	text      string
	variables map[string]bool // that a formula defines with max= or min=
}

// longestMessage bounds the look past one word, so that all of them take linear time.
const longestMessage = 1000

// EndsAction reports whether brackets, if any, and then a single dot follow an offset.
func (l lookahead) EndsAction(offset int) bool {
	rest := skipSpace(l.text[offset:], "*", "//")
	for strings.HasPrefix(rest, "(") || strings.HasPrefix(rest, "[") {
		rest = skipSpace(skipBrackets(rest), "//")
	}
	return strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, "..")
}

// EndsOperand reports whether what follows an offset can only come after an operand.
func (l lookahead) EndsOperand(offset int) bool {
	rest := skipSpace(l.text[offset:], "//")
	return rest != "" && strings.Contains(",;:.)]}=", rest[:1]) || strings.HasPrefix(rest, "!=")
}

// IsOperator reports whether a word such as AG has a formula after it, and names no variable.
func (l lookahead) IsOperator(start, end int) bool {
	rest := skipSpace(l.text[end:], "*", "//")
	word := rest[:len(rest)-len(strings.TrimLeftFunc(rest, unicode.IsLetter))]
	first, _ := utf8.DecodeRuneInString(rest)
	endsFormula := rest == "" || word == "and" || word == "or" || strings.ContainsRune(";,.)=∧∨⇒", first)
	return !endsFormula && !l.variables[l.text[start:end]]
}

// IsApplied reports whether a name has a parenthesis after it, and names no variable.
func (l lookahead) IsApplied(start, end int) bool {
	return strings.HasPrefix(skipSpace(l.text[end:], "*", "//"), "(") && !l.variables[l.text[start:end]]
}

// skipSpace passes over white space, and over the comments that start with some signs.
func skipSpace(s string, comments ...string) string {
	isSpace := func(c rune) bool { return c < utf8.RuneSelf && c <= ' ' || text.Plain(c) == ' ' }
	for length := -1; length != len(s); {
		length = len(s)
		s = strings.TrimLeftFunc(s, isSpace)
		for _, sign := range comments {
			if strings.HasPrefix(s, sign) {
				_, s, _ = strings.Cut(s, "\n")
			}
		}
	}
	return s
}

// skipBrackets returns what follows the bracket that closes the first, or "".
func skipBrackets(s string) string {
	depth := 0
	inComment := false
	for i := range min(len(s), longestMessage) {
		switch c := s[i]; {
		case inComment:
			inComment = c != '\n'
		case strings.HasPrefix(s[i:], "//"):
			inComment = true
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		}
		if depth == 0 {
			return s[i+1:]
		}
	}
	return ""
}
