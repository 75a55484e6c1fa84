// Package formula is the abstract syntax behind the opaque types of package logic.
//
// An [HML] formula is a graph of [Node] values, which comes from package hml or,
// as evidence, from a [Builder]. A [WCTL] formula is a tree of [Property] values,
// which comes from package wctl. Both can be written as text that parses again.
package formula

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/text"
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

func (op Op) isModal() bool { return op == Box || op == Diamond }

// A Node is an HML formula. Nodes may be shared.
type Node struct {
	Op       Op
	Operands []*Node

	// A Box or a Diamond has one operand, and these.
	Weak    bool
	Actions []string // nil for any action

	Definition *Definition // of a Ref
}

// Silent reports whether a modality's actions include τ.
func (n *Node) Silent() bool { return n.Actions == nil || slices.Contains(n.Actions, "tau") }

// A Definition names a least or greatest fixed point.
type Definition struct {
	Name     string
	Greatest bool
	Body     *Node

	// Recursive definitions on one Level are solved together, after those on
	// lower ones. The greatest fixed points are on the odd levels.
	Recursive bool
	Level     int
}

// A Mention is an action or a proposition where a formula names it.
type Mention struct {
	Name   string
	Offset int
}

// HML is a formula with its definitions.
type HML struct{ hml }

// The fields are one level down so that a type defined from HML shows none.
type hml struct {
	definitions []*Definition
	top         *Node
	source      *text.Source
	mentions    []Mention
}

// NewHML returns a formula. Source and mentions are only for warnings.
func NewHML(definitions []*Definition, top *Node, source *text.Source, mentions []Mention) *HML {
	return &HML{hml{definitions: definitions, top: top, source: source, mentions: mentions}}
}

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

// Level returns the highest level of a definition that n refers to.
func Level(n *Node) (level int) {
	Walk(func(n *Node) {
		if n.Op == Ref {
			level = max(level, n.Definition.Level)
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
func (h *HML) Weak() bool { return h.weakExcept(nil) }

// Observational reports that weakly bisimilar states agree on the formula. Its
// modalities are weak, or else the loop of an invariant or eventuality over a
// set with τ in it, which means the same as the weak one.
func (h *HML) Observational() bool {
	harmless := map[*Node]bool{}
	for _, d := range h.definitions {
		loops, _ := d.Loops()
		for _, n := range loops {
			harmless[n] = n.Silent()
		}
	}
	return h.weakExcept(harmless)
}

func (h *HML) weakExcept(harmless map[*Node]bool) bool {
	weak := true
	Walk(func(n *Node) {
		if n.Op.isModal() && !n.Weak && !harmless[n] {
			weak = false
		}
	}, h.roots()...)
	return weak
}
