// Package formula is the abstract syntax behind the opaque types of package logic.
package formula

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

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
	Ref
)

// Universal reports whether the operator asks for all of its operands or moves.
func (op Op) Universal() bool { return op == And || op == Box }

// Dual returns the operator of the negation.
func (op Op) Dual() Op { return op ^ 1 }

// A Node is an HML formula. Nodes may be shared.
type Node struct {
	Op       Op
	Operands []*Node

	Weak    bool
	Actions []string // nil for any action

	Definition *Definition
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
	return &HML{hml{definitions, top, source, mentions}}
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
		if !seen[n] {
			seen[n] = true
			for _, operand := range n.Operands {
				walk(operand)
			}
			visit(n)
		}
	}
	for _, root := range roots {
		walk(root)
	}
}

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
	connective, modality := Or, Diamond
	if d.Greatest {
		connective, modality = And, Box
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
	Walk(func(n *Node) { weak = weak && (n.Op != Box && n.Op != Diamond || n.Weak || harmless[n]) }, h.roots()...)
	return weak
}

// worthNaming is the size from which a repeated subformula gets a name.
const worthNaming = 6

// String writes the formula on one line. Shared subformulas are named, so the
// text is linear in the number of nodes.
func (h *HML) String() string {
	uses, sizes, names := map[*Node]int{}, map[*Node]int{}, map[*Node]string{}
	var order []*Node
	Walk(func(n *Node) {
		order = append(order, n)
		for _, operand := range n.Operands {
			uses[operand]++
		}
	}, h.roots()...)
	var out strings.Builder
	for _, n := range order {
		sizes[n] = 1
		for _, operand := range n.Operands {
			sizes[n] += sizes[operand]
		}
		if uses[n] > 1 && sizes[n] >= worthNaming {
			name := fmt.Sprint("X", len(names)+1)
			out.WriteString(name + " min= ")
			write(&out, n, names, Or)
			out.WriteString("; ")
			names[n], sizes[n] = name, 1
		}
	}
	for _, d := range h.definitions {
		out.WriteString(d.Name + map[bool]string{false: " min= ", true: " max= "}[d.Greatest])
		write(&out, d.Body, names, Or)
		out.WriteString("; ")
	}
	write(&out, h.top, names, Or)
	return out.String()
}

// write writes n as an operand of the given operator; Or needs no parentheses.
func write(out *strings.Builder, n *Node, names map[*Node]string, context Op) {
	switch {
	case names[n] != "":
		out.WriteString(names[n])
	case n.Op == Ref:
		out.WriteString(n.Definition.Name)
	case len(n.Operands) == 0:
		out.WriteString([...]string{And: "tt", Or: "ff"}[n.Op])
	case n.Op == And || n.Op == Or:
		if context != Or {
			out.WriteString("(")
			defer out.WriteString(")")
		}
		for i, operand := range n.Operands {
			if i > 0 {
				out.WriteString([...]string{And: " and ", Or: " or "}[n.Op])
			}
			write(out, operand, names, And)
		}
	default:
		brackets, times := [...]string{Box: "[]", Diamond: "<>"}[n.Op], 1
		if n.Weak {
			times = 2
		}
		actions := []string{"-"}
		if n.Actions != nil {
			actions = actions[:0]
		}
		for _, a := range n.Actions {
			actions = append(actions, Label(a))
		}
		out.WriteString(strings.Repeat(brackets[:1], times) + strings.Join(actions, ",") + strings.Repeat(brackets[1:], times))
		write(out, n.Operands[0], names, n.Op)
	}
}

// Label writes an action so that a formula can hold it: quoted, unless it is a CCS name.
func Label(label string) string {
	name := strings.TrimPrefix(label, "'")
	const small = "abcdefghijklmnopqrstuvwxyz"
	if name != "" && strings.Contains(small, name[:1]) && label != "'tau" && strings.Trim(name, small+strings.ToUpper(small)+"0123456789_'?!#^-") == "" {
		return label
	}
	return strconv.Quote(label)
}
