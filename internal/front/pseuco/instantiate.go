package pseuco

// This file turns trees into statements that have no channel parameters.
//
// Channels cannot be sent or computed, so a parameter can stand for only finitely many. Each
// way of passing them that is met from a definition without parameters becomes a definition.
// Then all names are known, and \ {*, a} can list those that it blocks.
//
// In a parallel composition that cannot terminate, an operand's termination never happens.
// Such an operand is muted: it has 0 for 1, and calls muted copies of definitions. The
// composition is then an ordinary one, from which parts that have finished are dropped.

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// mostInstances bounds the definitions that are made beyond the file's own. A few
// calls that permute their channels can ask for any number.
const mostInstances = 100_000

// An instance is a definition with channels for some of its parameters.
type instance struct {
	*definition
	channels []string // by parameter; "" for a value
	muted    bool
}

func (in instance) fullName() string {
	name := in.name.Text
	if in.parameters != nil {
		arguments := slices.Clone(in.channels)
		for i, channel := range arguments {
			if channel == "" {
				arguments[i] = ast.Hole
			}
		}
		name += "[" + strings.Join(arguments, ", ") + "]"
	}
	if in.muted {
		name += ast.Muted
	}
	return name
}

// resolve returns the name that a channel stands for, or "" if it is a parameter that has a value.
func (in instance) resolve(c channel) string {
	if c.parameter == noParameter {
		return c.Text
	}
	return in.channels[c.parameter]
}

type instantiator struct {
	*termination
	file   *File
	report *text.Report // of the definition being instantiated

	queue    []instance
	made     map[string]bool // by full name
	misused  map[ast.Node]bool
	channels []string // all that are used
	isUsed   map[string]bool
	sparing  []*ast.Restriction // which for now list what they spare
}

// newInstantiator returns an instantiator of a file, and of one more process that may be nil.
func newInstantiator(m *limit.Meter, f *File, extra *definition) *instantiator {
	definitions := f.definitions
	if extra != nil {
		definitions = append(slices.Clip(definitions), extra)
	}
	x := &instantiator{
		termination: analyseTermination(m, definitions),
		file:        f,
		made:        map[string]bool{},
		misused:     map[ast.Node]bool{},
		isUsed:      map[string]bool{},
	}
	for _, d := range f.definitions {
		if d.parameters == nil {
			x.require(instance{definition: d})
		}
	}
	return x
}

// require queues an instance if it is new, and returns its name.
func (x *instantiator) require(in instance) string {
	name := in.fullName()
	x.meter.Tick(len(name))
	if !x.made[name] {
		x.made[name] = true
		x.queue = append(x.queue, in)
	}
	return name
}

func (x *instantiator) statements() (statements []ast.Statement, err error) {
	report := &text.Report{Source: x.file.Source}
	for _, r := range x.file.ranges {
		statements = append(statements, r)
	}
	for i := 0; i < len(x.queue); i++ {
		in := x.queue[i]
		if len(x.queue) > mostInstances+2*len(x.file.definitions) {
			message := clip(in.name.Text) + " and the processes that it calls are given channels in more than " +
				text.Count(mostInstances, "way")
			report.Fail(in.name.At, message, "pass indices instead, and write c(k) for the channel")
			break
		}
		statements = append(statements, x.define(report, in))
	}
	for _, restriction := range x.sparing {
		x.invert(restriction)
	}
	return statements, report.Err()
}

// define puts the range of each parameter around the body, as a condition.
func (x *instantiator) define(report *text.Report, in instance) *ast.Definition {
	d := &ast.Definition{At: in.name.At, Name: ast.Name{At: in.name.At, Text: in.fullName()}, Body: x.body(report, in)}
	for i, p := range in.parameters {
		if in.channels[i] != "" {
			continue
		}
		d.Parameters = append(d.Parameters, p.Name)
		if p.domain != nil {
			variable := &ast.Identifier{Span: ast.Span{At: p.At, End: p.At + len(p.Text)}, Text: p.Text}
			isIn := ast.Name{At: p.At, Text: "in"}
			test := &ast.Binary{Span: variable.Span, Operator: isIn, Left: variable, Right: p.domain}
			d.Body = &ast.Conditional{At: p.At, Condition: test, Then: d.Body}
		}
	}
	return d
}

