package code

import (
	"slices"

	"github.com/localk-dev/bisim/internal/front/ast"
)

// A Sequence is P ; Q.
type Sequence struct {
	Point
	First, Then Node
}

// sequence groups a chain to the right, so that a state holds only its first operand.
func (c *Compiler) sequence(p *ast.Sequence) Node {
	operands := c.processes(p.Operands)
	last := len(operands) - 1
	rest := operands[last]
	for _, first := range slices.Backward(operands[:last]) {
		rest = c.place(&Sequence{First: first, Then: rest}, nil, first, rest)
	}
	return rest
}
