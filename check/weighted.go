package check

import (
	"context"
	"errors"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/fly"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// VerifyWeighted decides whether a process of a weighted model satisfies a WCTL
// formula. An existential formula that holds, or a universal one that fails, comes
// with a run. It always works on the fly. The Result is valid even with an error,
// and is then [Undecided].
func VerifyWeighted(ctx context.Context, system lts.System, f *logic.WCTL, options Options) (Result, error) {
	var r Result
	if err := validate[fixpoint.Cost](options); err != nil {
		return r, err
	}
	if len(options.Silent) > 0 {
		return r, errors.New("WCTL does not look at actions, so none can be made silent")
	}
	s := newSession(ctx, options, system)
	property := (*formula.WCTL)(f)
	s.warnings = slices.Clone(property.Warnings())
	source, mentions := property.Mentions()
	for _, mention := range mentions {
		s.warnIfUnknown(source, mention, propositions)
	}
	err := s.answer(&r, func() error { return s.verifyWeighted(&r, property) })
	return r, err
}

func (s *session) verifyWeighted(r *Result, f *formula.WCTL) error {
	process := s.model.Processes[0]
	if !process.Weights.Weighted() {
		return equations.ErrNotWeighted
	}
	s.model.Meter.Phase("searching")
	st := s.engines.unreduced.Stage()
	tally := solver.Tally[fixpoint.Cost]{Meter: st.Meter, Config: s.options.solver()}
	question := equations.SatisfyWeighted(st.Meter, process, st.Nodes[0], f, tally.Solve)

	var holds bool
	var least int64
	err := limit.Try(func() { holds, least = question.Answer() })
	r.Stats = statsOf(engine.Stats{Strategy: fly.Strategy, DecidedBy: tally.Config.Algorithm(), Solver: tally.Stats()})
	r.Stats.States, r.Stats.Transitions = question.Space.Explored()
	r.Stats.Largest = r.Stats.States
	if err != nil {
		return err
	}
	r.Verdict = verdictOf(holds)
	if holds && f.Sought() != nil {
		r.Bound = &least
	}
	if s.options.NoEvidence {
		return nil
	}
	err = s.seekEvidence(r, func(found *evidence.Evidence) error {
		if !tally.Config.IsDefault() {
			// Another oracle may stop before the values that a path is read from are final.
			solve := solver.Default[fixpoint.Cost](st.Meter)
			question = equations.SatisfyWeighted(st.Meter, process, st.Nodes[0], f, solve)
			question.Answer()
		}
		showPath(st, question, found)
		return nil
	})
	if r.Runs != nil {
		r.Cost = totalWeight(r.Runs[0])
	}
	return err
}

// courseNotes say how a run ends, where that is not at a state that decides the formula.
var courseNotes = map[path.Course]string{
	path.Loops:    "It is back in a state that it has been in, and can go round for ever.",
	path.Stops:    "It ends in a deadlock.",
	path.Overruns: "Its last step passes the bound.",
}

func showPath(st *stage.Stage, question *equations.Weighted, found *evidence.Evidence) {
	steps, course := path.Weighted(question)
	if course == path.NoPath {
		return
	}
	found.Runs = []evidence.Run{retell.Follow(st.Meter, st.Nodes[0], steps, nil)}
	if note, ok := courseNotes[course]; ok {
		found.Note(note)
	}
}

// totalWeight returns the sum of a run's weights, or nil if that overflows.
func totalWeight(run Run) *int64 {
	var total fixpoint.Cost
	for _, step := range run.Steps {
		total = total.Plus(fixpoint.Cost(step.Weight))
	}
	if total >= fixpoint.Overflow {
		return nil
	}
	return new(int64(total))
}
