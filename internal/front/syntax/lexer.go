package syntax

import "github.com/antlr4-go/antlr/v4"

// A parser's tokens are kept until its statement ends, since a mistake is worded
// from them, and one generated definition can have millions. ANTLR allocates each
// by itself, in 96 bytes with pointers for the collector to follow. This file has
// a lexer make tokens of 16 bytes without pointers, a slab at a time.

// slabTokens makes a slab 4 KB: little for a small text, and few allocations for a large one.
const slabTokens = 256

// A slabLexer is a lexer whose Emit makes compact tokens.
type slabLexer struct {
	*antlr.BaseLexer
	unused []compactToken
	retype Retype
}

// UseCompactTokens overrides the Emit of a lexer. It is for languages whose
// statements can be long. Retype may be nil.
func UseCompactTokens(lexer *antlr.BaseLexer, retype Retype) {
	lexer.Virt = &slabLexer{BaseLexer: lexer, retype: retype}
}

// A Retype returns the type that a dialect gives a token, which lies between two offsets.
type Retype func(tokenType, start, end int) int

func (l *slabLexer) Emit() antlr.Token {
	if len(l.unused) == 0 {
		l.unused = make([]compactToken, slabTokens)
	}
	t := &l.unused[0]
	l.unused = l.unused[1:]
	t.tokenType = int32(l.GetType())
	t.start = int32(l.TokenStartCharIndex)
	t.stop = int32(l.GetCharIndex() - 1)
	if l.retype != nil {
		t.tokenType = int32(l.retype(int(t.tokenType), int(t.start), int(t.stop)+1))
	}
	l.EmitToken(t)
	return t
}

// A compactToken is an [antlr.Token]. The limit on a source's size keeps its fields in range.
type compactToken struct {
	tokenType   int32
	start, stop int32 // the offsets of its first and last bytes
	index       int32
}

func (t *compactToken) GetTokenType() int       { return int(t.tokenType) }
func (t *compactToken) GetStart() int           { return int(t.start) }
func (t *compactToken) GetStop() int            { return int(t.stop) }
func (t *compactToken) GetTokenIndex() int      { return int(t.index) }
func (t *compactToken) SetTokenIndex(index int) { t.index = int32(index) }
func (t *compactToken) GetChannel() int         { return antlr.TokenDefaultChannel }

// ANTLR asks for the rest only to word its own messages, which are never shown.

func (t *compactToken) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (t *compactToken) GetTokenSource() antlr.TokenSource           { return nil }
func (t *compactToken) GetInputStream() antlr.CharStream            { return nil }
func (t *compactToken) GetLine() int                                { return 0 }
func (t *compactToken) GetColumn() int                              { return 0 }
func (t *compactToken) GetText() string                             { return "" }
func (t *compactToken) SetText(string)                              {}
func (t *compactToken) String() string                              { return "" }
