// Code generated from CWB.g4 by ANTLR 4.13.1. DO NOT EDIT.

package cwbparser // CWB
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type CWBParser struct {
	*antlr.BaseParser
}

var CWBParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func cwbParserInit() {
	staticData := &CWBParserStaticData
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
		"agentDefinition", "setDefinition", "relabelDefinition", "propDefinition",
		"parameters", "parameter", "oneAgent", "twoAgents", "agentAndFormula",
		"loneAgent", "loneFormula", "choice", "parallel", "prefixed", "atom",
		"argument", "restriction", "relabelling", "changes", "actionSet", "actions",
		"act", "word", "implication", "junction", "connective", "unary", "unaryOperator",
		"modality", "use", "propArgument", "modalityArgument", "fixedPoint",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 38, 352, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 1, 0, 3, 0, 68, 8, 0, 1, 0, 1, 0, 3, 0, 72, 8, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 3, 2, 89, 8, 2, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 3, 3,
		97, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 4, 5, 4, 107, 8,
		4, 10, 4, 12, 4, 110, 9, 4, 1, 4, 1, 4, 1, 5, 1, 5, 3, 5, 116, 8, 5, 1,
		6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1,
		8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1, 10, 1,
		10, 1, 10, 1, 11, 1, 11, 1, 11, 5, 11, 147, 8, 11, 10, 11, 12, 11, 150,
		9, 11, 1, 12, 1, 12, 1, 12, 5, 12, 155, 8, 12, 10, 12, 12, 12, 158, 9,
		12, 1, 13, 1, 13, 1, 13, 5, 13, 163, 8, 13, 10, 13, 12, 13, 166, 9, 13,
		1, 13, 1, 13, 1, 13, 5, 13, 171, 8, 13, 10, 13, 12, 13, 174, 9, 13, 1,
		14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14, 184, 8, 14,
		10, 14, 12, 14, 187, 9, 14, 1, 14, 1, 14, 3, 14, 191, 8, 14, 1, 14, 1,
		14, 1, 14, 1, 14, 3, 14, 197, 8, 14, 1, 15, 1, 15, 1, 15, 3, 15, 202, 8,
		15, 1, 16, 1, 16, 1, 16, 1, 16, 3, 16, 208, 8, 16, 1, 17, 1, 17, 1, 17,
		3, 17, 213, 8, 17, 1, 17, 1, 17, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1,
		18, 1, 18, 1, 18, 5, 18, 225, 8, 18, 10, 18, 12, 18, 228, 9, 18, 1, 19,
		1, 19, 3, 19, 232, 8, 19, 1, 19, 1, 19, 1, 20, 1, 20, 1, 20, 5, 20, 239,
		8, 20, 10, 20, 12, 20, 242, 9, 20, 1, 21, 1, 21, 3, 21, 246, 8, 21, 1,
		22, 1, 22, 1, 23, 1, 23, 1, 23, 5, 23, 253, 8, 23, 10, 23, 12, 23, 256,
		9, 23, 1, 24, 1, 24, 1, 24, 1, 24, 5, 24, 262, 8, 24, 10, 24, 12, 24, 265,
		9, 24, 1, 25, 1, 25, 1, 26, 5, 26, 270, 8, 26, 10, 26, 12, 26, 273, 9,
		26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 3, 26, 281, 8, 26, 1, 27,
		1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27, 290, 8, 27, 1, 27, 1,
		27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27, 300, 8, 27, 1, 27,
		1, 27, 3, 27, 304, 8, 27, 1, 28, 3, 28, 307, 8, 28, 1, 28, 1, 28, 1, 28,
		3, 28, 312, 8, 28, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 5, 29, 319, 8, 29,
		10, 29, 12, 29, 322, 9, 29, 1, 29, 1, 29, 3, 29, 326, 8, 29, 1, 30, 1,
		30, 3, 30, 330, 8, 30, 1, 31, 1, 31, 1, 31, 1, 31, 3, 31, 336, 8, 31, 1,
		31, 1, 31, 1, 31, 1, 31, 1, 31, 3, 31, 343, 8, 31, 1, 32, 1, 32, 1, 32,
		1, 32, 1, 32, 1, 32, 1, 32, 1, 32, 0, 0, 33, 0, 2, 4, 6, 8, 10, 12, 14,
		16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50,
		52, 54, 56, 58, 60, 62, 64, 0, 3, 2, 0, 1, 7, 9, 9, 1, 0, 17, 18, 1, 0,
		6, 7, 366, 0, 67, 1, 0, 0, 0, 2, 77, 1, 0, 0, 0, 4, 83, 1, 0, 0, 0, 6,
		93, 1, 0, 0, 0, 8, 102, 1, 0, 0, 0, 10, 115, 1, 0, 0, 0, 12, 117, 1, 0,
		0, 0, 14, 121, 1, 0, 0, 0, 16, 129, 1, 0, 0, 0, 18, 137, 1, 0, 0, 0, 20,
		140, 1, 0, 0, 0, 22, 143, 1, 0, 0, 0, 24, 151, 1, 0, 0, 0, 26, 164, 1,
		0, 0, 0, 28, 196, 1, 0, 0, 0, 30, 201, 1, 0, 0, 0, 32, 203, 1, 0, 0, 0,
		34, 209, 1, 0, 0, 0, 36, 216, 1, 0, 0, 0, 38, 229, 1, 0, 0, 0, 40, 235,
		1, 0, 0, 0, 42, 245, 1, 0, 0, 0, 44, 247, 1, 0, 0, 0, 46, 249, 1, 0, 0,
		0, 48, 257, 1, 0, 0, 0, 50, 266, 1, 0, 0, 0, 52, 271, 1, 0, 0, 0, 54, 303,
		1, 0, 0, 0, 56, 306, 1, 0, 0, 0, 58, 313, 1, 0, 0, 0, 60, 329, 1, 0, 0,
		0, 62, 342, 1, 0, 0, 0, 64, 344, 1, 0, 0, 0, 66, 68, 5, 1, 0, 0, 67, 66,
		1, 0, 0, 0, 67, 68, 1, 0, 0, 0, 68, 69, 1, 0, 0, 0, 69, 71, 5, 8, 0, 0,
		70, 72, 3, 8, 4, 0, 71, 70, 1, 0, 0, 0, 71, 72, 1, 0, 0, 0, 72, 73, 1,
		0, 0, 0, 73, 74, 5, 14, 0, 0, 74, 75, 3, 22, 11, 0, 75, 76, 5, 0, 0, 1,
		76, 1, 1, 0, 0, 0, 77, 78, 5, 2, 0, 0, 78, 79, 5, 8, 0, 0, 79, 80, 5, 14,
		0, 0, 80, 81, 3, 38, 19, 0, 81, 82, 5, 0, 0, 1, 82, 3, 1, 0, 0, 0, 83,
		84, 5, 3, 0, 0, 84, 85, 5, 8, 0, 0, 85, 86, 5, 14, 0, 0, 86, 88, 5, 28,
		0, 0, 87, 89, 3, 36, 18, 0, 88, 87, 1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89,
		90, 1, 0, 0, 0, 90, 91, 5, 29, 0, 0, 91, 92, 5, 0, 0, 1, 92, 5, 1, 0, 0,
		0, 93, 94, 5, 4, 0, 0, 94, 96, 5, 8, 0, 0, 95, 97, 3, 8, 4, 0, 96, 95,
		1, 0, 0, 0, 96, 97, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 99, 5, 14, 0, 0,
		99, 100, 3, 46, 23, 0, 100, 101, 5, 0, 0, 1, 101, 7, 1, 0, 0, 0, 102, 103,
		5, 24, 0, 0, 103, 108, 3, 10, 5, 0, 104, 105, 5, 21, 0, 0, 105, 107, 3,
		10, 5, 0, 106, 104, 1, 0, 0, 0, 107, 110, 1, 0, 0, 0, 108, 106, 1, 0, 0,
		0, 108, 109, 1, 0, 0, 0, 109, 111, 1, 0, 0, 0, 110, 108, 1, 0, 0, 0, 111,
		112, 5, 25, 0, 0, 112, 9, 1, 0, 0, 0, 113, 116, 5, 8, 0, 0, 114, 116, 3,
		44, 22, 0, 115, 113, 1, 0, 0, 0, 115, 114, 1, 0, 0, 0, 116, 11, 1, 0, 0,
		0, 117, 118, 3, 44, 22, 0, 118, 119, 3, 22, 11, 0, 119, 120, 5, 0, 0, 1,
		120, 13, 1, 0, 0, 0, 121, 122, 3, 44, 22, 0, 122, 123, 5, 24, 0, 0, 123,
		124, 3, 22, 11, 0, 124, 125, 5, 21, 0, 0, 125, 126, 3, 22, 11, 0, 126,
		127, 5, 25, 0, 0, 127, 128, 5, 0, 0, 1, 128, 15, 1, 0, 0, 0, 129, 130,
		3, 44, 22, 0, 130, 131, 5, 24, 0, 0, 131, 132, 3, 22, 11, 0, 132, 133,
		5, 21, 0, 0, 133, 134, 3, 46, 23, 0, 134, 135, 5, 25, 0, 0, 135, 136, 5,
		0, 0, 1, 136, 17, 1, 0, 0, 0, 137, 138, 3, 22, 11, 0, 138, 139, 5, 0, 0,
		1, 139, 19, 1, 0, 0, 0, 140, 141, 3, 46, 23, 0, 141, 142, 5, 0, 0, 1, 142,
		21, 1, 0, 0, 0, 143, 148, 3, 24, 12, 0, 144, 145, 5, 15, 0, 0, 145, 147,
		3, 24, 12, 0, 146, 144, 1, 0, 0, 0, 147, 150, 1, 0, 0, 0, 148, 146, 1,
		0, 0, 0, 148, 149, 1, 0, 0, 0, 149, 23, 1, 0, 0, 0, 150, 148, 1, 0, 0,
		0, 151, 156, 3, 26, 13, 0, 152, 153, 5, 17, 0, 0, 153, 155, 3, 26, 13,
		0, 154, 152, 1, 0, 0, 0, 155, 158, 1, 0, 0, 0, 156, 154, 1, 0, 0, 0, 156,
		157, 1, 0, 0, 0, 157, 25, 1, 0, 0, 0, 158, 156, 1, 0, 0, 0, 159, 160, 3,
		42, 21, 0, 160, 161, 5, 20, 0, 0, 161, 163, 1, 0, 0, 0, 162, 159, 1, 0,
		0, 0, 163, 166, 1, 0, 0, 0, 164, 162, 1, 0, 0, 0, 164, 165, 1, 0, 0, 0,
		165, 167, 1, 0, 0, 0, 166, 164, 1, 0, 0, 0, 167, 172, 3, 28, 14, 0, 168,
		171, 3, 32, 16, 0, 169, 171, 3, 34, 17, 0, 170, 168, 1, 0, 0, 0, 170, 169,
		1, 0, 0, 0, 171, 174, 1, 0, 0, 0, 172, 170, 1, 0, 0, 0, 172, 173, 1, 0,
		0, 0, 173, 27, 1, 0, 0, 0, 174, 172, 1, 0, 0, 0, 175, 197, 5, 11, 0, 0,
		176, 197, 5, 5, 0, 0, 177, 197, 5, 12, 0, 0, 178, 190, 5, 8, 0, 0, 179,
		180, 5, 24, 0, 0, 180, 185, 3, 30, 15, 0, 181, 182, 5, 21, 0, 0, 182, 184,
		3, 30, 15, 0, 183, 181, 1, 0, 0, 0, 184, 187, 1, 0, 0, 0, 185, 183, 1,
		0, 0, 0, 185, 186, 1, 0, 0, 0, 186, 188, 1, 0, 0, 0, 187, 185, 1, 0, 0,
		0, 188, 189, 5, 25, 0, 0, 189, 191, 1, 0, 0, 0, 190, 179, 1, 0, 0, 0, 190,
		191, 1, 0, 0, 0, 191, 197, 1, 0, 0, 0, 192, 193, 5, 24, 0, 0, 193, 194,
		3, 22, 11, 0, 194, 195, 5, 25, 0, 0, 195, 197, 1, 0, 0, 0, 196, 175, 1,
		0, 0, 0, 196, 176, 1, 0, 0, 0, 196, 177, 1, 0, 0, 0, 196, 178, 1, 0, 0,
		0, 196, 192, 1, 0, 0, 0, 197, 29, 1, 0, 0, 0, 198, 202, 3, 22, 11, 0, 199,
		202, 3, 42, 21, 0, 200, 202, 3, 38, 19, 0, 201, 198, 1, 0, 0, 0, 201, 199,
		1, 0, 0, 0, 201, 200, 1, 0, 0, 0, 202, 31, 1, 0, 0, 0, 203, 207, 5, 23,
		0, 0, 204, 208, 3, 38, 19, 0, 205, 208, 3, 42, 21, 0, 206, 208, 5, 8, 0,
		0, 207, 204, 1, 0, 0, 0, 207, 205, 1, 0, 0, 0, 207, 206, 1, 0, 0, 0, 208,
		33, 1, 0, 0, 0, 209, 212, 5, 28, 0, 0, 210, 213, 3, 36, 18, 0, 211, 213,
		5, 8, 0, 0, 212, 210, 1, 0, 0, 0, 212, 211, 1, 0, 0, 0, 212, 213, 1, 0,
		0, 0, 213, 214, 1, 0, 0, 0, 214, 215, 5, 29, 0, 0, 215, 35, 1, 0, 0, 0,
		216, 217, 3, 42, 21, 0, 217, 218, 5, 22, 0, 0, 218, 226, 3, 42, 21, 0,
		219, 220, 5, 21, 0, 0, 220, 221, 3, 42, 21, 0, 221, 222, 5, 22, 0, 0, 222,
		223, 3, 42, 21, 0, 223, 225, 1, 0, 0, 0, 224, 219, 1, 0, 0, 0, 225, 228,
		1, 0, 0, 0, 226, 224, 1, 0, 0, 0, 226, 227, 1, 0, 0, 0, 227, 37, 1, 0,
		0, 0, 228, 226, 1, 0, 0, 0, 229, 231, 5, 26, 0, 0, 230, 232, 3, 40, 20,
		0, 231, 230, 1, 0, 0, 0, 231, 232, 1, 0, 0, 0, 232, 233, 1, 0, 0, 0, 233,
		234, 5, 27, 0, 0, 234, 39, 1, 0, 0, 0, 235, 240, 3, 42, 21, 0, 236, 237,
		5, 21, 0, 0, 237, 239, 3, 42, 21, 0, 238, 236, 1, 0, 0, 0, 239, 242, 1,
		0, 0, 0, 240, 238, 1, 0, 0, 0, 240, 241, 1, 0, 0, 0, 241, 41, 1, 0, 0,
		0, 242, 240, 1, 0, 0, 0, 243, 246, 3, 44, 22, 0, 244, 246, 5, 10, 0, 0,
		245, 243, 1, 0, 0, 0, 245, 244, 1, 0, 0, 0, 246, 43, 1, 0, 0, 0, 247, 248,
		7, 0, 0, 0, 248, 45, 1, 0, 0, 0, 249, 254, 3, 48, 24, 0, 250, 251, 5, 13,
		0, 0, 251, 253, 3, 48, 24, 0, 252, 250, 1, 0, 0, 0, 253, 256, 1, 0, 0,
		0, 254, 252, 1, 0, 0, 0, 254, 255, 1, 0, 0, 0, 255, 47, 1, 0, 0, 0, 256,
		254, 1, 0, 0, 0, 257, 263, 3, 52, 26, 0, 258, 259, 3, 50, 25, 0, 259, 260,
		3, 52, 26, 0, 260, 262, 1, 0, 0, 0, 261, 258, 1, 0, 0, 0, 262, 265, 1,
		0, 0, 0, 263, 261, 1, 0, 0, 0, 263, 264, 1, 0, 0, 0, 264, 49, 1, 0, 0,
		0, 265, 263, 1, 0, 0, 0, 266, 267, 7, 1, 0, 0, 267, 51, 1, 0, 0, 0, 268,
		270, 3, 54, 27, 0, 269, 268, 1, 0, 0, 0, 270, 273, 1, 0, 0, 0, 271, 269,
		1, 0, 0, 0, 271, 272, 1, 0, 0, 0, 272, 280, 1, 0, 0, 0, 273, 271, 1, 0,
		0, 0, 274, 281, 3, 58, 29, 0, 275, 281, 3, 64, 32, 0, 276, 277, 5, 24,
		0, 0, 277, 278, 3, 46, 23, 0, 278, 279, 5, 25, 0, 0, 279, 281, 1, 0, 0,
		0, 280, 274, 1, 0, 0, 0, 280, 275, 1, 0, 0, 0, 280, 276, 1, 0, 0, 0, 281,
		53, 1, 0, 0, 0, 282, 304, 5, 19, 0, 0, 283, 289, 5, 30, 0, 0, 284, 290,
		3, 56, 28, 0, 285, 286, 5, 30, 0, 0, 286, 287, 3, 56, 28, 0, 287, 288,
		5, 31, 0, 0, 288, 290, 1, 0, 0, 0, 289, 284, 1, 0, 0, 0, 289, 285, 1, 0,
		0, 0, 290, 291, 1, 0, 0, 0, 291, 292, 5, 31, 0, 0, 292, 304, 1, 0, 0, 0,
		293, 299, 5, 28, 0, 0, 294, 300, 3, 56, 28, 0, 295, 296, 5, 28, 0, 0, 296,
		297, 3, 56, 28, 0, 297, 298, 5, 29, 0, 0, 298, 300, 1, 0, 0, 0, 299, 294,
		1, 0, 0, 0, 299, 295, 1, 0, 0, 0, 300, 301, 1, 0, 0, 0, 301, 302, 5, 29,
		0, 0, 302, 304, 1, 0, 0, 0, 303, 282, 1, 0, 0, 0, 303, 283, 1, 0, 0, 0,
		303, 293, 1, 0, 0, 0, 304, 55, 1, 0, 0, 0, 305, 307, 5, 16, 0, 0, 306,
		305, 1, 0, 0, 0, 306, 307, 1, 0, 0, 0, 307, 311, 1, 0, 0, 0, 308, 312,
		3, 40, 20, 0, 309, 312, 5, 8, 0, 0, 310, 312, 3, 38, 19, 0, 311, 308, 1,
		0, 0, 0, 311, 309, 1, 0, 0, 0, 311, 310, 1, 0, 0, 0, 311, 312, 1, 0, 0,
		0, 312, 57, 1, 0, 0, 0, 313, 325, 5, 8, 0, 0, 314, 315, 5, 24, 0, 0, 315,
		320, 3, 60, 30, 0, 316, 317, 5, 21, 0, 0, 317, 319, 3, 60, 30, 0, 318,
		316, 1, 0, 0, 0, 319, 322, 1, 0, 0, 0, 320, 318, 1, 0, 0, 0, 320, 321,
		1, 0, 0, 0, 321, 323, 1, 0, 0, 0, 322, 320, 1, 0, 0, 0, 323, 324, 5, 25,
		0, 0, 324, 326, 1, 0, 0, 0, 325, 314, 1, 0, 0, 0, 325, 326, 1, 0, 0, 0,
		326, 59, 1, 0, 0, 0, 327, 330, 3, 46, 23, 0, 328, 330, 3, 62, 31, 0, 329,
		327, 1, 0, 0, 0, 329, 328, 1, 0, 0, 0, 330, 61, 1, 0, 0, 0, 331, 335, 5,
		16, 0, 0, 332, 336, 3, 42, 21, 0, 333, 336, 5, 8, 0, 0, 334, 336, 3, 38,
		19, 0, 335, 332, 1, 0, 0, 0, 335, 333, 1, 0, 0, 0, 335, 334, 1, 0, 0, 0,
		335, 336, 1, 0, 0, 0, 336, 343, 1, 0, 0, 0, 337, 343, 3, 42, 21, 0, 338,
		339, 5, 26, 0, 0, 339, 340, 3, 56, 28, 0, 340, 341, 5, 27, 0, 0, 341, 343,
		1, 0, 0, 0, 342, 331, 1, 0, 0, 0, 342, 337, 1, 0, 0, 0, 342, 338, 1, 0,
		0, 0, 343, 63, 1, 0, 0, 0, 344, 345, 7, 2, 0, 0, 345, 346, 5, 24, 0, 0,
		346, 347, 5, 8, 0, 0, 347, 348, 5, 20, 0, 0, 348, 349, 3, 46, 23, 0, 349,
		350, 5, 25, 0, 0, 350, 65, 1, 0, 0, 0, 35, 67, 71, 88, 96, 108, 115, 148,
		156, 164, 170, 172, 185, 190, 196, 201, 207, 212, 226, 231, 240, 245, 254,
		263, 271, 280, 289, 299, 303, 306, 311, 320, 325, 329, 335, 342,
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

// CWBParserInit initializes any static state used to implement CWBParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewCWBParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func CWBParserInit() {
	staticData := &CWBParserStaticData
	staticData.once.Do(cwbParserInit)
}

