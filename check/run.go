package check

import (
	"slices"

	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/layout"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Side is one of the two processes of a comparison.
type Side string

// The sides. The one process of any other question is Left.
const (
	Left  Side = "left"
	Right Side = "right"
)

var sides = [2]Side{Left, Right}

// A Difference is an action that one side can do, after silent steps if the
// relation is weak, and the other cannot. If it has a Kind, it is that and not an action.
type Difference struct {
	Able   Side           `json:"able"`
	Action string         `json:"action"`
	Kind   DifferenceKind `json:"kind,omitempty"`
}

// A DifferenceKind is something other than an action that only one side can do.
type DifferenceKind string

// The kinds of difference.
const (
	// Refusal is to be stable, and offer no action of [Result.Refusal]. The run ends in such a state.
	Refusal DifferenceKind = "refusal"

	// Divergence is to go on silently for ever. The run has a [Run.Loop] that does.
	Divergence DifferenceKind = "divergence"
)

// A Run is a path through a process. Its states are the parallel parts, without
// their restrictions and relabellings; in a large network, only those that moved.
type Run struct {
	Side  Side   `json:"side"`
	Start string `json:"start"`
	Steps []Step `json:"steps"`

	// Loop is set if the run goes on for ever. It follows Steps, and ends where it starts.
	Loop []Step `json:"loop,omitempty"`

	// Then is, after the runs of a comparison, how the one side goes on to do the
	// action, and one way in which the other goes on silently.
	Then []Step `json:"then,omitempty"`

	// Path has, for each of Steps, the states that the parts which moved have reached.
	// A system that is not a network is one part, so these are its own states.
	Path [][]lts.State `json:"-"`

	// Data is what Start, Steps, Loop and Then were written from. It is for the workbench, which
	// replays a run from it. Other callers have Path.
	Data evidence.Run `json:"-"`

	// Scenes says who does what in each of Steps, Loop and Then, in that order. It is for charts.
	Scenes []evidence.Scene `json:"-"`
}

// A Step is one transition of a [Run].
type Step struct {
	Action string `json:"action"`
	Via    string `json:"via,omitempty"` // the channel behind a tau
	State  string `json:"state"`
	Weight int64  `json:"weight,omitempty"`
}

// stepWork is the work charged for writing a step, which formats a term for each part.
const stepWork = 16

// writeRun writes a run of the i-th process.
func (s *session) writeRun(i int, run evidence.Run) Run {
	weights := s.model.Processes[i].Weights
	state := layout.Start(run)
	cast := layout.NewCast(run, weights)
	var scenes []evidence.Scene
	write := func(step evidence.Step) Step {
		s.model.Meter.Tick(stepWork)
		scenes = append(scenes, cast.Play(step))
		state.Take(step)
		return s.asTimed(Step{
			Action: s.label(weights, step.Action),
			Via:    step.Via,
			State:  state.After(step),
			Weight: weights.Of(step.Action),
		})
	}
	written := Run{Side: sides[i], Start: state.String(), Steps: []Step{}, Data: plainData(run)}
	for _, step := range run.Steps {
		written.Steps = append(written.Steps, write(step))
		written.Path = append(written.Path, step.Targets())
	}
	for _, step := range run.Loop {
		written.Loop = append(written.Loop, write(step))
	}
	for _, step := range run.Sequel {
		written.Then = append(written.Then, write(step))
	}
	written.Scenes = scenes
	return written
}

// plainData returns a run without the functions that write
// its states. Those would keep the model alive, and make equal runs unequal to
// [reflect.DeepEqual].
func plainData(run evidence.Run) evidence.Run {
	plain := func(parts []evidence.Part) []evidence.Part {
		parts = slices.Clone(parts)
		for i := range parts {
			parts[i].Describe = nil
		}
		return parts
	}
	plainSteps := func(steps []evidence.Step) []evidence.Step {
		steps = slices.Clone(steps)
		for i := range steps {
			steps[i].Parts = plain(steps[i].Parts)
		}
		return steps
	}
	return evidence.Run{
		Start:  plain(run.Start),
		Steps:  plainSteps(run.Steps),
		Sequel: plainSteps(run.Sequel),
		Loop:   plainSteps(run.Loop),
	}
}

// label writes an action as its model does, without its weight.
func (s *session) label(weights weight.Packing, a lts.Action) string {
	plain := weights.Plain(a)
	if output := plain&1 == 1; output && weights.Weighted() {
		return s.model.Alphabet.Label(plain^1) + "!"
	}
	return s.model.Alphabet.Label(plain)
}
