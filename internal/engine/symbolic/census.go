package symbolic

import (
	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/evidence"
)

// A census is the counts of a space.
type census struct {
	space     *space.Space
	deadlocks diagram.Set
	counts    engine.Counts
}

func takeCensus(s *space.Space) *census {
	c := &census{space: s, deadlocks: s.Deadlocks()}
	c.counts = engine.Counts{States: s.States, Transitions: s.Transitions(), Deadlocks: c.deadlocks.Count()}
	return c
}

func (c *census) Holds() bool { return c.deadlocks.IsEmpty() }

func (c *census) Counts() engine.Counts { return c.counts }

func (c *census) Explain(budget int64, found *evidence.Evidence) {
	showRunInto(c.space, c.deadlocks, budget, found)
}

// showRunInto adds a run from the initial state into a set.
func showRunInto(s *space.Space, goal diagram.Set, budget int64, found *evidence.Evidence) {
	var shortest bool
	budget = pathBudget(s, budget)
	finished := s.Meter.Attempt(stageBudget(s, budget), func() {
		var steps space.Path
		steps, shortest = s.PathInto(s.Initial, space.Any, goal, budget)
		found.Runs = []evidence.Run{s.Tell(steps, nil)}
	})
	if !finished {
		found.Note(evidence.NoRun)
	} else if !shortest {
		found.Note(evidence.MaybeLong)
	}
}

// pathBudget returns the work allowed to the search for a shortest path.
func pathBudget(s *space.Space, budget int64) int64 {
	if s.States.BitLen() <= beyondExplicit {
		budget += shortestWorkPerState * s.States.Int64()
	}
	return budget
}

// shortestWorkPerState is less than an explicit search takes. Where that could have
// found a shortest run, the diagrams may work as long for one.
const shortestWorkPerState = 8

// stageBudget returns the work allowed to a stage of evidence. Each takes a few
// closures, as the verdict did, so that is the measure.
func stageBudget(s *space.Space, budget int64) int64 { return 8*budget + 4*s.Meter.Work() }
