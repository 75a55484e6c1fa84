// Code generated from CCSParser.g4 by ANTLR 4.13.1. DO NOT EDIT.

package ccsparser // CCSParser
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

type CCSParser struct {
	base
}

var CCSParserParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func ccsparserParserInit() {
	staticData := &CCSParserParserStaticData
	staticData.LiteralNames = []string{
		"", "", "", "", "'agent'", "'proc'", "'set'", "'const'", "'type'", "'fun'",
		"'nil'", "", "'sum'", "'par'", "", "", "", "", "'0'", "", "", "", "'|'",
		"", "", "'/'", "'\\'", "", "", "", "", "", "", "", "':='", "", "", "",
		"", "", "", "'not'", "'then'", "", "'or'", "'and'", "'in'", "'for'",
		"", "", "", "", "'++'", "'..'", "", "", "':'",
	}
	staticData.SymbolicNames = []string{
		"", "APPLIED", "DELAY", "DELAY_OPEN", "AGENT", "PROC", "SET", "CONST",
		"TYPE", "FUN", "NIL", "IF", "SUM", "PAR", "ELSE", "NAME", "LABEL", "COLABEL",
		"ZERO", "EQUALS", "SEMI", "PLUS", "BAR", "DOT", "COMMA", "SLASH", "BACKSLASH",
		"LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "NUMBER",
		"ASSIGN", "STRING", "OPENSTRING", "COMMENT", "SPACE", "OTHER", "WHEN",
		"NOT", "THEN", "OTHERWISE", "OR", "AND", "IN", "FOR", "BOOLEAN", "IDENTIFIER",
		"INTEGER", "COMPARISON", "JOIN", "RANGE", "MINUS", "TIMES", "COLON",
		"TEXT", "V_COMMENT", "V_SPACE", "DEFINES", "FIXED", "QUANTIFIER", "TRUTH",
		"NEGATION", "BOTH", "EITHER", "IMPLIES", "TEMPORAL", "VARIABLE", "ACTION",
		"OFFER", "UNITS", "EXCEPT", "OPEN", "BOX", "LANGLE", "RANGLE", "F_COMMENT",
		"F_SPACE",
	}
	staticData.RuleNames = []string{
		"model", "definition", "prop", "propHead", "setDefinition", "declaration",
		"declaredList", "declared", "choice", "parallel", "prefixed", "message",
		"index", "arguments", "argument", "delay", "duration", "binder", "conditional",
		"restriction", "channelSet", "plainChannel", "channel", "relabelling",
		"change", "label", "expression", "expressions", "operand", "list", "identifier",
		"query", "equation", "formula", "disjunction", "conjunction", "operated",
		"atom", "nested", "propArgument", "modality", "actions", "units", "patterns",
		"pattern", "carried",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 79, 738, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 1, 0, 1, 0, 1, 0,
		1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 103, 8, 0, 10, 0, 12, 0,
		106, 9, 0, 1, 0, 1, 0, 1, 1, 3, 1, 111, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 3, 1, 120, 8, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3, 3, 137, 8, 3, 1,
		4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 157, 8, 5, 1, 5, 3, 5, 160, 8, 5,
		1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 167, 8, 5, 1, 5, 1, 5, 1, 5, 1, 5,
		3, 5, 173, 8, 5, 1, 6, 1, 6, 1, 6, 5, 6, 178, 8, 6, 10, 6, 12, 6, 181,
		9, 6, 1, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 190, 8, 8, 10, 8,
		12, 8, 193, 9, 8, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1, 9, 5, 9, 201, 8, 9,
		10, 9, 12, 9, 204, 9, 9, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 1, 10, 3, 10, 216, 8, 10, 1, 10, 1, 10, 5, 10, 220, 8, 10,
		10, 10, 12, 10, 223, 9, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1,
		10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 237, 8, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 245, 8, 10, 1, 10, 1, 10, 5, 10, 249,
		8, 10, 10, 10, 12, 10, 252, 9, 10, 3, 10, 254, 8, 10, 1, 10, 1, 10, 1,
		11, 1, 11, 4, 11, 260, 8, 11, 11, 11, 12, 11, 261, 1, 11, 3, 11, 265, 8,
		11, 1, 11, 3, 11, 268, 8, 11, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12,
		1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 5, 13, 281, 8, 13, 10, 13, 12, 13, 284,
		9, 13, 1, 13, 1, 13, 1, 13, 1, 14, 3, 14, 290, 8, 14, 1, 14, 1, 14, 1,
		14, 3, 14, 295, 8, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1, 16,
		1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 3, 16, 312, 8,
		16, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 18, 1, 18,
		1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 3, 18, 330, 8, 18, 1, 18, 1,
		18, 1, 19, 1, 19, 1, 19, 3, 19, 337, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19,
		3, 19, 343, 8, 19, 1, 20, 1, 20, 1, 20, 1, 20, 5, 20, 349, 8, 20, 10, 20,
		12, 20, 352, 9, 20, 3, 20, 354, 8, 20, 1, 20, 1, 20, 1, 21, 1, 21, 1, 21,
		1, 21, 1, 22, 1, 22, 1, 22, 5, 22, 365, 8, 22, 10, 22, 12, 22, 368, 9,
		22, 1, 22, 1, 22, 1, 23, 1, 23, 1, 23, 1, 23, 5, 23, 376, 8, 23, 10, 23,
		12, 23, 379, 9, 23, 1, 23, 1, 23, 1, 23, 1, 24, 1, 24, 1, 24, 1, 24, 1,
		24, 1, 25, 1, 25, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 3,
		26, 409, 8, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1,
		26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1,
		26, 1, 26, 5, 26, 452, 8, 26, 10, 26, 12, 26, 455, 9, 26, 1, 27, 1, 27,
		1, 27, 5, 27, 460, 8, 27, 10, 27, 12, 27, 463, 9, 27, 1, 28, 1, 28, 1,
		28, 1, 28, 1, 28, 1, 28, 3, 28, 471, 8, 28, 1, 28, 1, 28, 1, 28, 3, 28,
		476, 8, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 3, 28, 484, 8, 28,
		1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 5, 29, 493, 8, 29, 10,
		29, 12, 29, 496, 9, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29,
		1, 29, 3, 29, 506, 8, 29, 1, 29, 1, 29, 1, 29, 3, 29, 511, 8, 29, 3, 29,
		513, 8, 29, 1, 30, 1, 30, 1, 31, 1, 31, 3, 31, 519, 8, 31, 5, 31, 521,
		8, 31, 10, 31, 12, 31, 524, 9, 31, 1, 31, 1, 31, 3, 31, 528, 8, 31, 1,
		32, 1, 32, 1, 32, 1, 32, 1, 32, 1, 33, 1, 33, 1, 33, 1, 33, 5, 33, 539,
		8, 33, 10, 33, 12, 33, 542, 9, 33, 1, 33, 1, 33, 1, 34, 1, 34, 1, 34, 1,
		34, 5, 34, 550, 8, 34, 10, 34, 12, 34, 553, 9, 34, 1, 34, 1, 34, 1, 35,
		1, 35, 1, 35, 1, 35, 5, 35, 561, 8, 35, 10, 35, 12, 35, 564, 9, 35, 1,
		35, 1, 35, 1, 36, 1, 36, 1, 36, 1, 36, 5, 36, 572, 8, 36, 10, 36, 12, 36,
		575, 9, 36, 1, 36, 1, 36, 1, 36, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1,
		37, 1, 37, 1, 37, 3, 37, 588, 8, 37, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38,
		1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1,
		38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38, 1, 38,
		5, 38, 616, 8, 38, 10, 38, 12, 38, 619, 9, 38, 1, 38, 1, 38, 1, 38, 1,
		38, 3, 38, 625, 8, 38, 1, 39, 1, 39, 1, 39, 1, 39, 1, 39, 1, 39, 1, 39,
		3, 39, 634, 8, 39, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 3, 40, 642,
		8, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 3, 40, 652,
		8, 40, 1, 40, 1, 40, 3, 40, 656, 8, 40, 1, 40, 1, 40, 1, 41, 1, 41, 3,
		41, 662, 8, 41, 1, 41, 1, 41, 1, 41, 1, 41, 3, 41, 668, 8, 41, 3, 41, 670,
		8, 41, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 3,
		42, 681, 8, 42, 1, 43, 1, 43, 1, 43, 5, 43, 686, 8, 43, 10, 43, 12, 43,
		689, 9, 43, 1, 44, 1, 44, 1, 44, 1, 44, 1, 44, 1, 44, 1, 44, 5, 44, 698,
		8, 44, 10, 44, 12, 44, 701, 9, 44, 1, 44, 1, 44, 1, 44, 1, 44, 1, 44, 1,
		44, 5, 44, 709, 8, 44, 10, 44, 12, 44, 712, 9, 44, 3, 44, 714, 8, 44, 1,
		44, 1, 44, 3, 44, 718, 8, 44, 1, 44, 1, 44, 1, 44, 1, 44, 1, 44, 1, 44,
		1, 44, 3, 44, 727, 8, 44, 3, 44, 729, 8, 44, 1, 44, 1, 44, 1, 45, 1, 45,
		1, 45, 3, 45, 736, 8, 45, 1, 45, 0, 1, 52, 46, 0, 2, 4, 6, 8, 10, 12, 14,
		16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50,
		52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86,
		88, 90, 0, 14, 1, 0, 4, 5, 3, 0, 4, 9, 14, 14, 16, 17, 2, 0, 10, 10, 18,
		18, 2, 0, 3, 3, 27, 27, 1, 0, 12, 13, 2, 0, 4, 14, 16, 16, 2, 0, 21, 21,
		54, 54, 2, 0, 46, 46, 51, 51, 2, 0, 48, 48, 50, 50, 2, 0, 42, 47, 49, 49,
		2, 0, 64, 64, 68, 68, 1, 0, 68, 69, 2, 0, 69, 69, 72, 72, 2, 0, 61, 66,
		70, 70, 783, 0, 104, 1, 0, 0, 0, 2, 110, 1, 0, 0, 0, 4, 124, 1, 0, 0, 0,
		6, 129, 1, 0, 0, 0, 8, 138, 1, 0, 0, 0, 10, 172, 1, 0, 0, 0, 12, 174, 1,
		0, 0, 0, 14, 182, 1, 0, 0, 0, 16, 185, 1, 0, 0, 0, 18, 196, 1, 0, 0, 0,
		20, 207, 1, 0, 0, 0, 22, 257, 1, 0, 0, 0, 24, 269, 1, 0, 0, 0, 26, 275,
		1, 0, 0, 0, 28, 289, 1, 0, 0, 0, 30, 298, 1, 0, 0, 0, 32, 311, 1, 0, 0,
		0, 34, 313, 1, 0, 0, 0, 36, 321, 1, 0, 0, 0, 38, 333, 1, 0, 0, 0, 40, 344,
		1, 0, 0, 0, 42, 357, 1, 0, 0, 0, 44, 361, 1, 0, 0, 0, 46, 371, 1, 0, 0,
		0, 48, 383, 1, 0, 0, 0, 50, 388, 1, 0, 0, 0, 52, 408, 1, 0, 0, 0, 54, 456,
		1, 0, 0, 0, 56, 483, 1, 0, 0, 0, 58, 485, 1, 0, 0, 0, 60, 514, 1, 0, 0,
		0, 62, 522, 1, 0, 0, 0, 64, 529, 1, 0, 0, 0, 66, 534, 1, 0, 0, 0, 68, 545,
		1, 0, 0, 0, 70, 556, 1, 0, 0, 0, 72, 567, 1, 0, 0, 0, 74, 587, 1, 0, 0,
		0, 76, 624, 1, 0, 0, 0, 78, 626, 1, 0, 0, 0, 80, 655, 1, 0, 0, 0, 82, 669,
		1, 0, 0, 0, 84, 680, 1, 0, 0, 0, 86, 682, 1, 0, 0, 0, 88, 690, 1, 0, 0,
		0, 90, 735, 1, 0, 0, 0, 92, 103, 3, 2, 1, 0, 93, 103, 3, 8, 4, 0, 94, 95,
		3, 10, 5, 0, 95, 96, 5, 20, 0, 0, 96, 103, 1, 0, 0, 0, 97, 98, 5, 16, 0,
		0, 98, 99, 3, 4, 2, 0, 99, 100, 5, 20, 0, 0, 100, 103, 1, 0, 0, 0, 101,
		103, 5, 20, 0, 0, 102, 92, 1, 0, 0, 0, 102, 93, 1, 0, 0, 0, 102, 94, 1,
		0, 0, 0, 102, 97, 1, 0, 0, 0, 102, 101, 1, 0, 0, 0, 103, 106, 1, 0, 0,
		0, 104, 102, 1, 0, 0, 0, 104, 105, 1, 0, 0, 0, 105, 107, 1, 0, 0, 0, 106,
		104, 1, 0, 0, 0, 107, 108, 5, 0, 0, 1, 108, 1, 1, 0, 0, 0, 109, 111, 7,
		0, 0, 0, 110, 109, 1, 0, 0, 0, 110, 111, 1, 0, 0, 0, 111, 112, 1, 0, 0,
		0, 112, 119, 5, 15, 0, 0, 113, 114, 5, 27, 0, 0, 114, 115, 6, 1, -1, 0,
		115, 116, 3, 12, 6, 0, 116, 117, 5, 28, 0, 0, 117, 118, 6, 1, -1, 0, 118,
		120, 1, 0, 0, 0, 119, 113, 1, 0, 0, 0, 119, 120, 1, 0, 0, 0, 120, 121,
		1, 0, 0, 0, 121, 122, 5, 19, 0, 0, 122, 123, 3, 16, 8, 0, 123, 3, 1, 0,
		0, 0, 124, 125, 3, 6, 3, 0, 125, 126, 5, 19, 0, 0, 126, 127, 6, 2, -1,
		0, 127, 128, 3, 66, 33, 0, 128, 5, 1, 0, 0, 0, 129, 136, 5, 15, 0, 0, 130,
		131, 5, 27, 0, 0, 131, 132, 6, 3, -1, 0, 132, 133, 3, 12, 6, 0, 133, 134,
		5, 28, 0, 0, 134, 135, 6, 3, -1, 0, 135, 137, 1, 0, 0, 0, 136, 130, 1,
		0, 0, 0, 136, 137, 1, 0, 0, 0, 137, 7, 1, 0, 0, 0, 138, 139, 5, 6, 0, 0,
		139, 140, 5, 15, 0, 0, 140, 141, 5, 19, 0, 0, 141, 142, 3, 40, 20, 0, 142,
		9, 1, 0, 0, 0, 143, 144, 5, 7, 0, 0, 144, 145, 6, 5, -1, 0, 145, 146, 3,
		14, 7, 0, 146, 147, 5, 19, 0, 0, 147, 148, 3, 52, 26, 0, 148, 173, 1, 0,
		0, 0, 149, 150, 5, 8, 0, 0, 150, 151, 6, 5, -1, 0, 151, 152, 3, 14, 7,
		0, 152, 159, 5, 19, 0, 0, 153, 160, 3, 52, 26, 0, 154, 156, 5, 29, 0, 0,
		155, 157, 3, 12, 6, 0, 156, 155, 1, 0, 0, 0, 156, 157, 1, 0, 0, 0, 157,
		158, 1, 0, 0, 0, 158, 160, 5, 30, 0, 0, 159, 153, 1, 0, 0, 0, 159, 154,
		1, 0, 0, 0, 160, 173, 1, 0, 0, 0, 161, 162, 5, 9, 0, 0, 162, 163, 6, 5,
		-1, 0, 163, 164, 3, 14, 7, 0, 164, 166, 5, 27, 0, 0, 165, 167, 3, 12, 6,
		0, 166, 165, 1, 0, 0, 0, 166, 167, 1, 0, 0, 0, 167, 168, 1, 0, 0, 0, 168,
		169, 5, 28, 0, 0, 169, 170, 5, 19, 0, 0, 170, 171, 3, 52, 26, 0, 171, 173,
		1, 0, 0, 0, 172, 143, 1, 0, 0, 0, 172, 149, 1, 0, 0, 0, 172, 161, 1, 0,
		0, 0, 173, 11, 1, 0, 0, 0, 174, 179, 3, 14, 7, 0, 175, 176, 5, 24, 0, 0,
		176, 178, 3, 14, 7, 0, 177, 175, 1, 0, 0, 0, 178, 181, 1, 0, 0, 0, 179,
		177, 1, 0, 0, 0, 179, 180, 1, 0, 0, 0, 180, 13, 1, 0, 0, 0, 181, 179, 1,
		0, 0, 0, 182, 183, 3, 60, 30, 0, 183, 184, 6, 7, -1, 0, 184, 15, 1, 0,
		0, 0, 185, 186, 6, 8, -1, 0, 186, 191, 3, 18, 9, 0, 187, 188, 5, 21, 0,
		0, 188, 190, 3, 18, 9, 0, 189, 187, 1, 0, 0, 0, 190, 193, 1, 0, 0, 0, 191,
		189, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0, 192, 194, 1, 0, 0, 0, 193, 191,
		1, 0, 0, 0, 194, 195, 6, 8, -1, 0, 195, 17, 1, 0, 0, 0, 196, 197, 6, 9,
		-1, 0, 197, 202, 3, 20, 10, 0, 198, 199, 5, 22, 0, 0, 199, 201, 3, 20,
		10, 0, 200, 198, 1, 0, 0, 0, 201, 204, 1, 0, 0, 0, 202, 200, 1, 0, 0, 0,
		202, 203, 1, 0, 0, 0, 203, 205, 1, 0, 0, 0, 204, 202, 1, 0, 0, 0, 205,
		206, 6, 9, -1, 0, 206, 19, 1, 0, 0, 0, 207, 221, 6, 10, -1, 0, 208, 215,
		7, 1, 0, 0, 209, 210, 5, 23, 0, 0, 210, 216, 6, 10, -1, 0, 211, 212, 3,
		22, 11, 0, 212, 213, 5, 23, 0, 0, 213, 214, 6, 10, -1, 0, 214, 216, 1,
		0, 0, 0, 215, 209, 1, 0, 0, 0, 215, 211, 1, 0, 0, 0, 216, 220, 1, 0, 0,
		0, 217, 220, 3, 34, 17, 0, 218, 220, 3, 30, 15, 0, 219, 208, 1, 0, 0, 0,
		219, 217, 1, 0, 0, 0, 219, 218, 1, 0, 0, 0, 220, 223, 1, 0, 0, 0, 221,
		219, 1, 0, 0, 0, 221, 222, 1, 0, 0, 0, 222, 253, 1, 0, 0, 0, 223, 221,
		1, 0, 0, 0, 224, 254, 3, 36, 18, 0, 225, 226, 7, 2, 0, 0, 226, 245, 6,
		10, -1, 0, 227, 236, 5, 15, 0, 0, 228, 229, 5, 27, 0, 0, 229, 230, 6, 10,
		-1, 0, 230, 231, 3, 54, 27, 0, 231, 232, 5, 28, 0, 0, 232, 233, 6, 10,
		-1, 0, 233, 234, 6, 10, -1, 0, 234, 237, 1, 0, 0, 0, 235, 237, 6, 10, -1,
		0, 236, 228, 1, 0, 0, 0, 236, 235, 1, 0, 0, 0, 237, 245, 1, 0, 0, 0, 238,
		239, 5, 27, 0, 0, 239, 240, 6, 10, -1, 0, 240, 241, 3, 16, 8, 0, 241, 242,
		5, 28, 0, 0, 242, 243, 6, 10, -1, 0, 243, 245, 1, 0, 0, 0, 244, 225, 1,
		0, 0, 0, 244, 227, 1, 0, 0, 0, 244, 238, 1, 0, 0, 0, 245, 250, 1, 0, 0,
		0, 246, 249, 3, 38, 19, 0, 247, 249, 3, 46, 23, 0, 248, 246, 1, 0, 0, 0,
		248, 247, 1, 0, 0, 0, 249, 252, 1, 0, 0, 0, 250, 248, 1, 0, 0, 0, 250,
		251, 1, 0, 0, 0, 251, 254, 1, 0, 0, 0, 252, 250, 1, 0, 0, 0, 253, 224,
		1, 0, 0, 0, 253, 244, 1, 0, 0, 0, 254, 255, 1, 0, 0, 0, 255, 256, 6, 10,
		-1, 0, 256, 21, 1, 0, 0, 0, 257, 267, 6, 11, -1, 0, 258, 260, 3, 24, 12,
		0, 259, 258, 1, 0, 0, 0, 260, 261, 1, 0, 0, 0, 261, 259, 1, 0, 0, 0, 261,
		262, 1, 0, 0, 0, 262, 264, 1, 0, 0, 0, 263, 265, 3, 26, 13, 0, 264, 263,
		1, 0, 0, 0, 264, 265, 1, 0, 0, 0, 265, 268, 1, 0, 0, 0, 266, 268, 3, 26,
		13, 0, 267, 259, 1, 0, 0, 0, 267, 266, 1, 0, 0, 0, 268, 23, 1, 0, 0, 0,
		269, 270, 5, 31, 0, 0, 270, 271, 6, 12, -1, 0, 271, 272, 3, 52, 26, 0,
		272, 273, 5, 32, 0, 0, 273, 274, 6, 12, -1, 0, 274, 25, 1, 0, 0, 0, 275,
		276, 7, 3, 0, 0, 276, 277, 6, 13, -1, 0, 277, 282, 3, 28, 14, 0, 278, 279,
		5, 24, 0, 0, 279, 281, 3, 28, 14, 0, 280, 278, 1, 0, 0, 0, 281, 284, 1,
		0, 0, 0, 282, 280, 1, 0, 0, 0, 282, 283, 1, 0, 0, 0, 283, 285, 1, 0, 0,
		0, 284, 282, 1, 0, 0, 0, 285, 286, 5, 28, 0, 0, 286, 287, 6, 13, -1, 0,
		287, 27, 1, 0, 0, 0, 288, 290, 5, 19, 0, 0, 289, 288, 1, 0, 0, 0, 289,
		290, 1, 0, 0, 0, 290, 291, 1, 0, 0, 0, 291, 294, 3, 52, 26, 0, 292, 293,
		5, 56, 0, 0, 293, 295, 3, 52, 26, 0, 294, 292, 1, 0, 0, 0, 294, 295, 1,
		0, 0, 0, 295, 296, 1, 0, 0, 0, 296, 297, 6, 14, -1, 0, 297, 29, 1, 0, 0,
		0, 298, 299, 3, 32, 16, 0, 299, 300, 5, 23, 0, 0, 300, 301, 6, 15, -1,
		0, 301, 31, 1, 0, 0, 0, 302, 303, 5, 2, 0, 0, 303, 312, 6, 16, -1, 0, 304,
		305, 5, 3, 0, 0, 305, 306, 6, 16, -1, 0, 306, 307, 3, 52, 26, 0, 307, 308,
		5, 28, 0, 0, 308, 309, 6, 16, -1, 0, 309, 310, 6, 16, -1, 0, 310, 312,
		1, 0, 0, 0, 311, 302, 1, 0, 0, 0, 311, 304, 1, 0, 0, 0, 312, 33, 1, 0,
		0, 0, 313, 314, 7, 4, 0, 0, 314, 315, 6, 17, -1, 0, 315, 316, 3, 14, 7,
		0, 316, 317, 5, 56, 0, 0, 317, 318, 3, 52, 26, 0, 318, 319, 5, 23, 0, 0,
		319, 320, 6, 17, -1, 0, 320, 35, 1, 0, 0, 0, 321, 322, 5, 11, 0, 0, 322,
		323, 6, 18, -1, 0, 323, 324, 3, 52, 26, 0, 324, 325, 5, 42, 0, 0, 325,
		326, 6, 18, -1, 0, 326, 329, 3, 20, 10, 0, 327, 328, 5, 14, 0, 0, 328,
		330, 3, 20, 10, 0, 329, 327, 1, 0, 0, 0, 329, 330, 1, 0, 0, 0, 330, 331,
		1, 0, 0, 0, 331, 332, 6, 18, -1, 0, 332, 37, 1, 0, 0, 0, 333, 342, 5, 26,
		0, 0, 334, 337, 3, 40, 20, 0, 335, 337, 3, 42, 21, 0, 336, 334, 1, 0, 0,
		0, 336, 335, 1, 0, 0, 0, 337, 338, 1, 0, 0, 0, 338, 339, 6, 19, -1, 0,
		339, 343, 1, 0, 0, 0, 340, 341, 5, 15, 0, 0, 341, 343, 6, 19, -1, 0, 342,
		336, 1, 0, 0, 0, 342, 340, 1, 0, 0, 0, 343, 39, 1, 0, 0, 0, 344, 353, 5,
		29, 0, 0, 345, 350, 3, 44, 22, 0, 346, 347, 5, 24, 0, 0, 347, 349, 3, 44,
		22, 0, 348, 346, 1, 0, 0, 0, 349, 352, 1, 0, 0, 0, 350, 348, 1, 0, 0, 0,
		350, 351, 1, 0, 0, 0, 351, 354, 1, 0, 0, 0, 352, 350, 1, 0, 0, 0, 353,
		345, 1, 0, 0, 0, 353, 354, 1, 0, 0, 0, 354, 355, 1, 0, 0, 0, 355, 356,
		5, 30, 0, 0, 356, 41, 1, 0, 0, 0, 357, 358, 6, 21, -1, 0, 358, 359, 3,
		50, 25, 0, 359, 360, 6, 21, -1, 0, 360, 43, 1, 0, 0, 0, 361, 362, 6, 22,
		-1, 0, 362, 366, 3, 50, 25, 0, 363, 365, 3, 24, 12, 0, 364, 363, 1, 0,
		0, 0, 365, 368, 1, 0, 0, 0, 366, 364, 1, 0, 0, 0, 366, 367, 1, 0, 0, 0,
		367, 369, 1, 0, 0, 0, 368, 366, 1, 0, 0, 0, 369, 370, 6, 22, -1, 0, 370,
		45, 1, 0, 0, 0, 371, 372, 5, 31, 0, 0, 372, 377, 3, 48, 24, 0, 373, 374,
		5, 24, 0, 0, 374, 376, 3, 48, 24, 0, 375, 373, 1, 0, 0, 0, 376, 379, 1,
		0, 0, 0, 377, 375, 1, 0, 0, 0, 377, 378, 1, 0, 0, 0, 378, 380, 1, 0, 0,
		0, 379, 377, 1, 0, 0, 0, 380, 381, 5, 32, 0, 0, 381, 382, 6, 23, -1, 0,
		382, 47, 1, 0, 0, 0, 383, 384, 3, 44, 22, 0, 384, 385, 5, 25, 0, 0, 385,
		386, 3, 44, 22, 0, 386, 387, 6, 24, -1, 0, 387, 49, 1, 0, 0, 0, 388, 389,
		7, 5, 0, 0, 389, 51, 1, 0, 0, 0, 390, 391, 6, 26, -1, 0, 391, 409, 3, 56,
		28, 0, 392, 393, 5, 54, 0, 0, 393, 394, 3, 52, 26, 10, 394, 395, 6, 26,
		-1, 0, 395, 409, 1, 0, 0, 0, 396, 397, 5, 41, 0, 0, 397, 398, 3, 52, 26,
		4, 398, 399, 6, 26, -1, 0, 399, 409, 1, 0, 0, 0, 400, 401, 5, 40, 0, 0,
		401, 402, 3, 52, 26, 0, 402, 403, 5, 42, 0, 0, 403, 404, 3, 52, 26, 0,
		404, 405, 5, 43, 0, 0, 405, 406, 3, 52, 26, 1, 406, 407, 6, 26, -1, 0,
		407, 409, 1, 0, 0, 0, 408, 390, 1, 0, 0, 0, 408, 392, 1, 0, 0, 0, 408,
		396, 1, 0, 0, 0, 408, 400, 1, 0, 0, 0, 409, 453, 1, 0, 0, 0, 410, 411,
		10, 9, 0, 0, 411, 412, 5, 55, 0, 0, 412, 413, 3, 52, 26, 10, 413, 414,
		6, 26, -1, 0, 414, 452, 1, 0, 0, 0, 415, 416, 10, 8, 0, 0, 416, 417, 7,
		6, 0, 0, 417, 418, 3, 52, 26, 9, 418, 419, 6, 26, -1, 0, 419, 452, 1, 0,
		0, 0, 420, 421, 10, 7, 0, 0, 421, 422, 5, 53, 0, 0, 422, 423, 3, 52, 26,
		8, 423, 424, 6, 26, -1, 0, 424, 452, 1, 0, 0, 0, 425, 426, 10, 6, 0, 0,
		426, 427, 5, 52, 0, 0, 427, 428, 3, 52, 26, 7, 428, 429, 6, 26, -1, 0,
		429, 452, 1, 0, 0, 0, 430, 431, 10, 5, 0, 0, 431, 432, 7, 7, 0, 0, 432,
		433, 3, 52, 26, 6, 433, 434, 6, 26, -1, 0, 434, 452, 1, 0, 0, 0, 435, 436,
		10, 3, 0, 0, 436, 437, 5, 45, 0, 0, 437, 438, 3, 52, 26, 4, 438, 439, 6,
		26, -1, 0, 439, 452, 1, 0, 0, 0, 440, 441, 10, 2, 0, 0, 441, 442, 5, 44,
		0, 0, 442, 443, 3, 52, 26, 3, 443, 444, 6, 26, -1, 0, 444, 452, 1, 0, 0,
		0, 445, 446, 10, 11, 0, 0, 446, 447, 5, 31, 0, 0, 447, 448, 3, 52, 26,
		0, 448, 449, 5, 32, 0, 0, 449, 450, 6, 26, -1, 0, 450, 452, 1, 0, 0, 0,
		451, 410, 1, 0, 0, 0, 451, 415, 1, 0, 0, 0, 451, 420, 1, 0, 0, 0, 451,
		425, 1, 0, 0, 0, 451, 430, 1, 0, 0, 0, 451, 435, 1, 0, 0, 0, 451, 440,
		1, 0, 0, 0, 451, 445, 1, 0, 0, 0, 452, 455, 1, 0, 0, 0, 453, 451, 1, 0,
		0, 0, 453, 454, 1, 0, 0, 0, 454, 53, 1, 0, 0, 0, 455, 453, 1, 0, 0, 0,
		456, 461, 3, 52, 26, 0, 457, 458, 5, 24, 0, 0, 458, 460, 3, 52, 26, 0,
		459, 457, 1, 0, 0, 0, 460, 463, 1, 0, 0, 0, 461, 459, 1, 0, 0, 0, 461,
		462, 1, 0, 0, 0, 462, 55, 1, 0, 0, 0, 463, 461, 1, 0, 0, 0, 464, 465, 7,
		8, 0, 0, 465, 484, 6, 28, -1, 0, 466, 475, 3, 60, 30, 0, 467, 468, 5, 27,
		0, 0, 468, 470, 6, 28, -1, 0, 469, 471, 3, 54, 27, 0, 470, 469, 1, 0, 0,
		0, 470, 471, 1, 0, 0, 0, 471, 472, 1, 0, 0, 0, 472, 473, 5, 28, 0, 0, 473,
		476, 6, 28, -1, 0, 474, 476, 6, 28, -1, 0, 475, 467, 1, 0, 0, 0, 475, 474,
		1, 0, 0, 0, 476, 484, 1, 0, 0, 0, 477, 478, 5, 27, 0, 0, 478, 479, 3, 52,
		26, 0, 479, 480, 5, 28, 0, 0, 480, 481, 6, 28, -1, 0, 481, 484, 1, 0, 0,
		0, 482, 484, 3, 58, 29, 0, 483, 464, 1, 0, 0, 0, 483, 466, 1, 0, 0, 0,
		483, 477, 1, 0, 0, 0, 483, 482, 1, 0, 0, 0, 484, 57, 1, 0, 0, 0, 485, 486,
		5, 31, 0, 0, 486, 512, 6, 29, -1, 0, 487, 488, 5, 32, 0, 0, 488, 513, 6,
		29, -1, 0, 489, 510, 3, 52, 26, 0, 490, 491, 5, 24, 0, 0, 491, 493, 3,
		52, 26, 0, 492, 490, 1, 0, 0, 0, 493, 496, 1, 0, 0, 0, 494, 492, 1, 0,
		0, 0, 494, 495, 1, 0, 0, 0, 495, 497, 1, 0, 0, 0, 496, 494, 1, 0, 0, 0,
		497, 498, 5, 32, 0, 0, 498, 511, 6, 29, -1, 0, 499, 500, 5, 47, 0, 0, 500,
		501, 3, 14, 7, 0, 501, 502, 5, 56, 0, 0, 502, 505, 3, 52, 26, 0, 503, 504,
		5, 40, 0, 0, 504, 506, 3, 52, 26, 0, 505, 503, 1, 0, 0, 0, 505, 506, 1,
		0, 0, 0, 506, 507, 1, 0, 0, 0, 507, 508, 5, 32, 0, 0, 508, 509, 6, 29,
		-1, 0, 509, 511, 1, 0, 0, 0, 510, 494, 1, 0, 0, 0, 510, 499, 1, 0, 0, 0,
		511, 513, 1, 0, 0, 0, 512, 487, 1, 0, 0, 0, 512, 489, 1, 0, 0, 0, 513,
		59, 1, 0, 0, 0, 514, 515, 7, 9, 0, 0, 515, 61, 1, 0, 0, 0, 516, 518, 3,
		64, 32, 0, 517, 519, 5, 20, 0, 0, 518, 517, 1, 0, 0, 0, 518, 519, 1, 0,
		0, 0, 519, 521, 1, 0, 0, 0, 520, 516, 1, 0, 0, 0, 521, 524, 1, 0, 0, 0,
		522, 520, 1, 0, 0, 0, 522, 523, 1, 0, 0, 0, 523, 525, 1, 0, 0, 0, 524,
		522, 1, 0, 0, 0, 525, 527, 3, 66, 33, 0, 526, 528, 5, 20, 0, 0, 527, 526,
		1, 0, 0, 0, 527, 528, 1, 0, 0, 0, 528, 63, 1, 0, 0, 0, 529, 530, 5, 69,
		0, 0, 530, 531, 5, 60, 0, 0, 531, 532, 3, 66, 33, 0, 532, 533, 6, 32, -1,
		0, 533, 65, 1, 0, 0, 0, 534, 535, 6, 33, -1, 0, 535, 540, 3, 68, 34, 0,
		536, 537, 5, 67, 0, 0, 537, 539, 3, 68, 34, 0, 538, 536, 1, 0, 0, 0, 539,
		542, 1, 0, 0, 0, 540, 538, 1, 0, 0, 0, 540, 541, 1, 0, 0, 0, 541, 543,
		1, 0, 0, 0, 542, 540, 1, 0, 0, 0, 543, 544, 6, 33, -1, 0, 544, 67, 1, 0,
		0, 0, 545, 546, 6, 34, -1, 0, 546, 551, 3, 70, 35, 0, 547, 548, 5, 66,
		0, 0, 548, 550, 3, 70, 35, 0, 549, 547, 1, 0, 0, 0, 550, 553, 1, 0, 0,
		0, 551, 549, 1, 0, 0, 0, 551, 552, 1, 0, 0, 0, 552, 554, 1, 0, 0, 0, 553,
		551, 1, 0, 0, 0, 554, 555, 6, 34, -1, 0, 555, 69, 1, 0, 0, 0, 556, 557,
		6, 35, -1, 0, 557, 562, 3, 72, 36, 0, 558, 559, 5, 65, 0, 0, 559, 561,
		3, 72, 36, 0, 560, 558, 1, 0, 0, 0, 561, 564, 1, 0, 0, 0, 562, 560, 1,
		0, 0, 0, 562, 563, 1, 0, 0, 0, 563, 565, 1, 0, 0, 0, 564, 562, 1, 0, 0,
		0, 565, 566, 6, 35, -1, 0, 566, 71, 1, 0, 0, 0, 567, 573, 6, 36, -1, 0,
		568, 572, 3, 80, 40, 0, 569, 570, 7, 10, 0, 0, 570, 572, 6, 36, -1, 0,
		571, 568, 1, 0, 0, 0, 571, 569, 1, 0, 0, 0, 572, 575, 1, 0, 0, 0, 573,
		571, 1, 0, 0, 0, 573, 574, 1, 0, 0, 0, 574, 576, 1, 0, 0, 0, 575, 573,
		1, 0, 0, 0, 576, 577, 3, 74, 37, 0, 577, 578, 6, 36, -1, 0, 578, 73, 1,
		0, 0, 0, 579, 580, 5, 63, 0, 0, 580, 588, 6, 37, -1, 0, 581, 582, 5, 69,
		0, 0, 582, 588, 6, 37, -1, 0, 583, 584, 6, 37, -1, 0, 584, 585, 3, 76,
		38, 0, 585, 586, 6, 37, -1, 0, 586, 588, 1, 0, 0, 0, 587, 579, 1, 0, 0,
		0, 587, 581, 1, 0, 0, 0, 587, 583, 1, 0, 0, 0, 588, 75, 1, 0, 0, 0, 589,
		590, 5, 74, 0, 0, 590, 591, 3, 66, 33, 0, 591, 592, 5, 28, 0, 0, 592, 625,
		1, 0, 0, 0, 593, 594, 5, 61, 0, 0, 594, 595, 7, 11, 0, 0, 595, 596, 5,
		23, 0, 0, 596, 597, 3, 66, 33, 0, 597, 598, 6, 38, -1, 0, 598, 625, 1,
		0, 0, 0, 599, 600, 5, 62, 0, 0, 600, 601, 6, 38, -1, 0, 601, 602, 3, 14,
		7, 0, 602, 603, 5, 56, 0, 0, 603, 604, 3, 52, 26, 0, 604, 605, 5, 23, 0,
		0, 605, 606, 6, 38, -1, 0, 606, 607, 3, 66, 33, 0, 607, 608, 6, 38, -1,
		0, 608, 625, 1, 0, 0, 0, 609, 610, 5, 1, 0, 0, 610, 611, 5, 74, 0, 0, 611,
		612, 6, 38, -1, 0, 612, 617, 3, 78, 39, 0, 613, 614, 5, 24, 0, 0, 614,
		616, 3, 78, 39, 0, 615, 613, 1, 0, 0, 0, 616, 619, 1, 0, 0, 0, 617, 615,
		1, 0, 0, 0, 617, 618, 1, 0, 0, 0, 618, 620, 1, 0, 0, 0, 619, 617, 1, 0,
		0, 0, 620, 621, 5, 28, 0, 0, 621, 622, 6, 38, -1, 0, 622, 623, 6, 38, -1,
		0, 623, 625, 1, 0, 0, 0, 624, 589, 1, 0, 0, 0, 624, 593, 1, 0, 0, 0, 624,
		599, 1, 0, 0, 0, 624, 609, 1, 0, 0, 0, 625, 77, 1, 0, 0, 0, 626, 633, 6,
		39, -1, 0, 627, 628, 3, 52, 26, 0, 628, 629, 6, 39, -1, 0, 629, 634, 1,
		0, 0, 0, 630, 631, 3, 66, 33, 0, 631, 632, 6, 39, -1, 0, 632, 634, 1, 0,
		0, 0, 633, 627, 1, 0, 0, 0, 633, 630, 1, 0, 0, 0, 634, 79, 1, 0, 0, 0,
		635, 641, 5, 76, 0, 0, 636, 642, 3, 82, 41, 0, 637, 638, 5, 76, 0, 0, 638,
		639, 3, 82, 41, 0, 639, 640, 5, 77, 0, 0, 640, 642, 1, 0, 0, 0, 641, 636,
		1, 0, 0, 0, 641, 637, 1, 0, 0, 0, 642, 643, 1, 0, 0, 0, 643, 644, 5, 77,
		0, 0, 644, 656, 1, 0, 0, 0, 645, 651, 5, 75, 0, 0, 646, 652, 3, 82, 41,
		0, 647, 648, 5, 75, 0, 0, 648, 649, 3, 82, 41, 0, 649, 650, 5, 32, 0, 0,
		650, 652, 1, 0, 0, 0, 651, 646, 1, 0, 0, 0, 651, 647, 1, 0, 0, 0, 652,
		653, 1, 0, 0, 0, 653, 654, 5, 32, 0, 0, 654, 656, 1, 0, 0, 0, 655, 635,
		1, 0, 0, 0, 655, 645, 1, 0, 0, 0, 656, 657, 1, 0, 0, 0, 657, 658, 6, 40,
		-1, 0, 658, 81, 1, 0, 0, 0, 659, 661, 5, 73, 0, 0, 660, 662, 3, 86, 43,
		0, 661, 660, 1, 0, 0, 0, 661, 662, 1, 0, 0, 0, 662, 670, 1, 0, 0, 0, 663,
		670, 3, 86, 43, 0, 664, 667, 3, 84, 42, 0, 665, 666, 5, 24, 0, 0, 666,
		668, 3, 84, 42, 0, 667, 665, 1, 0, 0, 0, 667, 668, 1, 0, 0, 0, 668, 670,
		1, 0, 0, 0, 669, 659, 1, 0, 0, 0, 669, 663, 1, 0, 0, 0, 669, 664, 1, 0,
		0, 0, 670, 83, 1, 0, 0, 0, 671, 672, 7, 12, 0, 0, 672, 681, 6, 42, -1,
		0, 673, 674, 5, 74, 0, 0, 674, 675, 6, 42, -1, 0, 675, 676, 3, 52, 26,
		0, 676, 677, 5, 28, 0, 0, 677, 678, 6, 42, -1, 0, 678, 679, 6, 42, -1,
		0, 679, 681, 1, 0, 0, 0, 680, 671, 1, 0, 0, 0, 680, 673, 1, 0, 0, 0, 681,
		85, 1, 0, 0, 0, 682, 687, 3, 88, 44, 0, 683, 684, 5, 24, 0, 0, 684, 686,
		3, 88, 44, 0, 685, 683, 1, 0, 0, 0, 686, 689, 1, 0, 0, 0, 687, 685, 1,
		0, 0, 0, 687, 688, 1, 0, 0, 0, 688, 87, 1, 0, 0, 0, 689, 687, 1, 0, 0,
		0, 690, 699, 7, 13, 0, 0, 691, 692, 5, 75, 0, 0, 692, 693, 6, 44, -1, 0,
		693, 694, 3, 52, 26, 0, 694, 695, 5, 32, 0, 0, 695, 696, 6, 44, -1, 0,
		696, 698, 1, 0, 0, 0, 697, 691, 1, 0, 0, 0, 698, 701, 1, 0, 0, 0, 699,
		697, 1, 0, 0, 0, 699, 700, 1, 0, 0, 0, 700, 702, 1, 0, 0, 0, 701, 699,
		1, 0, 0, 0, 702, 717, 6, 44, -1, 0, 703, 704, 5, 74, 0, 0, 704, 713, 6,
		44, -1, 0, 705, 710, 3, 90, 45, 0, 706, 707, 5, 24, 0, 0, 707, 709, 3,
		90, 45, 0, 708, 706, 1, 0, 0, 0, 709, 712, 1, 0, 0, 0, 710, 708, 1, 0,
		0, 0, 710, 711, 1, 0, 0, 0, 711, 714, 1, 0, 0, 0, 712, 710, 1, 0, 0, 0,
		713, 705, 1, 0, 0, 0, 713, 714, 1, 0, 0, 0, 714, 715, 1, 0, 0, 0, 715,
		716, 5, 28, 0, 0, 716, 718, 6, 44, -1, 0, 717, 703, 1, 0, 0, 0, 717, 718,
		1, 0, 0, 0, 718, 728, 1, 0, 0, 0, 719, 726, 5, 71, 0, 0, 720, 721, 5, 74,
		0, 0, 721, 722, 6, 44, -1, 0, 722, 723, 3, 90, 45, 0, 723, 724, 5, 28,
		0, 0, 724, 725, 6, 44, -1, 0, 725, 727, 1, 0, 0, 0, 726, 720, 1, 0, 0,
		0, 726, 727, 1, 0, 0, 0, 727, 729, 1, 0, 0, 0, 728, 719, 1, 0, 0, 0, 728,
		729, 1, 0, 0, 0, 729, 730, 1, 0, 0, 0, 730, 731, 6, 44, -1, 0, 731, 89,
		1, 0, 0, 0, 732, 736, 3, 52, 26, 0, 733, 734, 5, 57, 0, 0, 734, 736, 6,
		45, -1, 0, 735, 732, 1, 0, 0, 0, 735, 733, 1, 0, 0, 0, 736, 91, 1, 0, 0,
		0, 72, 102, 104, 110, 119, 136, 156, 159, 166, 172, 179, 191, 202, 215,
		219, 221, 236, 244, 248, 250, 253, 261, 264, 267, 282, 289, 294, 311, 329,
		336, 342, 350, 353, 366, 377, 408, 451, 453, 461, 470, 475, 483, 494, 505,
		510, 512, 518, 522, 527, 540, 551, 562, 571, 573, 587, 617, 624, 633, 641,
		651, 655, 661, 667, 669, 680, 687, 699, 710, 713, 717, 726, 728, 735,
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

// CCSParserInit initializes any static state used to implement CCSParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewCCSParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func CCSParserInit() {
	staticData := &CCSParserParserStaticData
	staticData.once.Do(ccsparserParserInit)
}

// NewCCSParser produces a new parser instance for the optional input antlr.TokenStream.
func NewCCSParser(input antlr.TokenStream) *CCSParser {
	CCSParserInit()
	this := new(CCSParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &CCSParserParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "CCSParser.g4"

	return this
}

// Note that '@members' cannot be changed now, but this should have been 'globals'
// If you are looking to have variables for each instance, use '@structmembers'

// A Builder hears of each construct once it has been read. Those that take a
// list, such as Choice or Apply, take all that has come since the matching Begin.
type Builder interface {
	Enter(first antlr.Token)
	Leave()
	Begin()
	ProcessBuilder
	ValueBuilder
	FormulaBuilder
}

// A ProcessBuilder hears of processes.
type ProcessBuilder interface {
	Choice()
	Parallel()
	Prefixed()
	Action(label antlr.Token)
	Message(label antlr.Token)
	Argument(equals, colon antlr.Token)
	Binder(keyword antlr.Token)
	Delay()
	Conditional(keyword, otherwise antlr.Token)
	Nil(word antlr.Token)
	Call(name antlr.Token)
	Instance(name antlr.Token)
	Channel(label antlr.Token)
	Change()
	Restriction(sign antlr.Token)
	SetRestriction(sign, set antlr.Token)
	Relabelling(sign antlr.Token)
}

// A ValueBuilder hears of expressions, and of the names that a declaration brings in.
type ValueBuilder interface {
	Declare(name antlr.Token)
	Literal(word antlr.Token)
	Amount(word antlr.Token)
	Identifier(name antlr.Token)
	Apply(name, closing antlr.Token)
	Parenthesised(opening, closing antlr.Token)
	Unary(operator antlr.Token)
	Binary(operator antlr.Token)
	Element(closing antlr.Token)
	Either(keyword antlr.Token)
	List(opening, closing antlr.Token)
	Comprehension(opening, closing antlr.Token)
}

// A FormulaBuilder hears of formulas.
type FormulaBuilder interface {
	Define(name, kind antlr.Token)
	Implication()
	Junction(all bool)
	Operated()
	Operator(word antlr.Token)
	Modality(opening, second, first antlr.Token)
	Pattern(label, closing, offer, offered antlr.Token)
	Text(quoted antlr.Token)
	Index()
	Units()
	Truth(word antlr.Token)
	Use(name antlr.Token)
	FixedPoint(keyword, variable antlr.Token)
	Quantified(keyword antlr.Token)

	// The arguments of a prop.
	BeginArguments(name antlr.Token)
	WantsValue() bool
	ValueArgument()
	FormulaArgument()
	Applied()
}

type base struct {
	*antlr.BaseParser
	Tree    Builder
	SetMode func(mode int)
}

func (p *base) values()    { p.SetMode(CCSLexerVALUES) }
func (p *base) formulas()  { p.SetMode(CCSLexerFORMULAS) }
func (p *base) processes() { p.SetMode(antlr.LexerDefaultMode) }

// argument sets the mode for what a prop takes next.
func (p *base) argument() {
	p.formulas()
	if p.Tree.WantsValue() {
		p.values()
	}
}

// CCSParser tokens.
const (
	CCSParserEOF        = antlr.TokenEOF
	CCSParserAPPLIED    = 1
	CCSParserDELAY      = 2
	CCSParserDELAY_OPEN = 3
	CCSParserAGENT      = 4
	CCSParserPROC       = 5
	CCSParserSET        = 6
	CCSParserCONST      = 7
	CCSParserTYPE       = 8
	CCSParserFUN        = 9
	CCSParserNIL        = 10
	CCSParserIF         = 11
	CCSParserSUM        = 12
	CCSParserPAR        = 13
	CCSParserELSE       = 14
	CCSParserNAME       = 15
	CCSParserLABEL      = 16
	CCSParserCOLABEL    = 17
	CCSParserZERO       = 18
	CCSParserEQUALS     = 19
	CCSParserSEMI       = 20
	CCSParserPLUS       = 21
	CCSParserBAR        = 22
	CCSParserDOT        = 23
	CCSParserCOMMA      = 24
	CCSParserSLASH      = 25
	CCSParserBACKSLASH  = 26
	CCSParserLPAREN     = 27
	CCSParserRPAREN     = 28
	CCSParserLBRACE     = 29
	CCSParserRBRACE     = 30
	CCSParserLBRACKET   = 31
	CCSParserRBRACKET   = 32
	CCSParserNUMBER     = 33
	CCSParserASSIGN     = 34
	CCSParserSTRING     = 35
	CCSParserOPENSTRING = 36
	CCSParserCOMMENT    = 37
	CCSParserSPACE      = 38
	CCSParserOTHER      = 39
	CCSParserWHEN       = 40
	CCSParserNOT        = 41
	CCSParserTHEN       = 42
	CCSParserOTHERWISE  = 43
	CCSParserOR         = 44
	CCSParserAND        = 45
	CCSParserIN         = 46
	CCSParserFOR        = 47
	CCSParserBOOLEAN    = 48
	CCSParserIDENTIFIER = 49
	CCSParserINTEGER    = 50
	CCSParserCOMPARISON = 51
	CCSParserJOIN       = 52
	CCSParserRANGE      = 53
	CCSParserMINUS      = 54
	CCSParserTIMES      = 55
	CCSParserCOLON      = 56
	CCSParserTEXT       = 57
	CCSParserV_COMMENT  = 58
	CCSParserV_SPACE    = 59
	CCSParserDEFINES    = 60
	CCSParserFIXED      = 61
	CCSParserQUANTIFIER = 62
	CCSParserTRUTH      = 63
	CCSParserNEGATION   = 64
	CCSParserBOTH       = 65
	CCSParserEITHER     = 66
	CCSParserIMPLIES    = 67
	CCSParserTEMPORAL   = 68
	CCSParserVARIABLE   = 69
	CCSParserACTION     = 70
	CCSParserOFFER      = 71
	CCSParserUNITS      = 72
	CCSParserEXCEPT     = 73
	CCSParserOPEN       = 74
	CCSParserBOX        = 75
	CCSParserLANGLE     = 76
	CCSParserRANGLE     = 77
	CCSParserF_COMMENT  = 78
	CCSParserF_SPACE    = 79
)

// CCSParser rules.
const (
	CCSParserRULE_model         = 0
	CCSParserRULE_definition    = 1
	CCSParserRULE_prop          = 2
	CCSParserRULE_propHead      = 3
	CCSParserRULE_setDefinition = 4
	CCSParserRULE_declaration   = 5
	CCSParserRULE_declaredList  = 6
	CCSParserRULE_declared      = 7
	CCSParserRULE_choice        = 8
	CCSParserRULE_parallel      = 9
	CCSParserRULE_prefixed      = 10
	CCSParserRULE_message       = 11
	CCSParserRULE_index         = 12
	CCSParserRULE_arguments     = 13
	CCSParserRULE_argument      = 14
	CCSParserRULE_delay         = 15
	CCSParserRULE_duration      = 16
	CCSParserRULE_binder        = 17
	CCSParserRULE_conditional   = 18
	CCSParserRULE_restriction   = 19
	CCSParserRULE_channelSet    = 20
	CCSParserRULE_plainChannel  = 21
	CCSParserRULE_channel       = 22
	CCSParserRULE_relabelling   = 23
	CCSParserRULE_change        = 24
	CCSParserRULE_label         = 25
	CCSParserRULE_expression    = 26
	CCSParserRULE_expressions   = 27
	CCSParserRULE_operand       = 28
	CCSParserRULE_list          = 29
	CCSParserRULE_identifier    = 30
	CCSParserRULE_query         = 31
	CCSParserRULE_equation      = 32
	CCSParserRULE_formula       = 33
	CCSParserRULE_disjunction   = 34
	CCSParserRULE_conjunction   = 35
	CCSParserRULE_operated      = 36
	CCSParserRULE_atom          = 37
	CCSParserRULE_nested        = 38
	CCSParserRULE_propArgument  = 39
	CCSParserRULE_modality      = 40
	CCSParserRULE_actions       = 41
	CCSParserRULE_units         = 42
	CCSParserRULE_patterns      = 43
	CCSParserRULE_pattern       = 44
	CCSParserRULE_carried       = 45
)

// IModelContext is an interface to support dynamic dispatch.
type IModelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllDefinition() []IDefinitionContext
	Definition(i int) IDefinitionContext
	AllSetDefinition() []ISetDefinitionContext
	SetDefinition(i int) ISetDefinitionContext
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode
	AllLABEL() []antlr.TerminalNode
	LABEL(i int) antlr.TerminalNode
	AllProp() []IPropContext
	Prop(i int) IPropContext

	// IsModelContext differentiates from other interfaces.
	IsModelContext()
}

type ModelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModelContext() *ModelContext {
	var p = new(ModelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_model
	return p
}

func InitEmptyModelContext(p *ModelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_model
}

func (*ModelContext) IsModelContext() {}

func NewModelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModelContext {
	var p = new(ModelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_model

	return p
}

func (s *ModelContext) GetParser() antlr.Parser { return s.parser }

func (s *ModelContext) EOF() antlr.TerminalNode {
	return s.GetToken(CCSParserEOF, 0)
}

func (s *ModelContext) AllDefinition() []IDefinitionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDefinitionContext); ok {
			len++
		}
	}

	tst := make([]IDefinitionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDefinitionContext); ok {
			tst[i] = t.(IDefinitionContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) Definition(i int) IDefinitionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefinitionContext); ok {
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

	return t.(IDefinitionContext)
}

func (s *ModelContext) AllSetDefinition() []ISetDefinitionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISetDefinitionContext); ok {
			len++
		}
	}

	tst := make([]ISetDefinitionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISetDefinitionContext); ok {
			tst[i] = t.(ISetDefinitionContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) SetDefinition(i int) ISetDefinitionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetDefinitionContext); ok {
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

	return t.(ISetDefinitionContext)
}

