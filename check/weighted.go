package check

import (
	"context"
	"errors"
	"slices"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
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
	s, w := newSession(ctx, options, system), (*formula.WCTL)(f)
	s.warnings = slices.Clone(w.Warnings())
	source, mentions := w.Mentions()
	for _, m := range mentions {
		s.warnIfUnknown(source, m.Offset, m.Name, "proposition")
	}
	err := s.answer(&r, func() {
		s.meter.Phase("searching")
		st, opened := s.unreduced(), *s.processes[0]
		opened.Build = func(*limit.Meter) *network.Expr { return &network.Expr{Leaf: st.nodes[0]} }
		counted := &tally[fixpoint.Cost]{meter: st.meter, config: options.engine()}
		question := limit.Must(encode.WCTL(st.meter.Context(), &opened, f, counted.solve))
		holds, least, err := question.Holds()
		r.Stats = counted.stats()
		r.Stats.States, r.Stats.Transitions = question.Explored()
		st.describe(&r.Stats)
		limit.Check(err)
		if r.Verdict = verdictOf(holds); w.Sought() != nil && holds {
			r.Bound = &least
		}
		if options.NoEvidence {
			return
		}
		s.evidence(&r, func() {
			// Another oracle may stop before the values that a path is read from are final.
			if c := options.engine(); c.Global || c.Paper || c.Oracle != "" && c.Oracle != "smax" {
				question = limit.Must(encode.WCTL(st.meter.Context(), &opened, f, nil))
				_, _, err := question.Holds()
				limit.Check(err)
			}
			s.showThePath(&r, st, question)
		})
	})
	return r, err
}

func (s *session) showThePath(r *Result, st *stage, question *encode.WeightedSatisfaction) {
	path, course, err := question.Path()
	if limit.Check(err); course == encode.NoPath {
		return
	}
	r.Runs = []Run{s.tell(st, 0, path)}
	var total fixpoint.Cost
	for _, step := range r.Runs[0].Steps {
		total = total.Plus(fixpoint.Cost(step.Weight))
	}
	if total < fixpoint.Overflow {
		r.Cost = new(int64(total))
	}
	if note := map[encode.Course]string{
		encode.Loops:    "It is back in a state that it has been in, and can go round for ever.",
		encode.Stops:    "It ends in a deadlock.",
		encode.Overruns: "Its last step passes the bound.",
	}[course]; note != "" {
		r.Notes = append(r.Notes, note)
	}
}
