// Package diag defines the mistakes and warnings that the readers of this module
// report. Whatever the language, a text with mistakes gives an error of type
// [Errors], which [errors.As] finds.
package diag

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/display"
)

// A Diagnostic is a mistake or a warning, with its place and its likely mend.
type Diagnostic struct {
	File    string `json:"file"`              // the name that the reader was given
	Line    int    `json:"line,omitempty"`    // from 1; 0 if it concerns the whole file
	Column  int    `json:"column,omitempty"`  // from 1, in characters; 0 for a whole line
	Message string `json:"message"`           // what is wrong
	Hint    string `json:"hint,omitempty"`    // what to do about it; may be empty
	Warning bool   `json:"warning,omitempty"` // the text was read even so

	excerpt string // the line and the caret under it
}

// indent starts each line of a diagnostic after the first.
const indent = "\n  "

// String gives FILE:LINE:COLUMN and the message, the line with a caret, and the
// hint. Characters that could command a terminal are replaced.
func (d Diagnostic) String() string {
	s := d.File
	if d.Line > 0 {
		s += fmt.Sprintf(":%d", d.Line)
	}
	if d.Column > 0 {
		s += fmt.Sprintf(":%d", d.Column)
	}
	if d.Warning {
		s += ": warning"
	}
	s += ": " + d.Message + d.excerpt
	if d.Hint != "" {
		s += indent + d.Hint
	}
	return display.Safe(s)
}

// Errors is the error for a text with mistakes: up to ten, in the order of their places.
type Errors []Diagnostic

// Error gives each mistake as [Diagnostic.String] does, one below the other.
func (e Errors) Error() string {
	lines := make([]string, len(e))
	for i, d := range e {
		lines[i] = d.String()
	}
	return strings.Join(lines, "\n")
}