func (s *ModelContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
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

	return t.(IDeclarationContext)
}

func (s *ModelContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(CCSParserSEMI)
}

func (s *ModelContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserSEMI, i)
}

func (s *ModelContext) AllLABEL() []antlr.TerminalNode {
	return s.GetTokens(CCSParserLABEL)
}

func (s *ModelContext) LABEL(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserLABEL, i)
}

func (s *ModelContext) AllProp() []IPropContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPropContext); ok {
			len++
		}
	}

	tst := make([]IPropContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPropContext); ok {
			tst[i] = t.(IPropContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) Prop(i int) IPropContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropContext); ok {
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

	return t.(IPropContext)
}

func (s *ModelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Model() (localctx IModelContext) {
	localctx = NewModelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, CCSParserRULE_model)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(104)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1147888) != 0 {
		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserAGENT, CCSParserPROC, CCSParserNAME:
			{
				p.SetState(92)
				p.Definition()
			}

		case CCSParserSET:
			{
				p.SetState(93)
				p.SetDefinition()
			}

		case CCSParserCONST, CCSParserTYPE, CCSParserFUN:
			{
				p.SetState(94)
				p.Declaration()
			}
			{
				p.SetState(95)
				p.Match(CCSParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CCSParserLABEL:
			{
				p.SetState(97)
				p.Match(CCSParserLABEL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(98)
				p.Prop()
			}
			{
				p.SetState(99)
				p.Match(CCSParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CCSParserSEMI:
			{
				p.SetState(101)
				p.Match(CCSParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(106)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(107)
		p.Match(CCSParserEOF)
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

// IDefinitionContext is an interface to support dynamic dispatch.
type IDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	Choice() IChoiceContext
	LPAREN() antlr.TerminalNode
	DeclaredList() IDeclaredListContext
	RPAREN() antlr.TerminalNode
	AGENT() antlr.TerminalNode
	PROC() antlr.TerminalNode

	// IsDefinitionContext differentiates from other interfaces.
	IsDefinitionContext()
}

type DefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDefinitionContext() *DefinitionContext {
	var p = new(DefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_definition
	return p
}

func InitEmptyDefinitionContext(p *DefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_definition
}

func (*DefinitionContext) IsDefinitionContext() {}

func NewDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefinitionContext {
	var p = new(DefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_definition

	return p
}

func (s *DefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *DefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
}

func (s *DefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CCSParserEQUALS, 0)
}

func (s *DefinitionContext) Choice() IChoiceContext {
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

func (s *DefinitionContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserLPAREN, 0)
}

func (s *DefinitionContext) DeclaredList() IDeclaredListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaredListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaredListContext)
}

func (s *DefinitionContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *DefinitionContext) AGENT() antlr.TerminalNode {
	return s.GetToken(CCSParserAGENT, 0)
}

func (s *DefinitionContext) PROC() antlr.TerminalNode {
	return s.GetToken(CCSParserPROC, 0)
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Definition() (localctx IDefinitionContext) {
	localctx = NewDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, CCSParserRULE_definition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(110)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserAGENT || _la == CCSParserPROC {
		{
			p.SetState(109)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CCSParserAGENT || _la == CCSParserPROC) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}
	{
		p.SetState(112)
		p.Match(CCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(119)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserLPAREN {
		{
			p.SetState(113)
			p.Match(CCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(115)
			p.DeclaredList()
		}
		{
			p.SetState(116)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.processes()

	}
	{
		p.SetState(121)
		p.Match(CCSParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(122)
		p.Choice()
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

// IPropContext is an interface to support dynamic dispatch.
type IPropContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PropHead() IPropHeadContext
	EQUALS() antlr.TerminalNode
	Formula() IFormulaContext

	// IsPropContext differentiates from other interfaces.
	IsPropContext()
}

type PropContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPropContext() *PropContext {
	var p = new(PropContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_prop
	return p
}

func InitEmptyPropContext(p *PropContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_prop
}

func (*PropContext) IsPropContext() {}

func NewPropContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropContext {
	var p = new(PropContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_prop

	return p
}

func (s *PropContext) GetParser() antlr.Parser { return s.parser }

func (s *PropContext) PropHead() IPropHeadContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropHeadContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropHeadContext)
}

func (s *PropContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CCSParserEQUALS, 0)
}

func (s *PropContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *PropContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Prop() (localctx IPropContext) {
	localctx = NewPropContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, CCSParserRULE_prop)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(124)
		p.PropHead()
	}
	{
		p.SetState(125)
		p.Match(CCSParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.formulas()
	{
		p.SetState(127)
		p.Formula()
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

// IPropHeadContext is an interface to support dynamic dispatch.
type IPropHeadContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	DeclaredList() IDeclaredListContext
	RPAREN() antlr.TerminalNode

	// IsPropHeadContext differentiates from other interfaces.
	IsPropHeadContext()
}

type PropHeadContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPropHeadContext() *PropHeadContext {
	var p = new(PropHeadContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_propHead
	return p
}

func InitEmptyPropHeadContext(p *PropHeadContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_propHead
}

func (*PropHeadContext) IsPropHeadContext() {}

func NewPropHeadContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropHeadContext {
	var p = new(PropHeadContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_propHead

	return p
}

func (s *PropHeadContext) GetParser() antlr.Parser { return s.parser }

func (s *PropHeadContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
}

func (s *PropHeadContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserLPAREN, 0)
}

func (s *PropHeadContext) DeclaredList() IDeclaredListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaredListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaredListContext)
}

func (s *PropHeadContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *PropHeadContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropHeadContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) PropHead() (localctx IPropHeadContext) {
	localctx = NewPropHeadContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, CCSParserRULE_propHead)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(129)
		p.Match(CCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(136)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserLPAREN {
		{
			p.SetState(130)
			p.Match(CCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(132)
			p.DeclaredList()
		}
		{
			p.SetState(133)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.processes()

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
	ChannelSet() IChannelSetContext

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
	p.RuleIndex = CCSParserRULE_setDefinition
	return p
}

func InitEmptySetDefinitionContext(p *SetDefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_setDefinition
}

func (*SetDefinitionContext) IsSetDefinitionContext() {}

func NewSetDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetDefinitionContext {
	var p = new(SetDefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_setDefinition

	return p
}

func (s *SetDefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *SetDefinitionContext) SET() antlr.TerminalNode {
	return s.GetToken(CCSParserSET, 0)
}

func (s *SetDefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
}

func (s *SetDefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CCSParserEQUALS, 0)
}

func (s *SetDefinitionContext) ChannelSet() IChannelSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChannelSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChannelSetContext)
}

func (s *SetDefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetDefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) SetDefinition() (localctx ISetDefinitionContext) {
	localctx = NewSetDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, CCSParserRULE_setDefinition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(138)
		p.Match(CCSParserSET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(139)
		p.Match(CCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(140)
		p.Match(CCSParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(141)
		p.ChannelSet()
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

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CONST() antlr.TerminalNode
	Declared() IDeclaredContext
	EQUALS() antlr.TerminalNode
	Expression() IExpressionContext
	TYPE() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	DeclaredList() IDeclaredListContext
	FUN() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) CONST() antlr.TerminalNode {
	return s.GetToken(CCSParserCONST, 0)
}

func (s *DeclarationContext) Declared() IDeclaredContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaredContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaredContext)
}

func (s *DeclarationContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CCSParserEQUALS, 0)
}

func (s *DeclarationContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DeclarationContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CCSParserTYPE, 0)
}

func (s *DeclarationContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CCSParserLBRACE, 0)
}

func (s *DeclarationContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACE, 0)
}

func (s *DeclarationContext) DeclaredList() IDeclaredListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaredListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaredListContext)
}

func (s *DeclarationContext) FUN() antlr.TerminalNode {
	return s.GetToken(CCSParserFUN, 0)
}

func (s *DeclarationContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserLPAREN, 0)
}

func (s *DeclarationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, CCSParserRULE_declaration)
	var _la int

	p.SetState(172)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserCONST:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(143)
			p.Match(CCSParserCONST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(145)
			p.Declared()
		}
		{
			p.SetState(146)
			p.Match(CCSParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(147)
			p.expression(0)
		}

	case CCSParserTYPE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(149)
			p.Match(CCSParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(151)
			p.Declared()
		}
		{
			p.SetState(152)
			p.Match(CCSParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(159)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserLPAREN, CCSParserLBRACKET, CCSParserWHEN, CCSParserNOT, CCSParserTHEN, CCSParserOTHERWISE, CCSParserOR, CCSParserAND, CCSParserIN, CCSParserFOR, CCSParserBOOLEAN, CCSParserIDENTIFIER, CCSParserINTEGER, CCSParserMINUS:
			{
				p.SetState(153)
				p.expression(0)
			}

		case CCSParserLBRACE:
			{
				p.SetState(154)
				p.Match(CCSParserLBRACE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(156)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&840026883620864) != 0 {
				{
					p.SetState(155)
					p.DeclaredList()
				}

			}
			{
				p.SetState(158)
				p.Match(CCSParserRBRACE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case CCSParserFUN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(161)
			p.Match(CCSParserFUN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(163)
			p.Declared()
		}
		{
			p.SetState(164)
			p.Match(CCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(166)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&840026883620864) != 0 {
			{
				p.SetState(165)
				p.DeclaredList()
			}

		}
		{
			p.SetState(168)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(169)
			p.Match(CCSParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(170)
			p.expression(0)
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

// IDeclaredListContext is an interface to support dynamic dispatch.
type IDeclaredListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllDeclared() []IDeclaredContext
	Declared(i int) IDeclaredContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDeclaredListContext differentiates from other interfaces.
	IsDeclaredListContext()
}

type DeclaredListContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclaredListContext() *DeclaredListContext {
	var p = new(DeclaredListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_declaredList
	return p
}

func InitEmptyDeclaredListContext(p *DeclaredListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_declaredList
}

func (*DeclaredListContext) IsDeclaredListContext() {}

func NewDeclaredListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclaredListContext {
	var p = new(DeclaredListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_declaredList

	return p
}

func (s *DeclaredListContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclaredListContext) AllDeclared() []IDeclaredContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclaredContext); ok {
			len++
		}
	}

	tst := make([]IDeclaredContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclaredContext); ok {
			tst[i] = t.(IDeclaredContext)
			i++
		}
	}

	return tst
}

func (s *DeclaredListContext) Declared(i int) IDeclaredContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaredContext); ok {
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

	return t.(IDeclaredContext)
}

func (s *DeclaredListContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *DeclaredListContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *DeclaredListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclaredListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) DeclaredList() (localctx IDeclaredListContext) {
	localctx = NewDeclaredListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, CCSParserRULE_declaredList)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(174)
		p.Declared()
	}
	p.SetState(179)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(175)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(176)
			p.Declared()
		}

		p.SetState(181)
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

// IDeclaredContext is an interface to support dynamic dispatch.
type IDeclaredContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Identifier() IIdentifierContext

	// IsDeclaredContext differentiates from other interfaces.
	IsDeclaredContext()
}

type DeclaredContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclaredContext() *DeclaredContext {
	var p = new(DeclaredContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_declared
	return p
}

func InitEmptyDeclaredContext(p *DeclaredContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_declared
}

func (*DeclaredContext) IsDeclaredContext() {}

func NewDeclaredContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclaredContext {
	var p = new(DeclaredContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_declared

	return p
}

func (s *DeclaredContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclaredContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *DeclaredContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclaredContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Declared() (localctx IDeclaredContext) {
	localctx = NewDeclaredContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, CCSParserRULE_declared)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(182)
		p.Identifier()
	}
	p.Tree.Declare(localctx.GetStart())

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
	p.RuleIndex = CCSParserRULE_choice
	return p
}

func InitEmptyChoiceContext(p *ChoiceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_choice
}

func (*ChoiceContext) IsChoiceContext() {}

func NewChoiceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceContext {
	var p = new(ChoiceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_choice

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
	return s.GetTokens(CCSParserPLUS)
}

func (s *ChoiceContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserPLUS, i)
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Choice() (localctx IChoiceContext) {
	localctx = NewChoiceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, CCSParserRULE_choice)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(186)
		p.Parallel()
	}
	p.SetState(191)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserPLUS {
		{
			p.SetState(187)
			p.Match(CCSParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(188)
			p.Parallel()
		}

		p.SetState(193)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.Tree.Choice()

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
	p.RuleIndex = CCSParserRULE_parallel
	return p
}

func InitEmptyParallelContext(p *ParallelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_parallel
}

func (*ParallelContext) IsParallelContext() {}

func NewParallelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParallelContext {
	var p = new(ParallelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_parallel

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
	return s.GetTokens(CCSParserBAR)
}

func (s *ParallelContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserBAR, i)
}

func (s *ParallelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParallelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Parallel() (localctx IParallelContext) {
	localctx = NewParallelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, CCSParserRULE_parallel)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(197)
		p.Prefixed()
	}
	p.SetState(202)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserBAR {
		{
			p.SetState(198)
			p.Match(CCSParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(199)
			p.Prefixed()
		}

		p.SetState(204)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.Tree.Parallel()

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

	// GetWord returns the word token.
	GetWord() antlr.Token

	// Get_LPAREN returns the _LPAREN token.
	Get_LPAREN() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// Set_LPAREN sets the _LPAREN token.
	Set_LPAREN(antlr.Token)

	// Getter signatures
	Conditional() IConditionalContext
	AllBinder() []IBinderContext
	Binder(i int) IBinderContext
	AllDelay() []IDelayContext
	Delay(i int) IDelayContext
	LPAREN() antlr.TerminalNode
	Choice() IChoiceContext
	RPAREN() antlr.TerminalNode
	AllLABEL() []antlr.TerminalNode
	LABEL(i int) antlr.TerminalNode
	AllCOLABEL() []antlr.TerminalNode
	COLABEL(i int) antlr.TerminalNode
	AllAGENT() []antlr.TerminalNode
	AGENT(i int) antlr.TerminalNode
	AllPROC() []antlr.TerminalNode
	PROC(i int) antlr.TerminalNode
	AllSET() []antlr.TerminalNode
	SET(i int) antlr.TerminalNode
	AllCONST() []antlr.TerminalNode
	CONST(i int) antlr.TerminalNode
	AllTYPE() []antlr.TerminalNode
	TYPE(i int) antlr.TerminalNode
	AllFUN() []antlr.TerminalNode
	FUN(i int) antlr.TerminalNode
	AllELSE() []antlr.TerminalNode
	ELSE(i int) antlr.TerminalNode
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	AllMessage() []IMessageContext
	Message(i int) IMessageContext
	NAME() antlr.TerminalNode
	AllRestriction() []IRestrictionContext
	Restriction(i int) IRestrictionContext
	AllRelabelling() []IRelabellingContext
	Relabelling(i int) IRelabellingContext
	ZERO() antlr.TerminalNode
	NIL() antlr.TerminalNode
	Expressions() IExpressionsContext

	// IsPrefixedContext differentiates from other interfaces.
	IsPrefixedContext()
}

type PrefixedContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	word    antlr.Token
	_LPAREN antlr.Token
}

func NewEmptyPrefixedContext() *PrefixedContext {
	var p = new(PrefixedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_prefixed
	return p
}

func InitEmptyPrefixedContext(p *PrefixedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_prefixed
}

func (*PrefixedContext) IsPrefixedContext() {}

func NewPrefixedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixedContext {
	var p = new(PrefixedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_prefixed

	return p
}

func (s *PrefixedContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixedContext) GetWord() antlr.Token { return s.word }

func (s *PrefixedContext) Get_LPAREN() antlr.Token { return s._LPAREN }

func (s *PrefixedContext) SetWord(v antlr.Token) { s.word = v }

func (s *PrefixedContext) Set_LPAREN(v antlr.Token) { s._LPAREN = v }

func (s *PrefixedContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *PrefixedContext) AllBinder() []IBinderContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBinderContext); ok {
			len++
		}
	}

	tst := make([]IBinderContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBinderContext); ok {
			tst[i] = t.(IBinderContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Binder(i int) IBinderContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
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

	return t.(IBinderContext)
}

func (s *PrefixedContext) AllDelay() []IDelayContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDelayContext); ok {
			len++
		}
	}

	tst := make([]IDelayContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDelayContext); ok {
			tst[i] = t.(IDelayContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Delay(i int) IDelayContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDelayContext); ok {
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

	return t.(IDelayContext)
}

func (s *PrefixedContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserLPAREN, 0)
}

func (s *PrefixedContext) Choice() IChoiceContext {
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

func (s *PrefixedContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *PrefixedContext) AllLABEL() []antlr.TerminalNode {
	return s.GetTokens(CCSParserLABEL)
}

func (s *PrefixedContext) LABEL(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserLABEL, i)
}

func (s *PrefixedContext) AllCOLABEL() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOLABEL)
}

func (s *PrefixedContext) COLABEL(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOLABEL, i)
}

func (s *PrefixedContext) AllAGENT() []antlr.TerminalNode {
	return s.GetTokens(CCSParserAGENT)
}

func (s *PrefixedContext) AGENT(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserAGENT, i)
}

func (s *PrefixedContext) AllPROC() []antlr.TerminalNode {
	return s.GetTokens(CCSParserPROC)
}

func (s *PrefixedContext) PROC(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserPROC, i)
}

func (s *PrefixedContext) AllSET() []antlr.TerminalNode {
	return s.GetTokens(CCSParserSET)
}

func (s *PrefixedContext) SET(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserSET, i)
}

func (s *PrefixedContext) AllCONST() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCONST)
}

func (s *PrefixedContext) CONST(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCONST, i)
}

func (s *PrefixedContext) AllTYPE() []antlr.TerminalNode {
	return s.GetTokens(CCSParserTYPE)
}

func (s *PrefixedContext) TYPE(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserTYPE, i)
}

func (s *PrefixedContext) AllFUN() []antlr.TerminalNode {
	return s.GetTokens(CCSParserFUN)
}

func (s *PrefixedContext) FUN(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserFUN, i)
}

