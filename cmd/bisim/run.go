package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/output"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

func runCommand(out *console) *cli.Command {
	flags := []cli.Flag{
		valueFlag("format", "",
			"report in this `FORMAT`: "+alternatives(reportFormats)+" (default: by the extension of -o, or text)"),
		valueFlag("output", "", "write the report to `FILE`, and print the checks as usual", "o"),
		defineFlag(true),
		languageFlag(),
		reduceFlag(),
		noEvidenceFlag(),
	}
	return &cli.Command{
		Name:      "run",
		Usage:     "run every check stored in .ccs, .tccs, .caal, .cwb and .wkp files",
		UsageText: "bisim run FILE...",
		Description: `A folder stands for the files in it that store checks. The limits apply to
each check. The exit status is 1 if any check fails, else 2 if any file or
check has a mistake, else 3 if any check was skipped or undecided.

Examples:
  bisim run examples/buffers.cwb --timeout 10s
  bisim run examples/buffers.cwb --format junit -o checks.xml`,
		Flags:  slices.Concat(flags, solverFlags(), answerFlags()),
		Action: answering(out, (*job).runAll),
	}
}

// A batch is the checks of one run command.
type batch struct {
	*job
	tally
	format string        // of standard output, where only text is printed check by check
	files  []fileRecords // the last is the one being run
	values combination   // of the ranges, for the checks that are being run
}

// runAll goes on after a file or a check with mistakes, and exits as the worst outcome
// does.
func (j *job) runAll() error {
	if j.flags.NArg() == 0 {
		return wrongArguments(j.flags)
	}
	// Package check would refuse a wrong value too, but once for every check.
	if err := oneOf(j.flags, "reduce", reductions); err != nil {
		return err
	}
	var files []string
	for _, name := range j.flags.Args().Slice() {
		files = append(files, projectFiles(name)...)
	}
	shown, filed, err := j.chooseFormats()
	if err := cmp.Or(err, output.RefuseInputs(j.flags.String("output"), files...)); err != nil {
		return err
	}
	rs, err := j.matchSettingsToBatch(files)
	if err != nil {
		return err
	}
	b := &batch{job: j, format: shown}
	for b.values = range j.under(rs) {
		if rs != nil && b.format == textFormat {
			j.say(valuesHeading(b.values))
		}
		for _, file := range files {
			if err := b.runFile(file); err != nil {
				return err
			}
		}
	}
	return b.finish(filed)
}

// finish ends standard output, and writes the report's file if that has a format.
func (b *batch) finish(filed string) error {
	if b.format == textFormat {
		b.say(b.summary())
	} else {
		_ = b.writeReport(b.console, b.format) // closing the console reports a failure
	}
	if filed == "" {
		return b.code()
	}
	write := func(w io.Writer) error { return b.writeReport(w, filed) }
	return cmp.Or[error](b.writeOutput(b.flags.Context, b.flags.String("output"), &b.piped, write), b.code())
}

// matchSettingsToBatch is [job.matchSettings], but leaves a file that cannot be read for
// the batch to report. Such a file may be the one that declares a constant.
func (j *job) matchSettingsToBatch(files []string) (ranges, error) {
	declared, unreadable := j.constantsIn(files)
	undeclared := refuseUndeclared(j.opener.Settings, declared)
	if undeclared != nil && unreadable == nil {
		return nil, undeclared
	}
	return j.takeRanges(declared)
}

// projectFiles returns the files with checks in a folder that has any, or else the name itself.
func projectFiles(name string) []string {
	entries, _ := os.ReadDir(name) // opening the name reports whatever is wrong with it
	var files []string
	for _, entry := range entries {
		path := filepath.Join(name, entry.Name())
		if project.StoresChecks(path) {
			files = append(files, path)
		}
	}
	if files == nil {
		return []string{name}
	}
	return files
}

// runFile returns an error only if the run is interrupted or its output fails.
func (b *batch) runFile(name string) error {
	started := time.Now()
	m, cancel := b.startQuestion()
	opener := b.opener.Remembering()
	open := func(m *limit.Meter) (*project.File, error) { return opener.Open(m, name) }
	f, err := open(m)
	cancel()
	file := project.Display(name)
	b.files = append(b.files, fileRecords{file: file, values: b.values})
	if err != nil {
		return b.add(answer.Answer{File: file}, err, time.Since(started))
	}
	b.warn(f.Warnings)
	if len(f.Checks) == 0 && len(f.Queries) == 0 {
		b.warn([]text.Diagnostic{{
			File:    file,
			Warning: true,
			Message: "the file stores no checks",
			Hint:    "bisim check and bisim verify take the question as arguments",
		}})
	}
	series := answer.NewSeries(f, open)
	for i := range len(series.Checks()) {
		b.runQueries(series, i)
		started = time.Now()
		a, checkErr := b.runCheck(series, i)
		a.File = cmp.Or(series.Checks()[i].File, file)
		a.Line = series.Checks()[i].Line
		if err := b.add(a, checkErr, time.Since(started)); err != nil {
			return err
		}
	}
	b.runQueries(series, len(series.Checks()))
	return b.flags.Err()
}

// runCheck starts the clock again, since the limits apply to each check.
func (b *batch) runCheck(series *answer.Series, i int) (answer.Answer, error) {
	if reason := series.Checks()[i].Skipped; reason != "" {
		return answer.Answer{Reason: reason}, nil
	}
	m, cancel := b.startQuestion()
	defer cancel()
	return series.Run(m.Parent(), b.limits(), i, b.options)
}

// add counts and prints how a check ended, unless the whole run has to stop.
func (b *batch) add(a answer.Answer, checkErr error, took time.Duration) error {
	if err := cmp.Or(b.flags.Err(), b.stdout.Err()); err != nil {
		return err
	}
	o := judge(&a, checkErr)
	a.Constants = b.values.values()
	r := record{Answer: a, outcome: o, err: checkErr, took: took}
	current := &b.files[len(b.files)-1]
	current.records = append(current.records, r)
	b.count(o)

	b.warn(a.Warnings)
	if o == broken {
		b.remark(complaint(checkErr))
	}
	if b.format == textFormat {
		lines := r.lines()
		b.sayVerdict(a.Holds, lines[0])
		b.say(lines[1:]...)
	}
	b.sayStats(a.Stats)
	return nil
}

func outcomeSentence(a answer.Answer, o outcome) string {
	switch o {
	case broken:
		return a.Reason
	case skipped:
		return a.Reason + "."
	}
	return a.Sentence()
}

func outcomeLine(a answer.Answer, o outcome) string {
	sentence := outcomeSentence(a, o)
	place := a.File
	if a.Line > 0 {
		place += fmt.Sprint(":", a.Line)
	}
	if !strings.HasPrefix(sentence, a.File+":") { // a mistake names its own place
		sentence = place + ": " + sentence
	}
	return fmt.Sprintf("%-6s%s", outcomes[o].tag, sentence)
}
