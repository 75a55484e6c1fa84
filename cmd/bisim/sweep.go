package main

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"time"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A finding is the answer for one combination of values. That of lts has a space
// too, unless it is undecided.
type finding struct {
	answer.Answer
	space *spaceReport
}

// A sweep asks one question for each combination of the values of some ranges.
type sweep struct {
	*job
	tally
	table   table
	results []any // for JSON

	// firstRun is the first combination with a counterexample or a deadlock to show.
	firstRun     combination
	firstMistake error
}

// sweep prints a row for each combination as it is answered, and exits as the worst
// does. Each has the limits to itself.
func (j *job) sweep(rs ranges, layout layout, ask func(*limit.Meter) (finding, error)) error {
	s := &sweep{job: j, table: table{ranges: rs, layout: layout}}
	j.options.NoEvidence = j.options.NoEvidence || !j.json // a table has no room for it
	for values := range j.under(rs) {
		runtime.GC() // so that no row pays for the garbage of the one before
		started := time.Now()
		m, cancel := j.startQuestion()
		found, askErr := ask(m)
		cancel()
		if err := s.add(values, found, askErr, time.Since(started)); err != nil {
			return err
		}
	}
	s.finish()
	return s.code()
}

// add counts and prints a row, unless the whole sweep has to stop.
func (s *sweep) add(values combination, found finding, askErr error, took time.Duration) error {
	if err := cmp.Or(s.flags.Err(), s.stdout.Err()); err != nil {
		return err
	}
	o := judge(&found.Answer, askErr)
	isFirst := s.total() == 0
	if isFirst && o == broken && !mayDependOnValues(askErr) {
		return askErr
	}
	s.count(o)
	if o == broken && s.firstMistake == nil {
		s.firstMistake = askErr
	}
	hasRun := o == failed || found.space != nil && found.space.Deadlocks.Sign() > 0
	if hasRun && s.firstRun == nil {
		s.firstRun = values
	}

	s.warn(found.Warnings)
	if s.json {
		s.results = append(s.results, found.result(values))
	} else {
		if isFirst {
			s.say(s.table.heading())
		}
		s.sayVerdict(found.Holds, s.table.row(values, found, o, took))
	}
	s.sayStats(found.Stats)
	return nil
}

// mayDependOnValues tells a mistake at a place in a model or a process from one that
// every row would repeat: in a flag, a name or a formula.
func mayDependOnValues(err error) bool {
	var mistakes text.Errors
	return errors.As(err, &mistakes) && mistakes[0].Line > 0 && mistakes[0].File != formulaArgument
}

// result returns what JSON says of a finding.
func (f finding) result(values combination) any {
	if f.space != nil {
		f.space.Constants = values.values()
		return f.space
	}
	f.Constants = values.values()
	return f.Answer
}

// finish says what the rows had no room for. Only the first mistake is given in full,
// since the others are likely to be the same.
func (s *sweep) finish() {
	if s.json {
		s.sayResults(s.results)
	} else {
		s.say(s.closingLines()...)
	}
	if s.firstMistake != nil {
		s.remark(complaint(s.firstMistake))
	}
}

func (s *sweep) closingLines() (lines []string) {
	if s.table.hasVerdicts {
		lines = append(lines, s.summary())
	}
	if s.firstRun != nil {
		lines = append(lines, fmt.Sprintf(s.table.pointer, s.firstRun, s.firstRun.flags()))
	}
	return lines
}
