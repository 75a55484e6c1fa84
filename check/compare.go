package check

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

// Compare decides whether two systems are related. Their labels are matched by
// name. The Result is valid even with an error, and is then [Undecided].
func Compare(ctx context.Context, left, right lts.System, options Options) (Result, error) {
	r := Result{Relation: cmp.Or(options.Relation, WeakBisim)}
	if !slices.Contains(encode.Relations(), r.Relation) {
		var names []string
		for _, relation := range encode.Relations() {
			names = append(names, string(relation))
		}
		return r, fmt.Errorf("there is no relation named %s; %s", text.Clip(string(r.Relation), 40), text.Suggest(string(r.Relation), names, "relations"))
	}
	s, err := newComparison(ctx, options, left, right)
	if err != nil {
		return r, err
	}
	err = s.answer(&r, func() {
		st, equations := s.relate(&r)
		if r.Verdict == Fails && !options.NoEvidence {
			s.evidence(&r, func() { s.explain(&r, st, equations) })
		}
		if r.Verdict == Holds && options.Witness {
			s.evidence(&r, func() { s.witness(&r, st) })
		}
	})
	return r, err
}

func newComparison(ctx context.Context, options Options, left, right lts.System) (*session, error) {
	s := newSession(ctx, options, left, right)
	return s, cmp.Or(validate[bool](options), s.refuseWeights())
}

func (s *session) refuseWeights() error {
	for _, p := range s.processes {
		if p.Weights.Values != nil {
			return errors.New("relations, HML and minimisation are for plain CCS; a weighted model takes a WCTL formula")
		}
	}
	return nil
}

// relate decides r.Relation. It returns the stage, and the equations if they were that stage's own.
func (s *session) relate(r *Result) (*stage, *encode.Equations) {
	g := grain{by: relation.Strong}
	if r.Relation.Weak() {
		g = grain{relation.Branching, r.Relation == WeakCongruence}
	}
	var equations *encode.Equations
	var differ bool
	solve := func(m *limit.Meter, sides *encode.Sides) {
		counted := &tally[bool]{meter: m, config: s.options.engine()}
		defer func() {
			r.Stats = counted.stats()
			r.Stats.States, r.Stats.Transitions = sides.Explored()
		}()
		if s.options.Paper {
			equations = limit.Must(sides.Saturated(r.Relation))
		} else {
			equations = limit.Must(sides.Equations(r.Relation))
		}
		differ = limit.Must(counted.solve(equations.System(), encode.Root, equations.Name)).Value(encode.Root)
	}
	bisimilarity := Implies(r.Relation, WeakBisim)
	st := s.decide(g, func(st *stage) {
		q := st.quotient
		if q.Explicit == nil || g.by == relation.Strong && !bisimilarity || s.options.Trace != nil {
			solve(st.meter, st.pair())
			return
		}
		if st.meter.Within(firstSlice+16*int64(q.States()+q.Transitions()), func() { solve(st.meter, st.pair()) }) {
			return
		}
		// The pairs are multiplying: the sides are only weakly alike, or their difference lies deep.
		if g.by != relation.Strong && r.Relation != BranchingBisim {
			st = st.weakened()
		}
		if bisimilarity {
			solve(st.meter, st.minimalPair())
		} else {
			solve(st.meter, st.pair())
		}
		equations = nil
	})
	r.Verdict = verdictOf(!differ)
	st.describe(&r.Stats)
	return st, equations
}

// implications lists, for each relation, the next coarser ones.
var implications = map[Relation][]Relation{
	StrongBisim:     {BranchingBisim, WeakCongruence, StrongSimEq},
	BranchingBisim:  {WeakBisim},
	WeakCongruence:  {WeakBisim},
	WeakBisim:       {WeakSimEq},
	StrongSimEq:     {StrongSim, WeakSimEq, StrongTraceEq},
	StrongSim:       {WeakSim, StrongTraceIncl},
	WeakSimEq:       {WeakSim, WeakTraceEq},
	WeakSim:         {WeakTraceIncl},
	StrongTraceEq:   {StrongTraceIncl, WeakTraceEq},
	StrongTraceIncl: {WeakTraceIncl},
	WeakTraceEq:     {WeakTraceIncl},
}

// Implies reports whether processes related by finer are always related by coarser.
func Implies(finer, coarser Relation) bool {
	return finer == coarser || slices.ContainsFunc(implications[finer], func(next Relation) bool { return Implies(next, coarser) })
}

// CompareAll decides all twelve relations, in the order of [encode.Relations]
// and without evidence. It explores and reduces once for all of them, and skips
// those that follow from the others. A relation that reaches a limit is
// [Undecided] and does not stop the rest.
func CompareAll(ctx context.Context, left, right lts.System, options Options) ([]Result, error) {
	s, err := newComparison(ctx, options, left, right)
	if err != nil {
		return nil, err
	}
	relations := encode.Relations()
	results := make([]Result, len(relations))
	// The weak relations go first: they are the ones that a large network allows.
	order := []Relation{WeakBisim, BranchingBisim, WeakCongruence, WeakSimEq, WeakSim, WeakTraceEq, WeakTraceIncl,
		StrongBisim, StrongTraceIncl, StrongSimEq, StrongSim, StrongTraceEq}
	for _, relation := range order {
		r := &results[slices.Index(relations, relation)]
		if r.Verdict != Undecided {
			continue
		}
		r.Relation = relation
		if err := s.answer(r, func() { s.relate(r) }); err != nil && r.Limit == nil {
			return nil, err
		}
		for i, other := range relations {
			if results[i].Verdict == Undecided && (r.Verdict == Holds && Implies(relation, other) || r.Verdict == Fails && Implies(other, relation)) {
				results[i] = Result{Verdict: r.Verdict, Relation: other, Notes: []string{"follows from " + string(relation)}, Warnings: s.warnings}
			}
		}
	}
	return results, nil
}
