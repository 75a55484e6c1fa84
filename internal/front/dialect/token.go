package dialect

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/ccsparser"
	"github.com/localk-dev/bisim/internal/front/parser/wccsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// The tokens that cannot be told by their text.
const (
	tokenName       = ccsparser.CCSLexerNAME
	tokenLabel      = ccsparser.CCSLexerLABEL
	tokenColabel    = ccsparser.CCSLexerCOLABEL
	tokenNumber     = ccsparser.CCSLexerNUMBER
	tokenOpenString = ccsparser.CCSLexerOPENSTRING

	tokenIf         = ccsparser.CCSLexerIF
	tokenIdentifier = ccsparser.CCSLexerIDENTIFIER
	tokenInteger    = ccsparser.CCSLexerINTEGER

	tokenVariable = ccsparser.CCSLexerVARIABLE
	tokenTemporal = ccsparser.CCSLexerTEMPORAL
	tokenDefines  = ccsparser.CCSLexerDEFINES
	tokenAction   = ccsparser.CCSLexerACTION
	tokenBox      = ccsparser.CCSLexerBOX
	tokenLangle   = ccsparser.CCSLexerLANGLE
	tokenRangle   = ccsparser.CCSLexerRANGLE
	tokenRbracket = ccsparser.CCSLexerRBRACKET

	tokenWCCSName = wccsparser.WCCSLexerNAME
)

// The modes of the lexer of CCS.
const (
	processMode = antlr.LexerDefaultMode
	valueMode   = ccsparser.CCSLexerVALUES
	formulaMode = ccsparser.CCSLexerFORMULAS
)

// isWord reports whether t is an input, or a word that is a keyword only where there is data.
func isWord(t syntax.Token) bool {
	return t.Type == tokenLabel || t.Is("const", "type", "fun", "if", "else", "sum", "par")
}

// isKeyword reports whether t can open a definition in CCS.
func isKeyword(t syntax.Token) bool { return t.Is("agent", "proc", "set") }

// isAction reports whether t can only be an action in the body of a CCS definition.
func isAction(t syntax.Token) bool {
	return isWord(t) || t.Type == tokenColabel || isKeyword(t)
}

func nameOf(t syntax.Token) ast.Name { return ast.Name{At: t.Start, Text: t.Text} }

// clip shortens a word for a message.
func clip(word string) string { return text.Clip(word, 60) }