func (s *PrefixedContext) AllELSE() []antlr.TerminalNode {
	return s.GetTokens(CCSParserELSE)
}

func (s *PrefixedContext) ELSE(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserELSE, i)
}

func (s *PrefixedContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(CCSParserDOT)
}

func (s *PrefixedContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserDOT, i)
}

func (s *PrefixedContext) AllMessage() []IMessageContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMessageContext); ok {
			len++
		}
	}

	tst := make([]IMessageContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMessageContext); ok {
			tst[i] = t.(IMessageContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Message(i int) IMessageContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMessageContext); ok {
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

	return t.(IMessageContext)
}

func (s *PrefixedContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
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

func (s *PrefixedContext) ZERO() antlr.TerminalNode {
	return s.GetToken(CCSParserZERO, 0)
}

func (s *PrefixedContext) NIL() antlr.TerminalNode {
	return s.GetToken(CCSParserNIL, 0)
}

func (s *PrefixedContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *PrefixedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Prefixed() (localctx IPrefixedContext) {
	localctx = NewPrefixedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, CCSParserRULE_prefixed)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	p.SetState(221)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&226300) != 0 {
		p.SetState(219)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserCONST, CCSParserTYPE, CCSParserFUN, CCSParserELSE, CCSParserLABEL, CCSParserCOLABEL:
			{
				p.SetState(208)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*PrefixedContext).word = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&214000) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*PrefixedContext).word = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(215)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case CCSParserDOT:
				{
					p.SetState(209)
					p.Match(CCSParserDOT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.Tree.Action(localctx.(*PrefixedContext).GetWord())

			case CCSParserDELAY_OPEN, CCSParserLPAREN, CCSParserLBRACKET:
				{
					p.SetState(211)
					p.Message()
				}
				{
					p.SetState(212)
					p.Match(CCSParserDOT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.Tree.Message(localctx.(*PrefixedContext).GetWord())

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		case CCSParserSUM, CCSParserPAR:
			{
				p.SetState(217)
				p.Binder()
			}

		case CCSParserDELAY, CCSParserDELAY_OPEN:
			{
				p.SetState(218)
				p.Delay()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(223)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(253)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserIF:
		{
			p.SetState(224)
			p.Conditional()
		}

	case CCSParserNIL, CCSParserNAME, CCSParserZERO, CCSParserLPAREN:
		p.SetState(244)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserNIL, CCSParserZERO:
			{
				p.SetState(225)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*PrefixedContext).word = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == CCSParserNIL || _la == CCSParserZERO) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*PrefixedContext).word = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.Tree.Nil(localctx.(*PrefixedContext).GetWord())

		case CCSParserNAME:
			{
				p.SetState(227)

				var _m = p.Match(CCSParserNAME)

				localctx.(*PrefixedContext).word = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(236)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case CCSParserLPAREN:
				{
					p.SetState(228)

					var _m = p.Match(CCSParserLPAREN)

					localctx.(*PrefixedContext)._LPAREN = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.values()
				p.Tree.Begin()
				{
					p.SetState(230)
					p.Expressions()
				}
				{
					p.SetState(231)
					p.Match(CCSParserRPAREN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.processes()
				p.Tree.Instance(localctx.(*PrefixedContext).GetWord())

			case CCSParserEOF, CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserCONST, CCSParserTYPE, CCSParserFUN, CCSParserELSE, CCSParserNAME, CCSParserLABEL, CCSParserSEMI, CCSParserPLUS, CCSParserBAR, CCSParserBACKSLASH, CCSParserRPAREN, CCSParserLBRACKET:
				p.Tree.Call(localctx.(*PrefixedContext).GetWord())

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		case CCSParserLPAREN:
			{
				p.SetState(238)

				var _m = p.Match(CCSParserLPAREN)

				localctx.(*PrefixedContext)._LPAREN = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.Tree.Enter(localctx.(*PrefixedContext).Get_LPAREN())
			{
				p.SetState(240)
				p.Choice()
			}
			{
				p.SetState(241)
				p.Match(CCSParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.Tree.Leave()

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(250)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CCSParserBACKSLASH || _la == CCSParserLBRACKET {
			p.SetState(248)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case CCSParserBACKSLASH:
				{
					p.SetState(246)
					p.Restriction()
				}

			case CCSParserLBRACKET:
				{
					p.SetState(247)
					p.Relabelling()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(252)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.Tree.Prefixed()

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

// IMessageContext is an interface to support dynamic dispatch.
type IMessageContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Arguments() IArgumentsContext
	AllIndex() []IIndexContext
	Index(i int) IIndexContext

	// IsMessageContext differentiates from other interfaces.
	IsMessageContext()
}

type MessageContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMessageContext() *MessageContext {
	var p = new(MessageContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_message
	return p
}

func InitEmptyMessageContext(p *MessageContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_message
}

func (*MessageContext) IsMessageContext() {}

func NewMessageContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MessageContext {
	var p = new(MessageContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_message

	return p
}

func (s *MessageContext) GetParser() antlr.Parser { return s.parser }

func (s *MessageContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *MessageContext) AllIndex() []IIndexContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIndexContext); ok {
			len++
		}
	}

	tst := make([]IIndexContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIndexContext); ok {
			tst[i] = t.(IIndexContext)
			i++
		}
	}

	return tst
}

func (s *MessageContext) Index(i int) IIndexContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndexContext); ok {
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

	return t.(IIndexContext)
}

func (s *MessageContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MessageContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Message() (localctx IMessageContext) {
	localctx = NewMessageContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, CCSParserRULE_message)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	p.SetState(267)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserLBRACKET:
		p.SetState(259)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == CCSParserLBRACKET {
			{
				p.SetState(258)
				p.Index()
			}

			p.SetState(261)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(264)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CCSParserDELAY_OPEN || _la == CCSParserLPAREN {
			{
				p.SetState(263)
				p.Arguments()
			}

		}

	case CCSParserDELAY_OPEN, CCSParserLPAREN:
		{
			p.SetState(266)
			p.Arguments()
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

// IIndexContext is an interface to support dynamic dispatch.
type IIndexContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	Expression() IExpressionContext
	RBRACKET() antlr.TerminalNode

	// IsIndexContext differentiates from other interfaces.
	IsIndexContext()
}

type IndexContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIndexContext() *IndexContext {
	var p = new(IndexContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_index
	return p
}

func InitEmptyIndexContext(p *IndexContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_index
}

func (*IndexContext) IsIndexContext() {}

func NewIndexContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IndexContext {
	var p = new(IndexContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_index

	return p
}

func (s *IndexContext) GetParser() antlr.Parser { return s.parser }

func (s *IndexContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserLBRACKET, 0)
}

func (s *IndexContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IndexContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACKET, 0)
}

func (s *IndexContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IndexContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Index() (localctx IIndexContext) {
	localctx = NewIndexContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, CCSParserRULE_index)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(269)
		p.Match(CCSParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.values()
	{
		p.SetState(271)
		p.expression(0)
	}
	{
		p.SetState(272)
		p.Match(CCSParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.processes()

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

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	RPAREN() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	DELAY_OPEN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) AllArgument() []IArgumentContext {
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

func (s *ArgumentsContext) Argument(i int) IArgumentContext {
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

func (s *ArgumentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *ArgumentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserLPAREN, 0)
}

func (s *ArgumentsContext) DELAY_OPEN() antlr.TerminalNode {
	return s.GetToken(CCSParserDELAY_OPEN, 0)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, CCSParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(275)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CCSParserDELAY_OPEN || _la == CCSParserLPAREN) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.values()
	{
		p.SetState(277)
		p.Argument()
	}
	p.SetState(282)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(278)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(279)
			p.Argument()
		}

		p.SetState(284)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(285)
		p.Match(CCSParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.processes()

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

	// Get_EQUALS returns the _EQUALS token.
	Get_EQUALS() antlr.Token

	// Get_COLON returns the _COLON token.
	Get_COLON() antlr.Token

	// Set_EQUALS sets the _EQUALS token.
	Set_EQUALS(antlr.Token)

	// Set_COLON sets the _COLON token.
	Set_COLON(antlr.Token)

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	EQUALS() antlr.TerminalNode
	COLON() antlr.TerminalNode

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	_EQUALS antlr.Token
	_COLON  antlr.Token
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) Get_EQUALS() antlr.Token { return s._EQUALS }

func (s *ArgumentContext) Get_COLON() antlr.Token { return s._COLON }

func (s *ArgumentContext) Set_EQUALS(v antlr.Token) { s._EQUALS = v }

func (s *ArgumentContext) Set_COLON(v antlr.Token) { s._COLON = v }

func (s *ArgumentContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *ArgumentContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CCSParserEQUALS, 0)
}

func (s *ArgumentContext) COLON() antlr.TerminalNode {
	return s.GetToken(CCSParserCOLON, 0)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, CCSParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(289)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserEQUALS {
		{
			p.SetState(288)

			var _m = p.Match(CCSParserEQUALS)

			localctx.(*ArgumentContext)._EQUALS = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(291)
		p.expression(0)
	}
	p.SetState(294)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserCOLON {
		{
			p.SetState(292)

			var _m = p.Match(CCSParserCOLON)

			localctx.(*ArgumentContext)._COLON = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(293)
			p.expression(0)
		}

	}
	p.Tree.Argument(localctx.(*ArgumentContext).Get_EQUALS(), localctx.(*ArgumentContext).Get_COLON())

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

// IDelayContext is an interface to support dynamic dispatch.
type IDelayContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Duration() IDurationContext
	DOT() antlr.TerminalNode

	// IsDelayContext differentiates from other interfaces.
	IsDelayContext()
}

type DelayContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDelayContext() *DelayContext {
	var p = new(DelayContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_delay
	return p
}

func InitEmptyDelayContext(p *DelayContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_delay
}

func (*DelayContext) IsDelayContext() {}

func NewDelayContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DelayContext {
	var p = new(DelayContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_delay

	return p
}

func (s *DelayContext) GetParser() antlr.Parser { return s.parser }

func (s *DelayContext) Duration() IDurationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDurationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDurationContext)
}

func (s *DelayContext) DOT() antlr.TerminalNode {
	return s.GetToken(CCSParserDOT, 0)
}

func (s *DelayContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DelayContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Delay() (localctx IDelayContext) {
	localctx = NewDelayContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, CCSParserRULE_delay)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(298)
		p.Duration()
	}
	{
		p.SetState(299)
		p.Match(CCSParserDOT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.Tree.Delay()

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

// IDurationContext is an interface to support dynamic dispatch.
type IDurationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_RPAREN returns the _RPAREN token.
	Get_RPAREN() antlr.Token

	// Set_RPAREN sets the _RPAREN token.
	Set_RPAREN(antlr.Token)

	// Getter signatures
	DELAY() antlr.TerminalNode
	DELAY_OPEN() antlr.TerminalNode
	Expression() IExpressionContext
	RPAREN() antlr.TerminalNode

	// IsDurationContext differentiates from other interfaces.
	IsDurationContext()
}

type DurationContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	_RPAREN antlr.Token
}

func NewEmptyDurationContext() *DurationContext {
	var p = new(DurationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_duration
	return p
}

func InitEmptyDurationContext(p *DurationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_duration
}

func (*DurationContext) IsDurationContext() {}

func NewDurationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DurationContext {
	var p = new(DurationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_duration

	return p
}

func (s *DurationContext) GetParser() antlr.Parser { return s.parser }

func (s *DurationContext) Get_RPAREN() antlr.Token { return s._RPAREN }

func (s *DurationContext) Set_RPAREN(v antlr.Token) { s._RPAREN = v }

func (s *DurationContext) DELAY() antlr.TerminalNode {
	return s.GetToken(CCSParserDELAY, 0)
}

func (s *DurationContext) DELAY_OPEN() antlr.TerminalNode {
	return s.GetToken(CCSParserDELAY_OPEN, 0)
}

func (s *DurationContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DurationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *DurationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DurationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Duration() (localctx IDurationContext) {
	localctx = NewDurationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, CCSParserRULE_duration)
	p.SetState(311)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserDELAY:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(302)
			p.Match(CCSParserDELAY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.Amount(localctx.GetStart())

	case CCSParserDELAY_OPEN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(304)
			p.Match(CCSParserDELAY_OPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(306)
			p.expression(0)
		}
		{
			p.SetState(307)

			var _m = p.Match(CCSParserRPAREN)

			localctx.(*DurationContext)._RPAREN = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.processes()
		p.Tree.Parenthesised(localctx.GetStart(), localctx.(*DurationContext).Get_RPAREN())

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

// IBinderContext is an interface to support dynamic dispatch.
type IBinderContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Declared() IDeclaredContext
	COLON() antlr.TerminalNode
	Expression() IExpressionContext
	DOT() antlr.TerminalNode
	SUM() antlr.TerminalNode
	PAR() antlr.TerminalNode

	// IsBinderContext differentiates from other interfaces.
	IsBinderContext()
}

type BinderContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBinderContext() *BinderContext {
	var p = new(BinderContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_binder
	return p
}

func InitEmptyBinderContext(p *BinderContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_binder
}

func (*BinderContext) IsBinderContext() {}

func NewBinderContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BinderContext {
	var p = new(BinderContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_binder

	return p
}

func (s *BinderContext) GetParser() antlr.Parser { return s.parser }

func (s *BinderContext) Declared() IDeclaredContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaredContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaredContext)
}

func (s *BinderContext) COLON() antlr.TerminalNode {
	return s.GetToken(CCSParserCOLON, 0)
}

func (s *BinderContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *BinderContext) DOT() antlr.TerminalNode {
	return s.GetToken(CCSParserDOT, 0)
}

func (s *BinderContext) SUM() antlr.TerminalNode {
	return s.GetToken(CCSParserSUM, 0)
}

func (s *BinderContext) PAR() antlr.TerminalNode {
	return s.GetToken(CCSParserPAR, 0)
}

func (s *BinderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BinderContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Binder() (localctx IBinderContext) {
	localctx = NewBinderContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, CCSParserRULE_binder)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(313)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CCSParserSUM || _la == CCSParserPAR) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.values()
	{
		p.SetState(315)
		p.Declared()
	}
	{
		p.SetState(316)
		p.Match(CCSParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(317)
		p.expression(0)
	}
	{
		p.SetState(318)
		p.Match(CCSParserDOT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.processes()
	p.Tree.Binder(localctx.GetStart())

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

// IConditionalContext is an interface to support dynamic dispatch.
type IConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_IF returns the _IF token.
	Get_IF() antlr.Token

	// Get_ELSE returns the _ELSE token.
	Get_ELSE() antlr.Token

	// Set_IF sets the _IF token.
	Set_IF(antlr.Token)

	// Set_ELSE sets the _ELSE token.
	Set_ELSE(antlr.Token)

	// Getter signatures
	IF() antlr.TerminalNode
	Expression() IExpressionContext
	THEN() antlr.TerminalNode
	AllPrefixed() []IPrefixedContext
	Prefixed(i int) IPrefixedContext
	ELSE() antlr.TerminalNode

	// IsConditionalContext differentiates from other interfaces.
	IsConditionalContext()
}

type ConditionalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_IF    antlr.Token
	_ELSE  antlr.Token
}

func NewEmptyConditionalContext() *ConditionalContext {
	var p = new(ConditionalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_conditional
	return p
}

func InitEmptyConditionalContext(p *ConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_conditional
}

func (*ConditionalContext) IsConditionalContext() {}

func NewConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionalContext {
	var p = new(ConditionalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_conditional

	return p
}

func (s *ConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionalContext) Get_IF() antlr.Token { return s._IF }

func (s *ConditionalContext) Get_ELSE() antlr.Token { return s._ELSE }

func (s *ConditionalContext) Set_IF(v antlr.Token) { s._IF = v }

func (s *ConditionalContext) Set_ELSE(v antlr.Token) { s._ELSE = v }

func (s *ConditionalContext) IF() antlr.TerminalNode {
	return s.GetToken(CCSParserIF, 0)
}

func (s *ConditionalContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ConditionalContext) THEN() antlr.TerminalNode {
	return s.GetToken(CCSParserTHEN, 0)
}

func (s *ConditionalContext) AllPrefixed() []IPrefixedContext {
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

func (s *ConditionalContext) Prefixed(i int) IPrefixedContext {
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

func (s *ConditionalContext) ELSE() antlr.TerminalNode {
	return s.GetToken(CCSParserELSE, 0)
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Conditional() (localctx IConditionalContext) {
	localctx = NewConditionalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, CCSParserRULE_conditional)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(321)

		var _m = p.Match(CCSParserIF)

		localctx.(*ConditionalContext)._IF = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.Tree.Enter(localctx.(*ConditionalContext).Get_IF())
	p.values()
	{
		p.SetState(323)
		p.expression(0)
	}
	{
		p.SetState(324)
		p.Match(CCSParserTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.processes()
	{
		p.SetState(326)
		p.Prefixed()
	}
	p.SetState(329)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 27, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(327)

			var _m = p.Match(CCSParserELSE)

			localctx.(*ConditionalContext)._ELSE = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(328)
			p.Prefixed()
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	p.Tree.Leave()
	p.Tree.Conditional(localctx.(*ConditionalContext).Get_IF(), localctx.(*ConditionalContext).Get_ELSE())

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

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// Getter signatures
	BACKSLASH() antlr.TerminalNode
	NAME() antlr.TerminalNode
	ChannelSet() IChannelSetContext
	PlainChannel() IPlainChannelContext

	// IsRestrictionContext differentiates from other interfaces.
	IsRestrictionContext()
}

type RestrictionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_NAME  antlr.Token
}

func NewEmptyRestrictionContext() *RestrictionContext {
	var p = new(RestrictionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_restriction
	return p
}

func InitEmptyRestrictionContext(p *RestrictionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_restriction
}

func (*RestrictionContext) IsRestrictionContext() {}

func NewRestrictionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RestrictionContext {
	var p = new(RestrictionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_restriction

	return p
}

func (s *RestrictionContext) GetParser() antlr.Parser { return s.parser }

func (s *RestrictionContext) Get_NAME() antlr.Token { return s._NAME }

func (s *RestrictionContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *RestrictionContext) BACKSLASH() antlr.TerminalNode {
	return s.GetToken(CCSParserBACKSLASH, 0)
}

func (s *RestrictionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
}

func (s *RestrictionContext) ChannelSet() IChannelSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChannelSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChannelSetContext)
}

func (s *RestrictionContext) PlainChannel() IPlainChannelContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPlainChannelContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPlainChannelContext)
}

func (s *RestrictionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RestrictionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Restriction() (localctx IRestrictionContext) {
	localctx = NewRestrictionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, CCSParserRULE_restriction)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(333)
		p.Match(CCSParserBACKSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(342)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserCONST, CCSParserTYPE, CCSParserFUN, CCSParserNIL, CCSParserIF, CCSParserSUM, CCSParserPAR, CCSParserELSE, CCSParserLABEL, CCSParserLBRACE:
		p.SetState(336)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserLBRACE:
			{
				p.SetState(334)
				p.ChannelSet()
			}

		case CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserCONST, CCSParserTYPE, CCSParserFUN, CCSParserNIL, CCSParserIF, CCSParserSUM, CCSParserPAR, CCSParserELSE, CCSParserLABEL:
			{
				p.SetState(335)
				p.PlainChannel()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.Tree.Restriction(localctx.GetStart())

	case CCSParserNAME:
		{
			p.SetState(340)

			var _m = p.Match(CCSParserNAME)

			localctx.(*RestrictionContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.SetRestriction(localctx.GetStart(), localctx.(*RestrictionContext).Get_NAME())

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

// IChannelSetContext is an interface to support dynamic dispatch.
type IChannelSetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllChannel() []IChannelContext
	Channel(i int) IChannelContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsChannelSetContext differentiates from other interfaces.
	IsChannelSetContext()
}

type ChannelSetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChannelSetContext() *ChannelSetContext {
	var p = new(ChannelSetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_channelSet
	return p
}

func InitEmptyChannelSetContext(p *ChannelSetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_channelSet
}

func (*ChannelSetContext) IsChannelSetContext() {}

func NewChannelSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChannelSetContext {
	var p = new(ChannelSetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_channelSet

	return p
}

func (s *ChannelSetContext) GetParser() antlr.Parser { return s.parser }

func (s *ChannelSetContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CCSParserLBRACE, 0)
}

func (s *ChannelSetContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACE, 0)
}

func (s *ChannelSetContext) AllChannel() []IChannelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChannelContext); ok {
			len++
		}
	}

	tst := make([]IChannelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChannelContext); ok {
			tst[i] = t.(IChannelContext)
			i++
		}
	}

	return tst
}

func (s *ChannelSetContext) Channel(i int) IChannelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChannelContext); ok {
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

	return t.(IChannelContext)
}

func (s *ChannelSetContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *ChannelSetContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *ChannelSetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChannelSetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) ChannelSet() (localctx IChannelSetContext) {
	localctx = NewChannelSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, CCSParserRULE_channelSet)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(344)
		p.Match(CCSParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(353)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&98288) != 0 {
		{
			p.SetState(345)
			p.Channel()
		}
		p.SetState(350)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CCSParserCOMMA {
			{
				p.SetState(346)
				p.Match(CCSParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(347)
				p.Channel()
			}

			p.SetState(352)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(355)
		p.Match(CCSParserRBRACE)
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

// IPlainChannelContext is an interface to support dynamic dispatch.
type IPlainChannelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Label() ILabelContext

	// IsPlainChannelContext differentiates from other interfaces.
	IsPlainChannelContext()
}

type PlainChannelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPlainChannelContext() *PlainChannelContext {
	var p = new(PlainChannelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_plainChannel
	return p
}

func InitEmptyPlainChannelContext(p *PlainChannelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_plainChannel
}

func (*PlainChannelContext) IsPlainChannelContext() {}

func NewPlainChannelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PlainChannelContext {
	var p = new(PlainChannelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_plainChannel

	return p
}

func (s *PlainChannelContext) GetParser() antlr.Parser { return s.parser }

func (s *PlainChannelContext) Label() ILabelContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelContext)
}

func (s *PlainChannelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PlainChannelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) PlainChannel() (localctx IPlainChannelContext) {
	localctx = NewPlainChannelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, CCSParserRULE_plainChannel)
	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(358)
		p.Label()
	}
	p.Tree.Channel(localctx.GetStart())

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

// IChannelContext is an interface to support dynamic dispatch.
type IChannelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Label() ILabelContext
	AllIndex() []IIndexContext
	Index(i int) IIndexContext

	// IsChannelContext differentiates from other interfaces.
	IsChannelContext()
}

type ChannelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChannelContext() *ChannelContext {
	var p = new(ChannelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_channel
	return p
}

func InitEmptyChannelContext(p *ChannelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_channel
}

func (*ChannelContext) IsChannelContext() {}

func NewChannelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChannelContext {
	var p = new(ChannelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_channel

	return p
}

func (s *ChannelContext) GetParser() antlr.Parser { return s.parser }

func (s *ChannelContext) Label() ILabelContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelContext)
}

func (s *ChannelContext) AllIndex() []IIndexContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIndexContext); ok {
			len++
		}
	}

	tst := make([]IIndexContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIndexContext); ok {
			tst[i] = t.(IIndexContext)
			i++
		}
	}

	return tst
}

func (s *ChannelContext) Index(i int) IIndexContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndexContext); ok {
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

	return t.(IIndexContext)
}

func (s *ChannelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChannelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Channel() (localctx IChannelContext) {
	localctx = NewChannelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, CCSParserRULE_channel)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(362)
		p.Label()
	}
	p.SetState(366)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserLBRACKET {
		{
			p.SetState(363)
			p.Index()
		}

		p.SetState(368)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.Tree.Channel(localctx.GetStart())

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
	AllChange() []IChangeContext
	Change(i int) IChangeContext
	RBRACKET() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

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
	p.RuleIndex = CCSParserRULE_relabelling
	return p
}

func InitEmptyRelabellingContext(p *RelabellingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_relabelling
}

func (*RelabellingContext) IsRelabellingContext() {}

func NewRelabellingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RelabellingContext {
	var p = new(RelabellingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_relabelling

	return p
}

func (s *RelabellingContext) GetParser() antlr.Parser { return s.parser }

func (s *RelabellingContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserLBRACKET, 0)
}

func (s *RelabellingContext) AllChange() []IChangeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChangeContext); ok {
			len++
		}
	}

	tst := make([]IChangeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChangeContext); ok {
			tst[i] = t.(IChangeContext)
			i++
		}
	}

	return tst
}

func (s *RelabellingContext) Change(i int) IChangeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChangeContext); ok {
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

	return t.(IChangeContext)
}

func (s *RelabellingContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACKET, 0)
}

func (s *RelabellingContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *RelabellingContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *RelabellingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RelabellingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Relabelling() (localctx IRelabellingContext) {
	localctx = NewRelabellingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, CCSParserRULE_relabelling)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(371)
		p.Match(CCSParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(372)
		p.Change()
	}
	p.SetState(377)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(373)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(374)
			p.Change()
		}

		p.SetState(379)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(380)
		p.Match(CCSParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.Tree.Relabelling(localctx.GetStart())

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

// IChangeContext is an interface to support dynamic dispatch.
type IChangeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllChannel() []IChannelContext
	Channel(i int) IChannelContext
	SLASH() antlr.TerminalNode

	// IsChangeContext differentiates from other interfaces.
	IsChangeContext()
}

type ChangeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChangeContext() *ChangeContext {
	var p = new(ChangeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_change
	return p
}

func InitEmptyChangeContext(p *ChangeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_change
}

func (*ChangeContext) IsChangeContext() {}

func NewChangeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChangeContext {
	var p = new(ChangeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_change

	return p
}

func (s *ChangeContext) GetParser() antlr.Parser { return s.parser }

func (s *ChangeContext) AllChannel() []IChannelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChannelContext); ok {
			len++
		}
	}

	tst := make([]IChannelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChannelContext); ok {
			tst[i] = t.(IChannelContext)
			i++
		}
	}

	return tst
}

func (s *ChangeContext) Channel(i int) IChannelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChannelContext); ok {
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

	return t.(IChannelContext)
}

func (s *ChangeContext) SLASH() antlr.TerminalNode {
	return s.GetToken(CCSParserSLASH, 0)
}

func (s *ChangeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChangeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Change() (localctx IChangeContext) {
	localctx = NewChangeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, CCSParserRULE_change)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(383)
		p.Channel()
	}
	{
		p.SetState(384)
		p.Match(CCSParserSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(385)
		p.Channel()
	}
	p.Tree.Change()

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

// ILabelContext is an interface to support dynamic dispatch.
type ILabelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LABEL() antlr.TerminalNode
	AGENT() antlr.TerminalNode
	PROC() antlr.TerminalNode
	SET() antlr.TerminalNode
	CONST() antlr.TerminalNode
	TYPE() antlr.TerminalNode
	FUN() antlr.TerminalNode
	IF() antlr.TerminalNode
	SUM() antlr.TerminalNode
	PAR() antlr.TerminalNode
	ELSE() antlr.TerminalNode
	NIL() antlr.TerminalNode

	// IsLabelContext differentiates from other interfaces.
	IsLabelContext()
}

type LabelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelContext() *LabelContext {
	var p = new(LabelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_label
	return p
}

func InitEmptyLabelContext(p *LabelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_label
}

func (*LabelContext) IsLabelContext() {}

func NewLabelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelContext {
	var p = new(LabelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_label

	return p
}

func (s *LabelContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelContext) LABEL() antlr.TerminalNode {
	return s.GetToken(CCSParserLABEL, 0)
}

func (s *LabelContext) AGENT() antlr.TerminalNode {
	return s.GetToken(CCSParserAGENT, 0)
}

func (s *LabelContext) PROC() antlr.TerminalNode {
	return s.GetToken(CCSParserPROC, 0)
}

func (s *LabelContext) SET() antlr.TerminalNode {
	return s.GetToken(CCSParserSET, 0)
}

func (s *LabelContext) CONST() antlr.TerminalNode {
	return s.GetToken(CCSParserCONST, 0)
}

func (s *LabelContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CCSParserTYPE, 0)
}

func (s *LabelContext) FUN() antlr.TerminalNode {
	return s.GetToken(CCSParserFUN, 0)
}

func (s *LabelContext) IF() antlr.TerminalNode {
	return s.GetToken(CCSParserIF, 0)
}

func (s *LabelContext) SUM() antlr.TerminalNode {
	return s.GetToken(CCSParserSUM, 0)
}

func (s *LabelContext) PAR() antlr.TerminalNode {
	return s.GetToken(CCSParserPAR, 0)
}

func (s *LabelContext) ELSE() antlr.TerminalNode {
	return s.GetToken(CCSParserELSE, 0)
}

func (s *LabelContext) NIL() antlr.TerminalNode {
	return s.GetToken(CCSParserNIL, 0)
}

func (s *LabelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Label() (localctx ILabelContext) {
	localctx = NewLabelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, CCSParserRULE_label)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(388)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&98288) != 0) {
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

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOperator returns the operator token.
	GetOperator() antlr.Token

	// Get_WHEN returns the _WHEN token.
	Get_WHEN() antlr.Token

	// Get_RBRACKET returns the _RBRACKET token.
	Get_RBRACKET() antlr.Token

	// SetOperator sets the operator token.
	SetOperator(antlr.Token)

	// Set_WHEN sets the _WHEN token.
	Set_WHEN(antlr.Token)

	// Set_RBRACKET sets the _RBRACKET token.
	Set_RBRACKET(antlr.Token)

	// Getter signatures
	Operand() IOperandContext
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	MINUS() antlr.TerminalNode
	NOT() antlr.TerminalNode
	WHEN() antlr.TerminalNode
	THEN() antlr.TerminalNode
	OTHERWISE() antlr.TerminalNode
	TIMES() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	RANGE() antlr.TerminalNode
	JOIN() antlr.TerminalNode
	COMPARISON() antlr.TerminalNode
	IN() antlr.TerminalNode
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	operator  antlr.Token
	_WHEN     antlr.Token
	_RBRACKET antlr.Token
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) GetOperator() antlr.Token { return s.operator }

func (s *ExpressionContext) Get_WHEN() antlr.Token { return s._WHEN }

func (s *ExpressionContext) Get_RBRACKET() antlr.Token { return s._RBRACKET }

func (s *ExpressionContext) SetOperator(v antlr.Token) { s.operator = v }

func (s *ExpressionContext) Set_WHEN(v antlr.Token) { s._WHEN = v }

func (s *ExpressionContext) Set_RBRACKET(v antlr.Token) { s._RBRACKET = v }

func (s *ExpressionContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ExpressionContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *ExpressionContext) MINUS() antlr.TerminalNode {
	return s.GetToken(CCSParserMINUS, 0)
}

func (s *ExpressionContext) NOT() antlr.TerminalNode {
	return s.GetToken(CCSParserNOT, 0)
}

func (s *ExpressionContext) WHEN() antlr.TerminalNode {
	return s.GetToken(CCSParserWHEN, 0)
}

func (s *ExpressionContext) THEN() antlr.TerminalNode {
	return s.GetToken(CCSParserTHEN, 0)
}

func (s *ExpressionContext) OTHERWISE() antlr.TerminalNode {
	return s.GetToken(CCSParserOTHERWISE, 0)
}

func (s *ExpressionContext) TIMES() antlr.TerminalNode {
	return s.GetToken(CCSParserTIMES, 0)
}

func (s *ExpressionContext) PLUS() antlr.TerminalNode {
	return s.GetToken(CCSParserPLUS, 0)
}

func (s *ExpressionContext) RANGE() antlr.TerminalNode {
	return s.GetToken(CCSParserRANGE, 0)
}

func (s *ExpressionContext) JOIN() antlr.TerminalNode {
	return s.GetToken(CCSParserJOIN, 0)
}

func (s *ExpressionContext) COMPARISON() antlr.TerminalNode {
	return s.GetToken(CCSParserCOMPARISON, 0)
}

func (s *ExpressionContext) IN() antlr.TerminalNode {
	return s.GetToken(CCSParserIN, 0)
}

func (s *ExpressionContext) AND() antlr.TerminalNode {
	return s.GetToken(CCSParserAND, 0)
}

func (s *ExpressionContext) OR() antlr.TerminalNode {
	return s.GetToken(CCSParserOR, 0)
}

func (s *ExpressionContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserLBRACKET, 0)
}

func (s *ExpressionContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACKET, 0)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Expression() (localctx IExpressionContext) {
	return p.expression(0)
}

func (p *CCSParser) expression(_p int) (localctx IExpressionContext) {
	var _parentctx antlr.ParserRuleContext = p.GetParserRuleContext()

	_parentState := p.GetState()
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), _parentState)
	var _prevctx IExpressionContext = localctx
	var _ antlr.ParserRuleContext = _prevctx // TODO: To prevent unused variable warning.
	_startState := 52
	p.EnterRecursionRule(localctx, 52, CCSParserRULE_expression, _p)
	p.Tree.Enter(p.GetCurrentToken())
	defer p.Tree.Leave()
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(408)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserLPAREN, CCSParserLBRACKET, CCSParserTHEN, CCSParserOTHERWISE, CCSParserOR, CCSParserAND, CCSParserIN, CCSParserFOR, CCSParserBOOLEAN, CCSParserIDENTIFIER, CCSParserINTEGER:
		{
			p.SetState(391)
			p.Operand()
		}

	case CCSParserMINUS:
		{
			p.SetState(392)

			var _m = p.Match(CCSParserMINUS)

			localctx.(*ExpressionContext).operator = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(393)
			p.expression(10)
		}
		p.Tree.Unary(localctx.(*ExpressionContext).GetOperator())

	case CCSParserNOT:
		{
			p.SetState(396)

			var _m = p.Match(CCSParserNOT)

			localctx.(*ExpressionContext).operator = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(397)
			p.expression(4)
		}
		p.Tree.Unary(localctx.(*ExpressionContext).GetOperator())

	case CCSParserWHEN:
		{
			p.SetState(400)

			var _m = p.Match(CCSParserWHEN)

			localctx.(*ExpressionContext)._WHEN = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(401)
			p.expression(0)
		}
		{
			p.SetState(402)
			p.Match(CCSParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(403)
			p.expression(0)
		}
		{
			p.SetState(404)
			p.Match(CCSParserOTHERWISE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(405)
			p.expression(1)
		}
		p.Tree.Either(localctx.(*ExpressionContext).Get_WHEN())

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))
	p.SetState(453)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 36, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			if p.GetParseListeners() != nil {
				p.TriggerExitRuleEvent()
			}
			_prevctx = localctx
			p.SetState(451)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 35, p.GetParserRuleContext()) {
			case 1:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(410)

				if !(p.Precpred(p.GetParserRuleContext(), 9)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 9)", ""))
					goto errorExit
				}
				{
					p.SetState(411)

					var _m = p.Match(CCSParserTIMES)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(412)
					p.expression(10)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 2:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(415)

				if !(p.Precpred(p.GetParserRuleContext(), 8)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 8)", ""))
					goto errorExit
				}
				{
					p.SetState(416)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExpressionContext).operator = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == CCSParserPLUS || _la == CCSParserMINUS) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExpressionContext).operator = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(417)
					p.expression(9)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 3:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(420)

				if !(p.Precpred(p.GetParserRuleContext(), 7)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 7)", ""))
					goto errorExit
				}
				{
					p.SetState(421)

					var _m = p.Match(CCSParserRANGE)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(422)
					p.expression(8)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 4:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(425)

				if !(p.Precpred(p.GetParserRuleContext(), 6)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 6)", ""))
					goto errorExit
				}
				{
					p.SetState(426)

					var _m = p.Match(CCSParserJOIN)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(427)
					p.expression(7)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 5:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(430)

				if !(p.Precpred(p.GetParserRuleContext(), 5)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 5)", ""))
					goto errorExit
				}
				{
					p.SetState(431)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExpressionContext).operator = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == CCSParserIN || _la == CCSParserCOMPARISON) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExpressionContext).operator = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(432)
					p.expression(6)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 6:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(435)

				if !(p.Precpred(p.GetParserRuleContext(), 3)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 3)", ""))
					goto errorExit
				}
				{
					p.SetState(436)

					var _m = p.Match(CCSParserAND)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(437)
					p.expression(4)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 7:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(440)

				if !(p.Precpred(p.GetParserRuleContext(), 2)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 2)", ""))
					goto errorExit
				}
				{
					p.SetState(441)

					var _m = p.Match(CCSParserOR)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(442)
					p.expression(3)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 8:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(445)

				if !(p.Precpred(p.GetParserRuleContext(), 11)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 11)", ""))
					goto errorExit
				}
				{
					p.SetState(446)
					p.Match(CCSParserLBRACKET)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(447)
					p.expression(0)
				}
				{
					p.SetState(448)

					var _m = p.Match(CCSParserRBRACKET)

					localctx.(*ExpressionContext)._RBRACKET = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.Tree.Element(localctx.(*ExpressionContext).Get_RBRACKET())

			case antlr.ATNInvalidAltNumber:
				goto errorExit
			}

		}
		p.SetState(455)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 36, p.GetParserRuleContext())
		if p.HasError() {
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
	p.UnrollRecursionContexts(_parentctx)
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExpressionsContext is an interface to support dynamic dispatch.
type IExpressionsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsExpressionsContext differentiates from other interfaces.
	IsExpressionsContext()
}

type ExpressionsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionsContext() *ExpressionsContext {
	var p = new(ExpressionsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_expressions
	return p
}

func InitEmptyExpressionsContext(p *ExpressionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_expressions
}

func (*ExpressionsContext) IsExpressionsContext() {}

func NewExpressionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionsContext {
	var p = new(ExpressionsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_expressions

	return p
}

func (s *ExpressionsContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionsContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionsContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *ExpressionsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *ExpressionsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *ExpressionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Expressions() (localctx IExpressionsContext) {
	localctx = NewExpressionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, CCSParserRULE_expressions)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(456)
		p.expression(0)
	}
	p.SetState(461)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(457)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(458)
			p.expression(0)
		}

		p.SetState(463)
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

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_RPAREN returns the _RPAREN token.
	Get_RPAREN() antlr.Token

	// Set_RPAREN sets the _RPAREN token.
	Set_RPAREN(antlr.Token)

	// Getter signatures
	INTEGER() antlr.TerminalNode
	BOOLEAN() antlr.TerminalNode
	Identifier() IIdentifierContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Expressions() IExpressionsContext
	Expression() IExpressionContext
	List() IListContext

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	_RPAREN antlr.Token
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) Get_RPAREN() antlr.Token { return s._RPAREN }

func (s *OperandContext) Set_RPAREN(v antlr.Token) { s._RPAREN = v }

