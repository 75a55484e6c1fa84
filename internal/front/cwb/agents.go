package cwb

// This file expands agents. Each call with its own arguments becomes a definition without
// parameters, whose name is the text of the call, such as C(a, 'b). An agent that is given as an
// argument becomes one too, so nothing is copied twice. Only what a command reaches is
// expanded, and commands between which nothing is bound again share one model.
//
// Actions are replaced as text, so a restriction in the body can capture an argument.

import (
	"context"
	"errors"
	"fmt"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/front/parser/cwbparser"
	"github.com/localk-dev/bisim/lts"
)

// Process returns one of the command's agents. If divergent is set, @ can go on silently
// for ever, and otherwise it is 0. The error may be [Unsupported].
func (c *Command) Process(subject Subject, divergent bool) (lts.System, error) {
	return c.script.process(subject, c.now, c.Epoch, divergent)
}

// Process is [Command.Process] for a name or an expression, with the script's last bindings.
func (s *Script) Process(expression string, divergent bool) (_ lts.System, err error) {
	defer limit.Catch(&err)
	m := limit.Watch(context.Background())
	argument := s.files.add(m, &text.Source{Name: "argument", Text: expression})
	var all []*statement
	for st := range statements(m, argument) {
		all = append(all, st)
	}
	isName := len(all) == 1 && len(all[0].tokens) == 1 && !all[0].has("0", "nil", "@")
	if len(all) != 1 || isName && !s.agents.has(all[0].token(0).Text) {
		return nil, text.Errors{{
			File:    s.files.list[0].Name,
			Message: "there is no process named " + clip(expression),
			Hint:    text.Suggest(expression, s.Names(), "processes"),
		}}
	}
	p, tree := parse(m, s, all[0], (*cwbparser.CWBParser).LoneAgent)
	return s.process(each(tree, p.subject)[0], atLast, s.epoch, divergent)
}

func (s *Script) process(subject Subject, now moment, epoch int, divergent bool) (_ lts.System, err error) {
	defer limit.Catch(&err)
	m := limit.Watch(context.Background())
	divergent = divergent && s.hasDivergence
	kept := &s.current[0]
	if divergent {
		kept = &s.current[1]
	}
	x := *kept
	*kept = nil // an expansion that meets a mistake is left half done
	if x == nil || x.epoch != epoch {
		x = &expansion{
			Script:    s,
			model:     model.New(m, s.channels),
			when:      now,
			epoch:     epoch,
			divergent: divergent,
			known:     map[string]bool{},
			short:     map[string]string{},
		}
	}
	name := x.expand(m, subject)
	*kept = x
	if !divergent {
		return x.model.Process(name)
	}
	hide := change{to: action{channel: tau}, from: action{channel: divergence}}
	hiding := x.operator(operator{relabelling: &relabelling{changes: []change{hide}}}, nil)
	hidden := &ast.Postfixed{Body: &ast.Call{Name: ast.Name{Text: name}}, Operators: []ast.Operator{hiding}}
	return x.model.ProcessOf(s.files.whole(), hidden)
}

// An expansion is the model of one epoch, which grows as commands reach more of it.
type expansion struct {
	*Script
	model     *model.Model
	when      moment // any in the epoch
	epoch     int
	divergent bool

	known   map[string]bool   // the definitions that the model has, or that are pending
	short   map[string]string // for texts that are too long to be names
	pending []pending
	made    []ast.Statement

	spent int    // on arguments and on agents that have parameters, for the current subject
	last  string // the latest agent that was given arguments
}

// A pending definition is needed, and has yet to be made.
type pending struct {
	name ast.Name
	body agent
	env  environment
}

// An environment has the values of an agent's parameters.
type environment map[string]*value

// A value is an argument in which the caller's own parameters have been replaced.
type value struct {
	argument
	env  environment // of an agent
	text string      // the same for equal values, and different for others
}

// maxExpansion bounds the work on parameters for one agent of a command, which need
// not end. It takes under a second and 300 MB.
const maxExpansion = 1_000_000

func (x *expansion) spend(work int) {
	x.spent += work
	if x.spent > maxExpansion {
		limit.TooLarge(clip(x.last) + " is called with too many different arguments, or with ones that grow for ever")
	}
}

// divergence is the agent @, and the label of its step until that is hidden.
const divergence = "@"