// NewCWBParser produces a new parser instance for the optional input antlr.TokenStream.
func NewCWBParser(input antlr.TokenStream) *CWBParser {
	CWBParserInit()
	this := new(CWBParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &CWBParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "CWB.g4"

	return this
}

// CWBParser tokens.
const (
	CWBParserEOF        = antlr.TokenEOF
	CWBParserAGENT      = 1
	CWBParserSET        = 2
	CWBParserRELABEL    = 3
	CWBParserPROP       = 4
	CWBParserNIL        = 5
	CWBParserMIN        = 6
	CWBParserMAX        = 7
	CWBParserNAME       = 8
	CWBParserLABEL      = 9
	CWBParserCOLABEL    = 10
	CWBParserZERO       = 11
	CWBParserDIVERGENCE = 12
	CWBParserIMPLIES    = 13
	CWBParserEQUALS     = 14
	CWBParserPLUS       = 15
	CWBParserMINUS      = 16
	CWBParserBAR        = 17
	CWBParserAMPERSAND  = 18
	CWBParserTILDE      = 19
	CWBParserDOT        = 20
	CWBParserCOMMA      = 21
	CWBParserSLASH      = 22
	CWBParserBACKSLASH  = 23
	CWBParserLPAREN     = 24
	CWBParserRPAREN     = 25
	CWBParserLBRACE     = 26
	CWBParserRBRACE     = 27
	CWBParserLBRACKET   = 28
	CWBParserRBRACKET   = 29
	CWBParserLANGLE     = 30
	CWBParserRANGLE     = 31
	CWBParserSEMI       = 32
	CWBParserSTRING     = 33
	CWBParserOPENSTRING = 34
	CWBParserTEMPORAL   = 35
	CWBParserCOMMENT    = 36
	CWBParserSPACE      = 37
	CWBParserOTHER      = 38
)

// CWBParser rules.
const (
	CWBParserRULE_agentDefinition   = 0
	CWBParserRULE_setDefinition     = 1
	CWBParserRULE_relabelDefinition = 2
	CWBParserRULE_propDefinition    = 3
	CWBParserRULE_parameters        = 4
	CWBParserRULE_parameter         = 5
	CWBParserRULE_oneAgent          = 6
	CWBParserRULE_twoAgents         = 7
	CWBParserRULE_agentAndFormula   = 8
	CWBParserRULE_loneAgent         = 9
	CWBParserRULE_loneFormula       = 10
	CWBParserRULE_choice            = 11
	CWBParserRULE_parallel          = 12
	CWBParserRULE_prefixed          = 13
	CWBParserRULE_atom              = 14
	CWBParserRULE_argument          = 15
	CWBParserRULE_restriction       = 16
	CWBParserRULE_relabelling       = 17
	CWBParserRULE_changes           = 18
	CWBParserRULE_actionSet         = 19
	CWBParserRULE_actions           = 20
	CWBParserRULE_act               = 21
	CWBParserRULE_word              = 22
	CWBParserRULE_implication       = 23
	CWBParserRULE_junction          = 24
	CWBParserRULE_connective        = 25
	CWBParserRULE_unary             = 26
	CWBParserRULE_unaryOperator     = 27
	CWBParserRULE_modality          = 28
	CWBParserRULE_use               = 29
	CWBParserRULE_propArgument      = 30
	CWBParserRULE_modalityArgument  = 31
	CWBParserRULE_fixedPoint        = 32
)

// IAgentDefinitionContext is an interface to support dynamic dispatch.
type IAgentDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	Choice() IChoiceContext
	EOF() antlr.TerminalNode
	AGENT() antlr.TerminalNode
	Parameters() IParametersContext

	// IsAgentDefinitionContext differentiates from other interfaces.
	IsAgentDefinitionContext()
}

type AgentDefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAgentDefinitionContext() *AgentDefinitionContext {
	var p = new(AgentDefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_agentDefinition
	return p
}

func InitEmptyAgentDefinitionContext(p *AgentDefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_agentDefinition
}

func (*AgentDefinitionContext) IsAgentDefinitionContext() {}

func NewAgentDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AgentDefinitionContext {
	var p = new(AgentDefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_agentDefinition

	return p
}

func (s *AgentDefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *AgentDefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *AgentDefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CWBParserEQUALS, 0)
}

func (s *AgentDefinitionContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *AgentDefinitionContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *AgentDefinitionContext) AGENT() antlr.TerminalNode {
	return s.GetToken(CWBParserAGENT, 0)
}

func (s *AgentDefinitionContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *AgentDefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AgentDefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) AgentDefinition() (localctx IAgentDefinitionContext) {
	localctx = NewAgentDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, CWBParserRULE_agentDefinition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(67)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CWBParserAGENT {
		{
			p.SetState(66)
			p.Match(CWBParserAGENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(69)
		p.Match(CWBParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(71)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CWBParserLPAREN {
		{
			p.SetState(70)
			p.Parameters()
		}

	}
	{
		p.SetState(73)
		p.Match(CWBParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(74)
		p.Choice()
	}
	{
		p.SetState(75)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISetDefinitionContext is an interface to support dynamic dispatch.
type ISetDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SET() antlr.TerminalNode
	NAME() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	ActionSet() IActionSetContext
	EOF() antlr.TerminalNode

	// IsSetDefinitionContext differentiates from other interfaces.
	IsSetDefinitionContext()
}

type SetDefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetDefinitionContext() *SetDefinitionContext {
	var p = new(SetDefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_setDefinition
	return p
}

func InitEmptySetDefinitionContext(p *SetDefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_setDefinition
}

func (*SetDefinitionContext) IsSetDefinitionContext() {}

func NewSetDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetDefinitionContext {
	var p = new(SetDefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_setDefinition

	return p
}

func (s *SetDefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *SetDefinitionContext) SET() antlr.TerminalNode {
	return s.GetToken(CWBParserSET, 0)
}

func (s *SetDefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *SetDefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CWBParserEQUALS, 0)
}

func (s *SetDefinitionContext) ActionSet() IActionSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionSetContext)
}

func (s *SetDefinitionContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *SetDefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetDefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) SetDefinition() (localctx ISetDefinitionContext) {
	localctx = NewSetDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, CWBParserRULE_setDefinition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(77)
		p.Match(CWBParserSET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(78)
		p.Match(CWBParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(79)
		p.Match(CWBParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(80)
		p.ActionSet()
	}
	{
		p.SetState(81)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRelabelDefinitionContext is an interface to support dynamic dispatch.
type IRelabelDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	RELABEL() antlr.TerminalNode
	NAME() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	EOF() antlr.TerminalNode
	Changes() IChangesContext

	// IsRelabelDefinitionContext differentiates from other interfaces.
	IsRelabelDefinitionContext()
}

type RelabelDefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRelabelDefinitionContext() *RelabelDefinitionContext {
	var p = new(RelabelDefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_relabelDefinition
	return p
}

func InitEmptyRelabelDefinitionContext(p *RelabelDefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_relabelDefinition
}

func (*RelabelDefinitionContext) IsRelabelDefinitionContext() {}

func NewRelabelDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RelabelDefinitionContext {
	var p = new(RelabelDefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_relabelDefinition

	return p
}

func (s *RelabelDefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *RelabelDefinitionContext) RELABEL() antlr.TerminalNode {
	return s.GetToken(CWBParserRELABEL, 0)
}

func (s *RelabelDefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *RelabelDefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CWBParserEQUALS, 0)
}

func (s *RelabelDefinitionContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CWBParserLBRACKET, 0)
}

func (s *RelabelDefinitionContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CWBParserRBRACKET, 0)
}

func (s *RelabelDefinitionContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *RelabelDefinitionContext) Changes() IChangesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChangesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChangesContext)
}

func (s *RelabelDefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RelabelDefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) RelabelDefinition() (localctx IRelabelDefinitionContext) {
	localctx = NewRelabelDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, CWBParserRULE_relabelDefinition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(83)
		p.Match(CWBParserRELABEL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(84)
		p.Match(CWBParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(85)
		p.Match(CWBParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(86)
		p.Match(CWBParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(88)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1790) != 0 {
		{
			p.SetState(87)
			p.Changes()
		}

	}
	{
		p.SetState(90)
		p.Match(CWBParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(91)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPropDefinitionContext is an interface to support dynamic dispatch.
type IPropDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PROP() antlr.TerminalNode
	NAME() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	Implication() IImplicationContext
	EOF() antlr.TerminalNode
	Parameters() IParametersContext

	// IsPropDefinitionContext differentiates from other interfaces.
	IsPropDefinitionContext()
}

type PropDefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPropDefinitionContext() *PropDefinitionContext {
	var p = new(PropDefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_propDefinition
	return p
}

func InitEmptyPropDefinitionContext(p *PropDefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_propDefinition
}

func (*PropDefinitionContext) IsPropDefinitionContext() {}

func NewPropDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropDefinitionContext {
	var p = new(PropDefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_propDefinition

	return p
}

func (s *PropDefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *PropDefinitionContext) PROP() antlr.TerminalNode {
	return s.GetToken(CWBParserPROP, 0)
}

func (s *PropDefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *PropDefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CWBParserEQUALS, 0)
}

func (s *PropDefinitionContext) Implication() IImplicationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImplicationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImplicationContext)
}

func (s *PropDefinitionContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *PropDefinitionContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *PropDefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropDefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) PropDefinition() (localctx IPropDefinitionContext) {
	localctx = NewPropDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, CWBParserRULE_propDefinition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(93)
		p.Match(CWBParserPROP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(94)
		p.Match(CWBParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(96)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CWBParserLPAREN {
		{
			p.SetState(95)
			p.Parameters()
		}

	}
	{
		p.SetState(98)
		p.Match(CWBParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(99)
		p.Implication()
	}
	{
		p.SetState(100)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParametersContext is an interface to support dynamic dispatch.
type IParametersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	AllParameter() []IParameterContext
	Parameter(i int) IParameterContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsParametersContext differentiates from other interfaces.
	IsParametersContext()
}

type ParametersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParametersContext() *ParametersContext {
	var p = new(ParametersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_parameters

	return p
}

func (s *ParametersContext) GetParser() antlr.Parser { return s.parser }

func (s *ParametersContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserLPAREN, 0)
}

func (s *ParametersContext) AllParameter() []IParameterContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParameterContext); ok {
			len++
		}
	}

	tst := make([]IParameterContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParameterContext); ok {
			tst[i] = t.(IParameterContext)
			i++
		}
	}

	return tst
}

func (s *ParametersContext) Parameter(i int) IParameterContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *ParametersContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserRPAREN, 0)
}

func (s *ParametersContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CWBParserCOMMA)
}

func (s *ParametersContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserCOMMA, i)
}

func (s *ParametersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParametersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Parameters() (localctx IParametersContext) {
	localctx = NewParametersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, CWBParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(102)
		p.Match(CWBParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(103)
		p.Parameter()
	}
	p.SetState(108)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CWBParserCOMMA {
		{
			p.SetState(104)
			p.Match(CWBParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(105)
			p.Parameter()
		}

		p.SetState(110)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(111)
		p.Match(CWBParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	Word() IWordContext

	// IsParameterContext differentiates from other interfaces.
	IsParameterContext()
}

type ParameterContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParameterContext() *ParameterContext {
	var p = new(ParameterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = new(ParameterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_parameter

	return p
}

func (s *ParameterContext) GetParser() antlr.Parser { return s.parser }

func (s *ParameterContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *ParameterContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, CWBParserRULE_parameter)
	p.SetState(115)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CWBParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(113)
			p.Match(CWBParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserLABEL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(114)
			p.Word()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IOneAgentContext is an interface to support dynamic dispatch.
type IOneAgentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Word() IWordContext
	Choice() IChoiceContext
	EOF() antlr.TerminalNode

	// IsOneAgentContext differentiates from other interfaces.
	IsOneAgentContext()
}

type OneAgentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOneAgentContext() *OneAgentContext {
	var p = new(OneAgentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_oneAgent
	return p
}

func InitEmptyOneAgentContext(p *OneAgentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_oneAgent
}

func (*OneAgentContext) IsOneAgentContext() {}

func NewOneAgentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OneAgentContext {
	var p = new(OneAgentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_oneAgent

	return p
}

func (s *OneAgentContext) GetParser() antlr.Parser { return s.parser }

func (s *OneAgentContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *OneAgentContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *OneAgentContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *OneAgentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OneAgentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) OneAgent() (localctx IOneAgentContext) {
	localctx = NewOneAgentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, CWBParserRULE_oneAgent)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(117)
		p.Word()
	}
	{
		p.SetState(118)
		p.Choice()
	}
	{
		p.SetState(119)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ITwoAgentsContext is an interface to support dynamic dispatch.
type ITwoAgentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Word() IWordContext
	LPAREN() antlr.TerminalNode
	AllChoice() []IChoiceContext
	Choice(i int) IChoiceContext
	COMMA() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	EOF() antlr.TerminalNode

	// IsTwoAgentsContext differentiates from other interfaces.
	IsTwoAgentsContext()
}

type TwoAgentsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTwoAgentsContext() *TwoAgentsContext {
	var p = new(TwoAgentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_twoAgents
	return p
}

func InitEmptyTwoAgentsContext(p *TwoAgentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_twoAgents
}

func (*TwoAgentsContext) IsTwoAgentsContext() {}

func NewTwoAgentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TwoAgentsContext {
	var p = new(TwoAgentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_twoAgents

	return p
}

func (s *TwoAgentsContext) GetParser() antlr.Parser { return s.parser }

func (s *TwoAgentsContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *TwoAgentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserLPAREN, 0)
}

func (s *TwoAgentsContext) AllChoice() []IChoiceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChoiceContext); ok {
			len++
		}
	}

	tst := make([]IChoiceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChoiceContext); ok {
			tst[i] = t.(IChoiceContext)
			i++
		}
	}

	return tst
}

func (s *TwoAgentsContext) Choice(i int) IChoiceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *TwoAgentsContext) COMMA() antlr.TerminalNode {
	return s.GetToken(CWBParserCOMMA, 0)
}

func (s *TwoAgentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserRPAREN, 0)
}

func (s *TwoAgentsContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *TwoAgentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TwoAgentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) TwoAgents() (localctx ITwoAgentsContext) {
	localctx = NewTwoAgentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, CWBParserRULE_twoAgents)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(121)
		p.Word()
	}
	{
		p.SetState(122)
		p.Match(CWBParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(123)
		p.Choice()
	}
	{
		p.SetState(124)
		p.Match(CWBParserCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(125)
		p.Choice()
	}
	{
		p.SetState(126)
		p.Match(CWBParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(127)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IAgentAndFormulaContext is an interface to support dynamic dispatch.
type IAgentAndFormulaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Word() IWordContext
	LPAREN() antlr.TerminalNode
	Choice() IChoiceContext
	COMMA() antlr.TerminalNode
	Implication() IImplicationContext
	RPAREN() antlr.TerminalNode
	EOF() antlr.TerminalNode

	// IsAgentAndFormulaContext differentiates from other interfaces.
	IsAgentAndFormulaContext()
}

type AgentAndFormulaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAgentAndFormulaContext() *AgentAndFormulaContext {
	var p = new(AgentAndFormulaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_agentAndFormula
	return p
}

func InitEmptyAgentAndFormulaContext(p *AgentAndFormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_agentAndFormula
}

func (*AgentAndFormulaContext) IsAgentAndFormulaContext() {}

func NewAgentAndFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AgentAndFormulaContext {
	var p = new(AgentAndFormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_agentAndFormula

	return p
}

func (s *AgentAndFormulaContext) GetParser() antlr.Parser { return s.parser }

func (s *AgentAndFormulaContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *AgentAndFormulaContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserLPAREN, 0)
}

func (s *AgentAndFormulaContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *AgentAndFormulaContext) COMMA() antlr.TerminalNode {
	return s.GetToken(CWBParserCOMMA, 0)
}

func (s *AgentAndFormulaContext) Implication() IImplicationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImplicationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImplicationContext)
}

func (s *AgentAndFormulaContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserRPAREN, 0)
}

func (s *AgentAndFormulaContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *AgentAndFormulaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AgentAndFormulaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) AgentAndFormula() (localctx IAgentAndFormulaContext) {
	localctx = NewAgentAndFormulaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, CWBParserRULE_agentAndFormula)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(129)
		p.Word()
	}
	{
		p.SetState(130)
		p.Match(CWBParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(131)
		p.Choice()
	}
	{
		p.SetState(132)
		p.Match(CWBParserCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(133)
		p.Implication()
	}
	{
		p.SetState(134)
		p.Match(CWBParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(135)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILoneAgentContext is an interface to support dynamic dispatch.
type ILoneAgentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Choice() IChoiceContext
	EOF() antlr.TerminalNode

	// IsLoneAgentContext differentiates from other interfaces.
	IsLoneAgentContext()
}

type LoneAgentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoneAgentContext() *LoneAgentContext {
	var p = new(LoneAgentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_loneAgent
	return p
}

func InitEmptyLoneAgentContext(p *LoneAgentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_loneAgent
}

func (*LoneAgentContext) IsLoneAgentContext() {}

func NewLoneAgentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneAgentContext {
	var p = new(LoneAgentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_loneAgent

	return p
}

func (s *LoneAgentContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneAgentContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *LoneAgentContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *LoneAgentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneAgentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) LoneAgent() (localctx ILoneAgentContext) {
	localctx = NewLoneAgentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, CWBParserRULE_loneAgent)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(137)
		p.Choice()
	}
	{
		p.SetState(138)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILoneFormulaContext is an interface to support dynamic dispatch.
type ILoneFormulaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Implication() IImplicationContext
	EOF() antlr.TerminalNode

	// IsLoneFormulaContext differentiates from other interfaces.
	IsLoneFormulaContext()
}

type LoneFormulaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoneFormulaContext() *LoneFormulaContext {
	var p = new(LoneFormulaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_loneFormula
	return p
}

func InitEmptyLoneFormulaContext(p *LoneFormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_loneFormula
}

func (*LoneFormulaContext) IsLoneFormulaContext() {}

func NewLoneFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneFormulaContext {
	var p = new(LoneFormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_loneFormula

	return p
}

func (s *LoneFormulaContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneFormulaContext) Implication() IImplicationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImplicationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImplicationContext)
}

func (s *LoneFormulaContext) EOF() antlr.TerminalNode {
	return s.GetToken(CWBParserEOF, 0)
}

func (s *LoneFormulaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneFormulaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) LoneFormula() (localctx ILoneFormulaContext) {
	localctx = NewLoneFormulaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, CWBParserRULE_loneFormula)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(140)
		p.Implication()
	}
	{
		p.SetState(141)
		p.Match(CWBParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IChoiceContext is an interface to support dynamic dispatch.
type IChoiceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllParallel() []IParallelContext
	Parallel(i int) IParallelContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode

	// IsChoiceContext differentiates from other interfaces.
	IsChoiceContext()
}

type ChoiceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChoiceContext() *ChoiceContext {
	var p = new(ChoiceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_choice
	return p
}

func InitEmptyChoiceContext(p *ChoiceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_choice
}

func (*ChoiceContext) IsChoiceContext() {}

func NewChoiceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceContext {
	var p = new(ChoiceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_choice

	return p
}

func (s *ChoiceContext) GetParser() antlr.Parser { return s.parser }

func (s *ChoiceContext) AllParallel() []IParallelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParallelContext); ok {
			len++
		}
	}

	tst := make([]IParallelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParallelContext); ok {
			tst[i] = t.(IParallelContext)
			i++
		}
	}

	return tst
}

func (s *ChoiceContext) Parallel(i int) IParallelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParallelContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParallelContext)
}

func (s *ChoiceContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(CWBParserPLUS)
}

func (s *ChoiceContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserPLUS, i)
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Choice() (localctx IChoiceContext) {
	localctx = NewChoiceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, CWBParserRULE_choice)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(143)
		p.Parallel()
	}
	p.SetState(148)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CWBParserPLUS {
		{
			p.SetState(144)
			p.Match(CWBParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(145)
			p.Parallel()
		}

		p.SetState(150)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParallelContext is an interface to support dynamic dispatch.
type IParallelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPrefixed() []IPrefixedContext
	Prefixed(i int) IPrefixedContext
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsParallelContext differentiates from other interfaces.
	IsParallelContext()
}

type ParallelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParallelContext() *ParallelContext {
	var p = new(ParallelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_parallel
	return p
}

func InitEmptyParallelContext(p *ParallelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_parallel
}

func (*ParallelContext) IsParallelContext() {}

func NewParallelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParallelContext {
	var p = new(ParallelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_parallel

	return p
}

func (s *ParallelContext) GetParser() antlr.Parser { return s.parser }

func (s *ParallelContext) AllPrefixed() []IPrefixedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrefixedContext); ok {
			len++
		}
	}

	tst := make([]IPrefixedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrefixedContext); ok {
			tst[i] = t.(IPrefixedContext)
			i++
		}
	}

	return tst
}

func (s *ParallelContext) Prefixed(i int) IPrefixedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixedContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrefixedContext)
}

func (s *ParallelContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(CWBParserBAR)
}

func (s *ParallelContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserBAR, i)
}

func (s *ParallelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParallelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Parallel() (localctx IParallelContext) {
	localctx = NewParallelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, CWBParserRULE_parallel)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(151)
		p.Prefixed()
	}
	p.SetState(156)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CWBParserBAR {
		{
			p.SetState(152)
			p.Match(CWBParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(153)
			p.Prefixed()
		}

		p.SetState(158)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPrefixedContext is an interface to support dynamic dispatch.
type IPrefixedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Atom() IAtomContext
	AllAct() []IActContext
	Act(i int) IActContext
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	AllRestriction() []IRestrictionContext
	Restriction(i int) IRestrictionContext
	AllRelabelling() []IRelabellingContext
	Relabelling(i int) IRelabellingContext

	// IsPrefixedContext differentiates from other interfaces.
	IsPrefixedContext()
}

type PrefixedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrefixedContext() *PrefixedContext {
	var p = new(PrefixedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_prefixed
	return p
}

func InitEmptyPrefixedContext(p *PrefixedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_prefixed
}

func (*PrefixedContext) IsPrefixedContext() {}

func NewPrefixedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixedContext {
	var p = new(PrefixedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_prefixed

	return p
}

func (s *PrefixedContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixedContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *PrefixedContext) AllAct() []IActContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IActContext); ok {
			len++
		}
	}

	tst := make([]IActContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IActContext); ok {
			tst[i] = t.(IActContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Act(i int) IActContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActContext)
}

func (s *PrefixedContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(CWBParserDOT)
}

func (s *PrefixedContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserDOT, i)
}

func (s *PrefixedContext) AllRestriction() []IRestrictionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRestrictionContext); ok {
			len++
		}
	}

	tst := make([]IRestrictionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRestrictionContext); ok {
			tst[i] = t.(IRestrictionContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Restriction(i int) IRestrictionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRestrictionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRestrictionContext)
}

