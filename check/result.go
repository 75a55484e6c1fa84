package check

import (
	"io"
	"math/big"
	"time"

	"github.com/localk-dev/bisim/diag"
	"github.com/localk-dev/bisim/internal/engine"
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
	switch v {
	case Holds:
		return "holds"
	case Fails:
		return "fails"
	}
	return "undecided"
}

func verdictOf(holds bool) Verdict {
	if holds {
		return Holds
	}
	return Fails
}

// A Diagnostic is a warning about a formula. See [diag.Diagnostic] for its fields.
type Diagnostic = diag.Diagnostic

// A Result is a verdict and its evidence.
type Result struct {
	Verdict  Verdict
	Relation Relation    // of a comparison
	Untimed  bool        // it ignored time
	Limit    *LimitError // why the verdict is Undecided, if a limit was reached

	// Formula is HML that holds for the left side and not for the right.
	Formula string

	// Trace is, for a trace relation, one that only one side has. It is a shortest,
	// unless Notes says otherwise. For a failures relation it may instead be one that both
	// have, which leads to a refusal or a divergence. It may then be empty, but is not nil.
	Trace []string

	// Refusal is set if Difference is one. After Trace the able side can be stable and offer
	// none of these actions, and the other cannot. None is needless, so it too may be empty.
	Refusal []string

	// Runs lead to the difference, or to the state that decides a formula.
	// Difference is what the runs of a comparison end in. One that follows Trace is given even without them.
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

// Stats says how an answer was found.
type Stats struct {
	Strategy string // "on the fly", "minimisation", "compositional reduction" or "decision diagrams"
	Largest  int    // the most states in any one system that the strategy built

	// DecidedBy names what did the work of deciding: "LocalK" or "GlobalK", or
	// "partition refinement" where that left the solver a single equation.
	DecidedBy string

	States, Transitions int // that the solver looked at
	Variables, Visited  int // discovered, and visited
	Iterations          int
	OracleCalls         int

	// Reachable is the number of states that a decision diagram held, after its parts
	// were reduced, and Nodes its size. They are nil and 0 for the other strategies.
	Reachable *big.Int
	Nodes     int

	Time                        time.Duration
	Generating, Solving, Oracle time.Duration // only with Options.Timed
}

func statsOf(s engine.Stats) Stats {
	return Stats{
		Strategy:    s.Strategy,
		Largest:     s.Largest,
		DecidedBy:   s.DecidedBy,
		Reachable:   s.Reachable,
		Nodes:       s.Nodes,
		States:      s.States,
		Transitions: s.Transitions,
		Variables:   s.Solver.Discovered,
		Visited:     s.Solver.Visited,
		Iterations:  s.Solver.Iterations,
		OracleCalls: s.Solver.OracleCalls,
		Generating:  s.Solver.Generating,
		Solving:     s.Solver.Solving,
		Oracle:      s.Solver.Oracle,
	}
}
