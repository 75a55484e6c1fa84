package experiment

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"os/exec"
	"slices"
	"time"

	"github.com/localk-dev/bisim/internal/app/answer"
)

// A trial is some commands that do the same work. Trials share their files, so
// only prepare may write one.
type trial struct {
	name     string
	holds    bool // the verdict that each command must give
	prepare  func()
	commands []command
}

// trialsOf returns the trial of each row of a table.
func trialsOf[Row any](rows []Row, trialOf func(Row) trial) []trial {
	var trials []trial
	for _, row := range rows {
		trials = append(trials, trialOf(row))
	}
	return trials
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

// A result is the figures of one run of a command, start to exit, or the
// medians of several.
type result struct {
	status    status
	runs      int
	seconds   float64
	megabytes float64      // at the peak
	stats     answer.Stats // of a bisim command
	size      string       // as the command's size gave it
}

func (r result) ok() bool { return r.status == measured }

// measure prepares a trial, and returns a result for each of its commands.
func (l *lab) measure(t trial) []result {
	l.progress("%s", t.name)
	if t.prepare != nil {
		t.prepare()
	}
	runs := make([][]result, len(t.commands))
	// The commands take turns, so that a slow moment of the machine falls on all.
	for range l.runs {
		for i, c := range t.commands {
			if c.program != "" && l.worthRepeating(runs[i]) {
				runs[i] = append(runs[i], l.runOnce(c, t.holds))
			}
		}
	}
	var results []result
	for i, c := range t.commands {
		r := summarise(runs[i])
		l.recordResult(t, c, r)
		results = append(results, r)
	}
	l.findFaults(t, results)
	return results
}

// worthRepeating reports whether a command has gone well so far, and has time left.
func (l *lab) worthRepeating(runs []result) bool {
	spent := 0.0
	for _, r := range runs {
		if !r.ok() {
			return false
		}
		spent += r.seconds
	}
	return spent <= l.repeatFor.Seconds()
}

// summarise takes the medians of time and memory, and the rest from the last
// run, which is the only one that can have gone wrong.
func summarise(runs []result) result {
	if len(runs) == 0 {
		return result{status: notRun}
	}
	var seconds, megabytes []float64
	for _, r := range runs {
		seconds = append(seconds, r.seconds)
		megabytes = append(megabytes, r.megabytes)
	}
	summary := runs[len(runs)-1]
	summary.runs = len(runs)
	summary.seconds = median(seconds)
	summary.megabytes = median(megabytes)
	return summary
}

// runOnce times a whole process by the wall clock, and judges its output against the
// verdict that is expected.
func (l *lab) runOnce(c command, holds bool) result {
	ctx, cancel := context.WithTimeout(l.ctx, l.timeout)
	defer cancel()
	var stdout bytes.Buffer
	process := exec.CommandContext(ctx, c.program, c.args...)
	process.Stdout = &stdout

	start := time.Now()
	err := process.Run()
	elapsed := time.Since(start)

	l.stopIfInterrupted()
	if ctx.Err() != nil {
		err = ctx.Err()
	}
	output := stdout.String()
	r := result{
		status:    judge(c, holds, output, err),
		seconds:   elapsed.Seconds(),
		megabytes: peakMegabytes(process.ProcessState),
		stats:     statsIn(output),
	}
	if r.ok() && c.size != nil {
		r.size = c.size(output)
	}
	return r
}

// statsIn returns the statistics in bisim's JSON, and zeros for a peer's output.
func statsIn(output string) answer.Stats {
	var parsed struct{ Stats answer.Stats }
	_ = json.Unmarshal([]byte(output), &parsed)
	return parsed.Stats
}

// judge ignores the exit code of a command that gives a verdict, since a
// negative verdict may set it.
func judge(c command, want bool, output string, err error) status {
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return timedOut
	case c.verdict == nil && err == nil:
		return measured
	case c.verdict == nil:
		return failed
	}
	holds, ok := c.verdict(output)
	switch {
	case !ok:
		return failed
	case holds != want:
		return wrong
	}
	return measured
}

// findFaults notes wrong verdicts, failures, and sizes that disagree. A time-out is no fault.
func (l *lab) findFaults(t trial, results []result) {
	first := slices.IndexFunc(results, func(r result) bool { return r.size != "" })
	for i, r := range results {
		name := t.commands[i].name
		if r.status == wrong || r.status == failed {
			l.fault("%s, %s: %s", t.name, name, r.status)
		}
		if r.size != "" && r.size != results[first].size {
			l.fault("%s: %s has %s, but %s has %s",
				t.name, t.commands[first].name, results[first].size, name, r.size)
		}
	}
}

func (l *lab) recordResult(t trial, c command, r result) {
	l.csv.record(
		field{"row", t.name},
		field{"command", c.name},
		field{"status", r.status},
		field{"runs", r.runs},
		field{"seconds", r.seconds},
		field{"megabytes", r.megabytes},
		field{"states", r.stats.States},
		field{"transitions", r.stats.Transitions},
		field{"variables", r.stats.Variables},
		field{"visited", r.stats.Visited},
		field{"iterations", r.stats.Iterations},
	)
}
