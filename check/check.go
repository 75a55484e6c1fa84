// Package check answers questions about processes: whether two are related,
// whether one satisfies a formula, and what its state space is. It chooses a
// strategy, keeps within limits, and explains its answers.
//
// Every call ends when its context does, so a time limit is a deadline. Reaching
// a limit gives a [*LimitError] and the verdict [Undecided], never a guess.
package check

import (
	"cmp"
	"fmt"
	"io"
	"time"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/text"
)

// A Relation is an equivalence or a preorder. A preorder asks whether the right
// side can match the left.
type Relation = encode.Relation

// The relations.
const (
	StrongBisim     = encode.StrongBisim
	BranchingBisim  = encode.BranchingBisim
	WeakCongruence  = encode.WeakCongruence
	WeakBisim       = encode.WeakBisim
	StrongSimEq     = encode.StrongSimEq
	StrongSim       = encode.StrongSim
	WeakSimEq       = encode.WeakSimEq
	WeakSim         = encode.WeakSim
	StrongTraceEq   = encode.StrongTraceEq
	StrongTraceIncl = encode.StrongTraceIncl
	WeakTraceEq     = encode.WeakTraceEq
	WeakTraceIncl   = encode.WeakTraceIncl
)

// Reduction says whether processes are shrunk before the solver sees them.
type Reduction string

// The choices of reduction.
const (
	ReduceAuto   Reduction = "auto"   // on the fly and by reduction in turns, until one way finishes
	ReduceNone   Reduction = "none"   // purely on the fly
	ReduceAlways Reduction = "always" // reduce first, however small the model
)

// An Algorithm is one of the paper's two.
type Algorithm string

// The algorithms.
const (
	LocalK  Algorithm = "local"
	GlobalK Algorithm = "global"
)

// Options adjust a check. The zero value decides weak bisimilarity in the
// fastest way known, with evidence, under the default limits.
type Options struct {
	Relation Relation  // for Compare; WeakBisim if empty
	Reduce   Reduction // ReduceAuto if empty
	Silent   []string  // channels to treat as τ

	Algorithm Algorithm // LocalK if empty
	Oracle    string    // an expression for oracle.ParseLocal or ParseGlobal; "smax" if empty
	Paper     bool      // the algorithm and encoding as published, without reduction

	// MaxStates caps any one transition system. Zero means a million for a model
	// that recurses through |, and otherwise no cap.
	MaxStates int

	// MaxMemory caps the bytes held by the whole process. Zero means half of what
	// the machine or its container has.
	MaxMemory int64

	NoEvidence bool // give the verdict alone
	Witness    bool // for Compare: keep the relation behind a positive verdict
	Timed      bool // fill in the solver's durations in Stats

	// Trace is called before the solver's first iteration and after each. Under
	// ReduceAuto it turns reduction off.
	Trace func(Iteration)

	// Progress is called about ten times a second, from any goroutine, with the
	// current activity and the size of the largest system so far.
	Progress func(activity string, states int)
}

// An Iteration is a row of the paper's tables.
type Iteration struct {
	Extracted  string            `json:"extracted,omitempty"` // empty before the first iteration
	Assignment map[string]string `json:"assignment"`          // the variables that are above the bottom
	Discovered []string          `json:"discovered"`
	Visited    []string          `json:"visited"`
	Todo       []string          `json:"todo"`
	RuledOut   []string          `json:"ruled_out"` // would be in Todo but for the oracle

	// Of each variable first visited in this iteration: its right-hand side, and the variables in that.
	Equations map[string]string   `json:"equations,omitempty"`
	Arguments map[string][]string `json:"arguments,omitempty"`
}

func (o Options) engine() engine.Config {
	c := engine.Config{Global: o.Algorithm == GlobalK, Oracle: o.Oracle, Paper: o.Paper, Timed: o.Timed}
	if o.Trace != nil {
		c.Trace = func(step engine.Step) { o.Trace(Iteration(step)) }
	}
	return c
}

func validate[D any](o Options) error {
	switch {
	case o.Reduce != "" && o.Reduce != ReduceAuto && o.Reduce != ReduceNone && o.Reduce != ReduceAlways:
		return fmt.Errorf("there is no reduction named %q; the choices are auto, none and always", o.Reduce)
	case o.Algorithm != "" && o.Algorithm != LocalK && o.Algorithm != GlobalK:
		return fmt.Errorf("there is no algorithm named %q; the choices are local and global", o.Algorithm)
	case o.Paper && o.Reduce == ReduceAlways:
		return fmt.Errorf("the paper's algorithm has no reduction, so it cannot be combined with reducing always")
	}
	return engine.Validate[D](o.engine())
}

func (o Options) reduction() Reduction {
	if o.Paper || o.Trace != nil && o.Reduce != ReduceAlways {
		return ReduceNone
	}
	return cmp.Or(o.Reduce, ReduceAuto)
}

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

// A Limit is a kind of resource.
type Limit string

// The limits. LimitSize is a fixed capacity of the implementation.
const (
	LimitStates Limit = "states"
	LimitMemory Limit = "memory"
	LimitTime   Limit = "time"
	LimitSize   Limit = "size"
)

// A LimitError says that a search was stopped, and how far it had come.
type LimitError struct {
	Limit   Limit
	States  int    // in the largest system explored
	Spawner string // a definition that recurses through |, and so may be infinite

	cause error
	cap   int64
}

func (e *LimitError) Error() string {
	var s string
	switch e.Limit {
	case LimitStates:
		s = "the limit of " + text.Count(e.cap, "state") + " was reached"
	case LimitMemory:
		s = "the memory limit of " + text.Number(e.cap>>20) + " MB was reached"
	case LimitTime:
		s = "the time limit was reached"
	default:
		s = e.cause.Error()
	}
	if e.Limit != LimitStates && e.States > 0 {
		s += " after " + text.Count(e.States, "state")
	}
	if e.Spawner != "" {
		s += "; " + text.Clip(e.Spawner, 60) + " recurses through |, so it may be infinite"
	}
	return s
}

// Unwrap lets a time limit match [context.DeadlineExceeded].
func (e *LimitError) Unwrap() error { return e.cause }
