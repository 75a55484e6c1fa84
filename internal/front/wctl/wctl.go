// Package wctl reads WCTL.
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
	source := limit.Must(text.Decode(name, content))
	reader, grammar := syntax.Open(m, source, "#", wctlparser.NewWCTLLexer, wctlparser.NewWCTLParser)
	p := &wctlParser{Reader: reader}
	p.refuseDeepUntils()
	var tree wctlparser.IPropertyContext
	if !p.Parse(func() { tree = grammar.Property() }) || p.Peek(0).Type != syntax.EOF && (p.Peek(0).Text != ";" || p.Peek(1).Type != syntax.EOF) {
		p.explain()
		return nil, p.Err()
	}
	top := p.truth(p.property(tree))
	if p.sought != nil && !grows(top, p.sought, true) {
		p.Fail(p.sought.Offset, "a larger bound only makes this formula harder to satisfy, so it has no useful least bound",
			"use ? on EF, AF, EX or U, under an even number of negations")
	}
	limit.Check(p.Err())
	return formula.NewWCTL(top, p.sought, source, p.mentions, p.Warnings), nil
}

type property = formula.Property

type wctlParser struct {
	*syntax.Reader
	mentions []formula.Mention
	sought   *property
	depth    int
}

// refuseDeepUntils keeps the parser's recursion bounded, since E and A nest without parentheses.
func (p *wctlParser) refuseDeepUntils() {
	depth := 0
	for word := range strings.FieldsFuncSeq(p.Text, func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) }) {
		if word == "E" || word == "A" {
			if depth++; depth > text.MaxNesting {
				p.TooDeep(0)
			}
		}
	}
}

// grows reports that f has the operator sought in a place where a larger bound helps.
func grows(f, sought *property, positive bool) bool {
	if f == sought {
		return positive != (f.Form == formula.Next && f.Every)
	}
	return slices.ContainsFunc(f.Operands, func(operand *property) bool { return grows(operand, sought, positive != (f.Form == formula.Not)) })
}

func made(form formula.Form, offset int, operands ...*property) *property {
	return (&property{Form: form, Offset: offset, Operands: operands}).Made()
}

func (p *wctlParser) truth(f *property) *property {
	if f.Form == formula.Number || f.Form == formula.Arithmetic {
		p.Fail(f.Offset, "this is a number, where a formula is needed", "compare it, as in p + q >= 1")
	}
	return f
}

func (p *wctlParser) number(f *property) *property {
	if f.Form < formula.Proposition {
		p.Fail(f.Offset, "this is a formula, where a number is needed", "arithmetic and comparisons take counts of propositions, and numbers")
	}
	return f
}

func (p *wctlParser) property(tree antlr.Tree) *property { return p.chain(tree.GetChildren(), 0) }

// chain reads operands and connectives to their end, leaving out some prefixes of the first operand.
func (p *wctlParser) chain(items []antlr.Tree, skipped int) *property {
	var alternatives, conjuncts []*property
	group := func(form formula.Form, operands []*property) *property {
		if len(operands) == 1 {
			return operands[0]
		}
		for _, operand := range operands {
			p.truth(operand)
		}
		return made(form, operands[0].Offset, operands...)
	}
	for warned := false; ; items, skipped = items[2:], 0 {
		f, tookRest := p.operand(items, skipped)
		if conjuncts = append(conjuncts, f); tookRest || len(items) == 1 {
			return group(formula.Some, append(alternatives, group(formula.All, conjuncts)))
		}
		if connective := p.Terminal(items[1]); connective.Text == "||" {
			if len(conjuncts) > 1 && !warned {
				warned = true
				p.Warn(connective.Start, "a && b || c is read as (a && b) || c here, but as a && (b || c) by WKTool", "add parentheses")
			}
			alternatives, conjuncts = append(alternatives, group(formula.All, conjuncts)), nil
		}
	}
}

