// Package answer words the results of package check, as text and as JSON, for
// the command line and the workbench alike.
package answer

import (
	"context"
	"errors"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// An Answer is one question and its result. Its JSON is part of the interface.
type Answer struct {
	Holds  *bool  `json:"holds"`
	Reason string `json:"reason,omitempty"` // why Holds is null

	// Mistakes are what Reason gives the first line of, for one answer among many.
	Mistakes text.Errors `json:"mistakes,omitempty"`

	// Constants has the value that each range gave for this answer.
	Constants map[string]int64 `json:"constants,omitempty"`

	// Where a stored check was found.
	File string `json:"file,omitempty"`
	Line int    `json:"line,omitempty"`

	// The question: a relation between two processes, or a property of one.
	Relation check.Relation `json:"relation,omitempty"`
	Untimed  bool           `json:"untimed,omitempty"`
	Left     string         `json:"left,omitempty"`
	Right    string         `json:"right,omitempty"`
	Process  string         `json:"process,omitempty"`
	Property string         `json:"property,omitempty"`

	// Negated says that the check asks for the answer no. Holds is then whether it got that.
	Negated bool `json:"negated,omitempty"`

	// The evidence, as in [check.Result].
	Formula    string             `json:"formula,omitempty"`
	Trace      []string           `json:"trace,omitzero"`
	Refusal    []string           `json:"refusal,omitzero"`
	Bound      *int64             `json:"bound,omitempty"`
	Cost       *int64             `json:"cost,omitempty"`
	Runs       []check.Run        `json:"runs,omitempty"`
	Difference *check.Difference  `json:"difference,omitempty"`
	Notes      []string           `json:"notes,omitempty"`
	Steps      []check.Iteration  `json:"steps,omitempty"`
	Stats      *Stats             `json:"stats,omitempty"`
	Warnings   []check.Diagnostic `json:"-"`
}

// With returns the answer to the question in a, given its result.
func (a Answer) With(r check.Result) Answer {
	if r.Verdict != check.Undecided {
		a.Holds = new((r.Verdict == check.Holds) != a.Negated)
	} else if r.Limit != nil {
		a.Reason, _ = Undecided(r.Limit)
	}
	a.Relation = r.Relation
	a.Untimed = r.Untimed
	a.Formula = r.Formula
	a.Trace = r.Trace
	a.Refusal = r.Refusal
	a.Bound = r.Bound
	a.Cost = r.Cost
	a.Runs = r.Runs
	a.Difference = r.Difference
	a.Notes = r.Notes
	a.Stats = StatsOf(r.Stats)
	a.Warnings = r.Warnings
	return a
}

// raisedBy names the flag of each limit that has one.
var raisedBy = map[limit.Kind]string{
	limit.States: "--max-states",
	limit.Memory: "--max-memory",
	limit.Time:   "--timeout",
}

// Undecided reports whether err is a limit, and words it with the flag that raises it.
func Undecided(err error) (reason string, ok bool) {
	var reached *limit.Error
	switch {
	case errors.As(err, &reached):
		reason = err.Error()
	case errors.Is(err, context.DeadlineExceeded): // met in a wait, where no meter runs
		reached = &limit.Error{Kind: limit.Time}
		reason = reached.Error()
	default:
		return "", false
	}
	return reason + remedy(reached.Kind), true
}

// remedy returns the clause that says how to raise a limit, or "" if nothing does.
func remedy(kind limit.Kind) string {
	flag := raisedBy[kind]
	if flag == "" {
		return ""
	}
	ceiling, capped := memoryCeiling()
	if kind == limit.Memory && capped {
		return "; ulimit lets " + flag + " go no higher than " + text.Number(ceiling>>20) + " MB"
	}
	return "; " + flag + " raises the limit"
}

// memoryCeiling returns the highest memory limit that can be had, and whether ulimit sets one.
func memoryCeiling() (bytes int64, capped bool) {
	const beyondAnyMachine = 1 << 60
	bytes = limit.Limits{Memory: beyondAnyMachine}.Bytes()
	return bytes, bytes < beyondAnyMachine
}
