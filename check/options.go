package check

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/symbolic"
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

	BranchingBisimDiv = encode.BranchingBisimDiv
	WeakBisimDiv      = encode.WeakBisimDiv
	FailuresIncl      = encode.FailuresIncl
	FailuresEq        = encode.FailuresEq
	FailuresDivIncl   = encode.FailuresDivIncl
	FailuresDivEq     = encode.FailuresDivEq
)

// Reduction says whether processes are shrunk before the solver sees them.
type Reduction string

// The choices of reduction.
const (
	ReduceAuto   Reduction = "auto"   // by all the engines in turns, until one finishes
	ReduceNone   Reduction = "none"   // purely on the fly
	ReduceAlways Reduction = "always" // reduce first, however small the model

	// ReduceSymbolic holds the states of the larger process as decision diagrams.
	ReduceSymbolic Reduction = "symbolic"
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

	// Untimed has a relation ignore the steps of time, which are labelled 1. Under a strong
	// relation τ still counts. Verify and the counts of a state space take no notice of it.
	Untimed bool

	Algorithm Algorithm // LocalK if empty
	Oracle    string    // an expression for oracle.ParseLocal or ParseGlobal; "smax" if empty
	Paper     bool      // the algorithm and encoding as published, without reduction

	// Custom, if it has any oracle, takes the place of Oracle.
	Custom Oracles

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

// Oracles are a caller's own. A question uses the one for its algorithm and its
// domain, and is refused if only others are given. Reduction, limits and evidence
// work as with any other oracle. One that returns a [fixpoint.Relation.Live] relation,
// as smax does, is not called again by that run of the solver.
//
// An unsound oracle can give a wrong verdict; package oracle/oracletest tests for that.
type Oracles struct {
	Local  fixpoint.LocalOracle[bool] // for the relations and HML
	Global fixpoint.GlobalOracle[bool]

	LocalCost  fixpoint.LocalOracle[fixpoint.Cost] // for WCTL
	GlobalCost fixpoint.GlobalOracle[fixpoint.Cost]
}

// given returns the oracles that are not nil.
func (o Oracles) given() (oracles []any) {
	for _, oracle := range []any{o.Local, o.Global, o.LocalCost, o.GlobalCost} {
		if !reflect.ValueOf(oracle).IsNil() {
			oracles = append(oracles, oracle)
		}
	}
	return oracles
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

func (o Options) solver() solver.Config {
	c := solver.Config{
		Global: o.Algorithm == GlobalK,
		Oracle: o.Oracle,
		Custom: o.Custom.given(),
		Paper:  o.Paper,
		Timed:  o.Timed,
	}
	if o.Trace != nil {
		c.Trace = func(step solver.Step) { o.Trace(Iteration(step)) }
	}
	return c
}

// validate returns the mistake in the options for a question over a domain, if any.
func validate[D any](o Options) error {
	if err := o.validateReduction(); err != nil {
		return err
	}
	switch {
	case !slices.Contains([]Algorithm{"", LocalK, GlobalK}, o.Algorithm):
		return fmt.Errorf("there is no algorithm named %q; the choices are local and global", o.Algorithm)
	case o.Paper && o.Reduce == ReduceAlways:
		return errors.New("the paper's algorithm has no reduction, so it cannot be combined with reducing always")
	case o.Paper && o.Reduce == ReduceSymbolic:
		return errors.New("the paper's encoding is Boolean, so it cannot be combined with decision diagrams")
	}
	return solver.Validate[D](o.solver())
}

// validateForEngines is validate for the questions that any engine may get.
func validateForEngines(o Options) error {
	if err := validate[bool](o); err != nil || o.Reduce != ReduceSymbolic {
		return err
	}
	return symbolic.Validate(o.solver())
}

func (o Options) validateReduction() error {
	if !slices.Contains([]Reduction{"", ReduceAuto, ReduceNone, ReduceAlways, ReduceSymbolic}, o.Reduce) {
		return fmt.Errorf("there is no reduction named %q; the choices are auto, none, always and symbolic", o.Reduce)
	}
	return nil
}

func (o Options) reduction() Reduction {
	mode := cmp.Or(o.Reduce, ReduceAuto)
	if o.Paper || o.Trace != nil && mode == ReduceAuto {
		return ReduceNone
	}
	return mode
}