func (s *PrefixedContext) AllRelabelling() []IRelabellingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRelabellingContext); ok {
			len++
		}
	}

	tst := make([]IRelabellingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRelabellingContext); ok {
			tst[i] = t.(IRelabellingContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Relabelling(i int) IRelabellingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRelabellingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRelabellingContext)
}

func (s *PrefixedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Prefixed() (localctx IPrefixedContext) {
	localctx = NewPrefixedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, CWBParserRULE_prefixed)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(164)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 8, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(159)
				p.Act()
			}
			{
				p.SetState(160)
				p.Match(CWBParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(166)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 8, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	{
		p.SetState(167)
		p.Atom()
	}
	p.SetState(172)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CWBParserBACKSLASH || _la == CWBParserLBRACKET {
		p.SetState(170)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CWBParserBACKSLASH:
			{
				p.SetState(168)
				p.Restriction()
			}

		case CWBParserLBRACKET:
			{
				p.SetState(169)
				p.Relabelling()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(174)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ZERO() antlr.TerminalNode
	NIL() antlr.TerminalNode
	DIVERGENCE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	Choice() IChoiceContext

	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) ZERO() antlr.TerminalNode {
	return s.GetToken(CWBParserZERO, 0)
}

func (s *AtomContext) NIL() antlr.TerminalNode {
	return s.GetToken(CWBParserNIL, 0)
}

func (s *AtomContext) DIVERGENCE() antlr.TerminalNode {
	return s.GetToken(CWBParserDIVERGENCE, 0)
}

func (s *AtomContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *AtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserLPAREN, 0)
}

func (s *AtomContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *AtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserRPAREN, 0)
}

func (s *AtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CWBParserCOMMA)
}

