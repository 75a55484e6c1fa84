package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/chart"
	"github.com/localk-dev/bisim/internal/app/output"
)

// chartFlag returns --chart, for a command whose run is described by what.
func chartFlag(what string) cli.Flag {
	return valueFlag("chart", "", "draw "+what+" as a message sequence chart in `FILE.svg`")
}

// refuseChart returns why the chart that is asked for could not be written, before any work is done.
func (j *job) refuseChart(rs ranges, inputs ...string) error {
	file := j.flags.String("chart")
	if file == "" {
		return nil
	}
	if err := output.RefuseInputs(file, inputs...); err != nil {
		return err
	}
	extension := strings.ToLower(filepath.Ext(file))
	exported := j.flags.String("output")
	exportsToStdout := (exported != "" || j.flags.String("format") != "") && isStdout(exported)
	switch {
	case extension != "" && extension != ".svg":
		return fmt.Errorf("a chart is SVG, so it cannot be written to %s; end the name in .svg", file)
	case rs != nil:
		return rs.refuse("--chart")
	case j.flags.Bool("no-evidence"):
		return errors.New("--chart draws the evidence, which --no-evidence leaves out")
	case j.flags.String("relation") == allRelations:
		return errors.New("--chart needs one relation, not all")
	case j.flags.String("minimize") != "":
		return errors.New("--chart draws a run of the model's parts, which --minimize does not keep")
	case isStdout(file) && (j.json || exportsToStdout):
		return errors.New("the chart would be mixed with other output; give --chart a file")
	case exported != "" && output.SameName(file, exported):
		return errors.New("--chart and -o name the same file")
	}
	return nil
}

// writeChart writes the chart that is asked for, or says why there is none. It reports
// whether the chart went to standard output, which then has room for nothing else.
func (j *job) writeChart(c chart.Chart, whyNone string) (tookStdout bool, err error) {
	file := j.flags.String("chart")
	if len(c.Runs) == 0 {
		remark := "bisim: no chart was written to " + file + ": " + whyNone
		if output.Replaces(file) && !isStdout(file) {
			remark += "; the file that is there is an older one"
		}
		j.remark(remark)
		return false, nil
	}
	c.Timed = j.timed
	// The verdict is in, so the time limit no longer stops an output that flows.
	return isStdout(file), j.writeOutput(j.flags.Context, file, &j.piped, c.Write)
}

// whyNoRun says why an answer has no run.
func whyNoRun(a answer.Answer) string {
	switch {
	case a.Holds == nil:
		return "the question is undecided"
	case *a.Holds:
		return "it holds, so there is no counterexample to draw"
	}
	return "the evidence has no run to draw"
}

// chartDeadlock is [job.writeChart] for the run to a deadlock.
func (j *job) chartDeadlock(report spaceReport) (tookStdout bool, err error) {
	if report.Deadlock == nil {
		whyNone := "no run to a deadlock was found within the limits"
		if report.Deadlocks.Sign() == 0 {
			whyNone = "there is no deadlock to draw"
		}
		return j.writeChart(chart.Chart{}, whyNone)
	}
	run := chart.Run{Run: *report.Deadlock, Heading: report.runHeading(), Point: "Deadlock: no part can move."}
	title := append([]string{report.sentence("")}, report.Notes...)
	return j.writeChart(chart.Chart{Title: title, Runs: []chart.Run{run}}, "")
}
