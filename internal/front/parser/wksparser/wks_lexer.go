// Code generated from WKS.g4 by ANTLR 4.13.1. DO NOT EDIT.

package wksparser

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

type WKSLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var WKSLexerLexerStaticData struct {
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

func wkslexerLexerInit() {
	staticData := &WKSLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'digraph'", "", "", "'->'", "'='", "';'", "','", "'{'", "'}'",
		"'['", "']'",
	}
	staticData.SymbolicNames = []string{
		"", "DIGRAPH", "NAME", "STRING", "ARROW", "EQUALS", "SEMI", "COMMA",
		"LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"DIGRAPH", "NAME", "STRING", "ARROW", "EQUALS", "SEMI", "COMMA", "LBRACE",
		"RBRACE", "LBRACKET", "RBRACKET", "COMMENT", "SPACE", "OTHER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 14, 90, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 1, 0, 1, 0, 1, 0,
		1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 4, 1, 39, 8, 1, 11, 1, 12, 1, 40, 1,
		2, 1, 2, 5, 2, 45, 8, 2, 10, 2, 12, 2, 48, 9, 2, 1, 2, 1, 2, 1, 3, 1, 3,
		1, 3, 1, 4, 1, 4, 1, 5, 1, 5, 1, 6, 1, 6, 1, 7, 1, 7, 1, 8, 1, 8, 1, 9,
		1, 9, 1, 10, 1, 10, 1, 11, 1, 11, 1, 11, 3, 11, 72, 8, 11, 1, 11, 5, 11,
		75, 8, 11, 10, 11, 12, 11, 78, 9, 11, 1, 11, 1, 11, 1, 12, 4, 12, 83, 8,
		12, 11, 12, 12, 12, 84, 1, 12, 1, 12, 1, 13, 1, 13, 0, 0, 14, 1, 1, 3,
		2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11, 23, 12,
		25, 13, 27, 14, 1, 0, 4, 4, 0, 48, 57, 65, 90, 95, 95, 97, 122, 2, 0, 10,
		10, 34, 34, 1, 0, 10, 10, 3, 0, 9, 10, 12, 12, 32, 32, 94, 0, 1, 1, 0,
		0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0,
		0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1,
		0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0, 25,
		1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 1, 29, 1, 0, 0, 0, 3, 38, 1, 0, 0, 0, 5,
		42, 1, 0, 0, 0, 7, 51, 1, 0, 0, 0, 9, 54, 1, 0, 0, 0, 11, 56, 1, 0, 0,
		0, 13, 58, 1, 0, 0, 0, 15, 60, 1, 0, 0, 0, 17, 62, 1, 0, 0, 0, 19, 64,
		1, 0, 0, 0, 21, 66, 1, 0, 0, 0, 23, 71, 1, 0, 0, 0, 25, 82, 1, 0, 0, 0,
		27, 88, 1, 0, 0, 0, 29, 30, 5, 100, 0, 0, 30, 31, 5, 105, 0, 0, 31, 32,
		5, 103, 0, 0, 32, 33, 5, 114, 0, 0, 33, 34, 5, 97, 0, 0, 34, 35, 5, 112,
		0, 0, 35, 36, 5, 104, 0, 0, 36, 2, 1, 0, 0, 0, 37, 39, 7, 0, 0, 0, 38,
		37, 1, 0, 0, 0, 39, 40, 1, 0, 0, 0, 40, 38, 1, 0, 0, 0, 40, 41, 1, 0, 0,
		0, 41, 4, 1, 0, 0, 0, 42, 46, 5, 34, 0, 0, 43, 45, 8, 1, 0, 0, 44, 43,
		1, 0, 0, 0, 45, 48, 1, 0, 0, 0, 46, 44, 1, 0, 0, 0, 46, 47, 1, 0, 0, 0,
		47, 49, 1, 0, 0, 0, 48, 46, 1, 0, 0, 0, 49, 50, 5, 34, 0, 0, 50, 6, 1,
		0, 0, 0, 51, 52, 5, 45, 0, 0, 52, 53, 5, 62, 0, 0, 53, 8, 1, 0, 0, 0, 54,
		55, 5, 61, 0, 0, 55, 10, 1, 0, 0, 0, 56, 57, 5, 59, 0, 0, 57, 12, 1, 0,
		0, 0, 58, 59, 5, 44, 0, 0, 59, 14, 1, 0, 0, 0, 60, 61, 5, 123, 0, 0, 61,
		16, 1, 0, 0, 0, 62, 63, 5, 125, 0, 0, 63, 18, 1, 0, 0, 0, 64, 65, 5, 91,
		0, 0, 65, 20, 1, 0, 0, 0, 66, 67, 5, 93, 0, 0, 67, 22, 1, 0, 0, 0, 68,
		72, 5, 35, 0, 0, 69, 70, 5, 47, 0, 0, 70, 72, 5, 47, 0, 0, 71, 68, 1, 0,
		0, 0, 71, 69, 1, 0, 0, 0, 72, 76, 1, 0, 0, 0, 73, 75, 8, 2, 0, 0, 74, 73,
		1, 0, 0, 0, 75, 78, 1, 0, 0, 0, 76, 74, 1, 0, 0, 0, 76, 77, 1, 0, 0, 0,
		77, 79, 1, 0, 0, 0, 78, 76, 1, 0, 0, 0, 79, 80, 6, 11, 0, 0, 80, 24, 1,
		0, 0, 0, 81, 83, 7, 3, 0, 0, 82, 81, 1, 0, 0, 0, 83, 84, 1, 0, 0, 0, 84,
		82, 1, 0, 0, 0, 84, 85, 1, 0, 0, 0, 85, 86, 1, 0, 0, 0, 86, 87, 6, 12,
		0, 0, 87, 26, 1, 0, 0, 0, 88, 89, 9, 0, 0, 0, 89, 28, 1, 0, 0, 0, 6, 0,
		40, 46, 71, 76, 84, 1, 6, 0, 0,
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

// WKSLexerInit initializes any static state used to implement WKSLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewWKSLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func WKSLexerInit() {
	staticData := &WKSLexerLexerStaticData
	staticData.once.Do(wkslexerLexerInit)
}

// NewWKSLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewWKSLexer(input antlr.CharStream) *WKSLexer {
	WKSLexerInit()
	l := new(WKSLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &WKSLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "WKS.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// WKSLexer tokens.
const (
	WKSLexerDIGRAPH  = 1
	WKSLexerNAME     = 2
	WKSLexerSTRING   = 3
	WKSLexerARROW    = 4
	WKSLexerEQUALS   = 5
	WKSLexerSEMI     = 6
	WKSLexerCOMMA    = 7
	WKSLexerLBRACE   = 8
	WKSLexerRBRACE   = 9
	WKSLexerLBRACKET = 10
	WKSLexerRBRACKET = 11
	WKSLexerCOMMENT  = 12
	WKSLexerSPACE    = 13
	WKSLexerOTHER    = 14
)
