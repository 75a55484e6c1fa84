package refine

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// deadlock returns a state without transitions that the root reaches, if there is one.
func (in Input) deadlock(m *limit.Meter) (state lts.State, ok bool) {
	seen := mem.Make[bool](m, in.States())
	seen[in.Root] = true
	stack := []lts.State{in.Root}
	for len(stack) > 0 {
		s := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		moves := in.Outgoing(s)
		if len(moves) == 0 {
			return s, true
		}
		m.Tick(len(moves))
		for _, t := range moves {
			if !seen[t.Target] {
				seen[t.Target] = true
				stack = append(mem.Grow(m, stack, 1), t.Target)
			}
		}
	}
	return 0, false
}

// KeepLivelock returns a branching or weak quotient as a person should see it.
// Those equivalences put deadlocks and livelocks in one class, which has no
// transitions. If the system that it came from has no deadlock, that class gets
// its τ-loop back. Original returns that system, or one with the same deadlocks,
// and is only called if there is such a class.
func KeepLivelock(m *limit.Meter, quotient *lts.Explicit, original func() Input) *lts.Explicit {
	stuck, ok := Input{Explicit: quotient}.deadlock(m)
	if !ok {
		return quotient
	}
	_, deadlocks := original().deadlock(m)
	if deadlocks {
		return quotient
	}
	looped := network.NewBuilder(quotient.Alphabet())
	looped.Reserve(m, quotient.States(), quotient.Transitions()+1)
	for s := range lts.State(quotient.States()) {
		moves := quotient.Outgoing(s)
		if s == stuck {
			moves = []lts.Transition{{Action: lts.Tau, Target: s}}
		}
		looped.Append(m, moves)
	}
	return looped.Explicit
}
