package fly

import (
	"math/big"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A census counts the states of a process by storing them all, breadth first.
type census struct {
	model       *engine.Model
	node        network.Node
	exploration product.Exploration
}

// firstCensusTurn is some milliseconds of work. A model that fits is counted, and gets
// a shortest run to a deadlock, before any other engine has started.
const firstCensusTurn = 1 << 17

func (c *census) Advance(turn engine.Turn) (progress engine.Progress, err error) {
	defer limit.Catch(&err)
	m := c.model.Meter
	m.Phase("exploring")
	if c.exploration.Part == nil {
		c.node = product.Dense(m, product.Open(m, c.model.Processes[0]))
		c.exploration.Part = c.node.Part.(network.Growing)
		c.exploration.System = network.NewBuilder(c.model.Alphabet)
	}
	budget := max(turn.Pace+turn.Pace/2, firstCensusTurn)
	before := m.Work()
	c.exploration.Run(m, func(int) bool { return turn.Alone || m.Work()-before < budget })
	progress = engine.Progress{Work: m.Work() - before, SetsPace: true}
	if c.exploration.Done() {
		progress.Answer = NewCounted(m, c.node, c.exploration.System.Explicit)
	}
	return progress, nil
}

func (c *census) Stats() engine.Stats {
	stats := engine.Stats{Strategy: Strategy}
	if system := c.exploration.System; system != nil {
		stats.States = system.States()
		stats.Transitions = system.Transitions()
		stats.Largest = max(c.model.Meter.Largest(), stats.States)
	}
	return stats
}

func (c *census) Stop() { *c = census{model: c.model} }

// Counted is the answer of a census.
type Counted struct {
	meter     *limit.Meter
	node      network.Node
	system    *lts.Explicit
	deadlocks int
}

// NewCounted counts a system whose states are those of a node.
func NewCounted(m *limit.Meter, node network.Node, system *lts.Explicit) *Counted {
	return &Counted{meter: m, node: node, system: system, deadlocks: Deadlocks(system)}
}

// Deadlocks returns the number of states without transitions.
func Deadlocks(system *lts.Explicit) (n int) {
	for s := range lts.State(system.States()) {
		if len(system.Outgoing(s)) == 0 {
			n++
		}
	}
	return n
}

// Holds implements [engine.Answer].
func (c *Counted) Holds() bool { return c.deadlocks == 0 }

// Counts implements [engine.Counter].
func (c *Counted) Counts() engine.Counts {
	return engine.Counts{
		States:      big.NewInt(int64(c.system.States())),
		Transitions: big.NewInt(int64(c.system.Transitions())),
		Deadlocks:   big.NewInt(int64(c.deadlocks)),
	}
}

// Explain implements [engine.Answer]. The states are all there, so it needs no budget.
func (c *Counted) Explain(_ int64, found *evidence.Evidence) {
	found.Runs = []evidence.Run{retell.Follow(c.meter, c.node, path.ToDeadlock(c.meter, c.system), nil)}
}
