package check

import (
	"io"
	"time"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A Verdict is the answer to a question.
type Verdict int

// The verdicts.
const (
	Undecided Verdict = iota
	Holds
	Fails
)

// String returns "undecided", "holds" or "fails".
func (v Verdict) String() string {
	return map[Verdict]string{Undecided: "undecided", Holds: "holds", Fails: "fails"}[v]
}

func verdictOf(holds bool) Verdict {
	if holds {
		return Holds
	}
	return Fails
}

// A Diagnostic is a warning about a formula. It has the fields File, Line, Column,
// Message, Hint and Warning, and its String method shows the line with a caret.
type Diagnostic = text.Diagnostic

// A Result is a verdict and its evidence.
type Result struct {
	Verdict  Verdict
	Relation Relation    // of a comparison
	Limit    *LimitError // why the verdict is Undecided, if a limit was reached

	// Formula is HML that holds for the left side and not for the right.
	Formula string

	// Trace is, for a trace relation, a shortest one that only one side has.
	Trace []string

	// Runs lead to the difference, or to the state that decides a formula.
	// Difference is what the runs of a comparison end in.
	Runs       []Run
	Difference *Difference

	// Bound is the least that makes a WCTL formula with [<=?] true, and Cost the
	// total weight of its run. Each is nil where it does not apply.
	Bound, Cost *int64

	// Witness writes the proof of a positive verdict, if Options.Witness asked for one.
	Witness func(io.Writer) error

	Notes    []string // what the evidence lacks, or why a verdict needed no search
	Warnings []Diagnostic
	Stats    Stats
}

// A Side is one of the two processes of a comparison.
type Side string

// The sides. The one process of any other question is Left.
const (
	Left  Side = "left"
	Right Side = "right"
)

// A Difference is an action that one side can do, after silent steps if the
// relation is weak, and the other cannot.
type Difference struct {
	Able   Side   `json:"able"`
	Action string `json:"action"`
}

// A Run is a path through a process. Its states are the parallel parts, without
// their restrictions and relabellings; in a large network, only those that moved.
type Run struct {
	Side  Side   `json:"side"`
	Start string `json:"start"`
	Steps []Step `json:"steps"`

	// Then is, after the runs of a comparison, how the one side goes on to do the
	// action, and one way in which the other goes on silently.
	Then []Step `json:"then,omitempty"`
}

// A Step is one transition of a [Run].
type Step struct {
	Action string `json:"action"`
	Via    string `json:"via,omitempty"` // the channel behind a tau
	State  string `json:"state"`
	Weight int64  `json:"weight,omitempty"`
}

// Stats says how an answer was found.
type Stats struct {
	Strategy string // "on the fly", "minimisation" or "compositional reduction"
	Largest  int    // the most states in any one system that the strategy built

	States, Transitions int // that the solver looked at
	Variables, Visited  int // discovered, and visited
	Iterations          int
	OracleCalls         int

	Time                        time.Duration
	Generating, Solving, Oracle time.Duration // only with Options.Timed
}
