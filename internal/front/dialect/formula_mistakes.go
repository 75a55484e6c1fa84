package dialect

// This file words the mistakes in the syntax of formulas, in the manner of ccs_mistakes.go.

import (
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/ccsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

const (
	hintActions    = `a modality holds actions such as a,'b or c(1, _), or - for any; quote other labels: <"SEND !1">tt`
	hintFixedPoint = "a fixed point looks like this: max X. <a>X"
	hintCheck      = "a check looks like this: check P weak-bisim Q; or check P satisfies AG not deadlock;"
)

// foreignConnectives are the words of other notations, each with its spelling in ours.
var foreignConnectives = map[string]string{
	"&": "and", "AND": "and", "|": "or", "OR": "or",
	"!": "not", "~": "not", "NOT": "not",
	"true": "tt", "false": "ff",
	"implies": "=>", "→": "=>",
}

// explainFormula reports why the parser stopped in a formula.
func (r *ccsReader) explainFormula(before, t syntax.Token) {
	if closing := r.openModality(); closing != "" {
		r.explainModality(before, closing)
		return
	}
	// The parser stops before a name if it cannot tell a definition from a
	// formula. The mistake is then the token after the name.
	startsStatement := r.Taken() == 0 || before.Text == ";"
	if t.Type == tokenVariable && r.isArgument && (startsStatement || r.Peek(1).Text == "=") {
		r.Skip()
		before, t = r.peekClipped(-1), r.peekClipped(0)
	}
	if !r.explainFixedPoint(before, t) && !r.explainForeignConnective(before, t) {
		r.explainConnective(before, t)
	}
}

// openModality returns the signs that would close the modality in which the parser stopped.
func (r *ccsReader) openModality() (closing string) {
	for k := -r.Taken(); k < 0; k++ {
		switch r.Peek(k).Type {
		case tokenLangle:
			closing += ">"
		case tokenBox, ccsparser.CCSLexerLBRACKET:
			closing += "]"
		case tokenRangle, tokenRbracket:
			closing = closing[:max(len(closing)-1, 0)]
		}
	}
	return closing
}

func (r *ccsReader) explainModality(before syntax.Token, closing string) {
	isUnits := func(k int) bool { return r.Peek(k).Type == ccsparser.CCSLexerUNITS }
	if before.Text == "," && (isUnits(0) || isUnits(-2) && r.Peek(0).Type == tokenAction) {
		r.Fail(r.Peek(0).Start, "time and actions cannot share a modality", "write <2><a>tt, or <2,5>tt for a range")
		return
	}
	if (isUnits(-1) || before.Type == tokenVariable) && r.Peek(0).Is("+", "-", "/", "%") {
		r.Expected(strconv.Quote(closing), "an expression for a time needs parentheses, as in <(N + 1)>tt")
		return
	}
	if before.Text == "," || before.Type == tokenLangle || before.Type == tokenBox {
		r.Expected("an action", hintActions)
		return
	}
	r.Expected(strconv.Quote(closing), `a modality looks like <a>, [a,'b] or <<a>>; quote other labels: <"SEND !1">tt`)
}

// explainFixedPoint is for a mistake in the head of a fixed point or a definition.
func (r *ccsReader) explainFixedPoint(before, t syntax.Token) bool {
	isFixed := func(k int) bool { return r.Peek(k).Type == ccsparser.CCSLexerFIXED }
	switch {
	case isFixed(-1) && t.Type == tokenAction:
		r.Fail(t.Start, "variables start with a capital letter, and "+t.Text+" does not", hintFixedPoint)
	case isFixed(-1):
		r.Expected("a variable after "+before.Shown(), hintFixedPoint)
	case isFixed(-2):
		r.Expected(`"." after the variable`, hintFixedPoint)
	case t.Type == tokenDefines && !r.isArgument:
		r.Fail(t.Start, "a prop or a check has no definitions of its own", "write max X. F for X max= F; X")
	case t.Text == "=" && r.isArgument:
		r.Fail(t.Start, "a definition must say which fixed point it means",
			"write max= for something that always holds, or min= for something that is reached")
	case t.Type == syntax.EOF && before.Text == ";":
		r.Expected("a formula after the definitions", "end with the name to check, as in X max= <a>tt and [-]X; X")
	default:
		return false
	}
	return true
}

func (r *ccsReader) explainForeignConnective(before, t syntax.Token) bool {
	switch {
	case foreignConnectives[t.Text] != "":
		r.Fail(t.Start, t.Shown()+" is not part of HML", "write "+foreignConnectives[t.Text])
	case t.Text == "-" && r.Peek(1).Type == tokenRangle:
		r.Fail(t.Start, `"->" is not part of HML`, "write =>")
	case before.Is("AX", "EX"):
		r.Fail(before.Start, "there is no "+before.Text, "write [-] for AX, and <-> for EX")
	case t.Text == "U" || t.Text == "W":
		r.Fail(t.Start, "there is no until", "write E(F U G) as min X. G or (F and <->X)")
	default:
		return false
	}
	return true
}

// explainConnective reports the token t, outside any modality. The likeliest causes come first.
func (r *ccsReader) explainConnective(before, t syntax.Token) {
	needsFormula := before.Is("", "(", ",", ".", "and", "or", "not", "=>", "∧", "∨", "¬", "⇒", "satisfies") ||
		strings.HasSuffix(before.Text, "=") || before.Type == tokenTemporal
	endsModality := before.Type == tokenRangle || before.Type == tokenRbracket
	startsAnother := !r.isArgument && t.Type != syntax.EOF && r.startsStatementLine()
	switch {
	case endsModality:
		r.Expected("a formula after the modality", "<a>tt says that a is possible, and [a]ff that it is not")
	case r.Unbalanced(t.Is("", ";") || startsAnother):
	case startsAnother && !needsFormula:
		r.Fail(before.End, "this statement does not end: "+t.Shown()+" follows it", "add a semicolon")
	case t.Type == tokenAction:
		hint := "write <" + text.Clip(t.Text, 40) + ">tt; variables start with a capital letter"
		if near := text.Nearest(t.Text, []string{"deadlock", "livelock", "forall", "exists"}); near != "" {
			hint = "did you mean " + near + "?"
		}
		r.Fail(t.Start, "an action such as "+t.Shown()+" can only stand in a modality", hint)
	case needsFormula:
		r.Expected("a formula", "a formula is tt, ff, a variable, or a modality and a formula, such as <a>tt")
	case r.isArgument:
		r.Expected(`"and", "or" or the end of the formula`, "definitions come first, each ended by a semicolon")
	default:
		r.Expected(`"and", "or" or ";"`, "")
	}
}