// expand adds what a subject reaches to the model, and returns its name there.
func (x *expansion) expand(m *limit.Meter, subject Subject) string {
	x.spent = 0
	root := subject.agent
	var name string
	if isAtom(root) {
		if made, ok := x.agent(root, nil).(*ast.Call); ok {
			name = made.Name.Text
		}
	}
	if name == "" {
		name = x.shorten(x.write(root, nil))
		x.need(ast.Name{At: subject.at, Text: name}, root, nil)
	}
	for len(x.pending) > 0 {
		next := x.pending[0]
		x.pending = x.pending[1:]
		body := x.agent(next.body, next.env)
		x.made = append(x.made, &ast.Definition{At: next.name.At, Keyword: "agent", Name: next.name, Body: body})
	}
	err := x.model.Extend(m, x.files.whole(), x.made)
	x.made = nil
	var mistakes text.Errors
	if errors.As(err, &mistakes) {
		x.files.relocate(mistakes)
	}
	limit.Check(err)
	return name
}

func (x *expansion) need(name ast.Name, body agent, env environment) {
	if !x.known[name.Text] {
		x.known[name.Text] = true
		x.pending = append(x.pending, pending{name: name, body: body, env: env})
	}
}

func (x *expansion) agent(a agent, env environment) ast.Process {
	if env != nil {
		x.spend(1)
	}
	switch a := a.(type) {
	case *inaction:
		return x.inaction(a)
	case *call:
		return x.call(a, env)
	case *composition:
		operands := make([]ast.Process, len(a.operands))
		for i, operand := range a.operands {
			operands[i] = x.agent(operand, env)
		}
		if a.parallel {
			return &ast.Parallel{Operands: operands}
		}
		return &ast.Choice{Operands: operands}
	case *wrapped:
		return x.wrapped(a, env)
	}
	panic(fmt.Sprintf("cwb: unknown agent %T", a))
}

// inaction makes a divergent @ a loop that resolves no choice, so @ + a.0 keeps its a.
func (x *expansion) inaction(a *inaction) ast.Process {
	if !a.divergent || !x.divergent {
		return &ast.Nil{At: a.at, Text: "0"}
	}
	name := ast.Name{At: a.at, Text: divergence}
	step := action{at: a.at, channel: divergence}
	x.need(name, &wrapped{prefixes: []action{step}, body: a}, nil)
	return &ast.Call{Name: name}
}

func (x *expansion) call(c *call, env environment) ast.Process {
	v := env[c.name.Text]
	switch {
	case v == nil:
		return &ast.Call{Name: x.instance(c, env)}
	case c.arguments != nil:
		x.files.fail(c.name.At, "the parameter "+clip(c.name.Text)+" cannot be given arguments", "")
	case v.agent == nil:
		x.files.fail(v.at, "this is a set, but the parameter "+clip(c.name.Text)+" is used as an agent", "")
	}
	if isAtom(v.agent) {
		return x.agent(v.agent, v.env)
	}
	name := ast.Name{At: c.name.At, Text: "(" + v.text + ")"}
	x.need(name, v.agent, v.env)
	return &ast.Call{Name: name}
}

// instance returns the name of the definition for a call of an agent.
func (x *expansion) instance(c *call, env environment) ast.Name {
	called := x.agents.find(&x.files, c.name, x.when)
	checkArity(&x.files, c.name, called, len(c.arguments))
	if c.arguments == nil {
		x.need(c.name, called.body, nil)
		return c.name
	}
	x.last = c.name.Text
	values := x.values(c, env)
	inner := environment{}
	for i, parameter := range called.parameters {
		v := values[i]
		if isSmall(parameter) != (v.action != nil) {
			x.files.fail(c.arguments[i].at, "this does not fit the parameter "+clip(parameter.Text)+" of "+clip(x.last),
				"a small parameter is an action, and a capital one is an agent or a set")
		}
		inner[parameter.Text] = v
	}
	name := ast.Name{At: c.name.At, Text: x.shorten(writeCall(c, values))}
	x.need(name, called.body, inner)
	return name
}

func (x *expansion) values(c *call, env environment) []*value {
	values := make([]*value, len(c.arguments))
	for i, a := range c.arguments {
		values[i] = x.value(a, env)
	}
	return values
}

func (x *expansion) value(a argument, env environment) *value {
	x.spend(1)
	v := &value{argument: a}
	switch {
	case a.action != nil:
		v.action = new(env.action(*a.action))
		v.text = v.action.String()
	case a.set != nil:
		v.set = x.set(a.set, env)
		v.text = x.shorten(writeSet(v.set))
	default:
		if name, ok := bareName(a.agent); ok && env[name.Text] != nil {
			return env[name.Text]
		}
		v.env = env
		v.text = x.shorten(x.write(a.agent, env))
	}
	return v
}