func (s *AtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserCOMMA, i)
}

func (s *AtomContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, CWBParserRULE_atom)
	var _la int

	p.SetState(196)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CWBParserZERO:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(175)
			p.Match(CWBParserZERO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CWBParserNIL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(176)
			p.Match(CWBParserNIL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CWBParserDIVERGENCE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(177)
			p.Match(CWBParserDIVERGENCE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CWBParserNAME:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(178)
			p.Match(CWBParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(190)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CWBParserLPAREN {
			{
				p.SetState(179)
				p.Match(CWBParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(180)
				p.Argument()
			}
			p.SetState(185)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CWBParserCOMMA {
				{
					p.SetState(181)
					p.Match(CWBParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(182)
					p.Argument()
				}

				p.SetState(187)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(188)
				p.Match(CWBParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case CWBParserLPAREN:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(192)
			p.Match(CWBParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(193)
			p.Choice()
		}
		{
			p.SetState(194)
			p.Match(CWBParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Choice() IChoiceContext
	Act() IActContext
	ActionSet() IActionSetContext

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *ArgumentContext) Act() IActContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActContext)
}

func (s *ArgumentContext) ActionSet() IActionSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionSetContext)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, CWBParserRULE_argument)
	p.SetState(201)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 14, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(198)
			p.Choice()
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(199)
			p.Act()
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(200)
			p.ActionSet()
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRestrictionContext is an interface to support dynamic dispatch.
type IRestrictionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BACKSLASH() antlr.TerminalNode
	ActionSet() IActionSetContext
	Act() IActContext
	NAME() antlr.TerminalNode

	// IsRestrictionContext differentiates from other interfaces.
	IsRestrictionContext()
}

type RestrictionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRestrictionContext() *RestrictionContext {
	var p = new(RestrictionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_restriction
	return p
}

func InitEmptyRestrictionContext(p *RestrictionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_restriction
}

func (*RestrictionContext) IsRestrictionContext() {}

func NewRestrictionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RestrictionContext {
	var p = new(RestrictionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_restriction

	return p
}

func (s *RestrictionContext) GetParser() antlr.Parser { return s.parser }

func (s *RestrictionContext) BACKSLASH() antlr.TerminalNode {
	return s.GetToken(CWBParserBACKSLASH, 0)
}

func (s *RestrictionContext) ActionSet() IActionSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionSetContext)
}

func (s *RestrictionContext) Act() IActContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActContext)
}

func (s *RestrictionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *RestrictionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RestrictionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Restriction() (localctx IRestrictionContext) {
	localctx = NewRestrictionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, CWBParserRULE_restriction)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(203)
		p.Match(CWBParserBACKSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(207)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CWBParserLBRACE:
		{
			p.SetState(204)
			p.ActionSet()
		}

	case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserLABEL, CWBParserCOLABEL:
		{
			p.SetState(205)
			p.Act()
		}

	case CWBParserNAME:
		{
			p.SetState(206)
			p.Match(CWBParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRelabellingContext is an interface to support dynamic dispatch.
type IRelabellingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	Changes() IChangesContext
	NAME() antlr.TerminalNode

	// IsRelabellingContext differentiates from other interfaces.
	IsRelabellingContext()
}

type RelabellingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRelabellingContext() *RelabellingContext {
	var p = new(RelabellingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_relabelling
	return p
}

func InitEmptyRelabellingContext(p *RelabellingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_relabelling
}

func (*RelabellingContext) IsRelabellingContext() {}

func NewRelabellingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RelabellingContext {
	var p = new(RelabellingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_relabelling

	return p
}

func (s *RelabellingContext) GetParser() antlr.Parser { return s.parser }

func (s *RelabellingContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CWBParserLBRACKET, 0)
}

func (s *RelabellingContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CWBParserRBRACKET, 0)
}

func (s *RelabellingContext) Changes() IChangesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChangesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChangesContext)
}

func (s *RelabellingContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *RelabellingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RelabellingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Relabelling() (localctx IRelabellingContext) {
	localctx = NewRelabellingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, CWBParserRULE_relabelling)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(209)
		p.Match(CWBParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(212)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserLABEL, CWBParserCOLABEL:
		{
			p.SetState(210)
			p.Changes()
		}

	case CWBParserNAME:
		{
			p.SetState(211)
			p.Match(CWBParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CWBParserRBRACKET:

	default:
	}
	{
		p.SetState(214)
		p.Match(CWBParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IChangesContext is an interface to support dynamic dispatch.
type IChangesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAct() []IActContext
	Act(i int) IActContext
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsChangesContext differentiates from other interfaces.
	IsChangesContext()
}

type ChangesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChangesContext() *ChangesContext {
	var p = new(ChangesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_changes
	return p
}

func InitEmptyChangesContext(p *ChangesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_changes
}

func (*ChangesContext) IsChangesContext() {}

func NewChangesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChangesContext {
	var p = new(ChangesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_changes

	return p
}

func (s *ChangesContext) GetParser() antlr.Parser { return s.parser }

func (s *ChangesContext) AllAct() []IActContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IActContext); ok {
			len++
		}
	}

	tst := make([]IActContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IActContext); ok {
			tst[i] = t.(IActContext)
			i++
		}
	}

	return tst
}

func (s *ChangesContext) Act(i int) IActContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActContext)
}

func (s *ChangesContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(CWBParserSLASH)
}

func (s *ChangesContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserSLASH, i)
}

func (s *ChangesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CWBParserCOMMA)
}

func (s *ChangesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserCOMMA, i)
}

func (s *ChangesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChangesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Changes() (localctx IChangesContext) {
	localctx = NewChangesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, CWBParserRULE_changes)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(216)
		p.Act()
	}
	{
		p.SetState(217)
		p.Match(CWBParserSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(218)
		p.Act()
	}
	p.SetState(226)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CWBParserCOMMA {
		{
			p.SetState(219)
			p.Match(CWBParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(220)
			p.Act()
		}
		{
			p.SetState(221)
			p.Match(CWBParserSLASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(222)
			p.Act()
		}

		p.SetState(228)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IActionSetContext is an interface to support dynamic dispatch.
type IActionSetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	Actions() IActionsContext

	// IsActionSetContext differentiates from other interfaces.
	IsActionSetContext()
}

type ActionSetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActionSetContext() *ActionSetContext {
	var p = new(ActionSetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_actionSet
	return p
}

func InitEmptyActionSetContext(p *ActionSetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_actionSet
}

func (*ActionSetContext) IsActionSetContext() {}

func NewActionSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActionSetContext {
	var p = new(ActionSetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_actionSet

	return p
}

func (s *ActionSetContext) GetParser() antlr.Parser { return s.parser }

func (s *ActionSetContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CWBParserLBRACE, 0)
}

func (s *ActionSetContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CWBParserRBRACE, 0)
}

func (s *ActionSetContext) Actions() IActionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionsContext)
}

func (s *ActionSetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionSetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) ActionSet() (localctx IActionSetContext) {
	localctx = NewActionSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, CWBParserRULE_actionSet)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(229)
		p.Match(CWBParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(231)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1790) != 0 {
		{
			p.SetState(230)
			p.Actions()
		}

	}
	{
		p.SetState(233)
		p.Match(CWBParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IActionsContext is an interface to support dynamic dispatch.
type IActionsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAct() []IActContext
	Act(i int) IActContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsActionsContext differentiates from other interfaces.
	IsActionsContext()
}

type ActionsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActionsContext() *ActionsContext {
	var p = new(ActionsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_actions
	return p
}

func InitEmptyActionsContext(p *ActionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_actions
}

func (*ActionsContext) IsActionsContext() {}

func NewActionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActionsContext {
	var p = new(ActionsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_actions

	return p
}

func (s *ActionsContext) GetParser() antlr.Parser { return s.parser }

func (s *ActionsContext) AllAct() []IActContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IActContext); ok {
			len++
		}
	}

	tst := make([]IActContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IActContext); ok {
			tst[i] = t.(IActContext)
			i++
		}
	}

	return tst
}

func (s *ActionsContext) Act(i int) IActContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActContext)
}

