package dialect

// This file has what timed CCS adds to the reader: a number, a name or an expression in
// parentheses before a dot is a delay. In any other dialect those are mistakes.

import (
	"errors"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/ccsparser"
)

// ErrTimed says that a text opened as [CCS] has a delay, and so must be read again as [Timed].
var ErrTimed = errors.New("the text is in timed CCS")

// A delayFinder gives the tokens that start a delay their types.
type delayFinder struct {
	text string
	mode func() int
}

func (f delayFinder) retype(tokenType, start, end int) int {
	switch {
	case f.mode() != processMode:
	case (tokenType == tokenNumber || tokenType == tokenName) && f.isDot(end):
		return ccsparser.CCSLexerDELAY
	case tokenType == ccsparser.CCSLexerLPAREN && f.opensDelay(start):
		return ccsparser.CCSLexerDELAY_OPEN
	}
	return tokenType
}

func (f delayFinder) isDot(offset int) bool {
	return strings.HasPrefix(skipSpace(f.text[offset:], "*", "//"), ".")
}

// opensDelay reports whether parentheses have a dot after them and none inside. The grammar also
// takes such a token for the values of an action, as in c(x).P.
func (f delayFinder) opensDelay(start int) bool {
	after := skipBrackets(f.text[start:])
	end := len(f.text) - len(after)
	return after != "" && f.isDot(end) && !strings.Contains(f.text[start:end], ".")
}

// Amount pushes a number or the name of one, which stands where the lexer was not reading an expression.
func (b *builder) Amount(word antlr.Token) {
	if first := b.text(word)[0]; '0' <= first && first <= '9' {
		b.Literal(word)
	} else {
		b.Identifier(word)
	}
}

func (b *builder) Delay() {
	push[ast.Prefix](b.meter, &b.prefixes, &ast.Delay{Units: b.popValue().Expr})
}

// explainDelay is for a number before a dot, where the dialect has no delays.
func (r *ccsReader) explainDelay() {
	at := r.Peek(0).Start
	switch {
	case r.dialect == CWBNC:
		r.Fail(at, "CWB-NC's timed CCS is not supported", "for CAAL's timed CCS, leave out the keyword proc")
	case r.isArgument:
		r.Fail(at, "a delay needs a timed model, and this one has no delays", "give its file the extension .tccs")
	}
	r.hasDelay = r.dialect == CCS
}
