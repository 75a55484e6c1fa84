package main

// This file prints the commands of a Workbench script that are no checks, such as echo and
// size. They are not counted, and whatever becomes of them leaves the exit status alone.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/base/text"
)

// An aside is the output of a query, and how many of its file's records come before it.
type aside struct {
	answer.Output
	records int
}

// runQueries runs those of the current file that stand just after so many checks.
func (b *batch) runQueries(series *answer.Series, checks int) {
	current := &b.files[len(b.files)-1]
	for i := len(current.asides); i < len(series.Queries()); i++ {
		if series.Queries()[i].After > checks || b.flags.Err() != nil || b.stdout.Err() != nil {
			return
		}
		a := aside{Output: b.runQuery(series, i), records: checks}
		current.asides = append(current.asides, a)
		if b.format == textFormat {
			b.say(a.lines()...)
		}
	}
}

func (b *batch) runQuery(series *answer.Series, i int) answer.Output {
	m, cancel := b.startQuestion()
	defer cancel()
	o, err := series.Query(m.Parent(), b.limits(), i, b.options)
	o.After = b.total()
	o.Constants = b.values.values()
	if reason, limited := answer.Undecided(err); limited {
		o.Reason = reason
	} else if err != nil {
		o.Reason, _, _ = strings.Cut(err.Error(), "\n")
		b.remark(complaint(err))
	}
	if o.Reason != "" {
		o.Text = o.Command + " has no answer: " + o.Reason + "."
	}
	return o
}

// lines has no tag where a check has its outcome.
func (a aside) lines() []string {
	lines := []string{fmt.Sprintf("      %s:%d: %s", a.File, a.Line, a.Text)}
	for _, line := range a.Details {
		lines = append(lines, "        "+line)
	}
	return lines
}

// lines returns the records of a file as plain text, with its asides among them.
func (f fileRecords) lines() (lines []string) {
	done := 0
	addRecords := func(upTo int) {
		for ; done < upTo; done++ {
			lines = append(lines, f.records[done].lines()...)
		}
	}
	for _, a := range f.asides {
		addRecords(a.records)
		lines = append(lines, a.lines()...)
	}
	addRecords(len(f.records))
	return lines
}

// withOutputs returns the JSON of a batch, which has outputs only if there were queries.
func (b *batch) withOutputs(answers []answer.Answer) any {
	var outputs []answer.Output
	for _, f := range b.files {
		for _, a := range f.asides {
			outputs = append(outputs, a.Output)
		}
	}
	return struct {
		Results []answer.Answer `json:"results"`
		Outputs []answer.Output `json:"outputs,omitempty"`
	}{answers, outputs}
}

// asWarnings is for the mistakes of a script's statements, in a command that may not need them.
func asWarnings(mistakes text.Errors) []text.Diagnostic {
	warnings := slices.Clone(mistakes)
	for i := range warnings {
		warnings[i].Warning = true
	}
	return warnings
}