func (x *instantiator) body(report *text.Report, in instance) ast.Process {
	x.report = report
	return x.process(in, in.body)
}

func (x *instantiator) process(in instance, p process) ast.Process {
	x.meter.Tick(1)
	switch p := p.(type) {
	case *call:
		return x.call(in, p)
	case *choice:
		return &ast.Choice{Operands: x.processes(in, p.operands)}
	case *parallel:
		in.muted = in.muted || !x.mayTerminate(in.definition, p)
		return &ast.Parallel{Operands: x.processes(in, p.operands), Joint: !in.muted}
	case *sequence:
		return x.sequence(in, p)
	case *guarded:
		passes := &ast.Unary{Span: p.condition.Extent(), Operator: ast.IsTrue, Operand: p.condition}
		return &ast.Conditional{At: passes.At, Condition: passes, Then: x.process(in, p.body)}
	case *prefixed:
		return x.prefixed(in, p)
	case *restricted:
		return x.restricted(in, p)
	}
	return nilAt(p.(*stop).at)
}

func nilAt(at ast.Pos) ast.Process { return &ast.Nil{At: at, Text: "0"} }

func (x *instantiator) processes(in instance, list []process) (made []ast.Process) {
	for _, p := range list {
		made = append(made, x.process(in, p))
	}
	return made
}

// sequence mutes at most its last operand, and ends at the first that cannot terminate.
func (x *instantiator) sequence(in instance, p *sequence) ast.Process {
	heard := in
	heard.muted = false
	var operands []ast.Process
	for i, operand := range p.operands {
		if i == len(p.operands)-1 || !x.mayTerminate(in.definition, operand) {
			operands = append(operands, x.process(in, operand))
			break
		}
		operands = append(operands, x.process(heard, operand))
	}
	if len(operands) == 1 {
		return operands[0]
	}
	return &ast.Sequence{Operands: operands}
}

func (x *instantiator) call(in instance, c *call) ast.Process {
	if c.callee == nil {
		return nilAt(c.name.At)
	}
	callee := instance{definition: c.callee, muted: in.muted && x.terminates[c.callee]}
	var values []ast.Expr
	for i, argument := range c.arguments {
		name := ""
		if argument.channel != nil {
			name = in.resolve(*argument.channel)
		}
		if !x.fits(c, i, name) {
			return nilAt(c.name.At)
		}
		callee.channels = append(callee.channels, name)
		if name == "" {
			values = append(values, argument.value)
		}
	}
	return &ast.Call{Name: ast.Name{At: c.name.At, Text: x.require(callee)}, Arguments: values}
}

// fits reports whether a channel, or "" for a value, is what a call's i-th parameter is used as.
func (x *instantiator) fits(c *call, i int, channel string) bool {
	p := c.callee.parameters[i]
	argument := c.arguments[i].value
	if channel == "" && !p.isChannel || channel != "" && !p.isValue {
		return true
	}
	if x.misused[argument] {
		return false
	}
	x.misused[argument] = true
	uses := c.callee.signature() + " uses " + clip(p.Text)
	if channel == "" {
		x.report.Fail(argument.Pos(), uses+" as a channel, but is given a value",
			"pass the name of a channel, or use the value as an index, as in c("+clip(p.Text)+")!")
	} else {
		x.report.Fail(argument.Pos(), uses+" as a value, but is given the channel "+clip(channel),
			"a name that is not a parameter or a received variable is a channel")
	}
	return false
}

