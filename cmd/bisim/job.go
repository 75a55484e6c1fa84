package main

import (
	"cmp"
	"context"
	"iter"
	"os"
	"slices"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/output"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A job is a command that answers a question, with its flags read.
type job struct {
	*console
	flags   *cli.Context
	json    bool
	options check.Options
	timeout time.Duration // for each question; 0 if there is none
	opener  project.Opener
	piped   output.Piped
	steps   []check.Iteration // with --trace
	warned  map[string]bool   // what has been said under other values; nil without ranges
	timed   bool              // a model that it has opened is
}

// answering returns the action of a command that runs a job.
func answering(out *console, action func(*job) error) cli.ActionFunc {
	return func(c *cli.Context) error {
		j, err := newJob(out, c)
		if err != nil {
			return err
		}
		j.limits().PaceCollector()
		return action(j)
	}
}

// newJob reads the flags that commands share. One that a command lacks reads as zero.
func newJob(out *console, c *cli.Context) (*job, error) {
	states, statesErr := statesMeasure().read(c)
	memory, memoryErr := memoryMeasure().read(c)
	timeout, timeErr := readTimeout(c)
	settings, settingsErr := readSettings(c.StringSlice(defineName))
	language, languageErr := readLanguage(c)
	if err := cmp.Or(statesErr, memoryErr, timeErr, settingsErr, languageErr); err != nil {
		return nil, err
	}
	j := &job{console: out, flags: c, json: c.Bool("json"), timeout: timeout}
	j.options = check.Options{
		Reduce:     check.Reduction(c.String("reduce")),
		Silent:     splitLabels(c.StringSlice("tau")),
		Untimed:    c.Bool("untimed"),
		Algorithm:  check.Algorithm(c.String("algorithm")),
		Oracle:     c.String("oracle"),
		Paper:      c.Bool("paper"),
		MaxStates:  int(states),
		MaxMemory:  memory,
		NoEvidence: c.Bool("no-evidence"),
		Timed:      c.Bool("stats"),
		Progress:   out.progress(),
	}
	if c.Bool("trace") {
		j.options.Trace = j.record
	}
	j.opener = project.Opener{Stdin: os.Stdin, Silent: j.options.Silent, Settings: settings, Language: language}
	// Hashing the inputs is only worth it if there is a file to protect.
	if slices.ContainsFunc([]string{c.String("output"), c.String("witness"), c.String("chart")}, output.Replaces) {
		j.opener.Tee = j.piped.Add
	}
	return j, nil
}

func (j *job) limits() limit.Limits {
	return limit.Limits{
		States:   j.options.MaxStates,
		Memory:   cmp.Or(j.options.MaxMemory, limit.HalfTheMachine),
		Progress: j.options.Progress,
	}
}

// startQuestion starts the clock for one question. It returns the meter for the
// reading that the question needs, whose context also ends the search. The time
// limit ends the wait for a blocked output too.
func (j *job) startQuestion() (*limit.Meter, context.CancelFunc) {
	ctx := j.flags.Context
	cancel := func() {}
	if j.timeout > 0 {
		deadline := time.Now().Add(j.timeout)
		ctx, cancel = context.WithDeadline(ctx, deadline)
		j.patience.SetDeadline(deadline)
	}
	m := limit.New(ctx, j.limits())
	m.Phase("reading")
	return m, cancel
}

// under yields each combination of some ranges, with the opener set to read the models so.
func (j *job) under(rs ranges) iter.Seq[combination] {
	fixed := j.opener.Settings
	if rs != nil {
		j.warned = map[string]bool{}
	}
	return func(yield func(combination) bool) {
		for _, values := range rs.combinations() {
			j.opener.Settings = values.settings(fixed)
			if !yield(values) {
				return
			}
		}
	}
}

// warn prints warnings. With ranges, it prints each only once.
func (j *job) warn(warnings []text.Diagnostic) {
	for _, w := range warnings {
		line := w.String()
		if !j.warned[line] {
			j.remark(line)
		}
		if j.warned != nil {
			j.warned[line] = true
		}
	}
}

// open reads a model, and prints its warnings.
func (j *job) open(m *limit.Meter, name string) (*project.File, error) {
	f, err := j.opener.Open(m, name)
	if err != nil {
		return nil, err
	}
	j.timed = j.timed || f.Timed
	j.warn(f.Warnings)
	j.warn(asWarnings(f.Mistakes))
	return f, nil
}

// conclude prints an answer and returns its exit code. A limit makes the answer
// undecided. Any other error is returned instead.
func (j *job) conclude(a answer.Answer, err error) error {
	j.warn(a.Warnings)
	if err != nil {
		reason, undecided := answer.Undecided(err)
		if !undecided {
			return err
		}
		a.Holds = nil
		a.Reason = reason
	}
	var chartErr error
	if j.flags.String("chart") != "" {
		var tookStdout bool
		tookStdout, chartErr = j.writeChart(a.Chart(), whyNoRun(a))
		if tookStdout {
			j.remark(a.Sentence())
			j.sayStats(a.Stats)
			return cmp.Or[error](chartErr, codeOf(a.Holds))
		}
	}
	if j.json {
		a.Steps = j.steps
		j.sayJSON(a)
	} else {
		j.sayTrace()
	}
	switch {
	case a.Holds == nil:
		j.remark(a.Sentence())
	case !j.json:
		j.sayVerdict(a.Holds, a.Sentence())
		j.say(a.Evidence(true)...)
	}
	j.sayStats(a.Stats)
	return cmp.Or[error](chartErr, codeOf(a.Holds))
}

// sayResults prints the JSON of a command that has many answers.
func (j *job) sayResults(answers any) { j.sayJSON(results(answers)) }

func results(answers any) any { return map[string]any{"results": answers} }

func (j *job) sayStats(stats *answer.Stats) {
	if j.flags.Bool("stats") && stats != nil {
		j.remark(stats.Lines()...)
	}
}
