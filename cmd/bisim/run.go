package main

import (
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

// A batch is the checks of one run command.
type batch struct {
	*job
	answers []answer.Answer
	counts  [failed + 1]int
}

func (j *job) runAll() error {
	if j.flags.NArg() == 0 {
		return wrongArguments(j.flags)
	}
	if err := oneOf(j.flags, "reduce", "auto", "none", "always"); err != nil {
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
	code, summary := exitHolds, []string{}
	for o, n := range b.counts {
		if n > 0 {
			code = []exitCode{exitHolds, exitUndecided, exitUndecided, exitBadInput, exitFails}[o]
			summary = append(summary, text.Number(n)+" "+[]string{"held", "skipped", "undecided", "could not be run", "failed"}[o])
		}
	}
	if j.flags.Bool("json") {
		j.sayJSON(map[string]any{"results": b.answers})
	} else {
		j.say(strings.TrimSuffix(text.Count(len(b.answers), "check")+": "+strings.Join(summary, ", "), ": ") + ".")
	}
	return code
}

// projectFiles returns the project files in a folder that has any, or else the name itself.
func projectFiles(name string) (files []string) {
	entries, _ := os.ReadDir(name) // opening the name reports whatever is wrong with it
	for _, e := range entries {
		path := filepath.Join(name, e.Name())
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
	m, cancel := b.limited()
	f, err := b.open(m, name)
	cancel()
	if name = project.Display(name); err != nil {
		return b.add(name, 0, answer.Answer{}, err)
	}
	if len(f.Checks) == 0 {
		b.warn([]text.Diagnostic{{File: name, Warning: true, Message: "the file stores no checks", Hint: "bisim check and bisim verify take the question as arguments"}})
	}
	for _, c := range f.Checks {
		a, err := answer.Answer{Reason: c.Skipped}, error(nil)
		if c.Skipped == "" {
			m, cancel := b.limited()
			a, err = answer.Stored(m, f, c, b.options)
			cancel()
		}
		if err := b.add(name, c.Line, a, err); err != nil {
			return err
		}
	}
	return nil
}

func (b *batch) add(file string, line int, a answer.Answer, err error) error {
	if interrupted := b.flags.Err(); interrupted != nil {
		return interrupted
	}
	if b.out.err != nil {
		return b.out.err
	}
	b.warn(a.Warnings)
	a.File, a.Line = file, line
	reason, limited := answer.Undecided(err)
	o, sentence := held, ""
	switch {
	case limited:
		o, a.Reason = undecided, reason
		sentence = a.Sentence()
	case err != nil:
		b.remark(complaint(err))
		first, _, _ := strings.Cut(err.Error(), "\n")
		o, a.Reason, sentence = broken, first, first
	case a.Holds == nil:
		o, sentence = skipped, a.Reason+"."
	case !*a.Holds:
		o = failed
		fallthrough
	default:
		sentence = a.Sentence()
	}
	b.answers = append(b.answers, a)
	b.counts[o]++
	if !b.flags.Bool("json") {
		place := file
		if line > 0 {
			place += fmt.Sprint(":", line)
		}
		if !strings.HasPrefix(sentence, file+":") {
			sentence = place + ": " + sentence
		}
		b.sayVerdict(a.Holds, fmt.Sprintf("%-6s%s", []string{"ok", "skip", "limit", "error", "FAIL"}[o], sentence))
		for _, line := range a.Evidence(false) {
			b.say("        " + line)
		}
	}
	b.sayStats(a.Stats)
	return nil
}
