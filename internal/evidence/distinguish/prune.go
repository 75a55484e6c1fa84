package distinguish

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// An occurrence is an operand of a conjunction or a disjunction.
type occurrence struct{ connective, operand *formula.Node }

type pruner struct {
	meter         *limit.Meter
	builder       *formula.Builder
	distinguishes func(*formula.Node) bool
}

// Prune drops operands of conjunctions and disjunctions, the outermost first, for
// as long as *root still distinguishes. It may be cut short at any point.
func Prune(m *limit.Meter, builder *formula.Builder, root **formula.Node, distinguishes func(*formula.Node) bool) {
	p := pruner{meter: m, builder: builder, distinguishes: distinguishes}
	needed := map[occurrence]bool{}
	for {
		smaller := p.dropOperand(*root, needed)
		if smaller == nil {
			return
		}
		*root = smaller
	}
}

// dropOperand returns root without one operand that it can do without, or nil. It
// does not try the operands known to be needed, and adds those that it finds to be.
func (p pruner) dropOperand(root *formula.Node, needed map[occurrence]bool) *formula.Node {
	var connectives []*formula.Node
	formula.Walk(func(n *formula.Node) {
		p.meter.Tick(visitWork)
		if len(n.Operands) > 1 {
			connectives = append(connectives, n)
		}
	}, root)
	for _, n := range slices.Backward(connectives) {
		for i, operand := range n.Operands {
			here := occurrence{connective: n, operand: operand}
			if needed[here] {
				continue
			}
			others := slices.Delete(slices.Clone(n.Operands), i, i+1)
			smaller := p.substitute(root, n, p.builder.Connective(n.Op, others...))
			if p.distinguishes(smaller) {
				return smaller
			}
			needed[here] = true
		}
	}
	return nil
}

// substitute returns root with a replacement for one of its subformulas.
func (p pruner) substitute(root, old, replacement *formula.Node) *formula.Node {
	changed := map[*formula.Node]*formula.Node{old: replacement}
	formula.Walk(func(n *formula.Node) {
		p.meter.Tick(visitWork)
		operands := slices.Clone(n.Operands)
		for i, operand := range operands {
			if other := changed[operand]; other != nil {
				operands[i] = other
			}
		}
		if !slices.Equal(operands, n.Operands) {
			p.meter.Tick(buildWork)
			changed[n] = p.builder.With(n, n.Op, operands)
		}
	}, root)
	return changed[root]
}
