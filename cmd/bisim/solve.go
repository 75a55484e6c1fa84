package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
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

func (j *job) solve() error {
	args := j.flags.Args()
	if args.Len() != 1 && args.Len() != 2 {
		return wrongArguments(j.flags)
	}
	m, cancel := j.limited()
	defer cancel()
	var solution check.Solution
	content, err := j.opener.Text(m, args.First())
	if err == nil {
		solution, err = check.Solve(m.Parent(), project.Display(args.First()), content, args.Get(1), j.options)
	}
	stats := answer.StatsOf(solution.Stats)
	if err != nil {
		return j.conclude(answer.Answer{Stats: stats}, err)
	}
	if j.flags.Bool("json") {
		j.sayJSON(struct {
			Value    string            `json:"value"`
			Variable string            `json:"variable"`
			Steps    []check.Iteration `json:"steps,omitempty"`
			Stats    *answer.Stats     `json:"stats"`
		}{solution.Value, solution.Variable, j.steps, stats})
	} else {
		j.sayTrace()
		j.say(solution.Variable + " = " + solution.Value)
	}
	j.sayStats(stats)
	return nil
}
