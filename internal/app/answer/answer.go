// Package answer words the results of package check, as text and as JSON, for
// the command line and the workbench alike.
package answer

import (
	"context"
	"errors"
	"math"
	"time"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// An Answer is one question and its result. Its JSON is part of the interface.
type Answer struct {
	Holds  *bool  `json:"holds"`
	Reason string `json:"reason,omitempty"` // why Holds is null

	File string `json:"file,omitempty"`
	Line int    `json:"line,omitempty"`

	Relation check.Relation `json:"relation,omitempty"`
	Left     string         `json:"left,omitempty"`
	Right    string         `json:"right,omitempty"`
	Process  string         `json:"process,omitempty"`
	Property string         `json:"property,omitempty"`

	Formula    string             `json:"formula,omitempty"`
	Trace      []string           `json:"trace,omitempty"`
	Bound      *int64             `json:"bound,omitempty"`
	Cost       *int64             `json:"cost,omitempty"`
	Runs       []check.Run        `json:"runs,omitempty"`
	Difference *check.Difference  `json:"difference,omitempty"`
	Notes      []string           `json:"notes,omitempty"`
	Steps      []check.Iteration  `json:"steps,omitempty"`
	Stats      *Stats             `json:"stats,omitempty"`
	Warnings   []check.Diagnostic `json:"-"`
}

// Stats is [check.Stats] as JSON has it.
type Stats struct {
	States      int     `json:"states"`
	Transitions int     `json:"transitions"`
	Variables   int     `json:"variables"`
	Visited     int     `json:"visited"`
	Iterations  int     `json:"iterations"`
	OracleCalls int     `json:"oracle_calls"`
	Strategy    string  `json:"strategy,omitempty"`
	Largest     int     `json:"largest,omitempty"`
	Seconds     float64 `json:"seconds"`
	Generating  float64 `json:"generating_seconds,omitempty"`
	Solving     float64 `json:"solving_seconds,omitempty"`
	Oracle      float64 `json:"oracle_seconds,omitempty"`
}

func seconds(d time.Duration) float64 { return math.Round(d.Seconds()*1e6) / 1e6 }

// StatsOf converts statistics.
func StatsOf(s check.Stats) *Stats {
	return &Stats{s.States, s.Transitions, s.Variables, s.Visited, s.Iterations, s.OracleCalls, s.Strategy, s.Largest,
		seconds(s.Time), seconds(s.Generating), seconds(s.Solving), seconds(s.Oracle)}
}

// With returns the answer to the question in a, given its result.
func (a Answer) With(r check.Result) Answer {
	if r.Verdict != check.Undecided {
		a.Holds = new(r.Verdict == check.Holds)
	} else if r.Limit != nil {
		a.Reason, _ = Undecided(r.Limit)
	}
	a.Relation, a.Formula, a.Trace, a.Runs, a.Difference = r.Relation, r.Formula, r.Trace, r.Runs, r.Difference
	a.Bound, a.Cost = r.Bound, r.Cost
	a.Notes, a.Warnings, a.Stats = r.Notes, r.Warnings, StatsOf(r.Stats)
	return a
}

// Undecided reports whether err is a limit, and words it with the flag that raises it.
func Undecided(err error) (reason string, ok bool) {
	var reached *limit.Error
	if !errors.As(err, &reached) {
		if !errors.Is(err, context.DeadlineExceeded) {
			return "", false
		}
		reached = &limit.Error{Kind: limit.Time}
		err = reached
	}
	if flag := map[limit.Kind]string{limit.States: "--max-states", limit.Memory: "--max-memory", limit.Time: "--timeout"}[reached.Kind]; flag != "" {
		return err.Error() + "; " + flag + " raises the limit", true
	}
	return err.Error(), true
}
