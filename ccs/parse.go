package ccs

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/parser/ccsparser"
	"github.com/localk-dev/bisim/internal/syntax"
	"github.com/localk-dev/bisim/internal/text"
	"github.com/localk-dev/bisim/lts"
)

const (
	tokenName    = ccsparser.CCSLexerNAME
	tokenLabel   = ccsparser.CCSLexerLABEL
	tokenColabel = ccsparser.CCSLexerCOLABEL
	tokenNumber  = ccsparser.CCSLexerNUMBER
)

// A parser reads plain CCS a statement at a time.
type parser struct {
	builder
	grammar  *ccsparser.CCSParser
	prefixes []lts.Action // a stack, shared by the nested calls of prefixed

	counted, lines int // the offset up to which line ends have been counted, and how many
}

func newParser(model *Model, source *text.Source) *parser {
	reader, grammar := syntax.Open(model.store.meter, source, "*", ccsparser.NewCCSLexer, ccsparser.NewCCSParser)
	return &parser{builder: builder{Reader: reader, model: model, store: model.store}, grammar: grammar}
}

func isExpression(s string) bool { return s == "0" || s == "nil" || strings.ContainsAny(s, `.+|\[( `) }

func (p *parser) expression() (term, error) {
	p.closed = true
	var tree ccsparser.IChoiceContext
	if !p.Parse(func() { tree = p.grammar.Choice() }) || p.Peek(0).Type != syntax.EOF {
		p.explain()
		return nilTerm, p.Err()
	}
	return p.choice(tree), p.Err()
}

func (p *parser) statements() {
	for p.Peek(0).Type != syntax.EOF && !p.Full() && !p.refused {
		switch first := p.Peek(0); {
		case first.Text == ";":
			p.Skip()
		case p.atCommand():
			p.command()
		case first.Text == "set":
			p.setDefinition()
		default:
			p.definition()
		}
	}
}

func (p *parser) definition() {
	name := p.Peek(0)
	if name.Text == "agent" || name.Text == "proc" {
		p.usage.workbench = p.usage.workbench || name.Text == "proc"
		name = p.Peek(1)
	}
	var tree ccsparser.IDefinitionContext
	if !p.Parse(func() { tree = p.grammar.Definition() }) || p.Peek(0).Text == "." {
		p.abandon(&p.store.definitions, name)
		return
	}
	p.current = p.define(&p.store.definitions, name)
	body := p.choice(tree.Choice())
	p.store.definitions.list[p.current].body = int32(body)
}

func (p *parser) setDefinition() {
	name := p.Peek(1)
	var tree ccsparser.ISetDefinitionContext
	if !p.Parse(func() { tree = p.grammar.SetDefinition() }) {
		p.abandon(&p.store.sets, name)
		return
	}
	id := p.define(&p.store.sets, name)
	p.store.sets.list[id].body = int32(p.restriction(p.labels(tree.LabelSet())))
}

// abandon explains a failed statement and skips to the next.
func (p *parser) abandon(in *symbols, name syntax.Token) {
	p.explain()
	for _, t := range []syntax.Token{name, p.Peek(-1)} {
		if t.Type == tokenName && (t == name || p.Peek(0).Text == "=") {
			p.excuse(in, t)
		}
	}
	if p.Taken() == 0 && p.Peek(0).Text != ";" {
		p.Skip()
	}
	for !p.refused && !p.atEnd() {
		p.Skip()
	}
}

// atEnd reports whether the current token ends a statement or starts another.
func (p *parser) atEnd() bool {
	switch t := p.Peek(0); t.Text {
	case "", ";":
		return true
	case "agent", "proc", "set":
		return p.Peek(1).Type == tokenName
	default:
		return t.Type == tokenName && p.Peek(1).Text == "="
	}
}

// atCommand is strict, so that a stray piece of a definition is never passed over as a command.
func (p *parser) atCommand() bool {
	word, before, after := p.Peek(0), p.Peek(-1), p.Peek(1)
	if ext := strings.ToLower(filepath.Ext(p.Name)); word.Type != tokenLabel || ext == ".ccs" || ext == ".caal" || strings.ContainsAny(after.Text, `=.+|\[`) {
		return false
	}
	return before.Text == "" || before.Text == ";" || after.Text == "(" && strings.Contains(p.Text[before.End:word.Start], "\n")
}

