package text

import (
	"bytes"
	"strings"
	"testing"
	"unicode/utf8"
)

var encodings = []string{"é’\nx", "\xef\xbb\xbfé’\r\nx", "\xe9\x92\rx", "\xff\xfe\xe9\x00\x19\x20\n\x00x\x00", "\xfe\xff\x00\xe9\x20\x19\x00\r\x00\n\x00x"}

func TestDecode(t *testing.T) {
	for _, content := range encodings {
		if source, err := Decode("f", content); err != nil || source.Text != encodings[0] {
			t.Errorf("%q gives %v, %v", content, source, err)
		}
	}
	if _, err := Decode("f", "a\x00b\x00"); err == nil || !strings.Contains(err.Error(), "byte-order mark") {
		t.Errorf("UTF-16 without a mark: %v", err)
	}
}

func TestCaret(t *testing.T) {
	for content, want := range map[string]string{
		"a\n\té X\nb": "f:2:4: m\n  \té X\n  \t  ^\n  h",
		"漢e\u0301X":   "f:1:4: m\n  漢e\u0301X\n     ^\n  h",
		"\x1b[2JX":    "f:1:5: m\n  \ufffd[2JX\n      ^\n  h",
		strings.Repeat("é", 500) + "X" + strings.Repeat("z", 500): "f:1:501: m\n  …" + strings.Repeat("é", 59) + "X" + strings.Repeat("z", 59) + "…\n  " + strings.Repeat(" ", 60) + "^\n  h",
	} {
		if got := (&Source{"f", content}).At(strings.Index(content, "X"), "m", "h").String(); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestNearest(t *testing.T) {
	for word, want := range map[string]string{"Bufer": "Buffer", "Sepc": "Spec", "spec": "Spec", "Q": "", "Protocol": ""} {
		if got := Nearest(word, []string{"P", "Buffer", "Spec"}); got != want {
			t.Errorf("%s: %q, want %q", word, got, want)
		}
	}
}

func TestJSONHoldsNoControlCharacters(t *testing.T) {
	var out bytes.Buffer
	if err := WriteJSON(&out, "<\x1b\x7f\u009b\u202e>"); err != nil || out.String() != `"<\u001b\u007f\u009b\u202e>"`+"\n" {
		t.Errorf("%q, %v", out.String(), err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, content := range encodings {
		f.Add(content, 1)
	}
	f.Fuzz(func(t *testing.T, content string, offset int) {
		source, err := Decode("f", content)
		if err == nil && (!utf8.ValidString(source.Text) || strings.ContainsFunc(source.At(offset, "m", "").String(), Unsafe)) {
			t.Errorf("%q is decoded as %q", content, source.Text)
		}
	})
}
