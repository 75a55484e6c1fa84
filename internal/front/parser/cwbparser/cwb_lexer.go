// Code generated from CWB.g4 by ANTLR 4.13.1. DO NOT EDIT.

package cwbparser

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

type CWBLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var CWBLexerLexerStaticData struct {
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

func cwblexerLexerInit() {
	staticData := &CWBLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'agent'", "'set'", "'relabel'", "'prop'", "'nil'", "'min'", "'max'",
		"", "", "", "'0'", "'@'", "'=>'", "'='", "'+'", "'-'", "'|'", "'&'",
		"'~'", "'.'", "','", "'/'", "'\\'", "'('", "')'", "'{'", "'}'", "'['",
		"']'", "'<'", "'>'", "';'",
	}
	staticData.SymbolicNames = []string{
		"", "AGENT", "SET", "RELABEL", "PROP", "NIL", "MIN", "MAX", "NAME",
		"LABEL", "COLABEL", "ZERO", "DIVERGENCE", "IMPLIES", "EQUALS", "PLUS",
		"MINUS", "BAR", "AMPERSAND", "TILDE", "DOT", "COMMA", "SLASH", "BACKSLASH",
		"LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "LANGLE",
		"RANGLE", "SEMI", "STRING", "OPENSTRING", "TEMPORAL", "COMMENT", "SPACE",
		"OTHER",
	}
	staticData.RuleNames = []string{
		"AGENT", "SET", "RELABEL", "PROP", "NIL", "MIN", "MAX", "NAME", "LABEL",
		"COLABEL", "ZERO", "DIVERGENCE", "IMPLIES", "EQUALS", "PLUS", "MINUS",
		"BAR", "AMPERSAND", "TILDE", "DOT", "COMMA", "SLASH", "BACKSLASH", "LPAREN",
		"RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "LANGLE", "RANGLE",
		"SEMI", "STRING", "OPENSTRING", "TEMPORAL", "COMMENT", "SPACE", "OTHER",
		"QUOTED", "SMALL", "REST",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 38, 240, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25,
		2, 26, 7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2,
		31, 7, 31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36,
		7, 36, 2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 1, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1,
		4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 5,
		7, 121, 8, 7, 10, 7, 12, 7, 124, 9, 7, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1,
		10, 1, 10, 1, 11, 1, 11, 1, 12, 1, 12, 1, 12, 1, 13, 1, 13, 1, 14, 1, 14,
		1, 15, 1, 15, 1, 16, 1, 16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 19, 1, 19, 1,
		20, 1, 20, 1, 21, 1, 21, 1, 22, 1, 22, 1, 23, 1, 23, 1, 24, 1, 24, 1, 25,
		1, 25, 1, 26, 1, 26, 1, 27, 1, 27, 1, 28, 1, 28, 1, 29, 1, 29, 1, 30, 1,
		30, 1, 31, 1, 31, 1, 32, 1, 32, 5, 32, 178, 8, 32, 10, 32, 12, 32, 181,
		9, 32, 1, 32, 1, 32, 1, 33, 1, 33, 5, 33, 187, 8, 33, 10, 33, 12, 33, 190,
		9, 33, 1, 34, 4, 34, 193, 8, 34, 11, 34, 12, 34, 194, 1, 34, 1, 34, 1,
		34, 3, 34, 200, 8, 34, 1, 35, 1, 35, 1, 35, 3, 35, 205, 8, 35, 1, 35, 5,
		35, 208, 8, 35, 10, 35, 12, 35, 211, 9, 35, 1, 35, 1, 35, 1, 36, 4, 36,
		216, 8, 36, 11, 36, 12, 36, 217, 1, 36, 1, 36, 1, 37, 1, 37, 1, 38, 1,
		38, 1, 38, 3, 38, 227, 8, 38, 1, 39, 1, 39, 5, 39, 231, 8, 39, 10, 39,
		12, 39, 234, 9, 39, 1, 39, 3, 39, 237, 8, 39, 1, 40, 1, 40, 0, 0, 41, 1,
		1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11,
		23, 12, 25, 13, 27, 14, 29, 15, 31, 16, 33, 17, 35, 18, 37, 19, 39, 20,
		41, 21, 43, 22, 45, 23, 47, 24, 49, 25, 51, 26, 53, 27, 55, 28, 57, 29,
		59, 30, 61, 31, 63, 32, 65, 33, 67, 34, 69, 35, 71, 36, 73, 37, 75, 38,
		77, 0, 79, 0, 81, 0, 1, 0, 7, 1, 0, 65, 90, 1, 0, 48, 57, 1, 0, 10, 10,
		3, 0, 9, 10, 12, 12, 32, 32, 3, 0, 10, 10, 34, 34, 92, 92, 1, 0, 97, 122,
		9, 0, 33, 33, 35, 35, 39, 39, 45, 45, 48, 57, 63, 63, 65, 90, 94, 95, 97,
		122, 248, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1,
		0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15,
		1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0,
		23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0,
		0, 31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1, 0, 0,
		0, 0, 39, 1, 0, 0, 0, 0, 41, 1, 0, 0, 0, 0, 43, 1, 0, 0, 0, 0, 45, 1, 0,
		0, 0, 0, 47, 1, 0, 0, 0, 0, 49, 1, 0, 0, 0, 0, 51, 1, 0, 0, 0, 0, 53, 1,
		0, 0, 0, 0, 55, 1, 0, 0, 0, 0, 57, 1, 0, 0, 0, 0, 59, 1, 0, 0, 0, 0, 61,
		1, 0, 0, 0, 0, 63, 1, 0, 0, 0, 0, 65, 1, 0, 0, 0, 0, 67, 1, 0, 0, 0, 0,
		69, 1, 0, 0, 0, 0, 71, 1, 0, 0, 0, 0, 73, 1, 0, 0, 0, 0, 75, 1, 0, 0, 0,
		1, 83, 1, 0, 0, 0, 3, 89, 1, 0, 0, 0, 5, 93, 1, 0, 0, 0, 7, 101, 1, 0,
		0, 0, 9, 106, 1, 0, 0, 0, 11, 110, 1, 0, 0, 0, 13, 114, 1, 0, 0, 0, 15,
		118, 1, 0, 0, 0, 17, 125, 1, 0, 0, 0, 19, 127, 1, 0, 0, 0, 21, 130, 1,
		0, 0, 0, 23, 132, 1, 0, 0, 0, 25, 134, 1, 0, 0, 0, 27, 137, 1, 0, 0, 0,
		29, 139, 1, 0, 0, 0, 31, 141, 1, 0, 0, 0, 33, 143, 1, 0, 0, 0, 35, 145,
		1, 0, 0, 0, 37, 147, 1, 0, 0, 0, 39, 149, 1, 0, 0, 0, 41, 151, 1, 0, 0,
		0, 43, 153, 1, 0, 0, 0, 45, 155, 1, 0, 0, 0, 47, 157, 1, 0, 0, 0, 49, 159,
		1, 0, 0, 0, 51, 161, 1, 0, 0, 0, 53, 163, 1, 0, 0, 0, 55, 165, 1, 0, 0,
		0, 57, 167, 1, 0, 0, 0, 59, 169, 1, 0, 0, 0, 61, 171, 1, 0, 0, 0, 63, 173,
		1, 0, 0, 0, 65, 175, 1, 0, 0, 0, 67, 184, 1, 0, 0, 0, 69, 199, 1, 0, 0,
		0, 71, 204, 1, 0, 0, 0, 73, 215, 1, 0, 0, 0, 75, 221, 1, 0, 0, 0, 77, 226,
		1, 0, 0, 0, 79, 236, 1, 0, 0, 0, 81, 238, 1, 0, 0, 0, 83, 84, 5, 97, 0,
		0, 84, 85, 5, 103, 0, 0, 85, 86, 5, 101, 0, 0, 86, 87, 5, 110, 0, 0, 87,
		88, 5, 116, 0, 0, 88, 2, 1, 0, 0, 0, 89, 90, 5, 115, 0, 0, 90, 91, 5, 101,
		0, 0, 91, 92, 5, 116, 0, 0, 92, 4, 1, 0, 0, 0, 93, 94, 5, 114, 0, 0, 94,
		95, 5, 101, 0, 0, 95, 96, 5, 108, 0, 0, 96, 97, 5, 97, 0, 0, 97, 98, 5,
		98, 0, 0, 98, 99, 5, 101, 0, 0, 99, 100, 5, 108, 0, 0, 100, 6, 1, 0, 0,
		0, 101, 102, 5, 112, 0, 0, 102, 103, 5, 114, 0, 0, 103, 104, 5, 111, 0,
		0, 104, 105, 5, 112, 0, 0, 105, 8, 1, 0, 0, 0, 106, 107, 5, 110, 0, 0,
		107, 108, 5, 105, 0, 0, 108, 109, 5, 108, 0, 0, 109, 10, 1, 0, 0, 0, 110,
		111, 5, 109, 0, 0, 111, 112, 5, 105, 0, 0, 112, 113, 5, 110, 0, 0, 113,
		12, 1, 0, 0, 0, 114, 115, 5, 109, 0, 0, 115, 116, 5, 97, 0, 0, 116, 117,
		5, 120, 0, 0, 117, 14, 1, 0, 0, 0, 118, 122, 7, 0, 0, 0, 119, 121, 3, 81,
		40, 0, 120, 119, 1, 0, 0, 0, 121, 124, 1, 0, 0, 0, 122, 120, 1, 0, 0, 0,
		122, 123, 1, 0, 0, 0, 123, 16, 1, 0, 0, 0, 124, 122, 1, 0, 0, 0, 125, 126,
		3, 79, 39, 0, 126, 18, 1, 0, 0, 0, 127, 128, 5, 39, 0, 0, 128, 129, 3,
		79, 39, 0, 129, 20, 1, 0, 0, 0, 130, 131, 5, 48, 0, 0, 131, 22, 1, 0, 0,
		0, 132, 133, 5, 64, 0, 0, 133, 24, 1, 0, 0, 0, 134, 135, 5, 61, 0, 0, 135,
		136, 5, 62, 0, 0, 136, 26, 1, 0, 0, 0, 137, 138, 5, 61, 0, 0, 138, 28,
		1, 0, 0, 0, 139, 140, 5, 43, 0, 0, 140, 30, 1, 0, 0, 0, 141, 142, 5, 45,
		0, 0, 142, 32, 1, 0, 0, 0, 143, 144, 5, 124, 0, 0, 144, 34, 1, 0, 0, 0,
		145, 146, 5, 38, 0, 0, 146, 36, 1, 0, 0, 0, 147, 148, 5, 126, 0, 0, 148,
		38, 1, 0, 0, 0, 149, 150, 5, 46, 0, 0, 150, 40, 1, 0, 0, 0, 151, 152, 5,
		44, 0, 0, 152, 42, 1, 0, 0, 0, 153, 154, 5, 47, 0, 0, 154, 44, 1, 0, 0,
		0, 155, 156, 5, 92, 0, 0, 156, 46, 1, 0, 0, 0, 157, 158, 5, 40, 0, 0, 158,
		48, 1, 0, 0, 0, 159, 160, 5, 41, 0, 0, 160, 50, 1, 0, 0, 0, 161, 162, 5,
		123, 0, 0, 162, 52, 1, 0, 0, 0, 163, 164, 5, 125, 0, 0, 164, 54, 1, 0,
		0, 0, 165, 166, 5, 91, 0, 0, 166, 56, 1, 0, 0, 0, 167, 168, 5, 93, 0, 0,
		168, 58, 1, 0, 0, 0, 169, 170, 5, 60, 0, 0, 170, 60, 1, 0, 0, 0, 171, 172,
		5, 62, 0, 0, 172, 62, 1, 0, 0, 0, 173, 174, 5, 59, 0, 0, 174, 64, 1, 0,
		0, 0, 175, 179, 5, 34, 0, 0, 176, 178, 3, 77, 38, 0, 177, 176, 1, 0, 0,
		0, 178, 181, 1, 0, 0, 0, 179, 177, 1, 0, 0, 0, 179, 180, 1, 0, 0, 0, 180,
		182, 1, 0, 0, 0, 181, 179, 1, 0, 0, 0, 182, 183, 5, 34, 0, 0, 183, 66,
		1, 0, 0, 0, 184, 188, 5, 34, 0, 0, 185, 187, 3, 77, 38, 0, 186, 185, 1,
		0, 0, 0, 187, 190, 1, 0, 0, 0, 188, 186, 1, 0, 0, 0, 188, 189, 1, 0, 0,
		0, 189, 68, 1, 0, 0, 0, 190, 188, 1, 0, 0, 0, 191, 193, 7, 1, 0, 0, 192,
		191, 1, 0, 0, 0, 193, 194, 1, 0, 0, 0, 194, 192, 1, 0, 0, 0, 194, 195,
		1, 0, 0, 0, 195, 200, 1, 0, 0, 0, 196, 200, 5, 36, 0, 0, 197, 198, 5, 43,
		0, 0, 198, 200, 5, 43, 0, 0, 199, 192, 1, 0, 0, 0, 199, 196, 1, 0, 0, 0,
		199, 197, 1, 0, 0, 0, 200, 70, 1, 0, 0, 0, 201, 205, 5, 42, 0, 0, 202,
		203, 5, 47, 0, 0, 203, 205, 5, 47, 0, 0, 204, 201, 1, 0, 0, 0, 204, 202,
		1, 0, 0, 0, 205, 209, 1, 0, 0, 0, 206, 208, 8, 2, 0, 0, 207, 206, 1, 0,
		0, 0, 208, 211, 1, 0, 0, 0, 209, 207, 1, 0, 0, 0, 209, 210, 1, 0, 0, 0,
		210, 212, 1, 0, 0, 0, 211, 209, 1, 0, 0, 0, 212, 213, 6, 35, 0, 0, 213,
		72, 1, 0, 0, 0, 214, 216, 7, 3, 0, 0, 215, 214, 1, 0, 0, 0, 216, 217, 1,
		0, 0, 0, 217, 215, 1, 0, 0, 0, 217, 218, 1, 0, 0, 0, 218, 219, 1, 0, 0,
		0, 219, 220, 6, 36, 0, 0, 220, 74, 1, 0, 0, 0, 221, 222, 9, 0, 0, 0, 222,
		76, 1, 0, 0, 0, 223, 227, 8, 4, 0, 0, 224, 225, 5, 92, 0, 0, 225, 227,
		8, 2, 0, 0, 226, 223, 1, 0, 0, 0, 226, 224, 1, 0, 0, 0, 227, 78, 1, 0,
		0, 0, 228, 232, 7, 5, 0, 0, 229, 231, 3, 81, 40, 0, 230, 229, 1, 0, 0,
		0, 231, 234, 1, 0, 0, 0, 232, 230, 1, 0, 0, 0, 232, 233, 1, 0, 0, 0, 233,
		237, 1, 0, 0, 0, 234, 232, 1, 0, 0, 0, 235, 237, 5, 964, 0, 0, 236, 228,
		1, 0, 0, 0, 236, 235, 1, 0, 0, 0, 237, 80, 1, 0, 0, 0, 238, 239, 7, 6,
		0, 0, 239, 82, 1, 0, 0, 0, 12, 0, 122, 179, 188, 194, 199, 204, 209, 217,
		226, 232, 236, 1, 6, 0, 0,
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

// CWBLexerInit initializes any static state used to implement CWBLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewCWBLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func CWBLexerInit() {
	staticData := &CWBLexerLexerStaticData
	staticData.once.Do(cwblexerLexerInit)
}

// NewCWBLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewCWBLexer(input antlr.CharStream) *CWBLexer {
	CWBLexerInit()
	l := new(CWBLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &CWBLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "CWB.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// CWBLexer tokens.
const (
	CWBLexerAGENT      = 1
	CWBLexerSET        = 2
	CWBLexerRELABEL    = 3
	CWBLexerPROP       = 4
	CWBLexerNIL        = 5
	CWBLexerMIN        = 6
	CWBLexerMAX        = 7
	CWBLexerNAME       = 8
	CWBLexerLABEL      = 9
	CWBLexerCOLABEL    = 10
	CWBLexerZERO       = 11
	CWBLexerDIVERGENCE = 12
	CWBLexerIMPLIES    = 13
	CWBLexerEQUALS     = 14
	CWBLexerPLUS       = 15
	CWBLexerMINUS      = 16
	CWBLexerBAR        = 17
	CWBLexerAMPERSAND  = 18
	CWBLexerTILDE      = 19
	CWBLexerDOT        = 20
	CWBLexerCOMMA      = 21
	CWBLexerSLASH      = 22
	CWBLexerBACKSLASH  = 23
	CWBLexerLPAREN     = 24
	CWBLexerRPAREN     = 25
	CWBLexerLBRACE     = 26
	CWBLexerRBRACE     = 27
	CWBLexerLBRACKET   = 28
	CWBLexerRBRACKET   = 29
	CWBLexerLANGLE     = 30
	CWBLexerRANGLE     = 31
	CWBLexerSEMI       = 32
	CWBLexerSTRING     = 33
	CWBLexerOPENSTRING = 34
	CWBLexerTEMPORAL   = 35
	CWBLexerCOMMENT    = 36
	CWBLexerSPACE      = 37
	CWBLexerOTHER      = 38
)
