// Package syntax drives the generated ANTLR parsers: it feeds them decoded
// text, stops them at the first mistake in a statement, and leaves the wording
// of that mistake to the language's reader.
package syntax

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// EOF is the type of the token after the last.
const EOF = antlr.TokenEOF

// A Reader is the position of a parser in one source, and what it has found wrong.
type Reader struct {
	*text.Report
	tokens *tokens
	parser antlr.Parser
	start  int // the index of the token at which the current rule began

	quotesOutputs bool // the language writes an output as 'a
}

// Open joins a generated lexer and parser to a source. Opaque has the signs
// after which parentheses do not count: " up to its match, and any other to
// the end of the line.
func Open[L antlr.Lexer, P antlr.Parser](m *limit.Meter, source *text.Source, opaque string,
	newLexer func(antlr.CharStream) L, newParser func(antlr.TokenStream) P) (*Reader, P) {
	r := &Reader{Report: &text.Report{Source: source}}
	if offset := tooDeep(source.Text, opaque); offset >= 0 {
		r.TooDeep(offset)
	}
	lexer := newLexer(&characters{source: source})
	lexer.RemoveErrorListeners()
	r.quotesOutputs = slices.Contains(lexer.GetSymbolicNames(), "COLABEL")
	r.tokens = &tokens{lexer: lexer, meter: m}
	parser := newParser(r.tokens)
	parser.RemoveErrorListeners()
	parser.SetErrorHandler(bail{antlr.NewDefaultErrorStrategy()})
	// The grammars need no context to choose between alternatives.
	parser.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	r.parser = parser
	return r, parser
}

// TooDeep throws the error for nesting past the limit.
func (r *Reader) TooDeep(offset int) {
	limit.Throw(text.Errors{r.At(offset, "the nesting is deeper than "+text.Number(text.MaxNesting)+" levels",
		"give the inner parts names of their own")})
}

// tooDeep returns the offset at which parentheses nest past the limit, or -1.
// It runs before the parser, which would recurse once for each.
// It must see strings and comments exactly where the lexer does.
func tooDeep(s, opaque string) int {
	var depth int
	var inside rune // the sign that opened the current string or comment
	var escaped bool
	for i, c := range s {
		if c >= utf8.RuneSelf {
			c = text.Plain(c)
		}
		switch {
		case c == '\n':
			inside = 0
			escaped = false
		case escaped:
			escaped = false
		case inside == '"' && c == '\\':
			escaped = true
		case inside == '"' && c == '"':
			inside = 0
		case inside != 0:
		case c == '(':
			depth++
			if depth > text.MaxNesting {
				return i
			}
		case c == ')':
			depth = max(depth-1, 0)
		case strings.ContainsRune(opaque, c):
			inside = c
		}
	}
	return -1
}

// bail is the error strategy: give up on the rule and repair nothing.
type bail struct{ *antlr.DefaultErrorStrategy }

type mistake struct{}

func (bail) Sync(antlr.Parser)                                    {}
func (bail) ReportMatch(antlr.Parser)                             {}
func (bail) RecoverInline(antlr.Parser) antlr.Token               { panic(mistake{}) }
func (bail) ReportError(antlr.Parser, antlr.RecognitionException) { panic(mistake{}) }

// Parse runs a rule. If the rule fails, the reader stands at the offending token.
func (r *Reader) Parse(rule func()) (ok bool) {
	r.tokens.forget()
	r.start = r.tokens.at
	defer func() {
		if p := recover(); p != nil && p != (mistake{}) {
			panic(p)
		}
	}()
	r.parser.SetError(nil)
	r.parser.(interface{ SetParserRuleContext(antlr.ParserRuleContext) }).SetParserRuleContext(nil)
	rule()
	return true
}

// A Token is a word or sign and its byte offsets.
type Token struct {
	Type       int
	Text       string // folded by [text.Fold]
	Start, End int
}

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
		end := len(strings.TrimRight(r.Text, " \t\n"))
		return Token{Type: EOF, Start: end, End: end}
	}
	start, end := t.GetStart(), t.GetStop()+1
	return Token{t.GetTokenType(), text.Fold(r.Text[start:end]), start, end}
}

// Peek returns the token k places after the current one; k may be negative.
// Before the current statement there is one token, and then zero Tokens.
func (r *Reader) Peek(k int) Token { return r.token(r.tokens.Get(r.tokens.at + k)) }

// Skip passes over the current token.
func (r *Reader) Skip() {
	r.tokens.Consume()
	r.tokens.forget()
	r.start = r.tokens.at
}

// SkipPast passes over tokens up to and including the next with the given text.
func (r *Reader) SkipPast(end string) {
	for t := r.Peek(0); t.Type != EOF; t = r.Peek(0) {
		if r.Skip(); t.Text == end {
			return
		}
	}
}

// Natural returns the whole number that a token spells, or reports why the thing named is not one.
func (r *Reader) Natural(t Token, what string) int64 {
	n, err := strconv.ParseInt(t.Text, 10, 64)
	switch {
	case strings.HasPrefix(t.Text, "-"):
		r.Fail(t.Start, "a "+what+" cannot be negative", "it is a whole number from 0")
	case errors.Is(err, strconv.ErrRange):
		r.Fail(t.Start, "this "+what+" overflows: the largest is 2^63 - 1", "scale the numbers down")
	case err != nil:
		r.Fail(t.Start, "a "+what+" is a whole number, and "+t.Shown()+" is not", "")
	}
	return max(n, 0)
}

// Taken returns how many tokens the last rule consumed.
func (r *Reader) Taken() int { return r.tokens.at - r.start }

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
			if c, ok := child.(T); ok && !yield(c) {
				return
			}
		}
	}
}

// Unclosed returns the innermost bracket that the failed rule opened and did
// not close, and the sign that would close it.
func (r *Reader) Unclosed() (open Token, closing string) {
	var stack []Token
	for k := -r.Taken(); k < 0; k++ {
		switch t := r.Peek(k); t.Text {
		case "(", "[", "{":
			stack = append(stack, t)
		case ")", "]", "}":
			stack = stack[:max(len(stack)-1, 0)]
		}
	}
	if len(stack) == 0 {
		return Token{}, ""
	}
	open = stack[len(stack)-1]
	return open, map[string]string{"(": ")", "[": "]", "{": "}"}[open.Text]
}

// Unbalanced reports a bracket that is still open where the statement ends, or
// a closing one that nothing opened. It returns false if that is not the mistake.
func (r *Reader) Unbalanced(ended bool) bool {
	t := r.Peek(0)
	open, closing := r.Unclosed()
	closes := t.Text == ")" || t.Text == "]" || t.Text == "}"
	switch {
	case closing != "" && (ended || closes && t.Text != closing):
		r.Fail(open.Start, fmt.Sprintf("this %s is never closed", open.Shown()), fmt.Sprintf("add %q before %s", closing, t.Shown()))
	case closing == "" && closes:
		r.Fail(t.Start, fmt.Sprintf("this %s closes nothing", t.Shown()), "remove it, or add the bracket that it should close")
	default:
		return false
	}
	return true
}

// Expected reports that the current token is not what the grammar needs.
func (r *Reader) Expected(what, hint string) {
	if r.Overlined() {
		return
	}
	t := r.Peek(0)
	r.Fail(t.Start, fmt.Sprintf("expected %s, but found %s", what, t.Shown()), hint)
}
