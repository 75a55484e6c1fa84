// Code generated from WCCS.g4 by ANTLR 4.13.1. DO NOT EDIT.

package wccsparser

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

type WCCSLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var WCCSLexerLexerStaticData struct {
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

func wccslexerLexerInit() {
	staticData := &WCCSLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "", "'0'", "", "':='", "'->'", "'=>'", "':'", "';'", "'+'", "'|'",
		"'!'", "'.'", "','", "'\\'", "'<'", "'>'", "'('", "')'", "'{'", "'}'",
		"'['", "']'",
	}
	staticData.SymbolicNames = []string{
		"", "NAME", "ZERO", "NUMBER", "ASSIGN", "ARROW", "DOUBLEARROW", "COLON",
		"SEMI", "PLUS", "BAR", "BANG", "DOT", "COMMA", "BACKSLASH", "LANGLE",
		"RANGLE", "LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET",
		"COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"NAME", "ZERO", "NUMBER", "ASSIGN", "ARROW", "DOUBLEARROW", "COLON",
		"SEMI", "PLUS", "BAR", "BANG", "DOT", "COMMA", "BACKSLASH", "LANGLE",
		"RANGLE", "LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET",
		"COMMENT", "SPACE", "OTHER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 25, 127, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 1, 0, 1, 0,
		5, 0, 54, 8, 0, 10, 0, 12, 0, 57, 9, 0, 1, 0, 3, 0, 60, 8, 0, 1, 1, 1,
		1, 1, 2, 4, 2, 65, 8, 2, 11, 2, 12, 2, 66, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4,
		1, 4, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 7, 1, 7, 1, 8, 1, 8, 1, 9, 1, 9,
		1, 10, 1, 10, 1, 11, 1, 11, 1, 12, 1, 12, 1, 13, 1, 13, 1, 14, 1, 14, 1,
		15, 1, 15, 1, 16, 1, 16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 19, 1, 19, 1, 20,
		1, 20, 1, 21, 1, 21, 1, 22, 1, 22, 5, 22, 112, 8, 22, 10, 22, 12, 22, 115,
		9, 22, 1, 22, 1, 22, 1, 23, 4, 23, 120, 8, 23, 11, 23, 12, 23, 121, 1,
		23, 1, 23, 1, 24, 1, 24, 0, 0, 25, 1, 1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6,
		13, 7, 15, 8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14, 29, 15, 31,
		16, 33, 17, 35, 18, 37, 19, 39, 20, 41, 21, 43, 22, 45, 23, 47, 24, 49,
		25, 1, 0, 5, 2, 0, 65, 90, 97, 122, 4, 0, 48, 57, 65, 90, 95, 95, 97, 122,
		1, 0, 48, 57, 1, 0, 10, 10, 3, 0, 9, 10, 12, 12, 32, 32, 131, 0, 1, 1,
		0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1,
		0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17,
		1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0,
		25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0, 0, 31, 1, 0, 0, 0,
		0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1, 0, 0, 0, 0, 39, 1, 0, 0,
		0, 0, 41, 1, 0, 0, 0, 0, 43, 1, 0, 0, 0, 0, 45, 1, 0, 0, 0, 0, 47, 1, 0,
		0, 0, 0, 49, 1, 0, 0, 0, 1, 59, 1, 0, 0, 0, 3, 61, 1, 0, 0, 0, 5, 64, 1,
		0, 0, 0, 7, 68, 1, 0, 0, 0, 9, 71, 1, 0, 0, 0, 11, 74, 1, 0, 0, 0, 13,
		77, 1, 0, 0, 0, 15, 79, 1, 0, 0, 0, 17, 81, 1, 0, 0, 0, 19, 83, 1, 0, 0,
		0, 21, 85, 1, 0, 0, 0, 23, 87, 1, 0, 0, 0, 25, 89, 1, 0, 0, 0, 27, 91,
		1, 0, 0, 0, 29, 93, 1, 0, 0, 0, 31, 95, 1, 0, 0, 0, 33, 97, 1, 0, 0, 0,
		35, 99, 1, 0, 0, 0, 37, 101, 1, 0, 0, 0, 39, 103, 1, 0, 0, 0, 41, 105,
		1, 0, 0, 0, 43, 107, 1, 0, 0, 0, 45, 109, 1, 0, 0, 0, 47, 119, 1, 0, 0,
		0, 49, 125, 1, 0, 0, 0, 51, 55, 7, 0, 0, 0, 52, 54, 7, 1, 0, 0, 53, 52,
		1, 0, 0, 0, 54, 57, 1, 0, 0, 0, 55, 53, 1, 0, 0, 0, 55, 56, 1, 0, 0, 0,
		56, 60, 1, 0, 0, 0, 57, 55, 1, 0, 0, 0, 58, 60, 5, 964, 0, 0, 59, 51, 1,
		0, 0, 0, 59, 58, 1, 0, 0, 0, 60, 2, 1, 0, 0, 0, 61, 62, 5, 48, 0, 0, 62,
		4, 1, 0, 0, 0, 63, 65, 7, 2, 0, 0, 64, 63, 1, 0, 0, 0, 65, 66, 1, 0, 0,
		0, 66, 64, 1, 0, 0, 0, 66, 67, 1, 0, 0, 0, 67, 6, 1, 0, 0, 0, 68, 69, 5,
		58, 0, 0, 69, 70, 5, 61, 0, 0, 70, 8, 1, 0, 0, 0, 71, 72, 5, 45, 0, 0,
		72, 73, 5, 62, 0, 0, 73, 10, 1, 0, 0, 0, 74, 75, 5, 61, 0, 0, 75, 76, 5,
		62, 0, 0, 76, 12, 1, 0, 0, 0, 77, 78, 5, 58, 0, 0, 78, 14, 1, 0, 0, 0,
		79, 80, 5, 59, 0, 0, 80, 16, 1, 0, 0, 0, 81, 82, 5, 43, 0, 0, 82, 18, 1,
		0, 0, 0, 83, 84, 5, 124, 0, 0, 84, 20, 1, 0, 0, 0, 85, 86, 5, 33, 0, 0,
		86, 22, 1, 0, 0, 0, 87, 88, 5, 46, 0, 0, 88, 24, 1, 0, 0, 0, 89, 90, 5,
		44, 0, 0, 90, 26, 1, 0, 0, 0, 91, 92, 5, 92, 0, 0, 92, 28, 1, 0, 0, 0,
		93, 94, 5, 60, 0, 0, 94, 30, 1, 0, 0, 0, 95, 96, 5, 62, 0, 0, 96, 32, 1,
		0, 0, 0, 97, 98, 5, 40, 0, 0, 98, 34, 1, 0, 0, 0, 99, 100, 5, 41, 0, 0,
		100, 36, 1, 0, 0, 0, 101, 102, 5, 123, 0, 0, 102, 38, 1, 0, 0, 0, 103,
		104, 5, 125, 0, 0, 104, 40, 1, 0, 0, 0, 105, 106, 5, 91, 0, 0, 106, 42,
		1, 0, 0, 0, 107, 108, 5, 93, 0, 0, 108, 44, 1, 0, 0, 0, 109, 113, 5, 35,
		0, 0, 110, 112, 8, 3, 0, 0, 111, 110, 1, 0, 0, 0, 112, 115, 1, 0, 0, 0,
		113, 111, 1, 0, 0, 0, 113, 114, 1, 0, 0, 0, 114, 116, 1, 0, 0, 0, 115,
		113, 1, 0, 0, 0, 116, 117, 6, 22, 0, 0, 117, 46, 1, 0, 0, 0, 118, 120,
		7, 4, 0, 0, 119, 118, 1, 0, 0, 0, 120, 121, 1, 0, 0, 0, 121, 119, 1, 0,
		0, 0, 121, 122, 1, 0, 0, 0, 122, 123, 1, 0, 0, 0, 123, 124, 6, 23, 0, 0,
		124, 48, 1, 0, 0, 0, 125, 126, 9, 0, 0, 0, 126, 50, 1, 0, 0, 0, 6, 0, 55,
		59, 66, 113, 121, 1, 6, 0, 0,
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

// WCCSLexerInit initializes any static state used to implement WCCSLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewWCCSLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func WCCSLexerInit() {
	staticData := &WCCSLexerLexerStaticData
	staticData.once.Do(wccslexerLexerInit)
}

// NewWCCSLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewWCCSLexer(input antlr.CharStream) *WCCSLexer {
	WCCSLexerInit()
	l := new(WCCSLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &WCCSLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "WCCS.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// WCCSLexer tokens.
const (
	WCCSLexerNAME        = 1
	WCCSLexerZERO        = 2
	WCCSLexerNUMBER      = 3
	WCCSLexerASSIGN      = 4
	WCCSLexerARROW       = 5
	WCCSLexerDOUBLEARROW = 6
	WCCSLexerCOLON       = 7
	WCCSLexerSEMI        = 8
	WCCSLexerPLUS        = 9
	WCCSLexerBAR         = 10
	WCCSLexerBANG        = 11
	WCCSLexerDOT         = 12
	WCCSLexerCOMMA       = 13
	WCCSLexerBACKSLASH   = 14
	WCCSLexerLANGLE      = 15
	WCCSLexerRANGLE      = 16
	WCCSLexerLPAREN      = 17
	WCCSLexerRPAREN      = 18
	WCCSLexerLBRACE      = 19
	WCCSLexerRBRACE      = 20
	WCCSLexerLBRACKET    = 21
	WCCSLexerRBRACKET    = 22
	WCCSLexerCOMMENT     = 23
	WCCSLexerSPACE       = 24
	WCCSLexerOTHER       = 25
)
