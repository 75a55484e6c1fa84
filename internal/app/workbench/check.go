package workbench

import (
	"cmp"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/text"
)

// allRelations, in place of a relation's name, asks about each of them.
const allRelations = "all"

// A worded answer has its sentence ready for the page.
type worded struct {
	answer.Answer
	Sentence string            `json:"sentence"`
	Warnings []text.Diagnostic `json:"warnings,omitempty"`
}

func word(a answer.Answer) worded {
	// A limit's reason names the flag that raises it, and the page has no flags.
	a.Reason = strings.Replace(a.Reason, "; --", "; on the command line, --", 1)
	return worded{Answer: a, Sentence: a.Sentence(), Warnings: a.Warnings}
}

// check returns a list of answers: one, or one for each relation.
func (j *job) check() (any, error) {
	j.options.NoEvidence = j.NoEvidence
	if j.Relation == allRelations {
		return j.checkAll()
	}
	f, err := j.model()
	if err != nil {
		return nil, err
	}
	c, err := j.question(f)
	if err != nil {
		return nil, err
	}
	a, err := j.checkOne(f, c)
	return []worded{a}, err
}

func (j *job) checkOne(f *project.File, c project.Check) (worded, error) {
	a, err := answer.Stored(j.meter, f, c, j.options)
	undecided := a.Reason != "" // which is an answer, though it comes with an error
	if err != nil && !undecided {
		return worded{}, err
	}
	return word(a), nil
}

func (j *job) checkAll() ([]worded, error) {
	f, err := j.model()
	if err != nil {
		return nil, err
	}
	left, leftErr := f.Side(j.Left)
	right, rightErr := f.Side(j.Right)
	if err := cmp.Or(leftErr, rightErr); err != nil {
		return nil, err
	}
	options := j.options
	options.Untimed = j.Untimed
	results, err := answer.CompareAll(j.meter.Parent(), left, right, options)
	if err != nil {
		return nil, err
	}
	answers := make([]worded, len(results))
	for i, r := range results {
		answers[i] = word(j.comparison(r))
	}
	return answers, nil
}

// comparison returns a result about the two processes as an answer.
func (j *job) comparison(r check.Result) answer.Answer {
	return answer.Answer{Left: j.Left, Right: j.Right}.With(r)
}
