// Package text turns the bytes of a file into text, and positions in that text
// into messages. Every reader goes through it.
package text

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
)

// The limits on source text. The parsers recurse once for each level of nesting.
const (
	MaxBytes   = 256 << 20
	MaxNesting = 10_000
)

// A Source is decoded text, in UTF-8 with LF line ends, and its name in messages.
type Source struct{ Name, Text string }

// TooLarge is the error for a source of more than [MaxBytes].
func TooLarge(name string) error {
	return Errors{{
		File:    name,
		Message: "the text is larger than 256 MB, the most that is read as a source",
		Hint:    "a ready-made state space can be given as an .aut file, of any size",
	}}
}

// Decode reads UTF-8, UTF-16 with a byte-order mark, or else Windows-1252.
func Decode(name, content string) (*Source, error) {
	if len(content) > MaxBytes {
		return nil, TooLarge(name)
	}
	if isUTF16(content) {
		decoded, err := io.ReadAll(Unmark(strings.NewReader(content)))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		content = string(decoded)
	}
	if strings.Contains(content, "\x00") {
		return nil, Binary(name)
	}
	content = String(strings.TrimPrefix(content, utf8Mark))
	content = strings.ReplaceAll(content, "\r\n", "\n")
	content = strings.ReplaceAll(content, "\r", "\n")
	return &Source{Name: name, Text: content}, nil
}

// Binary is the error for a file that holds zero bytes.
func Binary(name string) error {
	return Errors{{
		File:    name,
		Message: "this is a binary file, not text",
		Hint:    "save it as plain text in UTF-8; UTF-16 needs its byte-order mark",
	}}
}

const utf8Mark = "\xef\xbb\xbf"

func isUTF16(s string) bool {
	return strings.HasPrefix(s, "\xff\xfe") || strings.HasPrefix(s, "\xfe\xff")
}

// Unmark drops a byte-order mark from r, and turns UTF-16 into UTF-8.
func Unmark(r io.Reader) io.Reader {
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(len(utf8Mark)) // an error comes again at the first Read
	if isUTF16(string(head)) {
		return utf16.UTF16(utf16.LittleEndian, utf16.ExpectBOM).NewDecoder().Reader(buffered)
	}
	if string(head) == utf8Mark {
		_, _ = buffered.Discard(len(utf8Mark)) // these bytes are in the buffer
	}
	return buffered
}

// String reads b as UTF-8 if it is valid as that, and otherwise as Windows-1252.
func String[T string | []byte](b T) string {
	if s := string(b); utf8.ValidString(s) {
		return s
	}
	var s strings.Builder
	s.Grow(len(b))
	for i := range len(b) {
		s.WriteRune(charmap.Windows1252.DecodeByte(b[i]))
	}
	return s.String()
}
