// Package datamodel is the slow twin of CCS with data. It has a tree of its own
// (model.go), a printer (print.go), an interpreter that follows the definition of the
// language (evaluate.go, state.go and semantics.go), and a generator (random*.go).
// It shares no code with the front end. Only tests import it.
package datamodel

import "slices"

// A Model is some declarations.
type Model struct {
	declarations []*declaration
	layout       uint64 // seeds the spacing of the text; 0 is single spaces
}

// The kinds of declaration.
const (
	isConstant = "const"
	isType     = "type"
	isSymbols  = "symbols"
	isFunction = "fun"
	isSet      = "set"
	isProcess  = "agent"
)

type declaration struct {
	kind  string
	name  string
	names []string // the parameters, the symbols of a type, or the channels of a set
	value *expression
	body  *process
}

// The operators of an expression, besides the binary ones, which stand for themselves.
const (
	opLiteral = "literal"
	opName    = "name" // a variable, a constant or a symbol
	opCall    = "call"
	opList    = "list"
	opFor     = "for" // the element, the list, and perhaps a condition
	opIf      = "if"
	opIndex   = "index"
	opNot     = "not"
	opNegate  = "negate"
)

type expression struct {
	op       string
	name     string // of what is named, called or bound
	literal  value
	operands []*expression
}

// The operators of a process, besides opCall and opIf.
const (
	opNil      = "0"
	opTau      = "tau"
	opInput    = "input"
	opOutput   = "output"
	opChoice   = "+"
	opParallel = "|"
	opSum      = "sum"
	opPar      = "par"
	opRestrict = `\`
	opRelabel  = "["
)

type process struct {
	op        string
	name      string // of what is called or bound, or of a restricted set
	channel   channel
	arguments []*expression // of a call or an output, or else the one condition or list
	patterns  []pattern
	changes   []change
	operands  []*process
}

type channel struct {
	name    string
	indices []*expression
}

// A pattern is an argument of an input. It has a match, or a variable and perhaps its type.
type pattern struct {
	variable string
	among    *expression
	match    *expression
}

// A change is an entry of a relabelling. That of a restriction has only its first half.
type change struct{ from, to channel }

// mentions reports whether a variable is free in e, which may be nil.
func (e *expression) mentions(variable string) bool {
	if e == nil {
		return false
	}
	switch {
	case e.op == opName:
		return e.name == variable
	case e.op == opFor && e.name == variable:
		return e.operands[1].mentions(variable)
	}
	return anyMentions(e.operands, variable)
}

// mentions reports whether a variable is free in p.
func (p *process) mentions(variable string) bool {
	if anyMentions(p.channel.indices, variable) || anyMentions(p.arguments, variable) {
		return true
	}
	for _, c := range p.changes {
		if anyMentions(c.from.indices, variable) || anyMentions(c.to.indices, variable) {
			return true
		}
	}
	for _, argument := range p.patterns {
		if argument.mentions(variable) {
			return true
		}
		if argument.variable == variable {
			return false
		}
	}
	binds := p.op == opSum || p.op == opPar
	if binds && p.name == variable {
		return false
	}
	return anyMentions(p.operands, variable)
}

func (p pattern) mentions(variable string) bool {
	return p.among.mentions(variable) || p.match.mentions(variable)
}

func anyMentions[T interface{ mentions(string) bool }](trees []T, variable string) bool {
	return slices.ContainsFunc(trees, func(tree T) bool { return tree.mentions(variable) })
}

// find returns the declaration of a name, or nil.
func (m *Model) find(name string) *declaration {
	for _, d := range m.declarations {
		if d.name == name {
			return d
		}
	}
	return nil
}
