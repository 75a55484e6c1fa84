package check

import (
	"cmp"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// seekEvidence runs a search for evidence, and adds what it finds to a result. The
// search must never cost the verdict, so a limit that it reaches becomes a note.
func (s *session) seekEvidence(r *Result, search func(found *evidence.Evidence) error) error {
	s.model.Meter.Phase("explaining")
	var found evidence.Evidence
	err := try(func() error { return search(&found) })
	unwritten := limit.Try(func() { s.report(r, found) }) // even after a limit, some of it may be there
	err = cmp.Or(err, unwritten)
	if stopped := s.limitError(err); stopped != nil {
		r.Notes = append(r.Notes, "The search for evidence was stopped: "+stopped.Error()+".")
		return nil
	}
	return err
}

// evidenceBudget is the work allowed to each stage of a search for evidence:
// some tens of milliseconds, and a share of what the verdict took.
func (s *session) evidenceBudget() int64 { return 1_000_000 + s.work/2 }

// report writes evidence in the words of the model.
func (s *session) report(r *Result, found evidence.Evidence) {
	r.Notes = append(r.Notes, found.Notes...)
	if found.Formula != nil {
		r.Formula = (*logic.HML)(found.Formula).String()
	}
	if found.Trace != nil {
		r.Trace = s.labels(found.Trace)
	}
	if d := found.Difference; d != nil && d.Kind != evidence.Action && found.Trace != nil {
		s.reportDifference(r, d) // it is what the trace is about, even if the runs cannot be written
	}
	if found.Runs == nil {
		return
	}
	runs := make([]Run, len(found.Runs))
	for i, run := range found.Runs {
		runs[i] = s.writeRun(i, run)
	}
	r.Runs = runs
	if d := found.Difference; d != nil {
		s.reportDifference(r, d)
	}
}

func (s *session) reportDifference(r *Result, d *evidence.Difference) {
	r.Difference = &Difference{Able: sides[d.Able]}
	switch d.Kind {
	case evidence.Action:
		r.Difference.Action = s.asWritten(s.model.Alphabet.Label(d.Action))
	case evidence.Refusal:
		r.Difference.Kind = Refusal
		r.Refusal = s.labels(d.Refused)
	case evidence.Divergence:
		r.Difference.Kind = Divergence
	}
}

// labels writes some actions. The result is not nil.
func (s *session) labels(actions []lts.Action) []string {
	labels := make([]string, len(actions))
	for i, a := range actions {
		labels[i] = s.asWritten(s.model.Alphabet.Label(a))
	}
	return labels
}