func bareName(a agent) (ast.Name, bool) {
	c, ok := a.(*call)
	if !ok || c.arguments != nil {
		return ast.Name{}, false
	}
	return c.name, true
}

// action replaces a parameter. The complement of tau is tau.
func (env environment) action(a action) action {
	v := env[a.channel]
	if v == nil {
		return a
	}
	given := *v.action
	given.output = given.output != a.output && given.channel != tau
	return given
}

// set replaces the parameters in a set, or the one that it is.
func (x *expansion) set(s *set, env environment) *set {
	if env == nil {
		return s
	}
	if v := env[s.name.Text]; v != nil && v.set != nil {
		x.spend(len(v.set.actions))
		return v.set
	}
	x.spend(len(s.actions))
	replaced := &set{name: x.name(s.name, env, "set")}
	for _, a := range s.actions {
		replaced.actions = append(replaced.actions, env.action(a))
	}
	return replaced
}

// relabelling is set for a relabelling.
func (x *expansion) relabelling(r *relabelling, env environment) *relabelling {
	if env == nil {
		return r
	}
	x.spend(len(r.changes))
	replaced := &relabelling{name: x.name(r.name, env, "relabelling")}
	for _, c := range r.changes {
		replaced.changes = append(replaced.changes, change{to: env.action(c.to), from: env.action(c.from)})
	}
	return replaced
}

// name replaces a parameter that has to be the name of a set or a relabelling.
func (x *expansion) name(name ast.Name, env environment, noun string) ast.Name {
	v := env[name.Text]
	if v == nil {
		return name
	}
	given, ok := bareName(v.agent)
	if !ok {
		x.files.fail(v.at, "this is no "+noun+", but the parameter "+clip(name.Text)+" is used as one", "")
	}
	return given
}

func (x *expansion) wrapped(w *wrapped, env environment) ast.Process {
	if env != nil {
		x.spend(len(w.prefixes) + len(w.operators))
	}
	p := x.agent(w.body, env)
	if w.operators != nil {
		operators := make([]ast.Operator, len(w.operators))
		for i, o := range w.operators {
			operators[i] = x.operator(o, env)
		}
		p = &ast.Postfixed{Body: p, Operators: operators}
	}
	if w.prefixes != nil {
		prefixes := make([]ast.Prefix, len(w.prefixes))
		for i, written := range w.prefixes {
			a := env.action(written)
			prefixes[i] = &ast.Action{Label: a.label(), Output: a.output}
		}
		p = &ast.Prefixed{Prefixes: prefixes, Body: p}
	}
	return p
}

func (x *expansion) operator(o operator, env environment) ast.Operator {
	if o.restriction != nil {
		return x.restriction(o.at, x.set(o.restriction, env))
	}
	r := x.relabelling(o.relabelling, env)
	changes := r.changes
	if r.name.Text != "" {
		changes = x.relabellings.find(&x.files, r.name, x.when)
		x.spend(len(changes))
	}
	made := &ast.Relabelling{At: o.at}
	for _, c := range changes {
		made.Changes = append(made.Changes, ast.Change{
			Old:         ast.Channel{Label: c.from.label()},
			New:         ast.Channel{Label: c.to.label()},
			Complements: c.from.output != c.to.output && c.to.channel != tau,
		})
	}
	return made
}

func (x *expansion) restriction(at ast.Pos, s *set) ast.Operator {
	if s.name.Text == "" {
		return &ast.Restriction{At: at, Channels: channelsOf(s.actions)}
	}
	if key := "set " + s.name.Text; !x.known[key] {
		x.known[key] = true
		channels := channelsOf(x.sets.find(&x.files, s.name, x.when))
		x.made = append(x.made, &ast.SetDefinition{At: s.name.At, Name: s.name, Channels: channels})
	}
	return &ast.SetRestriction{At: at, Set: s.name}
}

func channelsOf(actions []action) []ast.Channel {
	channels := make([]ast.Channel, len(actions))
	for i, a := range actions {
		channels[i].Label = a.label()
	}
	return channels
}

func (a action) label() ast.Label {
	label := ast.Label{At: a.at, Text: a.channel}
	switch a.channel {
	case tau:
		label.Kind = ast.SilentLabel
	case divergence:
		label.Kind = ast.DivergenceLabel
	}
	return label
}
