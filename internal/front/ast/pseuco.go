package ast

// This file has the nodes and the conventions that only pseuCo's CCS needs.

import "strings"

// A Sequence is P ; Q ; ..., with two operands or more. Where one terminates, a silent step leads to the next.
type Sequence struct {
	Operands []Process
}

func (p *Sequence) Pos() Pos { return p.Operands[0].Pos() }
func (*Sequence) process()   {}

// Main is the name of a file's main process. No other definition can have it.
const Main = "main"

// Termination is the label of the step with which a process terminates.
const Termination = "δ"

// A String is a text in quotes.
type String struct {
	Span
	Value string
}

// A Lengths is $..$$$, the type of the strings with so many characters.
type Lengths struct {
	Span
	Least, Most int
}

// These are pseuCo's operators of a [Unary].
const (
	Complement = "!"
	IsTrue     = "when" // false for any value but true, whatever its kind
)

// A definition with parameters becomes one for each way of passing it channels. Its name has
// those channels, and a Hole for each value, as in Cell[left, _].
const Hole = "_"

// Muted ends the name of a copy of a definition whose termination is of no use, and is left out.
const Muted = ` \ {δ}`

// FillHoles writes a call of such a definition, given the text of each value.
func FillHoles(name string, valueText func(i int) string) string {
	name = strings.TrimSuffix(name, Muted)
	process, list, hasArguments := strings.Cut(name, "[")
	if !hasArguments {
		return name
	}
	arguments := strings.Split(strings.TrimSuffix(list, "]"), ", ")
	values := 0
	for i, argument := range arguments {
		if argument == Hole {
			arguments[i] = valueText(values)
			values++
		}
	}
	return process + "[" + strings.Join(arguments, ", ") + "]"
}
