package encode

import (
	"errors"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// Witness returns the relation behind a positive verdict, for sides made by
// [Between]. Each row is a state followed by the state that it is related to or,
// for a trace relation, by a set of states that together have its traces. The
// rows of related[0] start with a left state; only the two-way simulation and
// trace relations have any in related[1], which start with a right one.
func (s *Sides) Witness(relation Relation) (related [2][][]lts.State, err error) {
	defer limit.Catch(&err)
	e := limit.Must(s.Equations(relation))
	solution := limit.Must(defaultSolver[bool](s.meter)(e.System(), Root, nil))
	if solution.Value(Root) {
		return related, errors.New("encode: the sides are not related, so there is no witness")
	}
	members := func(side int32, component lts.State) []lts.State {
		if !e.weak {
			return []lts.State{component}
		}
		return s.spaces[side].members(component)
	}
	if relation == WeakCongruence {
		// The root's first moves were matched, but its pair need not have been asked about.
		limit.Must(solution.Solve(e.differ(0, representative(e.views[0], s.roots[0]), representative(e.views[1], s.roots[1]))))
	}
	for x := range fixpoint.Var(e.list.Len()) {
		k := e.key(x)
		if k.kind() != kindDiffer && k.kind() != kindTrace || !solution.Visited(x) || solution.Value(x) {
			continue
		}
		side := k.side()
		partners := []lts.State{k.q}
		if k.kind() == kindTrace {
			partners = nil
			for _, q := range e.traces.sets.At(int32(k.q)) {
				partners = append(partners, members(1-side, lts.State(q))...)
			}
		}
		add := func(p lts.State, partners ...lts.State) {
			s.meter.Tick(len(partners) + 4)
			related[side] = append(related[side], append([]lts.State{p}, partners...))
		}
		// A weak answer can always go on to a representative, so two components
		// need only the pairs that have one. A branching answer cannot.
		for i, p := range members(side, k.p) {
			add(p, partners...)
			if k.kind() == kindDiffer && !e.oneSided && (i == 0 || e.branching) {
				for _, q := range members(1-side, k.q)[1:] {
					add(p, q)
				}
			}
		}
		// The roots are related as they are, whatever their representatives.
		if p, q := s.roots[side], s.roots[1-side]; k.kind() == kindDiffer && q != k.q && (e.oneSided || p != k.p) && !e.branching &&
			k.p == representative(e.views[side], p) && k.q == representative(e.views[1-side], q) {
			add(p, q)
		}
	}
	return related, nil
}
