package text

import (
	"bytes"
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/display"
)

const decoded = "é’\nx"

var encodings = map[string]string{
	"UTF-8":                 decoded,
	"UTF-8 with a mark":     "\xef\xbb\xbfé’\r\nx",
	"Windows-1252":          "\xe9\x92\rx",
	"UTF-16, little-endian": "\xff\xfe\xe9\x00\x19\x20\n\x00x\x00",
	"UTF-16, big-endian":    "\xfe\xff\x00\xe9\x20\x19\x00\r\x00\n\x00x",
}

func TestDecode(t *testing.T) {
	for name, content := range encodings {
		source, err := Decode("f", content)
		if err != nil || source.Text != decoded {
			t.Errorf("%s gives %v, %v", name, source, err)
		}
	}
	_, err := Decode("f", "a\x00b\x00")
	if err == nil || !strings.Contains(err.Error(), "byte-order mark") {
		t.Errorf("UTF-16 without a mark: %v", err)
	}
}

func TestColumnsCountCharacters(t *testing.T) {
	source := &Source{Name: "f", Text: "a\n\té X\nb"}
	got := source.At(strings.Index(source.Text, "X"), "m", "h").String()
	const want = "f:2:4: m\n  \té X\n  \t  ^\n  h"
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestReportSortsItsMistakesAndKeepsTen(t *testing.T) {
	r := Report{Source: &Source{Name: "f", Text: strings.Repeat("x", 20)}}
	hint := "too early"
	r.FailWithLateHint(19, "m", func() string { return hint })
	for offset := 18; offset >= 0; offset-- {
		r.Fail(offset, "m", "")
	}
	hint = "late"
	var mistakes Errors
	if !errors.As(r.Err(), &mistakes) || len(mistakes) != maxReported {
		t.Fatalf("got %v", r.Err())
	}
	if mistakes[0].Column != 11 || mistakes[maxReported-1].Hint != "late" {
		t.Errorf("got %v", mistakes)
	}
}

func TestNearest(t *testing.T) {
	for word, want := range map[string]string{
		"Bufer":    "Buffer",
		"Sepc":     "Spec",
		"spec":     "Spec",
		"Q":        "",
		"Protocol": "",
	} {
		if got := Nearest(word, []string{"P", "Buffer", "Spec"}); got != want {
			t.Errorf("%s: %q, want %q", word, got, want)
		}
	}
}

func TestNumber(t *testing.T) {
	for n, want := range map[int]string{0: "0", 999: "999", 1000: "1,000", -123456: "-123,456"} {
		if got := Number(n); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestJSONHoldsNoControlCharacters(t *testing.T) {
	var out bytes.Buffer
	err := WriteJSON(&out, "<\x1b\x7f\u009b\u202e>")
	const want = `"<\u001b\u007f\u009b\u202e>"` + "\n"
	if err != nil || out.String() != want {
		t.Errorf("%q, %v", out.String(), err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, content := range encodings {
		f.Add(content, 1)
	}
	f.Fuzz(func(t *testing.T, content string, offset int) {
		source, err := Decode("f", content)
		if err != nil {
			return
		}
		message := source.At(offset, "m", "").String()
		if !utf8.ValidString(source.Text) || strings.ContainsFunc(message, display.Unsafe) {
			t.Errorf("%q is decoded as %q", content, source.Text)
		}
	})
}
