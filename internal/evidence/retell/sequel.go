package retell

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// longestSequel keeps a sequel to about one screen.
const longestSequel = 24

// SilentSequel returns silent steps by which a node can go on after a path. It
// follows a message through the network, which is what a reader wants to see of a
// side that cannot do an action: each step is a handshake not seen before, by a
// part that took the step before it. The node must not be a quotient.
func SilentSequel(m *limit.Meter, node network.Node, path []lts.Transition) []lts.Transition {
	c := chase{meter: m, node: node, path: path, seen: map[string]bool{}}
	if len(path) > 0 {
		c.movers = movers(c.lastStep(path))
	}
	for range longestSequel {
		if !c.extend() {
			break
		}
	}
	return c.path[len(path):]
}

// A chase is the search for a silent sequel.
type chase struct {
	meter  *limit.Meter
	node   network.Node
	path   []lts.Transition
	movers []int           // the parts that took the last step, or nil if any may go next
	seen   map[string]bool // the handshakes so far, by channel and parts
}

// extend adds a step to the path, and reports whether there was one.
func (c *chase) extend() bool {
	at := c.node.Start
	if len(c.path) > 0 {
		at = c.path[len(c.path)-1].Target
	}
	tookLastStep := func(part int) bool { return slices.Contains(c.movers, part) }
	for _, t := range slices.Clone(lts.Labelled(c.node.Part.Moves(at), lts.Tau)) {
		longer := append(slices.Clip(c.path), t)
		step := c.lastStep(longer)
		parts := movers(step)
		handshake := fmt.Sprint(step.Via, parts)
		followsOn := c.movers == nil || slices.ContainsFunc(parts, tookLastStep)
		if step.Via != "" && followsOn && !c.seen[handshake] {
			c.path = longer
			c.movers = parts
			c.seen[handshake] = true
			return true
		}
	}
	return false
}

func (c *chase) lastStep(path []lts.Transition) evidence.Step {
	steps := Follow(c.meter, c.node, path, nil).Steps
	return steps[len(steps)-1]
}

func movers(step evidence.Step) (parts []int) {
	for _, moved := range step.Moved {
		parts = append(parts, moved.Part)
	}
	return parts
}
