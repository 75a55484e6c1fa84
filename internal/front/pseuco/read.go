package pseuco

// This file drives the parser through the statements of a file.

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	grammar "github.com/localk-dev/bisim/internal/front/parser/pseucoparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

type reader struct {
	*syntax.Reader
	meter  *limit.Meter
	lexer  *grammar.PseuCoLexer
	parser *grammar.PseuCoParser

	depth     int
	actionEnd int    // the offset after the latest action
	values    []bool // for each expression under way, whether it is enclosed
}

func open(m *limit.Meter, source *text.Source) *reader {
	r := &reader{meter: m, actionEnd: nowhere}
	newLexer := func(input antlr.CharStream) *grammar.PseuCoLexer {
		r.lexer = grammar.NewPseuCoLexer(input)
		r.lexer.Context = r
		syntax.UseCompactTokens(r.lexer.BaseLexer, nil)
		return r.lexer
	}
	r.Reader, r.parser = syntax.OpenUnchecked(m, source, newLexer, grammar.NewPseuCoParser)
	r.parser.Driver = r
	return r
}

// These five implement [grammar.Driver].

func (r *reader) Enter() {
	r.depth++
	if r.depth > text.MaxNesting {
		r.TooDeep(r.Peek(-1).Start)
	}
}

func (r *reader) Leave() { r.depth-- }

func (r *reader) EndAction() { r.actionEnd = r.Peek(-1).End }

func (r *reader) BeginValues(enclosed bool) {
	r.values = append(r.values, enclosed)
	r.SetMode(grammar.PseuCoLexerVALUES)
}

func (r *reader) EndValues() {
	r.values = r.values[:len(r.values)-1]
	if len(r.values) == 0 {
		r.SetMode(antlr.LexerDefaultMode)
	}
}

func (r *reader) isEnclosed() bool { return r.values[len(r.values)-1] }

// statements gives a builder the whole file, and reports whether its syntax is sound.
func (r *reader) statements(b *builder) (sound bool) {
	sound = true
	hasMain := false
	for !r.AtEnd() && !r.Full() {
		isMain := !r.atDefinition() && !r.atRange()
		if !r.statement(b) {
			sound = false
			r.recover()
		}
		hasMain = hasMain || isMain
	}
	if sound && !hasMain {
		r.failWithoutMain(b.file)
	}
	return sound && hasMain
}

// statement reads one statement, or reports why it cannot.
func (r *reader) statement(b *builder) (sound bool) {
	switch {
	case r.atRange():
		var tree grammar.IRangeDefinitionContext
		sound = r.parse(func() { tree = r.parser.RangeDefinition() }, func() bool { return true })
		if sound {
			b.rangeDefinition(tree)
		}
	case r.atDefinition():
		var tree grammar.IDefinitionContext
		sound = r.parse(func() { tree = r.parser.Definition() }, r.atEndOfDefinition)
		if sound {
			b.definition(tree)
		}
	default:
		main := r.process(b)
		sound = main != nil
		if sound {
			b.file.definitions = append([]*definition{main}, b.file.definitions...)
		}
	}
	return sound
}

// process reads the process that ends the source, or returns nil.
func (r *reader) process(b *builder) *definition {
	var tree grammar.ISequenceContext
	if !r.parse(func() { tree = r.parser.Sequence() }, r.AtEnd) {
		return nil
	}
	return b.main(tree)
}

// parse runs a rule, and explains its mistake, or why it may not end where it does.
func (r *reader) parse(rule func(), mayEnd func() bool) (sound bool) {
	parsed := r.Parse(rule)
	if parsed && mayEnd() {
		return true
	}
	r.explain(parsed)
	return false
}

func (r *reader) atRange() bool { return r.Peek(0).Type == grammar.PseuCoLexerRANGE }

// atDefinition looks past any parameters for the ":=" that tells a definition from a call.
func (r *reader) atDefinition() bool {
	if r.Peek(0).Type != grammar.PseuCoLexerNAME {
		return false
	}
	k := 1
	if r.Peek(k).Text == "[" {
		k++
		for !r.Peek(k).Is("", "[", "]", ":=") {
			k++
		}
		if r.Peek(k).Text == "]" {
			k++
		}
	}
	return r.Peek(k).Text == ":="
}

// atEndOfDefinition reports whether a line break comes next, and then what may start a statement.
func (r *reader) atEndOfDefinition() bool {
	switch r.Peek(0).Type {
	case syntax.EOF:
		return true
	case grammar.PseuCoLexerNAME, grammar.PseuCoLexerRANGE, grammar.PseuCoLexerWORD, grammar.PseuCoLexerTAU,
		grammar.PseuCoLexerWHEN, grammar.PseuCoLexerNUMBER, grammar.PseuCoLexerLPAREN:
		return r.startsLine(0)
	}
	return false
}

// startsLine reports whether the token k places on is the first on its line.
func (r *reader) startsLine(k int) bool {
	end := r.Peek(k - 1).End
	return strings.Contains(r.Text[end:max(end, r.Peek(k).Start)], "\n")
}

// recover goes on to the next line that starts a definition.
func (r *reader) recover() {
	r.depth = 0
	r.values = nil
	r.SetMode(antlr.LexerDefaultMode)
	if r.Taken() == 0 && !r.AtEnd() {
		r.Skip()
	}
	for !r.AtEnd() && !r.atDefinitionLine() {
		r.Skip()
	}
}

func (r *reader) atDefinitionLine() bool { return r.startsLine(0) && (r.atRange() || r.atDefinition()) }
