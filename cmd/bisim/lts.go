package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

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
var bisimilarities = []string{
	string(reduce.Strong), string(reduce.BranchingDiv), string(reduce.Branching), string(reduce.Weak),
}

// minimization returns the value of --minimize, which may also be spelt as its relation is.
func (j *job) minimization() reduce.Equivalence {
	name := j.flags.String("minimize")
	if short := strings.Replace(name, "-bisim", "", 1); slices.Contains(bisimilarities, short) {
		name = short
	}
	return reduce.Equivalence(name)
}

func (j *job) validateMinimization() error {
	if slices.Contains(bisimilarities, string(j.minimization())) {
		return nil
	}
	return oneOf(j.flags, "minimize", bisimilarities)
}

func ltsCommand(out *console) *cli.Command {
	flags := []cli.Flag{
		valueFlag("format", "",
			"write the system in this `FORMAT`: "+alternatives(exportFormats)+" (default: by the extension of -o)"),
		valueFlag("output", "", "write to `FILE`, replacing it only when the output is whole", "o"),
		valueFlag("minimize", "", "take the quotient by this `BISIMILARITY`: "+alternatives(bisimilarities)),
		valueFlag("reduce", reductions[0], "`HOW` to count: auto, none (state by state) or symbolic"),
		defineFlag(true),
		languageFlag(),
		tauFlag(),
		chartFlag("the run to a deadlock"),
	}
	return &cli.Command{
		Name:      "lts",
		Usage:     "count a process's states and find deadlocks, or export its transition system",
		UsageText: "bisim lts MODEL [PROCESS]",
		Description: `The process is Impl, System or Main by default, or else the first.
The format ccs is pure CCS for CAAL, with definitions for each part and not for their product.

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
		j.validateMinimization(),
		oneOf(j.flags, "reduce", reductions),
		output.RefuseInputs(j.flags.String("output"), args.First()),
		formatErr,
	)
	if err != nil {
		return err
	}
	stored := format != "" || j.flags.String("minimize") != ""
	if stored && j.options.Reduce == check.ReduceSymbolic {
		return errors.New("decision diagrams only count states, so --reduce symbolic cannot export or minimise them")
	}
	rs, err := j.matchSettings(args.First())
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	if err := j.refuseChart(rs, args.First()); err != nil {
		return err
	}
	switch {
	case format == ccsFormat && j.flags.String("chart") != "":
		return errors.New("--format ccs does not look for deadlocks; ask for --chart without it")
	case rs == nil:
		return j.describeSpace(format)
	case format != "":
		return rs.refuse("an export")
	}
	return j.sweep(rs, spaceLayout(), j.findSpace)
}

// describeSpace counts a state space, or exports it if there is a format.
func (j *job) describeSpace(format string) error {
	exported := format != ""
	minimize := j.minimization()
	charted := j.flags.String("chart") != ""
	j.options.NoEvidence = exported && !j.json && !charted // nothing would show the run to a deadlock

	m, cancel := j.startQuestion()
	defer cancel()
	p, err := j.openSubject(m, format)
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	if format == ccsFormat && p.hasParts && minimize == "" {
		return j.exportParts(m, p)
	}
	report, err := j.measure(m, p, format)
	if err != nil {
		return j.conclude(answer.Answer{Process: p.name}, err)
	}
	tookStdout := false
	if charted {
		tookStdout, err = j.chartDeadlock(report)
	}
	switch {
	case j.json:
		j.sayJSON(report)
	case !exported && !tookStdout:
		j.say(report.lines(minimize)...)
	}
	j.sayStats(report.Stats)
	return err
}

// findSpace answers for one row of a sweep. A count that succeeds is as good as a check that holds.
func (j *job) findSpace(m *limit.Meter) (finding, error) {
	p, err := j.openSubject(m, "")
	if err != nil {
		return finding{}, err
	}
	report, err := j.measure(m, p, "")
	if err != nil {
		return finding{Answer: answer.Answer{Process: p.name}}, err
	}
	return finding{Answer: answer.Answer{Holds: new(true), Stats: report.Stats}, space: &report}, nil
}

// A subject is the process that lts is about.
type subject struct {
	name     string
	system   lts.System
	hasParts bool // it is not an .aut file
}

func (j *job) openSubject(m *limit.Meter, format string) (subject, error) {
	args := j.flags.Args()
	f, err := j.open(m, args.First())
	if err != nil {
		return subject{}, err
	}
	system, name, err := f.Process(args.Get(1))
	return subject{name: name, system: system, hasParts: f.Model != nil}, cmp.Or(err, refuseWeights(f, format))
}

// measure counts a state space, and stores it only if it is to be minimised or exported.
func (j *job) measure(m *limit.Meter, p subject, format string) (spaceReport, error) {
	minimize := j.minimization()
	if format != "" || minimize != "" {
		counts, err := j.store(m, p, minimize, format)
		return reportSpace(p.name, counts), err
	}
	counts, err := check.Count(m.Parent(), p.system, j.options)
	j.warn(counts.Warnings)
	return reportSpace(p.name, counts), err
}

// store builds a state space or its quotient, and exports it if there is a format.
func (j *job) store(m *limit.Meter, p subject, minimize reduce.Equivalence, format string) (check.Counts, error) {
	space, err := check.Explore(m.Parent(), p.system, minimize, j.options)
	j.warn(space.Warnings)
	if err == nil && format != "" {
		write := func(w io.Writer) error { return export(m, w, p.name, space.System, format) }
		err = j.writeOutput(m.Parent(), j.flags.String("output"), &j.piped, write)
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
	Constants map[string]int64 `json:"constants,omitempty"` // as in [answer.Answer]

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
func (r spaceReport) lines(by reduce.Equivalence) []string {
	lines := []string{r.sentence(by)}
	if r.Deadlock != nil {
		lines = append(lines, r.runHeading())
		lines = append(lines, answer.RunLines(r.Deadlock.Start, r.Deadlock.Steps)...)
	}
	return append(lines, r.Notes...)
}

func (r spaceReport) sentence(by reduce.Equivalence) string {
	subject := r.Process
	if by != "" {
		subject = "The " + string(by) + " quotient of " + r.Process
	}
	states := text.HugeCount(r.States, "state")
	transitions := text.HugeCount(r.Transitions, "transition")
	deadlocks := text.HugeCount(r.Deadlocks, "deadlock")
	return fmt.Sprintf("%s has %s, %s and %s.", subject, states, transitions, deadlocks)
}

func (r spaceReport) runHeading() string {
	if r.Notes != nil {
		return "A run to a deadlock:"
	}
	return "A shortest run to a deadlock:"
}