// operand reads items[0] after some of its prefixes. A temporal one takes all the items.
func (p *wctlParser) operand(items []antlr.Tree, skipped int) (_ *property, tookRest bool) {
	parts := items[0].GetChildren()[skipped:]
	prefix, ok := parts[0].(*wctlparser.PrefixContext)
	if !ok {
		f := p.sum(parts[0])
		if len(parts) > 1 {
			sign := p.Terminal(parts[1])
			f = made(formula.Comparison, f.Offset, p.number(f), p.number(p.sum(parts[2])))
			f.Signs = []formula.Mention{{Name: plainSign(sign.Text), Offset: sign.Start}}
		}
		return f, false
	}
	first := p.First(prefix)
	if p.depth++; p.depth > text.MaxNesting {
		p.TooDeep(first.Start)
	}
	defer func() { p.depth-- }()
	if first.Text == "!" {
		f, tookRest := p.operand(items, skipped+1)
		return made(formula.Not, first.Start, p.truth(f)), tookRest
	}
	return p.temporal(prefix, func() *property { return p.truth(p.chain(items, skipped+1)) }), true
}

func plainSign(sign string) string {
	return strings.NewReplacer("≤", "<=", "≥", ">=").Replace(sign)
}

func (p *wctlParser) temporal(tree *wctlparser.PrefixContext, rest func() *property) *property {
	first := p.First(tree)
	f := &property{Form: formula.Until, Every: first.Text[0] == 'A', Offset: first.Start, Value: formula.Unbounded}
	if weak := tree.WEAKUNTIL(); weak != nil {
		p.Fail(p.Terminal(weak).Start, "weak until (W) is not supported", "without a bound, E f W g is (E f U g) || EG f, and A f W g is !E !g U (!f && !g)")
	} else if bound := tree.Bound(); bound != nil {
		p.bound(f, bound)
	}
	always := made(formula.All, first.Start)
	switch first.Text[1:] {
	case "":
		f.Operands = []*property{p.truth(p.property(tree.Property())), rest()}
	case "X":
		f.Form, f.Operands = formula.Next, []*property{rest()}
	case "F":
		f.Name, f.Operands = first.Text, []*property{always, rest()}
	case "G":
		f.Every, f.Operands = !f.Every, []*property{always, made(formula.Not, first.Start, rest())}
		f = made(formula.Not, first.Start, f.Made())
		f.Name = first.Text
	}
	return f.Made()
}

func (p *wctlParser) bound(f *property, tree antlr.Tree) {
	sign, value := p.Terminal(tree.GetChild(1)), p.Terminal(tree.GetChild(2))
	switch relation := plainSign(sign.Text); {
	case relation[0] == '>':
		p.Fail(sign.Start, "lower bounds are not supported", "a bound is [<=k] or [<k]")
	case relation[0] != '<':
		p.Fail(sign.Start, "a bound cannot use "+sign.Shown(), "a bound is [<=k] or [<k]")
	case value.Text != "?":
		f.Value = p.Natural(value, "bound") - int64(2-len(relation))
	case p.sought != nil || relation == "<":
		p.Fail(value.Start, "only one bound can be asked for, and it is written [<=?]", "")
	default:
		f.Value, p.sought = formula.Sought, f
	}
}

// arithmetic joins operands from the left, and warns where grouping from the right would differ.
func (p *wctlParser) arithmetic(tree antlr.Tree, operand func(antlr.Tree) *property) *property {
	children := tree.GetChildren()
	first := operand(children[0])
	if len(children) == 1 {
		return first
	}
	f := made(formula.Arithmetic, first.Offset, p.number(first))
	for i := 1; i < len(children); i += 2 {
		sign, next := p.Terminal(children[i]), p.number(operand(children[i+1]))
		if n := len(f.Signs); n > 0 && strings.Contains("-/", f.Signs[n-1].Name) {
			p.Warn(sign.Start, "this is grouped from the left here, as (a - b) - c, but from the right by WKTool", "add parentheses")
		}
		if sign.Text == "/" && next.Form == formula.Number && next.Value == 0 {
			p.Fail(sign.Start, "division by zero", "")
		}
		f.Signs, f.Operands = append(f.Signs, formula.Mention{Name: sign.Text, Offset: sign.Start}), append(f.Operands, next)
	}
	return f
}

