package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/text"
)

func runCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:      "run",
		Usage:     "run every check stored in .caal, .cwb and .wkp files",
		UsageText: "bisim run FILE...",
		Description: `A folder stands for the project files in it. The limits apply to each check.
The exit status is 1 if any check fails, else 2 if any file or check has a
mistake, else 3 if any check was skipped or undecided.

Example:
  bisim run examples/buffers.cwb --timeout 10s`,
		Flags:  slices.Concat([]cli.Flag{reduceFlag(), noEvidenceFlag()}, solverFlags(), answerFlags()),
		Action: answering(out, (*job).runAll),
	}
}

// An outcome is how a stored check ended, from the best to the worst.
type outcome int

const (
	held outcome = iota
	skipped
	undecided
	broken
	failed
)

// outcomes has the words for each outcome, and the exit code if it is the worst.
var outcomes = [...]struct {
	tag     string // starts the check's line
	summary string // follows a count
	code    exitCode
}{
	held:      {tag: "ok", summary: "held", code: exitHolds},
	skipped:   {tag: "skip", summary: "skipped", code: exitUndecided},
	undecided: {tag: "limit", summary: "undecided", code: exitUndecided},
	broken:    {tag: "error", summary: "could not be run", code: exitBadInput},
	failed:    {tag: "FAIL", summary: "failed", code: exitFails},
}

// A batch is the checks of one run command.
type batch struct {
	*job
	answers []answer.Answer // never nil, which JSON would write as null
	counts  [len(outcomes)]int
	worst   outcome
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
	b := &batch{job: j, answers: []answer.Answer{}}
	for _, name := range j.flags.Args().Slice() {
		for _, file := range projectFiles(name) {
			if err := b.runFile(file); err != nil {
				return err
			}
		}
	}
	if j.json {
		j.sayResults(b.answers)
	} else {
		j.say(b.summary())
	}
	return outcomes[b.worst].code
}

func (b *batch) summary() string {
	total := text.Count(len(b.answers), "check")
	if len(b.answers) == 0 {
		return total + "."
	}
	var parts []string
	for o, n := range b.counts {
		if n > 0 {
			parts = append(parts, text.Number(n)+" "+outcomes[o].summary)
		}
	}
	return total + ": " + strings.Join(parts, ", ") + "."
}

// projectFiles returns the project files in a folder that has any, or else the name itself.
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
	m, cancel := b.startQuestion()
	f, err := b.open(m, name)
	cancel()
	file := project.Display(name)
	if err != nil {
		return b.add(answer.Answer{File: file}, err)
	}
	if len(f.Checks) == 0 {
		b.warn([]text.Diagnostic{{
			File:    file,
			Warning: true,
			Message: "the file stores no checks",
			Hint:    "bisim check and bisim verify take the question as arguments",
		}})
	}
	for _, c := range f.Checks {
		a, checkErr := b.runCheck(f, c)
		a.File = file
		a.Line = c.Line
		if err := b.add(a, checkErr); err != nil {
			return err
		}
	}
	return nil
}

// runCheck starts the clock again, since the limits apply to each check.
func (b *batch) runCheck(f *project.File, c project.Check) (answer.Answer, error) {
	if c.Skipped != "" {
		return answer.Answer{Reason: c.Skipped}, nil
	}
	m, cancel := b.startQuestion()
	defer cancel()
	return answer.Stored(m, f, c, b.options)
}

// add counts and prints how a check ended, unless the whole run has to stop.
func (b *batch) add(a answer.Answer, checkErr error) error {
	if err := cmp.Or(b.flags.Err(), b.stdout.Err()); err != nil {
		return err
	}
	o, reason := outcomeOf(a, checkErr)
	a.Reason = reason
	b.answers = append(b.answers, a)
	b.counts[o]++
	b.worst = max(b.worst, o)

	b.warn(a.Warnings)
	if o == broken {
		b.remark(complaint(checkErr))
	}
	if !b.json {
		b.sayVerdict(a.Holds, outcomeLine(a, o))
		for _, line := range a.Evidence(false) {
			b.say("        " + line)
		}
	}
	b.sayStats(a.Stats)
	return nil
}

// outcomeOf returns how a check ended and, if it has no verdict, why.
func outcomeOf(a answer.Answer, err error) (o outcome, reason string) {
	reason, limited := answer.Undecided(err)
	switch {
	case limited:
		return undecided, reason
	case err != nil:
		firstLine, _, _ := strings.Cut(err.Error(), "\n")
		return broken, firstLine
	case a.Holds == nil:
		return skipped, a.Reason
	case *a.Holds:
		return held, ""
	}
	return failed, ""
}

func outcomeLine(a answer.Answer, o outcome) string {
	var sentence string
	switch o {
	case broken:
		sentence = a.Reason
	case skipped:
		sentence = a.Reason + "."
	default:
		sentence = a.Sentence()
	}
	place := a.File
	if a.Line > 0 {
		place += fmt.Sprint(":", a.Line)
	}
	if !strings.HasPrefix(sentence, a.File+":") { // a mistake names its own place
		sentence = place + ": " + sentence
	}
	return fmt.Sprintf("%-6s%s", outcomes[o].tag, sentence)
}
