package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
)

func solveCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:      "solve",
		Usage:     "find a variable's value in the least solution of an equation file",
		UsageText: "bisim solve FILE [VARIABLE]",
		Description: `The variable is the first by default.

Example:
  bisim solve examples/running.eq x --algorithm global --oracle bool --trace`,
		Flags:  slices.Concat(solverFlags(), []cli.Flag{traceFlag()}, answerFlags()),
		Action: answering(out, (*job).solve),
	}
}

// A solutionReport is the JSON of solve.
type solutionReport struct {
	Value    string            `json:"value"`
	Variable string            `json:"variable"`
	Steps    []check.Iteration `json:"steps,omitempty"`
	Stats    *answer.Stats     `json:"stats"`
}

func (j *job) solve() error {
	args := j.flags.Args()
	if args.Len() != 1 && args.Len() != 2 {
		return wrongArguments(j.flags)
	}
	m, cancel := j.startQuestion()
	defer cancel()
	solution, err := j.solveFile(m, args.First(), args.Get(1))
	stats := answer.StatsOf(solution.Stats)
	if err != nil {
		return j.conclude(answer.Answer{Stats: stats}, err)
	}
	if j.json {
		j.sayJSON(solutionReport{Value: solution.Value, Variable: solution.Variable, Steps: j.steps, Stats: stats})
	} else {
		j.sayTrace()
		j.say(solution.Variable + " = " + solution.Value)
	}
	j.sayStats(stats)
	return nil
}

func (j *job) solveFile(m *limit.Meter, name, variable string) (check.Solution, error) {
	content, err := j.opener.Text(m, name)
	if err != nil {
		return check.Solution{}, err
	}
	return check.Solve(m.Parent(), project.Display(name), content, variable, j.options)
}
