package term

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// Count returns how many times a state has a proposition outside any prefix. It
// makes the store a [network.Labelling].
func (s *Store) Count(state lts.State, proposition lts.Action) int64 {
	n := s.node(state)
	switch n.kind {
	case kindProposition:
		if n.proposition() == proposition {
			return 1
		}
	case kindChoice, kindParallel, kindRename:
		return s.countInOperands(state, proposition)
	}
	return 0
}

// countInOperands remembers its answers, since operands are shared and may nest deeply.
func (s *Store) countInOperands(state term, proposition lts.Action) int64 {
	key := mem.Pack(state, proposition)
	total, known := s.counts[key]
	if known {
		return total
	}
	s.descend()
	defer s.ascend()
	if n := s.node(state); n.kind == kindRename {
		total = s.countRenamed(n.renaming(), n.operand(), proposition)
	} else {
		for _, entry := range n.operands() {
			total = bag.Tally(total, s.Count(bag.State(entry), proposition), bag.Copies(entry))
		}
	}
	s.counts[key] = total
	return total
}

// countRenamed adds up the propositions of an operand that f maps to the given one.
func (s *Store) countRenamed(f renaming, operand term, proposition lts.Action) int64 {
	var total int64
	if s.renamings.apply(f, proposition) == proposition {
		total = s.Count(operand, proposition)
	}
	for _, pair := range s.renamings.pairs(f) {
		if pairImage(pair) == proposition {
			total = bag.Tally(total, s.Count(operand, pairChannel(pair)), 1)
		}
	}
	return total
}
