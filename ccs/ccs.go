// Package ccs reads models in Milner's Calculus of Communicating Systems, as
// CAAL, pseuCo, the Edinburgh Concurrency Workbench and CWB-NC write them, and gives
// their transitions on demand. docs/languages.md describes the notation.
//
// [Parse] turns a text into a [Model], and [Model.Process] gives one of its
// processes as an [lts.System], which the packages check and lts take.
//
// A Model and its processes share lazily filled tables, so they are for one
// goroutine at a time. Parse the text again for another.
package ccs

import (
	"context"
	"maps"
	"slices"

	"github.com/localk-dev/bisim/diag"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// A Diagnostic is a mistake or a warning. [diag.Diagnostic] lists its fields.
type Diagnostic = diag.Diagnostic

// Errors is the error for a text with mistakes: up to ten, in the order of their
// places. It is [diag.Errors], which every reader returns.
type Errors = diag.Errors

// A Model is a checked set of process definitions.
type Model struct {
	model *model.Model
}

// A Command is a statement of a Concurrency Workbench script, such as eq(P, Q).
type Command struct {
	Name      string   // its first word
	Arguments []string // the text between its outer parentheses, split at the commas
	Text      string   // all of it, on one line
	Line      int      // on which it starts, from 1
}

// Parse reads a model from the contents of a file, in any common encoding.
// The name appears in messages, and unless it ends in .ccs or .caal the text
// may also hold Workbench commands. A text that has a definition with the
// keyword proc is read as CWB-NC reads it. One that defines with := or is a bare
// process is read as pseuCo reads it, and its main process is named "main".
// Mistakes are returned as [Errors].
//
// The context ends the reading. It has no hold on the model afterwards.
func Parse(ctx context.Context, name, content string) (*Model, error) {
	return wrap(model.Parse(limit.Watch(ctx), name, content))
}

// ParseWith is [Parse] with other values for some of the model's constants and types.
// Each value is an expression, such as "8" or "[red, blue]", and those that use the
// constant follow. A name that the model does not declare is a mistake.
func ParseWith(ctx context.Context, name, content string, constants map[string]string) (*Model, error) {
	var settings []model.Setting
	for _, constant := range slices.Sorted(maps.Keys(constants)) {
		settings = append(settings, model.Setting{Name: constant, Value: constants[constant]})
	}
	m, err := model.ParseWith(limit.Watch(ctx), name, content, settings)
	if err != nil {
		return nil, err
	}
	return wrap(m, model.CheckDeclared(name, settings, m.Constants()))
}

// ParseWeighted reads a model in weighted CCS, as WKTool writes it. Its
// processes are taken by name, and are for WCTL formulas only.
func ParseWeighted(ctx context.Context, name, content string) (*Model, error) {
	return wrap(model.ParseWeighted(limit.Watch(ctx), name, content))
}

func wrap(m *model.Model, err error) (*Model, error) {
	if err != nil {
		return nil, err
	}
	return &Model{model: m}, nil
}

// Names returns the names of the processes that have no parameters, in the order of their definitions.
func (m *Model) Names() []string { return m.model.Names() }

// Warnings returns what the model says but its author is unlikely to mean.
func (m *Model) Warnings() []Diagnostic { return m.model.Warnings() }

// Commands returns the Workbench commands that stood among the definitions.
func (m *Model) Commands() []Command {
	var commands []Command
	for _, c := range m.model.Commands() {
		commands = append(commands, Command{Name: c.Name, Arguments: c.Arguments, Text: c.Text, Line: c.Line})
	}
	return commands
}

// Process returns the transition system of a process, given by name or as an
// expression such as "a.P | Q(3)". No state is explored until it is asked for.
//
// A mistake that depends on values, such as a division by zero, comes later, as
// the [Errors] of whatever explores the system. Its hint has the run that leads to it.
func (m *Model) Process(expression string) (lts.System, error) {
	return m.model.Process(expression)
}

// Formula is [logic.ParseHML] for a formula that may use the model's constants, functions and props.
func (m *Model) Formula(ctx context.Context, name, content string) (*logic.HML, error) {
	f, err := m.model.Formula(limit.Watch(ctx), name, content)
	return (*logic.HML)(f), err
}
