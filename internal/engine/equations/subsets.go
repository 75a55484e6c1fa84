package equations

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// subsets is the subset construction on one side, carried out on demand. A set is
// known by its number. For a weak relation, each set is closed under τ.
type subsets struct {
	meter *limit.Meter
	view  *View
	weak  bool
	table *mem.Table // shared by both sides

	successors map[uint64]lts.State // by set and action

	// The set being built. A state is in it if its stamp is the current one.
	members []uint64
	stamps  mem.Paged[int32]
	stamp   int32
}

// states returns the sorted members of a set.
func (s *subsets) states(set lts.State) []uint64 { return s.table.At(int32(set)) }

// of returns the set that a state stands for.
func (s *subsets) of(q lts.State) lts.State {
	s.begin()
	s.include(q)
	return s.finish()
}

// after returns the set that an action leads to from another.
func (s *subsets) after(set lts.State, a lts.Action) lts.State {
	if next, ok := s.successors[mem.Pack(set, a)]; ok {
		return next
	}
	s.begin()
	for _, q := range s.states(set) {
		s.meter.Tick(1)
		for _, move := range lts.Labelled(s.view.Moves(lts.State(q)), a) {
			s.include(move.Target)
		}
	}
	next := s.finish()
	s.successors[mem.Pack(set, a)] = next
	return next
}

func (s *subsets) begin() {
	s.stamp++
	s.members = s.members[:0]
}

func (s *subsets) include(q lts.State) {
	q = s.view.Representative(q)
	if stamp := s.stamps.Reach(s.meter, int32(q)); *stamp != s.stamp {
		*stamp = s.stamp
		s.members = append(s.members, uint64(q))
	}
}

func (s *subsets) finish() lts.State {
	for i := 0; s.weak && i < len(s.members); i++ {
		moves := Silent(s.view.Moves(lts.State(s.members[i])))
		s.meter.Tick(len(moves))
		for _, move := range moves {
			s.include(move.Target)
		}
	}
	slices.Sort(s.members)
	return lts.State(s.table.Intern(s.meter, s.members))
}
