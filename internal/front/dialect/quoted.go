package dialect

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A quoted label is bytes, although the text around it is decoded and its typeset
// signs are read as plain ones. The functions here keep both from changing it.

// mapQuoted applies change to each label in plain double quotes outside comments.
func mapQuoted(content string, change func(string) string) string {
	// It is compiled here because few formulas need it, and start-up time counts.
	commentOrLabel := regexp.MustCompile(`\*[^\r\n]*|"(?:[^"\\\r\n]|\\.)*"`)
	return commentOrLabel.ReplaceAllStringFunc(content, func(match string) string {
		if match[0] == '*' {
			return match
		}
		return change(match)
	})
}

// protectBytes respells quoted labels in ASCII if the text is not UTF-8, in which
// case it would be decoded as Windows-1252. UTF-16 is left alone.
func protectBytes(content string) string {
	if utf8.ValidString(content) || strings.Contains(content, "\x00") {
		return content
	}
	return mapQuoted(content, func(quoted string) string {
		var ascii []byte
		for _, c := range []byte(quoted) {
			if c < utf8.RuneSelf {
				ascii = append(ascii, c)
			} else {
				ascii = fmt.Appendf(ascii, `\x%02x`, c)
			}
		}
		return string(ascii)
	})
}

// maskTypesetQuotes returns the source for the lexer, in which no typeset quote
// can end a label that has plain ones. Every offset stays the same.
func maskTypesetQuotes(source *text.Source) *text.Source {
	if !strings.ContainsAny(source.Text, "“”") {
		return source
	}
	mask := strings.NewReplacer("“", "…", "”", "…")
	return &text.Source{Name: source.Name, Text: mapQuoted(source.Text, mask.Replace)}
}

// unquote reads a text between two quotes, which may be typeset.
func unquote(quoted string) (string, error) {
	_, opening := utf8.DecodeRuneInString(quoted)
	_, closing := utf8.DecodeLastRuneInString(quoted)
	return strconv.Unquote(`"` + quoted[opening:len(quoted)-closing] + `"`)
}
