package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// tokens is a token stream that can forget finished statements.
type tokens struct {
	lexer antlr.Lexer
	meter *limit.Meter
	held  []antlr.Token
	base  int // the index of held[0]
	at    int // the index of the current token
	mode  int // of the lexer
}

// Get runs the lexer as far as needed. It returns nil for a token that is forgotten.
func (t *tokens) Get(index int) antlr.Token {
	for index-t.base >= len(t.held) {
		t.meter.Tick(1)
		next := t.lexer.NextToken()
		next.SetTokenIndex(t.base + len(t.held))
		t.held = append(mem.Grow(t.meter, t.held, 1), next)
	}
	if index < t.base {
		return nil
	}
	return t.held[index-t.base]
}

// LT counts as ANTLR does: 1 is the current token, and -1 the one before.
func (t *tokens) LT(k int) antlr.Token {
	if k > 0 {
		k--
	}
	return t.Get(t.at + k)
}

// A modalLexer is any generated lexer. ANTLR's interface leaves these methods out.
type modalLexer interface {
	Reset()
	SetMode(mode int)
}

// setMode has the current token, and those after it, read in a mode of the lexer.
// Any that were read ahead in another are read again.
func (t *tokens) setMode(mode int) {
	lexer := t.lexer.(modalLexer)
	if consumed := t.at - t.base; consumed < len(t.held) {
		resume := 0
		if consumed > 0 {
			resume = t.held[consumed-1].GetStop() + 1
		}
		t.held = t.held[:consumed]
		lexer.Reset()
		t.lexer.GetInputStream().Seek(resume)
	}
	lexer.SetMode(mode)
	t.mode = mode
}

// forget keeps one token behind the current one, for messages.
func (t *tokens) forget() {
	if drop := t.at - 1 - t.base; drop > 0 {
		kept := copy(t.held, t.held[drop:])
		clear(t.held[kept:])
		t.held = t.held[:kept]
		t.base += drop
	}
}

func (t *tokens) LA(k int) int                      { return t.LT(k).GetTokenType() }
func (t *tokens) Consume()                          { t.at++ }
func (t *tokens) Mark() int                         { return -1 }
func (t *tokens) Release(int)                       {}
func (t *tokens) Index() int                        { return t.at }
func (t *tokens) Seek(index int)                    { t.at = index }
func (t *tokens) Reset()                            { t.at = t.base }
func (t *tokens) Size() int                         { return t.base + len(t.held) }
func (t *tokens) GetSourceName() string             { return t.lexer.GetSourceName() }
func (t *tokens) GetTokenSource() antlr.TokenSource { return t.lexer }
func (t *tokens) SetTokenSource(antlr.TokenSource)  {}

// ANTLR asks for text only to word its own messages, which we never show.

func (t *tokens) GetAllText() string                              { return "" }
func (t *tokens) GetTextFromInterval(antlr.Interval) string       { return "" }
func (t *tokens) GetTextFromRuleContext(antlr.RuleContext) string { return "" }
func (t *tokens) GetTextFromTokens(_, _ antlr.Token) string       { return "" }
