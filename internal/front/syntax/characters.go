package syntax

import (
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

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
