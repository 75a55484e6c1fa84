// Package junit writes the outcomes of checks as the JUnit XML that CI servers read.
package junit

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/localk-dev/bisim/internal/base/display"
)

// A Status is how a case ended.
type Status int

// The statuses. A Failure is a verdict, and an Error is the lack of one.
const (
	Passed Status = iota
	Failure
	Error
	Skipped
)

// A Suite is the cases of one file.
type Suite struct {
	Name  string
	File  string
	Cases []Case
}

// A Case is one check.
type Case struct {
	Name   string
	File   string // if it is not that of the suite
	Line   int    // 0 if it has none
	Time   time.Duration
	Status Status
	Kind   string // of a failure or an error

	Message  string   // the verdict, or why there is none
	Details  []string // the lines below it
	Warnings []string
}

type counts struct {
	Tests    int     `xml:"tests,attr"`
	Failures int     `xml:"failures,attr"`
	Errors   int     `xml:"errors,attr"`
	Skipped  int     `xml:"skipped,attr"`
	Time     seconds `xml:"time,attr"`
}

func (n *counts) add(c Case) {
	n.Tests++
	n.Time += seconds(c.Time)
	switch c.Status {
	case Failure:
		n.Failures++
	case Error:
		n.Errors++
	case Skipped:
		n.Skipped++
	}
}

type seconds time.Duration

func (s seconds) MarshalText() ([]byte, error) {
	return fmt.Appendf(nil, "%.3f", time.Duration(s).Seconds()), nil
}

type testsuites struct {
	Name string `xml:"name,attr"`
	counts
	Suites []testsuite `xml:"testsuite"`
}

type testsuite struct {
	Name string `xml:"name,attr"`
	counts
	Cases []testcase `xml:"testcase"`
}

type testcase struct {
	Name    string  `xml:"name,attr"`
	Class   string  `xml:"classname,attr"`
	File    string  `xml:"file,attr"`
	Line    int     `xml:"line,attr,omitempty"`
	Time    seconds `xml:"time,attr"`
	Failure *result `xml:"failure"`
	Error   *result `xml:"error"`
	Skipped *result `xml:"skipped"`
	Out     string  `xml:"system-out,omitempty"`
	Err     string  `xml:"system-err,omitempty"`
}

type result struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr,omitempty"`
	Text    string `xml:",chardata"`
}

// Write writes a report. Control characters and bytes that are not UTF-8 become U+FFFD.
func Write(w io.Writer, suites []Suite) error {
	report := testsuites{Name: "bisim"}
	for _, s := range suites {
		suite := testsuite{Name: display.Safe(s.Name)}
		named := map[string]int{}
		for _, c := range s.Cases {
			report.add(c)
			suite.add(c)
			written := c.written(s)
			// A server takes cases of one name for the same test.
			named[written.Name]++
			if n := named[written.Name]; n > 1 {
				written.Name += fmt.Sprintf(" #%d", n)
			}
			suite.Cases = append(suite.Cases, written)
		}
		report.Suites = append(report.Suites, suite)
	}
	document, err := xml.MarshalIndent(report, "", "  ")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, document)
	return err
}

func (c Case) written(s Suite) testcase {
	written := testcase{
		Name:  display.Safe(c.Name),
		Class: display.Safe(s.Name),
		File:  display.Safe(cmp.Or(c.File, s.File)),
		Line:  c.Line,
		Time:  seconds(c.Time),
		Err:   paragraph(c.Warnings),
	}
	// Some servers show only the text of a failure, so that repeats the message.
	text := paragraph(append([]string{c.Message}, c.Details...))
	outcome := &result{Message: display.Safe(c.Message), Type: c.Kind, Text: text}
	switch c.Status {
	case Passed:
		written.Out = text
	case Failure:
		written.Failure = outcome
	case Error:
		written.Error = outcome
	case Skipped:
		written.Skipped = &result{Message: outcome.Message}
	}
	return written
}

func paragraph(lines []string) string { return display.Safe(strings.Join(lines, "\n")) }
