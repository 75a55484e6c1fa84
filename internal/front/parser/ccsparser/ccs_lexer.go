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
		"ASSIGN", "STRING", "OPENSTRING", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"AGENT", "PROC", "SET", "NIL", "NAME", "LABEL", "COLABEL", "ZERO", "EQUALS",
		"SEMI", "PLUS", "BAR", "DOT", "COMMA", "SLASH", "BACKSLASH", "LPAREN",
		"RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "NUMBER", "ASSIGN",
		"STRING", "OPENSTRING", "COMMENT", "SPACE", "OTHER", "QUOTED", "WORD",
		"REST",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 29, 185, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25,
		2, 26, 7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2,
		31, 7, 31, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 5, 4,
		87, 8, 4, 10, 4, 12, 4, 90, 9, 4, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 7, 1,
		7, 1, 8, 1, 8, 1, 9, 1, 9, 1, 10, 1, 10, 1, 11, 1, 11, 1, 12, 1, 12, 1,
		13, 1, 13, 1, 14, 1, 14, 1, 15, 1, 15, 1, 16, 1, 16, 1, 17, 1, 17, 1, 18,
		1, 18, 1, 19, 1, 19, 1, 20, 1, 20, 1, 21, 1, 21, 1, 22, 4, 22, 128, 8,
		22, 11, 22, 12, 22, 129, 1, 23, 1, 23, 1, 23, 1, 24, 1, 24, 5, 24, 137,
		8, 24, 10, 24, 12, 24, 140, 9, 24, 1, 24, 1, 24, 1, 25, 1, 25, 5, 25, 146,
		8, 25, 10, 25, 12, 25, 149, 9, 25, 1, 26, 1, 26, 5, 26, 153, 8, 26, 10,
		26, 12, 26, 156, 9, 26, 1, 26, 1, 26, 1, 27, 4, 27, 161, 8, 27, 11, 27,
		12, 27, 162, 1, 27, 1, 27, 1, 28, 1, 28, 1, 29, 1, 29, 1, 29, 3, 29, 172,
		8, 29, 1, 30, 1, 30, 5, 30, 176, 8, 30, 10, 30, 12, 30, 179, 9, 30, 1,
		30, 3, 30, 182, 8, 30, 1, 31, 1, 31, 0, 0, 32, 1, 1, 3, 2, 5, 3, 7, 4,
		9, 5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14,
		29, 15, 31, 16, 33, 17, 35, 18, 37, 19, 39, 20, 41, 21, 43, 22, 45, 23,
		47, 24, 49, 25, 51, 26, 53, 27, 55, 28, 57, 29, 59, 0, 61, 0, 63, 0, 1,
		0, 7, 1, 0, 65, 90, 1, 0, 48, 57, 1, 0, 10, 10, 3, 0, 9, 10, 12, 12, 32,
		32, 3, 0, 10, 10, 34, 34, 92, 92, 1, 0, 97, 122, 9, 0, 33, 33, 35, 35,
		39, 39, 45, 45, 48, 57, 63, 63, 65, 90, 94, 95, 97, 122, 190, 0, 1, 1,
		0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1,
		0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17,
		1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0,
		25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0, 0, 31, 1, 0, 0, 0,
		0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1, 0, 0, 0, 0, 39, 1, 0, 0,
		0, 0, 41, 1, 0, 0, 0, 0, 43, 1, 0, 0, 0, 0, 45, 1, 0, 0, 0, 0, 47, 1, 0,
		0, 0, 0, 49, 1, 0, 0, 0, 0, 51, 1, 0, 0, 0, 0, 53, 1, 0, 0, 0, 0, 55, 1,
		0, 0, 0, 0, 57, 1, 0, 0, 0, 1, 65, 1, 0, 0, 0, 3, 71, 1, 0, 0, 0, 5, 76,
		1, 0, 0, 0, 7, 80, 1, 0, 0, 0, 9, 84, 1, 0, 0, 0, 11, 91, 1, 0, 0, 0, 13,
		93, 1, 0, 0, 0, 15, 96, 1, 0, 0, 0, 17, 98, 1, 0, 0, 0, 19, 100, 1, 0,
		0, 0, 21, 102, 1, 0, 0, 0, 23, 104, 1, 0, 0, 0, 25, 106, 1, 0, 0, 0, 27,
		108, 1, 0, 0, 0, 29, 110, 1, 0, 0, 0, 31, 112, 1, 0, 0, 0, 33, 114, 1,
		0, 0, 0, 35, 116, 1, 0, 0, 0, 37, 118, 1, 0, 0, 0, 39, 120, 1, 0, 0, 0,
		41, 122, 1, 0, 0, 0, 43, 124, 1, 0, 0, 0, 45, 127, 1, 0, 0, 0, 47, 131,
		1, 0, 0, 0, 49, 134, 1, 0, 0, 0, 51, 143, 1, 0, 0, 0, 53, 150, 1, 0, 0,
		0, 55, 160, 1, 0, 0, 0, 57, 166, 1, 0, 0, 0, 59, 171, 1, 0, 0, 0, 61, 181,
		1, 0, 0, 0, 63, 183, 1, 0, 0, 0, 65, 66, 5, 97, 0, 0, 66, 67, 5, 103, 0,
		0, 67, 68, 5, 101, 0, 0, 68, 69, 5, 110, 0, 0, 69, 70, 5, 116, 0, 0, 70,
		2, 1, 0, 0, 0, 71, 72, 5, 112, 0, 0, 72, 73, 5, 114, 0, 0, 73, 74, 5, 111,
		0, 0, 74, 75, 5, 99, 0, 0, 75, 4, 1, 0, 0, 0, 76, 77, 5, 115, 0, 0, 77,
		78, 5, 101, 0, 0, 78, 79, 5, 116, 0, 0, 79, 6, 1, 0, 0, 0, 80, 81, 5, 110,
		0, 0, 81, 82, 5, 105, 0, 0, 82, 83, 5, 108, 0, 0, 83, 8, 1, 0, 0, 0, 84,
		88, 7, 0, 0, 0, 85, 87, 3, 63, 31, 0, 86, 85, 1, 0, 0, 0, 87, 90, 1, 0,
		0, 0, 88, 86, 1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 10, 1, 0, 0, 0, 90, 88,
		1, 0, 0, 0, 91, 92, 3, 61, 30, 0, 92, 12, 1, 0, 0, 0, 93, 94, 5, 39, 0,
		0, 94, 95, 3, 61, 30, 0, 95, 14, 1, 0, 0, 0, 96, 97, 5, 48, 0, 0, 97, 16,
		1, 0, 0, 0, 98, 99, 5, 61, 0, 0, 99, 18, 1, 0, 0, 0, 100, 101, 5, 59, 0,
		0, 101, 20, 1, 0, 0, 0, 102, 103, 5, 43, 0, 0, 103, 22, 1, 0, 0, 0, 104,
		105, 5, 124, 0, 0, 105, 24, 1, 0, 0, 0, 106, 107, 5, 46, 0, 0, 107, 26,
		1, 0, 0, 0, 108, 109, 5, 44, 0, 0, 109, 28, 1, 0, 0, 0, 110, 111, 5, 47,
		0, 0, 111, 30, 1, 0, 0, 0, 112, 113, 5, 92, 0, 0, 113, 32, 1, 0, 0, 0,
		114, 115, 5, 40, 0, 0, 115, 34, 1, 0, 0, 0, 116, 117, 5, 41, 0, 0, 117,
		36, 1, 0, 0, 0, 118, 119, 5, 123, 0, 0, 119, 38, 1, 0, 0, 0, 120, 121,
		5, 125, 0, 0, 121, 40, 1, 0, 0, 0, 122, 123, 5, 91, 0, 0, 123, 42, 1, 0,
		0, 0, 124, 125, 5, 93, 0, 0, 125, 44, 1, 0, 0, 0, 126, 128, 7, 1, 0, 0,
		127, 126, 1, 0, 0, 0, 128, 129, 1, 0, 0, 0, 129, 127, 1, 0, 0, 0, 129,
		130, 1, 0, 0, 0, 130, 46, 1, 0, 0, 0, 131, 132, 5, 58, 0, 0, 132, 133,
		5, 61, 0, 0, 133, 48, 1, 0, 0, 0, 134, 138, 5, 34, 0, 0, 135, 137, 3, 59,
		29, 0, 136, 135, 1, 0, 0, 0, 137, 140, 1, 0, 0, 0, 138, 136, 1, 0, 0, 0,
		138, 139, 1, 0, 0, 0, 139, 141, 1, 0, 0, 0, 140, 138, 1, 0, 0, 0, 141,
		142, 5, 34, 0, 0, 142, 50, 1, 0, 0, 0, 143, 147, 5, 34, 0, 0, 144, 146,
		3, 59, 29, 0, 145, 144, 1, 0, 0, 0, 146, 149, 1, 0, 0, 0, 147, 145, 1,
		0, 0, 0, 147, 148, 1, 0, 0, 0, 148, 52, 1, 0, 0, 0, 149, 147, 1, 0, 0,
		0, 150, 154, 5, 42, 0, 0, 151, 153, 8, 2, 0, 0, 152, 151, 1, 0, 0, 0, 153,
		156, 1, 0, 0, 0, 154, 152, 1, 0, 0, 0, 154, 155, 1, 0, 0, 0, 155, 157,
		1, 0, 0, 0, 156, 154, 1, 0, 0, 0, 157, 158, 6, 26, 0, 0, 158, 54, 1, 0,
		0, 0, 159, 161, 7, 3, 0, 0, 160, 159, 1, 0, 0, 0, 161, 162, 1, 0, 0, 0,
		162, 160, 1, 0, 0, 0, 162, 163, 1, 0, 0, 0, 163, 164, 1, 0, 0, 0, 164,
		165, 6, 27, 0, 0, 165, 56, 1, 0, 0, 0, 166, 167, 9, 0, 0, 0, 167, 58, 1,
		0, 0, 0, 168, 172, 8, 4, 0, 0, 169, 170, 5, 92, 0, 0, 170, 172, 8, 2, 0,
		0, 171, 168, 1, 0, 0, 0, 171, 169, 1, 0, 0, 0, 172, 60, 1, 0, 0, 0, 173,
		177, 7, 5, 0, 0, 174, 176, 3, 63, 31, 0, 175, 174, 1, 0, 0, 0, 176, 179,
		1, 0, 0, 0, 177, 175, 1, 0, 0, 0, 177, 178, 1, 0, 0, 0, 178, 182, 1, 0,
		0, 0, 179, 177, 1, 0, 0, 0, 180, 182, 5, 964, 0, 0, 181, 173, 1, 0, 0,
		0, 181, 180, 1, 0, 0, 0, 182, 62, 1, 0, 0, 0, 183, 184, 7, 6, 0, 0, 184,
		64, 1, 0, 0, 0, 10, 0, 88, 129, 138, 147, 154, 162, 171, 177, 181, 1, 6,
		0, 0,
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
	CCSLexerAGENT      = 1
	CCSLexerPROC       = 2
	CCSLexerSET        = 3
	CCSLexerNIL        = 4
	CCSLexerNAME       = 5
	CCSLexerLABEL      = 6
	CCSLexerCOLABEL    = 7
	CCSLexerZERO       = 8
	CCSLexerEQUALS     = 9
	CCSLexerSEMI       = 10
	CCSLexerPLUS       = 11
	CCSLexerBAR        = 12
	CCSLexerDOT        = 13
	CCSLexerCOMMA      = 14
	CCSLexerSLASH      = 15
	CCSLexerBACKSLASH  = 16
	CCSLexerLPAREN     = 17
	CCSLexerRPAREN     = 18
	CCSLexerLBRACE     = 19
	CCSLexerRBRACE     = 20
	CCSLexerLBRACKET   = 21
	CCSLexerRBRACKET   = 22
	CCSLexerNUMBER     = 23
	CCSLexerASSIGN     = 24
	CCSLexerSTRING     = 25
	CCSLexerOPENSTRING = 26
	CCSLexerCOMMENT    = 27
	CCSLexerSPACE      = 28
	CCSLexerOTHER      = 29
)
