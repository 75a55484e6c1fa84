package workbench

import (
	"fmt"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/explore"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// Every iteration lists every variable, so only a small system is solved step by step.
const (
	mostVariables  = 200
	mostIterations = 10 * mostVariables
	mostInLegend   = 10 * mostVariables // states of each side
)

// A solverRun is every iteration of the solver on one system.
type solverRun struct {
	Steps    []check.Iteration `json:"steps"`
	Sentence string            `json:"sentence"`
	Holds    *bool             `json:"holds,omitempty"` // of a comparison

	// Legend has the text of each state, by its name in the variables of a comparison.
	Legend map[string]string `json:"legend,omitempty"`
}

// record adds an iteration. It stops the solver if the run has grown too large.
func (run *solverRun) record(step check.Iteration) {
	run.Steps = append(run.Steps, step)
	if len(step.Discovered) > mostVariables || len(run.Steps) > mostIterations {
		limit.Throw(fmt.Errorf("the stepper is for small systems, of up to %d variables", mostVariables))
	}
}

// addLegend names the first states of a side as the solver does: L0, L1 and so on.
func (run *solverRun) addLegend(side string, g *explore.Graph, states int) {
	for s := range lts.State(min(states, mostInLegend)) {
		run.Legend[fmt.Sprintf("%s%d", side, s)] = g.Text(s)
	}
}

// steps returns the solver's run on an equation file, or on a comparison.
func (j *job) steps() (any, error) {
	if j.Equations != nil {
		return j.stepEquations()
	}
	return j.stepComparison()
}

// recording returns the options under which the solver records a run.
func (j *job) recording(run *solverRun) check.Options {
	return check.Options{
		Relation:   j.Relation,
		Algorithm:  j.Algorithm,
		Oracle:     j.Oracle,
		Paper:      j.Paper,
		NoEvidence: true,
		MaxMemory:  j.options.MaxMemory,
		Trace:      run.record,
	}
}

func (j *job) stepEquations() (*solverRun, error) {
	run := &solverRun{}
	solution, err := check.Solve(j.meter.Parent(), "equations", *j.Equations, j.Variable, j.recording(run))
	if err != nil {
		return nil, err
	}
	run.Sentence = solution.Variable + " = " + solution.Value
	return run, nil
}

// stepComparison compares the whole graphs and not the processes, so that the
// solver's numbers for states are those of the legend.
func (j *job) stepComparison() (*solverRun, error) {
	graphs, err := j.graphs(j.Left, j.Right)
	if err != nil {
		return nil, err
	}
	left := graphs[0].Whole()
	right := graphs[1].Whole()
	run := &solverRun{Legend: map[string]string{}}
	result, err := check.Compare(j.meter.Parent(), left, right, j.recording(run))
	if err != nil {
		return nil, err
	}
	verdict := j.comparison(result)
	run.Sentence = verdict.Sentence()
	run.Holds = verdict.Holds
	run.addLegend("L", graphs[0], left.States())
	run.addLegend("R", graphs[1], right.States())
	return run, nil
}
