package mark

import (
	"errors"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/lts"
)

// Mark runs one check on a submission. The meter and the answer are as for [answer.Stored].
func (s *Scheme) Mark(m *limit.Meter, sub *Submission, column int, options check.Options) (answer.Answer, error) {
	c := s.Columns[column].Check
	c.Reading = &reading{meter: m, scheme: s, submission: sub, column: column, options: options}
	a, err := answer.Stored(m, &project.File{Name: s.name}, c, options)
	if errors.As(err, new(*limit.Error)) {
		// A model keeps every term that was explored, which would leave the next check no memory.
		s.checks = nil
		sub.opened = nil
	}
	return a, err
}

// A reading is a [project.Reading] that takes each part of a check from its owner.
type reading struct {
	meter      *limit.Meter
	scheme     *Scheme
	submission *Submission
	column     int
	options    check.Options
	isPseuCo   bool // a process that was read is
}

func (r *reading) Left() (lts.System, error) { return r.process(0, model.Check.Left) }

func (r *reading) Right() (lts.System, error) { return r.process(1, model.Check.Right) }

func (r *reading) process(i int, of func(model.Check) (lts.System, error)) (lts.System, error) {
	side := r.scheme.Columns[r.column].sides[i]
	var own model.Check
	var err error
	switch {
	case side.isCall:
		return r.call(side.foreign[0])
	case side.isMixed:
		own, err = r.withImports(side.foreign)
	case len(side.foreign) > 0:
		return r.expression(side)
	default:
		own, err = r.scheme.check(r.meter, r.column)
	}
	if err != nil {
		return nil, err
	}
	return of(own)
}

// call returns one process of the submission. An .aut file has no names, and stands for
// the process of a check that asks for only one.
func (r *reading) call(call model.Foreign) (lts.System, error) {
	column := r.scheme.Columns[r.column]
	return find(r.meter, r.submission, call.Name, func(f *project.File) (lts.System, error) {
		written := f.CallOf(call.Name, call.Arguments)
		if f.Model == nil && column.foreignCalls() == 1 {
			written = ""
		}
		return r.side(f, written)
	})
}

func (c Column) foreignCalls() (n int) {
	for _, side := range c.sides {
		n += len(side.foreign)
	}
	return n
}

// expression returns a process that has only the submission's names.
func (r *reading) expression(s side) (lts.System, error) {
	return find(r.meter, r.submission, s.text, func(f *project.File) (lts.System, error) {
		return r.side(f, s.text)
	})
}

func (r *reading) side(f *project.File, written string) (lts.System, error) {
	side, err := f.Side(written)
	if err == nil && f.IsPseuCo() {
		r.isPseuCo = true
	}
	return side.Under(r.scheme.Columns[r.column].Relation), err
}

func (r *reading) Formula(m *limit.Meter) (*formula.HML, error) {
	column := r.scheme.Columns[r.column]
	if column.ownFormula {
		own, err := r.scheme.check(m, r.column)
		if err != nil {
			return nil, err
		}
		if r.isPseuCo {
			return own.FormulaOverPseuCo(m)
		}
		return own.Formula(m)
	}
	return find(m, r.submission, column.Formula, func(f *project.File) (*formula.HML, error) {
		return project.Check{Formula: column.Formula}.ReadingIn(f, "the check's formula").Formula(m)
	})
}