func (s *ActionsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CWBParserCOMMA)
}

func (s *ActionsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserCOMMA, i)
}

func (s *ActionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Actions() (localctx IActionsContext) {
	localctx = NewActionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, CWBParserRULE_actions)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(235)
		p.Act()
	}
	p.SetState(240)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CWBParserCOMMA {
		{
			p.SetState(236)
			p.Match(CWBParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(237)
			p.Act()
		}

		p.SetState(242)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IActContext is an interface to support dynamic dispatch.
type IActContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Word() IWordContext
	COLABEL() antlr.TerminalNode

	// IsActContext differentiates from other interfaces.
	IsActContext()
}

type ActContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActContext() *ActContext {
	var p = new(ActContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_act
	return p
}

func InitEmptyActContext(p *ActContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_act
}

func (*ActContext) IsActContext() {}

func NewActContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActContext {
	var p = new(ActContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_act

	return p
}

func (s *ActContext) GetParser() antlr.Parser { return s.parser }

func (s *ActContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *ActContext) COLABEL() antlr.TerminalNode {
	return s.GetToken(CWBParserCOLABEL, 0)
}

func (s *ActContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Act() (localctx IActContext) {
	localctx = NewActContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, CWBParserRULE_act)
	p.SetState(245)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserLABEL:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(243)
			p.Word()
		}

	case CWBParserCOLABEL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(244)
			p.Match(CWBParserCOLABEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IWordContext is an interface to support dynamic dispatch.
type IWordContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LABEL() antlr.TerminalNode
	AGENT() antlr.TerminalNode
	SET() antlr.TerminalNode
	RELABEL() antlr.TerminalNode
	PROP() antlr.TerminalNode
	NIL() antlr.TerminalNode
	MIN() antlr.TerminalNode
	MAX() antlr.TerminalNode

	// IsWordContext differentiates from other interfaces.
	IsWordContext()
}

type WordContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWordContext() *WordContext {
	var p = new(WordContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_word
	return p
}

func InitEmptyWordContext(p *WordContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_word
}

func (*WordContext) IsWordContext() {}

func NewWordContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WordContext {
	var p = new(WordContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_word

	return p
}

func (s *WordContext) GetParser() antlr.Parser { return s.parser }

func (s *WordContext) LABEL() antlr.TerminalNode {
	return s.GetToken(CWBParserLABEL, 0)
}

func (s *WordContext) AGENT() antlr.TerminalNode {
	return s.GetToken(CWBParserAGENT, 0)
}

func (s *WordContext) SET() antlr.TerminalNode {
	return s.GetToken(CWBParserSET, 0)
}

func (s *WordContext) RELABEL() antlr.TerminalNode {
	return s.GetToken(CWBParserRELABEL, 0)
}

func (s *WordContext) PROP() antlr.TerminalNode {
	return s.GetToken(CWBParserPROP, 0)
}

func (s *WordContext) NIL() antlr.TerminalNode {
	return s.GetToken(CWBParserNIL, 0)
}

func (s *WordContext) MIN() antlr.TerminalNode {
	return s.GetToken(CWBParserMIN, 0)
}

func (s *WordContext) MAX() antlr.TerminalNode {
	return s.GetToken(CWBParserMAX, 0)
}

func (s *WordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WordContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Word() (localctx IWordContext) {
	localctx = NewWordContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, CWBParserRULE_word)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(247)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&766) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IImplicationContext is an interface to support dynamic dispatch.
type IImplicationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllJunction() []IJunctionContext
	Junction(i int) IJunctionContext
	AllIMPLIES() []antlr.TerminalNode
	IMPLIES(i int) antlr.TerminalNode

	// IsImplicationContext differentiates from other interfaces.
	IsImplicationContext()
}

type ImplicationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyImplicationContext() *ImplicationContext {
	var p = new(ImplicationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_implication
	return p
}

func InitEmptyImplicationContext(p *ImplicationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_implication
}

func (*ImplicationContext) IsImplicationContext() {}

func NewImplicationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ImplicationContext {
	var p = new(ImplicationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_implication

	return p
}

func (s *ImplicationContext) GetParser() antlr.Parser { return s.parser }

func (s *ImplicationContext) AllJunction() []IJunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IJunctionContext); ok {
			len++
		}
	}

	tst := make([]IJunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IJunctionContext); ok {
			tst[i] = t.(IJunctionContext)
			i++
		}
	}

	return tst
}

func (s *ImplicationContext) Junction(i int) IJunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IJunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IJunctionContext)
}

