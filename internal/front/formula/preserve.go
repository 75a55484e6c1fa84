package formula

// This file finds the coarsest reduction that cannot change the truth of a formula.
//
// Call a formula stable if branching bisimilar states agree on it. Connectives and weak
// modalities of stable formulas are stable, and a strong modality is not: of two such states,
// one may need some silent steps before it can do what the other does at once. But a fixed
// point whose loop takes silent steps waits for them. In
//
//	min X. G and (<b>F or deadlock or <A>X)        where A has τ
//
// the other state follows the loop through states of its own class, which all agree on G,
// until it has the b or is stuck. So this is stable if F and G are, provided that no choice asks
// for two things at once, as <b>F and <c>F would. The same holds of the duals. A deadlock, or a
// greatest fixed point of this form, also needs the states to agree on whether they can go on
// silently for ever. These are the untils of De Nicola and Vaandrager ("Three logics for
// branching bisimulation", 1995), and they cover CTL, deadlock and livelock.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/relation"
)

// PreservedBy returns a bisimilarity whose related states agree on the formula. It goes by the
// text, so a coarser one may do too.
func (h *HML) PreservedBy() relation.Bisimilarity { return h.preservedBy() }

func (h *HML) findPreserving() relation.Bisimilarity {
	s := &stability{known: map[*Node]bool{}}
	if !s.isStable(h.top) {
		return relation.Strong
	}
	by := relation.Branching
	for _, d := range h.definitions {
		if !d.Recursive || s.isStable(d.Body) {
			continue
		}
		existential := newUntil(s, d, Diamond)
		universal := newUntil(s, d, Box)
		switch {
		case existential.surroundsLoop(d.Body):
			by = min(by, existential.needs)
		case universal.surroundsLoop(d.Body):
			by = min(by, universal.needs)
		default:
			return relation.Strong
		}
	}
	return by
}

// stability takes every recursive definition to be stable, since each is judged by itself.
type stability struct{ known map[*Node]bool }

func (s *stability) isStable(n *Node) bool {
	n = unnamed(n)
	stable, ok := s.known[n]
	if !ok {
		stable = (n.Weak || !n.Op.IsModal()) && len(s.unstable(n.Operands)) == 0
		s.known[n] = stable
	}
	return stable
}

func (s *stability) unstable(nodes []*Node) []*Node {
	return slices.DeleteFunc(slices.Clone(nodes), s.isStable)
}

// unnamed looks through the names that are not recursive.
func unnamed(n *Node) *Node {
	for n.Op == Ref && !n.Definition.Recursive {
		n = n.Definition.Body
	}
	return n
}

// An until judges the body of one definition, for loops of one modality. The comments
// speak of diamonds; for boxes all is dual.
type until struct {
	*stability
	definition *Definition
	step       Op // Diamond
	choice     Op // Or
	needs      relation.Bisimilarity
	counted    map[*Node]int
}

func newUntil(s *stability, d *Definition, step Op) *until {
	u := &until{
		stability:  s,
		definition: d,
		step:       step,
		choice:     Or,
		needs:      relation.Branching,
		counted:    map[*Node]int{},
	}
	if step == Box {
		u.choice = And
	}
	if mayLoopForEver := d.Greatest == (step == Diamond); mayLoopForEver {
		u.needs = relation.Divergent
	}
	return u
}

func (u *until) isLoop(n *Node) bool {
	return n.Op == u.step && !n.Weak && n.Silent() && n.Operands[0].Definition == u.definition
}

// surroundsLoop reports whether n is stable formulas around one choice that has the loop.
func (u *until) surroundsLoop(n *Node) bool {
	n = unnamed(n)
	switch {
	case n.Op.IsModal():
		return u.isLoop(n)
	case n.Op == u.choice && slices.ContainsFunc(n.Operands, u.isLoop):
		return u.demands(n) <= 1
	}
	inner := u.unstable(n.Operands)
	return len(inner) == 1 && u.surroundsLoop(inner[0])
}

// tooMany is more demands than a state can be led to by silent steps.
const tooMany = 2

// demands returns the most that any way to satisfy n asks of the present state: each step, and
// each deadlock, is one thing.
func (u *until) demands(n *Node) int {
	n = unnamed(n)
	if _, ok := u.counted[n]; !ok {
		u.counted[n] = min(u.count(n), tooMany)
	}
	return u.counted[n]
}

func (u *until) count(n *Node) (demands int) {
	switch {
	case u.isStable(n):
		return 0
	case u.isLoop(n), n.Op == u.step && !n.Weak && !n.Silent() && u.isStable(n.Operands[0]):
		return 1
	case u.isDeadlock(n):
		u.needs = relation.Divergent
		return 1
	case n.Op.IsModal():
		return tooMany
	}
	for _, operand := range n.Operands {
		if n.Op == u.choice {
			demands = max(demands, u.demands(operand))
		} else {
			demands += u.demands(operand)
		}
	}
	return demands
}

// isDeadlock reports whether n is [-]ff.
func (u *until) isDeadlock(n *Node) bool {
	if n.Op != u.step.Dual() || n.Weak || !n.Any() {
		return false
	}
	after := n.Operands[0]
	return after.Op == u.choice && len(after.Operands) == 0
}
