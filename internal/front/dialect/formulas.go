package dialect

// This file has the builder's actions for formulas.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/ccsparser"
)

// formulaStacks is what a builder holds of the formulas of one statement.
type formulaStacks struct {
	formulas  []ast.Formula
	pending   []pendingOperator
	patterns  []ast.Pattern
	indices   []ast.Expr
	units     []ast.Expr
	applying  []*ast.Use // the props whose arguments are being read
	equations []*ast.FixedPoint

	extended bool // there is something that CAAL's notation lacks
}

// A pendingOperator is a modality, a negation or a temporal operator that has yet to get its operand.
type pendingOperator struct {
	ast.Formula
	operand *ast.Formula
}

func (b *builder) pushFormula(f ast.Formula) { push(b.meter, &b.formulas, f) }

func (b *builder) popFormula() ast.Formula { return pop(&b.formulas) }

func (b *builder) endFormulas() []ast.Formula { return popTo(b.meter, &b.formulas, b.end().formulas) }

func (b *builder) Define(name, kind antlr.Token) {
	push(b.meter, &b.equations, &ast.FixedPoint{
		At:       name.GetStart(),
		Greatest: strings.EqualFold(b.text(kind)[:len("max")], "max"),
		Variable: b.name(name),
		Body:     b.popFormula(),
	})
}

// Implication groups to the right, so that F => G => H is not F or not G or H.
func (b *builder) Implication() {
	operands := b.endFormulas()
	for i, premise := range operands[:len(operands)-1] {
		b.extended = true
		operands[i] = &ast.Negation{At: premise.Pos(), Operand: premise}
	}
	b.pushJunction(false, operands)
}

func (b *builder) Junction(all bool) { b.pushJunction(all, b.endFormulas()) }

func (b *builder) pushJunction(all bool, operands []ast.Formula) {
	if len(operands) == 1 {
		b.pushFormula(operands[0])
	} else {
		b.pushFormula(&ast.Junction{All: all, Operands: operands})
	}
}

// Operated puts the last formula under the operators before it.
func (b *builder) Operated() {
	f := b.popFormula()
	for _, operator := range slices.Backward(popTo(b.meter, &b.pending, b.end().operators)) {
		*operator.operand = f
		f = operator.Formula
	}
	b.pushFormula(f)
}

// await adds an operator. The parser reads a chain of them in a loop, yet each makes the tree deeper.
func (b *builder) await(operator ast.Formula, operand *ast.Formula) {
	push(b.meter, &b.pending, pendingOperator{Formula: operator, operand: operand})
	if len(b.pending) > text.MaxNesting {
		b.reader.TooDeep(operator.Pos())
	}
}

func (b *builder) Operator(word antlr.Token) {
	b.extended = true
	if word.GetTokenType() == tokenTemporal {
		f := &ast.Temporal{Operator: b.name(word)}
		b.await(f, &f.Operand)
	} else {
		f := &ast.Negation{At: word.GetStart()}
		b.await(f, &f.Operand)
	}
}

// Modality is given its second bracket, or nil, and the first token of its actions.
func (b *builder) Modality(opening, second, first antlr.Token) {
	f := &ast.Modal{
		At:      opening.GetStart(),
		Box:     opening.GetTokenType() == tokenBox,
		Weak:    second != nil,
		Except:  b.text(first) == "-",
		Actions: popTo(b.meter, &b.patterns, 0),
		Units:   popTo(b.meter, &b.units, 0),
	}
	b.await(f, &f.Operand)
}

func (b *builder) Index() { push(b.meter, &b.indices, b.popValue().Expr) }

func (b *builder) Units() {
	b.extended = true
	push(b.meter, &b.units, b.popValue().Expr)
}

