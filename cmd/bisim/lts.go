package main

import (
	"cmp"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/output"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts/reduce"
)

// bisimilarities are the values of --minimize.
var bisimilarities = []string{string(reduce.Strong), string(reduce.Branching), string(reduce.Weak)}

func ltsCommand(out *console) *cli.Command {
	flags := []cli.Flag{
		valueFlag("format", "",
			"write the system in this `FORMAT`: "+alternatives(exportFormats)+" (default: by the extension of -o)"),
		valueFlag("output", "", "write to `FILE`, replacing it only when the output is whole", "o"),
		valueFlag("minimize", "", "take the quotient by this `BISIMILARITY`: "+alternatives(bisimilarities)),
		tauFlag(),
	}
	return &cli.Command{
		Name:      "lts",
		Usage:     "count a process's states and find deadlocks, or export its transition system",
		UsageText: "bisim lts MODEL [PROCESS]",
		Description: `The process is Impl, System or Main by default, or else the first.

Examples:
  bisim lts examples/philosophers.ccs Greedy
  bisim lts examples/abp.ccs Impl --minimize weak -o abp.aut`,
		Flags:  append(flags, answerFlags()...),
		Action: answering(out, (*job).lts),
	}
}

func (j *job) lts() error {
	args := j.flags.Args()
	if args.Len() != 1 && args.Len() != 2 {
		return wrongArguments(j.flags)
	}
	file := j.flags.String("output")
	format, formatErr := j.exportFormat()
	err := cmp.Or(
		oneOf(j.flags, "format", exportFormats),
		oneOf(j.flags, "minimize", bisimilarities),
		output.RefuseInputs(file, args.First()),
		formatErr,
	)
	if err != nil {
		return err
	}
	exported := format != ""
	j.options.NoEvidence = exported && !j.json // nothing would show the run to a deadlock

	m, cancel := j.startQuestion()
	defer cancel()
	name, space, err := j.explore(m, args.First(), args.Get(1))
	if err == nil && exported {
		write := func(w io.Writer) error { return export(m.Parent(), w, space.System, format) }
		err = j.writeOutput(m.Parent(), file, &j.piped, write)
	}
	if err != nil {
		return j.conclude(answer.Answer{Process: name}, err)
	}
	report := reportSpace(name, space)
	switch {
	case j.json:
		j.sayJSON(report)
	case !exported:
		j.say(report.lines(j.flags.String("minimize"))...)
	}
	j.sayStats(report.Stats)
	return nil
}

func (j *job) explore(m *limit.Meter, file, process string) (name string, space check.Space, err error) {
	f, err := j.open(m, file)
	if err != nil {
		return "", space, err
	}
	system, name, err := f.Process(process)
	if err != nil {
		return "", space, err
	}
	minimize := reduce.Equivalence(j.flags.String("minimize"))
	space, err = check.Explore(m.Parent(), system, minimize, j.options)
	j.warn(space.Warnings)
	return name, space, err
}

// A spaceReport is all that lts says about a state space, as JSON or as lines.
type spaceReport struct {
	Process     string        `json:"process"`
	States      int           `json:"states"`
	Transitions int           `json:"transitions"`
	Deadlocks   int           `json:"deadlocks"`
	Deadlock    *check.Run    `json:"deadlock,omitempty"`
	Stats       *answer.Stats `json:"stats"`
}

func reportSpace(process string, space check.Space) spaceReport {
	return spaceReport{
		Process:     process,
		States:      space.System.States(),
		Transitions: space.System.Transitions(),
		Deadlocks:   space.Deadlocks,
		Deadlock:    space.Deadlock,
		Stats:       answer.StatsOf(space.Stats),
	}
}

// lines words the report. If the space is a quotient, by is its bisimilarity.
func (r spaceReport) lines(by string) []string {
	subject := r.Process
	if by != "" {
		subject = "The " + by + " quotient of " + r.Process
	}
	states := text.Count(r.States, "state")
	transitions := text.Count(r.Transitions, "transition")
	deadlocks := text.Count(r.Deadlocks, "deadlock")
	lines := []string{fmt.Sprintf("%s has %s, %s and %s.", subject, states, transitions, deadlocks)}
	if r.Deadlock != nil {
		lines = append(lines, "A shortest run to a deadlock:")
		lines = append(lines, answer.RunLines(r.Deadlock.Start, r.Deadlock.Steps)...)
	}
	return lines
}