func (p *parser) command() {
	first := p.Peek(0)
	p.lines, p.counted = p.lines+strings.Count(p.Text[p.counted:first.Start], "\n"), first.Start
	command := Command{Name: first.Text, Line: p.lines + 1}
	depth, start := 0, 0
	for t := first; t.Type != syntax.EOF && t.Text != ";"; t = p.Peek(0) {
		switch t.Text {
		case "(", "[", "{":
			if depth++; depth == 1 {
				start = t.End
			}
		case ")", "]", "}", ",":
			if depth == 1 {
				command.Arguments, start = append(command.Arguments, strings.TrimSpace(p.Text[start:t.Start])), t.End
			}
			if t.Text != "," {
				depth--
			}
		}
		p.Skip()
		// A call may lack its semicolon too. Other commands have a syntax of their own.
		if command.Name != "prop" && (depth == 0 && t.Text == ")" || p.atEnd()) {
			break
		}
	}
	command.Text = strings.Join(strings.Fields(text.Fold(p.Text[first.Start:p.Peek(-1).End])), " ")
	if command.Name != "prop" {
		p.model.commands = append(p.model.commands, command)
	}
}

func (p *parser) choice(tree antlr.Tree) term {
	return chain(&p.builder, kindChoice, tree, func(operand *ccsparser.ParallelContext) term {
		return chain(&p.builder, kindParallel, operand, p.prefixed)
	})
}

// chain builds the operands of a rule of the form x (operator x)*.
func chain[T antlr.Tree](b *builder, k kind, tree antlr.Tree, build func(T) term) term {
	if tree.GetChildCount() == 1 {
		return build(tree.GetChild(0).(T))
	}
	operands := make([]term, 0, tree.GetChildCount()/2+1)
	for operand := range syntax.Each[T](tree) {
		operands = append(operands, build(operand))
	}
	return b.group(k, operands)
}

func (p *parser) prefixed(tree *ccsparser.PrefixedContext) (t term) {
	children, outer := tree.GetChildren(), len(p.prefixes)
	for ; len(children) > 2 && p.Terminal(children[1]).Text == "."; children = children[2:] {
		p.prefixes = append(p.prefixes, p.action(p.Terminal(children[0])))
	}
	p.guards += len(p.prefixes) - outer
	switch atom := p.Terminal(children[0]); {
	case atom.Type == tokenName:
		t = p.reference(atom)
	case atom.Text == "(":
		t, children = p.choice(children[1]), children[2:]
	case atom.Text == "nil":
		p.usage.workbench = true
	}
	p.guards -= len(p.prefixes) - outer
	for _, suffix := range children[1:] {
		t = p.suffix(suffix, t)
	}
	for _, a := range slices.Backward(p.prefixes[outer:]) {
		t = p.store.prefix(a, 0, t)
	}
	p.prefixes = p.prefixes[:outer]
	return t
}

func (p *parser) action(label syntax.Token) lts.Action {
	if label.Text == "'tau" {
		p.Fail(label.Start, "tau has no complement", "write tau without the quote")
	}
	a := p.channel(label)
	p.usage.prefix(a, label.Start)
	return a
}

func (p *parser) suffix(tree antlr.Tree, t term) term {
	switch tree := tree.(type) {
	case *ccsparser.RelabellingContext:
		var changes [][2]syntax.Token
		for pair := range slices.Chunk(p.labels(tree), 2) {
			changes = append(changes, [2]syntax.Token{pair[1], pair[0]})
		}
		return p.under(p.relabelling(changes), t)
	case *ccsparser.RestrictionContext:
		if set := p.Terminal(tree.GetChild(1)); set.Type == tokenName {
			return p.store.make(kindRestrict, p.mention(&p.store.sets, set), uint64(t))
		}
		if set := tree.LabelSet(); set != nil {
			return p.under(p.restriction(p.labels(set)), t)
		}
	}
	return p.under(p.restriction(p.labels(tree)), t)
}

func (p *parser) labels(tree antlr.Tree) (labels []syntax.Token) {
	for label := range syntax.Each[*ccsparser.LabelContext](tree) {
		labels = append(labels, p.First(label))
	}
	return labels
}
