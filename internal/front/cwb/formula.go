package cwb

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/parser/cwbparser"
)

// A Formula is a text that has been parsed in the notation of one of the Workbenches.
type Formula struct {
	Warnings []text.Diagnostic

	script   *Script
	file     *file
	at       ast.Pos
	property property // nil if the text asks nothing
	text     string
	chosen   string
}

// ParseFormula reads props and sets in the notation of the Edinburgh Workbench, and perhaps a formula
// after them. They continue the script, which keeps them. The formula is the chosen prop, or without
// a choice the one at the end, or else the last prop that has no parameters.
func (s *Script) ParseFormula(m *limit.Meter, source *text.Source, chosen string) (_ *Formula, err error) {
	defer limit.Catch(&err)
	s.Warnings = nil
	f := &Formula{script: s, file: s.files.add(m, source), chosen: chosen}
	ended := false
	for st := range statements(m, f.file) {
		s.now++
		switch first := st.token(0); {
		case ended:
			s.files.fail(st.pos(first), "nothing may follow the formula", "put the props before it")
		case first.Text == "set":
			s.define(m, st, "set")
		case first.Text == "prop":
			if defined := s.defineProp(m, st); defined.parameters == nil {
				f.ask(defined.name)
			}
		default:
			ended = true
			st.isFormula = true
			p, tree := parse(m, s, st, (*cwbparser.CWBParser).LoneFormula)
			f.at = st.pos(first)
			f.property = p.implication(tree.Implication())
			f.text = p.formulaText(tree.Implication())
		}
	}
	f.Warnings = s.Warnings
	return f, nil
}

// ask makes a prop the formula.
func (f *Formula) ask(name ast.Name) {
	f.at = name.At
	f.property = &use{name: name}
	f.text = name.Text
}

// Compile expands the formula's props.
func (f *Formula) Compile(m *limit.Meter) (*formula.HML, error) {
	switch {
	case f.chosen != "" && !f.script.props.has(f.chosen):
		hint := text.Suggest(f.chosen, f.script.props.names, "props")
		return nil, text.Errors{{File: f.file.Name, Message: "there is no prop named " + clip(f.chosen), Hint: hint}}
	case f.chosen != "":
		f.ask(ast.Name{At: f.file.start, Text: f.chosen})
	case f.property == nil:
		const hint = "end it with one, or with a prop that has no parameters"
		return nil, text.Errors{{File: f.file.Name, Message: "the text has no formula", Hint: hint}}
	}
	return f.script.compile(m, f.file, atLast, f.at, f.property, f.text)
}
