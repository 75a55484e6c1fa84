// Code generated from HML.g4 by ANTLR 4.13.1. DO NOT EDIT.

package hmlparser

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

type HMLLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var HMLLexerLexerStaticData struct {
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

func hmllexerLexerInit() {
	staticData := &HMLLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "", "", "'tt'", "'ff'", "'and'", "'or'", "", "", "", "", "'-'",
		"';'", "','", "'('", "')'", "", "", "'['", "']'",
	}
	staticData.SymbolicNames = []string{
		"", "MIN", "MAX", "TT", "FF", "AND", "OR", "NAME", "LABEL", "COLABEL",
		"STRING", "ANY", "SEMI", "COMMA", "LPAREN", "RPAREN", "LANGLE", "RANGLE",
		"LBRACKET", "RBRACKET", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"MIN", "MAX", "TT", "FF", "AND", "OR", "NAME", "LABEL", "COLABEL", "STRING",
		"ANY", "SEMI", "COMMA", "LPAREN", "RPAREN", "LANGLE", "RANGLE", "LBRACKET",
		"RBRACKET", "COMMENT", "SPACE", "OTHER", "WORD", "REST",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 22, 155, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 1, 0, 1, 0, 1, 0, 1, 0, 5,
		0, 54, 8, 0, 10, 0, 12, 0, 57, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1,
		5, 1, 65, 8, 1, 10, 1, 12, 1, 68, 9, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1,
		3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 5,
		6, 87, 8, 6, 10, 6, 12, 6, 90, 9, 6, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 9,
		1, 9, 1, 9, 1, 9, 5, 9, 101, 8, 9, 10, 9, 12, 9, 104, 9, 9, 1, 9, 1, 9,
		1, 10, 1, 10, 1, 11, 1, 11, 1, 12, 1, 12, 1, 13, 1, 13, 1, 14, 1, 14, 1,
		15, 1, 15, 1, 16, 1, 16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 19, 1, 19, 5, 19,
		128, 8, 19, 10, 19, 12, 19, 131, 9, 19, 1, 19, 1, 19, 1, 20, 4, 20, 136,
		8, 20, 11, 20, 12, 20, 137, 1, 20, 1, 20, 1, 21, 1, 21, 1, 22, 1, 22, 5,
		22, 146, 8, 22, 10, 22, 12, 22, 149, 9, 22, 1, 22, 3, 22, 152, 8, 22, 1,
		23, 1, 23, 0, 0, 24, 1, 1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15, 8,
		17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14, 29, 15, 31, 16, 33, 17,
		35, 18, 37, 19, 39, 20, 41, 21, 43, 22, 45, 0, 47, 0, 1, 0, 14, 2, 0, 77,
		77, 109, 109, 2, 0, 73, 73, 105, 105, 2, 0, 78, 78, 110, 110, 2, 0, 9,
		9, 32, 32, 2, 0, 65, 65, 97, 97, 2, 0, 88, 88, 120, 120, 1, 0, 65, 90,
		3, 0, 10, 10, 34, 34, 92, 92, 1, 0, 10, 10, 2, 0, 60, 60, 10216, 10216,
		2, 0, 62, 62, 10217, 10217, 3, 0, 9, 10, 12, 12, 32, 32, 1, 0, 97, 122,
		9, 0, 33, 33, 35, 35, 39, 39, 45, 45, 48, 57, 63, 63, 65, 90, 94, 95, 97,
		122, 161, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1,
		0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15,
		1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0,
		23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0,
		0, 31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1, 0, 0,
		0, 0, 39, 1, 0, 0, 0, 0, 41, 1, 0, 0, 0, 0, 43, 1, 0, 0, 0, 1, 49, 1, 0,
		0, 0, 3, 60, 1, 0, 0, 0, 5, 71, 1, 0, 0, 0, 7, 74, 1, 0, 0, 0, 9, 77, 1,
		0, 0, 0, 11, 81, 1, 0, 0, 0, 13, 84, 1, 0, 0, 0, 15, 91, 1, 0, 0, 0, 17,
		93, 1, 0, 0, 0, 19, 96, 1, 0, 0, 0, 21, 107, 1, 0, 0, 0, 23, 109, 1, 0,
		0, 0, 25, 111, 1, 0, 0, 0, 27, 113, 1, 0, 0, 0, 29, 115, 1, 0, 0, 0, 31,
		117, 1, 0, 0, 0, 33, 119, 1, 0, 0, 0, 35, 121, 1, 0, 0, 0, 37, 123, 1,
		0, 0, 0, 39, 125, 1, 0, 0, 0, 41, 135, 1, 0, 0, 0, 43, 141, 1, 0, 0, 0,
		45, 151, 1, 0, 0, 0, 47, 153, 1, 0, 0, 0, 49, 50, 7, 0, 0, 0, 50, 51, 7,
		1, 0, 0, 51, 55, 7, 2, 0, 0, 52, 54, 7, 3, 0, 0, 53, 52, 1, 0, 0, 0, 54,
		57, 1, 0, 0, 0, 55, 53, 1, 0, 0, 0, 55, 56, 1, 0, 0, 0, 56, 58, 1, 0, 0,
		0, 57, 55, 1, 0, 0, 0, 58, 59, 5, 61, 0, 0, 59, 2, 1, 0, 0, 0, 60, 61,
		7, 0, 0, 0, 61, 62, 7, 4, 0, 0, 62, 66, 7, 5, 0, 0, 63, 65, 7, 3, 0, 0,
		64, 63, 1, 0, 0, 0, 65, 68, 1, 0, 0, 0, 66, 64, 1, 0, 0, 0, 66, 67, 1,
		0, 0, 0, 67, 69, 1, 0, 0, 0, 68, 66, 1, 0, 0, 0, 69, 70, 5, 61, 0, 0, 70,
		4, 1, 0, 0, 0, 71, 72, 5, 116, 0, 0, 72, 73, 5, 116, 0, 0, 73, 6, 1, 0,
		0, 0, 74, 75, 5, 102, 0, 0, 75, 76, 5, 102, 0, 0, 76, 8, 1, 0, 0, 0, 77,
		78, 5, 97, 0, 0, 78, 79, 5, 110, 0, 0, 79, 80, 5, 100, 0, 0, 80, 10, 1,
		0, 0, 0, 81, 82, 5, 111, 0, 0, 82, 83, 5, 114, 0, 0, 83, 12, 1, 0, 0, 0,
		84, 88, 7, 6, 0, 0, 85, 87, 3, 47, 23, 0, 86, 85, 1, 0, 0, 0, 87, 90, 1,
		0, 0, 0, 88, 86, 1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 14, 1, 0, 0, 0, 90,
		88, 1, 0, 0, 0, 91, 92, 3, 45, 22, 0, 92, 16, 1, 0, 0, 0, 93, 94, 5, 39,
		0, 0, 94, 95, 3, 45, 22, 0, 95, 18, 1, 0, 0, 0, 96, 102, 5, 34, 0, 0, 97,
		101, 8, 7, 0, 0, 98, 99, 5, 92, 0, 0, 99, 101, 8, 8, 0, 0, 100, 97, 1,
		0, 0, 0, 100, 98, 1, 0, 0, 0, 101, 104, 1, 0, 0, 0, 102, 100, 1, 0, 0,
		0, 102, 103, 1, 0, 0, 0, 103, 105, 1, 0, 0, 0, 104, 102, 1, 0, 0, 0, 105,
		106, 5, 34, 0, 0, 106, 20, 1, 0, 0, 0, 107, 108, 5, 45, 0, 0, 108, 22,
		1, 0, 0, 0, 109, 110, 5, 59, 0, 0, 110, 24, 1, 0, 0, 0, 111, 112, 5, 44,
		0, 0, 112, 26, 1, 0, 0, 0, 113, 114, 5, 40, 0, 0, 114, 28, 1, 0, 0, 0,
		115, 116, 5, 41, 0, 0, 116, 30, 1, 0, 0, 0, 117, 118, 7, 9, 0, 0, 118,
		32, 1, 0, 0, 0, 119, 120, 7, 10, 0, 0, 120, 34, 1, 0, 0, 0, 121, 122, 5,
		91, 0, 0, 122, 36, 1, 0, 0, 0, 123, 124, 5, 93, 0, 0, 124, 38, 1, 0, 0,
		0, 125, 129, 5, 42, 0, 0, 126, 128, 8, 8, 0, 0, 127, 126, 1, 0, 0, 0, 128,
		131, 1, 0, 0, 0, 129, 127, 1, 0, 0, 0, 129, 130, 1, 0, 0, 0, 130, 132,
		1, 0, 0, 0, 131, 129, 1, 0, 0, 0, 132, 133, 6, 19, 0, 0, 133, 40, 1, 0,
		0, 0, 134, 136, 7, 11, 0, 0, 135, 134, 1, 0, 0, 0, 136, 137, 1, 0, 0, 0,
		137, 135, 1, 0, 0, 0, 137, 138, 1, 0, 0, 0, 138, 139, 1, 0, 0, 0, 139,
		140, 6, 20, 0, 0, 140, 42, 1, 0, 0, 0, 141, 142, 9, 0, 0, 0, 142, 44, 1,
		0, 0, 0, 143, 147, 7, 12, 0, 0, 144, 146, 3, 47, 23, 0, 145, 144, 1, 0,
		0, 0, 146, 149, 1, 0, 0, 0, 147, 145, 1, 0, 0, 0, 147, 148, 1, 0, 0, 0,
		148, 152, 1, 0, 0, 0, 149, 147, 1, 0, 0, 0, 150, 152, 5, 964, 0, 0, 151,
		143, 1, 0, 0, 0, 151, 150, 1, 0, 0, 0, 152, 46, 1, 0, 0, 0, 153, 154, 7,
		13, 0, 0, 154, 48, 1, 0, 0, 0, 10, 0, 55, 66, 88, 100, 102, 129, 137, 147,
		151, 1, 6, 0, 0,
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

// HMLLexerInit initializes any static state used to implement HMLLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewHMLLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func HMLLexerInit() {
	staticData := &HMLLexerLexerStaticData
	staticData.once.Do(hmllexerLexerInit)
}

// NewHMLLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewHMLLexer(input antlr.CharStream) *HMLLexer {
	HMLLexerInit()
	l := new(HMLLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &HMLLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "HML.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// HMLLexer tokens.
const (
	HMLLexerMIN      = 1
	HMLLexerMAX      = 2
	HMLLexerTT       = 3
	HMLLexerFF       = 4
	HMLLexerAND      = 5
	HMLLexerOR       = 6
	HMLLexerNAME     = 7
	HMLLexerLABEL    = 8
	HMLLexerCOLABEL  = 9
	HMLLexerSTRING   = 10
	HMLLexerANY      = 11
	HMLLexerSEMI     = 12
	HMLLexerCOMMA    = 13
	HMLLexerLPAREN   = 14
	HMLLexerRPAREN   = 15
	HMLLexerLANGLE   = 16
	HMLLexerRANGLE   = 17
	HMLLexerLBRACKET = 18
	HMLLexerRBRACKET = 19
	HMLLexerCOMMENT  = 20
	HMLLexerSPACE    = 21
	HMLLexerOTHER    = 22
)
