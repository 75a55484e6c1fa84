package hml

import (
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/hmlparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// explain reports why the parser stopped at the current token.
func (p *parser) explain() {
	before := p.Peek(-1)
	t := p.Peek(0)
	if closing := p.openModality(); closing != "" {
		p.explainModality(before, closing)
		return
	}
	// The parser stops before a name if it cannot tell a definition from a
	// formula. The mistake is then the token after the name.
	startsStatement := p.Taken() == 0 || before.Text == ";"
	if t.Type == hmlparser.HMLLexerNAME && (startsStatement || p.Peek(1).Text == "=") {
		p.Skip()
	}
	p.explainFormula(p.Peek(-1), p.Peek(0))
}

// openModality returns the signs that would close the modality in which the parser stopped.
func (p *parser) openModality() (closing string) {
	for k := -p.Taken(); k < 0; k++ {
		switch p.Peek(k).Type {
		case hmlparser.HMLLexerLANGLE:
			closing += ">"
		case hmlparser.HMLLexerLBRACKET:
			closing += "]"
		case hmlparser.HMLLexerRANGLE, hmlparser.HMLLexerRBRACKET:
			closing = closing[:max(len(closing)-1, 0)]
		}
	}
	return closing
}

func (p *parser) explainModality(before syntax.Token, closing string) {
	const quoting = `quote other labels: <"get(1)">tt`
	if before.Text == "," || strings.ContainsAny(before.Text, "<[⟨") {
		p.Expected("an action", "a modality holds actions such as a,'b or - for any; "+quoting)
		return
	}
	p.Expected(strconv.Quote(closing), "a modality looks like <a>, [a,'b] or <<a>>; "+quoting)
}

// explainFormula reports the token t, outside any modality. The likeliest causes come first.
func (p *parser) explainFormula(before, t syntax.Token) {
	switch {
	case spelling(t.Text) != "":
		p.Fail(t.Start, t.Shown()+" is not part of HML", "write "+spelling(t.Text))
	case t.Is("not", "!", "¬", "~"):
		p.Fail(t.Start, "HML has no negation", "use the duals: not <a>F is [a](not F), and not tt is ff")
	case t.Text == "=":
		p.Fail(t.Start, "a definition must say which fixed point it means",
			"write max= for something that always holds, or min= for something that is reached")
	case t.Type == syntax.EOF && before.Text == ";":
		p.Expected("a formula after the definitions", "end with the name to check, as in X max= <a>tt and [-]X; X")
	case before.Type == hmlparser.HMLLexerRANGLE || before.Type == hmlparser.HMLLexerRBRACKET:
		p.Expected("a formula after the modality", "<a>tt says that a is possible, and [a]ff that it is not")
	default:
		reported := p.Unbalanced(t.Type == syntax.EOF || t.Text == ";")
		if !reported {
			p.explainUnexpected(before, t)
		}
	}
}

func (p *parser) explainUnexpected(before, t syntax.Token) {
	needsFormula := before.Is("", "(", "and", "or") || strings.HasSuffix(before.Text, "=")
	switch {
	case t.Type == hmlparser.HMLLexerLABEL:
		p.Fail(t.Start, "an action such as "+t.Shown()+" can only stand in a modality",
			"write <"+text.Clip(t.Text, 40)+">tt; variables start with a capital letter")
	case needsFormula:
		p.Expected("a formula", "a formula is tt, ff, a variable, or a modality and a formula, such as <a>tt")
	default:
		p.Expected(`"and", "or" or the end of the formula`, "definitions come first, each ended by a semicolon")
	}
}

// spelling returns how HML writes a word of another notation, or "".
func spelling(foreign string) string {
	switch foreign {
	case "&", "∧", "AND":
		return "and"
	case "|", "∨", "OR":
		return "or"
	case "true":
		return "tt"
	case "false":
		return "ff"
	}
	return ""
}