func (s *OperandContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(CCSParserINTEGER, 0)
}

func (s *OperandContext) BOOLEAN() antlr.TerminalNode {
	return s.GetToken(CCSParserBOOLEAN, 0)
}

func (s *OperandContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *OperandContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserLPAREN, 0)
}

func (s *OperandContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *OperandContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *OperandContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *OperandContext) List() IListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, CCSParserRULE_operand)
	var _la int

	p.SetState(483)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserBOOLEAN, CCSParserINTEGER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(464)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CCSParserBOOLEAN || _la == CCSParserINTEGER) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.Tree.Literal(localctx.GetStart())

	case CCSParserTHEN, CCSParserOTHERWISE, CCSParserOR, CCSParserAND, CCSParserIN, CCSParserFOR, CCSParserIDENTIFIER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(466)
			p.Identifier()
		}
		p.SetState(475)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 39, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(467)
				p.Match(CCSParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.Tree.Begin()
			p.SetState(470)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&20265101093240832) != 0 {
				{
					p.SetState(469)
					p.Expressions()
				}

			}
			{
				p.SetState(472)

				var _m = p.Match(CCSParserRPAREN)

				localctx.(*OperandContext)._RPAREN = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.Tree.Apply(localctx.GetStart(), localctx.(*OperandContext).Get_RPAREN())

		case 2:
			p.Tree.Identifier(localctx.GetStart())

		case antlr.ATNInvalidAltNumber:
			goto errorExit
		}

	case CCSParserLPAREN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(477)
			p.Match(CCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(478)
			p.expression(0)
		}
		{
			p.SetState(479)

			var _m = p.Match(CCSParserRPAREN)

			localctx.(*OperandContext)._RPAREN = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.Parenthesised(localctx.GetStart(), localctx.(*OperandContext).Get_RPAREN())

	case CCSParserLBRACKET:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(482)
			p.List()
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

// IListContext is an interface to support dynamic dispatch.
type IListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_RBRACKET returns the _RBRACKET token.
	Get_RBRACKET() antlr.Token

	// Set_RBRACKET sets the _RBRACKET token.
	Set_RBRACKET(antlr.Token)

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	FOR() antlr.TerminalNode
	Declared() IDeclaredContext
	COLON() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	WHEN() antlr.TerminalNode

	// IsListContext differentiates from other interfaces.
	IsListContext()
}

type ListContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_RBRACKET antlr.Token
}

func NewEmptyListContext() *ListContext {
	var p = new(ListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_list
	return p
}

func InitEmptyListContext(p *ListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_list
}

func (*ListContext) IsListContext() {}

func NewListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ListContext {
	var p = new(ListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_list

	return p
}

func (s *ListContext) GetParser() antlr.Parser { return s.parser }

func (s *ListContext) Get_RBRACKET() antlr.Token { return s._RBRACKET }

func (s *ListContext) Set_RBRACKET(v antlr.Token) { s._RBRACKET = v }

func (s *ListContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserLBRACKET, 0)
}

func (s *ListContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACKET, 0)
}

func (s *ListContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ListContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *ListContext) FOR() antlr.TerminalNode {
	return s.GetToken(CCSParserFOR, 0)
}

func (s *ListContext) Declared() IDeclaredContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaredContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaredContext)
}

func (s *ListContext) COLON() antlr.TerminalNode {
	return s.GetToken(CCSParserCOLON, 0)
}

func (s *ListContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *ListContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *ListContext) WHEN() antlr.TerminalNode {
	return s.GetToken(CCSParserWHEN, 0)
}

func (s *ListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) List() (localctx IListContext) {
	localctx = NewListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, CCSParserRULE_list)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(485)
		p.Match(CCSParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.Tree.Begin()
	p.SetState(512)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserRBRACKET:
		{
			p.SetState(487)

			var _m = p.Match(CCSParserRBRACKET)

			localctx.(*ListContext)._RBRACKET = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.List(localctx.GetStart(), localctx.(*ListContext).Get_RBRACKET())

	case CCSParserLPAREN, CCSParserLBRACKET, CCSParserWHEN, CCSParserNOT, CCSParserTHEN, CCSParserOTHERWISE, CCSParserOR, CCSParserAND, CCSParserIN, CCSParserFOR, CCSParserBOOLEAN, CCSParserIDENTIFIER, CCSParserINTEGER, CCSParserMINUS:
		{
			p.SetState(489)
			p.expression(0)
		}
		p.SetState(510)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserCOMMA, CCSParserRBRACKET:
			p.SetState(494)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CCSParserCOMMA {
				{
					p.SetState(490)
					p.Match(CCSParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(491)
					p.expression(0)
				}

				p.SetState(496)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(497)

				var _m = p.Match(CCSParserRBRACKET)

				localctx.(*ListContext)._RBRACKET = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.Tree.List(localctx.GetStart(), localctx.(*ListContext).Get_RBRACKET())

		case CCSParserFOR:
			{
				p.SetState(499)
				p.Match(CCSParserFOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(500)
				p.Declared()
			}
			{
				p.SetState(501)
				p.Match(CCSParserCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(502)
				p.expression(0)
			}
			p.SetState(505)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CCSParserWHEN {
				{
					p.SetState(503)
					p.Match(CCSParserWHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(504)
					p.expression(0)
				}

			}
			{
				p.SetState(507)

				var _m = p.Match(CCSParserRBRACKET)

				localctx.(*ListContext)._RBRACKET = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.Tree.Comprehension(localctx.GetStart(), localctx.(*ListContext).Get_RBRACKET())

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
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

// IIdentifierContext is an interface to support dynamic dispatch.
type IIdentifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IDENTIFIER() antlr.TerminalNode
	IN() antlr.TerminalNode
	FOR() antlr.TerminalNode
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode
	THEN() antlr.TerminalNode
	OTHERWISE() antlr.TerminalNode

	// IsIdentifierContext differentiates from other interfaces.
	IsIdentifierContext()
}

type IdentifierContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIdentifierContext() *IdentifierContext {
	var p = new(IdentifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_identifier
	return p
}

func InitEmptyIdentifierContext(p *IdentifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_identifier
}

func (*IdentifierContext) IsIdentifierContext() {}

func NewIdentifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IdentifierContext {
	var p = new(IdentifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_identifier

	return p
}

func (s *IdentifierContext) GetParser() antlr.Parser { return s.parser }

func (s *IdentifierContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(CCSParserIDENTIFIER, 0)
}

func (s *IdentifierContext) IN() antlr.TerminalNode {
	return s.GetToken(CCSParserIN, 0)
}

func (s *IdentifierContext) FOR() antlr.TerminalNode {
	return s.GetToken(CCSParserFOR, 0)
}

func (s *IdentifierContext) AND() antlr.TerminalNode {
	return s.GetToken(CCSParserAND, 0)
}

func (s *IdentifierContext) OR() antlr.TerminalNode {
	return s.GetToken(CCSParserOR, 0)
}

func (s *IdentifierContext) THEN() antlr.TerminalNode {
	return s.GetToken(CCSParserTHEN, 0)
}

func (s *IdentifierContext) OTHERWISE() antlr.TerminalNode {
	return s.GetToken(CCSParserOTHERWISE, 0)
}

func (s *IdentifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IdentifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Identifier() (localctx IIdentifierContext) {
	localctx = NewIdentifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, CCSParserRULE_identifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(514)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&840026883620864) != 0) {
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

// IQueryContext is an interface to support dynamic dispatch.
type IQueryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Formula() IFormulaContext
	AllEquation() []IEquationContext
	Equation(i int) IEquationContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode

	// IsQueryContext differentiates from other interfaces.
	IsQueryContext()
}

type QueryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyQueryContext() *QueryContext {
	var p = new(QueryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_query
	return p
}

func InitEmptyQueryContext(p *QueryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_query
}

func (*QueryContext) IsQueryContext() {}

func NewQueryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QueryContext {
	var p = new(QueryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_query

	return p
}

func (s *QueryContext) GetParser() antlr.Parser { return s.parser }

func (s *QueryContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *QueryContext) AllEquation() []IEquationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEquationContext); ok {
			len++
		}
	}

	tst := make([]IEquationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEquationContext); ok {
			tst[i] = t.(IEquationContext)
			i++
		}
	}

	return tst
}

func (s *QueryContext) Equation(i int) IEquationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEquationContext); ok {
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

	return t.(IEquationContext)
}

func (s *QueryContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(CCSParserSEMI)
}

func (s *QueryContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserSEMI, i)
}

func (s *QueryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QueryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Query() (localctx IQueryContext) {
	localctx = NewQueryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, CCSParserRULE_query)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(522)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 46, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(516)
				p.Equation()
			}
			p.SetState(518)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CCSParserSEMI {
				{
					p.SetState(517)
					p.Match(CCSParserSEMI)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		p.SetState(524)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 46, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	{
		p.SetState(525)
		p.Formula()
	}
	p.SetState(527)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserSEMI {
		{
			p.SetState(526)
			p.Match(CCSParserSEMI)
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

// IEquationContext is an interface to support dynamic dispatch.
type IEquationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_VARIABLE returns the _VARIABLE token.
	Get_VARIABLE() antlr.Token

	// Get_DEFINES returns the _DEFINES token.
	Get_DEFINES() antlr.Token

	// Set_VARIABLE sets the _VARIABLE token.
	Set_VARIABLE(antlr.Token)

	// Set_DEFINES sets the _DEFINES token.
	Set_DEFINES(antlr.Token)

	// Getter signatures
	VARIABLE() antlr.TerminalNode
	DEFINES() antlr.TerminalNode
	Formula() IFormulaContext

	// IsEquationContext differentiates from other interfaces.
	IsEquationContext()
}

type EquationContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_VARIABLE antlr.Token
	_DEFINES  antlr.Token
}

func NewEmptyEquationContext() *EquationContext {
	var p = new(EquationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_equation
	return p
}

func InitEmptyEquationContext(p *EquationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_equation
}

func (*EquationContext) IsEquationContext() {}

func NewEquationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EquationContext {
	var p = new(EquationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_equation

	return p
}

func (s *EquationContext) GetParser() antlr.Parser { return s.parser }

func (s *EquationContext) Get_VARIABLE() antlr.Token { return s._VARIABLE }

func (s *EquationContext) Get_DEFINES() antlr.Token { return s._DEFINES }

func (s *EquationContext) Set_VARIABLE(v antlr.Token) { s._VARIABLE = v }

func (s *EquationContext) Set_DEFINES(v antlr.Token) { s._DEFINES = v }

func (s *EquationContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(CCSParserVARIABLE, 0)
}

func (s *EquationContext) DEFINES() antlr.TerminalNode {
	return s.GetToken(CCSParserDEFINES, 0)
}

func (s *EquationContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *EquationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EquationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Equation() (localctx IEquationContext) {
	localctx = NewEquationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, CCSParserRULE_equation)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(529)

		var _m = p.Match(CCSParserVARIABLE)

		localctx.(*EquationContext)._VARIABLE = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(530)

		var _m = p.Match(CCSParserDEFINES)

		localctx.(*EquationContext)._DEFINES = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(531)
		p.Formula()
	}
	p.Tree.Define(localctx.(*EquationContext).Get_VARIABLE(), localctx.(*EquationContext).Get_DEFINES())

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

// IFormulaContext is an interface to support dynamic dispatch.
type IFormulaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext
	AllIMPLIES() []antlr.TerminalNode
	IMPLIES(i int) antlr.TerminalNode

	// IsFormulaContext differentiates from other interfaces.
	IsFormulaContext()
}

type FormulaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFormulaContext() *FormulaContext {
	var p = new(FormulaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_formula
	return p
}

func InitEmptyFormulaContext(p *FormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_formula
}

func (*FormulaContext) IsFormulaContext() {}

func NewFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormulaContext {
	var p = new(FormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_formula

	return p
}

func (s *FormulaContext) GetParser() antlr.Parser { return s.parser }

func (s *FormulaContext) AllDisjunction() []IDisjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDisjunctionContext); ok {
			len++
		}
	}

	tst := make([]IDisjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDisjunctionContext); ok {
			tst[i] = t.(IDisjunctionContext)
			i++
		}
	}

	return tst
}

func (s *FormulaContext) Disjunction(i int) IDisjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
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

	return t.(IDisjunctionContext)
}

func (s *FormulaContext) AllIMPLIES() []antlr.TerminalNode {
	return s.GetTokens(CCSParserIMPLIES)
}

func (s *FormulaContext) IMPLIES(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserIMPLIES, i)
}

func (s *FormulaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormulaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Formula() (localctx IFormulaContext) {
	localctx = NewFormulaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, CCSParserRULE_formula)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(535)
		p.Disjunction()
	}
	p.SetState(540)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 48, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(536)
				p.Match(CCSParserIMPLIES)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(537)
				p.Disjunction()
			}

		}
		p.SetState(542)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 48, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.Tree.Implication()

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

// IDisjunctionContext is an interface to support dynamic dispatch.
type IDisjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext
	AllEITHER() []antlr.TerminalNode
	EITHER(i int) antlr.TerminalNode

	// IsDisjunctionContext differentiates from other interfaces.
	IsDisjunctionContext()
}

type DisjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDisjunctionContext() *DisjunctionContext {
	var p = new(DisjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_disjunction
	return p
}

func InitEmptyDisjunctionContext(p *DisjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_disjunction
}

func (*DisjunctionContext) IsDisjunctionContext() {}

func NewDisjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DisjunctionContext {
	var p = new(DisjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_disjunction

	return p
}

func (s *DisjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *DisjunctionContext) AllConjunction() []IConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConjunctionContext); ok {
			len++
		}
	}

	tst := make([]IConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConjunctionContext); ok {
			tst[i] = t.(IConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *DisjunctionContext) Conjunction(i int) IConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConjunctionContext); ok {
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

	return t.(IConjunctionContext)
}

func (s *DisjunctionContext) AllEITHER() []antlr.TerminalNode {
	return s.GetTokens(CCSParserEITHER)
}

func (s *DisjunctionContext) EITHER(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserEITHER, i)
}

