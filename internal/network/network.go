// Package network runs parallel composition, restriction and relabelling over
// parts that are explored on demand.
//
// A process is an [Expr], a tree of those operators. [Flatten] turns the tree
// into a list of members whose ports say which actions may happen alone and
// which shake hands, and a [Product] explores that list with each state packed
// into a few words. Identical parts are counted by [Copies], not told apart.
package network

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Part gives transitions as [lts.System] does, but throws its errors.
type Part interface {
	Moves(s lts.State) []lts.Transition
}

// A Labelling is a part whose states carry propositions. A proposition is
// numbered like an input action, so that renaming treats the two alike.
type Labelling interface {
	Count(s lts.State, proposition lts.Action) int64
}

// A Node is a part, the state that it starts in, and the way to retell its
// moves in terms of the model.
type Node struct {
	Part  Part
	Start lts.State
	Walk  func(*Run) Walker
}

// None is the action of a port that cannot act alone, and the image of a restricted action.
const None lts.Action = -1

// An Expr is a leaf, or operands in parallel, under an optional renaming.
// Expressions may share operands.
type Expr struct {
	Leaf Node
	Sort func() []lts.Action // the visible plain actions and propositions that Leaf may ever have

	// Network, if set, returns the network that a state of Leaf is, or nil.
	Network func(lts.State) *Expr

	Operands []Operand
	Names    *lts.Alphabet // of the actions below Rename
	Shown    *lts.Alphabet // of those above it, if that is another

	// Rename maps a visible plain action to another, to τ or to None, and
	// respects complements.
	Rename func(lts.Action) lts.Action
}

// An Operand is some copies of an expression.
type Operand struct {
	Expr   *Expr
	Copies int32
}

// A Process is a compiled model's process, as the other packages receive it.
// Outside this module it is only an [lts.System].
type Process struct {
	Labels  *lts.Alphabet
	Weights weight.Packing

	// Build returns the expression, whose leaves report their work to the meter.
	Build func(*limit.Meter) *Expr

	// Spawner names a definition that recurses through |, or is empty. Without
	// one the process is finite.
	Spawner string

	opened lts.System
	meter  *limit.Meter
}

// Open compiles the process.
func (p *Process) Open(m *limit.Meter) Node { return Compile(m, p.Build(m), p.Weights) }

// Alphabet implements [lts.System].
func (p *Process) Alphabet() *lts.Alphabet { return p.Labels }

// Initial implements [lts.System].
func (p *Process) Initial() lts.State { return 0 }

// Successors implements [lts.System].
func (p *Process) Successors(s lts.State) (_ []lts.Transition, err error) {
	defer limit.Catch(&err)
	if p.opened == nil {
		m := limit.New(context.Background(), limit.Limits{})
		p.opened, p.meter = Dense(m, p.Open(m)).System(p.Labels), m
	}
	p.Build(p.meter) // a check may have left the leaves with its own meter, now ended
	return p.opened.Successors(s)
}

// Of returns any system as a process.
func Of(system lts.System) *Process {
	if p, ok := system.(*Process); ok {
		return p
	}
	var e *Expr
	build := func(*limit.Meter) *Expr {
		if e == nil {
			e = &Expr{Leaf: numbered(system), Names: system.Alphabet()}
		}
		return e
	}
	return &Process{Labels: system.Alphabet(), Build: build}
}

// Renamed returns p with its visible actions renamed into an alphabet.
func (p *Process) Renamed(alphabet *lts.Alphabet, rename func(lts.Action) lts.Action) *Process {
	return &Process{Labels: alphabet, Weights: p.Weights, Spawner: p.Spawner, Build: func(m *limit.Meter) *Expr {
		e := p.Build(m).Under(rename)
		e.Shown = alphabet
		return e
	}}
}

// Under returns e with one more renaming, which may be nil.
func (e *Expr) Under(rename func(lts.Action) lts.Action) *Expr {
	under := *e
	under.Rename = func(a lts.Action) lts.Action {
		if e.Rename != nil {
			a = e.Rename(a)
		}
		if a > lts.Tau && rename != nil {
			a = rename(a)
		}
		return a
	}
	return &under
}

// Compile returns an expression as one part.
func Compile(m *limit.Meter, e *Expr, weights weight.Packing) Node {
	switch {
	case e.Operands != nil, e.Rename != nil && weights.Values != nil:
		return Join(m, Flatten(m, e, weights, Compile), weights)
	case e.Rename != nil:
		return rename(m, e)
	}
	return e.Leaf
}

// PropositionMark ends the label of a proposition, which sets it apart from an
// action of the same name.
const PropositionMark = ":"
