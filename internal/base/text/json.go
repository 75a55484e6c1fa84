package text

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/display"
)

// WriteJSON writes v on one line, with every character that [Safe] would
// replace spelled as an escape. A byte 0xNN that is not UTF-8 is spelled \udcNN.
func WriteJSON(w io.Writer, v any) error {
	encoded, err := encodeJSON(v)
	// The slow way is needed only if encoding/json has replaced something.
	if err == nil && bytes.Contains(encoded, []byte(`\ufffd`)) {
		encoded, err = encodeStrayBytes(v)
	}
	if err != nil {
		return err
	}
	_, err = w.Write(escapeUnsafe(encoded))
	return err
}

// escapeUnsafe spells the [Unsafe] characters of a JSON text as escapes. It copies
// the text only if there are any.
func escapeUnsafe(rest []byte) []byte {
	var escaped []byte
	for i := bytes.IndexFunc(rest, display.Unsafe); i >= 0; i = bytes.IndexFunc(rest, display.Unsafe) {
		r, size := utf8.DecodeRune(rest[i:])
		escaped = append(escaped, rest[:i]...)
		escaped = fmt.Appendf(escaped, `\u%04x`, r)
		rest = rest[i+size:]
	}
	if escaped == nil {
		return rest
	}
	return append(escaped, rest...)
}

func encodeJSON(v any) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(v)
	return out.Bytes(), err
}

// ReadJSON decodes a source into v. What names the kind of file in messages.
func ReadJSON(source *Source, v any, what string) error {
	err := json.Unmarshal([]byte(source.Text), v)
	var syntax *json.SyntaxError
	var mismatch *json.UnmarshalTypeError
	hint := fmt.Sprintf("%s is JSON; save it again from the tool that made it", what)
	switch {
	case errors.As(err, &syntax):
		return Errors{source.At(int(syntax.Offset)-1, "this is not valid JSON: "+syntax.Error(), hint)}
	case errors.As(err, &mismatch):
		message := fmt.Sprintf("%s has no %s in this place", what, mismatch.Value)
		return Errors{source.At(int(mismatch.Offset)-1, message, hint)}
	}
	return err
}
