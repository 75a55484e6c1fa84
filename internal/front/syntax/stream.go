package syntax

import (
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// characters feeds a lexer straight from the source, where ANTLR's own stream
// would copy it into runes. Its indices are byte offsets.
type characters struct {
	source *text.Source
	at     int
}

func (c *characters) Consume() {
	if c.source.Text[c.at] < utf8.RuneSelf {
		c.at++
		return
	}
	_, size := utf8.DecodeRuneInString(c.source.Text[c.at:])
	c.at += size
}

// LA is only ever asked for the next character.
func (c *characters) LA(int) int {
	if c.at >= len(c.source.Text) {
		return antlr.TokenEOF
	}
	if b := c.source.Text[c.at]; b < utf8.RuneSelf {
		return int(b)
	}
	r, _ := utf8.DecodeRuneInString(c.source.Text[c.at:])
	return int(text.Plain(r))
}

func (c *characters) Mark() int             { return -1 }
func (c *characters) Release(int)           {}
func (c *characters) Index() int            { return c.at }
func (c *characters) Seek(index int)        { c.at = index }
func (c *characters) Size() int             { return len(c.source.Text) }
func (c *characters) GetSourceName() string { return c.source.Name }

func (c *characters) GetText(start, stop int) string {
	return c.source.Text[start:min(stop+1, c.Size())]
}

func (c *characters) GetTextFromTokens(start, stop antlr.Token) string {
	return c.GetText(start.GetStart(), stop.GetStop())
}

func (c *characters) GetTextFromInterval(i antlr.Interval) string { return c.GetText(i.Start, i.Stop) }

// tokens is a token stream that can forget finished statements.
type tokens struct {
	lexer antlr.TokenSource
	meter *limit.Meter
	held  []antlr.Token
	base  int // the index of held[0]
	at    int
}

func (t *tokens) Get(index int) antlr.Token {
	for index-t.base >= len(t.held) {
		t.meter.Tick(1)
		next := t.lexer.NextToken()
		next.SetTokenIndex(t.base + len(t.held))
		t.held = append(t.held, next)
	}
	if index < t.base {
		return nil
	}
	return t.held[index-t.base]
}

func (t *tokens) LT(k int) antlr.Token {
	if k > 0 {
		k--
	}
	return t.Get(t.at + k)
}

// forget keeps one token behind the current one, for messages.
func (t *tokens) forget() {
	if drop := t.at - 1 - t.base; drop > 0 {
		kept := copy(t.held, t.held[drop:])
		clear(t.held[kept:])
		t.held, t.base = t.held[:kept], t.base+drop
	}
}

func (t *tokens) LA(k int) int                       { return t.LT(k).GetTokenType() }
func (t *tokens) Consume()                           { t.at++ }
func (t *tokens) Mark() int                          { return -1 }
func (t *tokens) Release(int)                        {}
func (t *tokens) Index() int                         { return t.at }
func (t *tokens) Seek(index int)                     { t.at = index }
func (t *tokens) Reset()                             { t.at = t.base }
func (t *tokens) Size() int                          { return t.base + len(t.held) }
func (t *tokens) GetSourceName() string              { return t.lexer.GetSourceName() }
func (t *tokens) GetTokenSource() antlr.TokenSource  { return t.lexer }
func (t *tokens) SetTokenSource(s antlr.TokenSource) { t.lexer = s }

// ANTLR asks for text only to word its own messages, which we never show.

func (t *tokens) GetAllText() string                              { return "" }
func (t *tokens) GetTextFromInterval(antlr.Interval) string       { return "" }
func (t *tokens) GetTextFromRuleContext(antlr.RuleContext) string { return "" }
func (t *tokens) GetTextFromTokens(_, _ antlr.Token) string       { return "" }
