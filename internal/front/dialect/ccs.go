package dialect

import (
	"io"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/ccsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// A ccsReader reads [CCS], [CWBNC] or [Timed].
type ccsReader struct {
	*syntax.Reader
	dialect   Dialect
	parser    *ccsparser.CCSParser
	tree      *builder
	context   *lookahead
	isDefined func(name string) bool

	isArgument bool // the source is one process, and has no statements
	refused    bool // the source is in another language, so reading on is of no use
	hasDelay   bool // that language is [Timed]

	lastCommand commandPlace
	props       map[string][]ast.Name // their parameters; nil until some are needed
	counted     struct{ offset, lines int }
}

func openCCS(m *limit.Meter, source *text.Source, d Dialect, isDefined func(string) bool) *ccsReader {
	context := &lookahead{text: source.Text}
	var reader *syntax.Reader
	var retype syntax.Retype
	if d == Timed {
		retype = delayFinder{text: source.Text, mode: func() int { return reader.Mode() }}.retype
	}
	newLexer := func(input antlr.CharStream) *ccsparser.CCSLexer {
		lexer := ccsparser.NewCCSLexer(input)
		lexer.Context = context
		syntax.UseCompactTokens(lexer.BaseLexer, retype)
		return lexer
	}
	reader, parser := syntax.OpenUnchecked(m, source, newLexer, ccsparser.NewCCSParser)
	tree := &builder{meter: m, reader: reader, dialect: d}
	parser.Tree = tree
	parser.SetMode = reader.SetMode
	parser.BuildParseTrees = false
	r := &ccsReader{Reader: reader, dialect: d, parser: parser, tree: tree, context: context, isDefined: isDefined}
	tree.parametersOf = r.parametersOf
	return r
}

func (r *ccsReader) Report() *text.Report { return r.Reader.Report }

// Next passes over empty statements. A definition with a mistake comes as an
// [ast.BadDefinition], so that its name still counts as defined.
func (r *ccsReader) Next() (ast.Statement, error) {
	if r.hasDelay {
		return nil, ErrTimed
	}
	if r.refused {
		return nil, r.Err()
	}
	r.tree.reset()
	for r.Peek(0).Type != syntax.EOF && !r.Full() {
		first := r.Peek(0)
		switch {
		case first.Text == "proc" && r.dialect == CCS:
			return nil, ErrCWBNC
		case first.Text == ";":
			r.Skip()
		case first.Text == "set":
			return r.setDefinition(), nil
		case r.atDeclaration():
			return r.declaration(), nil
		case r.atProp() && (!MayHoldCommands(r.Name) || r.isOwn((*ccsReader).prop)):
			return r.prop(), nil
		case r.atCheck() && (!MayHoldCommands(r.Name) || r.Peek(1).Text != "(" || r.isOwn((*ccsReader).check)):
			return r.check(), nil
		case !r.atCommand():
			return r.definition(), nil
		case first.Text == "prop":
			r.command() // it names a formula in the Workbench's notation, and asks nothing
		default:
			return r.command(), nil
		}
	}
	return nil, io.EOF
}

// process reads the whole source as one process.
func (r *ccsReader) process() (ast.Process, error) {
	r.isArgument = true
	parsed := r.Parse(func() { r.parser.Choice() })
	if !parsed || r.Peek(0).Type != syntax.EOF {
		r.explain()
		return nil, r.Err()
	}
	return r.tree.popProcess(), nil
}

// definition reads "P = body" or "P(x, y) = body", with or without a keyword before the name.
func (r *ccsReader) definition() ast.Statement {
	first := r.Peek(0)
	name := first
	keyword := ""
	if isKeyword(first) {
		keyword = first.Text
		name = r.Peek(1)
	}
	parsed := r.Parse(func() { r.parser.Definition() })
	// The grammar is content with the "P = Q" of "P = Q.R", but the mistake is in this definition.
	if !parsed || r.Peek(0).Text == "." {
		return r.abandon(first, name)
	}
	return &ast.Definition{
		At:         first.Start,
		Keyword:    keyword,
		Name:       nameOf(name),
		Parameters: r.tree.popDeclared(),
		Body:       r.tree.popProcess(),
	}
}

func (r *ccsReader) setDefinition() ast.Statement {
	first := r.Peek(0)
	name := r.Peek(1)
	parsed := r.Parse(func() { r.parser.SetDefinition() })
	if !parsed {
		return r.abandon(first, name)
	}
	return &ast.SetDefinition{At: first.Start, Name: nameOf(name), Channels: r.tree.popChannels()}
}

// abandon explains a failed definition, and skips to the next statement.
func (r *ccsReader) abandon(first, name syntax.Token) *ast.BadDefinition {
	r.explain()
	r.SetMode(processMode)
	bad := &ast.BadDefinition{At: first.Start}
	if first.Text == "set" {
		bad.Kind = ast.SetName
	}
	if name.Type == tokenName {
		bad.Names = append(bad.Names, nameOf(name))
	}
	// An unfinished definition swallows the name of the next.
	if swallowed, ok := r.nameBeforeEquals(); ok {
		bad.Names = append(bad.Names, nameOf(swallowed))
	}
	if r.Taken() == 0 && r.Peek(0).Text != ";" {
		r.Skip() // or the same token would fail again
	}
	for !r.refused && !r.atStatementEnd() {
		r.Skip()
	}
	return bad
}

// nameBeforeEquals returns the P of "P =" or "P(x, y) =", if the reader stands at that "=".
func (r *ccsReader) nameBeforeEquals() (name syntax.Token, ok bool) {
	k := -1
	if r.Peek(k).Text == ")" {
		for k > -r.Taken() && r.Peek(k).Text != "(" {
			k--
		}
		k--
	}
	name = r.Peek(k)
	return name, name.Type == tokenName && r.Peek(0).Text == "="
}

// atStatementEnd reports whether the current token ends a statement or starts another.
func (r *ccsReader) atStatementEnd() bool {
	t := r.Peek(0)
	switch {
	case t.Is("", ";"):
		return true
	case isKeyword(t):
		return r.Peek(1).Type == tokenName
	case r.atDeclaration(), r.atProp(), r.atCheck() && r.startsLine(0):
		return true
	}
	return t.Type == tokenName && r.Peek(1).Text == "="
}
