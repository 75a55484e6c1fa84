package pseuco

// This file builds expressions and ranges.

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/eval"
	grammar "github.com/localk-dev/bisim/internal/front/parser/pseucoparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// value builds an expression in which every name must be a value.
func (b *builder) value(tree grammar.IExpressionContext) ast.Expr {
	e := b.unchecked(tree)
	b.checkIdentifiers()
	return e
}

// unchecked builds an expression, and lists its identifiers.
func (b *builder) unchecked(tree grammar.IExpressionContext) ast.Expr {
	b.identifiers = b.identifiers[:0]
	b.operators = 0
	return b.chain(tree)
}

func (b *builder) checkIdentifiers() {
	for _, identifier := range b.identifiers {
		c := b.channel(ast.Name{At: identifier.At, Text: identifier.Text})
		switch {
		case c.parameter != noParameter:
			b.current.parameters[c.parameter].isValue = true
			b.checkOneKind(c)
		case b.received[c.Text] == 0 && !b.Full():
			b.Fail(c.At, clip(c.Text)+" is not a variable here", b.mendVariable(c.Name))
		}
	}
}

func (b *builder) mendVariable(name ast.Name) string {
	known := []string{"true", "false"}
	for _, p := range b.current.parameters {
		known = append(known, p.Text)
	}
	for variable, inputs := range b.received {
		if inputs > 0 {
			known = append(known, variable)
		}
	}
	slices.Sort(known)
	_, wasReceived := b.received[name.Text]
	switch near := text.Nearest(name.Text, known); {
	case wasReceived:
		return "an earlier " + clip(name.Text) + ` does not reach here: a variable ends at "+", "|" or ";", ` +
			"unless parentheses enclose both"
	case strings.HasSuffix(strings.TrimRight(b.Text[:name.At], " "), "+"):
		return hintSum
	case near != "":
		return "did you mean " + near + "?"
	}
	return "make it a parameter, as in P[" + clip(name.Text) + `] := …; a string is written "` + clip(name.Text) + `"`
}

// chain builds an operand, or the rule of any level of operators, which all group to the left.
func (b *builder) chain(tree antlr.Tree) ast.Expr {
	if operand, isOperand := tree.(*grammar.OperandContext); isOperand {
		return b.operand(operand)
	}
	children := tree.GetChildren()
	left := b.chain(children[0])
	for i := 1; i < len(children); i += 2 {
		operator := b.name(children[i])
		b.operators++
		if b.operators > text.MaxNesting {
			b.TooDeep(operator.At)
		}
		right := b.chain(children[i+1])
		span := ast.Span{At: left.Pos(), End: right.Extent().End}
		left = &ast.Binary{Span: span, Operator: operator, Left: left, Right: right, PseuCo: true}
	}
	return left
}

func (b *builder) operand(tree grammar.IOperandContext) ast.Expr {
	b.meter.Tick(1)
	first := b.First(tree)
	span := ast.Span{At: first.Start, End: tree.GetStop().GetStop() + 1}
	switch first.Type {
	case grammar.PseuCoLexerMINUS:
		return b.integer(span, "-"+b.name(tree.INTEGER()).Text)
	case grammar.PseuCoLexerINTEGER:
		return b.integer(span, first.Text)
	case grammar.PseuCoLexerBOOLEAN:
		return &ast.Literal{Span: span, Text: first.Text}
	case grammar.PseuCoLexerSTRING:
		return &ast.String{Span: span, Value: unquote(b.Text[span.At:span.End])}
	case grammar.PseuCoLexerNOT:
		return &ast.Unary{Span: span, Operator: ast.Complement, Operand: b.operand(tree.Operand())}
	case grammar.PseuCoLexerOPEN:
		return &ast.Parenthesised{Span: span, Inner: b.chain(tree.Enclosed().Expression())}
	}
	identifier := &ast.Identifier{Span: span, Text: first.Text}
	b.identifiers = append(b.identifiers, identifier)
	return identifier
}

func (b *builder) integer(span ast.Span, digits string) *ast.Literal {
	n, err := strconv.ParseInt(digits, 10, 64)
	if err != nil || n > eval.MaxPseuCoInteger || n < -eval.MaxPseuCoInteger {
		b.Fail(span.At, "this number overflows: the largest is 2^53 - 1", "")
	}
	return &ast.Literal{Span: span, Text: strconv.FormatInt(n, 10)}
}

// unescaper leaves a backslash before any other character as it is.
var unescaper = strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\n`, "\n", `\r`, "\r", `\t`, "\t")

// unquote reads a string between two quotes, which may be typeset.
func unquote(quoted string) string {
	_, opening := utf8.DecodeRuneInString(quoted)
	_, closing := utf8.DecodeLastRuneInString(quoted)
	return unescaper.Replace(quoted[opening : len(quoted)-closing])
}

// rangeDefinition makes a range of integers a type, which a setting can replace and a formula can use.
func (b *builder) rangeDefinition(tree grammar.IRangeDefinitionContext) {
	name := b.name(tree.NAME())
	domain := b.domain(tree.Domain())
	if earlier := b.file.domains[name.Text]; earlier != nil {
		b.failRepeated(name, earlier.Pos(), "rename one of the two, or remove it")
		return
	}
	b.file.domains[name.Text] = domain
	if _, isStrings := domain.(*ast.Lengths); !isStrings {
		b.file.ranges = append(b.file.ranges, &ast.Constant{At: name.At, IsType: true, Name: name, Value: domain})
	}
}

// domain builds the range of a variable, which may have none.
func (b *builder) domain(tree grammar.IDomainContext) ast.Expr {
	if tree == nil {
		return nil
	}
	t := b.First(tree)
	span := ast.Span{At: t.Start, End: t.End}
	low, high, _ := strings.Cut(t.Text, "..")
	switch t.Type {
	case grammar.PseuCoLexerLENGTHS:
		b.warnIfEmpty(t, len(high) < len(low))
		return &ast.Lengths{Span: span, Least: len(low), Most: len(high)}
	case grammar.PseuCoLexerINTERVAL:
		from := b.integer(span, low)
		to := b.integer(span, high)
		b.warnIfEmpty(t, len(to.Text) < len(from.Text) || len(to.Text) == len(from.Text) && to.Text < from.Text)
		return &ast.Binary{Span: span, Operator: ast.Name{At: t.Start, Text: ".."}, Left: from, Right: to}
	}
	switch named := b.file.domains[t.Text].(type) {
	case nil:
		b.Fail(t.Start, "there is no range named "+clip(t.Text)+" before this place",
			"define it above, as in range "+clip(t.Text)+" := 0..3")
	case *ast.Lengths:
		return &ast.Lengths{Span: span, Least: named.Least, Most: named.Most}
	}
	return &ast.Identifier{Span: span, Text: t.Text}
}

func (b *builder) warnIfEmpty(domain syntax.Token, isEmpty bool) {
	if isEmpty {
		b.Warn(domain.Start, "the range "+clip(domain.Text)+" has no values", "write the lower end first")
	}
}
