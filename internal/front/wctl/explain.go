package wctl

import (
	"github.com/localk-dev/bisim/internal/front/parser/wctlparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// explain reports why the parser stopped at the current token. The likeliest causes come first.
func (p *parser) explain() {
	before := p.Peek(-1)
	t := p.Peek(0)
	_, closing := p.Unclosed()
	inBound := closing == "]"
	switch {
	case inBound && t.Text == "-":
		p.Fail(t.Start, "a bound cannot be negative", "bounds are whole numbers from 0")
	case inBound:
		p.Fail(t.Start, "unexpected "+t.Shown()+" in a bound", "a bound is [<=k], [<k] or [<=?], with a whole number k")
	case spelling(t.Text) != "":
		p.Fail(t.Start, t.Shown()+" is not part of WCTL", "write "+spelling(t.Text))
	case before.Text == "not":
		p.Fail(before.Start, `"not" is not part of WCTL`, "write !")
	case endsOperand(before):
		p.explainAfterOperand(t)
	case t.Is("<", "["):
		p.Expected("a formula", "a weighted model takes WCTL, not HML: for example EF[<=10] done")
	default:
		p.Expected("a formula", "for example done, count >= 2 or EF[<=10] done")
	}
}

// explainAfterOperand is for a token that cannot follow a complete operand. Often that
// is half of an until: a quantifier without its U, or a U without its quantifier.
func (p *parser) explainAfterOperand(t syntax.Token) {
	endsChain := t.Type == syntax.EOF || t.Text == ")"
	switch {
	case endsChain && p.openUntils() > 0:
		p.Expected(`"U"`,
			"E and A start an until, as in E f U[<=5] g; for eventually and always, write EF and AG without a space")
	case isUntil(t):
		p.Fail(t.Start, "an until needs E or A in front of it, outside any parentheses", "write E f U g or A f U g")
	default:
		reported := p.Unbalanced(t.Type == syntax.EOF)
		if !reported {
			p.Expected(`"&&", "||" or the end of the formula`,
				"the temporal operators are EX, AX, EF, AF, EG, AG, and E or A with U")
		}
	}
}

// openUntils counts the quantifiers E and A that still wait for their U.
func (p *parser) openUntils() int {
	open := 0
	for k := -p.Taken(); k < 0; k++ {
		t := p.Peek(k)
		if t.Type == wctlparser.WCTLLexerQUANTIFIER {
			open++
		} else if isUntil(t) {
			open--
		}
	}
	return open
}

func isUntil(t syntax.Token) bool {
	return t.Type == wctlparser.WCTLLexerUNTIL || t.Type == wctlparser.WCTLLexerWEAKUNTIL
}

// endsOperand reports whether a formula or a number could end with a token.
func endsOperand(t syntax.Token) bool {
	return t.Type == wctlparser.WCTLLexerNAME || t.Type == wctlparser.WCTLLexerNUMBER || t.Text == ")"
}

// spelling returns how WCTL writes a sign of another notation, or "".
func spelling(foreign string) string {
	switch foreign {
	case "&", "and", "∧":
		return "&&"
	case "|", "or", "∨":
		return "||"
	case "~", "¬":
		return "!"
	case "=":
		return "=="
	}
	return ""
}
