package dialect

// This file reads a formula that stands alone, and the statements that hold one.

import (
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// ReadQuery reads a text that is definitions and then a formula. The name appears in messages.
// ParametersOf gives those of the props that it may use.
func ReadQuery(
	m *limit.Meter, name, content string, parametersOf func(prop string) []ast.Name,
) (*text.Source, *ast.Query, error) {
	source, err := text.Decode(name, protectBytes(content))
	if err != nil {
		return nil, nil, err
	}
	masked := maskTypesetQuotes(source)
	r := openCCS(m, masked, CCS, definesNothing)
	r.Source = source // only the lexer sees the mask
	r.context.variables = definedVariables(m, masked)
	r.tree.parametersOf = parametersOf
	r.isArgument = true
	r.SetMode(formulaMode)
	parsed := r.Parse(func() { r.parser.Query() })
	if !parsed || !r.AtEnd() {
		r.explain()
	}
	if err := r.Err(); err != nil {
		return nil, nil, err
	}
	return source, r.takeQuery(), nil
}

func definesNothing(string) bool { return false }

// definedVariables returns the names that stand before max= or min= in a formula. The
// lexer needs them, since AG may be one, and since a definition need not end in a semicolon.
func definedVariables(m *limit.Meter, source *text.Source) map[string]bool {
	variables := map[string]bool{}
	r := openCCS(m, source, CCS, definesNothing)
	r.SetMode(formulaMode)
	for ; !r.AtEnd(); r.Skip() {
		if r.Peek(1).Type == tokenDefines {
			variables[r.Peek(0).Text] = true
		}
	}
	return variables
}

// takeQuery returns the formula that the last rule has read.
func (r *ccsReader) takeQuery() *ast.Query {
	b := r.tree
	return &ast.Query{Definitions: b.equations, Top: b.popFormula(), Text: r.takenText(), IsPlain: !b.extended}
}

// takenText returns what the last rule has read, on one line and without comments.
func (r *ccsReader) takenText() string {
	var line strings.Builder
	for k := -r.Taken(); k < 0; k++ {
		t := r.Peek(k)
		if line.Len() > 0 && t.Start > r.Peek(k-1).End {
			line.WriteByte(' ')
		}
		line.WriteString(r.Text[t.Start:t.End])
	}
	return line.String()
}

// parametersOf returns those of a prop of the model. It may be defined further on, so the
// first question looks through the whole text.
func (r *ccsReader) parametersOf(prop string) []ast.Name {
	if r.props == nil {
		r.props = propHeads(r.tree.meter, r.Source)
	}
	return r.props[prop]
}

// propHeads returns the parameters that stand after each "prop Name(".
func propHeads(m *limit.Meter, source *text.Source) map[string][]ast.Name {
	heads := map[string][]ast.Name{}
	r := openCCS(m, source, CCS, definesNothing)
	for !r.AtEnd() {
		name := r.Peek(1)
		switch {
		case r.atDeclaration():
			r.declaration() // in which * starts no comment
		case r.atProp() && r.Peek(2).Text == "(":
			r.Skip()
			r.tree.reset()
			r.Parse(func() { r.parser.PropHead() })
			r.SetMode(processMode)
			heads[name.Text] = r.tree.popDeclared()
		default:
			r.Skip()
		}
	}
	return heads
}

func (r *ccsReader) atProp() bool { return r.Peek(0).Text == "prop" && r.Peek(1).Type == tokenName }

// atCheck reports whether the word check comes next, and is not an action.
func (r *ccsReader) atCheck() bool {
	t := r.Peek(0)
	return t.Text == "check" && r.Peek(1).Text != "=" && !r.context.EndsAction(t.End)
}

// prop reads "prop Name = formula", in which Name may have parameters.
func (r *ccsReader) prop() ast.Statement {
	defer r.SetMode(processMode)
	keyword := r.Peek(0)
	name := nameOf(r.Peek(1))
	r.Skip()
	if !r.Parse(func() { r.parser.Prop() }) || !r.Peek(0).Is("", ";") {
		r.abandonFormula()
		return &ast.BadDefinition{At: keyword.Start}
	}
	return &ast.Prop{At: keyword.Start, Name: name, Parameters: r.tree.popDeclared(), Body: r.tree.popFormula()}
}

// check reads "check P relation Q" or "check P satisfies F", with or without a not after check.
func (r *ccsReader) check() ast.Statement {
	defer r.SetMode(processMode)
	c := &ast.Check{At: r.Peek(0).Start, Line: r.lineOf(r.Peek(0).Start)}
	r.Skip()
	if t := r.Peek(0); t.Text == "not" && !r.context.EndsAction(t.End) {
		c.Negated = true
		r.Skip()
	}
	if !r.subject(&c.Left) || !r.question(c) {
		return &ast.BadDefinition{At: c.At}
	}
	return c
}

// subject reads a process of a check.
func (r *ccsReader) subject(s *ast.Subject) (ok bool) {
	r.isArgument = true
	defer func() { r.isArgument = false }()
	if !r.Parse(func() { r.parser.Choice() }) {
		r.abandonFormula()
		return false
	}
	*s = ast.Subject{Process: r.tree.popProcess(), Text: r.takenText()}
	return true
}

// question reads what follows the first process of a check.
func (r *ccsReader) question(c *ast.Check) (ok bool) {
	if r.Peek(0).Text == "untimed" {
		c.Untimed = true
		r.Skip()
	}
	word := r.Peek(0)
	c.Relation = nameOf(word)
	if word.Type != tokenLabel {
		r.Expected(`"satisfies" or the name of a relation`, hintCheck)
		r.skipStatement()
		return false
	}
	r.Skip()
	if word.Text != "satisfies" || c.Untimed {
		return r.subject(&c.Right) && r.endsCheck()
	}
	r.SetMode(formulaMode)
	if !r.Parse(func() { r.parser.Formula() }) || !r.Peek(0).Is("", ";") {
		r.abandonFormula()
		return false
	}
	c.Property = r.takeQuery()
	return true
}

func (r *ccsReader) endsCheck() bool {
	if r.atStatementEnd() {
		return true
	}
	r.Expected(`";" after the check`, hintCheck)
	r.skipStatement()
	return false
}

// abandonFormula explains a failed prop or check, and skips the rest of it.
func (r *ccsReader) abandonFormula() {
	r.explain()
	r.skipStatement()
}

func (r *ccsReader) skipStatement() {
	for !r.Peek(0).Is("", ";") && !r.startsStatementLine() {
		r.Skip()
	}
}

// lineOf returns the line of an offset. Offsets come in order, so that all of them take linear time.
func (r *ccsReader) lineOf(offset int) int {
	r.counted.lines += strings.Count(r.Text[r.counted.offset:offset], "\n")
	r.counted.offset = offset
	return r.counted.lines + 1
}

// isOwn reports whether the statement that comes next is in our notation, in a text that may
// be a Workbench script. It has another reader try it.
func (r *ccsReader) isOwn(read func(*ccsReader) ast.Statement) bool {
	rest := &text.Source{Text: r.Text[r.Peek(0).Start:]}
	trial := openCCS(r.tree.meter, rest, r.dialect, definesNothing)
	trial.tree.parametersOf = r.parametersOf
	read(trial)
	return trial.Err() == nil
}
