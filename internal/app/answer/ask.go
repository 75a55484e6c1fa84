package answer

import (
	"fmt"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/wctl"
	"github.com/localk-dev/bisim/logic"
)

// Stored runs a check on a file. The answer names the question even with an error.
//
// The meter limits the reading of a formula. The check itself ends with the
// meter's context, and has the limits in its options.
func Stored(m *limit.Meter, f *project.File, c project.Check, options check.Options) (Answer, error) {
	if f.Weighted && c.Relation == "" {
		return Formula(m, f, c.Left, formulaOrigin(f, c), c.Formula, options)
	}
	a := Answer{Relation: c.Relation, Negated: c.Negated}
	if c.Relation != "" {
		a.Left = c.Left
		a.Right = c.Right
		return a.compare(m, c.ReadingIn(f, ""), options)
	}
	a.Process = f.NameOf(c.Left)
	a.Property = c.Formula
	return a.verifyHML(m, c.ReadingIn(f, formulaOrigin(f, c)), options)
}

func (a Answer) compare(m *limit.Meter, reading project.Reading, options check.Options) (Answer, error) {
	left, err := reading.Left()
	if err != nil {
		return a, err
	}
	right, err := reading.Right()
	if err != nil {
		return a, err
	}
	options.Relation = a.Relation
	r, err := check.Compare(m.Parent(), left, right, options)
	return a.With(r), err
}

// formulaOrigin names a check's formula in messages, whose lines and columns are
// the formula's own.
func formulaOrigin(f *project.File, c project.Check) string {
	if c.Number == 0 { // typed in the workbench, and in no file
		return "formula"
	}
	return fmt.Sprintf("%s: property %d, formula", f.Name, c.Number)
}

// Formula checks a process of a file against a formula in the logic that suits
// the file. Origin names the formula's text in messages. The meter and the
// answer are as for [Stored].
func Formula(
	m *limit.Meter, f *project.File, process, origin, property string, options check.Options,
) (Answer, error) {
	a := Answer{Process: f.NameOf(process), Property: property}
	reading := project.Check{Left: process, Formula: property}.ReadingIn(f, origin)
	if f.Weighted {
		return a.verifyWCTL(m, reading, origin, options)
	}
	return a.verifyHML(m, reading, options)
}

func (a Answer) verifyHML(m *limit.Meter, reading project.Reading, options check.Options) (Answer, error) {
	system, err := reading.Left()
	if err != nil {
		return a, err
	}
	parsed, err := reading.Formula(m)
	if err != nil {
		return a, err
	}
	a.Property = parsed.String()
	r, err := check.Verify(m.Parent(), system, (*logic.HML)(parsed), options)
	return a.With(r), err
}

func (a Answer) verifyWCTL(
	m *limit.Meter, reading project.Reading, origin string, options check.Options,
) (Answer, error) {
	system, err := reading.Left()
	if err != nil {
		return a, err
	}
	parsed, err := wctl.Parse(m, origin, a.Property)
	if err != nil {
		return a, err
	}
	a.Property = parsed.String()
	r, err := check.VerifyWeighted(m.Parent(), system, (*logic.WCTL)(parsed), options)
	return a.With(r), err
}
