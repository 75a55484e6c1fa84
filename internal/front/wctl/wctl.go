// Package wctl reads weighted computation tree logic, in WKTool's notation.
//
// The grammar, grammar/WCTL.g4, is looser than the logic so that it needs no
// lookahead: a formula is a flat chain, and parentheses may hold a formula or a
// number. The reader does the rest. It binds && more tightly than ||, lets a
// temporal operator take the rest of its chain, and tells numbers from formulas.
package wctl

import (
	"slices"
	"strings"
	"unicode"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/parser/wctlparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// Parse reads a formula. The name appears in messages.
func Parse(m *limit.Meter, name, content string) (_ *formula.WCTL, err error) {
	defer limit.Catch(&err)
	source, err := text.Decode(name, content)
	if err != nil {
		return nil, err
	}
	reader, grammar := syntax.Open(m, source, "#", wctlparser.NewWCTLLexer, wctlparser.NewWCTLParser)
	p := &parser{Reader: reader}
	p.refuseDeepUntils()

	var tree wctlparser.IPropertyContext
	parsed := p.Parse(func() { tree = grammar.Property() })
	if !parsed || !p.atLastToken() {
		p.explain()
		return nil, p.Err()
	}
	top := p.asFormula(p.property(tree))
	if p.sought != nil && !easedBy(top, p.sought, true) {
		p.Fail(p.sought.Offset,
			"a larger bound only makes this formula harder to satisfy, so it has no useful least bound",
			"use ? on EF, AF, EX or U, under an even number of negations")
	}
	if err := p.Err(); err != nil {
		return nil, err
	}
	return formula.NewWCTL(top, p.sought, source, p.mentions, p.Warnings), nil
}

type property = formula.Property

// A parser has a method for each rule of the grammar.
type parser struct {
	*syntax.Reader
	mentions []formula.Mention
	sought   *property // the operator with the bound ?
	depth    int       // of the prefixes around the current formula
}

// atLastToken reports that nothing is left but perhaps a semicolon.
func (p *parser) atLastToken() bool {
	if p.Peek(0).Text == ";" {
		return p.Peek(1).Type == syntax.EOF
	}
	return p.AtEnd()
}

// refuseDeepUntils keeps the parser's recursion bounded, since E and A nest without parentheses.
func (p *parser) refuseDeepUntils() {
	separates := func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) }
	quantifiers := 0
	for word := range strings.FieldsFuncSeq(p.Text, separates) {
		if word == "E" || word == "A" {
			quantifiers++
		}
	}
	if quantifiers > text.MaxNesting {
		p.TooDeep(0)
	}
}

// easedBy reports whether f has the operator sought in a place where a larger
// bound helps. Positive says that f is under an even number of negations.
func easedBy(f, sought *property, positive bool) bool {
	if f == sought {
		// A larger bound gives AX more successors to satisfy.
		isAX := f.Form == formula.Next && f.Every
		return positive != isAX
	}
	if f.Form == formula.Not {
		positive = !positive
	}
	return slices.ContainsFunc(f.Operands, func(operand *property) bool {
		return easedBy(operand, sought, positive)
	})
}

func newProperty(form formula.Form, offset int, operands ...*property) *property {
	f := &property{Form: form, Offset: offset, Operands: operands}
	return f.Made()
}

// asFormula returns f, and reports it if it is a number. A proposition is both.
func (p *parser) asFormula(f *property) *property {
	if f.Form == formula.Number || f.Form == formula.Arithmetic {
		p.Fail(f.Offset, "this is a number, where a formula is needed", "compare it, as in p + q >= 1")
	}
	return f
}

func (p *parser) property(tree antlr.Tree) *property { return p.chain(tree.GetChildren(), 0) }

