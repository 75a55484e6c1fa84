// Package code compiles the processes that have data.
//
// Such a process stands for many terms, one for each choice of values, so it cannot be
// turned into a term once and for all. It becomes a tree of nodes whose expressions
// are compiled and whose names are numbers. A state is then a node and the values of
// the variables that it still reads, and package term runs the node to find its moves.
package code

import (
	"slices"

	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/lts"
)

// A Definition is a compiled process.
type Definition struct {
	eval.Place
	Name       string // "" for a process that was given as an expression
	Parameters int
	Slots      int // the size of its frames
	Body       Node
}

// A Node is a [Nil], a [Call], a [Choice], a [Parallel], a [Conditional], a [Binder],
// a [Prefix], a [Delay], a [Renamed] or a [Sequence].
type Node interface {
	Where() *Point
}

// A Point is the place of a node in its definition.
type Point struct {
	Number     int32 // in [Compiler.Nodes]
	Definition *Definition
	Bound      int   // the variables in scope have the slots below this
	Live       []int // the slots among those that the node reads, in order
}

// Where implements [Node].
func (p *Point) Where() *Point { return p }

// Reads reports whether a slot is live.
func (p *Point) Reads(slot int) bool { return slices.Contains(p.Live, slot) }

// Nil is the process that does nothing.
type Nil struct{ Point }

// A Call is a use of a process, by its number in the model's scope.
type Call struct {
	Point
	Process   int32
	Arguments []*eval.Expr
}

// A Choice is P + Q + ....
type Choice struct {
	Point
	Operands []Node
}

// A Parallel is P | Q | ....
type Parallel struct {
	Point
	Operands []Node
	Joint    bool // the operands terminate only all at once
}

// A Conditional is if c then P else Q. Where no else was written, Q is a [Nil].
type Conditional struct {
	Point
	Condition  *eval.Expr
	Then, Else Node
}

// A Binder is a sum or a par. Its variable has the slot Bound.
type Binder struct {
	Point
	Parallel bool
	Variable string
	Over     *eval.Expr
	Body     Node
}

// A Prefix is an action and what follows it.
type Prefix struct {
	Point
	Channel   Channel
	Output    bool
	Signed    bool // it has pseuCo's ! or ?
	Arguments []Argument
	Binds     bool // some argument is a variable
	Next      Node
}

// A Delay waits for some units of time.
type Delay struct {
	Point
	Units *eval.Expr
	Next  Node
}

// A Channel is a name, or τ, and its indices.
type Channel struct {
	eval.Place
	Name    lts.Action // an input
	Indices []*eval.Expr
}

// An Argument is a value to send or to match, or else a variable to bind.
type Argument struct {
	eval.Place
	Value *eval.Expr // nil for a variable

	Variable string
	Slot     int
	Hides    bool       // an outer variable of the same name
	Type     *eval.Expr // or nil

	// Dependent says that Value or Type reads an earlier variable of the same input.
	Dependent bool
}

// A Renamed is a process under one restriction or relabelling.
type Renamed struct {
	Point
	Body       Node
	Set        int32 // of a restriction by name, or NoSet
	Restricted []Channel
	Changes    []Change
}

// NoSet is the set of a [Renamed] that names none.
const NoSet = -1

// A Change is one entry of a relabelling.
type Change struct{ Old, New Channel }
