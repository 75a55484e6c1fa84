package datamodel

import (
	"fmt"
	"slices"

	"pgregory.net/rapid"
)

// MostStates bounds the exploration of a random model.
const MostStates = 200

// Random draws a model that defines the processes P and Q. Its text has no mistake in
// names or guardedness. Most models are finite, and some reach a mistake.
func Random(t *rapid.T) *Model {
	return rapid.Custom(func(t *rapid.T) *Model { return (&drawer{t: t}).model() }).Draw(t, "model")
}

// GoString has rapid show a failing model as its text.
func (m *Model) GoString() string { return "\n" + m.Text() }

// A drawer makes the random choices. A failing model shrinks towards the first of each.
type drawer struct {
	t            *rapid.T
	risky        bool // expressions may fail
	hasFunction  bool // f is declared
	ports        []port
	constants    variables
	declarations []*declaration
}

// A port is a channel's name, with the way in which the model mostly uses it.
type port struct {
	name    string
	indices []kind
	values  []kind
	private bool // P and Q restrict it, so an input on it needs no type
}

// A callee is a process that may be called.
type callee struct {
	name       string
	parameters variables
}

var coin = rapid.Bool()

// below draws evenly, from bits, since rapid's integers favour the ends of their range.
func (d *drawer) below(n int) int {
	const bits = 6
	fraction := 0
	for range bits {
		fraction *= 2
		if coin.Draw(d.t, "bit") {
			fraction++
		}
	}
	return fraction * n >> bits
}

func pick[T any](d *drawer, choices ...T) T { return choices[d.below(len(choices))] }

func (d *drawer) chance(percent int) bool { return d.below(100) >= 100-percent }
func (d *drawer) risks(percent int) bool  { return d.risky && d.chance(percent) }

func (d *drawer) declare(declared ...*declaration) {
	for _, one := range declared {
		d.declarations = slices.Insert(d.declarations, d.below(len(d.declarations)+1), one)
	}
}

func (d *drawer) define(c callee, body *process) {
	definition := &declaration{kind: isProcess, name: c.name, body: body}
	for _, parameter := range c.parameters {
		definition.names = append(definition.names, parameter.name)
	}
	d.declare(definition)
}

func (d *drawer) model() *Model {
	d.declare(library()...)
	d.risky = d.chance(3)
	d.declareConstants()
	d.risky = d.chance(45)
	d.declareFunction()
	d.declarePorts()
	parts := d.defineParts()
	for _, name := range []string{"P", "Q"} {
		d.defineSystem(name, parts)
	}
	layout := rapid.Uint64().Draw(d.t, "layout")
	return &Model{declarations: d.declarations, layout: layout}
}

func (d *drawer) declareConstants() {
	for i := range d.below(4) {
		k := d.kind()
		constant := &declaration{kind: isConstant, name: fmt.Sprint("N", i), value: d.confined(k, d.constants)}
		if k == sequence && d.chance(70) {
			constant.kind = isType
		}
		d.declare(constant)
		d.constants = d.constants.with(constant.name, k)
	}
}

func (d *drawer) declareFunction() {
	body := d.value(integer, d.constants.with("y", sequence).with("x", integer))
	d.declare(&declaration{kind: isFunction, name: "f", names: []string{"x", "y"}, value: body})
	d.hasFunction = true
}

// declarePorts gives most ports the same kinds of values, so that relabelling makes partners.
// Some have a name that is also a keyword, a function or a symbol.
func (d *drawer) declarePorts() {
	names := [][]string{
		{"a", "a", "in", "if", "put", "a-b"},
		{"b", "b", "sum", "then", "red", "const"},
		{"c", "c", "par", "else", "type", "c'"},
		{"o", "o", "fun", "not", "for", "x"},
	}
	usual := d.kinds()
	private := &declaration{kind: isSet, name: "Private"}
	for i, choices := range names {
		p := port{name: pick(d, choices...), values: usual, private: i < 2}
		p.indices = pick(d, nil, nil, nil, []kind{integer}, []kind{integer}, []kind{d.kind(), integer})
		if d.chance(20) {
			p.values = d.kinds()
		}
		if p.private {
			private.names = append(private.names, p.name)
		}
		d.ports = append(d.ports, p)
	}
	d.declare(private)
}

func (d *drawer) kinds() []kind {
	return pick(d, []kind{integer}, []kind{integer}, []kind{d.kind()}, []kind{d.kind(), integer}, nil)
}

func (d *drawer) callee(name string) callee {
	c := callee{name: name}
	for range d.below(3) {
		c.parameters = c.parameters.with(pick(d, variableNames...), d.kind())
	}
	return c
}