func (s *DisjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DisjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Disjunction() (localctx IDisjunctionContext) {
	localctx = NewDisjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, CCSParserRULE_disjunction)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(546)
		p.Conjunction()
	}
	p.SetState(551)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 49, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(547)
				p.Match(CCSParserEITHER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(548)
				p.Conjunction()
			}

		}
		p.SetState(553)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 49, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.Tree.Junction(false)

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

// IConjunctionContext is an interface to support dynamic dispatch.
type IConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllOperated() []IOperatedContext
	Operated(i int) IOperatedContext
	AllBOTH() []antlr.TerminalNode
	BOTH(i int) antlr.TerminalNode

	// IsConjunctionContext differentiates from other interfaces.
	IsConjunctionContext()
}

type ConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConjunctionContext() *ConjunctionContext {
	var p = new(ConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_conjunction

	return p
}

func (s *ConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConjunctionContext) AllOperated() []IOperatedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperatedContext); ok {
			len++
		}
	}

	tst := make([]IOperatedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperatedContext); ok {
			tst[i] = t.(IOperatedContext)
			i++
		}
	}

	return tst
}

func (s *ConjunctionContext) Operated(i int) IOperatedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperatedContext); ok {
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

	return t.(IOperatedContext)
}

func (s *ConjunctionContext) AllBOTH() []antlr.TerminalNode {
	return s.GetTokens(CCSParserBOTH)
}

func (s *ConjunctionContext) BOTH(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserBOTH, i)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Conjunction() (localctx IConjunctionContext) {
	localctx = NewConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, CCSParserRULE_conjunction)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(557)
		p.Operated()
	}
	p.SetState(562)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 50, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(558)
				p.Match(CCSParserBOTH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(559)
				p.Operated()
			}

		}
		p.SetState(564)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 50, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.Tree.Junction(true)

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

// IOperatedContext is an interface to support dynamic dispatch.
type IOperatedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// Getter signatures
	Atom() IAtomContext
	AllModality() []IModalityContext
	Modality(i int) IModalityContext
	AllNEGATION() []antlr.TerminalNode
	NEGATION(i int) antlr.TerminalNode
	AllTEMPORAL() []antlr.TerminalNode
	TEMPORAL(i int) antlr.TerminalNode

	// IsOperatedContext differentiates from other interfaces.
	IsOperatedContext()
}

type OperatedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	word   antlr.Token
}

func NewEmptyOperatedContext() *OperatedContext {
	var p = new(OperatedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_operated
	return p
}

func InitEmptyOperatedContext(p *OperatedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_operated
}

func (*OperatedContext) IsOperatedContext() {}

func NewOperatedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperatedContext {
	var p = new(OperatedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_operated

	return p
}

func (s *OperatedContext) GetParser() antlr.Parser { return s.parser }

func (s *OperatedContext) GetWord() antlr.Token { return s.word }

func (s *OperatedContext) SetWord(v antlr.Token) { s.word = v }

func (s *OperatedContext) Atom() IAtomContext {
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

func (s *OperatedContext) AllModality() []IModalityContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModalityContext); ok {
			len++
		}
	}

	tst := make([]IModalityContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModalityContext); ok {
			tst[i] = t.(IModalityContext)
			i++
		}
	}

	return tst
}

func (s *OperatedContext) Modality(i int) IModalityContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModalityContext); ok {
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

	return t.(IModalityContext)
}

func (s *OperatedContext) AllNEGATION() []antlr.TerminalNode {
	return s.GetTokens(CCSParserNEGATION)
}

func (s *OperatedContext) NEGATION(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserNEGATION, i)
}

func (s *OperatedContext) AllTEMPORAL() []antlr.TerminalNode {
	return s.GetTokens(CCSParserTEMPORAL)
}

func (s *OperatedContext) TEMPORAL(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserTEMPORAL, i)
}

func (s *OperatedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperatedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Operated() (localctx IOperatedContext) {
	localctx = NewOperatedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, CCSParserRULE_operated)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	p.SetState(573)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&6161) != 0 {
		p.SetState(571)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserBOX, CCSParserLANGLE:
			{
				p.SetState(568)
				p.Modality()
			}

		case CCSParserNEGATION, CCSParserTEMPORAL:
			{
				p.SetState(569)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*OperatedContext).word = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == CCSParserNEGATION || _la == CCSParserTEMPORAL) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*OperatedContext).word = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.Tree.Operator(localctx.(*OperatedContext).GetWord())

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(575)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(576)
		p.Atom()
	}
	p.Tree.Operated()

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
	TRUTH() antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	Nested() INestedContext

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
	p.RuleIndex = CCSParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) TRUTH() antlr.TerminalNode {
	return s.GetToken(CCSParserTRUTH, 0)
}

func (s *AtomContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(CCSParserVARIABLE, 0)
}

func (s *AtomContext) Nested() INestedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INestedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INestedContext)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, CCSParserRULE_atom)
	p.SetState(587)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserTRUTH:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(579)
			p.Match(CCSParserTRUTH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.Truth(localctx.GetStart())

	case CCSParserVARIABLE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(581)
			p.Match(CCSParserVARIABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.Use(localctx.GetStart())

	case CCSParserAPPLIED, CCSParserFIXED, CCSParserQUANTIFIER, CCSParserOPEN:
		p.EnterOuterAlt(localctx, 3)
		p.Tree.Enter(p.GetCurrentToken())
		{
			p.SetState(584)
			p.Nested()
		}
		p.Tree.Leave()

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

// INestedContext is an interface to support dynamic dispatch.
type INestedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetVariable returns the variable token.
	GetVariable() antlr.Token

	// SetVariable sets the variable token.
	SetVariable(antlr.Token)

	// Getter signatures
	OPEN() antlr.TerminalNode
	Formula() IFormulaContext
	RPAREN() antlr.TerminalNode
	FIXED() antlr.TerminalNode
	DOT() antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	TEMPORAL() antlr.TerminalNode
	QUANTIFIER() antlr.TerminalNode
	Declared() IDeclaredContext
	COLON() antlr.TerminalNode
	Expression() IExpressionContext
	APPLIED() antlr.TerminalNode
	AllPropArgument() []IPropArgumentContext
	PropArgument(i int) IPropArgumentContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsNestedContext differentiates from other interfaces.
	IsNestedContext()
}

type NestedContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	variable antlr.Token
}

func NewEmptyNestedContext() *NestedContext {
	var p = new(NestedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_nested
	return p
}

func InitEmptyNestedContext(p *NestedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_nested
}

func (*NestedContext) IsNestedContext() {}

func NewNestedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NestedContext {
	var p = new(NestedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_nested

	return p
}

func (s *NestedContext) GetParser() antlr.Parser { return s.parser }

func (s *NestedContext) GetVariable() antlr.Token { return s.variable }

func (s *NestedContext) SetVariable(v antlr.Token) { s.variable = v }

func (s *NestedContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CCSParserOPEN, 0)
}

func (s *NestedContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *NestedContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *NestedContext) FIXED() antlr.TerminalNode {
	return s.GetToken(CCSParserFIXED, 0)
}

func (s *NestedContext) DOT() antlr.TerminalNode {
	return s.GetToken(CCSParserDOT, 0)
}

func (s *NestedContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(CCSParserVARIABLE, 0)
}

func (s *NestedContext) TEMPORAL() antlr.TerminalNode {
	return s.GetToken(CCSParserTEMPORAL, 0)
}

func (s *NestedContext) QUANTIFIER() antlr.TerminalNode {
	return s.GetToken(CCSParserQUANTIFIER, 0)
}

func (s *NestedContext) Declared() IDeclaredContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaredContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaredContext)
}

func (s *NestedContext) COLON() antlr.TerminalNode {
	return s.GetToken(CCSParserCOLON, 0)
}

func (s *NestedContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *NestedContext) APPLIED() antlr.TerminalNode {
	return s.GetToken(CCSParserAPPLIED, 0)
}

