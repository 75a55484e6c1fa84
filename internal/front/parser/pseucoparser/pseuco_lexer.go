// Code generated from PseuCoLexer.g4 by ANTLR 4.13.1. DO NOT EDIT.

package pseucoparser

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

type PseuCoLexer struct {
	lexerBase
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var PseuCoLexerLexerStaticData struct {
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

func pseucolexerLexerInit() {
	staticData := &PseuCoLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE", "VALUES",
	}
	staticData.LiteralNames = []string{
		"", "", "", "", "", "", "", "", "'\\u03C4'", "", "", "", "':='", "':'",
		"';'", "'|'", "", "'.'", "", "'*'", "'\\'", "", "'?'", "", "", "'{'",
		"'}'", "'['", "", "", "'(*'", "", "", "", "", "", "'||'", "'&&'", "",
		"", "'^'", "", "'-'",
	}
	staticData.SymbolicNames = []string{
		"", "WHEN", "RANGE", "INDEX", "SENDS", "RECEIVES", "NAME", "WORD", "TAU",
		"NUMBER", "INTERVAL", "LENGTHS", "ASSIGN", "COLON", "SEMI", "BAR", "PLUS",
		"DOT", "COMMA", "STAR", "BACKSLASH", "SEND", "RECEIVE", "LPAREN", "RPAREN",
		"LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "STRING", "COMMENT", "BLANK",
		"OTHER", "BOOLEAN", "VARIABLE", "INTEGER", "OR", "AND", "EQUALITY",
		"ORDER", "JOIN", "ADD", "MINUS", "TIMES", "NOT", "OPEN", "V_STRING",
		"SPACE", "BREAK",
	}
	staticData.RuleNames = []string{
		"NAME", "WORD", "TAU", "NUMBER", "INTERVAL", "LENGTHS", "ASSIGN", "COLON",
		"SEMI", "BAR", "PLUS", "DOT", "COMMA", "STAR", "BACKSLASH", "SEND",
		"RECEIVE", "LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET",
		"STRING", "COMMENT", "BLANK", "OTHER", "REST", "LINE_COMMENT", "BOOLEAN",
		"VARIABLE", "INTEGER", "OR", "AND", "EQUALITY", "ORDER", "JOIN", "ADD",
		"MINUS", "TIMES", "NOT", "OPEN", "V_NAME", "V_COMMA", "V_RPAREN", "V_RBRACKET",
		"V_STRING", "SPACE", "BREAK", "V_OTHER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 48, 323, 6, -1, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3,
		7, 3, 2, 4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9,
		7, 9, 2, 10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7,
		14, 2, 15, 7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19,
		2, 20, 7, 20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2,
		25, 7, 25, 2, 26, 7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30,
		7, 30, 2, 31, 7, 31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7,
		35, 2, 36, 7, 36, 2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40,
		2, 41, 7, 41, 2, 42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 2,
		46, 7, 46, 2, 47, 7, 47, 2, 48, 7, 48, 2, 49, 7, 49, 1, 0, 1, 0, 5, 0,
		105, 8, 0, 10, 0, 12, 0, 108, 9, 0, 1, 1, 1, 1, 5, 1, 112, 8, 1, 10, 1,
		12, 1, 115, 9, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 3, 4, 3, 122, 8, 3, 11, 3,
		12, 3, 123, 1, 4, 4, 4, 127, 8, 4, 11, 4, 12, 4, 128, 1, 4, 1, 4, 1, 4,
		1, 4, 4, 4, 135, 8, 4, 11, 4, 12, 4, 136, 1, 5, 5, 5, 140, 8, 5, 10, 5,
		12, 5, 143, 9, 5, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 149, 8, 5, 10, 5, 12, 5,
		152, 9, 5, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 8, 1, 8, 1, 9, 1, 9, 1, 10,
		1, 10, 1, 11, 1, 11, 1, 12, 1, 12, 1, 13, 1, 13, 1, 14, 1, 14, 1, 15, 1,
		15, 1, 15, 1, 16, 1, 16, 1, 16, 1, 17, 1, 17, 1, 17, 1, 18, 1, 18, 1, 19,
		1, 19, 1, 20, 1, 20, 1, 21, 1, 21, 1, 22, 1, 22, 1, 23, 1, 23, 1, 23, 1,
		24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 25, 4, 25, 201, 8, 25, 11, 25, 12, 25,
		202, 1, 25, 3, 25, 206, 8, 25, 1, 25, 1, 25, 1, 26, 1, 26, 1, 27, 1, 27,
		1, 28, 1, 28, 1, 28, 3, 28, 217, 8, 28, 1, 28, 5, 28, 220, 8, 28, 10, 28,
		12, 28, 223, 9, 28, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1,
		29, 1, 29, 3, 29, 234, 8, 29, 1, 30, 1, 30, 5, 30, 238, 8, 30, 10, 30,
		12, 30, 241, 9, 30, 1, 31, 4, 31, 244, 8, 31, 11, 31, 12, 31, 245, 1, 32,
		1, 32, 1, 32, 1, 33, 1, 33, 1, 33, 1, 34, 1, 34, 1, 34, 1, 34, 3, 34, 258,
		8, 34, 1, 35, 1, 35, 1, 35, 1, 35, 1, 35, 1, 35, 3, 35, 266, 8, 35, 1,
		36, 1, 36, 1, 37, 1, 37, 1, 37, 1, 38, 1, 38, 1, 39, 1, 39, 1, 40, 1, 40,
		1, 41, 1, 41, 1, 42, 1, 42, 5, 42, 283, 8, 42, 10, 42, 12, 42, 286, 9,
		42, 1, 42, 1, 42, 1, 43, 1, 43, 1, 43, 1, 43, 1, 44, 1, 44, 1, 44, 1, 44,
		1, 45, 1, 45, 1, 45, 1, 45, 1, 46, 1, 46, 1, 46, 1, 47, 4, 47, 306, 8,
		47, 11, 47, 12, 47, 307, 1, 47, 1, 47, 1, 48, 1, 48, 1, 48, 1, 48, 3, 48,
		316, 8, 48, 1, 48, 1, 48, 1, 49, 1, 49, 1, 49, 1, 49, 0, 0, 50, 2, 6, 4,
		7, 6, 8, 8, 9, 10, 10, 12, 11, 14, 12, 16, 13, 18, 14, 20, 15, 22, 16,
		24, 17, 26, 18, 28, 19, 30, 20, 32, 21, 34, 22, 36, 23, 38, 24, 40, 25,
		42, 26, 44, 27, 46, 28, 48, 29, 50, 30, 52, 31, 54, 32, 56, 0, 58, 0, 60,
		33, 62, 34, 64, 35, 66, 36, 68, 37, 70, 38, 72, 39, 74, 40, 76, 41, 78,
		42, 80, 43, 82, 44, 84, 45, 86, 0, 88, 0, 90, 0, 92, 0, 94, 46, 96, 47,
		98, 48, 100, 0, 2, 0, 1, 8, 1, 0, 65, 90, 3, 0, 36, 36, 95, 95, 97, 122,
		1, 0, 48, 57, 3, 0, 9, 10, 12, 12, 32, 32, 5, 0, 36, 36, 48, 57, 65, 90,
		95, 95, 97, 122, 1, 0, 10, 10, 3, 0, 37, 37, 42, 42, 47, 47, 2, 0, 9, 10,
		12, 12, 341, 0, 2, 1, 0, 0, 0, 0, 4, 1, 0, 0, 0, 0, 6, 1, 0, 0, 0, 0, 8,
		1, 0, 0, 0, 0, 10, 1, 0, 0, 0, 0, 12, 1, 0, 0, 0, 0, 14, 1, 0, 0, 0, 0,
		16, 1, 0, 0, 0, 0, 18, 1, 0, 0, 0, 0, 20, 1, 0, 0, 0, 0, 22, 1, 0, 0, 0,
		0, 24, 1, 0, 0, 0, 0, 26, 1, 0, 0, 0, 0, 28, 1, 0, 0, 0, 0, 30, 1, 0, 0,
		0, 0, 32, 1, 0, 0, 0, 0, 34, 1, 0, 0, 0, 0, 36, 1, 0, 0, 0, 0, 38, 1, 0,
		0, 0, 0, 40, 1, 0, 0, 0, 0, 42, 1, 0, 0, 0, 0, 44, 1, 0, 0, 0, 0, 46, 1,
		0, 0, 0, 0, 48, 1, 0, 0, 0, 0, 50, 1, 0, 0, 0, 0, 52, 1, 0, 0, 0, 0, 54,
		1, 0, 0, 0, 1, 60, 1, 0, 0, 0, 1, 62, 1, 0, 0, 0, 1, 64, 1, 0, 0, 0, 1,
		66, 1, 0, 0, 0, 1, 68, 1, 0, 0, 0, 1, 70, 1, 0, 0, 0, 1, 72, 1, 0, 0, 0,
		1, 74, 1, 0, 0, 0, 1, 76, 1, 0, 0, 0, 1, 78, 1, 0, 0, 0, 1, 80, 1, 0, 0,
		0, 1, 82, 1, 0, 0, 0, 1, 84, 1, 0, 0, 0, 1, 86, 1, 0, 0, 0, 1, 88, 1, 0,
		0, 0, 1, 90, 1, 0, 0, 0, 1, 92, 1, 0, 0, 0, 1, 94, 1, 0, 0, 0, 1, 96, 1,
		0, 0, 0, 1, 98, 1, 0, 0, 0, 1, 100, 1, 0, 0, 0, 2, 102, 1, 0, 0, 0, 4,
		109, 1, 0, 0, 0, 6, 118, 1, 0, 0, 0, 8, 121, 1, 0, 0, 0, 10, 126, 1, 0,
		0, 0, 12, 141, 1, 0, 0, 0, 14, 153, 1, 0, 0, 0, 16, 156, 1, 0, 0, 0, 18,
		158, 1, 0, 0, 0, 20, 160, 1, 0, 0, 0, 22, 162, 1, 0, 0, 0, 24, 164, 1,
		0, 0, 0, 26, 166, 1, 0, 0, 0, 28, 168, 1, 0, 0, 0, 30, 170, 1, 0, 0, 0,
		32, 172, 1, 0, 0, 0, 34, 175, 1, 0, 0, 0, 36, 178, 1, 0, 0, 0, 38, 181,
		1, 0, 0, 0, 40, 183, 1, 0, 0, 0, 42, 185, 1, 0, 0, 0, 44, 187, 1, 0, 0,
		0, 46, 189, 1, 0, 0, 0, 48, 191, 1, 0, 0, 0, 50, 194, 1, 0, 0, 0, 52, 205,
		1, 0, 0, 0, 54, 209, 1, 0, 0, 0, 56, 211, 1, 0, 0, 0, 58, 216, 1, 0, 0,
		0, 60, 233, 1, 0, 0, 0, 62, 235, 1, 0, 0, 0, 64, 243, 1, 0, 0, 0, 66, 247,
		1, 0, 0, 0, 68, 250, 1, 0, 0, 0, 70, 257, 1, 0, 0, 0, 72, 265, 1, 0, 0,
		0, 74, 267, 1, 0, 0, 0, 76, 269, 1, 0, 0, 0, 78, 272, 1, 0, 0, 0, 80, 274,
		1, 0, 0, 0, 82, 276, 1, 0, 0, 0, 84, 278, 1, 0, 0, 0, 86, 280, 1, 0, 0,
		0, 88, 289, 1, 0, 0, 0, 90, 293, 1, 0, 0, 0, 92, 297, 1, 0, 0, 0, 94, 301,
		1, 0, 0, 0, 96, 305, 1, 0, 0, 0, 98, 315, 1, 0, 0, 0, 100, 319, 1, 0, 0,
		0, 102, 106, 7, 0, 0, 0, 103, 105, 3, 56, 27, 0, 104, 103, 1, 0, 0, 0,
		105, 108, 1, 0, 0, 0, 106, 104, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107,
		3, 1, 0, 0, 0, 108, 106, 1, 0, 0, 0, 109, 113, 7, 1, 0, 0, 110, 112, 3,
		56, 27, 0, 111, 110, 1, 0, 0, 0, 112, 115, 1, 0, 0, 0, 113, 111, 1, 0,
		0, 0, 113, 114, 1, 0, 0, 0, 114, 116, 1, 0, 0, 0, 115, 113, 1, 0, 0, 0,
		116, 117, 6, 1, 0, 0, 117, 5, 1, 0, 0, 0, 118, 119, 5, 964, 0, 0, 119,
		7, 1, 0, 0, 0, 120, 122, 7, 2, 0, 0, 121, 120, 1, 0, 0, 0, 122, 123, 1,
		0, 0, 0, 123, 121, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0, 124, 9, 1, 0, 0, 0,
		125, 127, 7, 2, 0, 0, 126, 125, 1, 0, 0, 0, 127, 128, 1, 0, 0, 0, 128,
		126, 1, 0, 0, 0, 128, 129, 1, 0, 0, 0, 129, 130, 1, 0, 0, 0, 130, 131,
		5, 46, 0, 0, 131, 132, 5, 46, 0, 0, 132, 134, 1, 0, 0, 0, 133, 135, 7,
		2, 0, 0, 134, 133, 1, 0, 0, 0, 135, 136, 1, 0, 0, 0, 136, 134, 1, 0, 0,
		0, 136, 137, 1, 0, 0, 0, 137, 11, 1, 0, 0, 0, 138, 140, 5, 36, 0, 0, 139,
		138, 1, 0, 0, 0, 140, 143, 1, 0, 0, 0, 141, 139, 1, 0, 0, 0, 141, 142,
		1, 0, 0, 0, 142, 144, 1, 0, 0, 0, 143, 141, 1, 0, 0, 0, 144, 145, 5, 46,
		0, 0, 145, 146, 5, 46, 0, 0, 146, 150, 1, 0, 0, 0, 147, 149, 5, 36, 0,
		0, 148, 147, 1, 0, 0, 0, 149, 152, 1, 0, 0, 0, 150, 148, 1, 0, 0, 0, 150,
		151, 1, 0, 0, 0, 151, 13, 1, 0, 0, 0, 152, 150, 1, 0, 0, 0, 153, 154, 5,
		58, 0, 0, 154, 155, 5, 61, 0, 0, 155, 15, 1, 0, 0, 0, 156, 157, 5, 58,
		0, 0, 157, 17, 1, 0, 0, 0, 158, 159, 5, 59, 0, 0, 159, 19, 1, 0, 0, 0,
		160, 161, 5, 124, 0, 0, 161, 21, 1, 0, 0, 0, 162, 163, 5, 43, 0, 0, 163,
		23, 1, 0, 0, 0, 164, 165, 5, 46, 0, 0, 165, 25, 1, 0, 0, 0, 166, 167, 5,
		44, 0, 0, 167, 27, 1, 0, 0, 0, 168, 169, 5, 42, 0, 0, 169, 29, 1, 0, 0,
		0, 170, 171, 5, 92, 0, 0, 171, 31, 1, 0, 0, 0, 172, 173, 5, 33, 0, 0, 173,
		174, 6, 15, 1, 0, 174, 33, 1, 0, 0, 0, 175, 176, 5, 63, 0, 0, 176, 177,
		6, 16, 2, 0, 177, 35, 1, 0, 0, 0, 178, 179, 5, 40, 0, 0, 179, 180, 6, 17,
		3, 0, 180, 37, 1, 0, 0, 0, 181, 182, 5, 41, 0, 0, 182, 39, 1, 0, 0, 0,
		183, 184, 5, 123, 0, 0, 184, 41, 1, 0, 0, 0, 185, 186, 5, 125, 0, 0, 186,
		43, 1, 0, 0, 0, 187, 188, 5, 91, 0, 0, 188, 45, 1, 0, 0, 0, 189, 190, 5,
		93, 0, 0, 190, 47, 1, 0, 0, 0, 191, 192, 5, 34, 0, 0, 192, 193, 6, 23,
		4, 0, 193, 49, 1, 0, 0, 0, 194, 195, 5, 40, 0, 0, 195, 196, 5, 42, 0, 0,
		196, 197, 1, 0, 0, 0, 197, 198, 6, 24, 5, 0, 198, 51, 1, 0, 0, 0, 199,
		201, 7, 3, 0, 0, 200, 199, 1, 0, 0, 0, 201, 202, 1, 0, 0, 0, 202, 200,
		1, 0, 0, 0, 202, 203, 1, 0, 0, 0, 203, 206, 1, 0, 0, 0, 204, 206, 3, 58,
		28, 0, 205, 200, 1, 0, 0, 0, 205, 204, 1, 0, 0, 0, 206, 207, 1, 0, 0, 0,
		207, 208, 6, 25, 6, 0, 208, 53, 1, 0, 0, 0, 209, 210, 9, 0, 0, 0, 210,
		55, 1, 0, 0, 0, 211, 212, 7, 4, 0, 0, 212, 57, 1, 0, 0, 0, 213, 214, 5,
		47, 0, 0, 214, 217, 5, 47, 0, 0, 215, 217, 5, 35, 0, 0, 216, 213, 1, 0,
		0, 0, 216, 215, 1, 0, 0, 0, 217, 221, 1, 0, 0, 0, 218, 220, 8, 5, 0, 0,
		219, 218, 1, 0, 0, 0, 220, 223, 1, 0, 0, 0, 221, 219, 1, 0, 0, 0, 221,
		222, 1, 0, 0, 0, 222, 59, 1, 0, 0, 0, 223, 221, 1, 0, 0, 0, 224, 225, 5,
		116, 0, 0, 225, 226, 5, 114, 0, 0, 226, 227, 5, 117, 0, 0, 227, 234, 5,
		101, 0, 0, 228, 229, 5, 102, 0, 0, 229, 230, 5, 97, 0, 0, 230, 231, 5,
		108, 0, 0, 231, 232, 5, 115, 0, 0, 232, 234, 5, 101, 0, 0, 233, 224, 1,
		0, 0, 0, 233, 228, 1, 0, 0, 0, 234, 61, 1, 0, 0, 0, 235, 239, 7, 1, 0,
		0, 236, 238, 3, 56, 27, 0, 237, 236, 1, 0, 0, 0, 238, 241, 1, 0, 0, 0,
		239, 237, 1, 0, 0, 0, 239, 240, 1, 0, 0, 0, 240, 63, 1, 0, 0, 0, 241, 239,
		1, 0, 0, 0, 242, 244, 7, 2, 0, 0, 243, 242, 1, 0, 0, 0, 244, 245, 1, 0,
		0, 0, 245, 243, 1, 0, 0, 0, 245, 246, 1, 0, 0, 0, 246, 65, 1, 0, 0, 0,
		247, 248, 5, 124, 0, 0, 248, 249, 5, 124, 0, 0, 249, 67, 1, 0, 0, 0, 250,
		251, 5, 38, 0, 0, 251, 252, 5, 38, 0, 0, 252, 69, 1, 0, 0, 0, 253, 254,
		5, 61, 0, 0, 254, 258, 5, 61, 0, 0, 255, 256, 5, 33, 0, 0, 256, 258, 5,
		61, 0, 0, 257, 253, 1, 0, 0, 0, 257, 255, 1, 0, 0, 0, 258, 71, 1, 0, 0,
		0, 259, 266, 5, 60, 0, 0, 260, 261, 5, 60, 0, 0, 261, 266, 5, 61, 0, 0,
		262, 266, 5, 62, 0, 0, 263, 264, 5, 62, 0, 0, 264, 266, 5, 61, 0, 0, 265,
		259, 1, 0, 0, 0, 265, 260, 1, 0, 0, 0, 265, 262, 1, 0, 0, 0, 265, 263,
		1, 0, 0, 0, 266, 73, 1, 0, 0, 0, 267, 268, 5, 94, 0, 0, 268, 75, 1, 0,
		0, 0, 269, 270, 5, 43, 0, 0, 270, 271, 6, 37, 7, 0, 271, 77, 1, 0, 0, 0,
		272, 273, 5, 45, 0, 0, 273, 79, 1, 0, 0, 0, 274, 275, 7, 6, 0, 0, 275,
		81, 1, 0, 0, 0, 276, 277, 5, 33, 0, 0, 277, 83, 1, 0, 0, 0, 278, 279, 5,
		40, 0, 0, 279, 85, 1, 0, 0, 0, 280, 284, 7, 0, 0, 0, 281, 283, 3, 56, 27,
		0, 282, 281, 1, 0, 0, 0, 283, 286, 1, 0, 0, 0, 284, 282, 1, 0, 0, 0, 284,
		285, 1, 0, 0, 0, 285, 287, 1, 0, 0, 0, 286, 284, 1, 0, 0, 0, 287, 288,
		6, 42, 8, 0, 288, 87, 1, 0, 0, 0, 289, 290, 5, 44, 0, 0, 290, 291, 1, 0,
		0, 0, 291, 292, 6, 43, 9, 0, 292, 89, 1, 0, 0, 0, 293, 294, 5, 41, 0, 0,
		294, 295, 1, 0, 0, 0, 295, 296, 6, 44, 10, 0, 296, 91, 1, 0, 0, 0, 297,
		298, 5, 93, 0, 0, 298, 299, 1, 0, 0, 0, 299, 300, 6, 45, 11, 0, 300, 93,
		1, 0, 0, 0, 301, 302, 5, 34, 0, 0, 302, 303, 6, 46, 12, 0, 303, 95, 1,
		0, 0, 0, 304, 306, 5, 32, 0, 0, 305, 304, 1, 0, 0, 0, 306, 307, 1, 0, 0,
		0, 307, 305, 1, 0, 0, 0, 307, 308, 1, 0, 0, 0, 308, 309, 1, 0, 0, 0, 309,
		310, 6, 47, 6, 0, 310, 97, 1, 0, 0, 0, 311, 316, 7, 7, 0, 0, 312, 316,
		3, 58, 28, 0, 313, 314, 5, 40, 0, 0, 314, 316, 5, 42, 0, 0, 315, 311, 1,
		0, 0, 0, 315, 312, 1, 0, 0, 0, 315, 313, 1, 0, 0, 0, 316, 317, 1, 0, 0,
		0, 317, 318, 6, 48, 13, 0, 318, 99, 1, 0, 0, 0, 319, 320, 9, 0, 0, 0, 320,
		321, 1, 0, 0, 0, 321, 322, 6, 49, 14, 0, 322, 101, 1, 0, 0, 0, 21, 0, 1,
		106, 113, 123, 128, 136, 141, 150, 202, 205, 216, 221, 233, 239, 245, 257,
		265, 284, 307, 315, 15, 1, 1, 0, 1, 15, 1, 1, 16, 2, 1, 17, 3, 1, 23, 4,
		1, 24, 5, 6, 0, 0, 1, 37, 6, 7, 6, 0, 7, 18, 0, 7, 24, 0, 7, 28, 0, 1,
		46, 7, 1, 48, 8, 7, 32, 0,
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

// PseuCoLexerInit initializes any static state used to implement PseuCoLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewPseuCoLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func PseuCoLexerInit() {
	staticData := &PseuCoLexerLexerStaticData
	staticData.once.Do(pseucolexerLexerInit)
}

// NewPseuCoLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewPseuCoLexer(input antlr.CharStream) *PseuCoLexer {
	PseuCoLexerInit()
	l := new(PseuCoLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &PseuCoLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "PseuCoLexer.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// PseuCoLexer tokens.
const (
	PseuCoLexerWHEN      = 1
	PseuCoLexerRANGE     = 2
	PseuCoLexerINDEX     = 3
	PseuCoLexerSENDS     = 4
	PseuCoLexerRECEIVES  = 5
	PseuCoLexerNAME      = 6
	PseuCoLexerWORD      = 7
	PseuCoLexerTAU       = 8
	PseuCoLexerNUMBER    = 9
	PseuCoLexerINTERVAL  = 10
	PseuCoLexerLENGTHS   = 11
	PseuCoLexerASSIGN    = 12
	PseuCoLexerCOLON     = 13
	PseuCoLexerSEMI      = 14
	PseuCoLexerBAR       = 15
	PseuCoLexerPLUS      = 16
	PseuCoLexerDOT       = 17
	PseuCoLexerCOMMA     = 18
	PseuCoLexerSTAR      = 19
	PseuCoLexerBACKSLASH = 20
	PseuCoLexerSEND      = 21
	PseuCoLexerRECEIVE   = 22
	PseuCoLexerLPAREN    = 23
	PseuCoLexerRPAREN    = 24
	PseuCoLexerLBRACE    = 25
	PseuCoLexerRBRACE    = 26
	PseuCoLexerLBRACKET  = 27
	PseuCoLexerRBRACKET  = 28
	PseuCoLexerSTRING    = 29
	PseuCoLexerCOMMENT   = 30
	PseuCoLexerBLANK     = 31
	PseuCoLexerOTHER     = 32
	PseuCoLexerBOOLEAN   = 33
	PseuCoLexerVARIABLE  = 34
	PseuCoLexerINTEGER   = 35
	PseuCoLexerOR        = 36
	PseuCoLexerAND       = 37
	PseuCoLexerEQUALITY  = 38
	PseuCoLexerORDER     = 39
	PseuCoLexerJOIN      = 40
	PseuCoLexerADD       = 41
	PseuCoLexerMINUS     = 42
	PseuCoLexerTIMES     = 43
	PseuCoLexerNOT       = 44
	PseuCoLexerOPEN      = 45
	PseuCoLexerV_STRING  = 46
	PseuCoLexerSPACE     = 47
	PseuCoLexerBREAK     = 48
)

// PseuCoLexerVALUES is the PseuCoLexer mode.
const PseuCoLexerVALUES = 1

// A Context settles the tokens that their own text does not.
type Context interface {
	// Settle returns the type of the token that the lexer has read, or Skipped, and where it ends.
	Settle(tokenType, start, end int) (settledType, settledEnd int)
}

// Skipped is the type of a blank or a comment that counts for nothing.
const Skipped = antlr.LexerSkip

type lexerBase struct {
	*antlr.BaseLexer
	Context Context
}

func (l *lexerBase) settle(tokenType int) {
	tokenType, end := l.Context.Settle(tokenType, l.TokenStartCharIndex, l.GetCharIndex())
	l.SetType(tokenType)
	l.GetInputStream().Seek(end)
}

func (l *PseuCoLexer) Action(localctx antlr.RuleContext, ruleIndex, actionIndex int) {
	switch ruleIndex {
	case 1:
		l.WORD_Action(localctx, actionIndex)

	case 15:
		l.SEND_Action(localctx, actionIndex)

	case 16:
		l.RECEIVE_Action(localctx, actionIndex)

	case 17:
		l.LPAREN_Action(localctx, actionIndex)

	case 23:
		l.STRING_Action(localctx, actionIndex)

	case 24:
		l.COMMENT_Action(localctx, actionIndex)

	case 37:
		l.ADD_Action(localctx, actionIndex)

	case 46:
		l.V_STRING_Action(localctx, actionIndex)

	case 48:
		l.BREAK_Action(localctx, actionIndex)

	default:
		panic("No registered action for: " + fmt.Sprint(ruleIndex))
	}
}

func (l *PseuCoLexer) WORD_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 0:
		l.settle(PseuCoLexerWORD)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
func (l *PseuCoLexer) SEND_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 1:
		l.settle(PseuCoLexerSEND)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
func (l *PseuCoLexer) RECEIVE_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 2:
		l.settle(PseuCoLexerRECEIVE)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
func (l *PseuCoLexer) LPAREN_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 3:
		l.settle(PseuCoLexerLPAREN)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
func (l *PseuCoLexer) STRING_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 4:
		l.settle(PseuCoLexerSTRING)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
func (l *PseuCoLexer) COMMENT_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 5:
		l.settle(PseuCoLexerCOMMENT)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
func (l *PseuCoLexer) ADD_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 6:
		l.settle(PseuCoLexerADD)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
func (l *PseuCoLexer) V_STRING_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 7:
		l.settle(PseuCoLexerSTRING)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
func (l *PseuCoLexer) BREAK_Action(localctx antlr.RuleContext, actionIndex int) {
	switch actionIndex {
	case 8:
		l.settle(PseuCoLexerBREAK)

	default:
		panic("No registered action for: " + fmt.Sprint(actionIndex))
	}
}
