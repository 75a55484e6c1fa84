package check

import (
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence/witness"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// explain adds the evidence for a relation that does not hold.
func (s *session) explain(r *Result, st *stage, equations *encode.Equations) {
	budget, relation := s.evidenceBudget(), r.Relation
	if relation == BranchingBisim || relation == WeakCongruence {
		// Both imply weak bisimilarity, so its formula serves if there is one.
		weak := Result{Relation: WeakBisim}
		s.options.Trace = nil
		if st, equations = s.relate(&weak); weak.Verdict == Holds {
			r.Notes = append(r.Notes, map[Relation]string{
				BranchingBisim: "They are weakly bisimilar, so no weak formula tells them apart: some move can only be answered through a state that has lost an option.",
				WeakCongruence: "They are weakly bisimilar, but one can begin with a silent step that the other cannot answer with at least one silent step.",
			}[relation])
			return
		}
		relation = WeakBisim
	}
	if equations == nil {
		equations = limit.Must(st.pair().Equations(relation))
	}
	d := limit.Must(equations.Explain(budget))
	for _, a := range d.Trace {
		r.Trace = append(r.Trace, s.alphabet.Label(a))
	}
	if d.Formula == nil {
		r.Notes = append(r.Notes, "No formula is given: one that tells them apart would be too long, or too costly to find.")
		return
	}
	if r.Formula = d.Formula.String(); !d.LeastDepth && (relation == WeakBisim || relation == StrongBisim) {
		r.Notes = append(r.Notes, "A shallower formula may exist; finding the shallowest would have been too costly.")
	}
	// The process itself gives the plainest run. Its reduced form is the fallback.
	if st != s.direct && s.showTheWay(r, s.unreduced, d.Formula, budget/16) || s.showTheWay(r, func() *stage { return st }, d.Formula, budget/4) {
		return
	}
	r.Notes = append(r.Notes, "No run is given: it would be too long, or too costly to find.")
}

func (s *session) showTheWay(r *Result, open func() *stage, f *logic.HML, budget int64) bool {
	st := open()
	return st.meter.Attempt(budget, func() {
		play := limit.Must(st.pair().Play(f))
		sides := [2]Side{Left, Right}
		runs := make([]Run, 2)
		runs[1-play.Able] = s.tell(st, 1-play.Able, play.Paths[1-play.Able])
		able, doing := s.tellMore(st, play.Able, play.Paths[play.Able], play.Doing)
		runs[play.Able], runs[play.Able].Then = able, doing
		r.Runs, r.Difference = runs, &Difference{sides[play.Able], s.alphabet.Label(play.Action)}
		if unable := 1 - play.Able; st == s.direct && r.Relation.Weak() {
			st.meter.Attempt(budget/4, func() { runs[unable].Then = s.goOn(st, unable, play.Paths[unable]) })
		}
	})
}

// witness solves again, on two explicit systems that the file can hold. They
// are the whole state spaces unless those are too large and reduction was used.
func (s *session) witness(r *Result, st *stage) {
	var systems [2]*lts.Explicit
	store := func(nodes []network.Node) {
		for i, node := range nodes {
			_, systems[i] = network.Store(s.fly, node, s.alphabet)
		}
	}
	reduction := "none"
	switch {
	case st == s.direct:
		store(st.nodes)
	case !st.composed:
		store(st.explicit)
	case s.options.Reduce == ReduceAlways || !s.fly.Attempt(s.evidenceBudget(), func() { store(s.unreduced().nodes) }):
		store(st.explicit)
		reduction = st.grain.String()
		r.Notes = append(r.Notes, "The witness relates the reduced systems, and does not prove the reduction itself.")
	}
	related := limit.Must(encode.Between(s.fly.Context(), systems[0], systems[1]).Witness(r.Relation))
	r.Witness = witness.New(string(r.Relation), reduction, systems[0], systems[1], related).Write
}
