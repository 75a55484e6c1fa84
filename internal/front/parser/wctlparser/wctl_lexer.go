// Code generated from WCTL.g4 by ANTLR 4.13.1. DO NOT EDIT.

package wctlparser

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

type WCTLLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var WCTLLexerLexerStaticData struct {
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

func wctllexerLexerInit() {
	staticData := &WCTLLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "", "", "'U'", "'W'", "", "", "", "'&&'", "'||'", "'!'", "'?'",
		"'+'", "'-'", "'*'", "'/'", "'^'", "'('", "')'", "'['", "']'",
	}
	staticData.SymbolicNames = []string{
		"", "TEMPORAL", "QUANTIFIER", "UNTIL", "WEAKUNTIL", "NAME", "NUMBER",
		"COMPARE", "AND", "OR", "NOT", "QUERY", "PLUS", "MINUS", "TIMES", "DIVIDE",
		"POWER", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "COMMENT", "SPACE",
		"OTHER",
	}
	staticData.RuleNames = []string{
		"TEMPORAL", "QUANTIFIER", "UNTIL", "WEAKUNTIL", "NAME", "NUMBER", "COMPARE",
		"AND", "OR", "NOT", "QUERY", "PLUS", "MINUS", "TIMES", "DIVIDE", "POWER",
		"LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "COMMENT", "SPACE", "OTHER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 23, 126, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 2, 1,
		2, 1, 3, 1, 3, 1, 4, 1, 4, 5, 4, 59, 8, 4, 10, 4, 12, 4, 62, 9, 4, 1, 5,
		4, 5, 65, 8, 5, 11, 5, 12, 5, 66, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1,
		6, 1, 6, 1, 6, 1, 6, 3, 6, 79, 8, 6, 1, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8,
		1, 9, 1, 9, 1, 10, 1, 10, 1, 11, 1, 11, 1, 12, 1, 12, 1, 13, 1, 13, 1,
		14, 1, 14, 1, 15, 1, 15, 1, 16, 1, 16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 19,
		1, 19, 1, 20, 1, 20, 5, 20, 111, 8, 20, 10, 20, 12, 20, 114, 9, 20, 1,
		20, 1, 20, 1, 21, 4, 21, 119, 8, 21, 11, 21, 12, 21, 120, 1, 21, 1, 21,
		1, 22, 1, 22, 0, 0, 23, 1, 1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15,
		8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14, 29, 15, 31, 16, 33, 17,
		35, 18, 37, 19, 39, 20, 41, 21, 43, 22, 45, 23, 1, 0, 8, 2, 0, 65, 65,
		69, 69, 2, 0, 70, 71, 88, 88, 2, 0, 65, 90, 97, 122, 4, 0, 48, 57, 65,
		90, 95, 95, 97, 122, 1, 0, 48, 57, 2, 0, 62, 62, 8804, 8805, 1, 0, 10,
		10, 3, 0, 9, 10, 12, 12, 32, 32, 134, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0,
		0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0,
		0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0,
		0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1,
		0, 0, 0, 0, 29, 1, 0, 0, 0, 0, 31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 0, 35,
		1, 0, 0, 0, 0, 37, 1, 0, 0, 0, 0, 39, 1, 0, 0, 0, 0, 41, 1, 0, 0, 0, 0,
		43, 1, 0, 0, 0, 0, 45, 1, 0, 0, 0, 1, 47, 1, 0, 0, 0, 3, 50, 1, 0, 0, 0,
		5, 52, 1, 0, 0, 0, 7, 54, 1, 0, 0, 0, 9, 56, 1, 0, 0, 0, 11, 64, 1, 0,
		0, 0, 13, 78, 1, 0, 0, 0, 15, 80, 1, 0, 0, 0, 17, 83, 1, 0, 0, 0, 19, 86,
		1, 0, 0, 0, 21, 88, 1, 0, 0, 0, 23, 90, 1, 0, 0, 0, 25, 92, 1, 0, 0, 0,
		27, 94, 1, 0, 0, 0, 29, 96, 1, 0, 0, 0, 31, 98, 1, 0, 0, 0, 33, 100, 1,
		0, 0, 0, 35, 102, 1, 0, 0, 0, 37, 104, 1, 0, 0, 0, 39, 106, 1, 0, 0, 0,
		41, 108, 1, 0, 0, 0, 43, 118, 1, 0, 0, 0, 45, 124, 1, 0, 0, 0, 47, 48,
		7, 0, 0, 0, 48, 49, 7, 1, 0, 0, 49, 2, 1, 0, 0, 0, 50, 51, 7, 0, 0, 0,
		51, 4, 1, 0, 0, 0, 52, 53, 5, 85, 0, 0, 53, 6, 1, 0, 0, 0, 54, 55, 5, 87,
		0, 0, 55, 8, 1, 0, 0, 0, 56, 60, 7, 2, 0, 0, 57, 59, 7, 3, 0, 0, 58, 57,
		1, 0, 0, 0, 59, 62, 1, 0, 0, 0, 60, 58, 1, 0, 0, 0, 60, 61, 1, 0, 0, 0,
		61, 10, 1, 0, 0, 0, 62, 60, 1, 0, 0, 0, 63, 65, 7, 4, 0, 0, 64, 63, 1,
		0, 0, 0, 65, 66, 1, 0, 0, 0, 66, 64, 1, 0, 0, 0, 66, 67, 1, 0, 0, 0, 67,
		12, 1, 0, 0, 0, 68, 79, 5, 60, 0, 0, 69, 70, 5, 60, 0, 0, 70, 79, 5, 61,
		0, 0, 71, 72, 5, 61, 0, 0, 72, 79, 5, 61, 0, 0, 73, 74, 5, 33, 0, 0, 74,
		79, 5, 61, 0, 0, 75, 76, 5, 62, 0, 0, 76, 79, 5, 61, 0, 0, 77, 79, 7, 5,
		0, 0, 78, 68, 1, 0, 0, 0, 78, 69, 1, 0, 0, 0, 78, 71, 1, 0, 0, 0, 78, 73,
		1, 0, 0, 0, 78, 75, 1, 0, 0, 0, 78, 77, 1, 0, 0, 0, 79, 14, 1, 0, 0, 0,
		80, 81, 5, 38, 0, 0, 81, 82, 5, 38, 0, 0, 82, 16, 1, 0, 0, 0, 83, 84, 5,
		124, 0, 0, 84, 85, 5, 124, 0, 0, 85, 18, 1, 0, 0, 0, 86, 87, 5, 33, 0,
		0, 87, 20, 1, 0, 0, 0, 88, 89, 5, 63, 0, 0, 89, 22, 1, 0, 0, 0, 90, 91,
		5, 43, 0, 0, 91, 24, 1, 0, 0, 0, 92, 93, 5, 45, 0, 0, 93, 26, 1, 0, 0,
		0, 94, 95, 5, 42, 0, 0, 95, 28, 1, 0, 0, 0, 96, 97, 5, 47, 0, 0, 97, 30,
		1, 0, 0, 0, 98, 99, 5, 94, 0, 0, 99, 32, 1, 0, 0, 0, 100, 101, 5, 40, 0,
		0, 101, 34, 1, 0, 0, 0, 102, 103, 5, 41, 0, 0, 103, 36, 1, 0, 0, 0, 104,
		105, 5, 91, 0, 0, 105, 38, 1, 0, 0, 0, 106, 107, 5, 93, 0, 0, 107, 40,
		1, 0, 0, 0, 108, 112, 5, 35, 0, 0, 109, 111, 8, 6, 0, 0, 110, 109, 1, 0,
		0, 0, 111, 114, 1, 0, 0, 0, 112, 110, 1, 0, 0, 0, 112, 113, 1, 0, 0, 0,
		113, 115, 1, 0, 0, 0, 114, 112, 1, 0, 0, 0, 115, 116, 6, 20, 0, 0, 116,
		42, 1, 0, 0, 0, 117, 119, 7, 7, 0, 0, 118, 117, 1, 0, 0, 0, 119, 120, 1,
		0, 0, 0, 120, 118, 1, 0, 0, 0, 120, 121, 1, 0, 0, 0, 121, 122, 1, 0, 0,
		0, 122, 123, 6, 21, 0, 0, 123, 44, 1, 0, 0, 0, 124, 125, 9, 0, 0, 0, 125,
		46, 1, 0, 0, 0, 6, 0, 60, 66, 78, 112, 120, 1, 6, 0, 0,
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

// WCTLLexerInit initializes any static state used to implement WCTLLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewWCTLLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func WCTLLexerInit() {
	staticData := &WCTLLexerLexerStaticData
	staticData.once.Do(wctllexerLexerInit)
}

// NewWCTLLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewWCTLLexer(input antlr.CharStream) *WCTLLexer {
	WCTLLexerInit()
	l := new(WCTLLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &WCTLLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "WCTL.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// WCTLLexer tokens.
const (
	WCTLLexerTEMPORAL   = 1
	WCTLLexerQUANTIFIER = 2
	WCTLLexerUNTIL      = 3
	WCTLLexerWEAKUNTIL  = 4
	WCTLLexerNAME       = 5
	WCTLLexerNUMBER     = 6
	WCTLLexerCOMPARE    = 7
	WCTLLexerAND        = 8
	WCTLLexerOR         = 9
	WCTLLexerNOT        = 10
	WCTLLexerQUERY      = 11
	WCTLLexerPLUS       = 12
	WCTLLexerMINUS      = 13
	WCTLLexerTIMES      = 14
	WCTLLexerDIVIDE     = 15
	WCTLLexerPOWER      = 16
	WCTLLexerLPAREN     = 17
	WCTLLexerRPAREN     = 18
	WCTLLexerLBRACKET   = 19
	WCTLLexerRBRACKET   = 20
	WCTLLexerCOMMENT    = 21
	WCTLLexerSPACE      = 22
	WCTLLexerOTHER      = 23
)
