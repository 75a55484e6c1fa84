package label

import "strings"

// A Pattern is a label with data, in which some values may be [Wildcard], as in c[_](1, _).
// Blanks count neither in it nor in the labels that it is matched with.
type Pattern string

// Wildcard stands for any one index or value. No value is written with it.
const Wildcard = "\x00"

// Matches reports whether a label has the pattern.
func (p Pattern) Matches(label string) bool {
	for i := range len(p) {
		switch c := p[i : i+1]; c {
		case " ":
		case Wildcard:
			if label == "" {
				return false
			}
			label = skipValue(label)
		default:
			rest, found := strings.CutPrefix(strings.TrimLeft(label, blanks), string(c))
			if !found {
				return false
			}
			label = rest
		}
	}
	return label == ""
}

// HasWildcard reports whether a pattern leaves some value open.
func HasWildcard(p Pattern) bool { return strings.Contains(string(p), Wildcard) }

// String writes the pattern as a formula does.
func (p Pattern) String() string { return strings.ReplaceAll(string(p), Wildcard, "_") }

// skipValue returns a text from the comma or the bracket that ends its first value.
func skipValue(s string) string {
	depth := 0
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case c == '"':
			i += stringLength(s[i:]) - 1
		case c == '(' || c == '[' || c == '{':
			depth++
		case depth == 0 && (c == ',' || c == ')' || c == ']'):
			return s[i:]
		case c == ')' || c == ']' || c == '}':
			depth--
		}
	}
	return ""
}

// Stem returns a label without its indices and values, and without the quote of an output.
func Stem(label string) string {
	if bracket := strings.IndexAny(label, "[("); bracket >= 0 {
		label = label[:bracket]
	}
	return strings.TrimPrefix(label, "'")
}

// HasData reports whether a label has indices or values.
func HasData(label string) bool { return strings.ContainsAny(label, "[(") }
