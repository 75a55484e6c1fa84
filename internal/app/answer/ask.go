package answer

import (
	"context"
	"fmt"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/internal/front/wctl"
	"github.com/localk-dev/bisim/logic"
)

// Stored runs a check on a file. The answer names the question even with an error.
func Stored(ctx context.Context, f *project.File, c project.Check, options check.Options) (Answer, error) {
	if c.Relation == "" {
		return Formula(ctx, f, c.Left, origin(f, c), c.Formula, options)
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
	r, err := check.Compare(ctx, left, right, options)
	return a.With(r), err
}

// origin names a check's formula in messages, whose lines and columns are the formula's own.
func origin(f *project.File, c project.Check) string {
	if c.Number == 0 { // typed in the workbench, and in no file
		return "formula"
	}
	return fmt.Sprintf("%s: property %d, formula", f.Name, c.Number)
}

// Formula checks a process of a file against a formula in the logic that suits
// the file. Origin names the formula's text in messages.
func Formula(ctx context.Context, f *project.File, process, origin, property string, options check.Options) (Answer, error) {
	a := Answer{Process: process, Property: property}
	system, name, err := f.Process(process)
	if err != nil {
		return a, err
	}
	a.Process = name
	if f.Weighted {
		parsed, err := wctl.Parse(limit.From(ctx), origin, property)
		if err != nil {
			return a, err
		}
		a.Property = parsed.String()
		r, err := check.VerifyWeighted(ctx, system, (*logic.WCTL)(parsed), options)
		return a.With(r), err
	}
	parsed, err := hml.Parse(limit.From(ctx), origin, property)
	if err != nil {
		return a, err
	}
	a.Property = parsed.String()
	r, err := check.Verify(ctx, system, (*logic.HML)(parsed), options)
	return a.With(r), err
}
