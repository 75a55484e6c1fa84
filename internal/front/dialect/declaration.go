package dialect

// This file reads the declarations of constants, types and functions.

import (
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// atDeclaration reports whether const, type or fun comes next, and then a name.
func (r *ccsReader) atDeclaration() bool {
	if !r.Peek(0).Is("const", "type", "fun") {
		return false
	}
	name := r.Peek(1)
	return name.Type == tokenName || isAction(name) || name.Is("_", "nil")
}

func (r *ccsReader) declaration() ast.Statement {
	defer r.SetMode(processMode)
	keyword := r.Peek(0)
	parsed := r.Parse(func() { r.parser.Declaration() })
	if !parsed || !r.Peek(0).Is("", ";") {
		return r.abandonDeclaration(keyword)
	}
	names := r.tree.popDeclared()
	if keyword.Text == "fun" {
		return &ast.Function{At: keyword.Start, Name: names[0], Parameters: names[1:], Body: r.tree.popValue().Expr}
	}
	constant := &ast.Constant{At: keyword.Start, IsType: keyword.Text == "type", Name: names[0], Symbols: names[1:]}
	if len(r.tree.values) > 0 {
		constant.Value = r.tree.popValue().Expr
	}
	return constant
}

// abandonDeclaration explains a failed declaration, and skips to its semicolon, or to
// the start of a line if that comes first.
func (r *ccsReader) abandonDeclaration(keyword syntax.Token) *ast.BadDefinition {
	r.explain()
	r.skipStatement()
	return &ast.BadDefinition{At: keyword.Start, Names: r.tree.popDeclared(), Kind: ast.DataName}
}

// startsStatementLine reports whether the current token is in the first column.
func (r *ccsReader) startsStatementLine() bool { return r.Text[r.Peek(0).Start-1] == '\n' }

// expression reads the whole source as one expression.
func (r *ccsReader) expression() (ast.Expr, error) {
	r.isArgument = true
	r.SetMode(valueMode)
	parsed := r.Parse(func() { r.parser.Expression() })
	if !parsed || !r.AtEnd() {
		r.explain()
		return nil, r.Err()
	}
	return r.tree.popValue().Expr, nil
}