func (s *NestedContext) AllPropArgument() []IPropArgumentContext {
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

func (s *NestedContext) PropArgument(i int) IPropArgumentContext {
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

func (s *NestedContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *NestedContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *NestedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NestedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Nested() (localctx INestedContext) {
	localctx = NewNestedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, CCSParserRULE_nested)
	var _la int

	p.SetState(624)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserOPEN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(589)
			p.Match(CCSParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(590)
			p.Formula()
		}
		{
			p.SetState(591)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CCSParserFIXED:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(593)
			p.Match(CCSParserFIXED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(594)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*NestedContext).variable = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == CCSParserTEMPORAL || _la == CCSParserVARIABLE) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*NestedContext).variable = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(595)
			p.Match(CCSParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(596)
			p.Formula()
		}
		p.Tree.FixedPoint(localctx.GetStart(), localctx.(*NestedContext).GetVariable())

	case CCSParserQUANTIFIER:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(599)
			p.Match(CCSParserQUANTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(601)
			p.Declared()
		}
		{
			p.SetState(602)
			p.Match(CCSParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(603)
			p.expression(0)
		}
		{
			p.SetState(604)
			p.Match(CCSParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.formulas()
		{
			p.SetState(606)
			p.Formula()
		}
		p.Tree.Quantified(localctx.GetStart())

	case CCSParserAPPLIED:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(609)
			p.Match(CCSParserAPPLIED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(610)
			p.Match(CCSParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.BeginArguments(localctx.GetStart())
		{
			p.SetState(612)
			p.PropArgument()
		}
		p.SetState(617)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CCSParserCOMMA {
			{
				p.SetState(613)
				p.Match(CCSParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(614)
				p.PropArgument()
			}

			p.SetState(619)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(620)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.formulas()
		p.Tree.Applied()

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

// IPropArgumentContext is an interface to support dynamic dispatch.
type IPropArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	Formula() IFormulaContext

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
	p.RuleIndex = CCSParserRULE_propArgument
	return p
}

func InitEmptyPropArgumentContext(p *PropArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_propArgument
}

func (*PropArgumentContext) IsPropArgumentContext() {}

func NewPropArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropArgumentContext {
	var p = new(PropArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_propArgument

	return p
}

func (s *PropArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *PropArgumentContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *PropArgumentContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *PropArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) PropArgument() (localctx IPropArgumentContext) {
	localctx = NewPropArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, CCSParserRULE_propArgument)
	p.EnterOuterAlt(localctx, 1)
	p.argument()
	p.SetState(633)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserLPAREN, CCSParserLBRACKET, CCSParserWHEN, CCSParserNOT, CCSParserTHEN, CCSParserOTHERWISE, CCSParserOR, CCSParserAND, CCSParserIN, CCSParserFOR, CCSParserBOOLEAN, CCSParserIDENTIFIER, CCSParserINTEGER, CCSParserMINUS:
		{
			p.SetState(627)
			p.expression(0)
		}
		p.Tree.ValueArgument()

	case CCSParserAPPLIED, CCSParserFIXED, CCSParserQUANTIFIER, CCSParserTRUTH, CCSParserNEGATION, CCSParserTEMPORAL, CCSParserVARIABLE, CCSParserOPEN, CCSParserBOX, CCSParserLANGLE:
		{
			p.SetState(630)
			p.Formula()
		}
		p.Tree.FormulaArgument()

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

	// GetSecond returns the second token.
	GetSecond() antlr.Token

	// SetSecond sets the second token.
	SetSecond(antlr.Token)

	// GetListed returns the listed rule contexts.
	GetListed() IActionsContext

	// SetListed sets the listed rule contexts.
	SetListed(IActionsContext)

	// Getter signatures
	AllLANGLE() []antlr.TerminalNode
	LANGLE(i int) antlr.TerminalNode
	AllRANGLE() []antlr.TerminalNode
	RANGLE(i int) antlr.TerminalNode
	AllBOX() []antlr.TerminalNode
	BOX(i int) antlr.TerminalNode
	AllRBRACKET() []antlr.TerminalNode
	RBRACKET(i int) antlr.TerminalNode
	Actions() IActionsContext

	// IsModalityContext differentiates from other interfaces.
	IsModalityContext()
}

type ModalityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	listed IActionsContext
	second antlr.Token
}

func NewEmptyModalityContext() *ModalityContext {
	var p = new(ModalityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_modality
	return p
}

func InitEmptyModalityContext(p *ModalityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_modality
}

func (*ModalityContext) IsModalityContext() {}

func NewModalityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModalityContext {
	var p = new(ModalityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_modality

	return p
}

func (s *ModalityContext) GetParser() antlr.Parser { return s.parser }

func (s *ModalityContext) GetSecond() antlr.Token { return s.second }

func (s *ModalityContext) SetSecond(v antlr.Token) { s.second = v }

func (s *ModalityContext) GetListed() IActionsContext { return s.listed }

func (s *ModalityContext) SetListed(v IActionsContext) { s.listed = v }

func (s *ModalityContext) AllLANGLE() []antlr.TerminalNode {
	return s.GetTokens(CCSParserLANGLE)
}

func (s *ModalityContext) LANGLE(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserLANGLE, i)
}

func (s *ModalityContext) AllRANGLE() []antlr.TerminalNode {
	return s.GetTokens(CCSParserRANGLE)
}

func (s *ModalityContext) RANGLE(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserRANGLE, i)
}

func (s *ModalityContext) AllBOX() []antlr.TerminalNode {
	return s.GetTokens(CCSParserBOX)
}

func (s *ModalityContext) BOX(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserBOX, i)
}

func (s *ModalityContext) AllRBRACKET() []antlr.TerminalNode {
	return s.GetTokens(CCSParserRBRACKET)
}

func (s *ModalityContext) RBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACKET, i)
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

func (s *ModalityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModalityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Modality() (localctx IModalityContext) {
	localctx = NewModalityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, CCSParserRULE_modality)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(655)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserLANGLE:
		{
			p.SetState(635)
			p.Match(CCSParserLANGLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(641)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserFIXED, CCSParserQUANTIFIER, CCSParserTRUTH, CCSParserNEGATION, CCSParserBOTH, CCSParserEITHER, CCSParserVARIABLE, CCSParserACTION, CCSParserUNITS, CCSParserEXCEPT, CCSParserOPEN:
			{
				p.SetState(636)

				var _x = p.Actions()

				localctx.(*ModalityContext).listed = _x
			}

		case CCSParserLANGLE:
			{
				p.SetState(637)

				var _m = p.Match(CCSParserLANGLE)

				localctx.(*ModalityContext).second = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(638)

				var _x = p.Actions()

				localctx.(*ModalityContext).listed = _x
			}
			{
				p.SetState(639)
				p.Match(CCSParserRANGLE)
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
			p.SetState(643)
			p.Match(CCSParserRANGLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CCSParserBOX:
		{
			p.SetState(645)
			p.Match(CCSParserBOX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(651)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserFIXED, CCSParserQUANTIFIER, CCSParserTRUTH, CCSParserNEGATION, CCSParserBOTH, CCSParserEITHER, CCSParserVARIABLE, CCSParserACTION, CCSParserUNITS, CCSParserEXCEPT, CCSParserOPEN:
			{
				p.SetState(646)

				var _x = p.Actions()

				localctx.(*ModalityContext).listed = _x
			}

		case CCSParserBOX:
			{
				p.SetState(647)

				var _m = p.Match(CCSParserBOX)

				localctx.(*ModalityContext).second = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(648)

				var _x = p.Actions()

				localctx.(*ModalityContext).listed = _x
			}
			{
				p.SetState(649)
				p.Match(CCSParserRBRACKET)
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
			p.SetState(653)
			p.Match(CCSParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.Tree.Modality(localctx.GetStart(), localctx.(*ModalityContext).GetSecond(), (func() antlr.Token {
		if localctx.(*ModalityContext).GetListed() == nil {
			return nil
		} else {
			return localctx.(*ModalityContext).GetListed().GetStart()
		}
	}()))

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
	EXCEPT() antlr.TerminalNode
	Patterns() IPatternsContext
	AllUnits() []IUnitsContext
	Units(i int) IUnitsContext
	COMMA() antlr.TerminalNode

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
	p.RuleIndex = CCSParserRULE_actions
	return p
}

func InitEmptyActionsContext(p *ActionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_actions
}

func (*ActionsContext) IsActionsContext() {}

func NewActionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActionsContext {
	var p = new(ActionsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_actions

	return p
}

func (s *ActionsContext) GetParser() antlr.Parser { return s.parser }

func (s *ActionsContext) EXCEPT() antlr.TerminalNode {
	return s.GetToken(CCSParserEXCEPT, 0)
}

func (s *ActionsContext) Patterns() IPatternsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternsContext)
}

func (s *ActionsContext) AllUnits() []IUnitsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUnitsContext); ok {
			len++
		}
	}

	tst := make([]IUnitsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUnitsContext); ok {
			tst[i] = t.(IUnitsContext)
			i++
		}
	}

	return tst
}

func (s *ActionsContext) Units(i int) IUnitsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnitsContext); ok {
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

	return t.(IUnitsContext)
}

func (s *ActionsContext) COMMA() antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, 0)
}

func (s *ActionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Actions() (localctx IActionsContext) {
	localctx = NewActionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, CCSParserRULE_actions)
	var _la int

	p.SetState(669)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserEXCEPT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(659)
			p.Match(CCSParserEXCEPT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(661)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-61)) & ^0x3f) == 0 && ((int64(1)<<(_la-61))&575) != 0 {
			{
				p.SetState(660)
				p.Patterns()
			}

		}

	case CCSParserFIXED, CCSParserQUANTIFIER, CCSParserTRUTH, CCSParserNEGATION, CCSParserBOTH, CCSParserEITHER, CCSParserACTION:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(663)
			p.Patterns()
		}

	case CCSParserVARIABLE, CCSParserUNITS, CCSParserOPEN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(664)
			p.Units()
		}
		p.SetState(667)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CCSParserCOMMA {
			{
				p.SetState(665)
				p.Match(CCSParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(666)
				p.Units()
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

// IUnitsContext is an interface to support dynamic dispatch.
type IUnitsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	UNITS() antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	Expression() IExpressionContext
	RPAREN() antlr.TerminalNode

	// IsUnitsContext differentiates from other interfaces.
	IsUnitsContext()
}

type UnitsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnitsContext() *UnitsContext {
	var p = new(UnitsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_units
	return p
}

func InitEmptyUnitsContext(p *UnitsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_units
}

func (*UnitsContext) IsUnitsContext() {}

func NewUnitsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnitsContext {
	var p = new(UnitsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_units

	return p
}

func (s *UnitsContext) GetParser() antlr.Parser { return s.parser }

func (s *UnitsContext) UNITS() antlr.TerminalNode {
	return s.GetToken(CCSParserUNITS, 0)
}

func (s *UnitsContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(CCSParserVARIABLE, 0)
}

func (s *UnitsContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CCSParserOPEN, 0)
}

func (s *UnitsContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *UnitsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *UnitsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnitsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Units() (localctx IUnitsContext) {
	localctx = NewUnitsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, CCSParserRULE_units)
	var _la int

	p.SetState(680)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserVARIABLE, CCSParserUNITS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(671)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CCSParserVARIABLE || _la == CCSParserUNITS) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.Tree.Amount(localctx.GetStart())
		p.Tree.Units()

	case CCSParserOPEN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(673)
			p.Match(CCSParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(675)
			p.expression(0)
		}
		{
			p.SetState(676)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.formulas()
		p.Tree.Units()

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

// IPatternsContext is an interface to support dynamic dispatch.
type IPatternsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsPatternsContext differentiates from other interfaces.
	IsPatternsContext()
}

type PatternsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternsContext() *PatternsContext {
	var p = new(PatternsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_patterns
	return p
}

func InitEmptyPatternsContext(p *PatternsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_patterns
}

func (*PatternsContext) IsPatternsContext() {}

func NewPatternsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternsContext {
	var p = new(PatternsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_patterns

	return p
}

func (s *PatternsContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternsContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *PatternsContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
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

	return t.(IPatternContext)
}

func (s *PatternsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *PatternsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *PatternsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Patterns() (localctx IPatternsContext) {
	localctx = NewPatternsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, CCSParserRULE_patterns)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(682)
		p.Pattern()
	}
	p.SetState(687)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(683)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(684)
			p.Pattern()
		}

		p.SetState(689)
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

// IPatternContext is an interface to support dynamic dispatch.
type IPatternContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_RPAREN returns the _RPAREN token.
	Get_RPAREN() antlr.Token

	// Get_OFFER returns the _OFFER token.
	Get_OFFER() antlr.Token

	// GetOffered returns the offered token.
	GetOffered() antlr.Token

	// Set_RPAREN sets the _RPAREN token.
	Set_RPAREN(antlr.Token)

	// Set_OFFER sets the _OFFER token.
	Set_OFFER(antlr.Token)

	// SetOffered sets the offered token.
	SetOffered(antlr.Token)

	// Getter signatures
	ACTION() antlr.TerminalNode
	FIXED() antlr.TerminalNode
	QUANTIFIER() antlr.TerminalNode
	TRUTH() antlr.TerminalNode
	NEGATION() antlr.TerminalNode
	BOTH() antlr.TerminalNode
	EITHER() antlr.TerminalNode
	AllBOX() []antlr.TerminalNode
	BOX(i int) antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllRBRACKET() []antlr.TerminalNode
	RBRACKET(i int) antlr.TerminalNode
	AllOPEN() []antlr.TerminalNode
	OPEN(i int) antlr.TerminalNode
	AllRPAREN() []antlr.TerminalNode
	RPAREN(i int) antlr.TerminalNode
	OFFER() antlr.TerminalNode
	AllCarried() []ICarriedContext
	Carried(i int) ICarriedContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsPatternContext differentiates from other interfaces.
	IsPatternContext()
}

type PatternContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	_RPAREN antlr.Token
	_OFFER  antlr.Token
	offered antlr.Token
}

func NewEmptyPatternContext() *PatternContext {
	var p = new(PatternContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_pattern
	return p
}

func InitEmptyPatternContext(p *PatternContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_pattern
}

func (*PatternContext) IsPatternContext() {}

func NewPatternContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternContext {
	var p = new(PatternContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_pattern

	return p
}

func (s *PatternContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternContext) Get_RPAREN() antlr.Token { return s._RPAREN }

func (s *PatternContext) Get_OFFER() antlr.Token { return s._OFFER }

func (s *PatternContext) GetOffered() antlr.Token { return s.offered }

func (s *PatternContext) Set_RPAREN(v antlr.Token) { s._RPAREN = v }

func (s *PatternContext) Set_OFFER(v antlr.Token) { s._OFFER = v }

func (s *PatternContext) SetOffered(v antlr.Token) { s.offered = v }

func (s *PatternContext) ACTION() antlr.TerminalNode {
	return s.GetToken(CCSParserACTION, 0)
}

func (s *PatternContext) FIXED() antlr.TerminalNode {
	return s.GetToken(CCSParserFIXED, 0)
}

func (s *PatternContext) QUANTIFIER() antlr.TerminalNode {
	return s.GetToken(CCSParserQUANTIFIER, 0)
}

func (s *PatternContext) TRUTH() antlr.TerminalNode {
	return s.GetToken(CCSParserTRUTH, 0)
}

func (s *PatternContext) NEGATION() antlr.TerminalNode {
	return s.GetToken(CCSParserNEGATION, 0)
}

func (s *PatternContext) BOTH() antlr.TerminalNode {
	return s.GetToken(CCSParserBOTH, 0)
}

func (s *PatternContext) EITHER() antlr.TerminalNode {
	return s.GetToken(CCSParserEITHER, 0)
}

func (s *PatternContext) AllBOX() []antlr.TerminalNode {
	return s.GetTokens(CCSParserBOX)
}

func (s *PatternContext) BOX(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserBOX, i)
}

func (s *PatternContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *PatternContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *PatternContext) AllRBRACKET() []antlr.TerminalNode {
	return s.GetTokens(CCSParserRBRACKET)
}

func (s *PatternContext) RBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACKET, i)
}

func (s *PatternContext) AllOPEN() []antlr.TerminalNode {
	return s.GetTokens(CCSParserOPEN)
}

func (s *PatternContext) OPEN(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserOPEN, i)
}

func (s *PatternContext) AllRPAREN() []antlr.TerminalNode {
	return s.GetTokens(CCSParserRPAREN)
}

func (s *PatternContext) RPAREN(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserRPAREN, i)
}

func (s *PatternContext) OFFER() antlr.TerminalNode {
	return s.GetToken(CCSParserOFFER, 0)
}

func (s *PatternContext) AllCarried() []ICarriedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICarriedContext); ok {
			len++
		}
	}

	tst := make([]ICarriedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICarriedContext); ok {
			tst[i] = t.(ICarriedContext)
			i++
		}
	}

	return tst
}

func (s *PatternContext) Carried(i int) ICarriedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICarriedContext); ok {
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

	return t.(ICarriedContext)
}

func (s *PatternContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *PatternContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *PatternContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Pattern() (localctx IPatternContext) {
	localctx = NewPatternContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 88, CCSParserRULE_pattern)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(690)
		_la = p.GetTokenStream().LA(1)

		if !((int64((_la-61)) & ^0x3f) == 0 && ((int64(1)<<(_la-61))&575) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(699)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserBOX {
		{
			p.SetState(691)
			p.Match(CCSParserBOX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(693)
			p.expression(0)
		}
		{
			p.SetState(694)
			p.Match(CCSParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.formulas()
		p.Tree.Index()

		p.SetState(701)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.Tree.Begin()
	p.SetState(717)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserOPEN {
		{
			p.SetState(703)
			p.Match(CCSParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		p.SetState(713)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&164380289169096704) != 0 {
			{
				p.SetState(705)
				p.Carried()
			}
			p.SetState(710)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CCSParserCOMMA {
				{
					p.SetState(706)
					p.Match(CCSParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(707)
					p.Carried()
				}

				p.SetState(712)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(715)

			var _m = p.Match(CCSParserRPAREN)

			localctx.(*PatternContext)._RPAREN = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.formulas()

	}
	p.SetState(728)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserOFFER {
		{
			p.SetState(719)

			var _m = p.Match(CCSParserOFFER)

			localctx.(*PatternContext)._OFFER = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(726)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CCSParserOPEN {
			{
				p.SetState(720)

				var _m = p.Match(CCSParserOPEN)

				localctx.(*PatternContext).offered = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.values()
			{
				p.SetState(722)
				p.Carried()
			}
			{
				p.SetState(723)

				var _m = p.Match(CCSParserRPAREN)

				localctx.(*PatternContext)._RPAREN = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.formulas()

		}

	}
	p.Tree.Pattern(localctx.GetStart(), localctx.(*PatternContext).Get_RPAREN(), localctx.(*PatternContext).Get_OFFER(), localctx.(*PatternContext).GetOffered())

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

// ICarriedContext is an interface to support dynamic dispatch.
type ICarriedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_TEXT returns the _TEXT token.
	Get_TEXT() antlr.Token

	// Set_TEXT sets the _TEXT token.
	Set_TEXT(antlr.Token)

	// Getter signatures
	Expression() IExpressionContext
	TEXT() antlr.TerminalNode

	// IsCarriedContext differentiates from other interfaces.
	IsCarriedContext()
}

type CarriedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_TEXT  antlr.Token
}

func NewEmptyCarriedContext() *CarriedContext {
	var p = new(CarriedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_carried
	return p
}

func InitEmptyCarriedContext(p *CarriedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_carried
}

func (*CarriedContext) IsCarriedContext() {}

func NewCarriedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CarriedContext {
	var p = new(CarriedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_carried

	return p
}

func (s *CarriedContext) GetParser() antlr.Parser { return s.parser }

func (s *CarriedContext) Get_TEXT() antlr.Token { return s._TEXT }

func (s *CarriedContext) Set_TEXT(v antlr.Token) { s._TEXT = v }

func (s *CarriedContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *CarriedContext) TEXT() antlr.TerminalNode {
	return s.GetToken(CCSParserTEXT, 0)
}

func (s *CarriedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CarriedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Carried() (localctx ICarriedContext) {
	localctx = NewCarriedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 90, CCSParserRULE_carried)
	p.SetState(735)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserLPAREN, CCSParserLBRACKET, CCSParserWHEN, CCSParserNOT, CCSParserTHEN, CCSParserOTHERWISE, CCSParserOR, CCSParserAND, CCSParserIN, CCSParserFOR, CCSParserBOOLEAN, CCSParserIDENTIFIER, CCSParserINTEGER, CCSParserMINUS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(732)
			p.expression(0)
		}

	case CCSParserTEXT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(733)

			var _m = p.Match(CCSParserTEXT)

			localctx.(*CarriedContext)._TEXT = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.Text(localctx.(*CarriedContext).Get_TEXT())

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

func (p *CCSParser) Sempred(localctx antlr.RuleContext, ruleIndex, predIndex int) bool {
	switch ruleIndex {
	case 26:
		var t *ExpressionContext = nil
		if localctx != nil {
			t = localctx.(*ExpressionContext)
		}
		return p.Expression_Sempred(t, predIndex)

	default:
		panic("No predicate with index: " + fmt.Sprint(ruleIndex))
	}
}

func (p *CCSParser) Expression_Sempred(localctx antlr.RuleContext, predIndex int) bool {
	switch predIndex {
	case 0:
		return p.Precpred(p.GetParserRuleContext(), 9)

	case 1:
		return p.Precpred(p.GetParserRuleContext(), 8)

	case 2:
		return p.Precpred(p.GetParserRuleContext(), 7)

	case 3:
		return p.Precpred(p.GetParserRuleContext(), 6)

	case 4:
		return p.Precpred(p.GetParserRuleContext(), 5)

	case 5:
		return p.Precpred(p.GetParserRuleContext(), 3)

	case 6:
		return p.Precpred(p.GetParserRuleContext(), 2)

	case 7:
		return p.Precpred(p.GetParserRuleContext(), 11)

	default:
		panic("No predicate with index: " + fmt.Sprint(predIndex))
	}
}
