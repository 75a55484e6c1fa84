package datamodel

import "slices"

// fuel names a parameter that bounds a recursion, and so gets only a small literal.
const fuel = "fuel"

// A place says what a process may use, where it is drawn.
type place struct {
	variables variables
	callees   []callee // may be called here
	guarded   []callee // may be called too, once behind a prefix
	networks  bool
	depth     int
}

func (at place) deeper() place {
	at.depth--
	return at
}

func compose(op string, operands ...*process) *process { return &process{op: op, operands: operands} }

func when(condition *expression, branches ...*process) *process {
	return &process{op: opIf, arguments: []*expression{condition}, operands: branches}
}

func (d *drawer) process(at place) *process {
	if at.depth <= 0 {
		return d.call(at)
	}
	if at.networks && d.chance(35) {
		at.guarded = nil
		return d.network(at)
	}
	switch d.below(10) {
	case 0, 1:
		return d.call(at)
	case 2:
		return compose(opChoice, d.process(at.deeper()), d.process(at.deeper()))
	case 3, 4:
		return d.conditional(at, d.process)
	case 5:
		return d.over(opSum, at, d.process)
	}
	return d.prefixed(at)
}

// choice draws the body of a sequential process.
func (d *drawer) choice(at place) *process {
	p := d.prefixed(at)
	for range d.below(3) {
		p = compose(opChoice, p, d.process(at))
	}
	return p
}

func (d *drawer) prefixed(at place) *process {
	p, inner := d.action(d.port(), at)
	inner.callees = slices.Concat(at.guarded, at.callees)
	inner.guarded = nil
	p.operands = []*process{d.process(inner.deeper())}
	return p
}

// script draws so many actions in a row.
func (d *drawer) script(at place, length int) *process {
	if length == 0 {
		return compose(opNil)
	}
	p, inner := d.action(d.port(), at)
	p.operands = []*process{d.script(inner, length-1)}
	return p
}

func (d *drawer) network(at place) *process {
	if at.depth <= 0 {
		return d.call(at)
	}
	switch d.below(12) {
	case 0, 1, 2, 3:
		return compose(opParallel, d.network(at.deeper()), d.network(at.deeper()))
	case 4, 5, 6:
		at.depth -= d.below(2)
		return d.changed(d.network(at), at.variables)
	case 7:
		return d.over(opPar, at, d.network)
	case 8:
		same := d.network(at.deeper())
		return compose(opParallel, same, same)
	case 9:
		return d.conditional(at, d.network)
	}
	at.networks = true
	return d.process(at)
}

func (d *drawer) conditional(at place, branch func(place) *process) *process {
	p := when(d.expression(boolean, at.variables, 1+d.below(2)), branch(at.deeper()))
	if d.chance(60) {
		p.operands = append(p.operands, branch(at.deeper()))
	}
	return p
}

// over draws a sum or a par.
func (d *drawer) over(op string, at place, body func(place) *process) *process {
	k := d.kind()
	p := &process{op: op, name: pick(d, variableNames...), arguments: []*expression{d.domain(k, at.variables)}}
	at.variables = at.variables.with(p.name, k)
	p.operands = []*process{body(at.deeper())}
	return p
}

func (d *drawer) call(at place) *process {
	if len(at.callees) == 0 || !d.chance(90) {
		return compose(opNil)
	}
	c := pick(d, at.callees...)
	p := &process{op: opCall, name: c.name}
	for _, parameter := range c.parameters {
		argument := number(d.below(3))
		if parameter.name != fuel {
			argument = d.confined(parameter.kind, at.variables)
		}
		p.arguments = append(p.arguments, argument)
	}
	return p
}

func (d *drawer) port() port { return d.ports[pick(d, 0, 0, 0, 1, 1, 2, 2, 3)] }

// channel draws indices that are often the same, so that partners meet.
func (d *drawer) channel(p port, vs variables) channel {
	c := channel{name: p.name}
	for _, k := range p.indices {
		index := [...]*expression{number(0), truth(true), named("red"), apply(opList)}[k]
		if d.chance(30) {
			index = d.confined(k, vs)
		}
		c.indices = append(c.indices, index)
	}
	if d.chance(4) {
		c.indices = append(c.indices, number(0))
	}
	return c
}

// action draws a prefix that lacks its continuation, and returns the place of that.
func (d *drawer) action(on port, at place) (*process, place) {
	if d.chance(8) {
		return compose(opTau), at
	}
	p := &process{op: pick(d, opOutput, opInput), channel: d.channel(on, at.variables)}
	kinds := on.values
	if d.chance(4) {
		kinds = d.kinds()
	}
	first := d.below(len(variableNames))
	for i, k := range kinds {
		if p.op == opOutput {
			p.arguments = append(p.arguments, d.value(k, at.variables))
			continue
		}
		argument := pattern{variable: variableNames[(first+i)%len(variableNames)]}
		switch {
		case on.private && d.chance(55), d.risks(3):
		case d.chance(30):
			p.patterns = append(p.patterns, pattern{match: d.value(k, at.variables)})
			continue
		default:
			argument.among = d.domain(k, at.variables)
		}
		p.patterns = append(p.patterns, argument)
		at.variables = at.variables.with(argument.variable, k)
	}
	return p, at
}

// changed restricts or relabels a process.
func (d *drawer) changed(operand *process, vs variables) *process {
	p := compose(pick(d, opRelabel, opRelabel, opRestrict), operand)
	for range 1 + d.below(3) {
		from := d.port()
		c := change{from: d.start(from, vs)}
		if p.op == opRelabel {
			c.to = d.image(from, vs)
		}
		// Whether one start has two images must depend on values, or the text would be refused.
		repeats := slices.ContainsFunc(p.changes, func(other change) bool {
			return other.from.name == from.name && len(other.from.indices) == len(c.from.indices)
		})
		if !repeats || len(c.from.indices) > 0 && d.chance(30) {
			p.changes = append(p.changes, c)
		}
	}
	return p
}

// start draws a channel, perhaps without its last indices.
func (d *drawer) start(p port, vs variables) channel {
	c := d.channel(p, vs)
	c.indices = c.indices[:d.below(len(c.indices)+1)]
	return c
}

// image seldom makes a private port public, since its inputs may have no types.
func (d *drawer) image(from port, vs variables) channel {
	staysPrivate := from.private && !d.chance(15)
	switch {
	case staysPrivate:
		return d.start(d.ports[d.below(2)], vs)
	case d.chance(30):
		return channel{name: opTau}
	}
	return d.start(d.port(), vs)
}
