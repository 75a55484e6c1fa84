// Package evidence is the data that says why a verdict is what it is: formulas,
// traces, and runs through the parts of a model. The packages below this one find
// it, and package layout turns it into text. Nothing reads that text back.
package evidence

import (
	"github.com/localk-dev/bisim/diag"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// Evidence is filled in piece by piece, so a search that is stopped leaves what it has found.
type Evidence struct {
	// Formula holds for the left side and not for the right.
	Formula *formula.HML

	// Trace is, for a trace relation, a shortest one that only one side has. For a failures
	// relation it may instead lead to a refusal or a divergence, and then may be empty.
	Trace []lts.Action

	// Runs has a run of each process. Those of a comparison end in Difference, which
	// is known without them if it is what Trace leads to.
	Runs       []Run
	Difference *Difference

	Notes []string // what the evidence lacks
}

// The notes that more than one search leaves.
const (
	NoFormula    = "No formula is given: one that tells them apart would be too long, or too costly to find."
	NotShallow   = "A shallower formula may exist; finding the shallowest would have been too costly."
	NoRun        = "No run is given: it would be too long, or too costly to find."
	NotShortest  = "The run was found after reduction, so one with fewer silent steps may exist."
	MaybeLong    = "The run was read from decision diagrams, so a shorter one may exist."
	FromDiagrams = "This was read from decision diagrams, so a shorter formula or run may exist."
)

// Note adds a note.
func (e *Evidence) Note(note string) { e.Notes = append(e.Notes, note) }

// A Difference is something that one side can do and the other cannot.
type Difference struct {
	Able    int // 0 for the left side, 1 for the right
	Kind    Kind
	Action  lts.Action   // τ unless that is the kind
	Refused []lts.Action // of a refusal
}

// A Kind is a kind of [Difference].
type Kind int

// What the able side can do.
const (
	Action     Kind = iota // an action
	Refusal                // be stable, and offer none of some actions
	Divergence             // go on silently for ever
)

// A Run is a path through a model, told in the states of its sequential parts.
type Run struct {
	Start []Part // in the order of the source
	Steps []Step

	// Sequel is how the run goes on after it has made its point.
	Sequel []Step

	// Loop, if there is one, follows Steps and ends in the state that it starts in. The run
	// is then a lasso, which goes on for ever, and has no sequel.
	Loop []Step
}

// A Part is a sequential part of a model, in some state.
type Part struct {
	State    lts.State
	Describe func(lts.State) string
}

// A Step is one transition of a [Run].
type Step struct {
	Action lts.Action
	Via    string // the channel behind a τ, if any
	Moved  []Moved

	// Parts, if not nil, take the place of all the parts so far.
	Parts []Part
	Whole lts.State // the state of the one part so far that has these parts

	// Mistake is what went wrong, if the step is only the mark of that.
	Mistake *diag.Diagnostic
}

// Moved says that a part reached a state. Those of a step are sorted by part.
type Moved struct {
	Part   int
	Action lts.Action // its own, before any renaming; so the output of a handshake marks the sender
	State  lts.State
}

// Targets returns the states that the parts which moved have reached.
func (s Step) Targets() []lts.State {
	targets := make([]lts.State, len(s.Moved))
	for i, moved := range s.Moved {
		targets[i] = moved.State
	}
	return targets
}

// A Scene is a [Step] in words, part by part, as a picture needs it.
type Scene struct {
	Actors []Actor // the one part that moves, or the two that shake hands

	// Splits says that the one actor has become a network, whose parts act from now on.
	Splits bool
}

// An Actor is a part in a [Scene].
type Actor struct {
	Part  int
	Name  string // the state that the part started in
	State string // the one that it reaches; empty if it splits
	Sends bool
}

// Unreduced is the reduction of a witness whose systems are the whole state spaces.
const Unreduced = "none"
