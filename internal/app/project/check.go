package project

import (
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/lts"
)

// A Check is a question stored in a file: a relation between two processes, or
// a formula about the left one.
type Check struct {
	File     string         `json:"-"` // if a script may have taken it from another
	Line     int            `json:"-"` // 0 if the format has none
	Epoch    int            `json:"-"` // of a script: in another, the same text may be another process
	Number   int            `json:"-"` // among a project's properties, from 1; else 0
	Relation check.Relation `json:"relation"`
	Left     string         `json:"left"`
	Right    string         `json:"right"`
	Formula  string         `json:"formula"`
	Comment  string         `json:"comment,omitempty"`
	Negated  bool           `json:"negated,omitempty"` // it passes if the answer is no
	Untimed  bool           `json:"untimed,omitempty"` // the relation ignores time
	Written  bool           `json:"written,omitempty"` // it is a check statement of the model

	Skipped string `json:"skipped,omitempty"` // why it cannot be run, if it cannot
	Mistake error  `json:"-"`                 // of a script's statement, which then asks nothing
	Also    *Check `json:"-"`                 // what must hold too, as testeq asks two things

	// Reading, if set, is the check as it stands in its file, where its mistakes have
	// places and its names may mean what they do nowhere else.
	Reading Reading `json:"-"`
}

// A Reading gives the parts of a check their meaning.
type Reading interface {
	Left() (lts.System, error)
	Right() (lts.System, error)                 // of a relation
	Formula(*limit.Meter) (*formula.HML, error) // of any other check
}

// ReadingIn returns the check's own reading, or else one that takes its texts as a command
// takes its arguments. Origin names the formula's text in messages.
func (c Check) ReadingIn(f *File, origin string) Reading {
	if c.Reading != nil {
		return c.Reading
	}
	return arguments{file: f, check: c, written: FormulaText{Origin: origin, Text: c.Formula}}
}

type arguments struct {
	file    *File
	check   Check
	written FormulaText
}

func (a arguments) Left() (lts.System, error) {
	side, err := a.file.Side(a.check.Left)
	return side.Under(a.check.Relation), err
}

func (a arguments) Right() (lts.System, error) {
	side, err := a.file.Side(a.check.Right)
	return side.Under(a.check.Relation), err
}

func (a arguments) ownFormula(m *limit.Meter) (*formula.HML, error) {
	if withData, ok := a.file.Model.(*model.Model); ok {
		return withData.Formula(m, a.written.Origin, a.written.Text)
	}
	return hml.Parse(m, a.written.Origin, a.written.Text)
}

// statementCheck returns a check that is written in a model.
func statementCheck(written model.Check) Check {
	s := written.Statement
	c := Check{Line: s.Line, Negated: s.Negated, Untimed: s.Untimed, Written: true, Left: s.Left.Text, Reading: written}
	if s.Property != nil {
		c.Formula = s.Property.Text
	} else {
		c.Relation = check.Relation(s.Relation.Text)
		c.Right = s.Right.Text
	}
	return c
}
