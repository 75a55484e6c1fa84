// Package hml reads HML.
package hml

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/parser/hmlparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// Parse reads a formula. The name appears in messages.
func Parse(m *limit.Meter, name, content string) (_ *formula.HML, err error) {
	defer limit.Catch(&err)
	source := limit.Must(text.Decode(name, protectBytes(content)))
	reader, grammar := syntax.Open(m, maskTypesetQuotes(source), `*"`,
		hmlparser.NewHMLLexer, hmlparser.NewHMLParser)
	reader.Source = source // only the lexer sees the mask
	p := &hmlParser{Reader: reader, named: map[string]*formula.Definition{}}
	var tree hmlparser.IQueryContext
	if !p.Parse(func() { tree = grammar.Query() }) || p.Peek(0).Type != syntax.EOF {
		p.explain()
		return nil, p.Err()
	}
	for d := range syntax.Each[*hmlparser.DefinitionContext](tree) {
		p.declare(d)
	}
	for _, d := range p.declared {
		d.Body = p.disjunction(d.tree.Disjunction())
	}
	top := p.disjunction(tree.Disjunction())
	limit.Check(p.Err())
	definitions := p.stratify(m)
	limit.Check(p.Err())
	return formula.NewHML(definitions, top, source, p.mentions), nil
}

type hmlParser struct {
	*syntax.Reader
	declared []declaration
	named    map[string]*formula.Definition
	mentions []formula.Mention
	depth    int
}

type declaration struct {
	*formula.Definition
	tree   *hmlparser.DefinitionContext
	offset int
}

func (p *hmlParser) declare(tree *hmlparser.DefinitionContext) {
	name := p.First(tree)
	switch {
	case name.Text == "T" || name.Text == "F":
		p.Fail(name.Start, name.Text+" is a truth value and cannot be defined", "choose another name, such as X")
	case p.named[name.Text] != nil:
		p.Fail(name.Start, text.Clip(name.Text, 60)+" is already defined", "rename one of the two")
	}
	p.named[name.Text] = &formula.Definition{Name: name.Text, Greatest: tree.MAX() != nil}
	p.declared = append(p.declared, declaration{p.named[name.Text], tree, name.Start})
}

func connective[T any](op formula.Op, tree antlr.Tree, build func(T) *formula.Node) *formula.Node {
	n := &formula.Node{Op: op}
	for child := range syntax.Each[T](tree) {
		if operand := build(child); operand.Op == op && len(operand.Operands) > 0 {
			n.Operands = append(n.Operands, operand.Operands...)
		} else {
			n.Operands = append(n.Operands, operand)
		}
	}
	if len(n.Operands) == 1 {
		return n.Operands[0]
	}
	return n
}

func (p *hmlParser) disjunction(tree antlr.Tree) *formula.Node {
	return connective(formula.Or, tree, func(c *hmlparser.ConjunctionContext) *formula.Node { return connective(formula.And, c, p.modal) })
}

func (p *hmlParser) modal(tree *hmlparser.ModalContext) (n *formula.Node) {
	defer func(depth int) { p.depth = depth }(p.depth)
	hole := &n
	for m := range syntax.Each[*hmlparser.ModalityContext](tree) {
		if p.depth++; p.depth > text.MaxNesting {
			p.TooDeep(p.First(m).Start)
		}
		*hole = &formula.Node{Op: formula.Box, Weak: m.GetChildCount() > 3, Actions: p.actions(m.Actions()), Operands: make([]*formula.Node, 1)}
		if p.First(m).Type == hmlparser.HMLLexerLANGLE {
			(*hole).Op = formula.Diamond
		}
		hole = &(*hole).Operands[0]
	}
	switch atom := p.Terminal(tree.GetChild(tree.GetChildCount() - 1)); atom.Text {
	case ")":
		*hole = p.disjunction(tree.Disjunction())
	case "tt", "T":
		*hole = &formula.Node{Op: formula.And}
	case "ff", "F":
		*hole = &formula.Node{Op: formula.Or}
	default:
		*hole = &formula.Node{Op: formula.Ref, Definition: p.reference(atom)}
	}
	return n
}

