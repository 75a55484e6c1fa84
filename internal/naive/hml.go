package naive

import (
	"slices"

	"github.com/localk-dev/bisim/internal/front/formula"
)

// Satisfying returns which states satisfy an HML formula with recursion.
func (l LTS) Satisfying(n *formula.Node) []bool {
	h := hml{strong: l, weak: l.Saturated(), assumed: map[*formula.Definition][]bool{}}
	return h.denotation(n)
}

// hml is what the meaning of a formula depends on.
type hml struct {
	strong, weak LTS
	assumed      map[*formula.Definition][]bool // the variables whose fixed points are being found
}

// denotation returns ⟦n⟧.
func (h hml) denotation(n *formula.Node) []bool {
	if n.Definition != nil {
		return h.fixedPoint(n.Definition)
	}
	var operands [][]bool
	for _, operand := range n.Operands {
		operands = append(operands, h.denotation(operand))
	}
	return h.strong.where(func(s int) bool {
		if len(operands) == 0 { // tt is the empty conjunction, and ff the empty disjunction
			return n.Op.Universal()
		}
		holdsHere := func(operand []bool) bool { return operand[s] }
		switch n.Op {
		case formula.And:
			return forAll(operands, holdsHere)
		case formula.Or:
			return exists(operands, holdsHere)
		}
		holdsAfter := func(next int) bool { return operands[0][next] }
		if n.Op.Universal() {
			return forAll(h.successors(n, s), holdsAfter)
		}
		return exists(h.successors(n, s), holdsAfter)
	})
}

// successors returns the states that a modality looks at from s.
func (h hml) successors(modality *formula.Node, s int) (states []int) {
	edges := h.strong[s]
	if modality.Weak {
		edges = h.weak[s]
	}
	for _, e := range edges {
		if slices.Contains(modality.Actions, e.Label) != modality.Except {
			states = append(states, e.To)
		}
	}
	return states
}

// fixedPoint iterates a body from all states for a greatest fixed point, and
// from none for a least. Inner fixed points start afresh at every step.
func (h hml) fixedPoint(d *formula.Definition) []bool {
	if h.assumed[d] != nil {
		return h.assumed[d]
	}
	defer delete(h.assumed, d)
	h.assumed[d] = slices.Repeat([]bool{d.Greatest}, len(h.strong))
	for {
		next := h.denotation(d.Body)
		if slices.Equal(next, h.assumed[d]) {
			return next
		}
		h.assumed[d] = next
	}
}
