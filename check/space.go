package check

import (
	"context"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/engine/fly"
	"github.com/localk-dev/bisim/internal/engine/reduction"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/lts/reduce"
)

// A Space is a whole state space, or its quotient.
type Space struct {
	System    *lts.Explicit // nil after an error
	Deadlocks int           // states with no transition

	// Deadlock is a shortest run to one, unless the system was minimised.
	Deadlock *Run

	Warnings []Diagnostic
	Stats    Stats
}

// Explore builds the reachable states of a system, or with a non-empty
// equivalence their quotient. Of the options it reads Silent, NoEvidence,
// Progress and the limits. A weighted model's labels end in their weights.
func Explore(ctx context.Context, system lts.System, minimize reduce.Equivalence, options Options) (Space, error) {
	var space Space
	var r Result
	s := newSession(ctx, options, system)
	if minimize != "" || len(options.Silent) > 0 {
		if err := s.refuseWeights(); err != nil {
			return space, err
		}
	}
	err := s.answer(&r, func() error {
		if minimize != "" {
			return s.minimize(&space, &r, minimize)
		}
		return s.explore(&space, &r)
	})
	space.Warnings = r.Warnings
	space.Stats = r.Stats
	return space, err
}

func (s *session) minimize(space *Space, r *Result, by reduce.Equivalence) error {
	bisimilarity, err := reduction.BisimilarityNamed(string(by))
	if err != nil {
		return err
	}
	s.model.Meter.Phase("minimising")
	quotient := reduction.Minimize(s.model.Meter, s.model.Processes[0], bisimilarity)
	r.Stats.Strategy = "minimisation"
	s.describe(space, r, quotient)
	return nil
}

func (s *session) explore(space *Space, r *Result) error {
	m := s.model.Meter
	m.Phase("exploring")
	node, whole := product.Store(m, product.Open(m, s.model.Processes[0]), s.model.Alphabet)
	r.Stats.Strategy = fly.Strategy
	s.describe(space, r, whole)
	err := s.showDeadlock(r, fly.NewCounted(m, node, whole))
	if r.Runs != nil {
		space.Deadlock = &r.Runs[0]
	}
	return err
}

// describe fills in a system and its counts.
func (s *session) describe(space *Space, r *Result, e *lts.Explicit) {
	space.Deadlocks = fly.Deadlocks(e)
	space.System = s.spellWeights(e)
	r.Stats.States = e.States()
	r.Stats.Transitions = e.Transitions()
	r.Stats.Largest = max(s.model.Meter.Largest(), e.States())
}

// spellWeights returns a weighted system with its weights in its labels, as "a!,3".
func (s *session) spellWeights(e *lts.Explicit) *lts.Explicit {
	weights := s.model.Processes[0].Weights
	if !weights.Weighted() {
		return e
	}
	spelled := lts.NewExplicit(new(lts.Alphabet))
	images := map[lts.Action]lts.Action{}
	for state := range lts.State(e.States()) {
		moves := slices.Clone(e.Outgoing(state))
		s.model.Meter.Tick(len(moves) + 1)
		for i, t := range moves {
			if _, ok := images[t.Action]; !ok {
				label := fmt.Sprintf("%s,%d", s.label(weights, t.Action), weights.Of(t.Action))
				images[t.Action] = spelled.Alphabet().Action(label)
			}
			moves[i].Action = images[t.Action]
		}
		spelled.Add(moves...)
	}
	return spelled
}
