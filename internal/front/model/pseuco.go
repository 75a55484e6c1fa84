package model

// This file reads pseuCo's CCS, and tells it from CAAL's.

import (
	"errors"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/pseuco"
	"github.com/localk-dev/bisim/internal/front/term"
	"github.com/localk-dev/bisim/lts"
)

// A pseuCoOrigin is what a model in pseuCo's CCS was made from.
type pseuCoOrigin struct {
	*pseuco.File
	settings []Setting
	alphabet *lts.Alphabet // of all its processes, as a game between two needs

	// expressions keeps what has been read, since a run fits only the model that it was found in.
	expressions map[string]pseuCoExpression
}

// A pseuCoExpression is a process that is not just a name. It may need other instances of the
// definitions than the file does, and so has a model of its own.
type pseuCoExpression struct {
	model *Model
	term  lts.State
}

// IsPseuCo reports whether the model is in pseuCo's CCS. Its first name is then that of the main process.
func (m *Model) IsPseuCo() bool { return m.origin != nil }

// ParsePseuCo is [ParseWith] for a text that is known to be in pseuCo's CCS.
func ParsePseuCo(m *limit.Meter, name, content string, settings []Setting) (*Model, error) {
	source, err := text.Decode(name, content)
	if err != nil {
		return nil, err
	}
	model, _, err := readPseuCo(m, source, settings)
	return model, err
}

// readIfPlainlyPseuCo returns nil unless ":=" comes before any other "=" and the source is sound.
// Trying CAAL's CCS first would take longer than most such models take to check.
func readIfPlainlyPseuCo(m *limit.Meter, source *text.Source, settings []Setting) *Model {
	before, _, _ := strings.Cut(source.Text, "=")
	if !strings.HasSuffix(before, ":") {
		return nil
	}
	model, _, _ := readPseuCo(m, source, settings) // an error comes again
	return model
}

// readOtherwise is for a source that has mistakes as CAAL's CCS, so a sound one pays nothing for
// it. If it is not pseuCo's either, the mistakes are those of the closer reading.
func readOtherwise(m *limit.Meter, source *text.Source, settings []Setting, asCCS error) (*Model, error) {
	signs := pseuco.SignsOf(source)
	var asPseuCo error
	fits := false
	if signs.IsPossible() {
		var model *Model
		model, fits, asPseuCo = readPseuCo(m, source, settings)
		if asPseuCo == nil {
			return model, nil
		}
	}
	var mistakes text.Errors
	if asPseuCo != nil && !errors.As(asPseuCo, &mistakes) {
		return nil, asPseuCo
	}
	if neighbour := signs.Neighbour(); neighbour != nil && !fits {
		return nil, neighbour
	}
	if mistakes == nil || !fits && !signs.IsLikely() {
		return nil, asCCS
	}
	if !fits {
		mistakes[0].Message += " (read as pseuCo's CCS)"
	}
	return nil, mistakes
}

// misreadsPseuCo reports whether a file of pseuCo's has passed for unknown commands of a script.
func (m *Model) misreadsPseuCo(source *text.Source) bool {
	return len(m.commands) > 0 && len(m.Names()) == 0 && pseuco.SignsOf(source).IsLikely()
}

func readPseuCo(m *limit.Meter, source *text.Source, settings []Setting) (_ *Model, fits bool, err error) {
	file, fits, err := pseuco.Read(m, source)
	if err != nil {
		return nil, fits, err
	}
	statements, err := file.Statements(m)
	if err != nil {
		return nil, true, err
	}
	origin := &pseuCoOrigin{
		File:        file,
		settings:    settings,
		alphabet:    &lts.Alphabet{Signed: true},
		expressions: map[string]pseuCoExpression{},
	}
	model, err := origin.define(m, statements)
	return model, true, err
}

func (o *pseuCoOrigin) define(m *limit.Meter, statements []ast.Statement) (_ *Model, err error) {
	defer limit.Catch(&err)
	scope := &analysis.Scope{Alphabet: o.alphabet}
	model := &Model{file: o.Source.Name, scope: scope, store: term.NewStore(m, scope, false), origin: o}
	model.context.Scope = scope
	model.warnings = o.Warnings
	checker := analysis.NewChecker(m, &text.Report{Source: o.Source}, scope, false)
	for _, statement := range statements {
		checker.Statement(statement)
	}
	if err := checker.Finish(); err != nil {
		return nil, err
	}
	model.defineData(m, o.Source, o.settings)
	return model, nil
}

// pseuCoProcess returns a process that is not just a name.
func (m *Model) pseuCoProcess(expression string) (_ lts.System, err error) {
	defer limit.Catch(&err)
	if !isExpression(expression) && expression != "1" && !strings.ContainsAny(expression, "!?;") {
		return nil, m.unknownPseuCoProcess(expression)
	}
	read, isKnown := m.origin.expressions[expression]
	if !isKnown {
		read = m.origin.readExpression(unlimited(), expression)
		m.origin.expressions[expression] = read
	}
	return read.model.compile(func(*limit.Meter) lts.State { return read.term })
}

// readExpression throws the mistakes of the expression.
func (o *pseuCoOrigin) readExpression(m *limit.Meter, expression string) pseuCoExpression {
	source := &text.Source{Name: "argument", Text: expression}
	statements, tree, err := o.StatementsFor(m, source)
	limit.Check(err)
	own := limit.Must(o.define(m, statements))
	return pseuCoExpression{model: own, term: own.lower(m, source, tree)}
}

func (m *Model) isPseuCoExpression(expression string) bool {
	return m.IsPseuCo() && !slices.Contains(m.origin.Names(), expression)
}

func (m *Model) unknownPseuCoProcess(name string) error {
	if signature := m.origin.Signature(name); signature != "" {
		return text.Errors{{
			File:    m.file,
			Message: text.Clip(name, 60) + " needs arguments, since it is defined as " + signature,
			Hint:    "write them in the brackets, and in a shell put quotes around it all",
		}}
	}
	return m.unknownProcess(name)
}
