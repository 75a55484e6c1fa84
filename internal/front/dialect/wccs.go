package dialect

import (
	"io"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/wccsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// A wccsReader reads [WCCS].
type wccsReader struct {
	*syntax.Reader
	parser *wccsparser.WCCSParser
	tree   *builder
}

func openWCCS(m *limit.Meter, source *text.Source) *wccsReader {
	const comment = "#"
	reader, parser := syntax.Open(m, source, comment, newWCCSLexer, wccsparser.NewWCCSParser)
	tree := &builder{meter: m, reader: reader, dialect: WCCS}
	parser.Tree = tree
	parser.BuildParseTrees = false
	return &wccsReader{Reader: reader, parser: parser, tree: tree}
}

func newWCCSLexer(input antlr.CharStream) *wccsparser.WCCSLexer {
	lexer := wccsparser.NewWCCSLexer(input)
	syntax.UseCompactTokens(lexer.BaseLexer, nil)
	return lexer
}

func (r *wccsReader) Report() *text.Report { return r.Reader.Report }

func (r *wccsReader) Next() (ast.Statement, error) {
	for r.Peek(0).Text == ";" {
		r.Skip()
	}
	if r.Peek(0).Type == syntax.EOF || r.Full() {
		return nil, io.EOF
	}
	return r.definition(), nil
}

func (r *wccsReader) definition() ast.Statement {
	name := nameOf(r.Peek(0))
	r.tree.reset()
	parsed := r.Parse(func() { r.parser.Definition() })
	// The grammar is content with the "P := a" of "P := a.0", but the mistake is in this definition.
	if !parsed || r.Peek(0).Text == "." {
		return r.abandon(name)
	}
	// Weights wait until now, so that a definition that fails gives one message.
	for _, weight := range r.tree.weights {
		weight.action.Weight = r.Natural(weight.number, "weight")
	}
	return &ast.Definition{At: name.At, Name: name, Body: r.tree.popProcess()}
}

// abandon explains a failed definition, and skips to the next.
func (r *wccsReader) abandon(name ast.Name) *ast.BadDefinition {
	r.explain()
	bad := &ast.BadDefinition{At: name.At}
	if r.Taken() > 0 {
		bad.Names = []ast.Name{name}
	}
	r.SkipPast(";")
	return bad
}