func (b *builder) Pattern(label, closing, offer, offered antlr.Token) {
	p := ast.Pattern{
		At:      label.GetStart(),
		Label:   b.text(label),
		Indices: popTo(b.meter, &b.indices, 0),
		Values:  expressions(b.endValues()),
	}
	if offer != nil {
		p.Offer = b.text(offer)
		p.OffersValue = offered != nil
	}
	hasData := len(p.Indices)+len(p.Values) > 0
	b.extended = b.extended || hasData
	switch {
	case strings.HasPrefix(p.Label, `"`):
		p.Label = b.unquote(label)
	case p.Label == "'tau":
		b.reader.Fail(p.At, "tau has no complement", "write tau without the quote")
	case p.Label == "tau" && closing != nil && !hasData:
		p.Label = "tau()" // pseuCo's visible action of that name
	case offer != nil && len(p.Indices) > 0, offered != nil && len(p.Values) != 2:
		b.reader.Fail(offer.GetStart(), "this is no action of pseuCo", "those are written a!, a?3, a!(3) and c(1)!(3)")
	case closing != nil && len(p.Values) == 0:
		b.reader.Fail(closing.GetStart(), "an action without values has no parentheses", "remove them")
	case p.Label == "tau" && hasData && offer == nil:
		b.reader.Fail(p.At, "tau has no indices and no values", "a handshake is silent, whatever it passes")
	case p.Label[0] >= utf8.RuneSelf && p.Label != ast.Termination:
		b.reader.Fail(p.At, `expected an action, but found "`+p.Label+`"`, hintActions)
	}
	push(b.meter, &b.patterns, p)
}

func (b *builder) Text(quoted antlr.Token) {
	b.pushValue(&ast.String{Span: between(quoted, quoted), Value: b.unquoteText(quoted)})
}

func (b *builder) unquote(quoted antlr.Token) string { return label.Canonical(b.unquoteText(quoted)) }

func (b *builder) unquoteText(quoted antlr.Token) string {
	content, err := unquote(b.reader.Text[quoted.GetStart() : quoted.GetStop()+1])
	if err != nil {
		b.reader.Fail(quoted.GetStart(), "this label has an unknown escape",
			`write \" for a quote and \\ for a backslash`)
	}
	return content
}

func (b *builder) Truth(word antlr.Token) {
	f := &ast.Truth{At: word.GetStart(), Word: b.text(word)}
	b.extended = b.extended || f.Word != "tt" && f.Word != "ff"
	b.pushFormula(f)
}

func (b *builder) Use(name antlr.Token) {
	switch word := b.text(name); word {
	case "T":
		b.pushFormula(&ast.Truth{At: name.GetStart(), Word: "tt"})
	case "F":
		b.pushFormula(&ast.Truth{At: name.GetStart(), Word: "ff"})
	default:
		b.pushFormula(&ast.Use{Name: b.name(name)})
	}
}

func (b *builder) FixedPoint(keyword, variable antlr.Token) {
	b.extended = true
	b.pushFormula(&ast.FixedPoint{
		At:       keyword.GetStart(),
		Greatest: slices.Contains([]string{"max", "nu", "ν"}, b.text(keyword)),
		Variable: b.name(variable),
		Body:     b.popFormula(),
	})
}

func (b *builder) Quantified(keyword antlr.Token) {
	b.extended = true
	b.pushFormula(&ast.Quantified{
		At:       keyword.GetStart(),
		All:      slices.Contains([]string{"forall", "∀"}, b.text(keyword)),
		Variable: pop(&b.declared),
		Over:     b.popValue().Expr,
		Body:     b.popFormula(),
	})
}

func (b *builder) BeginArguments(name antlr.Token) {
	b.extended = true
	push(b.meter, &b.applying, &ast.Use{Name: b.name(name)})
}

func (b *builder) innermostUse() *ast.Use { return b.applying[len(b.applying)-1] }

// WantsValue reports whether the next argument is for a value. One that no parameter is for is
// a mistake, whose message needs it read; so it is taken for what it most likely is.
func (b *builder) WantsValue() bool {
	use := b.innermostUse()
	if parameters := b.parametersOf(use.Name.Text); len(use.Arguments) < len(parameters) {
		return !ast.IsFormulaParameter(parameters[len(use.Arguments)])
	}
	next := b.reader.Peek(0)
	return next.Type == tokenAction || next.Type == ccsparser.CCSLexerUNITS || next.Text == "-"
}

func (b *builder) ValueArgument() { b.addArgument(b.popValue().Expr) }

func (b *builder) FormulaArgument() { b.addArgument(b.popFormula()) }

func (b *builder) addArgument(argument ast.Node) {
	push(b.meter, &b.innermostUse().Arguments, argument)
}

func (b *builder) Applied() { b.pushFormula(pop(&b.applying)) }