// chain reads items, which are operands and connectives in turn, to their end.
// The caller has already read so many prefixes of the first operand.
func (p *parser) chain(items []antlr.Tree, prefixesRead int) *property {
	var alternatives, conjuncts []*property
	warned := false
	for {
		f, tookRest := p.operand(items, prefixesRead)
		conjuncts = append(conjuncts, f)
		if tookRest || len(items) == 1 {
			break
		}
		connective := p.Terminal(items[1])
		if connective.Text == "||" {
			if len(conjuncts) > 1 && !warned {
				warned = true
				p.Warn(connective.Start,
					"a && b || c is read as (a && b) || c here, but as a && (b || c) by WKTool", "add parentheses")
			}
			alternatives = append(alternatives, p.join(formula.All, conjuncts))
			conjuncts = nil
		}
		items = items[2:]
		prefixesRead = 0
	}
	alternatives = append(alternatives, p.join(formula.All, conjuncts))
	return p.join(formula.Some, alternatives)
}

// join returns a conjunction or disjunction. One operand alone may still be a number.
func (p *parser) join(form formula.Form, operands []*property) *property {
	if len(operands) == 1 {
		return operands[0]
	}
	for _, operand := range operands {
		p.asFormula(operand)
	}
	return newProperty(form, operands[0].Offset, operands...)
}

// operand reads items[0] after some of its prefixes. A temporal one takes all the items.
func (p *parser) operand(items []antlr.Tree, prefixesRead int) (_ *property, tookRest bool) {
	parts := items[0].GetChildren()[prefixesRead:]
	prefix, ok := parts[0].(*wctlparser.PrefixContext)
	if !ok {
		return p.comparison(parts), false
	}
	operator := p.First(prefix)
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > text.MaxNesting {
		p.TooDeep(operator.Start)
	}
	if operator.Text == "!" {
		f, tookRest := p.operand(items, prefixesRead+1)
		return newProperty(formula.Not, operator.Start, p.asFormula(f)), tookRest
	}
	rest := func() *property { return p.asFormula(p.chain(items, prefixesRead+1)) }
	return p.temporal(prefix, rest), true
}

// temporal reads a temporal operator, whose last operand rest reads. It leaves
// only Until and Next: EF f is E true U f, EG f is !AF !f, and likewise with A.
func (p *parser) temporal(tree *wctlparser.PrefixContext, rest func() *property) *property {
	operator := p.First(tree)
	at := operator.Start
	f := &property{Form: formula.Until, Every: operator.Text[0] == 'A', Offset: at, Value: formula.Unbounded}
	if weak := tree.WEAKUNTIL(); weak != nil {
		p.Fail(p.Terminal(weak).Start, "weak until (W) is not supported",
			"without a bound, E f W g is (E f U g) || EG f, and A f W g is !E !g U (!f && !g)")
	} else if bound := tree.Bound(); bound != nil {
		p.bound(f, bound)
	}
	switch operator.Text {
	case "E", "A":
		f.Operands = []*property{p.asFormula(p.property(tree.Property())), rest()}
	case "EX", "AX":
		f.Form = formula.Next
		f.Operands = []*property{rest()}
	case "EF", "AF":
		f.Name = operator.Text
		f.Operands = []*property{newProperty(formula.All, at), rest()}
	case "EG", "AG":
		f.Every = !f.Every
		f.Operands = []*property{newProperty(formula.All, at), newProperty(formula.Not, at, rest())}
		negation := newProperty(formula.Not, at, f.Made())
		negation.Name = operator.Text
		// One level would do. The second changes no verdict, but it decides which
		// subformulas share their equations, and so shows in the statistics.
		negation.Level++
		return negation
	}
	return f.Made()
}

// bound gives f its bound. Weights are whole, so [<k] is [<=k-1].
func (p *parser) bound(f *property, tree antlr.Tree) {
	const forms = "a bound is [<=k] or [<k]"
	sign := p.Terminal(tree.GetChild(1))
	value := p.Terminal(tree.GetChild(2))
	relation := plainSign(sign.Text)
	strict := relation == "<"
	switch {
	case relation[0] == '>':
		p.Fail(sign.Start, "lower bounds are not supported", forms)
	case relation[0] != '<':
		p.Fail(sign.Start, "a bound cannot use "+sign.Shown(), forms)
	case value.Text != "?":
		f.Value = p.Natural(value, "bound")
		if strict {
			f.Value--
		}
	case p.sought != nil || strict:
		p.Fail(value.Start, "only one bound can be asked for, and it is written [<=?]", "")
	default:
		f.Value = formula.Sought
		p.sought = f
	}
}
