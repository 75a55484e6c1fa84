package check

import (
	"cmp"
	"context"

	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// Verify decides whether a system satisfies a formula. An invariant that fails, or an
// eventuality that holds, comes with a shortest run to the state that shows it, and what
// goes on for ever with a run and its loop. The Result is valid even with an error, and is then [Undecided].
func Verify(ctx context.Context, system lts.System, f *logic.HML, options Options) (Result, error) {
	var r Result
	s := newSession(ctx, options, system)
	if err := cmp.Or(validateForEngines(options), s.refuseWeights()); err != nil {
		return r, err
	}
	question := engine.Question{Formula: (*formula.HML)(f), Solver: options.solver()}
	source, mentions := question.Formula.Mentions()
	for _, mention := range mentions {
		s.warnIfUnknown(source, mention, actions)
	}
	err := s.answer(&r, func() error {
		s.warnAboutActions(system, source, mentions)
		answer, err := s.decide(&r, question)
		if err != nil || options.NoEvidence {
			return err
		}
		return s.seekEvidence(&r, func(found *evidence.Evidence) error {
			answer.Explain(s.evidenceBudget(), found)
			return nil
		})
	})
	return r, err
}
