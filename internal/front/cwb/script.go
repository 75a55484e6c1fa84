// Package cwb reads the scripts of the Edinburgh Concurrency Workbench, and the formulas
// of that Workbench and of CWB-NC.
//
//	text ─▶ statements ─▶ bindings and commands ─▶ expansion ─▶ ast ─▶ model, hml
//
// A script is a list of statements that run in order. Definitions are macros, whose names
// are looked up only when a command needs them. So [Read] keeps every binding with its
// moment, and a [Command] expands what it reaches, as things stood at its own moment,
// into trees without parameters. From there on a script is a model like any other.
package cwb

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/cwbparser"
)

// A Script is what a text binds and asks. It is for one goroutine at a time.
type Script struct {
	Commands []*Command // with one for each statement that has a mistake
	Warnings []text.Diagnostic
	Signs    Signs

	files        files
	agents       *namespace[*macro[agent]]
	sets         *namespace[[]action]
	relabellings *namespace[[]change]
	props        *namespace[*macro[property]]

	now         moment
	epoch       int        // how often an agent, a set or a relabelling has been bound again
	propRebound moment     // when that last happened to a prop
	quit        *Command   // if it is the last statement so far
	awaited     []ast.Name // used in a definition before they have one
	failed      int        // statements
	inputs      inputs
	current     [2]*expansion // of the latest epoch that was asked for, without and with divergence

	channels      []string // in the order of the text
	isChannel     map[string]bool
	hasDivergence bool
	readsCWBNC    bool // it has only the props of a .mu file
}

// Signs say what a text looks like, for telling a script from a model.
type Signs struct {
	Commands bool // it has one of the Workbench's commands
	Keyword  bool // some definition starts with agent
	Forms    bool // it has something else that only the Workbench writes so
	Props    bool // it has a prop in the Workbench's notation
	Macros   bool // parameters or inputs hide what its agents do

	// These are of the text itself, and not of its inputs.
	Model    bool // it has what only a model has, such as const, proc or a message
	Doubts   bool // it has an agent or a set that cannot be read, or that may have data
	OddProps bool // it has a prop that cannot be read
}

// Bounds on what is reported. A text with more mistakes is hardly a script.
const (
	maxMistakes = 100
	maxShown    = 10
)

// Read runs the definitions of a script, and lists its commands. The loader finds the files of
// input commands, and if it is nil they are skipped. A mistake costs only its statement.
// With an error, the script has the signs of what was read.
func Read(m *limit.Meter, source *text.Source, load Loader) (s *Script, err error) {
	defer limit.Catch(&err)
	s = newScript(load)
	s.readFile(m, source)
	s.warnOfUndefined()
	s.Commands = slices.DeleteFunc(s.Commands, func(c *Command) bool { return c == s.quit })
	for _, c := range s.Commands {
		c.IsCurrent = c.Epoch == s.epoch && (c.property == nil || c.now > s.propRebound)
	}
	return s, nil
}

func newScript(load Loader) *Script {
	return &Script{
		agents:       newNamespace[*macro[agent]]("agent"),
		sets:         newNamespace[[]action]("set"),
		relabellings: newNamespace[[]change]("relabelling"),
		props:        newNamespace[*macro[property]]("prop"),
		inputs:       inputs{load: load},
		isChannel:    map[string]bool{},
	}
}

func (s *Script) readFile(m *limit.Meter, source *text.Source) {
	s.inputs.open = append(s.inputs.open, source.Name)
	for st := range statements(m, s.files.add(m, source)) {
		s.now++
		s.quit = nil
		s.run(m, st)
	}
	s.inputs.open = s.inputs.open[:len(s.inputs.open)-1]
}

// run reads one statement. Only a limit, or too many mistakes, unwinds any further.
func (s *Script) run(m *limit.Meter, st *statement) {
	keyword, name, isDefinition := st.defines()
	err := limit.Try(func() {
		if isDefinition {
			s.define(m, st, keyword)
		} else {
			s.command(m, st)
		}
	})
	if err == nil {
		return
	}
	if !errors.As(err, new(text.Errors)) || s.failed > maxMistakes {
		limit.Throw(err)
	}
	if isDefinition {
		s.Signs.Doubts = s.Signs.Doubts || keyword != "prop"
		s.Signs.OddProps = s.Signs.OddProps || keyword == "prop"
		s.unbind(keyword, name, err)
	}
	s.report(st, err, isDefinition)
}

