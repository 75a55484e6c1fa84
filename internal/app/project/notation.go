package project

// This file tells the notations of formulas apart: ours, the Edinburgh Workbench's and CWB-NC's.

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/cwb"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A FormulaText is a formula that is not stored with its model.
type FormulaText struct {
	Origin string // its name in messages
	Text   string
	InFile bool
	Prop   string // the one to check, if the text defines several; may be empty
}

// Asking returns the reading of a formula about a process. Warnings about its text join the file's.
func (f *File) Asking(process string, written FormulaText) Reading {
	return arguments{file: f, check: Check{Left: process}, written: written}
}

// Formula takes the text in our own notation if it can. One from a file, or about a
// script, is otherwise tried in those of the Workbenches.
func (a arguments) Formula(m *limit.Meter) (*formula.HML, error) {
	own, ownErr := a.ownFormula(m)
	mayBeForeign := a.written.InFile || a.file.script != nil
	isSettled := ownErr == nil && !a.misreads(own) || ownErr != nil && !errors.As(ownErr, new(text.Errors))
	if !mayBeForeign || isSettled && a.written.Prop == "" {
		return own, ownErr
	}
	foreign, err := a.foreignFormula(m)
	if err != nil && a.written.Prop != "" {
		return nil, err // only the Workbenches' files have props to choose from
	}
	if err != nil && (ownErr == nil || a.hasOwnSyntax(m)) {
		return own, ownErr
	}
	if err != nil {
		return nil, furthest(ownErr, err)
	}
	a.file.Warnings = append(a.file.Warnings, foreign.Warnings...)
	compiled, err := foreign.Compile(m)
	if err != nil && ownErr != nil && a.file.script == nil && a.written.Prop == "" && a.hasOwnSyntax(m) {
		return nil, ownErr
	}
	return compiled, err
}

func (a arguments) hasOwnSyntax(m *limit.Meter) bool {
	noProps := func(string) []ast.Name { return nil }
	_, _, err := dialect.ReadQuery(m, a.written.Origin, a.written.Text, noProps)
	return err == nil
}

// misreads reports whether our notation may have taken a word of another for its own: a script's
// prop for an operator of CTL, or a word for silence for an action that the model lacks.
func (a arguments) misreads(own *formula.HML) bool {
	if a.file.script != nil && slices.ContainsFunc([]string{"AG", "AF", "EG", "EF"}, a.file.script.HasProp) {
		return true
	}
	_, mentions := own.Mentions()
	isSilence := func(mention formula.Mention) bool {
		return mention.Name == "eps" || mention.Name == "t" && extension(a.written.Origin) == ".mu"
	}
	i := slices.IndexFunc(mentions, isSilence)
	if i < 0 {
		return false
	}
	system, err := a.Left()
	return err == nil && !hasLabel(system, mentions[i].Name)
}

func hasLabel(system lts.System, label string) bool {
	_, known := system.Alphabet().Lookup(label)
	return known
}

func (a arguments) foreignFormula(m *limit.Meter) (*cwb.Formula, error) {
	source, err := text.Decode(a.written.Origin, a.written.Text)
	if err != nil {
		return nil, err
	}
	edinburgh := func() (*cwb.Formula, error) { return a.file.bindings(m).ParseFormula(m, source, a.written.Prop) }
	cwbnc := func() (*cwb.Formula, error) { return cwb.ParseMu(m, source, a.written.Prop) }
	first, second := edinburgh, cwbnc
	if extension(source.Name) == ".mu" {
		first, second = cwbnc, edinburgh
	}
	parsed, firstErr := first()
	if firstErr == nil || !a.written.InFile {
		return parsed, firstErr
	}
	parsed, secondErr := second()
	if secondErr != nil {
		return nil, furthest(firstErr, secondErr)
	}
	return parsed, nil
}

// bindings returns a script that has the file's sets and props, for a formula to use.
func (f *File) bindings(m *limit.Meter) *cwb.Script {
	if f.script != nil {
		return f.script
	}
	source := &text.Source{Name: f.Name}
	if f.Source != nil && strings.Contains(f.Source.Text, "set") {
		source = f.Source
	}
	script, _ := cwb.Read(m, source, nil) // whatever else the model has is passed over
	return script
}

// furthest returns the error of the reader that got further in a text, or else the first.
func furthest(first, second error) error {
	if comparePlaces(first, second) < 0 {
		return second
	}
	return first
}

// comparePlaces orders two errors by their first mistakes. A limit comes after any mistake.
func comparePlaces(a, b error) int {
	var first, second text.Errors
	switch {
	case !errors.As(a, &first):
		return 1
	case !errors.As(b, &second):
		return -1
	}
	return cmp.Or(cmp.Compare(first[0].Line, second[0].Line), cmp.Compare(first[0].Column, second[0].Column))
}
