package dialect

// This file has the builder's actions for expressions, and for the processes that hold them.

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// An operand is an expression on the builder's stack. The parser reads a + b + c in a
// loop, yet its tree grows deeper with each operator, so the depth is limited here.
type operand struct {
	ast.Expr
	depth int
}

// pushValue pushes an expression that is made of some operands.
func (b *builder) pushValue(e ast.Expr, operands ...operand) {
	depth := 1
	for _, o := range operands {
		depth = max(depth, o.depth+1)
	}
	if depth > text.MaxNesting {
		b.reader.TooDeep(e.Pos())
	}
	push(b.meter, &b.values, operand{Expr: e, depth: depth})
}

func (b *builder) popValue() operand { return pop(&b.values) }

// endValues ends the innermost rule, and pops the expressions that it has read.
func (b *builder) endValues() []operand { return popTo(b.meter, &b.values, b.end().values) }

func (b *builder) popDeclared() []ast.Name { return popTo(b.meter, &b.declared, 0) }

func expressions(operands []operand) (list []ast.Expr) {
	for _, o := range operands {
		list = append(list, o.Expr)
	}
	return list
}

func between(first, last antlr.Token) ast.Span {
	return ast.Span{At: first.GetStart(), End: last.GetStop() + 1}
}

func (b *builder) Declare(name antlr.Token) { push(b.meter, &b.declared, b.name(name)) }

func (b *builder) Literal(word antlr.Token) {
	b.pushValue(&ast.Literal{Span: between(word, word), Text: b.text(word)})
}

func (b *builder) Identifier(name antlr.Token) {
	b.pushValue(&ast.Identifier{Span: between(name, name), Text: b.text(name)})
}

func (b *builder) Apply(name, closing antlr.Token) {
	arguments := b.endValues()
	apply := &ast.Apply{Span: between(name, closing), Function: b.name(name), Arguments: expressions(arguments)}
	b.pushValue(apply, arguments...)
}

func (b *builder) Parenthesised(opening, closing antlr.Token) {
	inner := b.popValue()
	b.pushValue(&ast.Parenthesised{Span: between(opening, closing), Inner: inner.Expr}, inner)
}

func (b *builder) Unary(operator antlr.Token) {
	inner := b.popValue()
	span := ast.Span{At: operator.GetStart(), End: inner.Extent().End}
	b.pushValue(&ast.Unary{Span: span, Operator: b.text(operator), Operand: inner.Expr}, inner)
}

func (b *builder) Binary(operator antlr.Token) {
	right := b.popValue()
	left := b.popValue()
	span := ast.Span{At: left.Pos(), End: right.Extent().End}
	b.pushValue(&ast.Binary{Span: span, Operator: b.name(operator), Left: left.Expr, Right: right.Expr}, left, right)
}

func (b *builder) Element(closing antlr.Token) {
	index := b.popValue()
	list := b.popValue()
	span := ast.Span{At: list.Pos(), End: closing.GetStop() + 1}
	b.pushValue(&ast.Element{Span: span, List: list.Expr, Index: index.Expr}, list, index)
}

func (b *builder) Either(keyword antlr.Token) {
	otherwise := b.popValue()
	then := b.popValue()
	condition := b.popValue()
	span := ast.Span{At: keyword.GetStart(), End: otherwise.Extent().End}
	either := &ast.Either{Span: span, Condition: condition.Expr, Then: then.Expr, Else: otherwise.Expr}
	b.pushValue(either, condition, then, otherwise)
}

func (b *builder) List(opening, closing antlr.Token) {
	elements := b.endValues()
	b.pushValue(&ast.List{Span: between(opening, closing), Elements: expressions(elements)}, elements...)
}

func (b *builder) Comprehension(opening, closing antlr.Token) {
	parts := b.endValues()
	e := &ast.Comprehension{
		Span:     between(opening, closing),
		Element:  parts[0].Expr,
		Variable: pop(&b.declared),
		Over:     parts[1].Expr,
	}
	if hasCondition := len(parts) == 3; hasCondition {
		e.Condition = parts[2].Expr
	}
	b.pushValue(e, parts...)
}

// Argument is given the signs that an argument has, and nil for the others.
func (b *builder) Argument(equals, colon antlr.Token) {
	argument := ast.Argument{Exact: equals != nil}
	if colon != nil {
		argument.Type = b.popValue().Expr
	}
	argument.Value = b.popValue().Expr
	push(b.meter, &b.arguments, argument)
}

func (b *builder) Message(label antlr.Token) {
	channel, output := b.directedLabel(label)
	push[ast.Prefix](b.meter, &b.prefixes, &ast.Message{
		Channel:   ast.Channel{Label: channel, Indices: expressions(b.endValues())},
		Output:    output,
		Arguments: popTo(b.meter, &b.arguments, 0),
	})
}

func (b *builder) Channel(label antlr.Token) {
	push(b.meter, &b.channels, ast.Channel{Label: b.label(label), Indices: expressions(b.endValues())})
}

func (b *builder) Binder(keyword antlr.Token) {
	push[ast.Prefix](b.meter, &b.prefixes, &ast.Binder{
		At:       keyword.GetStart(),
		Parallel: b.text(keyword) == "par",
		Variable: pop(&b.declared),
		Over:     b.popValue().Expr,
	})
}

// Conditional is given the else, or nil.
func (b *builder) Conditional(keyword, otherwise antlr.Token) {
	p := &ast.Conditional{At: keyword.GetStart(), Condition: b.popValue().Expr}
	if otherwise != nil {
		p.Else = b.popProcess()
	}
	p.Then = b.popProcess()
	b.pushProcess(p)
}

func (b *builder) Instance(name antlr.Token) {
	b.pushProcess(&ast.Call{Name: b.name(name), Arguments: expressions(b.endValues())})
}
