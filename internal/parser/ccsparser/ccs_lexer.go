// Code generated from CCS.g4 by ANTLR 4.13.1. DO NOT EDIT.

package ccsparser

import (
	"fmt"
	"github.com/antlr4-go/antlr/v4"
	"sync"
	"unicode"
)

// Suppress unused import error
var _ = fmt.Printf
var _ = sync.Once{}
var _ = unicode.IsLetter

type CCSLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var CCSLexerLexerStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	ChannelNames           []string
	ModeNames              []string
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func ccslexerLexerInit() {
	staticData := &CCSLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'agent'", "'proc'", "'set'", "'nil'", "", "", "", "'0'", "'='",
		"';'", "'+'", "'|'", "'.'", "','", "'/'", "'\\'", "'('", "')'", "'{'",
		"'}'", "'['", "']'", "", "':='",
	}
	staticData.SymbolicNames = []string{
		"", "AGENT", "PROC", "SET", "NIL", "NAME", "LABEL", "COLABEL", "ZERO",
		"EQUALS", "SEMI", "PLUS", "BAR", "DOT", "COMMA", "SLASH", "BACKSLASH",
		"LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "NUMBER",
		"ASSIGN", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"AGENT", "PROC", "SET", "NIL", "NAME", "LABEL", "COLABEL", "ZERO", "EQUALS",
		"SEMI", "PLUS", "BAR", "DOT", "COMMA", "SLASH", "BACKSLASH", "LPAREN",
		"RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "NUMBER", "ASSIGN",
		"COMMENT", "SPACE", "OTHER", "WORD", "REST",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 27, 158, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25,
		2, 26, 7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0,
		1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3,
		1, 3, 1, 3, 1, 4, 1, 4, 5, 4, 81, 8, 4, 10, 4, 12, 4, 84, 9, 4, 1, 5, 1,
		5, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 8, 1, 8, 1, 9, 1, 9, 1, 10, 1, 10,
		1, 11, 1, 11, 1, 12, 1, 12, 1, 13, 1, 13, 1, 14, 1, 14, 1, 15, 1, 15, 1,
		16, 1, 16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 19, 1, 19, 1, 20, 1, 20, 1, 21,
		1, 21, 1, 22, 4, 22, 122, 8, 22, 11, 22, 12, 22, 123, 1, 23, 1, 23, 1,
		23, 1, 24, 1, 24, 5, 24, 131, 8, 24, 10, 24, 12, 24, 134, 9, 24, 1, 24,
		1, 24, 1, 25, 4, 25, 139, 8, 25, 11, 25, 12, 25, 140, 1, 25, 1, 25, 1,
		26, 1, 26, 1, 27, 1, 27, 5, 27, 149, 8, 27, 10, 27, 12, 27, 152, 9, 27,
		1, 27, 3, 27, 155, 8, 27, 1, 28, 1, 28, 0, 0, 29, 1, 1, 3, 2, 5, 3, 7,
		4, 9, 5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27,
		14, 29, 15, 31, 16, 33, 17, 35, 18, 37, 19, 39, 20, 41, 21, 43, 22, 45,
		23, 47, 24, 49, 25, 51, 26, 53, 27, 55, 0, 57, 0, 1, 0, 6, 1, 0, 65, 90,
		1, 0, 48, 57, 1, 0, 10, 10, 3, 0, 9, 10, 12, 12, 32, 32, 1, 0, 97, 122,
		9, 0, 33, 33, 35, 35, 39, 39, 45, 45, 48, 57, 63, 63, 65, 90, 94, 95, 97,
		122, 161, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1,
		0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15,
		1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0,
		23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0,
		0, 31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1, 0, 0,
		0, 0, 39, 1, 0, 0, 0, 0, 41, 1, 0, 0, 0, 0, 43, 1, 0, 0, 0, 0, 45, 1, 0,
		0, 0, 0, 47, 1, 0, 0, 0, 0, 49, 1, 0, 0, 0, 0, 51, 1, 0, 0, 0, 0, 53, 1,
		0, 0, 0, 1, 59, 1, 0, 0, 0, 3, 65, 1, 0, 0, 0, 5, 70, 1, 0, 0, 0, 7, 74,
		1, 0, 0, 0, 9, 78, 1, 0, 0, 0, 11, 85, 1, 0, 0, 0, 13, 87, 1, 0, 0, 0,
		15, 90, 1, 0, 0, 0, 17, 92, 1, 0, 0, 0, 19, 94, 1, 0, 0, 0, 21, 96, 1,
		0, 0, 0, 23, 98, 1, 0, 0, 0, 25, 100, 1, 0, 0, 0, 27, 102, 1, 0, 0, 0,
		29, 104, 1, 0, 0, 0, 31, 106, 1, 0, 0, 0, 33, 108, 1, 0, 0, 0, 35, 110,
		1, 0, 0, 0, 37, 112, 1, 0, 0, 0, 39, 114, 1, 0, 0, 0, 41, 116, 1, 0, 0,
		0, 43, 118, 1, 0, 0, 0, 45, 121, 1, 0, 0, 0, 47, 125, 1, 0, 0, 0, 49, 128,
		1, 0, 0, 0, 51, 138, 1, 0, 0, 0, 53, 144, 1, 0, 0, 0, 55, 154, 1, 0, 0,
		0, 57, 156, 1, 0, 0, 0, 59, 60, 5, 97, 0, 0, 60, 61, 5, 103, 0, 0, 61,
		62, 5, 101, 0, 0, 62, 63, 5, 110, 0, 0, 63, 64, 5, 116, 0, 0, 64, 2, 1,
		0, 0, 0, 65, 66, 5, 112, 0, 0, 66, 67, 5, 114, 0, 0, 67, 68, 5, 111, 0,
		0, 68, 69, 5, 99, 0, 0, 69, 4, 1, 0, 0, 0, 70, 71, 5, 115, 0, 0, 71, 72,
		5, 101, 0, 0, 72, 73, 5, 116, 0, 0, 73, 6, 1, 0, 0, 0, 74, 75, 5, 110,
		0, 0, 75, 76, 5, 105, 0, 0, 76, 77, 5, 108, 0, 0, 77, 8, 1, 0, 0, 0, 78,
		82, 7, 0, 0, 0, 79, 81, 3, 57, 28, 0, 80, 79, 1, 0, 0, 0, 81, 84, 1, 0,
		0, 0, 82, 80, 1, 0, 0, 0, 82, 83, 1, 0, 0, 0, 83, 10, 1, 0, 0, 0, 84, 82,
		1, 0, 0, 0, 85, 86, 3, 55, 27, 0, 86, 12, 1, 0, 0, 0, 87, 88, 5, 39, 0,
		0, 88, 89, 3, 55, 27, 0, 89, 14, 1, 0, 0, 0, 90, 91, 5, 48, 0, 0, 91, 16,
		1, 0, 0, 0, 92, 93, 5, 61, 0, 0, 93, 18, 1, 0, 0, 0, 94, 95, 5, 59, 0,
		0, 95, 20, 1, 0, 0, 0, 96, 97, 5, 43, 0, 0, 97, 22, 1, 0, 0, 0, 98, 99,
		5, 124, 0, 0, 99, 24, 1, 0, 0, 0, 100, 101, 5, 46, 0, 0, 101, 26, 1, 0,
		0, 0, 102, 103, 5, 44, 0, 0, 103, 28, 1, 0, 0, 0, 104, 105, 5, 47, 0, 0,
		105, 30, 1, 0, 0, 0, 106, 107, 5, 92, 0, 0, 107, 32, 1, 0, 0, 0, 108, 109,
		5, 40, 0, 0, 109, 34, 1, 0, 0, 0, 110, 111, 5, 41, 0, 0, 111, 36, 1, 0,
		0, 0, 112, 113, 5, 123, 0, 0, 113, 38, 1, 0, 0, 0, 114, 115, 5, 125, 0,
		0, 115, 40, 1, 0, 0, 0, 116, 117, 5, 91, 0, 0, 117, 42, 1, 0, 0, 0, 118,
		119, 5, 93, 0, 0, 119, 44, 1, 0, 0, 0, 120, 122, 7, 1, 0, 0, 121, 120,
		1, 0, 0, 0, 122, 123, 1, 0, 0, 0, 123, 121, 1, 0, 0, 0, 123, 124, 1, 0,
		0, 0, 124, 46, 1, 0, 0, 0, 125, 126, 5, 58, 0, 0, 126, 127, 5, 61, 0, 0,
		127, 48, 1, 0, 0, 0, 128, 132, 5, 42, 0, 0, 129, 131, 8, 2, 0, 0, 130,
		129, 1, 0, 0, 0, 131, 134, 1, 0, 0, 0, 132, 130, 1, 0, 0, 0, 132, 133,
		1, 0, 0, 0, 133, 135, 1, 0, 0, 0, 134, 132, 1, 0, 0, 0, 135, 136, 6, 24,
		0, 0, 136, 50, 1, 0, 0, 0, 137, 139, 7, 3, 0, 0, 138, 137, 1, 0, 0, 0,
		139, 140, 1, 0, 0, 0, 140, 138, 1, 0, 0, 0, 140, 141, 1, 0, 0, 0, 141,
		142, 1, 0, 0, 0, 142, 143, 6, 25, 0, 0, 143, 52, 1, 0, 0, 0, 144, 145,
		9, 0, 0, 0, 145, 54, 1, 0, 0, 0, 146, 150, 7, 4, 0, 0, 147, 149, 3, 57,
		28, 0, 148, 147, 1, 0, 0, 0, 149, 152, 1, 0, 0, 0, 150, 148, 1, 0, 0, 0,
		150, 151, 1, 0, 0, 0, 151, 155, 1, 0, 0, 0, 152, 150, 1, 0, 0, 0, 153,
		155, 5, 964, 0, 0, 154, 146, 1, 0, 0, 0, 154, 153, 1, 0, 0, 0, 155, 56,
		1, 0, 0, 0, 156, 157, 7, 5, 0, 0, 157, 58, 1, 0, 0, 0, 7, 0, 82, 123, 132,
		140, 150, 154, 1, 6, 0, 0,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// CCSLexerInit initializes any static state used to implement CCSLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewCCSLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func CCSLexerInit() {
	staticData := &CCSLexerLexerStaticData
	staticData.once.Do(ccslexerLexerInit)
}

// NewCCSLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewCCSLexer(input antlr.CharStream) *CCSLexer {
	CCSLexerInit()
	l := new(CCSLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &CCSLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "CCS.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// CCSLexer tokens.
const (
	CCSLexerAGENT     = 1
	CCSLexerPROC      = 2
	CCSLexerSET       = 3
	CCSLexerNIL       = 4
	CCSLexerNAME      = 5
	CCSLexerLABEL     = 6
	CCSLexerCOLABEL   = 7
	CCSLexerZERO      = 8
	CCSLexerEQUALS    = 9
	CCSLexerSEMI      = 10
	CCSLexerPLUS      = 11
	CCSLexerBAR       = 12
	CCSLexerDOT       = 13
	CCSLexerCOMMA     = 14
	CCSLexerSLASH     = 15
	CCSLexerBACKSLASH = 16
	CCSLexerLPAREN    = 17
	CCSLexerRPAREN    = 18
	CCSLexerLBRACE    = 19
	CCSLexerRBRACE    = 20
	CCSLexerLBRACKET  = 21
	CCSLexerRBRACKET  = 22
	CCSLexerNUMBER    = 23
	CCSLexerASSIGN    = 24
	CCSLexerCOMMENT   = 25
	CCSLexerSPACE     = 26
	CCSLexerOTHER     = 27
)
