// Code generated from MU.g4 by ANTLR 4.13.1. DO NOT EDIT.

package muparser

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

type MULexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var MULexerLexerStaticData struct {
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

func mulexerLexerInit() {
	staticData := &MULexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'prop'", "'min'", "'max'", "'not'", "'tt'", "'ff'", "", "", "",
		"", "", "'\\/'", "'/\\'", "'='", "'-'", "','", "'('", "')'", "'['",
		"']'", "'<'", "'>'",
	}
	staticData.SymbolicNames = []string{
		"", "PROP", "MIN", "MAX", "NOT", "TT", "FF", "TEMPORAL", "PATH", "UNTIL",
		"NAME", "CONAME", "OR", "AND", "EQUALS", "MINUS", "COMMA", "LPAREN",
		"RPAREN", "LBRACKET", "RBRACKET", "LANGLE", "RANGLE", "COMMENT", "SPACE",
		"OTHER",
	}
	staticData.RuleNames = []string{
		"PROP", "MIN", "MAX", "NOT", "TT", "FF", "TEMPORAL", "PATH", "UNTIL",
		"NAME", "CONAME", "OR", "AND", "EQUALS", "MINUS", "COMMA", "LPAREN",
		"RPAREN", "LBRACKET", "RBRACKET", "LANGLE", "RANGLE", "COMMENT", "SPACE",
		"OTHER", "WORD",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 25, 140, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25,
		1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 6,
		1, 6, 1, 6, 1, 7, 1, 7, 1, 8, 1, 8, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10, 1,
		11, 1, 11, 1, 11, 1, 12, 1, 12, 1, 12, 1, 13, 1, 13, 1, 14, 1, 14, 1, 15,
		1, 15, 1, 16, 1, 16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 19, 1, 19, 1, 20, 1,
		20, 1, 21, 1, 21, 1, 22, 1, 22, 5, 22, 115, 8, 22, 10, 22, 12, 22, 118,
		9, 22, 1, 22, 1, 22, 1, 23, 4, 23, 123, 8, 23, 11, 23, 12, 23, 124, 1,
		23, 1, 23, 1, 24, 1, 24, 1, 25, 1, 25, 5, 25, 133, 8, 25, 10, 25, 12, 25,
		136, 9, 25, 1, 25, 3, 25, 139, 8, 25, 0, 0, 26, 1, 1, 3, 2, 5, 3, 7, 4,
		9, 5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14,
		29, 15, 31, 16, 33, 17, 35, 18, 37, 19, 39, 20, 41, 21, 43, 22, 45, 23,
		47, 24, 49, 25, 51, 0, 1, 0, 7, 2, 0, 65, 65, 69, 69, 1, 0, 70, 71, 2,
		0, 85, 85, 87, 87, 1, 0, 10, 10, 3, 0, 9, 10, 12, 12, 32, 32, 2, 0, 65,
		90, 97, 122, 9, 0, 33, 33, 35, 35, 39, 39, 45, 45, 48, 57, 63, 63, 65,
		90, 94, 95, 97, 122, 142, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1,
		0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13,
		1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0,
		21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0,
		0, 29, 1, 0, 0, 0, 0, 31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0,
		0, 0, 37, 1, 0, 0, 0, 0, 39, 1, 0, 0, 0, 0, 41, 1, 0, 0, 0, 0, 43, 1, 0,
		0, 0, 0, 45, 1, 0, 0, 0, 0, 47, 1, 0, 0, 0, 0, 49, 1, 0, 0, 0, 1, 53, 1,
		0, 0, 0, 3, 58, 1, 0, 0, 0, 5, 62, 1, 0, 0, 0, 7, 66, 1, 0, 0, 0, 9, 70,
		1, 0, 0, 0, 11, 73, 1, 0, 0, 0, 13, 76, 1, 0, 0, 0, 15, 79, 1, 0, 0, 0,
		17, 81, 1, 0, 0, 0, 19, 83, 1, 0, 0, 0, 21, 85, 1, 0, 0, 0, 23, 88, 1,
		0, 0, 0, 25, 91, 1, 0, 0, 0, 27, 94, 1, 0, 0, 0, 29, 96, 1, 0, 0, 0, 31,
		98, 1, 0, 0, 0, 33, 100, 1, 0, 0, 0, 35, 102, 1, 0, 0, 0, 37, 104, 1, 0,
		0, 0, 39, 106, 1, 0, 0, 0, 41, 108, 1, 0, 0, 0, 43, 110, 1, 0, 0, 0, 45,
		112, 1, 0, 0, 0, 47, 122, 1, 0, 0, 0, 49, 128, 1, 0, 0, 0, 51, 138, 1,
		0, 0, 0, 53, 54, 5, 112, 0, 0, 54, 55, 5, 114, 0, 0, 55, 56, 5, 111, 0,
		0, 56, 57, 5, 112, 0, 0, 57, 2, 1, 0, 0, 0, 58, 59, 5, 109, 0, 0, 59, 60,
		5, 105, 0, 0, 60, 61, 5, 110, 0, 0, 61, 4, 1, 0, 0, 0, 62, 63, 5, 109,
		0, 0, 63, 64, 5, 97, 0, 0, 64, 65, 5, 120, 0, 0, 65, 6, 1, 0, 0, 0, 66,
		67, 5, 110, 0, 0, 67, 68, 5, 111, 0, 0, 68, 69, 5, 116, 0, 0, 69, 8, 1,
		0, 0, 0, 70, 71, 5, 116, 0, 0, 71, 72, 5, 116, 0, 0, 72, 10, 1, 0, 0, 0,
		73, 74, 5, 102, 0, 0, 74, 75, 5, 102, 0, 0, 75, 12, 1, 0, 0, 0, 76, 77,
		7, 0, 0, 0, 77, 78, 7, 1, 0, 0, 78, 14, 1, 0, 0, 0, 79, 80, 7, 0, 0, 0,
		80, 16, 1, 0, 0, 0, 81, 82, 7, 2, 0, 0, 82, 18, 1, 0, 0, 0, 83, 84, 3,
		51, 25, 0, 84, 20, 1, 0, 0, 0, 85, 86, 5, 39, 0, 0, 86, 87, 3, 51, 25,
		0, 87, 22, 1, 0, 0, 0, 88, 89, 5, 92, 0, 0, 89, 90, 5, 47, 0, 0, 90, 24,
		1, 0, 0, 0, 91, 92, 5, 47, 0, 0, 92, 93, 5, 92, 0, 0, 93, 26, 1, 0, 0,
		0, 94, 95, 5, 61, 0, 0, 95, 28, 1, 0, 0, 0, 96, 97, 5, 45, 0, 0, 97, 30,
		1, 0, 0, 0, 98, 99, 5, 44, 0, 0, 99, 32, 1, 0, 0, 0, 100, 101, 5, 40, 0,
		0, 101, 34, 1, 0, 0, 0, 102, 103, 5, 41, 0, 0, 103, 36, 1, 0, 0, 0, 104,
		105, 5, 91, 0, 0, 105, 38, 1, 0, 0, 0, 106, 107, 5, 93, 0, 0, 107, 40,
		1, 0, 0, 0, 108, 109, 5, 60, 0, 0, 109, 42, 1, 0, 0, 0, 110, 111, 5, 62,
		0, 0, 111, 44, 1, 0, 0, 0, 112, 116, 5, 42, 0, 0, 113, 115, 8, 3, 0, 0,
		114, 113, 1, 0, 0, 0, 115, 118, 1, 0, 0, 0, 116, 114, 1, 0, 0, 0, 116,
		117, 1, 0, 0, 0, 117, 119, 1, 0, 0, 0, 118, 116, 1, 0, 0, 0, 119, 120,
		6, 22, 0, 0, 120, 46, 1, 0, 0, 0, 121, 123, 7, 4, 0, 0, 122, 121, 1, 0,
		0, 0, 123, 124, 1, 0, 0, 0, 124, 122, 1, 0, 0, 0, 124, 125, 1, 0, 0, 0,
		125, 126, 1, 0, 0, 0, 126, 127, 6, 23, 0, 0, 127, 48, 1, 0, 0, 0, 128,
		129, 9, 0, 0, 0, 129, 50, 1, 0, 0, 0, 130, 134, 7, 5, 0, 0, 131, 133, 7,
		6, 0, 0, 132, 131, 1, 0, 0, 0, 133, 136, 1, 0, 0, 0, 134, 132, 1, 0, 0,
		0, 134, 135, 1, 0, 0, 0, 135, 139, 1, 0, 0, 0, 136, 134, 1, 0, 0, 0, 137,
		139, 5, 964, 0, 0, 138, 130, 1, 0, 0, 0, 138, 137, 1, 0, 0, 0, 139, 52,
		1, 0, 0, 0, 5, 0, 116, 124, 134, 138, 1, 6, 0, 0,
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

// MULexerInit initializes any static state used to implement MULexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewMULexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func MULexerInit() {
	staticData := &MULexerLexerStaticData
	staticData.once.Do(mulexerLexerInit)
}

// NewMULexer produces a new lexer instance for the optional input antlr.CharStream.
func NewMULexer(input antlr.CharStream) *MULexer {
	MULexerInit()
	l := new(MULexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &MULexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "MU.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// MULexer tokens.
const (
	MULexerPROP     = 1
	MULexerMIN      = 2
	MULexerMAX      = 3
	MULexerNOT      = 4
	MULexerTT       = 5
	MULexerFF       = 6
	MULexerTEMPORAL = 7
	MULexerPATH     = 8
	MULexerUNTIL    = 9
	MULexerNAME     = 10
	MULexerCONAME   = 11
	MULexerOR       = 12
	MULexerAND      = 13
	MULexerEQUALS   = 14
	MULexerMINUS    = 15
	MULexerCOMMA    = 16
	MULexerLPAREN   = 17
	MULexerRPAREN   = 18
	MULexerLBRACKET = 19
	MULexerRBRACKET = 20
	MULexerLANGLE   = 21
	MULexerRANGLE   = 22
	MULexerCOMMENT  = 23
	MULexerSPACE    = 24
	MULexerOTHER    = 25
)
