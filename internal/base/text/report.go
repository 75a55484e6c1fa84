package text

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/localk-dev/bisim/diag"
	"github.com/localk-dev/bisim/internal/base/display"
)

// A Diagnostic is a mistake or a warning, with its place and its likely mend.
type Diagnostic = diag.Diagnostic

// Errors is the error for a text with mistakes, in the order of their places.
type Errors = diag.Errors

func (s *Source) clamp(offset int) int { return min(max(offset, 0), len(s.Text)) }

// At returns a diagnostic for a byte offset. Sources keep no table of lines, so
// this takes time linear in the offset.
func (s *Source) At(offset int, message, hint string) Diagnostic {
	offset = s.clamp(offset)
	start := strings.LastIndexByte(s.Text[:offset], '\n') + 1
	before := s.Text[start:offset]
	after, _, _ := strings.Cut(s.Text[offset:], "\n")
	d := Diagnostic{
		File:    s.Name,
		Line:    s.Line(start),
		Column:  utf8.RuneCountInString(before) + 1,
		Message: message,
		Hint:    hint,
	}
	return d.WithExcerpt(before, after)
}

// TooDeepAt returns the error for nesting past the limit.
func (s *Source) TooDeepAt(offset int) error {
	message := "the nesting is deeper than " + Number(MaxNesting) + " levels"
	return Errors{s.At(offset, message, "give the inner parts names of their own")}
}

// Line returns the line of a byte offset.
func (s *Source) Line(offset int) int { return strings.Count(s.Text[:offset], "\n") + 1 }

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
	c, _ := utf8.DecodeRuneInString(r.Text[r.clamp(offset):])
	if display.Unsafe(c) {
		message = fmt.Sprintf("unexpected control character %U", c)
		hint = "remove it; text copied from a terminal may hold colour codes"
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
	slices.SortStableFunc(r.errors, func(a, b Diagnostic) int {
		return cmp.Or(a.Line-b.Line, a.Column-b.Column)
	})
	return r.errors
}
