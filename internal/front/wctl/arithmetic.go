package wctl

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/parser/wctlparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// asNumber returns f, and reports it if it is a formula. A proposition is both.
func (p *parser) asNumber(f *property) *property {
	switch f.Form {
	case formula.Proposition, formula.Number, formula.Arithmetic:
	default:
		p.Fail(f.Offset, "this is a formula, where a number is needed",
			"arithmetic and comparisons take counts of propositions, and numbers")
	}
	return f
}

// plainSign spells a comparison in ASCII.
func plainSign(sign string) string {
	switch sign {
	case "≤":
		return "<="
	case "≥":
		return ">="
	}
	return sign
}

// comparison reads a sum, or two sums and the sign between them.
func (p *parser) comparison(parts []antlr.Tree) *property {
	left := p.sum(parts[0])
	if len(parts) == 1 {
		return left
	}
	sign := p.Terminal(parts[1])
	f := newProperty(formula.Comparison, left.Offset, p.asNumber(left), p.asNumber(p.sum(parts[2])))
	f.Signs = []formula.Mention{{Name: plainSign(sign.Text), Offset: sign.Start}}
	return f
}

func (p *parser) sum(tree antlr.Tree) *property     { return p.arithmetic(tree, p.product) }
func (p *parser) product(tree antlr.Tree) *property { return p.arithmetic(tree, p.signed) }

// arithmetic joins operands from the left, and warns where grouping from the right would differ.
func (p *parser) arithmetic(tree antlr.Tree, operand func(antlr.Tree) *property) *property {
	children := tree.GetChildren()
	first := operand(children[0])
	if len(children) == 1 {
		return first
	}
	f := newProperty(formula.Arithmetic, first.Offset, p.asNumber(first))
	var previous syntax.Token
	for i := 1; i < len(children); i += 2 {
		sign := p.Terminal(children[i])
		next := p.asNumber(operand(children[i+1]))
		if previous.Is("-", "/") {
			p.Warn(sign.Start,
				"this is grouped from the left here, as (a - b) - c, but from the right by WKTool", "add parentheses")
		}
		if sign.Text == "/" && next.Form == formula.Number && next.Value == 0 {
			p.Fail(sign.Start, "division by zero", "")
		}
		f.Signs = append(f.Signs, formula.Mention{Name: sign.Text, Offset: sign.Start})
		f.Operands = append(f.Operands, next)
		previous = sign
	}
	return f
}

// signed reads an atom with its minus sign and its exponent: -a^b is 0 - (a^b).
func (p *parser) signed(tree antlr.Tree) *property {
	children := tree.GetChildren()
	minus := p.Terminal(children[0])
	negated := minus.Text == "-"
	if negated {
		children = children[1:]
	}
	f := p.atom(children[0])
	if len(children) > 1 {
		f = p.binary(f, p.Terminal(children[1]), p.atom(children[2]))
	}
	if negated {
		zero := newProperty(formula.Number, minus.Start)
		f = p.binary(zero, minus, f)
	}
	return f
}

func (p *parser) binary(left *property, sign syntax.Token, right *property) *property {
	f := newProperty(formula.Arithmetic, left.Offset, p.asNumber(left), p.asNumber(right))
	f.Signs = []formula.Mention{{Name: sign.Text, Offset: sign.Start}}
	return f
}

// atom reads one word, or whatever stands in parentheses. True is a conjunction of
// nothing, and false a disjunction of nothing.
func (p *parser) atom(tree antlr.Tree) *property {
	t := p.Terminal(tree.GetChild(0))
	switch {
	case t.Text == "(":
		return p.property(tree.GetChild(1))
	case t.Type == wctlparser.WCTLLexerNUMBER:
		return &property{Form: formula.Number, Value: p.Natural(t, "number"), Offset: t.Start}
	case strings.EqualFold(t.Text, "true"):
		return newProperty(formula.All, t.Start)
	case strings.EqualFold(t.Text, "false"):
		return newProperty(formula.Some, t.Start)
	}
	p.mentions = append(p.mentions, formula.Mention{Name: t.Text, Offset: t.Start})
	return &property{Form: formula.Proposition, Name: t.Text, Offset: t.Start}
}
