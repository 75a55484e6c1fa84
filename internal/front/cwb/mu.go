package cwb

// This file parses the .mu files of CWB-NC. Their props have no parameters.

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/muparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// ParseMu reads a file in CWB-NC's notation. Its formula is the chosen prop, or without
// a choice the formula that the file starts with, or else its last prop.
func ParseMu(m *limit.Meter, source *text.Source, chosen string) (_ *Formula, err error) {
	defer limit.Catch(&err)
	s := newScript(nil)
	s.readsCWBNC = true
	f := &Formula{script: s, file: s.files.add(m, source)}
	checkMuNesting(m, s, source)
	reader, grammar := syntax.OpenUnchecked(m, source, muparser.NewMULexer, muparser.NewMUParser)
	p := &muParser{Reader: reader}
	var tree muparser.IFileContext
	if !p.Parse(func() { tree = grammar.File() }) {
		p.explain()
		return nil, p.Err()
	}
	for written := range syntax.Each[*muparser.PropositionContext](tree) {
		defined := &macro[property]{name: p.word(written.Name()), body: p.disjunction(written.Disjunction())}
		s.now++
		s.bindProp(defined.name.Text, defined, nil)
		f.ask(defined.name)
	}
	if alone := tree.Disjunction(); alone != nil {
		f.at = p.word(alone).At
		f.property = p.disjunction(alone)
		f.text = oneLine(p.Text[f.at : alone.GetStop().GetStop()+1])
	}
	f.chosen = chosen
	return f, p.Err()
}

// checkMuNesting runs before the parser, which recurses for each parenthesis and each fixed point.
func checkMuNesting(m *limit.Meter, s *Script, source *text.Source) {
	reader, _ := syntax.OpenUnchecked(m, source, muparser.NewMULexer, muparser.NewMUParser)
	var outer []int // the depth before each open parenthesis
	depth := 0
	for ; !reader.AtEnd(); reader.Skip() {
		t := reader.Peek(0)
		switch {
		case t.Text == "(":
			outer = append(outer, depth)
			depth++
		case t.Text == ")" && len(outer) > 0:
			depth = outer[len(outer)-1]
			outer = outer[:len(outer)-1]
		case t.Text == "=":
			depth++
		case t.Text == "prop" && reader.Peek(2).Text == "=":
			depth = 0
		}
		if depth > text.MaxNesting {
			s.failTooDeep(t.Start)
		}
	}
}

// A muParser has a method for each rule of the grammar.
type muParser struct{ *syntax.Reader }

func (p *muParser) explain() {
	before := p.Peek(-1)
	t := p.Peek(0)
	open, _ := p.Unclosed()
	switch {
	case p.Unbalanced(t.Is("", "prop")):
	case t.Text == ";":
		p.Fail(t.Start, "CWB-NC's props have no semicolon", "remove it")
	case before.Is("prop", "min", "max") || p.Peek(-2).Is("prop", "min", "max"):
		p.Expected(`a name and "="`, "write prop name = f, min X = f or max X = f")
	case before.Is("=", "(", `/\`, `\/`, ">", "]", "not", "AG", "AF", "EG", "EF", "U", "W", ""):
		p.Expected("a formula", "")
	case open.Text == "[" || before.Is("<", ",", "-") || p.Peek(-2).Is("<", ",", "-"):
		p.Expected("the rest of a modality", "one is written <a,'b> or [-t]")
	default:
		p.Expected(`/\, \/ or the next prop`, "an until is written A(f U g), with A or E, and U or W")
	}
}

func (p *muParser) word(tree antlr.ParserRuleContext) ast.Name {
	t := p.First(tree)
	return ast.Name{At: t.Start, Text: t.Text}
}

func (p *muParser) disjunction(tree muparser.IDisjunctionContext) property {
	return join(false, each(tree, p.conjunction))
}

func (p *muParser) conjunction(tree *muparser.ConjunctionContext) property {
	return join(true, each(tree, p.unary))
}

func (p *muParser) unary(tree *muparser.UnaryContext) property {
	var built property
	for _, child := range slices.Backward(tree.GetChildren()) {
		switch child := child.(type) {
		case *muparser.NameContext:
			built = &use{name: p.word(child)}
		case *muparser.UntilContext:
			built = p.until(child)
		case *muparser.FixedPointContext:
			built = p.fixedPoint(child)
		case *muparser.DisjunctionContext:
			built = p.disjunction(child)
		case *muparser.UnaryOperatorContext:
			built = p.unaryOperator(child, built)
		default:
			if t := p.Terminal(child); t.Is("tt", "ff") {
				built = &truth{at: t.Start, value: t.Text == "tt"}
			}
		}
	}
	return built
}

func (p *muParser) until(tree *muparser.UntilContext) property {
	path := p.word(tree)
	return &until{
		at:   path.At,
		all:  path.Text == "A",
		weak: p.Terminal(tree.UNTIL()).Text == "W",
		hold: p.disjunction(tree.Disjunction(0)),
		goal: p.disjunction(tree.Disjunction(1)),
	}
}

func (p *muParser) fixedPoint(tree *muparser.FixedPointContext) property {
	first := p.word(tree)
	body := p.disjunction(tree.Disjunction())
	return &fixedPoint{at: first.At, greatest: first.Text == "max", variable: p.word(tree.Name()), body: body}
}

func (p *muParser) unaryOperator(tree *muparser.UnaryOperatorContext, operand property) property {
	first := p.word(tree)
	switch {
	case tree.NOT() != nil:
		return &negation{at: first.At, operand: operand}
	case tree.TEMPORAL() != nil:
		return &temporal{operator: first, operand: operand}
	}
	made := &modal{at: first.At, box: first.Text == "[", weak: tree.GetChildCount() > strongChildren, operand: operand}
	made.modality.except = tree.Modality().MINUS() != nil
	made.modality.actions = each(tree.Modality(), p.action)
	if made.weak && !made.modality.except && made.modality.actions == nil {
		p.Fail(first.At, "a weak modality needs an action", "write <<t>> for any number of silent steps")
	}
	return made
}

func (p *muParser) action(tree *muparser.ActContext) action {
	a := actionOf(p.word(tree))
	if a.channel == "t" {
		a.channel = tau
	}
	if a.channel == tau && a.output {
		p.Fail(a.at, "the silent action has no complement", "write t without the quote")
	}
	return a
}
