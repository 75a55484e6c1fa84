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

// CanRefuse reports whether one of some states is stable and has none of some labels.
func (l LTS) CanRefuse(states []int, labels []string) bool {
	isOther := func(e Edge) bool { return e.Label != Tau && !slices.Contains(labels, e.Label) }
	return exists(states, func(s int) bool { return forAll(l[s], isOther) })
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

func (r refinement) relates(l LTS, p, q int) bool {
	_, refuted := r.shortestRefutation(l, p, q)
	return !refuted
}

// ShortestRefutation returns the length of a shortest trace that shows that left does not refine right.
func ShortestRefutation(divergences bool, left, right LTS) (length int, refuted bool) {
	l, rightRoot := left.Union(right)
	return refinement{divergences}.shortestRefutation(l, 0, rightRoot)
}

// shortestRefutation is the subset construction on both sides at once, breadth first.
func (r refinement) shortestRefutation(l LTS, p, q int) (length int, refuted bool) {
	type reached struct {
		left, right []int // the states that one trace leads to
		length      int
	}
	visible := slices.DeleteFunc(l.Labels(), func(a string) bool { return a == Tau })
	seen := map[string]bool{}
	for queue := []reached{{l.Closure(p), l.Closure(q), 0}}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		key := fmt.Sprint(at.left, at.right)
		if seen[key] || r.divergences && exists(at.right, l.Diverges) {
			continue
		}
		seen[key] = true
		extraTrace := len(at.left) > 0 && len(at.right) == 0
		if r.divergences && exists(at.left, l.Diverges) || !r.divergences && extraTrace {
			return at.length, true
		}
		for _, refusal := range subsetsOf(visible) {
			if l.CanRefuse(at.left, refusal) && !l.CanRefuse(at.right, refusal) {
				return at.length, true
			}
		}
		for _, a := range visible {
			left := l.Closure(l.Strong(a, at.left...)...)
			right := l.Closure(l.Strong(a, at.right...)...)
			queue = append(queue, reached{left, right, at.length + 1})
		}
	}
	return 0, false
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
