// Package workbench has the page in web/, and the operations that it asks for.
//
// An operation takes JSON, gives lines of JSON, and keeps nothing. This package does not know
// how they travel: package server carries them over HTTP, and the static site to a web worker.
// The site's size depends on this package linking neither net/http nor os/exec.
package workbench

import (
	"errors"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/explore"
	"github.com/localk-dev/bisim/internal/app/game"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

// operations are what may follow /api/v1/ in a POST. Each returns its result for
// JSON. It may also meet a limit, which unwinds to [Work].
var operations = map[string]func(*job) (any, error){
	"open":     (*job).open,
	"diagnose": (*job).diagnose,
	"check":    (*job).check,
	"replay":   (*job).replay,
	"explore":  (*job).explore,
	"derive":   (*job).derive,
	"quotient": (*job).quotient,
	"game":     (*job).game,
	"hml-game": (*job).hmlGame,
	"steps":    (*job).steps,
}

// IsOperation reports whether there is an operation of this name.
func IsOperation(name string) bool { return operations[name] != nil }

// RunsCheck reports whether an operation has the limits and the queue of a check.
func RunsCheck(operation string) bool { return operation == "check" || operation == "replay" }

// A request has the fields of every operation; each reads those that it needs.
type request struct {
	// Model is the editor's text. Check has the processes, and the relation or formula.
	Model string
	Timed bool // the model is timed CCS even without a delay
	project.Check

	// For check: only the verdict is wanted.
	NoEvidence bool `json:"no_evidence"`

	// For open: a file.
	Name    string
	Content []byte

	// For explore: the states expanded so far, and then about how many to find
	// around which.
	Expanded []lts.State
	Around   lts.State
	Most     int

	// For derive, with Expanded: a state and one of its transitions.
	From lts.State
	Edge explore.Edge

	// For explore, only for compatibility with release 0.1.0: the text of a run to
	// follow. The page uses replay.
	Follow []check.Step

	// For game: nil at the start. A partial game has in its place all the positions so far.
	Position *game.Position
	Played   []game.Position

	// For hml-game: the user's side, and the number of each choice that the user has made.
	Role    game.Player
	Choices []int

	// For steps: an equation file and its variable, unless the check is to be solved.
	Equations *string
	Variable  string
	Algorithm check.Algorithm
	Oracle    string
	Paper     bool
}

// A job is a request in its worker.
type job struct {
	request

	// The meter limits reading and showing. Package check makes meters of its own,
	// from the options.
	meter   *limit.Meter
	options check.Options
}

// parse reads the editor's text, in which Workbench commands may stand.
func (j *job) parse() (*project.File, error) {
	if project.Format(modelName, j.Model) != ".cwb" {
		return nil, text.Errors{{
			File:    modelName,
			Line:    1,
			Column:  1,
			Message: "this is the text of a project, not CCS",
			Hint:    "save it as a file, and use Open",
		}}
	}
	if j.Timed {
		return project.Parse(j.meter, timedModelName, j.Model)
	}
	return project.Parse(j.meter, modelName, j.Model)
}

// A diagnosis has no names if the model has mistakes, unless it is a script.
type diagnosis struct {
	Names       []string          `json:"names"`
	Diagnostics []text.Diagnostic `json:"diagnostics"`
	Checks      []writtenCheck    `json:"checks,omitempty"`
	Timed       bool              `json:"timed,omitempty"`
	Script      bool              `json:"script,omitempty"` // it must be saved as .cwb
}

// diagnose returns the model's mistakes, or else its names, check statements and warnings.
func (j *job) diagnose() (any, error) {
	f, err := j.parse()
	var mistakes text.Errors
	if errors.As(err, &mistakes) {
		return diagnosis{Diagnostics: mistakes}, nil
	}
	if err != nil {
		return nil, err
	}
	written := writtenChecks(f)
	diagnostics := slices.Concat(f.Mistakes, mistakesInChecks(j.meter, written), f.Warnings)
	return diagnosis{
		Names:       f.Model.Names(),
		Diagnostics: diagnostics,
		Checks:      written,
		Timed:       f.Timed,
		Script:      f.IsScript(),
	}, nil
}

// model is parse for the other operations. The editor lists every mistake, so
// they name only the first.
func (j *job) model() (*project.File, error) {
	f, err := j.parse()
	var mistakes text.Errors
	if errors.As(err, &mistakes) {
		first := mistakes[0]
		return nil, fmt.Errorf("the model has a mistake on line %d: %s", first.Line, first.Message)
	}
	return f, err
}

// processes returns some processes of the model.
func (j *job) processes(names ...string) ([]lts.System, error) {
	f, err := j.model()
	if err != nil {
		return nil, err
	}
	systems := make([]lts.System, len(names))
	for i, name := range names {
		systems[i], _, err = f.Process(name)
		if err != nil {
			return nil, err
		}
	}
	return systems, nil
}
