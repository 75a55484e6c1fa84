package eqfile

import "github.com/localk-dev/bisim/fixpoint"

// A signature is what a domain's terms may use.
type signature[D any] struct {
	over      fixpoint.Domain[D]
	constants map[string]D
	operators map[string]operator[D]
	number    func(n int64) D // nil if the domain has no numbers
	usage     string          // the hint for a sign that the domain lacks
}

type operator[D any] func(operands ...fixpoint.Term[D]) fixpoint.Term[D]

var booleans = signature[bool]{
	over:      fixpoint.Booleans{},
	constants: map[string]bool{"tt": true, "ff": false},
	operators: map[string]operator[bool]{
		"|": fixpoint.Join[bool],
		"&": fixpoint.Meet[bool],
	},
	usage: `Boolean equations use tt, ff, & and |; for numbers, start the file with "domain cost;"`,
}

// Costs are ordered from infinity down to 0, so their join is the minimum.
var costs = signature[fixpoint.Cost]{
	over:      fixpoint.Costs{},
	constants: map[string]fixpoint.Cost{"inf": fixpoint.Infinity, "∞": fixpoint.Infinity},
	operators: map[string]operator[fixpoint.Cost]{
		"min": fixpoint.Join[fixpoint.Cost],
		"max": fixpoint.Meet[fixpoint.Cost],
		"+":   fixpoint.Sum,
	},
	number: func(n int64) fixpoint.Cost { return fixpoint.Cost(n) },
	usage:  "cost equations use numbers, inf, +, min(...) and max(...)",
}

// reserved reports whether a name is a constant of any domain.
func reserved(name string) bool {
	_, isBoolean := booleans.constants[name]
	_, isCost := costs.constants[name]
	return isBoolean || isCost
}
