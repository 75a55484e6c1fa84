// Package hml reads Hennessy-Milner logic with recursion, in CAAL's notation.
//
// The parser generated from grammar/HML.g4 gives a parse tree, or stops at a
// mistake that explain.go puts into words. This file turns the tree into a
// [formula.HML], and strata.go orders its fixed points.
package hml

import (
	"fmt"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/parser/hmlparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// Parse reads definitions and then a formula. The name appears in messages.
func Parse(m *limit.Meter, name, content string) (_ *formula.HML, err error) {
	defer limit.Catch(&err)
	source, err := text.Decode(name, protectBytes(content))
	if err != nil {
		return nil, err
	}
	reader, grammar := syntax.Open(m, maskTypesetQuotes(source), `*"`,
		hmlparser.NewHMLLexer, hmlparser.NewHMLParser)
	reader.Source = source // only the lexer sees the mask
	p := &parser{Reader: reader, named: map[string]*formula.Definition{}}

	var tree hmlparser.IQueryContext
	parsed := p.Parse(func() { tree = grammar.Query() })
	if !parsed || !p.AtEnd() {
		p.explain()
		return nil, p.Err()
	}
	top := p.query(tree)
	if err := p.Err(); err != nil {
		return nil, err
	}
	definitions := p.stratify(m)
	if err := p.Err(); err != nil {
		return nil, err
	}
	return formula.NewHML(definitions, top, source, p.mentions), nil
}

// A parser has a method for each rule of the grammar.
type parser struct {
	*syntax.Reader
	declared []declaration // in the order of the text
	named    map[string]*formula.Definition
	mentions []formula.Mention
	depth    int // of the modalities around the current formula
}

// A declaration is a definition and its place in the text.
type declaration struct {
	*formula.Definition
	tree   *hmlparser.DefinitionContext
	offset int
}

// query declares every name before it reads any body, so definitions may come in any order.
func (p *parser) query(tree hmlparser.IQueryContext) *formula.Node {
	for d := range syntax.Each[*hmlparser.DefinitionContext](tree) {
		p.declare(d)
	}
	for _, d := range p.declared {
		d.Body = p.disjunction(d.tree.Disjunction())
	}
	return p.disjunction(tree.Disjunction())
}

func (p *parser) declare(tree *hmlparser.DefinitionContext) {
	name := p.First(tree)
	switch {
	case name.Is("T", "F"):
		p.Fail(name.Start, name.Text+" is a truth value and cannot be defined", "choose another name, such as X")
	case p.named[name.Text] != nil:
		p.Fail(name.Start, text.Clip(name.Text, 60)+" is already defined", "rename one of the two")
	}
	d := &formula.Definition{Name: name.Text, Greatest: tree.MAX() != nil}
	p.named[name.Text] = d
	p.declared = append(p.declared, declaration{Definition: d, tree: tree, offset: name.Start})
}

func (p *parser) disjunction(tree antlr.Tree) *formula.Node {
	return connective(formula.Or, tree, p.conjunction)
}

func (p *parser) conjunction(tree *hmlparser.ConjunctionContext) *formula.Node {
	return connective(formula.And, tree, p.modal)
}

// connective joins the children of type T by op, and flattens those that use op themselves.
func connective[T any](op formula.Op, tree antlr.Tree, build func(T) *formula.Node) *formula.Node {
	var operands []*formula.Node
	for child := range syntax.Each[T](tree) {
		operand := build(child)
		if operand.Op == op && len(operand.Operands) > 0 {
			operands = append(operands, operand.Operands...)
		} else {
			operands = append(operands, operand)
		}
	}
	if len(operands) == 1 {
		return operands[0]
	}
	return &formula.Node{Op: op, Operands: operands}
}

// modal reads a chain of modalities and the atom after them.
func (p *parser) modal(tree *hmlparser.ModalContext) *formula.Node {
	var chain []*formula.Node
	for modality := range syntax.Each[*hmlparser.ModalityContext](tree) {
		p.depth++
		if p.depth > text.MaxNesting {
			p.TooDeep(p.First(modality).Start)
		}
		chain = append(chain, p.modality(modality))
	}
	n := p.atom(tree)
	p.depth -= len(chain)
	for i := len(chain) - 1; i >= 0; i-- {
		chain[i].Operands = []*formula.Node{n}
		n = chain[i]
	}
	return n
}

// modality returns a box or a diamond that has no operand yet.
func (p *parser) modality(tree *hmlparser.ModalityContext) *formula.Node {
	const strongChildren = 3 // the actions and one pair of brackets
	n := &formula.Node{Op: formula.Box, Weak: tree.GetChildCount() > strongChildren}
	if p.First(tree).Type == hmlparser.HMLLexerLANGLE {
		n.Op = formula.Diamond
	}
	for act := range syntax.Each[*hmlparser.ActContext](tree.Actions()) {
		n.Actions = append(n.Actions, p.action(p.First(act)))
	}
	return n
}

// action returns the label that a token names, and notes the mention.
func (p *parser) action(t syntax.Token) string {
	label := t.Text
	if t.Type == hmlparser.HMLLexerSTRING {
		var err error
		label, err = unquoteLabel(p.Text[t.Start:t.End]) // t.Text has been folded
		if err != nil {
			p.Fail(t.Start, "this label has an unknown escape", `write \" for a quote and \\ for a backslash`)
		}
	} else if label == "'tau" {
		p.Fail(t.Start, "tau has no complement", "write tau without the quote")
	}
	p.mentions = append(p.mentions, formula.Mention{Name: label, Offset: t.Start})
	return label
}

// atom reads what follows the modalities, which its last token tells.
func (p *parser) atom(tree *hmlparser.ModalContext) *formula.Node {
	last := p.Terminal(tree.GetChild(tree.GetChildCount() - 1))
	switch last.Text {
	case ")":
		return p.disjunction(tree.Disjunction())
	case "tt", "T":
		return &formula.Node{Op: formula.And}
	case "ff", "F":
		return &formula.Node{Op: formula.Or}
	}
	d := p.named[last.Text]
	if d == nil && !p.Full() {
		p.undefined(last)
	}
	return &formula.Node{Op: formula.Ref, Definition: d}
}

func (p *parser) undefined(name syntax.Token) {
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
