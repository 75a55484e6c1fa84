// Package network is the one form in which every engine receives a process:
// sequential parts, their ports, and who shakes hands with whom.
//
// A front end gives an [Expr], a tree of parallel compositions and renamings over
// parts that are explored on demand. [Flatten] turns the tree into a list of
// members, whose ports say which actions may happen alone and which shake hands.
// Package product runs such a list.
package network

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Part gives sorted transitions, in a slice that is valid until the next call.
// It has no errors to return: a limit unwinds through it.
type Part interface {
	Moves(s lts.State) []lts.Transition
}

// A Growing part numbers its states from 0 as it finds them.
type Growing interface {
	Part

	// Size returns the number of states found so far.
	Size() int
}

// A Labelling is a part whose states carry propositions. A proposition is
// numbered like an input action, so that renaming treats the two alike.
type Labelling interface {
	Count(s lts.State, proposition lts.Action) int64
}

// PropositionMark ends the label of a proposition, which sets it apart from an
// action of the same name.
const PropositionMark = ":"

// A Node is a part, the state that it starts in, and the way to retell its
// moves in terms of the model.
type Node struct {
	Part  Part
	Start lts.State
	Walk  Walk
}

// None is the action of a port that cannot act alone, and the image of a restricted action.
const None lts.Action = -1

// An Expr is a leaf, or operands in parallel, under an optional renaming.
// Expressions may share operands.
type Expr struct {
	Leaf Node

	// Sort returns the visible plain actions and propositions that Leaf may ever have.
	Sort func() []lts.Action

	// Network, if set, returns the network that a state of Leaf is, or nil.
	Network func(lts.State) *Expr

	Operands []Operand
	Names    *lts.Alphabet // of the actions below Rename
	Shown    *lts.Alphabet // of those above it, if that is another

	// Rename maps a visible plain action to another, to τ or to None. It respects
	// complements, unless it is the outermost, above which nothing shakes hands.
	Rename func(lts.Action) lts.Action

	// Restriction, if set, writes the restriction and relabelling of the model that stand
	// round all the parts. The texts of the parts' states leave them out.
	Restriction func() string
}

// An Operand is some copies of an expression.
type Operand struct {
	Expr   *Expr
	Copies int32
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

// Sorts remembers the sorts of expressions, since they share operands.
type Sorts map[*Expr][]lts.Action

// Of returns the visible actions that e may show, in order. A leaf that does not
// know its own sort adds none.
func (known Sorts) Of(m *limit.Meter, e *Expr) []lts.Action {
	if sort, ok := known[e]; ok {
		return sort
	}
	var inner []lts.Action
	if e.Operands == nil && e.Sort != nil {
		inner = e.Sort()
	}
	for _, operand := range e.Operands {
		inner = append(inner, known.Of(m, operand.Expr)...)
	}
	m.Tick(len(inner))
	var sort []lts.Action
	for _, a := range inner {
		if e.Rename != nil {
			a = e.Rename(a)
		}
		if a > lts.Tau {
			sort = append(sort, a)
		}
	}
	slices.Sort(sort)
	known[e] = slices.Compact(sort)
	return known[e]
}

// A Process is a process of a model, ready to be built.
type Process struct {
	Labels  *lts.Alphabet
	Weights weight.Packing

	// Build returns the expression, whose leaves report their work to the meter.
	Build func(*limit.Meter) *Expr

	// Spawner names a definition that recurses through |, or is empty. Without
	// one, a process without data is finite.
	Spawner string

	// Identity, if set, returns a comparable value that only the same process has.
	Identity func(*limit.Meter) any

	// Derive, if set, returns the derivation of the last step of a run, or nil if it finds none.
	Derive func(*limit.Meter, Telling) *Derivation

	// The rest is for a process with data.

	// Draft returns ever larger drafts for the rounds from 0, and then nil.
	Draft func(m *limit.Meter, round int) *Draft

	AddsLabels bool   // as it is built and explored
	Growing    string // the start of a part that outgrew every draft, and so may be infinite
}

// Renamed returns p with its visible actions renamed into an alphabet.
func (p *Process) Renamed(alphabet *lts.Alphabet, rename func(lts.Action) lts.Action) *Process {
	renamed := *p
	renamed.Labels = alphabet
	renamed.Build = func(m *limit.Meter) *Expr {
		e := p.Build(m).Under(rename)
		e.Shown = alphabet
		return e
	}
	return &renamed
}
