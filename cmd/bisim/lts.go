package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/lts/reduce"
)

func ltsCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:      "lts",
		Usage:     "count a process's states and find deadlocks, or export its transition system",
		UsageText: "bisim lts MODEL [PROCESS]",
		Description: `The process is Impl, System or Main by default, or else the first.

Examples:
  bisim lts examples/philosophers.ccs Greedy
  bisim lts examples/abp.ccs Impl --minimize weak -o abp.aut`,
		Flags: slices.Concat([]cli.Flag{
			choice("format", "", "write the system in this `FORMAT`: aut, dot or svg (default: by the extension of -o)"),
			choice("output", "", "write to `FILE`, replacing it only when the output is whole", "o"),
			choice("minimize", "", "take the quotient by this `BISIMILARITY`: strong, branching or weak"), tauFlag(),
		}, answerFlags()),
		Action: answering(out, (*job).lts),
	}
}

func (j *job) lts() error {
	args, output, formats := j.flags.Args(), j.flags.String("output"), []string{"aut", "dot", "svg"}
	if args.Len() != 1 && args.Len() != 2 {
		return wrongArguments(j.flags)
	}
	if err := cmp.Or(oneOf(j.flags, "format", formats...), oneOf(j.flags, "minimize", "strong", "branching", "weak"), refuseOverwrite(output, args.First())); err != nil {
		return err
	}
	format := cmp.Or(j.flags.String("format"), strings.ToLower(strings.TrimPrefix(filepath.Ext(output), ".")))
	exported, toStdout := format != "" || output != "", output == "" || output == "-"
	if exported && !slices.Contains(formats, format) {
		return fmt.Errorf("the format of %s is not clear from its name; add --format aut, dot or svg", output)
	}
	if exported && toStdout && j.flags.Bool("json") {
		return errors.New("--json and --format would both write to standard output; add -o FILE")
	}
	m, cancel := j.limited()
	ctx := m.Parent()
	defer cancel()
	j.options.NoEvidence = exported && !j.flags.Bool("json")
	name, space, err := j.explore(m, args.First(), args.Get(1))
	if err == nil && exported {
		err = j.writeOutput(ctx, output, j.piped, func(w io.Writer) error { return export(ctx, w, space.System, format) })
	}
	if err != nil {
		return j.conclude(answer.Answer{Process: name}, err)
	}
	e, stats := space.System, answer.StatsOf(space.Stats)
	switch {
	case j.flags.Bool("json"):
		j.sayJSON(struct {
			Process     string        `json:"process"`
			States      int           `json:"states"`
			Transitions int           `json:"transitions"`
			Deadlocks   int           `json:"deadlocks"`
			Deadlock    *check.Run    `json:"deadlock,omitempty"`
			Stats       *answer.Stats `json:"stats"`
		}{name, e.States(), e.Transitions(), space.Deadlocks, space.Deadlock, stats})
	case !exported:
		if by := j.flags.String("minimize"); by != "" {
			name = "The " + by + " quotient of " + name
		}
		j.say(fmt.Sprintf("%s has %s, %s and %s.", name, text.Count(e.States(), "state"), text.Count(e.Transitions(), "transition"), text.Count(space.Deadlocks, "deadlock")))
		if run := space.Deadlock; run != nil {
			j.say(append([]string{"A shortest run to a deadlock:"}, answer.RunLines(run.Start, run.Steps)...)...)
		}
	}
	j.sayStats(stats)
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
	space, err = check.Explore(m.Parent(), system, reduce.Equivalence(j.flags.String("minimize")), j.options)
	j.warn(space.Warnings)
	return name, space, err
}

// Past these sizes Graphviz takes minutes, and nobody can read the result.
const (
	mostDrawnStates      = 300
	mostDrawnTransitions = 900
)

func export(ctx context.Context, w io.Writer, e *lts.Explicit, format string) error {
	switch {
	case format == "aut":
		return e.WriteAut(w)
	case format == "dot":
		return e.WriteDOT(w)
	case e.States() > mostDrawnStates || e.Transitions() > mostDrawnTransitions:
		return fmt.Errorf("%s and %s are too many to read in a picture (the most is %d and %d); try --minimize weak, or --format dot",
			text.Count(e.States(), "state"), text.Count(e.Transitions(), "transition"), mostDrawnStates, mostDrawnTransitions)
	}
	var graph, complaints bytes.Buffer
	if err := e.WriteDOT(&graph); err != nil {
		return err
	}
	dot := exec.CommandContext(ctx, "dot", "-Tsvg")
	dot.Stdin, dot.Stdout, dot.Stderr = &graph, w, &complaints
	switch err := dot.Run(); {
	case errors.Is(err, exec.ErrNotFound):
		return errors.New("SVG is drawn by Graphviz, and its dot command was not found; install Graphviz, or use --format dot")
	case err != nil:
		return cmp.Or(ctx.Err(), fmt.Errorf("the dot command of Graphviz failed: %w: %s", err, strings.TrimSpace(complaints.String())))
	}
	return nil
}
