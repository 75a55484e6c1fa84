package experiment

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"

	"github.com/localk-dev/bisim/internal/app/answer"
)

// A command is one side of a measurement.
type command struct {
	name string
	args []string // nil for a peer that was not given

	// verdict reads what the command answered from its output. Nil means that it gives no verdict.
	verdict func(output string) (holds, ok bool)
}

// A status is how a measurement ended.
type status string

const (
	measured status = "ok"
	notRun   status = "not run"
	timedOut status = "time-out"
	failed   status = "failed"
	wrong    status = "WRONG VERDICT"
)

// A result is the medians of one command's runs, start to exit.
type result struct {
	status             status
	runs               int
	seconds, megabytes float64
	stats              answer.Stats // of a bisim command's last run
}

func (r result) ok() bool { return r.status == measured }

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// repeatFor is the time after which a command is not run again.
const repeatFor = 6 * time.Second

// measure runs the commands in turn, round after round, so that a slow moment of
// the machine falls on all of them. Each must give the verdict wanted.
func (l *Lab) measure(row string, want bool, commands ...command) []result {
	results := make([]result, len(commands))
	seconds, megabytes := make([][]float64, len(commands)), make([][]float64, len(commands))
	spent := make([]time.Duration, len(commands))
	l.progress("%s", row)
	for round := range l.runs {
		for i, c := range commands {
			r := &results[i]
			if c.args == nil {
				r.status = notRun
			}
			if r.status == notRun || round > 0 && (!r.ok() || spent[i] > repeatFor) {
				continue
			}
			elapsed, peak, output, err := l.run(c.args)
			r.status, spent[i] = judge(c, want, output, err), spent[i]+elapsed
			seconds[i], megabytes[i] = append(seconds[i], elapsed.Seconds()), append(megabytes[i], peak)
			r.runs, r.seconds, r.megabytes = round+1, median(seconds[i]), median(megabytes[i])
			_ = json.Unmarshal([]byte(output), &struct{ Stats *answer.Stats }{&r.stats}) // a peer has none
		}
	}
	for i, r := range results {
		if r.status == wrong || r.status == failed {
			l.faults = append(l.faults, fmt.Errorf("%s, %s: %s", row, commands[i].name, r.status))
		}
		l.record([]string{"row", "command", "status", "runs", "seconds", "megabytes", "states", "transitions", "variables", "visited", "iterations"},
			row, commands[i].name, r.status, r.runs, r.seconds, r.megabytes, r.stats.States, r.stats.Transitions, r.stats.Variables, r.stats.Visited, r.stats.Iterations)
	}
	return results
}

func judge(c command, want bool, output string, err error) status {
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return timedOut
	case c.verdict == nil && err == nil:
		return measured
	case c.verdict == nil:
		return failed
	}
	switch holds, ok := c.verdict(output); {
	case !ok:
		return failed
	case holds != want:
		return wrong
	}
	return measured
}

// run returns a command's time, peak memory and standard output.
func (l *Lab) run(args []string) (elapsed time.Duration, megabytes float64, output string, err error) {
	ctx, cancel := context.WithTimeout(l.ctx, l.timeout)
	defer cancel()
	var out bytes.Buffer
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdout = &out
	start := time.Now()
	err = cmd.Run()
	elapsed = time.Since(start)
	if l.stopIfInterrupted(); ctx.Err() != nil {
		err = ctx.Err()
	}
	return elapsed, peakMegabytes(cmd.ProcessState), out.String(), err
}

// saying reads a verdict from which of two phrases the output has.
func saying(yes, no string) func(string) (bool, bool) {
	return func(output string) (holds, ok bool) {
		holds = strings.Contains(output, yes)
		return holds, holds != strings.Contains(output, no)
	}
}

func (l *Lab) bisim(name string, args ...string) command {
	return command{name, slices.Concat([]string{l.binary}, args, []string{"--json"}), saying(`{"holds":true`, `{"holds":false`)}
}

// check is a verdict without evidence, which is all that the peers give.
func (l *Lab) check(name, model string, flags ...string) command {
	return l.bisim(name, append([]string{"check", model, "Impl", "Spec", "--no-evidence"}, flags...)...)
}

// peer returns a command that is run only if its path was given.
func peer(name, path string, verdict func(string) (bool, bool), args ...string) command {
	if path == "" {
		return command{name: name}
	}
	return command{name, args, verdict}
}
