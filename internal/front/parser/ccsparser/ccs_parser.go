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
		"", "'agent'", "'proc'", "'set'", "'const'", "'type'", "'fun'", "'nil'",
		"", "'sum'", "'par'", "", "", "", "", "'0'", "", "", "", "'|'", "",
		"", "'/'", "'\\'", "", "", "", "", "", "", "", "':='", "", "", "", "",
		"", "", "'not'", "'then'", "", "'or'", "'and'", "'in'", "'for'", "",
		"", "", "", "'++'", "'..'", "'-'", "", "':'",
	}
	staticData.SymbolicNames = []string{
		"", "AGENT", "PROC", "SET", "CONST", "TYPE", "FUN", "NIL", "IF", "SUM",
		"PAR", "ELSE", "NAME", "LABEL", "COLABEL", "ZERO", "EQUALS", "SEMI",
		"PLUS", "BAR", "DOT", "COMMA", "SLASH", "BACKSLASH", "LPAREN", "RPAREN",
		"LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "NUMBER", "ASSIGN", "STRING",
		"OPENSTRING", "COMMENT", "SPACE", "OTHER", "WHEN", "NOT", "THEN", "OTHERWISE",
		"OR", "AND", "IN", "FOR", "BOOLEAN", "IDENTIFIER", "INTEGER", "COMPARISON",
		"JOIN", "RANGE", "MINUS", "TIMES", "COLON", "V_COMMENT", "V_SPACE",
	}
	staticData.RuleNames = []string{
		"model", "definition", "setDefinition", "declaration", "declaredList",
		"declared", "choice", "parallel", "prefixed", "message", "index", "arguments",
		"argument", "binder", "conditional", "restriction", "channelSet", "plainChannel",
		"channel", "relabelling", "change", "label", "expression", "expressions",
		"operand", "list", "identifier",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 55, 445, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 61, 8, 0, 10, 0, 12, 0,
		64, 9, 0, 1, 0, 1, 0, 1, 1, 3, 1, 69, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 3, 1, 78, 8, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3,
		1, 3, 1, 3, 3, 3, 101, 8, 3, 1, 3, 3, 3, 104, 8, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 1, 3, 3, 3, 111, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3, 3, 117, 8, 3, 1, 4,
		1, 4, 1, 4, 5, 4, 122, 8, 4, 10, 4, 12, 4, 125, 9, 4, 1, 5, 1, 5, 1, 5,
		1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 134, 8, 6, 10, 6, 12, 6, 137, 9, 6, 1, 6,
		1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 145, 8, 7, 10, 7, 12, 7, 148, 9, 7,
		1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 160,
		8, 8, 1, 8, 5, 8, 163, 8, 8, 10, 8, 12, 8, 166, 9, 8, 1, 8, 1, 8, 1, 8,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 180, 8, 8,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 188, 8, 8, 1, 8, 1, 8, 5, 8,
		192, 8, 8, 10, 8, 12, 8, 195, 9, 8, 3, 8, 197, 8, 8, 1, 8, 1, 8, 1, 9,
		1, 9, 4, 9, 203, 8, 9, 11, 9, 12, 9, 204, 1, 9, 3, 9, 208, 8, 9, 1, 9,
		3, 9, 211, 8, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 11, 1, 11,
		1, 11, 1, 11, 1, 11, 5, 11, 224, 8, 11, 10, 11, 12, 11, 227, 9, 11, 1,
		11, 1, 11, 1, 11, 1, 12, 3, 12, 233, 8, 12, 1, 12, 1, 12, 1, 12, 3, 12,
		238, 8, 12, 1, 12, 1, 12, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1,
		13, 1, 13, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 3, 14,
		258, 8, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 3, 15, 265, 8, 15, 1, 15,
		1, 15, 1, 15, 1, 15, 3, 15, 271, 8, 15, 1, 16, 1, 16, 1, 16, 1, 16, 5,
		16, 277, 8, 16, 10, 16, 12, 16, 280, 9, 16, 3, 16, 282, 8, 16, 1, 16, 1,
		16, 1, 17, 1, 17, 1, 17, 1, 17, 1, 18, 1, 18, 1, 18, 5, 18, 293, 8, 18,
		10, 18, 12, 18, 296, 9, 18, 1, 18, 1, 18, 1, 19, 1, 19, 1, 19, 1, 19, 5,
		19, 304, 8, 19, 10, 19, 12, 19, 307, 9, 19, 1, 19, 1, 19, 1, 19, 1, 20,
		1, 20, 1, 20, 1, 20, 1, 20, 1, 21, 1, 21, 1, 22, 1, 22, 1, 22, 1, 22, 1,
		22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 3, 22, 337, 8, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1,
		22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1,
		22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 5, 22, 380, 8, 22, 10, 22, 12, 22, 383,
		9, 22, 1, 23, 1, 23, 1, 23, 5, 23, 388, 8, 23, 10, 23, 12, 23, 391, 9,
		23, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 399, 8, 24, 1, 24,
		1, 24, 1, 24, 3, 24, 404, 8, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1,
		24, 3, 24, 412, 8, 24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25,
		5, 25, 421, 8, 25, 10, 25, 12, 25, 424, 9, 25, 1, 25, 1, 25, 1, 25, 1,
		25, 1, 25, 1, 25, 1, 25, 1, 25, 3, 25, 434, 8, 25, 1, 25, 1, 25, 1, 25,
		3, 25, 439, 8, 25, 3, 25, 441, 8, 25, 1, 26, 1, 26, 1, 26, 0, 1, 44, 27,
		0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36,
		38, 40, 42, 44, 46, 48, 50, 52, 0, 9, 1, 0, 1, 2, 3, 0, 1, 6, 11, 11, 13,
		14, 2, 0, 7, 7, 15, 15, 1, 0, 9, 10, 2, 0, 1, 11, 13, 13, 2, 0, 18, 18,
		51, 51, 2, 0, 43, 43, 48, 48, 2, 0, 45, 45, 47, 47, 2, 0, 39, 44, 46, 46,
		474, 0, 62, 1, 0, 0, 0, 2, 68, 1, 0, 0, 0, 4, 82, 1, 0, 0, 0, 6, 116, 1,
		0, 0, 0, 8, 118, 1, 0, 0, 0, 10, 126, 1, 0, 0, 0, 12, 129, 1, 0, 0, 0,
		14, 140, 1, 0, 0, 0, 16, 151, 1, 0, 0, 0, 18, 200, 1, 0, 0, 0, 20, 212,
		1, 0, 0, 0, 22, 218, 1, 0, 0, 0, 24, 232, 1, 0, 0, 0, 26, 241, 1, 0, 0,
		0, 28, 249, 1, 0, 0, 0, 30, 261, 1, 0, 0, 0, 32, 272, 1, 0, 0, 0, 34, 285,
		1, 0, 0, 0, 36, 289, 1, 0, 0, 0, 38, 299, 1, 0, 0, 0, 40, 311, 1, 0, 0,
		0, 42, 316, 1, 0, 0, 0, 44, 336, 1, 0, 0, 0, 46, 384, 1, 0, 0, 0, 48, 411,
		1, 0, 0, 0, 50, 413, 1, 0, 0, 0, 52, 442, 1, 0, 0, 0, 54, 61, 3, 2, 1,
		0, 55, 61, 3, 4, 2, 0, 56, 57, 3, 6, 3, 0, 57, 58, 5, 17, 0, 0, 58, 61,
		1, 0, 0, 0, 59, 61, 5, 17, 0, 0, 60, 54, 1, 0, 0, 0, 60, 55, 1, 0, 0, 0,
		60, 56, 1, 0, 0, 0, 60, 59, 1, 0, 0, 0, 61, 64, 1, 0, 0, 0, 62, 60, 1,
		0, 0, 0, 62, 63, 1, 0, 0, 0, 63, 65, 1, 0, 0, 0, 64, 62, 1, 0, 0, 0, 65,
		66, 5, 0, 0, 1, 66, 1, 1, 0, 0, 0, 67, 69, 7, 0, 0, 0, 68, 67, 1, 0, 0,
		0, 68, 69, 1, 0, 0, 0, 69, 70, 1, 0, 0, 0, 70, 77, 5, 12, 0, 0, 71, 72,
		5, 24, 0, 0, 72, 73, 6, 1, -1, 0, 73, 74, 3, 8, 4, 0, 74, 75, 5, 25, 0,
		0, 75, 76, 6, 1, -1, 0, 76, 78, 1, 0, 0, 0, 77, 71, 1, 0, 0, 0, 77, 78,
		1, 0, 0, 0, 78, 79, 1, 0, 0, 0, 79, 80, 5, 16, 0, 0, 80, 81, 3, 12, 6,
		0, 81, 3, 1, 0, 0, 0, 82, 83, 5, 3, 0, 0, 83, 84, 5, 12, 0, 0, 84, 85,
		5, 16, 0, 0, 85, 86, 3, 32, 16, 0, 86, 5, 1, 0, 0, 0, 87, 88, 5, 4, 0,
		0, 88, 89, 6, 3, -1, 0, 89, 90, 3, 10, 5, 0, 90, 91, 5, 16, 0, 0, 91, 92,
		3, 44, 22, 0, 92, 117, 1, 0, 0, 0, 93, 94, 5, 5, 0, 0, 94, 95, 6, 3, -1,
		0, 95, 96, 3, 10, 5, 0, 96, 103, 5, 16, 0, 0, 97, 104, 3, 44, 22, 0, 98,
		100, 5, 26, 0, 0, 99, 101, 3, 8, 4, 0, 100, 99, 1, 0, 0, 0, 100, 101, 1,
		0, 0, 0, 101, 102, 1, 0, 0, 0, 102, 104, 5, 27, 0, 0, 103, 97, 1, 0, 0,
		0, 103, 98, 1, 0, 0, 0, 104, 117, 1, 0, 0, 0, 105, 106, 5, 6, 0, 0, 106,
		107, 6, 3, -1, 0, 107, 108, 3, 10, 5, 0, 108, 110, 5, 24, 0, 0, 109, 111,
		3, 8, 4, 0, 110, 109, 1, 0, 0, 0, 110, 111, 1, 0, 0, 0, 111, 112, 1, 0,
		0, 0, 112, 113, 5, 25, 0, 0, 113, 114, 5, 16, 0, 0, 114, 115, 3, 44, 22,
		0, 115, 117, 1, 0, 0, 0, 116, 87, 1, 0, 0, 0, 116, 93, 1, 0, 0, 0, 116,
		105, 1, 0, 0, 0, 117, 7, 1, 0, 0, 0, 118, 123, 3, 10, 5, 0, 119, 120, 5,
		21, 0, 0, 120, 122, 3, 10, 5, 0, 121, 119, 1, 0, 0, 0, 122, 125, 1, 0,
		0, 0, 123, 121, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0, 124, 9, 1, 0, 0, 0, 125,
		123, 1, 0, 0, 0, 126, 127, 3, 52, 26, 0, 127, 128, 6, 5, -1, 0, 128, 11,
		1, 0, 0, 0, 129, 130, 6, 6, -1, 0, 130, 135, 3, 14, 7, 0, 131, 132, 5,
		18, 0, 0, 132, 134, 3, 14, 7, 0, 133, 131, 1, 0, 0, 0, 134, 137, 1, 0,
		0, 0, 135, 133, 1, 0, 0, 0, 135, 136, 1, 0, 0, 0, 136, 138, 1, 0, 0, 0,
		137, 135, 1, 0, 0, 0, 138, 139, 6, 6, -1, 0, 139, 13, 1, 0, 0, 0, 140,
		141, 6, 7, -1, 0, 141, 146, 3, 16, 8, 0, 142, 143, 5, 19, 0, 0, 143, 145,
		3, 16, 8, 0, 144, 142, 1, 0, 0, 0, 145, 148, 1, 0, 0, 0, 146, 144, 1, 0,
		0, 0, 146, 147, 1, 0, 0, 0, 147, 149, 1, 0, 0, 0, 148, 146, 1, 0, 0, 0,
		149, 150, 6, 7, -1, 0, 150, 15, 1, 0, 0, 0, 151, 164, 6, 8, -1, 0, 152,
		159, 7, 1, 0, 0, 153, 154, 5, 20, 0, 0, 154, 160, 6, 8, -1, 0, 155, 156,
		3, 18, 9, 0, 156, 157, 5, 20, 0, 0, 157, 158, 6, 8, -1, 0, 158, 160, 1,
		0, 0, 0, 159, 153, 1, 0, 0, 0, 159, 155, 1, 0, 0, 0, 160, 163, 1, 0, 0,
		0, 161, 163, 3, 26, 13, 0, 162, 152, 1, 0, 0, 0, 162, 161, 1, 0, 0, 0,
		163, 166, 1, 0, 0, 0, 164, 162, 1, 0, 0, 0, 164, 165, 1, 0, 0, 0, 165,
		196, 1, 0, 0, 0, 166, 164, 1, 0, 0, 0, 167, 197, 3, 28, 14, 0, 168, 169,
		7, 2, 0, 0, 169, 188, 6, 8, -1, 0, 170, 179, 5, 12, 0, 0, 171, 172, 5,
		24, 0, 0, 172, 173, 6, 8, -1, 0, 173, 174, 3, 46, 23, 0, 174, 175, 5, 25,
		0, 0, 175, 176, 6, 8, -1, 0, 176, 177, 6, 8, -1, 0, 177, 180, 1, 0, 0,
		0, 178, 180, 6, 8, -1, 0, 179, 171, 1, 0, 0, 0, 179, 178, 1, 0, 0, 0, 180,
		188, 1, 0, 0, 0, 181, 182, 5, 24, 0, 0, 182, 183, 6, 8, -1, 0, 183, 184,
		3, 12, 6, 0, 184, 185, 5, 25, 0, 0, 185, 186, 6, 8, -1, 0, 186, 188, 1,
		0, 0, 0, 187, 168, 1, 0, 0, 0, 187, 170, 1, 0, 0, 0, 187, 181, 1, 0, 0,
		0, 188, 193, 1, 0, 0, 0, 189, 192, 3, 30, 15, 0, 190, 192, 3, 38, 19, 0,
		191, 189, 1, 0, 0, 0, 191, 190, 1, 0, 0, 0, 192, 195, 1, 0, 0, 0, 193,
		191, 1, 0, 0, 0, 193, 194, 1, 0, 0, 0, 194, 197, 1, 0, 0, 0, 195, 193,
		1, 0, 0, 0, 196, 167, 1, 0, 0, 0, 196, 187, 1, 0, 0, 0, 197, 198, 1, 0,
		0, 0, 198, 199, 6, 8, -1, 0, 199, 17, 1, 0, 0, 0, 200, 210, 6, 9, -1, 0,
		201, 203, 3, 20, 10, 0, 202, 201, 1, 0, 0, 0, 203, 204, 1, 0, 0, 0, 204,
		202, 1, 0, 0, 0, 204, 205, 1, 0, 0, 0, 205, 207, 1, 0, 0, 0, 206, 208,
		3, 22, 11, 0, 207, 206, 1, 0, 0, 0, 207, 208, 1, 0, 0, 0, 208, 211, 1,
		0, 0, 0, 209, 211, 3, 22, 11, 0, 210, 202, 1, 0, 0, 0, 210, 209, 1, 0,
		0, 0, 211, 19, 1, 0, 0, 0, 212, 213, 5, 28, 0, 0, 213, 214, 6, 10, -1,
		0, 214, 215, 3, 44, 22, 0, 215, 216, 5, 29, 0, 0, 216, 217, 6, 10, -1,
		0, 217, 21, 1, 0, 0, 0, 218, 219, 5, 24, 0, 0, 219, 220, 6, 11, -1, 0,
		220, 225, 3, 24, 12, 0, 221, 222, 5, 21, 0, 0, 222, 224, 3, 24, 12, 0,
		223, 221, 1, 0, 0, 0, 224, 227, 1, 0, 0, 0, 225, 223, 1, 0, 0, 0, 225,
		226, 1, 0, 0, 0, 226, 228, 1, 0, 0, 0, 227, 225, 1, 0, 0, 0, 228, 229,
		5, 25, 0, 0, 229, 230, 6, 11, -1, 0, 230, 23, 1, 0, 0, 0, 231, 233, 5,
		16, 0, 0, 232, 231, 1, 0, 0, 0, 232, 233, 1, 0, 0, 0, 233, 234, 1, 0, 0,
		0, 234, 237, 3, 44, 22, 0, 235, 236, 5, 53, 0, 0, 236, 238, 3, 44, 22,
		0, 237, 235, 1, 0, 0, 0, 237, 238, 1, 0, 0, 0, 238, 239, 1, 0, 0, 0, 239,
		240, 6, 12, -1, 0, 240, 25, 1, 0, 0, 0, 241, 242, 7, 3, 0, 0, 242, 243,
		6, 13, -1, 0, 243, 244, 3, 10, 5, 0, 244, 245, 5, 53, 0, 0, 245, 246, 3,
		44, 22, 0, 246, 247, 5, 20, 0, 0, 247, 248, 6, 13, -1, 0, 248, 27, 1, 0,
		0, 0, 249, 250, 5, 8, 0, 0, 250, 251, 6, 14, -1, 0, 251, 252, 3, 44, 22,
		0, 252, 253, 5, 39, 0, 0, 253, 254, 6, 14, -1, 0, 254, 257, 3, 16, 8, 0,
		255, 256, 5, 11, 0, 0, 256, 258, 3, 16, 8, 0, 257, 255, 1, 0, 0, 0, 257,
		258, 1, 0, 0, 0, 258, 259, 1, 0, 0, 0, 259, 260, 6, 14, -1, 0, 260, 29,
		1, 0, 0, 0, 261, 270, 5, 23, 0, 0, 262, 265, 3, 32, 16, 0, 263, 265, 3,
		34, 17, 0, 264, 262, 1, 0, 0, 0, 264, 263, 1, 0, 0, 0, 265, 266, 1, 0,
		0, 0, 266, 267, 6, 15, -1, 0, 267, 271, 1, 0, 0, 0, 268, 269, 5, 12, 0,
		0, 269, 271, 6, 15, -1, 0, 270, 264, 1, 0, 0, 0, 270, 268, 1, 0, 0, 0,
		271, 31, 1, 0, 0, 0, 272, 281, 5, 26, 0, 0, 273, 278, 3, 36, 18, 0, 274,
		275, 5, 21, 0, 0, 275, 277, 3, 36, 18, 0, 276, 274, 1, 0, 0, 0, 277, 280,
		1, 0, 0, 0, 278, 276, 1, 0, 0, 0, 278, 279, 1, 0, 0, 0, 279, 282, 1, 0,
		0, 0, 280, 278, 1, 0, 0, 0, 281, 273, 1, 0, 0, 0, 281, 282, 1, 0, 0, 0,
		282, 283, 1, 0, 0, 0, 283, 284, 5, 27, 0, 0, 284, 33, 1, 0, 0, 0, 285,
		286, 6, 17, -1, 0, 286, 287, 3, 42, 21, 0, 287, 288, 6, 17, -1, 0, 288,
		35, 1, 0, 0, 0, 289, 290, 6, 18, -1, 0, 290, 294, 3, 42, 21, 0, 291, 293,
		3, 20, 10, 0, 292, 291, 1, 0, 0, 0, 293, 296, 1, 0, 0, 0, 294, 292, 1,
		0, 0, 0, 294, 295, 1, 0, 0, 0, 295, 297, 1, 0, 0, 0, 296, 294, 1, 0, 0,
		0, 297, 298, 6, 18, -1, 0, 298, 37, 1, 0, 0, 0, 299, 300, 5, 28, 0, 0,
		300, 305, 3, 40, 20, 0, 301, 302, 5, 21, 0, 0, 302, 304, 3, 40, 20, 0,
		303, 301, 1, 0, 0, 0, 304, 307, 1, 0, 0, 0, 305, 303, 1, 0, 0, 0, 305,
		306, 1, 0, 0, 0, 306, 308, 1, 0, 0, 0, 307, 305, 1, 0, 0, 0, 308, 309,
		5, 29, 0, 0, 309, 310, 6, 19, -1, 0, 310, 39, 1, 0, 0, 0, 311, 312, 3,
		36, 18, 0, 312, 313, 5, 22, 0, 0, 313, 314, 3, 36, 18, 0, 314, 315, 6,
		20, -1, 0, 315, 41, 1, 0, 0, 0, 316, 317, 7, 4, 0, 0, 317, 43, 1, 0, 0,
		0, 318, 319, 6, 22, -1, 0, 319, 337, 3, 48, 24, 0, 320, 321, 5, 51, 0,
		0, 321, 322, 3, 44, 22, 10, 322, 323, 6, 22, -1, 0, 323, 337, 1, 0, 0,
		0, 324, 325, 5, 38, 0, 0, 325, 326, 3, 44, 22, 4, 326, 327, 6, 22, -1,
		0, 327, 337, 1, 0, 0, 0, 328, 329, 5, 37, 0, 0, 329, 330, 3, 44, 22, 0,
		330, 331, 5, 39, 0, 0, 331, 332, 3, 44, 22, 0, 332, 333, 5, 40, 0, 0, 333,
		334, 3, 44, 22, 1, 334, 335, 6, 22, -1, 0, 335, 337, 1, 0, 0, 0, 336, 318,
		1, 0, 0, 0, 336, 320, 1, 0, 0, 0, 336, 324, 1, 0, 0, 0, 336, 328, 1, 0,
		0, 0, 337, 381, 1, 0, 0, 0, 338, 339, 10, 9, 0, 0, 339, 340, 5, 52, 0,
		0, 340, 341, 3, 44, 22, 10, 341, 342, 6, 22, -1, 0, 342, 380, 1, 0, 0,
		0, 343, 344, 10, 8, 0, 0, 344, 345, 7, 5, 0, 0, 345, 346, 3, 44, 22, 9,
		346, 347, 6, 22, -1, 0, 347, 380, 1, 0, 0, 0, 348, 349, 10, 7, 0, 0, 349,
		350, 5, 50, 0, 0, 350, 351, 3, 44, 22, 8, 351, 352, 6, 22, -1, 0, 352,
		380, 1, 0, 0, 0, 353, 354, 10, 6, 0, 0, 354, 355, 5, 49, 0, 0, 355, 356,
		3, 44, 22, 7, 356, 357, 6, 22, -1, 0, 357, 380, 1, 0, 0, 0, 358, 359, 10,
		5, 0, 0, 359, 360, 7, 6, 0, 0, 360, 361, 3, 44, 22, 6, 361, 362, 6, 22,
		-1, 0, 362, 380, 1, 0, 0, 0, 363, 364, 10, 3, 0, 0, 364, 365, 5, 42, 0,
		0, 365, 366, 3, 44, 22, 4, 366, 367, 6, 22, -1, 0, 367, 380, 1, 0, 0, 0,
		368, 369, 10, 2, 0, 0, 369, 370, 5, 41, 0, 0, 370, 371, 3, 44, 22, 3, 371,
		372, 6, 22, -1, 0, 372, 380, 1, 0, 0, 0, 373, 374, 10, 11, 0, 0, 374, 375,
		5, 28, 0, 0, 375, 376, 3, 44, 22, 0, 376, 377, 5, 29, 0, 0, 377, 378, 6,
		22, -1, 0, 378, 380, 1, 0, 0, 0, 379, 338, 1, 0, 0, 0, 379, 343, 1, 0,
		0, 0, 379, 348, 1, 0, 0, 0, 379, 353, 1, 0, 0, 0, 379, 358, 1, 0, 0, 0,
		379, 363, 1, 0, 0, 0, 379, 368, 1, 0, 0, 0, 379, 373, 1, 0, 0, 0, 380,
		383, 1, 0, 0, 0, 381, 379, 1, 0, 0, 0, 381, 382, 1, 0, 0, 0, 382, 45, 1,
		0, 0, 0, 383, 381, 1, 0, 0, 0, 384, 389, 3, 44, 22, 0, 385, 386, 5, 21,
		0, 0, 386, 388, 3, 44, 22, 0, 387, 385, 1, 0, 0, 0, 388, 391, 1, 0, 0,
		0, 389, 387, 1, 0, 0, 0, 389, 390, 1, 0, 0, 0, 390, 47, 1, 0, 0, 0, 391,
		389, 1, 0, 0, 0, 392, 393, 7, 7, 0, 0, 393, 412, 6, 24, -1, 0, 394, 403,
		3, 52, 26, 0, 395, 396, 5, 24, 0, 0, 396, 398, 6, 24, -1, 0, 397, 399,
		3, 46, 23, 0, 398, 397, 1, 0, 0, 0, 398, 399, 1, 0, 0, 0, 399, 400, 1,
		0, 0, 0, 400, 401, 5, 25, 0, 0, 401, 404, 6, 24, -1, 0, 402, 404, 6, 24,
		-1, 0, 403, 395, 1, 0, 0, 0, 403, 402, 1, 0, 0, 0, 404, 412, 1, 0, 0, 0,
		405, 406, 5, 24, 0, 0, 406, 407, 3, 44, 22, 0, 407, 408, 5, 25, 0, 0, 408,
		409, 6, 24, -1, 0, 409, 412, 1, 0, 0, 0, 410, 412, 3, 50, 25, 0, 411, 392,
		1, 0, 0, 0, 411, 394, 1, 0, 0, 0, 411, 405, 1, 0, 0, 0, 411, 410, 1, 0,
		0, 0, 412, 49, 1, 0, 0, 0, 413, 414, 5, 28, 0, 0, 414, 440, 6, 25, -1,
		0, 415, 416, 5, 29, 0, 0, 416, 441, 6, 25, -1, 0, 417, 438, 3, 44, 22,
		0, 418, 419, 5, 21, 0, 0, 419, 421, 3, 44, 22, 0, 420, 418, 1, 0, 0, 0,
		421, 424, 1, 0, 0, 0, 422, 420, 1, 0, 0, 0, 422, 423, 1, 0, 0, 0, 423,
		425, 1, 0, 0, 0, 424, 422, 1, 0, 0, 0, 425, 426, 5, 29, 0, 0, 426, 439,
		6, 25, -1, 0, 427, 428, 5, 44, 0, 0, 428, 429, 3, 10, 5, 0, 429, 430, 5,
		53, 0, 0, 430, 433, 3, 44, 22, 0, 431, 432, 5, 37, 0, 0, 432, 434, 3, 44,
		22, 0, 433, 431, 1, 0, 0, 0, 433, 434, 1, 0, 0, 0, 434, 435, 1, 0, 0, 0,
		435, 436, 5, 29, 0, 0, 436, 437, 6, 25, -1, 0, 437, 439, 1, 0, 0, 0, 438,
		422, 1, 0, 0, 0, 438, 427, 1, 0, 0, 0, 439, 441, 1, 0, 0, 0, 440, 415,
		1, 0, 0, 0, 440, 417, 1, 0, 0, 0, 441, 51, 1, 0, 0, 0, 442, 443, 7, 8,
		0, 0, 443, 53, 1, 0, 0, 0, 43, 60, 62, 68, 77, 100, 103, 110, 116, 123,
		135, 146, 159, 162, 164, 179, 187, 191, 193, 196, 204, 207, 210, 225, 232,
		237, 257, 264, 270, 278, 281, 294, 305, 336, 379, 381, 389, 398, 403, 411,
		422, 433, 438, 440,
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

type base struct {
	*antlr.BaseParser
	Tree    Builder
	SetMode func(mode int)
}

func (p *base) values()    { p.SetMode(CCSLexerVALUES) }
func (p *base) processes() { p.SetMode(antlr.LexerDefaultMode) }

// CCSParser tokens.
const (
	CCSParserEOF        = antlr.TokenEOF
	CCSParserAGENT      = 1
	CCSParserPROC       = 2
	CCSParserSET        = 3
	CCSParserCONST      = 4
	CCSParserTYPE       = 5
	CCSParserFUN        = 6
	CCSParserNIL        = 7
	CCSParserIF         = 8
	CCSParserSUM        = 9
	CCSParserPAR        = 10
	CCSParserELSE       = 11
	CCSParserNAME       = 12
	CCSParserLABEL      = 13
	CCSParserCOLABEL    = 14
	CCSParserZERO       = 15
	CCSParserEQUALS     = 16
	CCSParserSEMI       = 17
	CCSParserPLUS       = 18
	CCSParserBAR        = 19
	CCSParserDOT        = 20
	CCSParserCOMMA      = 21
	CCSParserSLASH      = 22
	CCSParserBACKSLASH  = 23
	CCSParserLPAREN     = 24
	CCSParserRPAREN     = 25
	CCSParserLBRACE     = 26
	CCSParserRBRACE     = 27
	CCSParserLBRACKET   = 28
	CCSParserRBRACKET   = 29
	CCSParserNUMBER     = 30
	CCSParserASSIGN     = 31
	CCSParserSTRING     = 32
	CCSParserOPENSTRING = 33
	CCSParserCOMMENT    = 34
	CCSParserSPACE      = 35
	CCSParserOTHER      = 36
	CCSParserWHEN       = 37
	CCSParserNOT        = 38
	CCSParserTHEN       = 39
	CCSParserOTHERWISE  = 40
	CCSParserOR         = 41
	CCSParserAND        = 42
	CCSParserIN         = 43
	CCSParserFOR        = 44
	CCSParserBOOLEAN    = 45
	CCSParserIDENTIFIER = 46
	CCSParserINTEGER    = 47
	CCSParserCOMPARISON = 48
	CCSParserJOIN       = 49
	CCSParserRANGE      = 50
	CCSParserMINUS      = 51
	CCSParserTIMES      = 52
	CCSParserCOLON      = 53
	CCSParserV_COMMENT  = 54
	CCSParserV_SPACE    = 55
)

// CCSParser rules.
const (
	CCSParserRULE_model         = 0
	CCSParserRULE_definition    = 1
	CCSParserRULE_setDefinition = 2
	CCSParserRULE_declaration   = 3
	CCSParserRULE_declaredList  = 4
	CCSParserRULE_declared      = 5
	CCSParserRULE_choice        = 6
	CCSParserRULE_parallel      = 7
	CCSParserRULE_prefixed      = 8
	CCSParserRULE_message       = 9
	CCSParserRULE_index         = 10
	CCSParserRULE_arguments     = 11
	CCSParserRULE_argument      = 12
	CCSParserRULE_binder        = 13
	CCSParserRULE_conditional   = 14
	CCSParserRULE_restriction   = 15
	CCSParserRULE_channelSet    = 16
	CCSParserRULE_plainChannel  = 17
	CCSParserRULE_channel       = 18
	CCSParserRULE_relabelling   = 19
	CCSParserRULE_change        = 20
	CCSParserRULE_label         = 21
	CCSParserRULE_expression    = 22
	CCSParserRULE_expressions   = 23
	CCSParserRULE_operand       = 24
	CCSParserRULE_list          = 25
	CCSParserRULE_identifier    = 26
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
	p.SetState(62)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&135294) != 0 {
		p.SetState(60)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserAGENT, CCSParserPROC, CCSParserNAME:
			{
				p.SetState(54)
				p.Definition()
			}

		case CCSParserSET:
			{
				p.SetState(55)
				p.SetDefinition()
			}

		case CCSParserCONST, CCSParserTYPE, CCSParserFUN:
			{
				p.SetState(56)
				p.Declaration()
			}
			{
				p.SetState(57)
				p.Match(CCSParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CCSParserSEMI:
			{
				p.SetState(59)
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

		p.SetState(64)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(65)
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
	p.SetState(68)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserAGENT || _la == CCSParserPROC {
		{
			p.SetState(67)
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
		p.SetState(70)
		p.Match(CCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(77)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserLPAREN {
		{
			p.SetState(71)
			p.Match(CCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(73)
			p.DeclaredList()
		}
		{
			p.SetState(74)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.processes()

	}
	{
		p.SetState(79)
		p.Match(CCSParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(80)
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
	p.EnterRule(localctx, 4, CCSParserRULE_setDefinition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(82)
		p.Match(CCSParserSET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(83)
		p.Match(CCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(84)
		p.Match(CCSParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(85)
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
	p.EnterRule(localctx, 6, CCSParserRULE_declaration)
	var _la int

	p.SetState(116)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserCONST:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(87)
			p.Match(CCSParserCONST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(89)
			p.Declared()
		}
		{
			p.SetState(90)
			p.Match(CCSParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(91)
			p.expression(0)
		}

	case CCSParserTYPE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(93)
			p.Match(CCSParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(95)
			p.Declared()
		}
		{
			p.SetState(96)
			p.Match(CCSParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(103)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserLPAREN, CCSParserLBRACKET, CCSParserWHEN, CCSParserNOT, CCSParserTHEN, CCSParserOTHERWISE, CCSParserOR, CCSParserAND, CCSParserIN, CCSParserFOR, CCSParserBOOLEAN, CCSParserIDENTIFIER, CCSParserINTEGER, CCSParserMINUS:
			{
				p.SetState(97)
				p.expression(0)
			}

		case CCSParserLBRACE:
			{
				p.SetState(98)
				p.Match(CCSParserLBRACE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(100)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&105003360452608) != 0 {
				{
					p.SetState(99)
					p.DeclaredList()
				}

			}
			{
				p.SetState(102)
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
			p.SetState(105)
			p.Match(CCSParserFUN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.values()
		{
			p.SetState(107)
			p.Declared()
		}
		{
			p.SetState(108)
			p.Match(CCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(110)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&105003360452608) != 0 {
			{
				p.SetState(109)
				p.DeclaredList()
			}

		}
		{
			p.SetState(112)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(113)
			p.Match(CCSParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(114)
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
	p.EnterRule(localctx, 8, CCSParserRULE_declaredList)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(118)
		p.Declared()
	}
	p.SetState(123)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(119)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(120)
			p.Declared()
		}

		p.SetState(125)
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
	p.EnterRule(localctx, 10, CCSParserRULE_declared)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(126)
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
	p.EnterRule(localctx, 12, CCSParserRULE_choice)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(130)
		p.Parallel()
	}
	p.SetState(135)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserPLUS {
		{
			p.SetState(131)
			p.Match(CCSParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(132)
			p.Parallel()
		}

		p.SetState(137)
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
	p.EnterRule(localctx, 14, CCSParserRULE_parallel)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(141)
		p.Prefixed()
	}
	p.SetState(146)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserBAR {
		{
			p.SetState(142)
			p.Match(CCSParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(143)
			p.Prefixed()
		}

		p.SetState(148)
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
	p.EnterRule(localctx, 16, CCSParserRULE_prefixed)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	p.SetState(164)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&28286) != 0 {
		p.SetState(162)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserCONST, CCSParserTYPE, CCSParserFUN, CCSParserELSE, CCSParserLABEL, CCSParserCOLABEL:
			{
				p.SetState(152)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*PrefixedContext).word = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&26750) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*PrefixedContext).word = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(159)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case CCSParserDOT:
				{
					p.SetState(153)
					p.Match(CCSParserDOT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.Tree.Action(localctx.(*PrefixedContext).GetWord())

			case CCSParserLPAREN, CCSParserLBRACKET:
				{
					p.SetState(155)
					p.Message()
				}
				{
					p.SetState(156)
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
				p.SetState(161)
				p.Binder()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(166)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(196)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserIF:
		{
			p.SetState(167)
			p.Conditional()
		}

	case CCSParserNIL, CCSParserNAME, CCSParserZERO, CCSParserLPAREN:
		p.SetState(187)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserNIL, CCSParserZERO:
			{
				p.SetState(168)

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
				p.SetState(170)

				var _m = p.Match(CCSParserNAME)

				localctx.(*PrefixedContext).word = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(179)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case CCSParserLPAREN:
				{
					p.SetState(171)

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
					p.SetState(173)
					p.Expressions()
				}
				{
					p.SetState(174)
					p.Match(CCSParserRPAREN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.processes()
				p.Tree.Instance(localctx.(*PrefixedContext).GetWord())

			case CCSParserEOF, CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserCONST, CCSParserTYPE, CCSParserFUN, CCSParserELSE, CCSParserNAME, CCSParserSEMI, CCSParserPLUS, CCSParserBAR, CCSParserBACKSLASH, CCSParserRPAREN, CCSParserLBRACKET:
				p.Tree.Call(localctx.(*PrefixedContext).GetWord())

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		case CCSParserLPAREN:
			{
				p.SetState(181)

				var _m = p.Match(CCSParserLPAREN)

				localctx.(*PrefixedContext)._LPAREN = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.Tree.Enter(localctx.(*PrefixedContext).Get_LPAREN())
			{
				p.SetState(183)
				p.Choice()
			}
			{
				p.SetState(184)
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
		p.SetState(193)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CCSParserBACKSLASH || _la == CCSParserLBRACKET {
			p.SetState(191)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case CCSParserBACKSLASH:
				{
					p.SetState(189)
					p.Restriction()
				}

			case CCSParserLBRACKET:
				{
					p.SetState(190)
					p.Relabelling()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(195)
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
	p.EnterRule(localctx, 18, CCSParserRULE_message)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	p.SetState(210)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserLBRACKET:
		p.SetState(202)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == CCSParserLBRACKET {
			{
				p.SetState(201)
				p.Index()
			}

			p.SetState(204)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(207)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CCSParserLPAREN {
			{
				p.SetState(206)
				p.Arguments()
			}

		}

	case CCSParserLPAREN:
		{
			p.SetState(209)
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
	p.EnterRule(localctx, 20, CCSParserRULE_index)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(212)
		p.Match(CCSParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.values()
	{
		p.SetState(214)
		p.expression(0)
	}
	{
		p.SetState(215)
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
	LPAREN() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	RPAREN() antlr.TerminalNode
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

func (s *ArgumentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserLPAREN, 0)
}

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
	p.EnterRule(localctx, 22, CCSParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(218)
		p.Match(CCSParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.values()
	{
		p.SetState(220)
		p.Argument()
	}
	p.SetState(225)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(221)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(222)
			p.Argument()
		}

		p.SetState(227)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(228)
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
	p.EnterRule(localctx, 24, CCSParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(232)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserEQUALS {
		{
			p.SetState(231)

			var _m = p.Match(CCSParserEQUALS)

			localctx.(*ArgumentContext)._EQUALS = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(234)
		p.expression(0)
	}
	p.SetState(237)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserCOLON {
		{
			p.SetState(235)

			var _m = p.Match(CCSParserCOLON)

			localctx.(*ArgumentContext)._COLON = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(236)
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
	p.EnterRule(localctx, 26, CCSParserRULE_binder)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(241)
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
		p.SetState(243)
		p.Declared()
	}
	{
		p.SetState(244)
		p.Match(CCSParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(245)
		p.expression(0)
	}
	{
		p.SetState(246)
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
	p.EnterRule(localctx, 28, CCSParserRULE_conditional)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(249)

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
		p.SetState(251)
		p.expression(0)
	}
	{
		p.SetState(252)
		p.Match(CCSParserTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.processes()
	{
		p.SetState(254)
		p.Prefixed()
	}
	p.SetState(257)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 25, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(255)

			var _m = p.Match(CCSParserELSE)

			localctx.(*ConditionalContext)._ELSE = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(256)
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
	p.EnterRule(localctx, 30, CCSParserRULE_restriction)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(261)
		p.Match(CCSParserBACKSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(270)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserCONST, CCSParserTYPE, CCSParserFUN, CCSParserNIL, CCSParserIF, CCSParserSUM, CCSParserPAR, CCSParserELSE, CCSParserLABEL, CCSParserLBRACE:
		p.SetState(264)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserLBRACE:
			{
				p.SetState(262)
				p.ChannelSet()
			}

		case CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserCONST, CCSParserTYPE, CCSParserFUN, CCSParserNIL, CCSParserIF, CCSParserSUM, CCSParserPAR, CCSParserELSE, CCSParserLABEL:
			{
				p.SetState(263)
				p.PlainChannel()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.Tree.Restriction(localctx.GetStart())

	case CCSParserNAME:
		{
			p.SetState(268)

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
	p.EnterRule(localctx, 32, CCSParserRULE_channelSet)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(272)
		p.Match(CCSParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(281)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&12286) != 0 {
		{
			p.SetState(273)
			p.Channel()
		}
		p.SetState(278)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CCSParserCOMMA {
			{
				p.SetState(274)
				p.Match(CCSParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(275)
				p.Channel()
			}

			p.SetState(280)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(283)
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
	p.EnterRule(localctx, 34, CCSParserRULE_plainChannel)
	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(286)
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
	p.EnterRule(localctx, 36, CCSParserRULE_channel)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(290)
		p.Label()
	}
	p.SetState(294)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserLBRACKET {
		{
			p.SetState(291)
			p.Index()
		}

		p.SetState(296)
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
	p.EnterRule(localctx, 38, CCSParserRULE_relabelling)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(299)
		p.Match(CCSParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(300)
		p.Change()
	}
	p.SetState(305)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(301)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(302)
			p.Change()
		}

		p.SetState(307)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(308)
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
	p.EnterRule(localctx, 40, CCSParserRULE_change)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(311)
		p.Channel()
	}
	{
		p.SetState(312)
		p.Match(CCSParserSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(313)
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
	p.EnterRule(localctx, 42, CCSParserRULE_label)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(316)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&12286) != 0) {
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
	_startState := 44
	p.EnterRecursionRule(localctx, 44, CCSParserRULE_expression, _p)
	p.Tree.Enter(p.GetCurrentToken())
	defer p.Tree.Leave()
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(336)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserLPAREN, CCSParserLBRACKET, CCSParserTHEN, CCSParserOTHERWISE, CCSParserOR, CCSParserAND, CCSParserIN, CCSParserFOR, CCSParserBOOLEAN, CCSParserIDENTIFIER, CCSParserINTEGER:
		{
			p.SetState(319)
			p.Operand()
		}

	case CCSParserMINUS:
		{
			p.SetState(320)

			var _m = p.Match(CCSParserMINUS)

			localctx.(*ExpressionContext).operator = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(321)
			p.expression(10)
		}
		p.Tree.Unary(localctx.(*ExpressionContext).GetOperator())

	case CCSParserNOT:
		{
			p.SetState(324)

			var _m = p.Match(CCSParserNOT)

			localctx.(*ExpressionContext).operator = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(325)
			p.expression(4)
		}
		p.Tree.Unary(localctx.(*ExpressionContext).GetOperator())

	case CCSParserWHEN:
		{
			p.SetState(328)

			var _m = p.Match(CCSParserWHEN)

			localctx.(*ExpressionContext)._WHEN = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(329)
			p.expression(0)
		}
		{
			p.SetState(330)
			p.Match(CCSParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(331)
			p.expression(0)
		}
		{
			p.SetState(332)
			p.Match(CCSParserOTHERWISE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(333)
			p.expression(1)
		}
		p.Tree.Either(localctx.(*ExpressionContext).Get_WHEN())

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))
	p.SetState(381)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 34, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			if p.GetParseListeners() != nil {
				p.TriggerExitRuleEvent()
			}
			_prevctx = localctx
			p.SetState(379)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 33, p.GetParserRuleContext()) {
			case 1:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(338)

				if !(p.Precpred(p.GetParserRuleContext(), 9)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 9)", ""))
					goto errorExit
				}
				{
					p.SetState(339)

					var _m = p.Match(CCSParserTIMES)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(340)
					p.expression(10)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 2:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(343)

				if !(p.Precpred(p.GetParserRuleContext(), 8)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 8)", ""))
					goto errorExit
				}
				{
					p.SetState(344)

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
					p.SetState(345)
					p.expression(9)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 3:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(348)

				if !(p.Precpred(p.GetParserRuleContext(), 7)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 7)", ""))
					goto errorExit
				}
				{
					p.SetState(349)

					var _m = p.Match(CCSParserRANGE)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(350)
					p.expression(8)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 4:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(353)

				if !(p.Precpred(p.GetParserRuleContext(), 6)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 6)", ""))
					goto errorExit
				}
				{
					p.SetState(354)

					var _m = p.Match(CCSParserJOIN)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(355)
					p.expression(7)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 5:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(358)

				if !(p.Precpred(p.GetParserRuleContext(), 5)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 5)", ""))
					goto errorExit
				}
				{
					p.SetState(359)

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
					p.SetState(360)
					p.expression(6)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 6:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(363)

				if !(p.Precpred(p.GetParserRuleContext(), 3)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 3)", ""))
					goto errorExit
				}
				{
					p.SetState(364)

					var _m = p.Match(CCSParserAND)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(365)
					p.expression(4)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 7:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(368)

				if !(p.Precpred(p.GetParserRuleContext(), 2)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 2)", ""))
					goto errorExit
				}
				{
					p.SetState(369)

					var _m = p.Match(CCSParserOR)

					localctx.(*ExpressionContext).operator = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(370)
					p.expression(3)
				}
				p.Tree.Binary(localctx.(*ExpressionContext).GetOperator())

			case 8:
				localctx = NewExpressionContext(p, _parentctx, _parentState)
				p.PushNewRecursionContext(localctx, _startState, CCSParserRULE_expression)
				p.SetState(373)

				if !(p.Precpred(p.GetParserRuleContext(), 11)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 11)", ""))
					goto errorExit
				}
				{
					p.SetState(374)
					p.Match(CCSParserLBRACKET)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(375)
					p.expression(0)
				}
				{
					p.SetState(376)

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
		p.SetState(383)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 34, p.GetParserRuleContext())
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
	p.EnterRule(localctx, 46, CCSParserRULE_expressions)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(384)
		p.expression(0)
	}
	p.SetState(389)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(385)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(386)
			p.expression(0)
		}

		p.SetState(391)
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
	p.EnterRule(localctx, 48, CCSParserRULE_operand)
	var _la int

	p.SetState(411)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserBOOLEAN, CCSParserINTEGER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(392)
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
			p.SetState(394)
			p.Identifier()
		}
		p.SetState(403)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 37, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(395)
				p.Match(CCSParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.Tree.Begin()
			p.SetState(398)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2533137636655104) != 0 {
				{
					p.SetState(397)
					p.Expressions()
				}

			}
			{
				p.SetState(400)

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
			p.SetState(405)
			p.Match(CCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(406)
			p.expression(0)
		}
		{
			p.SetState(407)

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
			p.SetState(410)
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
	p.EnterRule(localctx, 50, CCSParserRULE_list)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(413)
		p.Match(CCSParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.Tree.Begin()
	p.SetState(440)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserRBRACKET:
		{
			p.SetState(415)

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
			p.SetState(417)
			p.expression(0)
		}
		p.SetState(438)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserCOMMA, CCSParserRBRACKET:
			p.SetState(422)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CCSParserCOMMA {
				{
					p.SetState(418)
					p.Match(CCSParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(419)
					p.expression(0)
				}

				p.SetState(424)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(425)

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
				p.SetState(427)
				p.Match(CCSParserFOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(428)
				p.Declared()
			}
			{
				p.SetState(429)
				p.Match(CCSParserCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(430)
				p.expression(0)
			}
			p.SetState(433)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CCSParserWHEN {
				{
					p.SetState(431)
					p.Match(CCSParserWHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(432)
					p.expression(0)
				}

			}
			{
				p.SetState(435)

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
	p.EnterRule(localctx, 52, CCSParserRULE_identifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(442)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&105003360452608) != 0) {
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

func (p *CCSParser) Sempred(localctx antlr.RuleContext, ruleIndex, predIndex int) bool {
	switch ruleIndex {
	case 22:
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
