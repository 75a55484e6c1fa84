package term

// A group is a choice or a parallel composition. It keeps its operands as a bag,
// which makes it commutative, and none of them is 0 or a group of its own kind.
// The order in which they were written is kept beside it, for printing and for
// the order of a network's parts.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network/bag"
)

// group returns the choice or parallel composition of a bag, which it may change.
func (s *Store) group(k kind, operands bag.Bag) term {
	const noCopies = 0 // an entry that Normalize drops
	for i, entry := range operands {
		operand := s.node(bag.State(entry))
		switch operand.kind {
		case kindNil:
			operands[i] = noCopies
		case k:
			operands[i] = noCopies
			for _, inner := range operand.operands() {
				copies := s.times(k, bag.Copies(inner), bag.Copies(entry))
				operands = append(operands, bag.Entry(bag.State(inner), copies))
			}
		}
	}
	operands = operands.Normalize()
	if s.isIdempotent(k) {
		for i, entry := range operands {
			operands[i] = bag.Entry(bag.State(entry), 1)
		}
	}
	switch {
	case len(operands) == 0:
		return nilTerm
	case len(operands) == 1 && bag.Copies(operands[0]) == 1:
		return bag.State(operands[0])
	}
	return s.makeGroup(k, operands)
}

// isIdempotent reports whether two copies of an operand are as good as one.
// P + P is P, except in a weighted model, where it has each proposition twice.
func (s *Store) isIdempotent(k kind) bool { return k == kindChoice && !s.weighted }

// times multiplies two numbers of copies in a group of a kind.
func (s *Store) times(k kind, a, b int32) int32 {
	if s.isIdempotent(k) {
		return min(a, b, 1)
	}
	return int32(bag.Tally(0, int64(a), b))
}

// plus adds two numbers of copies in a group of a kind.
func (s *Store) plus(k kind, a, b int32) int32 {
	sum := int32(bag.Tally(int64(a), 1, b))
	return s.times(k, sum, 1)
}

// rememberOrder notes the order in which a group's operands were written, unless
// one is known. The laws may have left a term of another kind, which needs none.
func (s *Store) rememberOrder(k kind, group term, operands []term) {
	if s.kind(group) == k && s.written[group] == nil {
		s.written[group] = operands
	}
}

// splice returns some states, with the operands of each that is a group of a kind in its place.
func (s *Store) splice(k kind, states []term) []term {
	if s.program == nil {
		return states // only a call with data resolves to a group that was not seen coming
	}
	var spliced []term
	for _, state := range states {
		if s.kind(state) != k {
			spliced = append(spliced, state)
			continue
		}
		for _, entry := range s.asWritten(state) {
			spliced = append(mem.Grow(s.meter, spliced, 1), bag.State(entry))
		}
	}
	return spliced
}

// asWritten returns the operands of a group in the order of the source. Any that
// the source does not have come last.
func (s *Store) asWritten(group term) bag.Bag {
	written := s.written[group]
	fromEnd := map[term]int{} // of the first occurrence
	for i, t := range slices.Backward(written) {
		fromEnd[t] = len(written) - i
	}
	operands := slices.Clone(s.node(group).operands())
	slices.SortStableFunc(operands, func(a, b uint64) int {
		return fromEnd[bag.State(b)] - fromEnd[bag.State(a)]
	})
	return operands
}

// listOperands lists each operand of a group at least once, as written if that is known.
func (s *Store) listOperands(group term) []term {
	if written := s.written[group]; written != nil {
		return written
	}
	return s.appendChildren(nil, group)
}
