package formula

import (
	"fmt"
	"slices"
	"strconv"
)

// A Builder makes formulas without recursion, each distinct one once. The zero
// Builder is ready to use.
type Builder struct {
	nodes     map[string]*Node // by operator, actions and the numbers of the operands
	numbers   map[*Node]int    // in the order of making, by which operands are sorted
	negations map[*Node]*Node
}

// intern returns the one node that is equal to n, whose operands are interned already.
func (b *Builder) intern(n Node) *Node {
	key := fmt.Appendf(nil, "%d %t %q", n.Op, n.Weak, n.Actions)
	for _, operand := range n.Operands {
		key = append(key, ' ')
		key = strconv.AppendInt(key, int64(b.numbers[operand]), 36)
	}
	if known, ok := b.nodes[string(key)]; ok {
		return known
	}
	if b.nodes == nil {
		b.nodes = map[string]*Node{}
		b.numbers = map[*Node]int{}
		b.negations = map[*Node]*Node{}
	}
	b.numbers[&n] = len(b.nodes)
	b.nodes[string(key)] = &n
	return &n
}

// Connective returns the conjunction or disjunction of operands. Their order,
// their repeats and their own uses of op make no difference.
func (b *Builder) Connective(op Op, operands ...*Node) *Node {
	var flat []*Node
	for _, n := range operands {
		if n.Op == op {
			flat = append(flat, n.Operands...)
		} else {
			flat = append(flat, n)
		}
	}
	slices.SortFunc(flat, func(x, y *Node) int { return b.numbers[x] - b.numbers[y] })
	flat = slices.Compact(flat)
	if len(flat) == 1 {
		return flat[0]
	}
	return b.intern(Node{Op: op, Operands: flat})
}

// Modality returns a box or diamond over one action. A weak τ next to another
// weak modality of the same kind says nothing, and is left out.
func (b *Builder) Modality(op Op, weak bool, action string, operand *Node) *Node {
	if weak && operand.Op == op && operand.Weak {
		if action == "tau" {
			return operand
		}
		if operand.Silent() {
			operand = operand.Operands[0]
		}
	}
	return b.intern(Node{Op: op, Weak: weak, Actions: []string{action}, Operands: []*Node{operand}})
}

// With returns n with another operator and operands.
func (b *Builder) With(n *Node, op Op, operands []*Node) *Node {
	if op == And || op == Or {
		return b.Connective(op, operands...)
	}
	return b.Modality(op, n.Weak, n.Actions[0], operands[0])
}

// Not returns the negation of n, in which every operator is its dual.
func (b *Builder) Not(n *Node) *Node {
	if b.negations[n] == nil {
		operands := make([]*Node, len(n.Operands))
		for i, operand := range n.Operands {
			operands[i] = b.Not(operand)
		}
		b.negations[n] = b.With(n, n.Op.Dual(), operands)
	}
	return b.negations[n]
}