// defineParts defines A and B, which are sequential and call each other, and then
// processes that call those before them.
func (d *drawer) defineParts() []callee {
	parts := []callee{d.callee("A"), d.callee("B")}
	for i, c := range parts {
		at := d.inside(c, parts[:i])
		at.guarded = parts
		d.define(c, d.choice(at))
	}
	for _, define := range []func([]callee) callee{d.defineRelay, d.defineCounter, d.defineNested, d.defineSpawner} {
		if d.chance(45) {
			parts = append(parts, define(parts))
		}
	}
	return parts
}

// inside returns the place of a definition's body.
func (d *drawer) inside(c callee, earlier []callee) place {
	return place{variables: slices.Concat(d.constants, c.parameters), callees: earlier, depth: 3}
}

// defineRelay passes on a function of what it gets. In a cycle, its values may grow without end.
func (d *drawer) defineRelay([]callee) callee {
	c := callee{name: "Relay"}
	again := &process{op: opCall, name: c.name}
	x := named("x")
	grown := pick(d, apply("+", x, number(1)), x, apply(opList, x), apply("++", x, x), apply("*", x, x))
	send := &process{op: opOutput, channel: d.channel(d.port(), d.constants), operands: []*process{again}}
	send.arguments = []*expression{grown}
	if d.chance(50) {
		send = when(apply(opNot, apply("in", x, apply("..", number(2), number(4)))), send)
	}
	receive := &process{op: opInput, channel: d.channel(d.ports[d.below(2)], d.constants), operands: []*process{send}}
	receive.patterns = []pattern{{variable: "x"}}
	d.define(c, receive)
	return c
}

// defineCounter is infinite alone, and finite where its partners let it count only so far.
func (d *drawer) defineCounter([]callee) callee {
	c := callee{name: "Counter", parameters: variables{{"n", integer}}}
	n := named("n")
	step := func(p port, op string) *process {
		action, _ := d.action(p, d.inside(c, nil))
		next := &process{op: opCall, name: c.name, arguments: []*expression{apply(op, n, number(1))}}
		action.operands = []*process{next}
		return action
	}
	up := step(d.ports[0], "+")
	down := when(apply(">", n, number(0)), step(d.port(), "-"))
	d.define(c, compose(opChoice, up, down))
	return c
}

// defineNested has networks behind prefixes and in choices.
func (d *drawer) defineNested(earlier []callee) callee {
	c := d.callee("Nested")
	at := d.inside(c, earlier)
	at.guarded = []callee{c}
	at.networks = true
	d.define(c, d.process(at))
	return c
}

// defineSpawner recurs through every operator, guarded or not, until its fuel runs out.
func (d *drawer) defineSpawner(earlier []callee) callee {
	c := callee{name: "Spawner", parameters: variables{{fuel, integer}}}
	at := d.inside(c, earlier)
	at.depth = 1
	body := &process{op: opCall, name: c.name, arguments: []*expression{apply("-", named(fuel), number(1))}}
	for range 1 + d.below(3) {
		switch d.below(4) {
		case 0:
			action, _ := d.action(d.port(), at)
			action.operands = []*process{body}
			body = action
		case 1:
			body = d.changed(body, at.variables)
		default:
			body = compose(pick(d, opParallel, opParallel, opChoice), d.process(at), body)
		}
	}
	d.define(c, when(apply(">", named(fuel), number(0)), body, d.process(at)))
	return c
}

// defineSystem tries a few times for a system that is neither stuck at once nor too large.
func (d *drawer) defineSystem(name string, parts []callee) {
	definition := &declaration{kind: isProcess, name: name}
	d.declare(definition)
	for range 1 + d.below(6) {
		definition.body = d.system(parts)
		meaning := (&Model{declarations: d.declarations}).Explore(name, MostStates)
		if !meaning.TooLarge && len(meaning.System) >= 8 {
			return
		}
	}
}

// system draws a network, most often with a partner that ends and with its private ports restricted.
func (d *drawer) system(parts []callee) *process {
	at := d.inside(callee{}, parts)
	at.depth = 1 + d.below(3)
	p := d.network(at)
	if d.chance(70) {
		p = compose(opParallel, p, d.script(at, 1+d.below(4)))
	}
	if d.chance(7) {
		return p
	}
	p = compose(opRestrict, p)
	if d.chance(20) {
		p.name = "Private"
		return p
	}
	p.changes = []change{{from: channel{name: d.ports[0].name}}, {from: channel{name: d.ports[1].name}}}
	return p
}