func (x *instantiator) prefixed(in instance, p *prefixed) ast.Process {
	actions := p.actions
	at := actions[len(actions)-1].channel.At
	if p.body == nil && x.endsInOne(in.definition, p) {
		one := action{kind: terminatingAction, channel: channel{Name: ast.Name{At: at}}}
		actions = append(slices.Clip(actions), one)
	}
	made := &ast.Prefixed{Body: nilAt(at)}
	for _, a := range actions {
		if a.kind == terminatingAction && in.muted {
			break
		}
		made.Prefixes = append(made.Prefixes, x.prefix(in, a))
	}
	if p.body != nil && len(made.Prefixes) == len(actions) {
		made.Body = x.process(in, p.body)
	}
	if made.Prefixes == nil {
		return made.Body
	}
	return made
}

func (x *instantiator) prefix(in instance, a action) ast.Prefix {
	x.meter.Tick(1)
	at := a.channel.At
	switch a.kind {
	case silentAction:
		return &ast.Action{Label: ast.Label{At: at, Text: "i", Kind: ast.SilentLabel}}
	case terminatingAction:
		return &ast.Action{Label: ast.Label{At: at, Text: ast.Termination}}
	}
	name := in.resolve(a.channel)
	x.use(name)
	m := &ast.Message{Channel: channelAt(at, name), Output: a.kind == outputAction, Signed: a.kind != plainAction}
	if a.index != nil {
		m.Channel.Indices = []ast.Expr{a.index}
	}
	if a.offer != nil {
		m.Arguments = []ast.Argument{*a.offer}
	}
	return m
}

func (x *instantiator) use(channel string) {
	if !x.isUsed[channel] {
		x.isUsed[channel] = true
		x.channels = append(x.channels, channel)
	}
}

// channelAt gives a channel named tau an empty index, with which it is not taken for the silent action.
func channelAt(at ast.Pos, name string) ast.Channel {
	if name == "tau" {
		name = "tau()"
	}
	return ast.Channel{Label: ast.Label{At: at, Text: name}}
}

func (x *instantiator) restricted(in instance, p *restricted) ast.Process {
	inner := in
	var changes []ast.Change
	if !p.spares {
		inner.channels, changes = x.avoidCapture(in, p)
	}
	restriction := &ast.Restriction{At: p.at}
	for _, c := range p.channels {
		name := inner.resolve(c)
		if name == "" {
			name = c.Text // a parameter that has a value hides no channel
		}
		restriction.Channels = append(restriction.Channels, channelAt(c.At, name))
	}
	if p.spares {
		x.sparing = append(x.sparing, restriction)
	}
	made := &ast.Postfixed{Body: x.process(inner, p.body), Operators: []ast.Operator{restriction}}
	if changes != nil {
		made.Operators = append(made.Operators, &ast.Relabelling{At: p.at, Changes: changes})
	}
	return made
}

// avoidCapture returns the channels of the parameters under a restriction. One whose name the
// restriction has for a channel of its own gets primes there, and its name back by a change outside.
func (x *instantiator) avoidCapture(in instance, p *restricted) (inner []string, changes []ast.Change) {
	inner = slices.Clone(in.channels)
	for _, local := range p.channels {
		x.meter.Tick(len(inner))
		if local.parameter != noParameter && in.resolve(local) != "" || !slices.Contains(inner, local.Text) {
			continue
		}
		primed := local.Text + "'"
		for slices.Contains(inner, primed) {
			primed += "'"
		}
		for i, name := range inner {
			if name == local.Text {
				inner[i] = primed
			}
		}
		x.use(local.Text)
		changes = append(changes, ast.Change{Old: channelAt(local.At, primed), New: channelAt(local.At, local.Text)})
	}
	return inner, changes
}

// invert makes a restriction list the channels that it has not listed.
func (x *instantiator) invert(restriction *ast.Restriction) {
	x.meter.Tick(len(x.channels))
	spared := map[string]bool{}
	for _, c := range restriction.Channels {
		spared[c.Text] = true
	}
	restriction.Channels = nil
	for _, name := range x.channels {
		if c := channelAt(restriction.At, name); !spared[c.Text] {
			restriction.Channels = append(restriction.Channels, c)
		}
	}
}
