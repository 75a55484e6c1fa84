package path

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// cycles knows the strongly connected components of a formula, without the loser's modalities.
// A cycle is one that has a modality.
type cycles struct {
	truth      bool
	nodes      []*formula.Node
	numbers    map[*formula.Node]int32
	components *graph.Components[int32]
	isCycle    map[int32]bool // by representative
	leads      map[int32]bool
}

func newCycles(m *limit.Meter, truth bool, top *formula.Node) *cycles {
	c := &cycles{truth: truth, numbers: map[*formula.Node]int32{}, isCycle: map[int32]bool{}, leads: map[int32]bool{}}
	c.components = graph.NewComponents(m, c.successors, c.found)
	c.components.Find(c.number(top))
	return c
}

func (c *cycles) number(n *formula.Node) int32 {
	if _, ok := c.numbers[n]; !ok {
		c.numbers[n] = int32(len(c.nodes))
		c.nodes = append(c.nodes, n)
	}
	return c.numbers[n]
}

func (c *cycles) successors(i int32) (below []int32) {
	n := c.nodes[i]
	if n.Op.IsModal() && n.Op.Universal() == c.truth {
		return nil
	}
	for _, operand := range n.Below() {
		below = append(below, c.number(operand))
	}
	return below
}

func (c *cycles) found(members []int32) {
	isModal := func(i int32) bool { return c.nodes[i].Op.IsModal() }
	c.isCycle[members[0]] = len(members) > 1 && slices.ContainsFunc(members, isModal)
	leads := c.isCycle[members[0]]
	if n := c.nodes[members[0]]; len(members) == 1 && !c.isLosersFixedPoint(n) {
		for _, i := range c.successors(members[0]) {
			leads = leads || c.leads[c.representative(i)]
		}
	}
	c.leads[members[0]] = leads
}

// isLosersFixedPoint reports whether a name recurs only where the loser moves. No run shows anything
// about it: one that shows EF F in the first state says little about AG EF F.
func (c *cycles) isLosersFixedPoint(n *formula.Node) bool {
	return n.Op == formula.Ref && n.Definition.Recursive && !c.isCycle[c.representative(c.number(n.Definition.Body))]
}

func (c *cycles) representative(i int32) int32 {
	representative, _ := c.components.Known(i)
	return representative
}

// of returns the component of a node. That of a name is its body's, although only the names inside
// the body are strongly connected with it.
func (c *cycles) of(n *formula.Node) int32 {
	if n.Op == formula.Ref && n.Definition.Recursive && !c.isLosersFixedPoint(n) {
		n = n.Definition.Body
	}
	return c.representative(c.number(n))
}

func (c *cycles) isOnOne(n *formula.Node) bool { return c.isCycle[c.of(n)] }

func (c *cycles) areOnOne(a, b *formula.Node) bool { return c.of(a) == c.of(b) }

func (c *cycles) leadsToOne(n *formula.Node) bool { return c.leads[c.of(n)] }
