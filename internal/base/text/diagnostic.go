package text

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// A Diagnostic is a mistake or a warning, with its place and its likely mend.
type Diagnostic struct {
	File    string `json:"file"`
	Line    int    `json:"line,omitempty"`   // from 1; 0 if it concerns the whole file
	Column  int    `json:"column,omitempty"` // from 1, in characters
	Message string `json:"message"`
	Hint    string `json:"hint,omitempty"`
	Warning bool   `json:"warning,omitempty"`

	excerpt string // the line and the caret under it
}

// String gives FILE:LINE:COLUMN and the message, the line with a caret, and the hint.
func (d Diagnostic) String() string {
	s := d.File
	for _, n := range []int{d.Line, d.Column} {
		if n > 0 {
			s += fmt.Sprintf(":%d", n)
		}
	}
	if d.Warning {
		s += ": warning"
	}
	s += ": " + d.Message + d.excerpt
	if d.Hint != "" {
		s += "\n  " + d.Hint
	}
	return Safe(s)
}

// Errors is the error for a text with mistakes, in the order of their places.
type Errors []Diagnostic

func (e Errors) Error() string {
	lines := make([]string, len(e))
	for i, d := range e {
		lines[i] = d.String()
	}
	return strings.Join(lines, "\n")
}

func (s *Source) clamp(offset int) int { return min(max(offset, 0), len(s.Text)) }

// At returns a diagnostic for a byte offset.
func (s *Source) At(offset int, message, hint string) Diagnostic {
	offset = s.clamp(offset)
	start := strings.LastIndexByte(s.Text[:offset], '\n') + 1
	before := s.Text[start:offset]
	after, _, _ := strings.Cut(s.Text[offset:], "\n")
	return Diagnostic{File: s.Name, Line: s.Line(start), Column: utf8.RuneCountInString(before) + 1,
		Message: message, Hint: hint, excerpt: excerpt(before, after)}
}

// Line returns the line of a byte offset.
func (s *Source) Line(offset int) int { return strings.Count(s.Text[:offset], "\n") + 1 }

func excerpt(before, after string) string {
	const reach = 60
	if len(before) > 4*reach {
		before = strings.ToValidUTF8(before[len(before)-4*reach:], "")
	}
	if runes := []rune(before); len(runes) >= reach {
		before = "…" + string(runes[len(runes)-reach+1:])
	}
	var pad strings.Builder
	for _, r := range before {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			pad.WriteByte('\t')
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			pad.WriteString("  ")
		case Unsafe(r) || !unicode.In(r, unicode.Mn, unicode.Cf):
			pad.WriteByte(' ')
		}
	}
	return "\n  " + before + Clip(after, reach) + "\n  " + pad.String() + "^"
}

// Clip shortens s to n characters and an ellipsis.
func Clip(s string, n int) string {
	for i := range s {
		if n--; n < 0 {
			return s[:i] + "…"
		}
	}
	return s
}

// maxReported is how many mistakes, and how many warnings, are shown at once.
const maxReported = 10

// A Report collects the mistakes and warnings of one source.
type Report struct {
	*Source
	errors   Errors
	Warnings []Diagnostic

	pending []func() // each fills in the hint of one of the errors
}

// Fail records a mistake.
func (r *Report) Fail(offset int, message, hint string) {
	if r.Full() {
		return
	}
	// Whatever the reader expected there, this is the cause, and it cannot be seen.
	if c, _ := utf8.DecodeRuneInString(r.Text[r.clamp(offset):]); Unsafe(c) {
		message, hint = fmt.Sprintf("unexpected control character %U", c), "remove it; text copied from a terminal may hold colour codes"
	}
	r.errors = append(r.errors, r.At(offset, message, hint))
}

// FailWithLateHint records a mistake whose mend depends on text that has not
// been read yet. [Report.Err] asks for the hint.
func (r *Report) FailWithLateHint(offset int, message string, hint func() string) {
	if r.Full() {
		return
	}
	i := len(r.errors)
	r.errors = append(r.errors, r.At(offset, message, ""))
	r.pending = append(r.pending, func() { r.errors[i].Hint = hint() })
}

// Warn records a warning.
func (r *Report) Warn(offset int, message, hint string) {
	if len(r.Warnings) < maxReported {
		d := r.At(offset, message, hint)
		d.Warning = true
		r.Warnings = append(r.Warnings, d)
	}
}

// Full reports whether further mistakes would be dropped.
func (r *Report) Full() bool { return len(r.errors) >= maxReported }

// Err returns the mistakes as [Errors], or nil.
func (r *Report) Err() error {
	if len(r.errors) == 0 {
		return nil
	}
	for _, fill := range r.pending {
		fill()
	}
	r.pending = nil
	slices.SortStableFunc(r.errors, func(a, b Diagnostic) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	return r.errors
}
