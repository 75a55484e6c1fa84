package syntax

import (
	"iter"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/text"
)

// EOF is the type of the token after the last.
const EOF = antlr.TokenEOF

// A Token is a word or sign and its byte offsets.
type Token struct {
	Type       int
	Text       string // folded by [text.Fold]
	Start, End int
}

// Is reports whether the token is one of the given words or signs. The text ""
// matches the end of the source, and the place before its start.
func (t Token) Is(texts ...string) bool { return slices.Contains(texts, t.Text) }

// Shown returns the token as a message quotes it.
func (t Token) Shown() string {
	if t.Type == EOF {
		return "the end of the text"
	}
	return `"` + text.Clip(t.Text, 40) + `"`
}

func (r *Reader) token(t antlr.Token) Token {
	if t == nil {
		return Token{}
	}
	if t.GetTokenType() == EOF {
		// A message about the end points just after the last word.
		end := len(strings.TrimRight(r.Text, " \t\n"))
		return Token{Type: EOF, Start: end, End: end}
	}
	start := t.GetStart()
	end := t.GetStop() + 1
	return Token{Type: t.GetTokenType(), Text: text.Fold(r.Text[start:end]), Start: start, End: end}
}

// Terminal returns the token at a leaf of a parse tree, or the zero Token.
func (r *Reader) Terminal(node antlr.Tree) Token {
	if leaf, ok := node.(*antlr.TerminalNodeImpl); ok {
		return r.token(leaf.GetSymbol())
	}
	return Token{}
}

// First returns the first token of a rule.
func (r *Reader) First(rule antlr.ParserRuleContext) Token { return r.token(rule.GetStart()) }

// Each yields the children of node that are of type T. The generated accessors
// do the same in two passes and a copy.
func Each[T any](node antlr.Tree) iter.Seq[T] {
	return func(yield func(T) bool) {
		for _, child := range node.GetChildren() {
			c, ok := child.(T)
			if !ok {
				continue
			}
			if !yield(c) {
				return
			}
		}
	}
}