func (s *ImplicationContext) AllIMPLIES() []antlr.TerminalNode {
	return s.GetTokens(CWBParserIMPLIES)
}

func (s *ImplicationContext) IMPLIES(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserIMPLIES, i)
}

func (s *ImplicationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ImplicationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Implication() (localctx IImplicationContext) {
	localctx = NewImplicationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, CWBParserRULE_implication)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(249)
		p.Junction()
	}
	p.SetState(254)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CWBParserIMPLIES {
		{
			p.SetState(250)
			p.Match(CWBParserIMPLIES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(251)
			p.Junction()
		}

		p.SetState(256)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IJunctionContext is an interface to support dynamic dispatch.
type IJunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllUnary() []IUnaryContext
	Unary(i int) IUnaryContext
	AllConnective() []IConnectiveContext
	Connective(i int) IConnectiveContext

	// IsJunctionContext differentiates from other interfaces.
	IsJunctionContext()
}

type JunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyJunctionContext() *JunctionContext {
	var p = new(JunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_junction
	return p
}

func InitEmptyJunctionContext(p *JunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_junction
}

func (*JunctionContext) IsJunctionContext() {}

func NewJunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *JunctionContext {
	var p = new(JunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_junction

	return p
}

func (s *JunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *JunctionContext) AllUnary() []IUnaryContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUnaryContext); ok {
			len++
		}
	}

	tst := make([]IUnaryContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUnaryContext); ok {
			tst[i] = t.(IUnaryContext)
			i++
		}
	}

	return tst
}

func (s *JunctionContext) Unary(i int) IUnaryContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnaryContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnaryContext)
}

func (s *JunctionContext) AllConnective() []IConnectiveContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConnectiveContext); ok {
			len++
		}
	}

	tst := make([]IConnectiveContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConnectiveContext); ok {
			tst[i] = t.(IConnectiveContext)
			i++
		}
	}

	return tst
}

func (s *JunctionContext) Connective(i int) IConnectiveContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConnectiveContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConnectiveContext)
}

func (s *JunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *JunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Junction() (localctx IJunctionContext) {
	localctx = NewJunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, CWBParserRULE_junction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(257)
		p.Unary()
	}
	p.SetState(263)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CWBParserBAR || _la == CWBParserAMPERSAND {
		{
			p.SetState(258)
			p.Connective()
		}
		{
			p.SetState(259)
			p.Unary()
		}

		p.SetState(265)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConnectiveContext is an interface to support dynamic dispatch.
type IConnectiveContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AMPERSAND() antlr.TerminalNode
	BAR() antlr.TerminalNode

	// IsConnectiveContext differentiates from other interfaces.
	IsConnectiveContext()
}

type ConnectiveContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConnectiveContext() *ConnectiveContext {
	var p = new(ConnectiveContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_connective
	return p
}

func InitEmptyConnectiveContext(p *ConnectiveContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_connective
}

func (*ConnectiveContext) IsConnectiveContext() {}

func NewConnectiveContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConnectiveContext {
	var p = new(ConnectiveContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_connective

	return p
}

func (s *ConnectiveContext) GetParser() antlr.Parser { return s.parser }

func (s *ConnectiveContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(CWBParserAMPERSAND, 0)
}

func (s *ConnectiveContext) BAR() antlr.TerminalNode {
	return s.GetToken(CWBParserBAR, 0)
}

func (s *ConnectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConnectiveContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Connective() (localctx IConnectiveContext) {
	localctx = NewConnectiveContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, CWBParserRULE_connective)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(266)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CWBParserBAR || _la == CWBParserAMPERSAND) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IUnaryContext is an interface to support dynamic dispatch.
type IUnaryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Use() IUseContext
	FixedPoint() IFixedPointContext
	LPAREN() antlr.TerminalNode
	Implication() IImplicationContext
	RPAREN() antlr.TerminalNode
	AllUnaryOperator() []IUnaryOperatorContext
	UnaryOperator(i int) IUnaryOperatorContext

	// IsUnaryContext differentiates from other interfaces.
	IsUnaryContext()
}

type UnaryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnaryContext() *UnaryContext {
	var p = new(UnaryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_unary
	return p
}

func InitEmptyUnaryContext(p *UnaryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_unary
}

func (*UnaryContext) IsUnaryContext() {}

func NewUnaryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnaryContext {
	var p = new(UnaryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_unary

	return p
}

func (s *UnaryContext) GetParser() antlr.Parser { return s.parser }

func (s *UnaryContext) Use() IUseContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUseContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUseContext)
}

func (s *UnaryContext) FixedPoint() IFixedPointContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFixedPointContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFixedPointContext)
}

func (s *UnaryContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserLPAREN, 0)
}

func (s *UnaryContext) Implication() IImplicationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImplicationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImplicationContext)
}

func (s *UnaryContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserRPAREN, 0)
}

func (s *UnaryContext) AllUnaryOperator() []IUnaryOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUnaryOperatorContext); ok {
			len++
		}
	}

	tst := make([]IUnaryOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUnaryOperatorContext); ok {
			tst[i] = t.(IUnaryOperatorContext)
			i++
		}
	}

	return tst
}

func (s *UnaryContext) UnaryOperator(i int) IUnaryOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnaryOperatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnaryOperatorContext)
}

func (s *UnaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnaryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Unary() (localctx IUnaryContext) {
	localctx = NewUnaryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, CWBParserRULE_unary)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(271)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1342701568) != 0 {
		{
			p.SetState(268)
			p.UnaryOperator()
		}

		p.SetState(273)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(280)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CWBParserNAME:
		{
			p.SetState(274)
			p.Use()
		}

	case CWBParserMIN, CWBParserMAX:
		{
			p.SetState(275)
			p.FixedPoint()
		}

	case CWBParserLPAREN:
		{
			p.SetState(276)
			p.Match(CWBParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(277)
			p.Implication()
		}
		{
			p.SetState(278)
			p.Match(CWBParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IUnaryOperatorContext is an interface to support dynamic dispatch.
type IUnaryOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TILDE() antlr.TerminalNode
	AllLANGLE() []antlr.TerminalNode
	LANGLE(i int) antlr.TerminalNode
	AllRANGLE() []antlr.TerminalNode
	RANGLE(i int) antlr.TerminalNode
	Modality() IModalityContext
	AllLBRACKET() []antlr.TerminalNode
	LBRACKET(i int) antlr.TerminalNode
	AllRBRACKET() []antlr.TerminalNode
	RBRACKET(i int) antlr.TerminalNode

	// IsUnaryOperatorContext differentiates from other interfaces.
	IsUnaryOperatorContext()
}

type UnaryOperatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnaryOperatorContext() *UnaryOperatorContext {
	var p = new(UnaryOperatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_unaryOperator
	return p
}

func InitEmptyUnaryOperatorContext(p *UnaryOperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_unaryOperator
}

func (*UnaryOperatorContext) IsUnaryOperatorContext() {}

func NewUnaryOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnaryOperatorContext {
	var p = new(UnaryOperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_unaryOperator

	return p
}

func (s *UnaryOperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *UnaryOperatorContext) TILDE() antlr.TerminalNode {
	return s.GetToken(CWBParserTILDE, 0)
}

func (s *UnaryOperatorContext) AllLANGLE() []antlr.TerminalNode {
	return s.GetTokens(CWBParserLANGLE)
}

func (s *UnaryOperatorContext) LANGLE(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserLANGLE, i)
}

func (s *UnaryOperatorContext) AllRANGLE() []antlr.TerminalNode {
	return s.GetTokens(CWBParserRANGLE)
}

func (s *UnaryOperatorContext) RANGLE(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserRANGLE, i)
}

func (s *UnaryOperatorContext) Modality() IModalityContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModalityContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModalityContext)
}

func (s *UnaryOperatorContext) AllLBRACKET() []antlr.TerminalNode {
	return s.GetTokens(CWBParserLBRACKET)
}

func (s *UnaryOperatorContext) LBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserLBRACKET, i)
}

func (s *UnaryOperatorContext) AllRBRACKET() []antlr.TerminalNode {
	return s.GetTokens(CWBParserRBRACKET)
}

func (s *UnaryOperatorContext) RBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserRBRACKET, i)
}

