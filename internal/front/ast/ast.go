// Package ast is the syntax tree of a model, the same for every dialect.
//
// A tree says what was written, and where. Package dialect makes it, and has by
// then settled what the dialects disagree on: how far a restriction reaches, and
// which labels are silent. Package analysis checks it, and package term gives it
// a meaning. Neither changes it.
//
// There is no node for a whole file. Statements without data are read, used and
// dropped one at a time, so that the tree of a generated model is never in memory at once.
//
// A chain of prefixes, operands or postfix operators is one node with a slice.
// Only parentheses, conditions and expressions make a tree deeper, and their
// nesting is limited, so a pass may recurse.
//
// A new construct is a new type under [Statement], [Process], [Prefix], [Operator]
// or [Expr], and a case in the type switches of analysis, and of code or value.
package ast

// A Pos is an offset in bytes into the decoded source.
type Pos = int

// A Node is any part of a tree.
type Node interface {
	// Pos returns where the node starts.
	Pos() Pos
}

// A Name is that of a process, a set, a function or a value, or is an operator.
type Name struct {
	At   Pos
	Text string
}

// A Label names a channel, a proposition or the silent action.
type Label struct {
	At   Pos    // for an output in CCS, that of its quote
	Text string // without any sign of an output
	Kind LabelKind
}

// A Channel is a label and its indices, as in c[i][j].
type Channel struct {
	Label
	Indices []Expr
}

// A LabelKind says what a [Label] names.
type LabelKind uint8

// The kinds of label.
const (
	ChannelLabel     LabelKind = iota
	SilentLabel                // tau, and in CWB-NC also t
	PropositionLabel           // distinct from a channel of the same name
	DivergenceLabel            // of a loop that resolves no choice, as the Workbench's @ has
)

func (n Name) Pos() Pos  { return n.At }
func (l Label) Pos() Pos { return l.At }
