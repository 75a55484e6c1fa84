package check

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/symbolic"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/related"
	"github.com/localk-dev/bisim/internal/evidence/witness"
	"github.com/localk-dev/bisim/lts"
)

// Compare decides whether two systems are related. Their labels are matched by
// name. The Result is valid even with an error, and is then [Undecided].
func Compare(ctx context.Context, left, right lts.System, options Options) (Result, error) {
	r := Result{Relation: cmp.Or(options.Relation, WeakBisim), Untimed: options.Untimed}
	name := string(r.Relation)
	row := relation.Named(name)
	if row == nil {
		hint := text.Suggest(name, relation.Names(), "relations")
		return r, fmt.Errorf("there is no relation named %s; %s", text.Clip(name, 40), hint)
	}
	s, row, err := newComparisonBy(ctx, options, row, left, right)
	if err != nil {
		return r, err
	}
	err = s.answer(&r, func() error {
		answer, err := s.decide(&r, engine.Question{Relation: row, Solver: options.solver()})
		switch {
		case r.Verdict == Fails && !options.NoEvidence:
			return s.seekEvidence(&r, func(found *evidence.Evidence) error { return s.explain(row, answer, found) })
		case r.Verdict == Holds && options.Witness:
			return s.seekEvidence(&r, func(*evidence.Evidence) error { return s.witness(&r, row, answer) })
		}
		return err
	})
	if row.Name != name && r.Formula != "" {
		r.Notes = append(r.Notes, noteVisibleTau)
	}
	if options.Untimed && (row.Divergence || row.Refusals) {
		r.Notes = append(r.Notes, noteWaitingDiverges)
	}
	return r, err
}

func newComparison(ctx context.Context, options Options, left, right lts.System) (*session, error) {
	s := newSession(ctx, options, left, right)
	return s, cmp.Or(validateForEngines(options), s.refuseWeights())
}

// explain finds the evidence for a relation that does not hold. One without formulas
// of its own implies one that has them, whose formula serves if it fails too.
func (s *session) explain(row *relation.Relation, answer engine.Answer, found *evidence.Evidence) error {
	budget := s.evidenceBudget()
	if row.ExplainedBy != "" {
		coarser := engine.Question{Relation: relation.Named(row.ExplainedBy), Solver: s.options.solver()}
		coarser.Solver.Trace = nil
		outcome, err := s.ask(coarser)
		if err != nil {
			return err
		}
		answer = outcome.Answer
	}
	if answer.Holds() {
		found.Note(row.Subtlety)
	} else {
		answer.Explain(budget, found)
	}
	return nil
}

// witness solves again, on two explicit systems that a file can hold.
func (s *session) witness(r *Result, row *relation.Relation, answer engine.Answer) error {
	if r.Stats.Strategy == symbolic.Strategy && s.options.reduction() == ReduceAuto {
		// Diagrams offer only the whole state spaces, where composition may find small ones.
		question := engine.Question{Relation: row, Solver: s.options.solver()}
		outcome, err := engine.Decide(question, s.engines.fly, s.engines.reduction)
		if err != nil {
			return err
		}
		s.work += outcome.Work
		answer = outcome.Answer
	}
	systems, reduction := answer.(engine.Comparer).Systems(s.evidenceBudget())
	if reduction != evidence.Unreduced {
		r.Notes = append(r.Notes, "The witness relates the reduced systems, and does not prove the reduction itself.")
	}
	rows, err := related.Between(s.model.Meter, systems, row)
	if err != nil {
		return err
	}
	r.Witness = witness.New(row.Name, reduction, systems[0], systems[1], rows).Write
	return nil
}

// Implies reports whether processes related by finer are always related by coarser.
func Implies(finer, coarser Relation) bool {
	row := relation.Named(string(finer))
	return finer == coarser || row != nil && row.Refines(relation.Named(string(coarser)))
}

// CompareAll decides all the relations, in the order of [encode.Relations] and
// without evidence. It explores and reduces once for all of them, and skips those
// that follow from the others. A relation that reaches a limit is [Undecided] and
// does not stop the rest.
func CompareAll(ctx context.Context, left, right lts.System, options Options) ([]Result, error) {
	if options.Untimed {
		return compareAllUntimed(ctx, left, right, options)
	}
	s, err := newComparison(ctx, options, left, right)
	if err != nil {
		return nil, err
	}
	rows := relation.All()
	results := make([]Result, len(rows))
	byTurn := func(a, b *relation.Relation) int { return a.Turn - b.Turn }
	for _, row := range slices.SortedStableFunc(slices.Values(rows), byTurn) {
		r := &results[slices.Index(rows, row)]
		if r.Verdict != Undecided {
			continue
		}
		r.Relation = Relation(row.Name)
		err := s.answer(r, func() error {
			_, err := s.decide(r, engine.Question{Relation: row, Solver: options.solver()})
			return err
		})
		if err != nil && r.Limit == nil {
			return nil, err
		}
		for i, other := range rows {
			follows := r.Verdict == Holds && row.Refines(other) || r.Verdict == Fails && other.Refines(row)
			if follows && results[i].Verdict == Undecided {
				results[i] = Result{
					Verdict:  r.Verdict,
					Relation: Relation(other.Name),
					Notes:    []string{"follows from " + row.Name},
					Warnings: s.warnings,
				}
			}
		}
	}
	return results, nil
}
