package naive

import (
	"fmt"
	"slices"
)

// Diverges reports whether s can go on silently for ever.
func (l LTS) Diverges(s int) bool { return l.divergesWithin(s, func(int) bool { return true }) }

// divergesWithin reports whether s has an endless silent run of allowed states. It has
// if it has one with as many steps as there are states, since that repeats a state.
func (l LTS) divergesWithin(s int, allowed func(int) bool) bool {
	forbidden := func(s int) bool { return !allowed(s) }
	reached := slices.DeleteFunc([]int{s}, forbidden)
	for range l {
		reached = slices.DeleteFunc(l.Strong(Tau, reached...), forbidden)
	}
	return len(reached) > 0
}

// Refuses reports whether s is stable and has none of some labels.
func (l LTS) Refuses(s int, labels []string) bool {
	return forAll(l[s], func(e Edge) bool { return e.Label != Tau && !slices.Contains(labels, e.Label) })
}

// After returns the states that a weak trace leads to from the initial one.
func (l LTS) After(trace []string) []int {
	states := l.Closure(0)
	for _, a := range trace {
		states = l.Closure(l.Strong(a, states...)...)
	}
	return states
}

// refinement relates p to q if p refines q in a model of CSP. A failure is a weak trace
// and a set of labels that some stable state after it refuses.
//
// Without divergences, each trace and each failure of p must be one of q. With them, a
// divergence is a trace after which a state diverges, or any extension of one, and
// forms a failure with any set. Each divergence and each failure of p must then be one of q.
type refinement struct{ divergences bool }

// relates is the subset construction on both sides at once.
func (r refinement) relates(l LTS, p, q int) bool {
	type reached struct{ left, right []int } // the states that one trace leads to
	visible := slices.DeleteFunc(l.Labels(), func(a string) bool { return a == Tau })
	seen := map[string]bool{}
	for queue := []reached{{l.Closure(p), l.Closure(q)}}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		key := fmt.Sprint(at)
		if seen[key] || r.divergences && exists(at.right, l.Diverges) {
			continue
		}
		seen[key] = true
		extraTrace := len(at.left) > 0 && len(at.right) == 0
		if r.divergences && exists(at.left, l.Diverges) || !r.divergences && extraTrace {
			return false
		}
		for _, refusal := range subsetsOf(visible) {
			refuses := func(s int) bool { return l.Refuses(s, refusal) }
			if exists(at.left, refuses) && !exists(at.right, refuses) {
				return false
			}
		}
		for _, a := range visible {
			next := reached{l.Closure(l.Strong(a, at.left...)...), l.Closure(l.Strong(a, at.right...)...)}
			queue = append(queue, next)
		}
	}
	return true
}

func subsetsOf(labels []string) [][]string {
	subsets := [][]string{nil}
	for _, a := range labels {
		for _, without := range subsets {
			subsets = append(subsets, append(slices.Clone(without), a))
		}
	}
	return subsets
}
