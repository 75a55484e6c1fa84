// Package syntax drives the generated ANTLR parsers: it feeds them decoded
// text, stops them at the first mistake in a statement, and leaves the wording
// of that mistake to the language's reader.
//
// A reader calls [Open], and then [Reader.Parse] once for each statement. If that
// succeeds it walks the parse tree with [Each], [Reader.First] and
// [Reader.Terminal]. If not, it looks around with [Reader.Peek], reports the
// mistake, and goes on with [Reader.SkipPast]. Only one statement's tokens and tree
// are held at a time.
package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A Parser is a generated parser.
type Parser interface {
	antlr.Parser
	SetParserRuleContext(antlr.ParserRuleContext)
}

// A Reader is the position of a parser in one source, and what it has found wrong.
type Reader struct {
	*text.Report
	tokens *tokens
	parser Parser
	start  int // the index of the token at which the current rule began

	quotesOutputs bool // the language writes an output as 'a
}

// Open joins a generated lexer and parser to a source. Opaque has the signs
// after which parentheses do not count: " up to its match, and any other to
// the end of the line.
func Open[L antlr.Lexer, P Parser](
	m *limit.Meter, source *text.Source, opaque string,
	newLexer func(antlr.CharStream) L, newParser func(antlr.TokenStream) P,
) (*Reader, P) {
	r, parser := OpenUnchecked(m, source, newLexer, newParser)
	if offset := tooDeep(source.Text, opaque); offset >= 0 {
		r.TooDeep(offset)
	}
	return r, parser
}

// OpenUnchecked is [Open] for a grammar whose own actions limit its nesting.
func OpenUnchecked[L antlr.Lexer, P Parser](
	m *limit.Meter, source *text.Source, newLexer func(antlr.CharStream) L, newParser func(antlr.TokenStream) P,
) (*Reader, P) {
	r := &Reader{Report: &text.Report{Source: source}}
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

// bail is the error strategy: give up on the rule and repair nothing.
type bail struct{ *antlr.DefaultErrorStrategy }

// mistake is the panic that takes a parser from a mistake back to [Reader.Parse].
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
		p := recover()
		if p != nil && p != (mistake{}) {
			panic(p)
		}
	}()
	// A rule that was given up leaves its error and its context in the parser.
	r.parser.SetError(nil)
	r.parser.SetParserRuleContext(nil)
	rule()
	return true
}

// Peek returns the token k places after the current one; k may be negative.
// Before the current statement there is one token, and then zero Tokens.
func (r *Reader) Peek(k int) Token { return r.token(r.tokens.Get(r.tokens.at + k)) }

// SetMode has the lexer read in a mode, from the current token on.
func (r *Reader) SetMode(mode int) { r.tokens.setMode(mode) }

// Mode returns the mode of the lexer.
func (r *Reader) Mode() int { return r.tokens.mode }

// AtEnd reports whether every token has been read.
func (r *Reader) AtEnd() bool { return r.tokens.LA(1) == EOF }

// Skip passes over the current token.
func (r *Reader) Skip() {
	r.tokens.Consume()
	r.tokens.forget()
	r.start = r.tokens.at
}

// SkipPast passes over tokens up to and including the next with the given text.
func (r *Reader) SkipPast(end string) {
	for t := r.Peek(0); t.Type != EOF; t = r.Peek(0) {
		r.Skip()
		if t.Text == end {
			return
		}
	}
}

// Taken returns how many tokens the last rule consumed.
func (r *Reader) Taken() int { return r.tokens.at - r.start }
