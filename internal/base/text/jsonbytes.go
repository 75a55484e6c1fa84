package text

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"
)

// A label need not be UTF-8, and encoding/json turns every stray byte into
// U+FFFD, which would make distinct labels equal. So the byte 0xNN is written as
// the lone surrogate \udcNN, which no text holds. This is Python's
// "surrogateescape" (PEP 383), and JavaScript keeps such strings apart too.
//
// encoding/json has no hook for plain strings. A copy of the value is encoded
// instead, in which a NUL and four hex digits mark each escape to be written.
const (
	strayBase   = 0xdc00
	encodedMark = `\u0000`
)

// markStrayBytes marks the strings in v, which must be addressable. What v points
// to is copied first, so the caller's value is not changed.
func markStrayBytes(v reflect.Value) {
	if v.Kind() == reflect.Struct {
		for i := range v.NumField() {
			markStrayBytes(v.Field(i))
		}
		return
	}
	if !v.CanSet() || v.IsZero() {
		return
	}
	switch v.Kind() {
	case reflect.String:
		v.SetString(markString(v.String()))
	case reflect.Pointer:
		v.Set(markedCopy(v.Elem()).Addr())
	case reflect.Interface:
		v.Set(markedCopy(v.Elem()))
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			v.Set(reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v))
		}
		for i := range v.Len() {
			markStrayBytes(v.Index(i))
		}
	case reflect.Map:
		marked := reflect.MakeMap(v.Type())
		for key, value := range v.Seq2() {
			marked.SetMapIndex(markedCopy(key), markedCopy(value))
		}
		v.Set(marked)
	}
}

func markedCopy(v reflect.Value) reflect.Value {
	marked := reflect.New(v.Type()).Elem()
	marked.Set(v)
	markStrayBytes(marked)
	return marked
}

func markString(s string) string {
	var marked []byte
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case r == 0:
			marked = append(marked, "\x000000"...)
		case r == utf8.RuneError && size == 1:
			marked = fmt.Appendf(marked, "\x00%04x", strayBase+int(s[0]))
		default:
			marked = append(marked, s[:size]...)
		}
		s = s[size:]
	}
	return string(marked)
}

// encodeStrayBytes encodes v with its stray bytes as lone surrogates.
func encodeStrayBytes(v any) ([]byte, error) {
	encoded, err := encodeJSON(markedCopy(reflect.ValueOf(v)).Interface())
	if err != nil {
		return nil, err
	}
	// Splitting at escaped backslashes leaves only those that start an escape.
	pieces := bytes.Split(encoded, []byte(`\\`))
	for i, piece := range pieces {
		pieces[i] = bytes.ReplaceAll(piece, []byte(encodedMark), []byte(`\u`))
	}
	return bytes.Join(pieces, []byte(`\\`)), nil
}

// Bytes is a string that is read from JSON exactly as [WriteJSON] wrote it, even
// if it is not UTF-8.
type Bytes string

// UnmarshalJSON implements [json.Unmarshaler].
func (b *Bytes) UnmarshalJSON(data []byte) error {
	// This refuses all but a valid string and null, so the rest need not check.
	if err := json.Unmarshal(data, new(string)); err != nil {
		return err
	}
	if data[0] != '"' {
		return nil
	}
	var out []byte
	for rest := data[1 : len(data)-1]; len(rest) > 0; {
		var size int
		out, size = appendUnescaped(out, rest)
		if size == 0 {
			return fmt.Errorf("the string %s holds half of a surrogate pair", Clip(string(data), 60))
		}
		rest = rest[size:]
	}
	*b = Bytes(out)
	return nil
}

// appendUnescaped appends the first byte or escape in the rest of a valid JSON
// string, and returns its size there, or 0 if it stands for nothing.
func appendUnescaped(out, rest []byte) (_ []byte, size int) {
	const escapeSize = len(`\u0000`)
	if rest[0] != '\\' {
		return append(out, rest[0]), 1
	}
	if rest[1] != 'u' {
		const letters = `"\/bfnrt`
		const meanings = "\"\\/\b\f\n\r\t"
		return append(out, meanings[bytes.IndexByte([]byte(letters), rest[1])]), 2
	}
	r := codeUnit(rest)
	if !utf16.IsSurrogate(r) {
		return utf8.AppendRune(out, r), escapeSize
	}
	if strayBase+utf8.RuneSelf <= r && r <= strayBase+0xff {
		return append(out, byte(r-strayBase)), escapeSize
	}
	if pair := utf16.DecodeRune(r, codeUnit(rest[escapeSize:])); pair != utf8.RuneError {
		return utf8.AppendRune(out, pair), 2 * escapeSize
	}
	return out, 0
}

// codeUnit returns the value of the \u escape that rest starts with, or 0 if there is none.
func codeUnit(rest []byte) rune {
	digits, ok := bytes.CutPrefix(rest, []byte(`\u`))
	if !ok {
		return 0
	}
	unit, _ := strconv.ParseUint(string(digits[:4]), 16, 16) // the JSON is valid
	return rune(unit)
}
