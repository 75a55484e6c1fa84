// Package dialect reads the text of a model into syntax trees, one statement at
// a time, and words the mistakes of its syntax.
//
// The parsers are generated from the grammars of CCS and WCCS. Their actions
// call a builder, which makes the nodes of package ast. Where a parser stops, the
// reader looks at the tokens around that place to say what was likely meant, and
// goes on with the next statement.
package dialect

import (
	"errors"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// A Dialect is a way to write a model.
type Dialect int

// The dialects.
const (
	CCS   Dialect = iota // as in CAAL and the Edinburgh Concurrency Workbench
	CWBNC                // the same, but t is silent and a restriction covers the prefixes before it
	Timed                // CCS with delays, as in CAAL
	WCCS                 // weighted CCS, as in WKTool
)

// ErrCWBNC says that a text opened as [CCS] has a definition with the keyword
// proc, and so must be read again as [CWBNC].
var ErrCWBNC = errors.New("the text is written for CWB-NC")

// A Reader yields the statements of one source.
type Reader interface {
	// Next returns the next statement. A mistake goes into the report, and leaves
	// an [ast.BadDefinition]. The error is io.EOF at the end of the text or once the
	// report is full, [ErrCWBNC], [ErrTimed], or the mistakes of a text in another language.
	Next() (ast.Statement, error)

	// Report returns the mistakes so far, for later passes to add theirs.
	Report() *text.Report
}

// Open returns a reader of a source. For some hints it asks isDefined whether a
// process has a definition, but only when the report is turned into an error.
func Open(m *limit.Meter, source *text.Source, d Dialect, isDefined func(name string) bool) Reader {
	if d == WCCS {
		return openWCCS(m, source)
	}
	return openCCS(m, source, d, isDefined)
}

// ReadProcess reads a source that is one process in [CCS] or [CWBNC], such as "a.P | Q".
func ReadProcess(
	m *limit.Meter, source *text.Source, d Dialect, isDefined func(name string) bool,
) (ast.Process, error) {
	return openCCS(m, source, d, isDefined).process()
}

// ReadExpression reads a source that is one expression, such as "2 * N".
func ReadExpression(m *limit.Meter, source *text.Source) (ast.Expr, error) {
	return openCCS(m, source, CCS, definesNothing).expression()
}
