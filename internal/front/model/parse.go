package model

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/ccsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
	"github.com/localk-dev/bisim/lts"
)

const (
	tokenName    = ccsparser.CCSLexerNAME
	tokenLabel   = ccsparser.CCSLexerLABEL
	tokenColabel = ccsparser.CCSLexerCOLABEL
	tokenNumber  = ccsparser.CCSLexerNUMBER

	tokenOpenString = ccsparser.CCSLexerOPENSTRING
)

// A parser reads plain CCS a statement at a time.
type parser struct {
	builder
	grammar  *ccsparser.CCSParser
	prefixes []lts.Action // a stack, shared by the nested calls of prefixed

	counted, lines int // the offset up to which line ends have been counted, and how many
	commandEnd     int // the offset at which the last command ended
}

func newParser(model *Model, source *text.Source) *parser {
	reader, grammar := syntax.Open(model.store.meter, source, `*"`, ccsparser.NewCCSLexer, ccsparser.NewCCSParser)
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

// statements reads the whole text. It gives up and returns false at a
// definition that shows the text to be CWB-NC, unless it is being read as that.
func (p *parser) statements() bool {
	for p.Peek(0).Type != syntax.EOF && !p.Full() && !p.refused {
		switch first := p.Peek(0); {
		case first.Text == "proc" && !p.model.cwbNC:
			return false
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
	return true
}

func (p *parser) definition() {
	name := p.Peek(0)
	if name.Text != "proc" {
		p.usage.withoutProc = true
	}
	if name.Text == "agent" || name.Text == "proc" {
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
	first := len(p.usage.restricted)
	p.store.sets.list[id].body = int32(p.restriction(p.labels(tree.LabelSet())))
	for i := first; i < len(p.usage.restricted); i++ {
		p.usage.restricted[i].set = name.Text
	}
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
		p.usage.usesNil = true
	}
	p.guards -= len(p.prefixes) - outer
	tight, loose := p.splitSuffixes(children[1:])
	t = p.suffixes(tight, t)
	for _, a := range slices.Backward(p.prefixes[outer:]) {
		t = p.store.prefix(a, 0, t)
	}
	p.prefixes = p.prefixes[:outer]
	return p.suffixes(loose, t)
}

// splitSuffixes returns the restrictions and relabellings that bind more tightly
// than a prefix, and those that cover it: in CWB-NC, all from the first restriction on.
func (p *parser) splitSuffixes(suffixes []antlr.Tree) (tight, loose []antlr.Tree) {
	first := slices.IndexFunc(suffixes, isRestriction)
	if !p.model.cwbNC || first < 0 {
		return suffixes, nil
	}
	return suffixes[:first], suffixes[first:]
}

func isRestriction(suffix antlr.Tree) bool {
	_, ok := suffix.(*ccsparser.RestrictionContext)
	return ok
}

func (p *parser) suffixes(suffixes []antlr.Tree, t term) term {
	if t == nilTerm && len(suffixes) > 0 {
		p.warnAboutSuffixOnNil(p.First(suffixes[0].(antlr.ParserRuleContext)))
	}
	for _, suffix := range suffixes {
		t = p.suffix(suffix, t)
	}
	return t
}

func (p *parser) action(label syntax.Token) lts.Action {
	a := p.channel(label)
	if label.Text == "'tau" || label.Text == "'t" && p.model.cwbNC {
		silent := label.Text[1:]
		p.Fail(label.Start, silent+" has no complement", "write "+silent+" without the quote"+p.silentNote(silent))
	}
	if _, seen := p.usage.firstPrefix(a); !seen {
		p.warnAboutInnerQuote(label)
	}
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
