// Package product runs a network. It makes one part, explored on demand, of members
// in parallel ([Product]), of copies of one member ([Copies]), of a renamed leaf, or
// of a quotient. Each keeps the way back to the model's own parts, for evidence.
package product

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// Open compiles a process.
func Open(m *limit.Meter, p *network.Process) network.Node { return Compile(m, p.Build(m), p.Weights) }

// Compile returns an expression as one part.
func Compile(m *limit.Meter, e *network.Expr, weights weight.Packing) network.Node {
	switch {
	case e.Operands != nil, e.Rename != nil && weights.Weighted():
		compile := func(operand *network.Expr) network.Node { return Compile(m, operand, weights) }
		members := Members(m, e, weights, compile)
		return New(m, members, weights).Node(members)
	case e.Rename != nil:
		return rename(m, e)
	}
	return e.Leaf
}

// Members flattens an expression. Where an operand has several copies, they are
// copies of what compile makes of it.
func Members(
	m *limit.Meter, e *network.Expr, weights weight.Packing, compile func(*network.Expr) network.Node,
) []network.Member {
	return network.Flatten(m, e, func(o network.Operand, names *lts.Alphabet) network.Node {
		return Copies(m, compile(o.Expr), o.Copies, weights, names)
	})
}
