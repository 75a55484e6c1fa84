// Package model joins the stages that turn the text of a model into processes:
//
//	text ─▶ dialect ─▶ ast ─▶ analysis ─▶ term ─▶ network
//
// Where there is data, code comes before term, and flow after it.
//
// It is the application's way in, since it reads under a meter. Package ccs is
// its public front.
package model

import (
	"context"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/front/flow"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/internal/front/term"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A Model is a checked set of process definitions. It is for one goroutine at a time.
type Model struct {
	file      string
	dialect   dialect.Dialect
	scope     *analysis.Scope
	store     *term.Store
	constants []Constant
	commands  []Command
	checks    []Check
	context   hml.Context // for formulas
	warnings  []text.Diagnostic
	origin    *pseuCoOrigin // nil in any other dialect
}

// A Command is a statement of a Concurrency Workbench script.
type Command = ast.Command

// Parse reads a model in CCS, or as CWB-NC does if a definition has the keyword proc, or in
// timed CCS if it has a delay or its name ends in .tccs, or else in pseuCo's CCS.
// The error is a [text.Errors], or the limit that the meter has reached.
func Parse(m *limit.Meter, name, content string) (*Model, error) {
	return ParseWith(m, name, content, nil)
}

// ParseWith is [Parse] with some constants replaced. Of two settings for one the later wins,
// and those that the model does not declare are passed over.
func ParseWith(m *limit.Meter, name, content string, settings []Setting) (*Model, error) {
	if strings.EqualFold(filepath.Ext(name), ".tccs") {
		return ParseTimed(m, name, content, settings)
	}
	source, err := text.Decode(name, content)
	if err != nil {
		return nil, err
	}
	if model := readIfPlainlyPseuCo(m, source, settings); model != nil {
		return model, nil
	}
	model, err := readCCS(m, source, settings)
	if errors.As(err, new(text.Errors)) {
		return readOtherwise(m, source, settings, err)
	}
	if err == nil && model.misreadsPseuCo(source) {
		return ParsePseuCo(m, name, content, settings)
	}
	return model, err
}

// ParseCCS is [ParseWith] for a text that is known not to be pseuCo's.
func ParseCCS(m *limit.Meter, name, content string, settings []Setting) (*Model, error) {
	source, err := text.Decode(name, content)
	if err != nil {
		return nil, err
	}
	return readCCS(m, source, settings)
}

func readCCS(m *limit.Meter, source *text.Source, settings []Setting) (*Model, error) {
	model, err := read(m, source, dialect.CCS, settings)
	switch {
	case errors.Is(err, dialect.ErrCWBNC):
		return read(m, source, dialect.CWBNC, settings)
	case errors.Is(err, dialect.ErrTimed):
		return read(m, source, dialect.Timed, settings)
	case err != nil:
		return readIfTimed(m, source, settings, err)
	}
	return model, nil
}

// ParseWeighted is [Parse] for weighted CCS.
func ParseWeighted(m *limit.Meter, name, content string) (*Model, error) {
	source, err := text.Decode(name, content)
	if err != nil {
		return nil, err
	}
	return read(m, source, dialect.WCCS, nil)
}

// read takes each statement through all the stages before it reads the next, so
// that only one statement's tree is ever in memory. Those with data wait for the end.
func read(m *limit.Meter, source *text.Source, d dialect.Dialect, settings []Setting) (_ *Model, err error) {
	defer limit.Catch(&err)
	weighted := d == dialect.WCCS
	scope := analysis.NewScope()
	scope.Timed = d == dialect.Timed
	model := &Model{file: source.Name, dialect: d, scope: scope, store: term.NewStore(m, scope, weighted)}
	model.context.Scope = scope
	reader := dialect.Open(m, source, d, scope.Processes.IsDefined)
	checker := analysis.NewChecker(m, reader.Report(), scope, weighted)
	for {
		statement, err := reader.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, err
		}
		kept := checker.Statement(statement)
		if !kept && !checker.Failed() {
			model.add(source, statement)
		}
	}
	if err := checker.Finish(); err != nil {
		return nil, err
	}
	// The props of a Workbench script that happen to be in our notation may use others that are not.
	if !dialect.MayHoldCommands(source.Name) || len(model.checks) > 0 {
		limit.Check(analysis.CheckProps(m, scope, &model.context.Props))
	}
	if !scope.Data.IsEmpty() {
		model.defineData(m, source, settings)
	}
	model.store.Finish()
	model.warnings = reader.Report().Warnings
	return model, nil
}

