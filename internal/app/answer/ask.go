package answer

import (
	"fmt"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/internal/front/wctl"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// Stored runs a check on a file. The answer names the question even with an error.
//
// The meter limits the reading of a formula. The check itself ends with the
// meter's context, and has the limits in its options.
func Stored(m *limit.Meter, f *project.File, c project.Check, options check.Options) (Answer, error) {
	if c.Relation == "" {
		return Formula(m, f, c.Left, formulaOrigin(f, c), c.Formula, options)
	}
	a := Answer{Relation: c.Relation, Left: c.Left, Right: c.Right}
	left, _, err := f.Process(c.Left)
	if err != nil {
		return a, err
	}
	right, _, err := f.Process(c.Right)
	if err != nil {
		return a, err
	}
	options.Relation = c.Relation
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
	a := Answer{Process: process, Property: property}
	system, name, err := f.Process(process)
	if err != nil {
		return a, err
	}
	a.Process = name
	if f.Weighted {
		return a.verifyWCTL(m, system, origin, options)
	}
	return a.verifyHML(m, system, origin, options)
}

func (a Answer) verifyHML(m *limit.Meter, system lts.System, origin string, options check.Options) (Answer, error) {
	parsed, err := hml.Parse(m, origin, a.Property)
	if err != nil {
		return a, err
	}
	a.Property = parsed.String()
	r, err := check.Verify(m.Parent(), system, (*logic.HML)(parsed), options)
	return a.With(r), err
}

func (a Answer) verifyWCTL(m *limit.Meter, system lts.System, origin string, options check.Options) (Answer, error) {
	parsed, err := wctl.Parse(m, origin, a.Property)
	if err != nil {
		return a, err
	}
	a.Property = parsed.String()
	r, err := check.VerifyWeighted(m.Parent(), system, (*logic.WCTL)(parsed), options)
	return a.With(r), err
}
