package eqfile

import (
	"fmt"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/equationsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// A parser has a method for each rule of the grammar. After a mistake they return
// the zero Term, which is never solved.
type parser[D any] struct {
	input
	signature[D]
	variables map[string]fixpoint.Var
	terms     []fixpoint.Term[D] // by variable
	defined   []bool             // by variable
}

// readSystem reads the equations, one at a time, to the end of the text.
func readSystem[D any](in input, s signature[D]) fixpoint.Finite[D] {
	p := &parser[D]{input: in, signature: s, variables: map[string]fixpoint.Var{}}
	for !p.AtEnd() && !p.Full() {
		p.equation()
	}
	for x, defined := range p.defined {
		if !defined && !p.Full() {
			p.undefined(fixpoint.Var(x))
		}
	}
	return fixpoint.Finite[D]{Over: s.over, Terms: p.terms}
}

// equation reads one equation, or reports its mistake and skips it.
func (p *parser[D]) equation() {
	name := p.Peek(0)
	if name.Text == ";" {
		p.Skip()
		return
	}
	var tree equationsparser.IEquationContext
	parsed := p.Parse(func() { tree = p.grammar.Equation() })
	if !parsed {
		p.explain()
		if p.Taken() > 1 { // it got past the "=", so uses of the name are no mistakes
			p.define(name)
		}
		p.SkipPast(";")
		return
	}
	x := p.define(name)
	term := p.disjunction(tree.Disjunction()) // this may move p.terms
	p.terms[x] = term
}

// variable returns the variable with a name, which it adds at its first mention.
func (p *parser[D]) variable(name syntax.Token) fixpoint.Var {
	if x, ok := p.variables[name.Text]; ok {
		return x
	}
	x := fixpoint.Var(len(p.terms))
	p.variables[name.Text] = x
	p.terms = mem.Extend(p.meter, p.terms, int(x)+1)
	p.defined = append(p.defined, false)
	p.file.Names = append(p.file.Names, name.Text)
	p.file.offsets = append(p.file.offsets, name.Start)
	return x
}

// define marks a variable as having its equation here. Later messages about it point to
// this place, and no longer to its first mention.
func (p *parser[D]) define(name syntax.Token) fixpoint.Var {
	x := p.variable(name)
	switch {
	case reserved(name.Text):
		p.Fail(name.Start, name.Text+" is a constant and cannot be defined", "choose another name")
	case p.defined[x]:
		line := p.Line(p.file.offsets[x])
		message := fmt.Sprintf("%s is already defined on line %d", text.Clip(name.Text, 60), line)
		p.Fail(name.Start, message, "a variable has one equation")
	}
	p.defined[x] = true
	p.file.offsets[x] = name.Start
	return x
}

func (p *parser[D]) disjunction(tree antlr.Tree) fixpoint.Term[D] {
	return p.chain("|", tree, p.conjunction)
}

func (p *parser[D]) conjunction(tree antlr.Tree) fixpoint.Term[D] { return p.chain("&", tree, p.sum) }
func (p *parser[D]) sum(tree antlr.Tree) fixpoint.Term[D]         { return p.chain("+", tree, p.atom) }

// chain reads operands with the named operator between each two, in any of its spellings.
func (p *parser[D]) chain(name string, tree antlr.Tree, operand func(antlr.Tree) fixpoint.Term[D]) fixpoint.Term[D] {
	children := tree.GetChildren()
	if len(children) == 1 {
		return operand(children[0])
	}
	var operands []fixpoint.Term[D]
	for i := 0; i < len(children); i += 2 {
		operands = append(operands, operand(children[i]))
	}
	return p.apply(name, p.Terminal(children[1]), operands)
}

// atom reads a term in parentheses, a call such as min(x, y), or one word.
func (p *parser[D]) atom(tree antlr.Tree) fixpoint.Term[D] {
	first := p.Terminal(tree.GetChild(0))
	if first.Text == "(" {
		return p.disjunction(tree.GetChild(1))
	}
	if tree.GetChildCount() == 1 {
		return p.word(first)
	}
	var operands []fixpoint.Term[D]
	for operand := range syntax.Each[*equationsparser.DisjunctionContext](tree) {
		operands = append(operands, p.disjunction(operand))
	}
	return p.apply(first.Text, first, operands)
}

// word reads a constant, a number or a variable. Another domain's constant is a mistake,
// and not a variable.
func (p *parser[D]) word(t syntax.Token) fixpoint.Term[D] {
	value, isConstant := p.constants[t.Text]
	isNumber := t.Type == equationsparser.EquationsLexerNUMBER
	switch {
	case isConstant:
		return fixpoint.Constant(value)
	case isNumber && p.number != nil:
		return fixpoint.Constant(p.number(p.Natural(t, "number")))
	case isNumber || reserved(t.Text):
		p.Fail(t.Start, t.Shown()+" is not a value of this domain", p.usage)
	case t.Text == "not":
		p.refuseNegation(t)
	default:
		return fixpoint.Variable[D](p.variable(t))
	}
	return fixpoint.Term[D]{}
}

// apply applies the named operator, which the text has as sign.
func (p *parser[D]) apply(name string, sign syntax.Token, operands []fixpoint.Term[D]) fixpoint.Term[D] {
	if build, ok := p.operators[name]; ok {
		return build(operands...)
	}
	if name == "not" {
		p.refuseNegation(sign)
	} else {
		p.Fail(sign.Start, sign.Shown()+" is not an operator of this domain", p.usage)
	}
	return fixpoint.Term[D]{}
}
