package eqfile

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/equationsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

const equationForm = "an equation looks like this: x = y | z;"

// explain reports why the parser stopped at the current token.
func (p *parser[D]) explain() {
	before := p.Peek(-1)
	t := p.Peek(0)
	switch {
	case t.Is("!", "~", "¬", "-"):
		p.refuseNegation(t)
	case p.Taken() == 0:
		// Semicolons are optional, so the equation before may have ended too soon.
		p.unbalancedOrExpected(false, "an operator or the next equation")
	case p.Taken() == 1:
		p.explainAfterName(before)
	case endsTerm(before):
		p.unbalancedOrExpected(t.Type == syntax.EOF || t.Text == ";", "an operator")
	default:
		p.Expected("a term after "+before.Shown(), p.usage)
	}
}

// explainAfterName reports a name that starts an equation and has no "=" after it.
func (p *parser[D]) explainAfterName(name syntax.Token) {
	switch {
	case p.Peek(-2).Text == "not":
		// The name is the operand of a negation, which has been reported.
	case name.Text == "domain":
		p.Fail(name.Start, "the domain must be given before the first equation", "")
	default:
		p.Expected(`"=" after `+name.Shown(), equationForm)
	}
}

func (p *parser[D]) unbalancedOrExpected(ended bool, what string) {
	reported := p.Unbalanced(ended)
	if !reported {
		p.Expected(what, p.usage)
	}
}

func endsTerm(t syntax.Token) bool {
	isWord := t.Type == equationsparser.EquationsLexerNAME || t.Type == equationsparser.EquationsLexerNUMBER
	return isWord || t.Text == ")"
}

func (p *parser[D]) refuseNegation(at syntax.Token) {
	p.Fail(at.Start,
		"negation and subtraction are not allowed: an equation must be monotone to have a least solution", "")
}

// undefined reports a variable that is used and has no equation.
func (p *parser[D]) undefined(x fixpoint.Var) {
	name := p.file.Names[x]
	near := text.Nearest(name, p.file.Names)
	hint := "give it an equation"
	if near != "" && p.defined[p.variables[near]] {
		hint = "did you mean " + near + "?"
	} else if name == "true" || name == "false" {
		hint = p.usage
	}
	p.Fail(p.file.offsets[x], text.Clip(name, 60)+" is not defined", hint)
}
