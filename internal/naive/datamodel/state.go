package datamodel

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// opPending is a state that is still a process, with nothing evaluated. The target of
// a move has such parts, so that a move that is restricted away makes no mistake.
const opPending = "pending"

// A state is a process in which all that is unguarded has been evaluated. It is a tree
// of choices, parallel compositions and relabellings, with prefixes as its leaves.
type state struct {
	op       string
	process  *process // of a prefix, or a pending state
	env      environment
	address  address
	values   list // of an output
	images   []image
	operands []*state
}

// An address is the name of a channel, and then the texts of its indices.
type address []string

// An image says what replaces the start of some addresses. It is nil for a restriction.
type image struct{ from, to address }

func pending(p *process, env environment) *state {
	return &state{op: opPending, process: p, env: env}
}

// with returns s with another i-th operand.
func (s *state) with(i int, operand *state) *state {
	changed := *s
	changed.operands = slices.Clone(s.operands)
	changed.operands[i] = operand
	return &changed
}

// resume evaluates the pending parts of a state.
func (in *interpreter) resume(s *state) *state {
	if s.op == opPending {
		return in.start(s.process, s.env)
	}
	for i, operand := range s.operands {
		s = s.with(i, in.resume(operand))
	}
	return s
}

// start evaluates a process as far as its prefixes.
func (in *interpreter) start(p *process, env environment) *state {
	switch p.op {
	case opCall:
		leave := in.enter()
		defer leave()
		d := in.model.find(p.name)
		return in.start(d.body, d.bind(in.evaluateAll(p.arguments, env)))
	case opIf:
		return in.startBranch(p, env)
	case opSum:
		return &state{op: opChoice, operands: in.startEach(p, env)}
	case opPar:
		return &state{op: opParallel, operands: in.startEach(p, env)}
	case opTau, opInput, opOutput:
		in.tryPatterns(p.patterns, env)
		values := in.evaluateAll(p.arguments, env)
		return &state{op: p.op, process: p, env: env, address: in.address(p.channel, env), values: values}
	}
	s := &state{op: p.op, images: in.images(p, env)}
	for _, operand := range p.operands {
		s.operands = append(s.operands, in.start(operand, env))
	}
	return s
}

func (in *interpreter) startBranch(p *process, env environment) *state {
	switch {
	case as[bool](in.evaluate(p.arguments[0], env)):
		return in.start(p.operands[0], env)
	case len(p.operands) == 2:
		return in.start(p.operands[1], env)
	}
	return &state{op: opNil}
}

func (in *interpreter) startEach(p *process, env environment) (states []*state) {
	for _, v := range as[list](in.evaluate(p.arguments[0], env)) {
		states = append(states, in.start(p.operands[0], env.with(p.name, v)))
	}
	return states
}

// tryPatterns meets the mistakes in the matches and types of an input, but for those
// that mention one of its own variables, whose value only a message can give.
func (in *interpreter) tryPatterns(patterns []pattern, env environment) {
	var unknown []string
	for _, p := range patterns {
		untyped := p.among == nil && p.match == nil
		if !untyped && !slices.ContainsFunc(unknown, p.mentions) {
			in.admitted(p, env)
		}
		if p.match == nil {
			unknown = append(unknown, p.variable)
		}
	}
}

// admitted returns the values of a match or a type.
func (in *interpreter) admitted(p pattern, env environment) list {
	if p.match != nil {
		return list{in.evaluate(p.match, env)}
	}
	require(p.among != nil, "an input without a type is offered to the outside")
	return as[list](in.evaluate(p.among, env))
}

func (in *interpreter) address(c channel, env environment) address {
	if c.name == "" {
		return nil
	}
	a := address{c.name}
	for _, index := range in.evaluateAll(c.indices, env) {
		a = append(a, "["+show(index)+"]")
	}
	return a
}

func (in *interpreter) images(p *process, env environment) (images []image) {
	if p.name != "" {
		for _, name := range in.model.find(p.name).names {
			images = append(images, image{from: address{name}})
		}
	}
	for _, c := range p.changes {
		next := image{from: in.address(c.from, env), to: in.address(c.to, env)}
		for _, earlier := range images {
			agrees := !slices.Equal(earlier.from, next.from) || slices.Equal(earlier.to, next.to)
			require(agrees, "a channel is relabelled in two ways")
		}
		images = append(images, next)
	}
	return images
}

// key is the same for two states only if they are written alike, once the variables
// are replaced by their values.
func (s *state) key() string {
	var b strings.Builder
	s.writeKey(&b)
	return b.String()
}

func (s *state) writeKey(b *strings.Builder) {
	b.WriteString(s.op + "(")
	if s.process != nil {
		fmt.Fprintf(b, "%p", s.process)
		for _, variable := range slices.Sorted(maps.Keys(s.env)) {
			if s.process.mentions(variable) {
				b.WriteString(" " + show(s.env[variable]))
			}
		}
	}
	for _, i := range s.images {
		b.WriteString(strings.Join(i.to, "") + "/" + strings.Join(i.from, "") + " ")
	}
	for _, operand := range s.operands {
		operand.writeKey(b)
	}
	b.WriteString(")")
}
