package naive

import "slices"

// Tau is the silent label.
const Tau = "tau"

// An Edge is a transition.
type Edge struct {
	Label  string
	To     int
	Weight int64
}

// An LTS lists the transitions of each state. State 0 is initial.
type LTS [][]Edge

// Union returns l and other side by side, and the number of other's initial state.
func (l LTS) Union(other LTS) (LTS, int) {
	both := slices.Clone(l)
	for _, edges := range other {
		shifted := slices.Clone(edges)
		for i := range shifted {
			shifted[i].To += len(l)
		}
		both = append(both, shifted)
	}
	return both, len(l)
}

// Strong returns the sorted targets of the a-transitions of some states.
func (l LTS) Strong(a string, states ...int) []int {
	var targets []int
	for _, s := range states {
		for _, e := range l[s] {
			if e.Label == a {
				targets = append(targets, e.To)
			}
		}
	}
	return union(targets)
}

// Closure returns the sorted states that some states reach by no or more τ-transitions.
func (l LTS) Closure(states ...int) []int {
	for {
		next := union(states, l.Strong(Tau, states...))
		if slices.Equal(next, states) {
			return next
		}
		states = next
	}
}

// Weak returns the targets of the weak a-moves of s: τ* a τ* for a visible
// label, and τ* for τ.
func (l LTS) Weak(s int, a string) []int {
	before := l.Closure(s)
	if a == Tau {
		return before
	}
	return l.Closure(l.Strong(a, before...)...)
}

// Labels returns τ and the labels that occur.
func (l LTS) Labels() []string {
	labels := []string{Tau}
	for _, edges := range l {
		for _, e := range edges {
			labels = append(labels, e.Label)
		}
	}
	return union(labels)
}

// Saturated returns the system whose transitions are l's weak moves.
func (l LTS) Saturated() LTS {
	weak := make(LTS, len(l))
	labels := l.Labels()
	for s := range l {
		for _, a := range labels {
			for _, to := range l.Weak(s, a) {
				weak[s] = append(weak[s], Edge{Label: a, To: to})
			}
		}
	}
	return weak
}

// where returns, for each state, whether it has a property.
func (l LTS) where(holds func(s int) bool) []bool {
	result := make([]bool, len(l))
	for s := range l {
		result[s] = holds(s)
	}
	return result
}
