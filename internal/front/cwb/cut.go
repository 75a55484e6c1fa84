package cwb

// This file cuts a script into statements, so that each is parsed by itself and a
// mistake costs only its own. A semicolon may be missing, and a check that was taken
// for the tail of another statement would never be run. So a statement also ends before
// anything that can only start another.

import (
	"iter"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/cwbparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// The tokens that cannot be told by their text.
const (
	tokenName       = cwbparser.CWBLexerNAME
	tokenLabel      = cwbparser.CWBLexerLABEL
	tokenColabel    = cwbparser.CWBLexerCOLABEL
	tokenString     = cwbparser.CWBLexerSTRING
	tokenOpenString = cwbparser.CWBLexerOPENSTRING
	tokenTemporal   = cwbparser.CWBLexerTEMPORAL
)

// A statement is one token or more, without its semicolon. Their offsets are in its file.
type statement struct {
	file   *file
	line   int
	tokens []syntax.Token
	depth  int // of the parentheses that are open at its end

	isFormula bool // it stands by itself, outside a script
}

func (st *statement) add(m *limit.Meter, t syntax.Token) {
	st.tokens = append(mem.Grow(m, st.tokens, 1), t)
	switch t.Text {
	case "(":
		st.depth++
	case ")":
		st.depth--
	}
}

// token returns the zero Token past the end.
func (st *statement) token(i int) syntax.Token {
	if i >= len(st.tokens) {
		return syntax.Token{}
	}
	return st.tokens[i]
}

// pos returns where a token of the statement is in the script.
func (st *statement) pos(t syntax.Token) ast.Pos { return st.file.start + t.Start }

// from returns the text from a token to the end.
func (st *statement) from(i int) string {
	if i >= len(st.tokens) {
		return ""
	}
	return st.file.Text[st.tokens[i].Start:st.tokens[len(st.tokens)-1].End]
}

func (st *statement) has(texts ...string) bool {
	return slices.ContainsFunc(st.tokens, func(t syntax.Token) bool { return t.Is(texts...) })
}

func oneLine(s string) string { return strings.Join(strings.Fields(text.Fold(s)), " ") }

func isKeyword(t syntax.Token) bool { return t.Is("agent", "set", "relabel", "prop") }

// isWord reports whether t could be an action or a command.
func isWord(t syntax.Token) bool { return t.Type == tokenLabel || isKeyword(t) || t.Is("min", "max") }

type cutter struct{ *syntax.Reader }

// statements yields the statements of a file.
func statements(m *limit.Meter, f *file) iter.Seq[*statement] {
	return func(yield func(*statement) bool) {
		reader, _ := syntax.OpenUnchecked(m, f.Source, cwbparser.NewCWBLexer, cwbparser.NewCWBParser)
		c := cutter{reader}
		line := 1
		counted := 0 // the offset that line is for
		for !c.AtEnd() {
			first := c.Peek(0)
			if first.Text == ";" {
				c.Skip()
				continue
			}
			line += strings.Count(f.Text[counted:first.Start], "\n")
			counted = first.Start
			st := &statement{file: f, line: line}
			for len(st.tokens) == 0 || !c.atEnd(st) {
				st.add(m, c.Peek(0))
				c.Skip()
			}
			if !yield(st) {
				return
			}
		}
	}
}

// atEnd reports whether the current token cannot belong to a statement.
func (c cutter) atEnd(st *statement) bool {
	t := c.Peek(0)
	after := c.Peek(1)
	switch {
	case t.Type == syntax.EOF || t.Text == ";":
		return true
	case c.Peek(-1).Text == `\`:
		return false
	case t.Type == tokenName:
		isItsName := len(st.tokens) == 1 && isWord(st.tokens[0]) && (isKeyword(st.tokens[0]) || !c.startsLine())
		return after.Text == "=" && !isItsName && !c.Peek(-1).Is("min", "max")
	case (isKeyword(t) || t.Text == "proc") && after.Type == tokenName:
		return true
	case t.Is("min", "max"):
		return after.Text == "(" && c.Peek(3).Text == "," // the command min(X, P), not a fixed point
	case isWord(t):
		return c.atCommand(st)
	}
	return false
}

// atCommand tells a word that starts a statement from an action.
func (c cutter) atCommand(st *statement) bool {
	before := c.Peek(-1)
	after := c.Peek(1)
	if st.tokens[0].Type == tokenLabel && before.Text == ")" && st.depth == 0 {
		return true // a command has ended with its arguments
	}
	if after.Is(".", ",", ">", "]", "}", ")", "/", "+", "|") {
		return false
	}
	_, isKnown := commands[c.Peek(0).Text]
	takesMore := after.Text == "(" || after.Type == tokenName || after.Type == tokenString
	return isKnown && takesMore || endsOperand(before) && c.startsLine()
}

func endsOperand(t syntax.Token) bool {
	isText := t.Type == tokenString || t.Type == tokenOpenString
	return isWord(t) || isText || t.Type == tokenName || t.Type == tokenColabel || t.Is("0", "nil", "@", ")", "]", "}")
}

func (c cutter) startsLine() bool {
	return strings.Contains(c.Text[c.Peek(-1).End:c.Peek(0).Start], "\n")
}
