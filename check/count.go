package check

import (
	"cmp"
	"context"
	"math/big"

	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// Counts are the exact sizes of a state space. They are nil after an error.
type Counts struct {
	States      *big.Int
	Transitions *big.Int
	Deadlocks   *big.Int // states with no transition

	// Deadlock is a run to one. It is a shortest, unless Notes says otherwise.
	Deadlock *Run

	Notes    []string
	Warnings []Diagnostic
	Stats    Stats // repeats the counts, if they fit
}

// Count counts the reachable states of a system, as [Explore] would build them. It
// need not store them, so there may be far more than would fit. Of the options it
// reads Reduce, Silent, NoEvidence, Progress and the limits. No reduction keeps the
// counts, so ReduceAlways is the same as ReduceAuto.
func Count(ctx context.Context, system lts.System, options Options) (Counts, error) {
	var counts Counts
	s := newSession(ctx, options, system)
	err := options.validateReduction()
	if len(options.Silent) > 0 {
		err = cmp.Or(err, s.refuseWeights())
	}
	if err != nil {
		return counts, err
	}
	var r Result
	err = s.answer(&r, func() error {
		answer, err := s.decide(&r, engine.Question{Census: true})
		if err != nil {
			return err
		}
		found := answer.(engine.Counter).Counts()
		counts = Counts{States: found.States, Transitions: found.Transitions, Deadlocks: found.Deadlocks}
		if found.Transitions.IsInt64() && found.States.IsInt64() {
			r.Stats.States = int(found.States.Int64())
			r.Stats.Transitions = int(found.Transitions.Int64())
		}
		return s.showDeadlock(&r, answer)
	})
	if r.Runs != nil {
		counts.Deadlock = &r.Runs[0]
	}
	counts.Notes = r.Notes
	counts.Warnings = r.Warnings
	counts.Stats = r.Stats
	return counts, err
}

// showDeadlock adds a run to a deadlock, if a census found one.
func (s *session) showDeadlock(r *Result, census engine.Answer) error {
	if census.Holds() || s.options.NoEvidence {
		return nil
	}
	return s.seekEvidence(r, func(found *evidence.Evidence) error {
		census.Explain(s.evidenceBudget(), found)
		return nil
	})
}
