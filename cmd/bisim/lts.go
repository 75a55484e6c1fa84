package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/output"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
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
		valueFlag("reduce", reductions[0], "`HOW` to count: auto, none (state by state) or symbolic"),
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
	format, formatErr := j.exportFormat()
	err := cmp.Or(
		oneOf(j.flags, "format", exportFormats),
		oneOf(j.flags, "minimize", bisimilarities),
		oneOf(j.flags, "reduce", reductions),
		output.RefuseInputs(j.flags.String("output"), args.First()),
		formatErr,
	)
	if err != nil {
		return err
	}
	exported := format != ""
	minimize := reduce.Equivalence(j.flags.String("minimize"))
	stored := exported || minimize != ""
	if stored && j.options.Reduce == check.ReduceSymbolic {
		return errors.New("decision diagrams only count states, so --reduce symbolic cannot export or minimise them")
	}
	j.options.NoEvidence = exported && !j.json // nothing would show the run to a deadlock

	m, cancel := j.startQuestion()
	defer cancel()
	name, system, err := j.openProcess(m, args.First(), args.Get(1))
	var counts check.Counts
	if err == nil && stored {
		counts, err = j.store(m.Parent(), system, minimize, format)
	} else if err == nil {
		counts, err = check.Count(m.Parent(), system, j.options)
		j.warn(counts.Warnings)
	}
	if err != nil {
		return j.conclude(answer.Answer{Process: name}, err)
	}
	report := reportSpace(name, counts)
	switch {
	case j.json:
		j.sayJSON(report)
	case !exported:
		j.say(report.lines(string(minimize))...)
	}
	j.sayStats(report.Stats)
	return nil
}

func (j *job) openProcess(m *limit.Meter, file, process string) (name string, system lts.System, err error) {
	f, err := j.open(m, file)
	if err != nil {
		return "", nil, err
	}
	system, name, err = f.Process(process)
	if err != nil {
		return "", nil, err
	}
	return name, system, nil
}

// store builds a state space or its quotient, and exports it if there is a format.
func (j *job) store(
	ctx context.Context, system lts.System, minimize reduce.Equivalence, format string,
) (check.Counts, error) {
	space, err := check.Explore(ctx, system, minimize, j.options)
	j.warn(space.Warnings)
	if err == nil && format != "" {
		write := func(w io.Writer) error { return export(ctx, w, space.System, format) }
		err = j.writeOutput(ctx, j.flags.String("output"), &j.piped, write)
	}
	if err != nil {
		return check.Counts{}, err
	}
	return check.Counts{
		States:      big.NewInt(int64(space.System.States())),
		Transitions: big.NewInt(int64(space.System.Transitions())),
		Deadlocks:   big.NewInt(int64(space.Deadlocks)),
		Deadlock:    space.Deadlock,
		Stats:       space.Stats,
	}, nil
}

// A spaceReport is all that lts says about a state space, as JSON or as lines.
type spaceReport struct {
	Process     string        `json:"process"`
	States      *big.Int      `json:"states"`
	Transitions *big.Int      `json:"transitions"`
	Deadlocks   *big.Int      `json:"deadlocks"`
	Deadlock    *check.Run    `json:"deadlock,omitempty"`
	Notes       []string      `json:"notes,omitempty"`
	Stats       *answer.Stats `json:"stats"`
}

func reportSpace(process string, counts check.Counts) spaceReport {
	return spaceReport{
		Process:     process,
		States:      counts.States,
		Transitions: counts.Transitions,
		Deadlocks:   counts.Deadlocks,
		Deadlock:    counts.Deadlock,
		Notes:       counts.Notes,
		Stats:       answer.StatsOf(counts.Stats),
	}
}

// lines words the report. If the space is a quotient, by is its bisimilarity.
func (r spaceReport) lines(by string) []string {
	subject := r.Process
	if by != "" {
		subject = "The " + by + " quotient of " + r.Process
	}
	states := text.HugeCount(r.States, "state")
	transitions := text.HugeCount(r.Transitions, "transition")
	deadlocks := text.HugeCount(r.Deadlocks, "deadlock")
	lines := []string{fmt.Sprintf("%s has %s, %s and %s.", subject, states, transitions, deadlocks)}
	if r.Deadlock != nil {
		heading := "A shortest run to a deadlock:"
		if r.Notes != nil {
			heading = "A run to a deadlock:"
		}
		lines = append(lines, heading)
		lines = append(lines, answer.RunLines(r.Deadlock.Start, r.Deadlock.Steps)...)
	}
	return append(lines, r.Notes...)
}
