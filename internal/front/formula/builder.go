package formula

import (
	"fmt"
	"slices"
	"strconv"
)

// A Builder makes formulas without recursion but for livelock, each distinct one once.
// The zero Builder is ready to use.
type Builder struct {
	nodes     map[string]*Node // by operator, actions and the numbers of the operands
	numbers   map[*Node]int    // in the order of making, by which operands are sorted
	negations map[*Node]*Node
	livelock  *Node
}

// intern returns the one node that is equal to n, whose operands are interned already.
func (b *Builder) intern(n Node) *Node {
	key := fmt.Appendf(nil, "%d %t %q", n.Op, n.Weak, n.Actions)
	if n.Op == Ref {
		key = append(key, n.Definition.Name...)
	}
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

// LivelockLevel is a level on which any formula of a [Builder] can be evaluated. One without
// livelock can also be on level 0.
const LivelockLevel = 1

// Livelock returns max X. <tau>X, which is written as a word.
func (b *Builder) Livelock() *Node {
	if b.livelock == nil {
		b.livelock = b.silentFixedPoint(&Definition{Name: "livelock", Greatest: true, Level: LivelockLevel}, Diamond)
		negation := b.silentFixedPoint(&Definition{Name: "not livelock"}, Box)
		b.negations[b.livelock] = negation
		b.negations[negation] = b.livelock
	}
	return b.livelock
}

func (b *Builder) silentFixedPoint(d *Definition, op Op) *Node {
	name := b.intern(Node{Op: Ref, Definition: d})
	d.Recursive = true
	d.Body = b.Modality(op, false, "tau", name)
	return name
}

// Refusal returns the formula of the stable states that have none of some actions.
func (b *Builder) Refusal(actions []string) *Node {
	return b.intern(Node{Op: Box, Actions: append([]string{"tau"}, actions...), Operands: []*Node{b.Connective(Or)}})
}

// HML returns a formula of the builder as a whole one.
func (b *Builder) HML(top *Node) *HML {
	var definitions []*Definition
	Walk(func(n *Node) {
		if n.Op == Ref {
			definitions = append(definitions, n.Definition)
		}
	}, top)
	h := NewHML(definitions, top, nil, nil)
	if definitions != nil {
		h.WriteAs(NewHML(nil, top, nil, nil).String()) // their names are their meanings
	}
	return h
}

// With returns n with another operator and operands.
func (b *Builder) With(n *Node, op Op, operands []*Node) *Node {
	if op == And || op == Or {
		return b.Connective(op, operands...)
	}
	if len(n.Actions) > 1 {
		return b.intern(Node{Op: op, Weak: n.Weak, Actions: n.Actions, Operands: operands})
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
