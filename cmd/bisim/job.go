package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A job is a command that answers a question, with its flags read.
type job struct {
	*console
	flags   *cli.Context
	options check.Options
	timeout time.Duration
	opener  project.Opener
	piped   *pipedInput // nil unless the job may replace a file
	steps   []check.Iteration
}

// answering returns the action of a command that runs a job.
func answering(out *console, action func(*job) error) cli.ActionFunc {
	return func(c *cli.Context) error {
		states, statesErr := statesMeasure().read(c)
		memory, memoryErr := memoryMeasure().read(c)
		duration, timeErr := timeout(c)
		if err := cmp.Or(statesErr, memoryErr, timeErr); err != nil {
			return err
		}
		j := &job{console: out, flags: c, timeout: duration, options: check.Options{
			Reduce: check.Reduction(c.String("reduce")), Silent: splitLabels(c.StringSlice("tau")),
			Algorithm: check.Algorithm(c.String("algorithm")), Oracle: c.String("oracle"), Paper: c.Bool("paper"),
			MaxStates: int(states), MaxMemory: memory,
			NoEvidence: c.Bool("no-evidence"), Timed: c.Bool("stats"), Progress: out.progress(),
		}}
		j.opener = project.Opener{Stdin: os.Stdin, Silent: j.options.Silent}
		if isRegularFile(cmp.Or(c.String("output"), c.String("witness"))) {
			j.piped = &pipedInput{source: os.Stdin}
			j.opener.Stdin = j.piped
		}
		if c.Bool("trace") {
			j.options.Trace = j.record
		}
		j.limits().PaceCollector()
		return action(j)
	}
}

func (j *job) limits() limit.Limits {
	return limit.Limits{States: j.options.MaxStates, Memory: cmp.Or(j.options.MaxMemory, limit.HalfTheMachine), Progress: j.options.Progress}
}

// limited returns a context under the job's limits, for one question and the reading
// that it needs. Its time limit also ends the wait for a blocked output.
func (j *job) limited() (*limit.Meter, context.CancelFunc) {
	ctx, cancel := context.WithCancel(j.flags.Context)
	if j.timeout > 0 {
		cancel()
		deadline := time.Now().Add(j.timeout)
		ctx, cancel = context.WithDeadline(j.flags.Context, deadline)
		j.patience.deadline.Store(&deadline)
	}
	m := limit.New(ctx, j.limits())
	m.Phase("reading")
	return m, cancel
}

func (j *job) open(m *limit.Meter, name string) (*project.File, error) {
	f, err := j.opener.Open(m, name)
	if err == nil {
		j.warn(f.Warnings)
	}
	return f, err
}

// mostTraced bounds a trace, whose size is the product of its rows and variables.
const mostTraced = 1000

func (j *job) record(step check.Iteration) {
	if len(j.steps) > 10*mostTraced || len(step.Discovered) > mostTraced {
		limit.Throw(errors.New("--trace is for small systems, of up to 1,000 variables and 10,000 iterations; use --stats for this one"))
	}
	j.steps = append(j.steps, step)
}

// conclude prints an answer and returns the exit code. An error that is not a limit is returned instead.
func (j *job) conclude(a answer.Answer, err error) error {
	j.warn(a.Warnings)
	if reason, undecided := answer.Undecided(err); undecided {
		a.Holds, a.Reason = nil, reason
	} else if err != nil {
		return err
	}
	if a.Steps = j.steps; j.flags.Bool("json") {
		j.sayJSON(a)
	} else {
		j.sayTrace()
	}
	switch {
	case a.Holds == nil:
		j.remark(a.Sentence())
	case !j.flags.Bool("json"):
		j.sayVerdict(a.Holds, a.Sentence())
		j.say(a.Evidence(true)...)
	}
	j.sayStats(a.Stats)
	return codeOf(a.Holds)
}

func (j *job) sayStats(stats *answer.Stats) {
	if j.flags.Bool("stats") && stats != nil {
		j.remark(stats.Lines()...)
	}
}

func codeOf(holds *bool) exitCode {
	switch {
	case holds == nil:
		return exitUndecided
	case *holds:
		return exitHolds
	}
	return exitFails
}

func oneOf(c *cli.Context, flag string, choices ...string) error {
	if !c.IsSet(flag) || slices.Contains(choices, c.String(flag)) {
		return nil
	}
	return fmt.Errorf("--%s cannot be %q; %s", flag, c.String(flag), text.Suggest(c.String(flag), choices, "choices"))
}
