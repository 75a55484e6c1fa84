package compose

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A sequential is the reduction of a process that does not start as a network. It
// is simply explored. But where it turns into a network, as start.(P | Q) does,
// that network gets a reducer of its own, and its quotient is explored instead.
type sequential struct {
	meter *limit.Meter
	memo  *Memo
	*progress

	expr        *network.Expr
	explored    network.Node
	exploration *exploration
	inner       map[lts.State]*Reducer // unfinished, by the state that is their network
	budget      int64                  // of the current round
}

func newSequential(m *limit.Meter, memo *Memo, report *progress, e *network.Expr, leaf network.Node) *sequential {
	s := &sequential{meter: m, memo: memo, progress: report, expr: e, inner: map[lts.State]*Reducer{}}
	if e.Network != nil {
		leaf = product.Handover(m, leaf, s.reduceNetwork)
	}
	s.explored = product.Dense(m, leaf)
	s.exploration = newExploration(s.explored.Part.(network.Growing), 1, network.NewBuilder(memo.alphabet))
	return s
}

func (s *sequential) round(budget int64) status {
	s.budget = budget
	before := s.exploration.cost
	result := s.exploration.run(s.meter, budget)
	s.spent += s.exploration.cost - before
	if result == finished {
		system := s.exploration.System.Explicit
		s.done = true
		s.node = s.explored
		s.node.Part = network.Stored{Explicit: system}
		s.largest = max(s.largest, system.States())
	}
	return result
}

// reduceNetwork returns the quotient of the network that a state is, if it is one.
// If a round is not enough for that, this round ends too, and the next asks again.
func (s *sequential) reduceNetwork(state lts.State) (quotient network.Node, isNetwork bool) {
	e := s.expr.Network(state)
	if e == nil {
		return network.Node{}, false
	}
	if s.inner[state] == nil {
		s.inner[state] = New(s.meter, s.memo, e.Under(s.expr.Rename))
	}
	inner := s.inner[state]
	result := inner.round(s.budget)
	s.spent += inner.spent
	s.largest = max(s.largest, inner.largest)
	s.composed = true
	if result != finished {
		interrupt(result)
	}
	delete(s.inner, state)
	return inner.Minimal(), true
}
