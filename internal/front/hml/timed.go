package hml

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
)

// mostUnits bounds the time that the modalities around any subformula count, since each unit
// makes the formula deeper.
const mostUnits = 100_000

// timed expands a modality over time into modalities over one unit. The size is linear, since
// a range is nested: <1,3>F is <1>(F or <1>(F or <1>F)).
func (c *compiler) timed(f *ast.Modal, truth bool, env environment) *formula.Node {
	least := c.values.duration(f.Units[0], env)
	most := c.values.duration(f.Units[len(f.Units)-1], env)
	if least > most {
		message := fmt.Sprintf("this range of time is empty, since %d is more than %d", least, most)
		limit.Throw(text.Errors{env.source.At(f.Units[0].Pos(), message, "write the least time first")})
	}
	if most > mostUnits-c.units {
		limit.TooLarge("a formula counts more than " + text.Count(mostUnits, "unit") + " of time")
	}
	c.mention(ast.Pattern{At: f.Units[0].Pos(), Label: network.TimeLabel}, env)
	c.units += most
	roomBefore := c.room
	operand := c.lower(f.Operand, truth, env)
	c.units -= most
	c.spend(int(most) + int(most-least)*(roomBefore-c.room)) // on diagrams, each use of the operand counts

	box := f.Box == truth
	n := operand
	for units := most; units > 0; units-- {
		n = modality(box, n)
		n.Weak = f.Weak
		n.Actions = []string{network.TimeLabel}
		if units > least {
			c.shared[operand] = true
			n = c.junction(box, operand, n)
		}
	}
	return n
}