func (p *wctlParser) sum(tree antlr.Tree) *property {
	return p.arithmetic(tree, func(product antlr.Tree) *property { return p.arithmetic(product, p.signed) })
}

func (p *wctlParser) signed(tree antlr.Tree) *property {
	binary := func(a *property, sign syntax.Token, b *property) *property {
		f := made(formula.Arithmetic, a.Offset, p.number(a), p.number(b))
		f.Signs = []formula.Mention{{Name: sign.Text, Offset: sign.Start}}
		return f
	}
	children, minus := tree.GetChildren(), p.Terminal(tree.GetChild(0))
	if minus.Text == "-" {
		children = children[1:]
	}
	f := p.atom(children[0])
	if len(children) > 1 {
		f = binary(f, p.Terminal(children[1]), p.atom(children[2]))
	}
	if minus.Text == "-" {
		f = binary(made(formula.Number, minus.Start), minus, f)
	}
	return f
}

func (p *wctlParser) atom(tree antlr.Tree) *property {
	t := p.Terminal(tree.GetChild(0))
	switch {
	case t.Text == "(":
		return p.property(tree.GetChild(1))
	case t.Type == wctlparser.WCTLLexerNUMBER:
		return &property{Form: formula.Number, Value: p.Natural(t, "number"), Offset: t.Start}
	case strings.EqualFold(t.Text, "true"):
		return made(formula.All, t.Start)
	case strings.EqualFold(t.Text, "false"):
		return made(formula.Some, t.Start)
	}
	p.mentions = append(p.mentions, formula.Mention{Name: t.Text, Offset: t.Start})
	return &property{Form: formula.Proposition, Name: t.Text, Offset: t.Start}
}

func (p *wctlParser) explain() {
	before, t := p.Peek(-1), p.Peek(0)
	_, closing := p.Unclosed()
	untils := 0
	for k := -p.Taken(); k < 0; k++ {
		untils += map[int]int{wctlparser.WCTLLexerQUANTIFIER: 1, wctlparser.WCTLLexerUNTIL: -1, wctlparser.WCTLLexerWEAKUNTIL: -1}[p.Peek(k).Type]
	}
	complete := before.Type == wctlparser.WCTLLexerNAME || before.Type == wctlparser.WCTLLexerNUMBER || before.Text == ")"
	instead := map[string]string{"&": "&&", "and": "&&", "|": "||", "or": "||", "=": "==", "~": "!", "¬": "!", "∧": "&&", "∨": "||"}[t.Text]
	switch {
	case closing == "]" && t.Text == "-":
		p.Fail(t.Start, "a bound cannot be negative", "bounds are whole numbers from 0")
	case closing == "]":
		p.Fail(t.Start, "unexpected "+t.Shown()+" in a bound", "a bound is [<=k], [<k] or [<=?], with a whole number k")
	case instead != "":
		p.Fail(t.Start, t.Shown()+" is not part of WCTL", "write "+instead)
	case before.Text == "not":
		p.Fail(before.Start, `"not" is not part of WCTL`, "write !")
	case !complete && (t.Text == "<" || t.Text == "["):
		p.Expected("a formula", "a weighted model takes WCTL, not HML: for example EF[<=10] done")
	case !complete:
		p.Expected("a formula", "for example done, count >= 2 or EF[<=10] done")
	case untils > 0 && (t.Type == syntax.EOF || t.Text == ")"):
		p.Expected(`"U"`, "E and A start an until, as in E f U[<=5] g; for eventually and always, write EF and AG without a space")
	case t.Type == wctlparser.WCTLLexerUNTIL || t.Type == wctlparser.WCTLLexerWEAKUNTIL:
		p.Fail(t.Start, "an until needs E or A in front of it, outside any parentheses", "write E f U g or A f U g")
	case !p.Unbalanced(t.Type == syntax.EOF):
		p.Expected(`"&&", "||" or the end of the formula`, "the temporal operators are EX, AX, EF, AF, EG, AG, and E or A with U")
	}
}
