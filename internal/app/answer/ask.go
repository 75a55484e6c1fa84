package answer

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/cwb"
	"github.com/localk-dev/bisim/internal/front/wctl"
	"github.com/localk-dev/bisim/logic"
)

// Stored runs a check on a file. The answer names the question even with an error.
//
// The meter limits the reading of a formula. The check itself ends with the
// meter's context, and has the limits in its options.
func Stored(m *limit.Meter, f *project.File, c project.Check, options check.Options) (Answer, error) {
	a, err := storedAlone(m, f, c, options)
	if lacking, ok := errors.AsType[*cwb.Unsupported](err); ok {
		d := lacking.Diagnostic
		return Answer{Reason: fmt.Sprintf("this check needs %s:%d, and %s", d.File, d.Line, d.Message)}, nil
	}
	_, limited := Undecided(err)
	fails := a.Holds != nil && !*a.Holds
	if c.Also == nil || fails || err != nil && !limited {
		return a, err
	}
	also, alsoErr := Stored(m, f, *c.Also, options)
	alsoHolds := also.Holds != nil && *also.Holds
	if a.Holds == nil && alsoHolds {
		return a, err
	}
	if alsoHolds {
		also.Notes = append(also.Notes, "Also, "+a.Sentence())
	}
	return also, alsoErr
}

func storedAlone(m *limit.Meter, f *project.File, c project.Check, options check.Options) (Answer, error) {
	if c.Mistake != nil {
		return Answer{}, c.Mistake
	}
	if f.Weighted && c.Relation == "" {
		return Formula(m, f, c.Left, project.FormulaText{Origin: formulaOrigin(f, c), Text: c.Formula}, options)
	}
	a := Answer{Relation: c.Relation, Negated: c.Negated, Untimed: c.Untimed}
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
	options.Untimed = a.Untimed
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
// the file. The meter and the answer are as for [Stored].
func Formula(
	m *limit.Meter, f *project.File, process string, written project.FormulaText, options check.Options,
) (Answer, error) {
	a := Answer{Process: f.NameOf(process), Property: written.Text}
	reading := f.Asking(process, written)
	if f.Weighted {
		return a.verifyWCTL(m, reading, written.Origin, options)
	}
	known := len(f.Warnings)
	a, err := a.verifyHML(m, reading, options)
	a.Warnings = slices.Concat(f.Warnings[known:], a.Warnings)
	return a, err
}

// CompareAll is [check.CompareAll] for two sides, which some relations may see otherwise than the rest.
func CompareAll(ctx context.Context, left, right project.Side, options check.Options) ([]check.Result, error) {
	const usual = check.WeakBisim
	results, err := check.CompareAll(ctx, left.Under(usual), right.Under(usual), options)
	if err != nil {
		return nil, err
	}
	for i, r := range results {
		if left.Under(r.Relation) != left.Under(usual) || right.Under(r.Relation) != right.Under(usual) {
			options.Relation = r.Relation
			results[i], err = check.Compare(ctx, left.Under(r.Relation), right.Under(r.Relation), options)
			if _, limited := Undecided(err); err != nil && !limited {
				return nil, err
			}
		}
	}
	return results, nil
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
