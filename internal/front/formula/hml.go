// Package formula is the abstract syntax behind the opaque types of package logic.
//
// An [HML] formula is a graph of [Node] values, which comes from package hml or,
// as evidence, from a [Builder]. A [WCTL] formula is a tree of [Property] values,
// which comes from package wctl. Both can be written as text that parses again.
package formula

import (
	"slices"
	"sync"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

// Op is the outermost operator of a formula.
type Op uint8

// The operators of HML. A conjunction of nothing is tt, and a disjunction of nothing ff.
const (
	And Op = iota
	Or
	Box
	Diamond
	Ref // to a definition
)

// Universal reports whether the operator asks for all of its operands or moves.
func (op Op) Universal() bool { return op == And || op == Box }

// Dual returns the operator of the negation. A reference has none, and gives itself.
func (op Op) Dual() Op {
	switch op {
	case And:
		return Or
	case Or:
		return And
	case Box:
		return Diamond
	case Diamond:
		return Box
	}
	return op
}

// IsModal reports whether the operator is a box or a diamond.
func (op Op) IsModal() bool { return op == Box || op == Diamond }

// A Node is an HML formula. Nodes may be shared.
type Node struct {
	Op       Op
	Operands []*Node

	// A Box or a Diamond has one operand, and these.
	Weak     bool
	Actions  []string
	Patterns []label.Pattern
	Except   bool // it is about the actions that are neither listed nor matched

	Definition *Definition // of a Ref
}

// Below returns the operands of a node; for a name, its body.
func (n *Node) Below() []*Node {
	if n.Op == Ref {
		return []*Node{n.Definition.Body}
	}
	return n.Operands
}

// Silent reports whether a modality's actions include τ.
func (n *Node) Silent() bool { return slices.Contains(n.Actions, "tau") != n.Except }

// Any reports whether a modality is about every action.
func (n *Node) Any() bool { return n.Except && len(n.Actions)+len(n.Patterns) == 0 }

// Listed returns, in order, the actions of an alphabet that a modality lists or matches, from some action on.
func (n *Node) Listed(m *limit.Meter, alphabet *lts.Alphabet, from lts.Action) []lts.Action {
	var listed []lts.Action
	for _, name := range n.Actions {
		if a, ok := alphabet.Lookup(name); ok && a >= from {
			listed = append(listed, a)
		}
	}
	for _, pattern := range n.Patterns {
		m.Tick(alphabet.Len() - int(from))
		for a := from; int(a) < alphabet.Len(); a++ {
			if pattern.Matches(alphabet.Label(a)) {
				listed = append(listed, a)
			}
		}
	}
	slices.Sort(listed)
	return listed
}

// A Definition names a least or greatest fixed point.
type Definition struct {
	Name     string
	Greatest bool
	Body     *Node

	// Recursive definitions on one Level are solved together, after those on
	// lower ones. The greatest fixed points are on the odd levels.
	Recursive bool
	Level     int

	// Alternation is set if it is on a cycle with a fixed point of the other kind. Its Level
	// is then its priority there: an outer fixed point has one at least as high as an inner.
	Alternation *Alternation
}

// An Alternation is least and greatest fixed points that all depend on each other. They
// are solved as a whole, and to any other definition they are constants.
type Alternation struct {
	Definitions []*Definition
	Low, High   int // their levels
}

// LevelOfUse returns the lowest level of a definition that uses d and is not used by it.
func (d *Definition) LevelOfUse() int {
	if d.Alternation != nil {
		return d.Alternation.High + 1
	}
	return d.Level
}

// A Mention is an action or a proposition where a formula names it.
type Mention struct {
	Name   string
	Offset int

	// Shape is set in place of Name for an action with data. All its values are wildcards.
	Shape label.Pattern
}

// HML is a formula with its definitions.
type HML struct{ hml }

// The fields are one level down so that a type defined from HML shows none.
type hml struct {
	definitions []*Definition
	top         *Node
	source      *text.Source
	mentions    []Mention
	written     string // the text, unless the nodes give it
	preservedBy func() relation.Bisimilarity
}

// NewHML returns a formula. Source and mentions are only for warnings.
func NewHML(definitions []*Definition, top *Node, source *text.Source, mentions []Mention) *HML {
	h := &HML{hml{definitions: definitions, top: top, source: source, mentions: mentions}}
	h.preservedBy = sync.OnceValue(h.findPreserving)
	return h
}

// WriteAs has String return a text, for a formula that the nodes have only the meaning of.
func (h *HML) WriteAs(text string) { h.written = text }

// Top returns the formula after the definitions.
func (h *HML) Top() *Node { return h.top }

// Mentions returns where the formula's text names actions.
func (h *HML) Mentions() (*text.Source, []Mention) { return h.source, h.mentions }

// Walk calls visit once for each node below the given ones, operands first. It
// does not follow references.
func Walk(visit func(*Node), roots ...*Node) {
	seen := map[*Node]bool{}
	var walk func(*Node)
	walk = func(n *Node) {
		if seen[n] {
			return
		}
		seen[n] = true
		for _, operand := range n.Operands {
			walk(operand)
		}
		visit(n)
	}
	for _, root := range roots {
		walk(root)
	}
}

// roots returns the bodies of the definitions, and then the formula.
func (h *HML) roots() []*Node {
	var roots []*Node
	for _, d := range h.definitions {
		roots = append(roots, d.Body)
	}
	return append(roots, h.top)
}

// Level returns the lowest level on which n can be evaluated.
func Level(n *Node) (level int) {
	Walk(func(n *Node) {
		if n.Op == Ref {
			level = max(level, n.Definition.LevelOfUse())
		}
	}, n)
	return level
}

// Loops returns the operands of d's body that make it an invariant,
// X max= F and [A]X, or an eventuality, X min= F or <A>X, and the others.
func (d *Definition) Loops() (loops, rest []*Node) {
	connective := Or
	modality := Diamond
	if d.Greatest {
		connective = And
		modality = Box
	}
	operands := []*Node{d.Body}
	if d.Body.Op == connective {
		operands = d.Body.Operands
	}
	for _, n := range operands {
		if n.Op == modality && n.Operands[0].Definition == d {
			loops = append(loops, n)
		} else {
			rest = append(rest, n)
		}
	}
	return loops, rest
}

// Weak reports whether every modality is weak.
func (h *HML) Weak() bool {
	weak := true
	Walk(func(n *Node) { weak = weak && (n.Weak || !n.Op.IsModal()) }, h.roots()...)
	return weak
}
