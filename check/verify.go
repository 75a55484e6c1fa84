package check

import (
	"cmp"
	"context"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// Verify decides whether a system satisfies an HML formula. An invariant that
// fails, or an eventuality that holds, comes with a shortest run to the state
// that shows it. The Result is valid even with an error, and is then [Undecided].
func Verify(ctx context.Context, system lts.System, f *logic.HML, options Options) (Result, error) {
	var r Result
	s, h := newSession(ctx, options, system), (*formula.HML)(f)
	if err := cmp.Or(validate[bool](options), s.refuseWeights()); err != nil {
		return r, err
	}
	source, mentions := h.Mentions()
	s.warnAboutUnknownActions(source, mentions)
	g := grain{by: relation.Strong}
	if h.Observational() {
		g.by = relation.Branching
	}
	err := s.answer(&r, func() {
		s.warnAboutDirections(system, source, mentions)
		var question *encode.Satisfaction
		st := s.decide(g, func(st *stage) {
			counted := &tally[bool]{meter: st.meter, config: options.engine()}
			question = encode.HML(st.meter.Context(), st.system(0), f, counted.solve)
			defer func() {
				r.Stats = counted.stats()
				r.Stats.States, r.Stats.Transitions = question.Explored()
			}()
			r.Verdict = verdictOf(limit.Must(question.Holds()))
		})
		st.describe(&r.Stats)
		if options.Algorithm == GlobalK || options.Trace != nil {
			question = encode.HML(st.meter.Context(), st.system(0), f, nil)
		}
		if !options.NoEvidence {
			s.evidence(&r, func() { s.showTheState(&r, st, question, f) })
		}
	})
	return r, err
}

func (s *session) showTheState(r *Result, st *stage, question *encode.Satisfaction, f *logic.HML) {
	var path []lts.Transition
	var name string
	budget := 4 * s.evidenceBudget()
	found := st.meter.Attempt(budget, func() {
		var err error
		path, name, err = question.Path()
		limit.Check(err)
	})
	if found && name == "" {
		return
	}
	show := func(st *stage) { r.Runs = []Run{s.tell(st, 0, path)} }
	// A branching quotient has lost the silent steps that make one run longer than another.
	if found && st.grain.by == relation.Branching && s.fly.Attempt(budget/2, func() {
		direct, _, err := encode.HML(s.fly.Context(), s.unreduced().system(0), f, nil).Path()
		limit.Check(err)
		path = direct
	}) {
		st = s.direct
	}
	switch {
	case !found || !st.meter.Attempt(budget, func() { show(st) }):
		r.Notes = append(r.Notes, "No run is given: it would be too long, or too costly to find.")
	case st.grain.by == relation.Branching:
		r.Notes = append(r.Notes, "The run was found after reduction, so one with fewer silent steps may exist.")
	}
}
