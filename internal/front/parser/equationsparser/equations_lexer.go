// Code generated from Equations.g4 by ANTLR 4.13.1. DO NOT EDIT.

package equationsparser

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

type EquationsLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var EquationsLexerLexerStaticData struct {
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

func equationslexerLexerInit() {
	staticData := &EquationsLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "", "", "", "", "'+'", "'='", "';'", "','", "'('", "')'",
	}
	staticData.SymbolicNames = []string{
		"", "NAME", "NUMBER", "OR", "AND", "PLUS", "EQUALS", "SEMI", "COMMA",
		"LPAREN", "RPAREN", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"NAME", "NUMBER", "OR", "AND", "PLUS", "EQUALS", "SEMI", "COMMA", "LPAREN",
		"RPAREN", "COMMENT", "SPACE", "OTHER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 13, 84, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 1, 0, 1, 0, 5, 0, 30, 8, 0, 10,
		0, 12, 0, 33, 9, 0, 1, 0, 3, 0, 36, 8, 0, 1, 1, 4, 1, 39, 8, 1, 11, 1,
		12, 1, 40, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 47, 8, 2, 1, 3, 1, 3, 1, 3, 1,
		3, 3, 3, 53, 8, 3, 1, 4, 1, 4, 1, 5, 1, 5, 1, 6, 1, 6, 1, 7, 1, 7, 1, 8,
		1, 8, 1, 9, 1, 9, 1, 10, 1, 10, 5, 10, 69, 8, 10, 10, 10, 12, 10, 72, 9,
		10, 1, 10, 1, 10, 1, 11, 4, 11, 77, 8, 11, 11, 11, 12, 11, 78, 1, 11, 1,
		11, 1, 12, 1, 12, 0, 0, 13, 1, 1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7,
		15, 8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 1, 0, 5, 3, 0, 65, 90, 95,
		95, 97, 122, 5, 0, 39, 39, 48, 57, 65, 90, 95, 95, 97, 122, 1, 0, 48, 57,
		1, 0, 10, 10, 3, 0, 9, 10, 12, 12, 32, 32, 92, 0, 1, 1, 0, 0, 0, 0, 3,
		1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11,
		1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0,
		19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0,
		1, 35, 1, 0, 0, 0, 3, 38, 1, 0, 0, 0, 5, 46, 1, 0, 0, 0, 7, 52, 1, 0, 0,
		0, 9, 54, 1, 0, 0, 0, 11, 56, 1, 0, 0, 0, 13, 58, 1, 0, 0, 0, 15, 60, 1,
		0, 0, 0, 17, 62, 1, 0, 0, 0, 19, 64, 1, 0, 0, 0, 21, 66, 1, 0, 0, 0, 23,
		76, 1, 0, 0, 0, 25, 82, 1, 0, 0, 0, 27, 31, 7, 0, 0, 0, 28, 30, 7, 1, 0,
		0, 29, 28, 1, 0, 0, 0, 30, 33, 1, 0, 0, 0, 31, 29, 1, 0, 0, 0, 31, 32,
		1, 0, 0, 0, 32, 36, 1, 0, 0, 0, 33, 31, 1, 0, 0, 0, 34, 36, 5, 8734, 0,
		0, 35, 27, 1, 0, 0, 0, 35, 34, 1, 0, 0, 0, 36, 2, 1, 0, 0, 0, 37, 39, 7,
		2, 0, 0, 38, 37, 1, 0, 0, 0, 39, 40, 1, 0, 0, 0, 40, 38, 1, 0, 0, 0, 40,
		41, 1, 0, 0, 0, 41, 4, 1, 0, 0, 0, 42, 47, 5, 124, 0, 0, 43, 44, 5, 124,
		0, 0, 44, 47, 5, 124, 0, 0, 45, 47, 5, 8744, 0, 0, 46, 42, 1, 0, 0, 0,
		46, 43, 1, 0, 0, 0, 46, 45, 1, 0, 0, 0, 47, 6, 1, 0, 0, 0, 48, 53, 5, 38,
		0, 0, 49, 50, 5, 38, 0, 0, 50, 53, 5, 38, 0, 0, 51, 53, 5, 8743, 0, 0,
		52, 48, 1, 0, 0, 0, 52, 49, 1, 0, 0, 0, 52, 51, 1, 0, 0, 0, 53, 8, 1, 0,
		0, 0, 54, 55, 5, 43, 0, 0, 55, 10, 1, 0, 0, 0, 56, 57, 5, 61, 0, 0, 57,
		12, 1, 0, 0, 0, 58, 59, 5, 59, 0, 0, 59, 14, 1, 0, 0, 0, 60, 61, 5, 44,
		0, 0, 61, 16, 1, 0, 0, 0, 62, 63, 5, 40, 0, 0, 63, 18, 1, 0, 0, 0, 64,
		65, 5, 41, 0, 0, 65, 20, 1, 0, 0, 0, 66, 70, 5, 35, 0, 0, 67, 69, 8, 3,
		0, 0, 68, 67, 1, 0, 0, 0, 69, 72, 1, 0, 0, 0, 70, 68, 1, 0, 0, 0, 70, 71,
		1, 0, 0, 0, 71, 73, 1, 0, 0, 0, 72, 70, 1, 0, 0, 0, 73, 74, 6, 10, 0, 0,
		74, 22, 1, 0, 0, 0, 75, 77, 7, 4, 0, 0, 76, 75, 1, 0, 0, 0, 77, 78, 1,
		0, 0, 0, 78, 76, 1, 0, 0, 0, 78, 79, 1, 0, 0, 0, 79, 80, 1, 0, 0, 0, 80,
		81, 6, 11, 0, 0, 81, 24, 1, 0, 0, 0, 82, 83, 9, 0, 0, 0, 83, 26, 1, 0,
		0, 0, 8, 0, 31, 35, 40, 46, 52, 70, 78, 1, 6, 0, 0,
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

// EquationsLexerInit initializes any static state used to implement EquationsLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewEquationsLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func EquationsLexerInit() {
	staticData := &EquationsLexerLexerStaticData
	staticData.once.Do(equationslexerLexerInit)
}

// NewEquationsLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewEquationsLexer(input antlr.CharStream) *EquationsLexer {
	EquationsLexerInit()
	l := new(EquationsLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &EquationsLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "Equations.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// EquationsLexer tokens.
const (
	EquationsLexerNAME    = 1
	EquationsLexerNUMBER  = 2
	EquationsLexerOR      = 3
	EquationsLexerAND     = 4
	EquationsLexerPLUS    = 5
	EquationsLexerEQUALS  = 6
	EquationsLexerSEMI    = 7
	EquationsLexerCOMMA   = 8
	EquationsLexerLPAREN  = 9
	EquationsLexerRPAREN  = 10
	EquationsLexerCOMMENT = 11
	EquationsLexerSPACE   = 12
	EquationsLexerOTHER   = 13
)