func (p *hmlParser) reference(name syntax.Token) *formula.Definition {
	if p.named[name.Text] == nil && !p.Full() {
		var known []string
		for _, d := range p.declared {
			known = append(known, d.Name)
		}
		shown := text.Clip(name.Text, 60)
		hint := fmt.Sprintf("define it before the formula: %s min= ...; or %s max= ...;", shown, shown)
		if near := text.Nearest(name.Text, append(known, "tt", "ff")); near != "" {
			hint = "did you mean " + near + "?"
		}
		p.Fail(name.Start, shown+" is not defined", hint)
	}
	return p.named[name.Text]
}

func (p *hmlParser) actions(tree antlr.Tree) (labels []string) {
	for act := range syntax.Each[*hmlparser.ActContext](tree) {
		token := p.First(act)
		label := token.Text
		if token.Type == hmlparser.HMLLexerSTRING {
			var err error
			label, err = unquoteLabel(p.Text[token.Start:token.End])
			if err != nil {
				p.Fail(token.Start, "this label has an unknown escape", `write \" for a quote and \\ for a backslash`)
			}
		} else if label == "'tau" {
			p.Fail(token.Start, "tau has no complement", "write tau without the quote")
		}
		labels, p.mentions = append(labels, label), append(p.mentions, formula.Mention{Name: label, Offset: token.Start})
	}
	return labels
}

// openModality returns the signs that would close the modality in which the parser stopped.
func (p *hmlParser) openModality() (closing string) {
	for k := -p.Taken(); k < 0; k++ {
		switch p.Peek(k).Type {
		case hmlparser.HMLLexerLANGLE:
			closing += ">"
		case hmlparser.HMLLexerLBRACKET:
			closing += "]"
		case hmlparser.HMLLexerRANGLE, hmlparser.HMLLexerRBRACKET:
			closing = closing[:max(len(closing)-1, 0)]
		}
	}
	return closing
}

func (p *hmlParser) explain() {
	before, t, closing := p.Peek(-1), p.Peek(0), p.openModality()
	if t.Type == hmlparser.HMLLexerNAME && closing == "" && p.Peek(1).Text == "=" {
		before, t = t, p.Peek(1)
	}
	if t.Type == hmlparser.HMLLexerNAME && closing == "" && (p.Taken() == 0 || before.Text == ";") {
		before, t = t, p.Peek(1) // the parser could not tell a definition from a formula
		p.Skip()
	}
	instead := map[string]string{"&": "and", "∧": "and", "AND": "and", "|": "or", "∨": "or", "OR": "or", "true": "tt", "false": "ff"}[t.Text]
	switch {
	case closing != "" && (before.Text == "," || strings.ContainsAny(before.Text, "<[⟨")):
		p.Expected("an action", `a modality holds actions such as a,'b or - for any; quote other labels: <"get(1)">tt`)
	case closing != "":
		p.Expected(strconv.Quote(closing), `a modality looks like <a>, [a,'b] or <<a>>; quote other labels: <"get(1)">tt`)
	case instead != "":
		p.Fail(t.Start, t.Shown()+" is not part of HML", "write "+instead)
	case t.Text == "not" || t.Text == "!" || t.Text == "¬" || t.Text == "~":
		p.Fail(t.Start, "HML has no negation", "use the duals: not <a>F is [a](not F), and not tt is ff")
	case t.Text == "=":
		p.Fail(t.Start, "a definition must say which fixed point it means", "write max= for something that always holds, or min= for something that is reached")
	case t.Type == syntax.EOF && before.Text == ";":
		p.Expected("a formula after the definitions", "end with the name to check, as in X max= <a>tt and [-]X; X")
	case before.Type == hmlparser.HMLLexerRANGLE || before.Type == hmlparser.HMLLexerRBRACKET:
		p.Expected("a formula after the modality", "<a>tt says that a is possible, and [a]ff that it is not")
	case p.Unbalanced(t.Type == syntax.EOF || t.Text == ";"):
	case t.Type == hmlparser.HMLLexerLABEL:
		p.Fail(t.Start, "an action such as "+t.Shown()+" can only stand in a modality", "write <"+text.Clip(t.Text, 40)+">tt; variables start with a capital letter")
	case before.Text == "" || before.Text == "(" || before.Text == "and" || before.Text == "or" || strings.HasSuffix(before.Text, "="):
		p.Expected("a formula", "a formula is tt, ff, a variable, or a modality and a formula, such as <a>tt")
	default:
		p.Expected(`"and", "or" or the end of the formula`, "definitions come first, each ended by a semicolon")
	}
}