// defines returns the kind and the name of a definition. Any word before "Name =" makes one,
// so that a misspelt keyword does not leave an older binding in force.
func (st *statement) defines() (keyword, name string, ok bool) {
	first := st.token(0)
	second := st.token(1)
	switch {
	case first.Type == tokenName:
		return "agent", first.Text, true
	case isKeyword(first):
		return first.Text, second.Text, len(st.tokens) > 2
	case isWord(first) && !st.isDeclaration() && (second.Text == "=" || st.token(2).Text == "="):
		return "agent", second.Text, true
	}
	return "", "", false
}

// isDeclaration reports whether a statement is one that only a model has.
func (st *statement) isDeclaration() bool {
	first := st.token(0)
	if first.Text == "check" {
		return st.token(1).Text != "(" || countArguments(st.tokens) == 1
	}
	return first.Is("proc", "const", "type", "fun") && st.has("=")
}

// report lists a statement that has failed. A prop that cannot be read gets only a warning
// until a check uses it, since a text may keep props in other notations.
func (s *Script) report(st *statement, err error, isDefinition bool) {
	var lacking *Unsupported
	var mistakes text.Errors
	switch {
	case isDefinition && st.token(0).Text == "prop" && errors.As(err, &mistakes):
		s.addWarning(mistakes[0], mistakes[0].Hint)
	case !errors.As(err, &lacking):
		s.addCommand(st).Err = err
		s.failed++
	case isDefinition:
		s.addWarning(lacking.Diagnostic, "any check that needs this definition is skipped")
	default:
		s.addCommand(st).skip(lacking.Diagnostic.Message)
	}
	if s.failed > maxMistakes {
		limit.Throw(s.Mistakes())
	}
}

// Mistakes returns the first few mistakes of the statements.
func (s *Script) Mistakes() (all text.Errors) {
	for _, c := range s.Commands {
		var mistakes text.Errors
		if errors.As(c.Err, &mistakes) && len(all) < maxShown {
			all = append(all, mistakes[0])
		}
	}
	return all
}

func (s *Script) warn(at ast.Pos, message, hint string) {
	if len(s.Warnings) < maxShown {
		s.addWarning(s.files.at(at, message, ""), hint)
	}
}

func (s *Script) addWarning(d text.Diagnostic, hint string) {
	d.Warning = true
	d.Hint = hint
	if len(s.Warnings) < maxShown {
		s.Warnings = append(s.Warnings, d)
	}
}

func (s *Script) noteChannel(channel string) {
	if !s.isChannel[channel] {
		s.isChannel[channel] = true
		s.channels = append(s.channels, channel)
	}
}

func (s *Script) define(m *limit.Meter, st *statement, keyword string) {
	switch keyword {
	case "agent":
		s.defineAgent(m, st)
	case "set":
		p, tree := parse(m, s, st, (*cwbparser.CWBParser).SetDefinition)
		actions := p.channelSet(tree.ActionSet())
		s.refuseSilent(actions)
		s.Signs.Forms = s.Signs.Forms || p.hasOwnForms
		rebind(s, s.sets, p.terminal(tree.NAME()).Text, actions, nil)
	case "relabel":
		s.Signs.Forms = true
		p, tree := parse(m, s, st, (*cwbparser.CWBParser).RelabelDefinition)
		rebind(s, s.relabellings, p.terminal(tree.NAME()).Text, p.changes(tree.Changes()), nil)
	case "prop":
		s.defineProp(m, st)
	}
}

func (s *Script) refuseSilent(actions []action) {
	for _, a := range actions {
		if a.channel == tau {
			s.files.fail(a.at, "a set cannot hold tau", "a silent step needs no partner, so remove it from the set")
		}
	}
}