// add keeps what a checked statement says.
func (m *Model) add(source *text.Source, statement ast.Statement) {
	switch s := statement.(type) {
	case *ast.Definition:
		m.store.Define(s)
	case *ast.SetDefinition:
		m.store.DefineSet(s)
	case *ast.Prop:
		m.context.Props.Source = source
		m.context.Props.Add(s)
	case *ast.Check:
		m.checks = append(m.checks, Check{Statement: s, model: m, source: source})
	case *ast.Command:
		m.commands = append(m.commands, *s)
	}
}

// Names returns the names of the processes that have no parameters, in the order of their definitions.
func (m *Model) Names() []string {
	if m.IsPseuCo() {
		return m.origin.Names()
	}
	return m.scope.Processes.Names()
}

// HasData reports whether the model has parameters, values or declarations.
func (m *Model) HasData() bool { return !m.scope.Data.IsEmpty() }

// Warnings returns what the model says but its author is unlikely to mean.
func (m *Model) Warnings() []text.Diagnostic { return slices.Clone(m.warnings) }

// Commands returns the Workbench commands that stood among the definitions.
func (m *Model) Commands() []Command { return slices.Clone(m.commands) }

// Process returns the transition system of a process, given by name or, unless
// the model is weighted, as an expression. No state is explored until it is asked for.
func (m *Model) Process(expression string) (lts.System, error) {
	if m.isPseuCoExpression(expression) {
		return m.pseuCoProcess(expression)
	}
	return m.compile(func(meter *limit.Meter) lts.State { return m.readProcess(meter, expression) })
}

// compile returns the transition system of the term that a function gives.
func (m *Model) compile(lower func(*limit.Meter) lts.State) (_ lts.System, err error) {
	defer limit.Catch(&err)
	meter := unlimited()
	m.store.Use(meter)
	t := lower(meter)
	if m.store.HasData(t) {
		return product.AsSystem(flow.Compile(m.store, t)), nil
	}
	return product.AsSystem(m.store.Compile(t)), nil
}

// unlimited returns a new meter, since the one that the model was read or last checked under may have ended.
func unlimited() *limit.Meter { return limit.Watch(context.Background()) }

// readProcess returns the term of a name or an expression, and throws its mistakes.
func (m *Model) readProcess(meter *limit.Meter, expression string) lts.State {
	if m.isPlainName(expression) {
		return m.lower(meter, nil, &ast.Call{Name: ast.Name{Text: expression}})
	}
	if m.dialect == dialect.WCCS || !isExpression(expression) {
		limit.Throw(m.unknownProcess(expression))
	}
	source := &text.Source{Name: "argument", Text: expression}
	tree := limit.Must(dialect.ReadProcess(meter, source, m.dialect, m.scope.Processes.IsDefined))
	return m.lower(meter, source, tree)
}

func (m *Model) isPlainName(name string) bool {
	return m.scope.Processes.IsDefined(name) && m.scope.Processes.Signature(name) == ""
}

// lower returns the term of a process that is no part of a definition, and throws its mistakes.
func (m *Model) lower(meter *limit.Meter, source *text.Source, tree ast.Process) lts.State {
	if call, isCall := tree.(*ast.Call); isCall && call.Arguments == nil && m.isPlainName(call.Name.Text) {
		// This call goes unchecked, since a name that counts as used shows in more states.
		return m.store.Lower(tree)
	}
	if hasData := limit.Must(analysis.CheckProcess(meter, source, m.scope, tree)); !hasData {
		return m.store.Lower(tree)
	}
	if !m.store.TakesData() {
		m.defineData(meter, source, nil)
	}
	return m.store.LowerData(source, tree)
}

// isExpression tells an expression from a misspelt name.
func isExpression(s string) bool {
	return s == "0" || s == "nil" || strings.ContainsAny(s, `.+|\[( `)
}

func (m *Model) unknownProcess(name string) error {
	if signature := m.scope.Processes.Signature(name); signature != "" {
		return text.Errors{{
			File:    m.file,
			Message: text.Clip(name, 60) + " needs arguments, since it is defined as " + signature,
			Hint:    "write their values in the parentheses, and in a shell put quotes around it all",
		}}
	}
	names := m.Names()
	if len(names) == 0 && !isExpression(name) {
		return text.Errors{{
			File:    m.file,
			Message: "the model defines no processes",
			Hint:    "a definition looks like this: P = a.P;",
		}}
	}
	return text.Errors{{
		File:    m.file,
		Message: "there is no process named " + text.Clip(name, 60),
		Hint:    text.Suggest(name, names, "processes"),
	}}
}
