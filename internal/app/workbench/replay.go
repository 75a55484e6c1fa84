package workbench

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/explore"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// A replay is an answer, a graph for each of its runs, and their message sequence chart.
type replay struct {
	Answer worded       `json:"answer"`
	Graphs []locatedRun `json:"graphs"`
	Chart  string       `json:"chart"` // an SVG document
}

// A locatedRun has the states along a run and those next to them. The path goes once round any loop.
type locatedRun struct {
	States []explore.State `json:"states"`
	Path   []lts.State     `json:"path"`
	Then   []lts.State     `json:"then,omitempty"` // the state after each step of the run's Then
}

// replay runs a check again, and places its runs in graphs. A run's data has a
// meaning only in the process that parsed the model, so both happen in one request.
// The operation check leaves the graphs out because a long run takes much longer
// to draw than to find, and the verdict should not wait for that.
func (j *job) replay() (any, error) {
	f, err := j.model()
	if err != nil {
		return nil, err
	}
	c, err := j.question(f)
	if err != nil {
		return nil, err
	}
	a, err := j.checkOne(f, c)
	if err != nil {
		return nil, err
	}
	if len(a.Runs) == 0 {
		return nil, fmt.Errorf("there is no run to replay. %s", a.Sentence)
	}
	graphs := make([]locatedRun, len(a.Runs))
	for i, run := range a.Runs {
		graphs[i], err = j.locate(c, run)
		if err != nil {
			return nil, err
		}
	}
	chart := a.Chart()
	chart.Timed = f.Timed
	var svg strings.Builder
	err = chart.Write(&svg)
	return replay{Answer: a, Graphs: graphs, Chart: svg.String()}, err
}

func (j *job) locate(c project.Check, run check.Run) (locatedRun, error) {
	read := c.Reading.Left
	if run.Side == check.Right {
		read = c.Reading.Right
	}
	system, err := read()
	if err != nil {
		return locatedRun{}, err
	}
	data := run.Data
	if c.Untimed {
		data.Steps = withActionsOf(run.Steps, data.Steps, system.Alphabet())
		data.Loop = withActionsOf(run.Loop, data.Loop, system.Alphabet())
		data.Sequel = withActionsOf(run.Then, data.Sequel, system.Alphabet())
	}
	g, path, err := explore.Locate(j.meter, system, data)
	if err != nil {
		return locatedRun{}, err
	}
	end := len(path) - len(data.Sequel)
	return locatedRun{States: g.Since(0), Path: path[:end], Then: path[end:]}, nil
}

// withActionsOf gives steps the actions that they are written with. A check that ignores time
// runs on a relabelled system, and only its written steps are in the model's own terms.
func withActionsOf(written []check.Step, steps []evidence.Step, alphabet *lts.Alphabet) []evidence.Step {
	steps = slices.Clone(steps)
	for i := range steps {
		steps[i].Action = alphabet.Action(written[i].Action)
	}
	return steps
}