func (s *Script) defineAgent(m *limit.Meter, st *statement) {
	first := st.token(0)
	hasKeyword := first.Text == "agent"
	s.Signs.Keyword = s.Signs.Keyword || hasKeyword
	if !hasKeyword && first.Type != tokenName {
		s.files.fail(st.pos(first), "a definition cannot start with "+first.Shown(),
			"its keyword is agent, set, relabel or prop, and its name starts with a capital")
	}
	p, tree := parse(m, s, st, (*cwbparser.CWBParser).AgentDefinition)
	defined := &macro[agent]{
		name:       p.terminal(tree.NAME()),
		parameters: p.parameters(tree.Parameters(), tau),
		body:       p.choice(tree.Choice()),
	}
	hasParameters := defined.parameters != nil
	isRebinding := s.agents.has(defined.name.Text)
	s.Signs.Macros = s.Signs.Macros || hasParameters
	s.Signs.Forms = s.Signs.Forms || p.hasOwnForms || hasKeyword && (hasParameters || isRebinding)
	s.Signs.Doubts = s.Signs.Doubts || hasParameters && !hasKeyword || !hasParameters && p.hasCalls
	if isRebinding && !s.Signs.Commands {
		s.warn(defined.name.At, clip(defined.name.Text)+" is defined again before any command has used it",
			"this definition replaces the earlier one")
	}
	rebind(s, s.agents, defined.name.Text, defined, nil)
	parameters := map[string]bool{}
	for _, parameter := range defined.parameters {
		parameters[parameter.Text] = true
	}
	for _, name := range p.called {
		if !parameters[name.Text] && !s.agents.has(name.Text) {
			s.awaited = append(s.awaited, name)
		}
	}
}

// warnOfUndefined finds the names that no definition ever binds. They are mistakes only where a command reaches them.
func (s *Script) warnOfUndefined() {
	warned := map[string]bool{}
	for _, name := range s.awaited {
		isBound := s.agents.has(name.Text) || s.sets.has(name.Text) || s.relabellings.has(name.Text)
		if !isBound && !warned[name.Text] && !s.inputs.skipped {
			warned[name.Text] = true
			s.warn(name.At, clip(name.Text)+" is never defined", "no command that reaches it can be run")
		}
	}
}

func (s *Script) defineProp(m *limit.Meter, st *statement) *macro[property] {
	p, tree := parse(m, s, st, (*cwbparser.CWBParser).PropDefinition)
	defined := &macro[property]{
		name:       p.terminal(tree.NAME()),
		parameters: p.parameters(tree.Parameters(), "T", "F", tau, eps),
		body:       p.implication(tree.Implication()),
	}
	s.Signs.Props = true
	s.bindProp(defined.name.Text, defined, nil)
	return defined
}

func (s *Script) bindProp(name string, value *macro[property], err error) {
	if s.props.has(name) {
		s.propRebound = s.now
	}
	s.props.bind(name, binding[*macro[property]]{since: s.now, value: value, err: err})
}

// rebind binds a name that agents can depend on.
func rebind[T any](s *Script, n *namespace[T], name string, value T, err error) {
	if n.has(name) {
		s.epoch++
	}
	n.bind(name, binding[T]{since: s.now, value: value, err: err})
}

// unbind gives a name an error for its meaning, so that no command falls back on an older one.
func (s *Script) unbind(keyword, name string, err error) {
	switch keyword {
	case "agent":
		rebind(s, s.agents, name, nil, err)
	case "set":
		rebind(s, s.sets, name, nil, err)
	case "relabel":
		rebind(s, s.relabellings, name, nil, err)
	case "prop":
		s.bindProp(name, nil, err)
	}
}

// Names returns the agents that have no parameters in the end, in the order of their first definitions.
func (s *Script) Names() []string {
	return slices.DeleteFunc(slices.Clone(s.agents.names), func(name string) bool {
		bindings := s.agents.bindings[name]
		last := bindings[len(bindings)-1]
		return last.err != nil || last.value.parameters != nil
	})
}

// HasProp reports whether the script defines a prop.
func (s *Script) HasProp(name string) bool { return s.props.has(name) }

// HasDivergence reports whether the script has an @.
func (s *Script) HasDivergence() bool { return s.hasDivergence }
