package retell

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Channels returns, in order, every channel that may be behind a τ which follows a path; "" stands
// for a τ that has none. Two handshakes that lead to the same state are one transition, and a run
// names only one of them. The node must not be a quotient.
//
// A walker cannot go back, so the path is walked once for each way to take the transition.
func Channels(m *limit.Meter, node network.Node, path []lts.Transition, tau lts.Transition) []string {
	var channels []string
	c := &chooser{}
	for more := true; more; more = c.advance() {
		c.recorder = &recorder{meter: m}
		c.choosing = false
		walker := node.Walk(c)
		for _, t := range path {
			m.Tick(stepWork)
			walker(t)
		}
		c.choosing = true
		channels = append(channels, walker(tau).Via)
	}
	slices.Sort(channels)
	return slices.Compact(channels)
}

// A chooser implements [network.Chooser]. It counts through all sequences of choices, as an odometer does.
type chooser struct {
	*recorder

	choosing bool
	choices  []choice // those of this walk, from the outermost node in
	made     int      // how many of them have been asked for
}

type choice struct{ taken, ways int }

func (c *chooser) Within(_ int, walk network.Walk) network.Walker { return walk(c) }

func (c *chooser) Choose(ways int) int {
	if !c.choosing {
		return 0
	}
	if c.made == len(c.choices) {
		c.choices = append(c.choices, choice{ways: ways})
	}
	c.made++
	return c.choices[c.made-1].taken
}

// advance goes on to the next sequence, and reports whether there is one.
func (c *chooser) advance() bool {
	c.made = 0
	for len(c.choices) > 0 {
		last := &c.choices[len(c.choices)-1]
		last.taken++
		if last.taken < last.ways {
			return true
		}
		c.choices = c.choices[:len(c.choices)-1]
	}
	return false
}
