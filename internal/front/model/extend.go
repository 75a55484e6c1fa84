package model

// This file is the way in for a front end that makes its own trees, a few definitions at a time.

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/term"
	"github.com/localk-dev/bisim/lts"
)

// New returns a model that has some channels, and no definitions yet.
func New(m *limit.Meter, channels []string) *Model {
	scope := analysis.NewScope()
	for _, channel := range channels {
		scope.Alphabet.Action(channel)
	}
	return &Model{scope: scope, store: term.NewStore(m, scope, false)}
}

// Extend adds definitions of processes and sets, which have no data, and may use the earlier
// ones. Their positions are in source. After an error the model is of no more use.
func (m *Model) Extend(meter *limit.Meter, source *text.Source, definitions []ast.Statement) (err error) {
	defer limit.Catch(&err)
	if len(definitions) == 0 {
		return nil
	}
	m.store.Use(meter)
	checker := analysis.NewChecker(meter, &text.Report{Source: source}, m.scope, false)
	for _, definition := range definitions {
		checker.Statement(definition)
		if !checker.Failed() {
			m.add(source, definition)
		}
	}
	return checker.Finish()
}

// ProcessOf is [Model.Process] for a tree whose positions are in source.
func (m *Model) ProcessOf(source *text.Source, tree ast.Process) (lts.System, error) {
	return m.compile(func(meter *limit.Meter) lts.State { return m.lower(meter, source, tree) })
}
