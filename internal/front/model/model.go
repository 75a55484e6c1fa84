// Package model reads a CCS model under a meter. Package ccs is its public front.
package model

import (
	"context"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A Diagnostic is a mistake or a warning. It has the fields File, Line, Column,
// Message, Hint and Warning, and its String method shows the line with a caret.
type Diagnostic = text.Diagnostic

// Errors is the error for a text with mistakes: a slice of up to ten [Diagnostic] values.
type Errors = text.Errors

// A Model is a checked set of process definitions.
type Model struct {
	file     string
	weighted bool
	cwbNC    bool // t is silent, and a restriction covers the prefixes before it
	store    *store
	order    []int32 // the definitions, as written
	commands []Command
	warnings []Diagnostic
}

// A Command is a statement of a Concurrency Workbench script, such as eq(P, Q).
type Command struct {
	Name      string
	Arguments []string // the text between its outer parentheses, split at the commas
	Text      string
	Line      int
}

// Parse reads a model from the contents of a file, in any common encoding.
// The name appears in messages, and unless it ends in .ccs or .caal the text
// may also hold Workbench commands. A text that has a definition with the
// keyword proc is read as CWB-NC reads it. Mistakes are returned as [Errors].
func Parse(m *limit.Meter, name, content string) (_ *Model, err error) {
	defer limit.Catch(&err)
	source := limit.Must(text.Decode(name, content))
	p := newParser(&Model{file: name, store: newStore(m)}, source)
	if !p.statements() {
		p = newParser(&Model{file: name, cwbNC: true, store: newStore(m)}, source)
		p.statements()
	}
	limit.Check(p.finish())
	return p.model, nil
}

// Names returns the names of the processes in the order of their definitions.
func (m *Model) Names() []string {
	names := make([]string, len(m.order))
	for i, d := range m.order {
		names[i] = m.store.definitions.list[d].name
	}
	return names
}

// Warnings returns what the model says but its author is unlikely to mean.
func (m *Model) Warnings() []Diagnostic { return slices.Clone(m.warnings) }

// Commands returns the Workbench commands that stood among the definitions.
func (m *Model) Commands() []Command { return slices.Clone(m.commands) }

// Process returns the transition system of a process, given by name or as an
// expression such as "a.P | Q". No state is explored until it is asked for.
func (m *Model) Process(expression string) (_ lts.System, err error) {
	defer limit.Catch(&err)
	s := m.store
	s.meter, s.depth = limit.Watch(context.Background()), 0
	if d, ok := s.definitions.index[expression]; ok {
		return product.AsSystem(s.process(s.name(d))), nil
	}
	if len(m.order) == 0 && !isExpression(expression) {
		return nil, Errors{{File: m.file, Message: "the model defines no processes", Hint: "a definition looks like this: P = a.P;"}}
	}
	if m.weighted || !isExpression(expression) {
		return nil, Errors{{File: m.file, Message: "there is no process named " + text.Clip(expression, 60),
			Hint: text.Suggest(expression, m.Names(), "processes")}}
	}
	t, err := newParser(m, &text.Source{Name: "argument", Text: expression}).expression()
	if err != nil {
		return nil, err
	}
	return product.AsSystem(s.process(t)), nil
}