func (s *UnaryOperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnaryOperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) UnaryOperator() (localctx IUnaryOperatorContext) {
	localctx = NewUnaryOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, CWBParserRULE_unaryOperator)
	p.SetState(303)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CWBParserTILDE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(282)
			p.Match(CWBParserTILDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CWBParserLANGLE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(283)
			p.Match(CWBParserLANGLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(289)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserNAME, CWBParserLABEL, CWBParserCOLABEL, CWBParserMINUS, CWBParserLBRACE, CWBParserRANGLE:
			{
				p.SetState(284)
				p.Modality()
			}

		case CWBParserLANGLE:
			{
				p.SetState(285)
				p.Match(CWBParserLANGLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(286)
				p.Modality()
			}
			{
				p.SetState(287)
				p.Match(CWBParserRANGLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(291)
			p.Match(CWBParserRANGLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CWBParserLBRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(293)
			p.Match(CWBParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(299)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserNAME, CWBParserLABEL, CWBParserCOLABEL, CWBParserMINUS, CWBParserLBRACE, CWBParserRBRACKET:
			{
				p.SetState(294)
				p.Modality()
			}

		case CWBParserLBRACKET:
			{
				p.SetState(295)
				p.Match(CWBParserLBRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(296)
				p.Modality()
			}
			{
				p.SetState(297)
				p.Match(CWBParserRBRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(301)
			p.Match(CWBParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IModalityContext is an interface to support dynamic dispatch.
type IModalityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	MINUS() antlr.TerminalNode
	Actions() IActionsContext
	NAME() antlr.TerminalNode
	ActionSet() IActionSetContext

	// IsModalityContext differentiates from other interfaces.
	IsModalityContext()
}

type ModalityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModalityContext() *ModalityContext {
	var p = new(ModalityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_modality
	return p
}

func InitEmptyModalityContext(p *ModalityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_modality
}

func (*ModalityContext) IsModalityContext() {}

func NewModalityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModalityContext {
	var p = new(ModalityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_modality

	return p
}

func (s *ModalityContext) GetParser() antlr.Parser { return s.parser }

func (s *ModalityContext) MINUS() antlr.TerminalNode {
	return s.GetToken(CWBParserMINUS, 0)
}

func (s *ModalityContext) Actions() IActionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionsContext)
}

func (s *ModalityContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *ModalityContext) ActionSet() IActionSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionSetContext)
}

func (s *ModalityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModalityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Modality() (localctx IModalityContext) {
	localctx = NewModalityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, CWBParserRULE_modality)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(306)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CWBParserMINUS {
		{
			p.SetState(305)
			p.Match(CWBParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(311)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserLABEL, CWBParserCOLABEL:
		{
			p.SetState(308)
			p.Actions()
		}

	case CWBParserNAME:
		{
			p.SetState(309)
			p.Match(CWBParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CWBParserLBRACE:
		{
			p.SetState(310)
			p.ActionSet()
		}

	case CWBParserRBRACE, CWBParserRBRACKET, CWBParserRANGLE:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IUseContext is an interface to support dynamic dispatch.
type IUseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllPropArgument() []IPropArgumentContext
	PropArgument(i int) IPropArgumentContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsUseContext differentiates from other interfaces.
	IsUseContext()
}

type UseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUseContext() *UseContext {
	var p = new(UseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_use
	return p
}

func InitEmptyUseContext(p *UseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_use
}

func (*UseContext) IsUseContext() {}

func NewUseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UseContext {
	var p = new(UseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_use

	return p
}

func (s *UseContext) GetParser() antlr.Parser { return s.parser }

func (s *UseContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *UseContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserLPAREN, 0)
}

func (s *UseContext) AllPropArgument() []IPropArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPropArgumentContext); ok {
			len++
		}
	}

	tst := make([]IPropArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPropArgumentContext); ok {
			tst[i] = t.(IPropArgumentContext)
			i++
		}
	}

	return tst
}

func (s *UseContext) PropArgument(i int) IPropArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropArgumentContext)
}

func (s *UseContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserRPAREN, 0)
}

func (s *UseContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CWBParserCOMMA)
}

func (s *UseContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CWBParserCOMMA, i)
}

func (s *UseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) Use() (localctx IUseContext) {
	localctx = NewUseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, CWBParserRULE_use)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(313)
		p.Match(CWBParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(325)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CWBParserLPAREN {
		{
			p.SetState(314)
			p.Match(CWBParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(315)
			p.PropArgument()
		}
		p.SetState(320)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CWBParserCOMMA {
			{
				p.SetState(316)
				p.Match(CWBParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(317)
				p.PropArgument()
			}

			p.SetState(322)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(323)
			p.Match(CWBParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPropArgumentContext is an interface to support dynamic dispatch.
type IPropArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Implication() IImplicationContext
	ModalityArgument() IModalityArgumentContext

	// IsPropArgumentContext differentiates from other interfaces.
	IsPropArgumentContext()
}

type PropArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPropArgumentContext() *PropArgumentContext {
	var p = new(PropArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_propArgument
	return p
}

func InitEmptyPropArgumentContext(p *PropArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_propArgument
}

func (*PropArgumentContext) IsPropArgumentContext() {}

func NewPropArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropArgumentContext {
	var p = new(PropArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_propArgument

	return p
}

func (s *PropArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *PropArgumentContext) Implication() IImplicationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImplicationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImplicationContext)
}

func (s *PropArgumentContext) ModalityArgument() IModalityArgumentContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModalityArgumentContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModalityArgumentContext)
}

func (s *PropArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) PropArgument() (localctx IPropArgumentContext) {
	localctx = NewPropArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, CWBParserRULE_propArgument)
	p.SetState(329)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 32, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(327)
			p.Implication()
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(328)
			p.ModalityArgument()
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IModalityArgumentContext is an interface to support dynamic dispatch.
type IModalityArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	MINUS() antlr.TerminalNode
	Act() IActContext
	NAME() antlr.TerminalNode
	ActionSet() IActionSetContext
	LBRACE() antlr.TerminalNode
	Modality() IModalityContext
	RBRACE() antlr.TerminalNode

	// IsModalityArgumentContext differentiates from other interfaces.
	IsModalityArgumentContext()
}

type ModalityArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModalityArgumentContext() *ModalityArgumentContext {
	var p = new(ModalityArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_modalityArgument
	return p
}

func InitEmptyModalityArgumentContext(p *ModalityArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_modalityArgument
}

func (*ModalityArgumentContext) IsModalityArgumentContext() {}

func NewModalityArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModalityArgumentContext {
	var p = new(ModalityArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_modalityArgument

	return p
}

func (s *ModalityArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ModalityArgumentContext) MINUS() antlr.TerminalNode {
	return s.GetToken(CWBParserMINUS, 0)
}

func (s *ModalityArgumentContext) Act() IActContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActContext)
}

func (s *ModalityArgumentContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *ModalityArgumentContext) ActionSet() IActionSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionSetContext)
}

func (s *ModalityArgumentContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CWBParserLBRACE, 0)
}

func (s *ModalityArgumentContext) Modality() IModalityContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModalityContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModalityContext)
}

func (s *ModalityArgumentContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CWBParserRBRACE, 0)
}

func (s *ModalityArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModalityArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) ModalityArgument() (localctx IModalityArgumentContext) {
	localctx = NewModalityArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, CWBParserRULE_modalityArgument)
	p.SetState(342)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CWBParserMINUS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(331)
			p.Match(CWBParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(335)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserLABEL, CWBParserCOLABEL:
			{
				p.SetState(332)
				p.Act()
			}

		case CWBParserNAME:
			{
				p.SetState(333)
				p.Match(CWBParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CWBParserLBRACE:
			{
				p.SetState(334)
				p.ActionSet()
			}

		case CWBParserCOMMA, CWBParserRPAREN:

		default:
		}

	case CWBParserAGENT, CWBParserSET, CWBParserRELABEL, CWBParserPROP, CWBParserNIL, CWBParserMIN, CWBParserMAX, CWBParserLABEL, CWBParserCOLABEL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(337)
			p.Act()
		}

	case CWBParserLBRACE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(338)
			p.Match(CWBParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(339)
			p.Modality()
		}
		{
			p.SetState(340)
			p.Match(CWBParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IFixedPointContext is an interface to support dynamic dispatch.
type IFixedPointContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	NAME() antlr.TerminalNode
	DOT() antlr.TerminalNode
	Implication() IImplicationContext
	RPAREN() antlr.TerminalNode
	MIN() antlr.TerminalNode
	MAX() antlr.TerminalNode

	// IsFixedPointContext differentiates from other interfaces.
	IsFixedPointContext()
}

type FixedPointContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFixedPointContext() *FixedPointContext {
	var p = new(FixedPointContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_fixedPoint
	return p
}

func InitEmptyFixedPointContext(p *FixedPointContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CWBParserRULE_fixedPoint
}

func (*FixedPointContext) IsFixedPointContext() {}

func NewFixedPointContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FixedPointContext {
	var p = new(FixedPointContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CWBParserRULE_fixedPoint

	return p
}

func (s *FixedPointContext) GetParser() antlr.Parser { return s.parser }

func (s *FixedPointContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserLPAREN, 0)
}

func (s *FixedPointContext) NAME() antlr.TerminalNode {
	return s.GetToken(CWBParserNAME, 0)
}

func (s *FixedPointContext) DOT() antlr.TerminalNode {
	return s.GetToken(CWBParserDOT, 0)
}

func (s *FixedPointContext) Implication() IImplicationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImplicationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImplicationContext)
}

func (s *FixedPointContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CWBParserRPAREN, 0)
}

func (s *FixedPointContext) MIN() antlr.TerminalNode {
	return s.GetToken(CWBParserMIN, 0)
}

func (s *FixedPointContext) MAX() antlr.TerminalNode {
	return s.GetToken(CWBParserMAX, 0)
}

func (s *FixedPointContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FixedPointContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CWBParser) FixedPoint() (localctx IFixedPointContext) {
	localctx = NewFixedPointContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, CWBParserRULE_fixedPoint)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(344)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CWBParserMIN || _la == CWBParserMAX) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(345)
		p.Match(CWBParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(346)
		p.Match(CWBParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(347)
		p.Match(CWBParserDOT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(348)
		p.Implication()
	}
	{
		p.SetState(349)
		p.Match(CWBParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
