package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/junit"
	"github.com/localk-dev/bisim/internal/base/display"
	"github.com/localk-dev/bisim/internal/base/text"
)

// This file has the forms in which run reports its checks.

// The values of run's --format.
const (
	textFormat  = "text"
	jsonFormat  = "json"
	junitFormat = "junit"
)

var reportFormats = []string{textFormat, jsonFormat, junitFormat}

// reportExtensions has the format that the extension of -o implies.
var reportExtensions = map[string]string{".txt": textFormat, ".json": jsonFormat, ".xml": junitFormat}

// chooseFormats returns the format of standard output, and that of the report's file or "".
func (j *job) chooseFormats() (shown, filed string, err error) {
	if err := oneOf(j.flags, "format", reportFormats); err != nil {
		return "", "", err
	}
	shown = textFormat
	if j.json {
		shown = jsonFormat
	}
	file := j.flags.String("output")
	asked := cmp.Or(j.flags.String("format"), reportExtensions[strings.ToLower(filepath.Ext(file))])
	switch {
	case isStdout(file) && j.json && cmp.Or(asked, shown) != shown:
		return "", "", fmt.Errorf("--json and --format %s would both write to standard output; add -o FILE", asked)
	case isStdout(file):
		return cmp.Or(asked, shown), "", nil
	case asked == "":
		return "", "", fmt.Errorf("the format of %s is not clear from its name; add --format %s",
			file, alternatives(reportFormats))
	}
	return shown, asked, nil
}

// A record is how one check of a batch ended, or a file that could not be read.
type record struct {
	answer.Answer
	outcome outcome
	err     error
	took    time.Duration
}

// A fileRecords has the records of a file under one combination of values.
type fileRecords struct {
	file    string
	values  combination
	records []record
	asides  []aside
}

// details returns the evidence. A comparison has its runs only if it failed.
func (r record) details() []string { return r.Evidence(r.outcome == failed) }

// lines returns what plain text says of a record. The first line has the verdict.
func (r record) lines() []string {
	lines := []string{outcomeLine(r.Answer, r.outcome)}
	for _, line := range r.details() {
		if line != "" {
			lines = append(lines, "        "+line)
		}
	}
	return lines
}

func valuesHeading(values combination) string { return "With " + values.String() + ":" }

// writeReport writes all the records in a format.
func (b *batch) writeReport(w io.Writer, format string) error {
	switch format {
	case junitFormat:
		return junit.Write(w, b.suites())
	case jsonFormat:
		answers := []answer.Answer{} // not nil, which JSON would write as null
		for _, f := range b.files {
			for _, r := range f.records {
				answers = append(answers, r.Answer)
			}
		}
		return text.WriteJSON(w, b.withOutputs(answers))
	}
	var lines []string
	var values combination
	for _, f := range b.files {
		if !slices.Equal(f.values, values) {
			values = f.values
			lines = append(lines, valuesHeading(values))
		}
		lines = append(lines, f.lines()...)
	}
	_, err := fmt.Fprintln(w, display.Safe(strings.Join(append(lines, b.summary()), "\n")))
	return err
}

func (b *batch) suites() (suites []junit.Suite) {
	for _, f := range b.files {
		suite := junit.Suite{Name: f.file, File: f.file}
		if f.values != nil {
			suite.Name += " with " + f.values.String()
		}
		for _, r := range f.records {
			suite.Cases = append(suite.Cases, r.testCase())
		}
		suites = append(suites, suite)
	}
	return suites
}

func (r record) testCase() junit.Case {
	c := junit.Case{
		Name:    r.Question(),
		File:    r.File,
		Line:    r.Line,
		Time:    r.took,
		Status:  outcomes[r.outcome].status,
		Kind:    outcomes[r.outcome].kind,
		Message: outcomeSentence(r.Answer, r.outcome),
		Details: r.details(),
	}
	if c.Name == "" && r.Line > 0 {
		c.Name = fmt.Sprint("line ", r.Line)
	}
	c.Name = cmp.Or(c.Name, r.File)
	if r.outcome == broken {
		c.Details = strings.Split(r.err.Error(), "\n")[1:]
	}
	for _, warning := range r.Warnings {
		c.Warnings = append(c.Warnings, warning.String())
	}
	return c
}
