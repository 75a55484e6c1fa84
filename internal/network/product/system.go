package product

import (
	"context"
	"fmt"
	"reflect"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// This file is the border between processes and the public interface [lts.System].

// A compiled is a process as the public packages hand it out. The engines take the
// process itself; its methods serve callers who explore it on their own.
type compiled struct {
	process *network.Process

	meter  *limit.Meter
	opened network.Growing
}

// AsSystem returns a process as the public packages hand it out.
func AsSystem(p *network.Process) lts.System { return &compiled{process: p} }

func (c *compiled) Alphabet() *lts.Alphabet { return c.process.Labels }

func (c *compiled) Initial() lts.State { return 0 }

func (c *compiled) Successors(s lts.State) (_ []lts.Transition, err error) {
	defer limit.Catch(&err)
	if c.opened == nil {
		c.meter = limit.Watch(context.Background())
		c.opened = Dense(c.meter, Open(c.meter, c.process)).Part.(network.Growing)
	}
	if s < 0 || int(s) >= c.opened.Size() {
		return nil, fmt.Errorf("state %d has not been reached", s)
	}
	c.process.Build(c.meter) // a check may have left the leaves with its own meter, now ended
	return c.opened.Moves(s), nil
}

// IsCompiled reports whether a system came from [AsSystem].
func IsCompiled(system lts.System) bool {
	_, ok := system.(*compiled)
	return ok
}

// WrapsCompiled reports whether a system is a struct with a compiled process in a
// field. The wrapper may change the transitions, so its parts cannot be used.
func WrapsCompiled(system lts.System) bool {
	wrapper := reflect.Indirect(reflect.ValueOf(system))
	if wrapper.Kind() != reflect.Struct {
		return false
	}
	for i := range wrapper.NumField() {
		field := wrapper.Field(i)
		if field.Kind() == reflect.Interface && !field.IsNil() && field.Elem().Type() == reflect.TypeFor[*compiled]() {
			return true
		}
	}
	return false
}

// Of returns any system as a process. One that was not compiled is a single leaf.
func Of(system lts.System) *network.Process {
	if c, ok := system.(*compiled); ok {
		return c.process
	}
	var e *network.Expr
	build := func(*limit.Meter) *network.Expr {
		if e == nil {
			e = &network.Expr{Leaf: checkedLeaf(system), Names: system.Alphabet()}
		}
		return e
	}
	return &network.Process{Labels: system.Alphabet(), Build: build}
}

func checkedLeaf(system lts.System) network.Node {
	if system.Initial() < 0 {
		limit.Throw(fmt.Errorf("the initial state %d is negative", system.Initial()))
	}
	describe := func(s lts.State) string { return fmt.Sprint("state ", s) }
	if d, ok := system.(lts.Describer); ok {
		describe = d.Describe
	}
	part := Checked(system)
	if e, ok := system.(*lts.Explicit); ok {
		for s := range lts.State(e.States()) {
			validate(s, e.Outgoing(s), e.Alphabet())
		}
		part = network.Stored{Explicit: e}
	}
	return network.Leaf(part, system.Initial(), describe, nil)
}

// Checked returns a caller's system as a part with the same state numbers. Its
// transitions are validated and put in order as they are asked for.
func Checked(system lts.System) network.Part { return &checked{system: system} }

type checked struct {
	system lts.System
	buffer []lts.Transition
}

func (c *checked) Moves(s lts.State) []lts.Transition {
	c.buffer = append(c.buffer[:0], limit.Must(c.system.Successors(s))...)
	validate(s, c.buffer, c.system.Alphabet())
	return lts.Normalize(c.buffer)
}

func validate(from lts.State, moves []lts.Transition, alphabet *lts.Alphabet) {
	const silentOutput = lts.Tau + 1
	actions := lts.Action(alphabet.Len())
	for _, t := range moves {
		if t.Action < 0 || t.Action == silentOutput || t.Action >= actions {
			limit.Throw(fmt.Errorf("state %d has the action %d, which is not in its alphabet", from, t.Action))
		}
		if t.Target < 0 {
			limit.Throw(fmt.Errorf("state %d has a transition to the negative state %d", from, t.Target))
		}
	}
}
