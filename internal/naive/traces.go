package naive

import "fmt"

// traceInclusion relates p to q if every trace of p is a trace of q.
type traceInclusion struct {
	weak bool // τ is left out of traces
}

func (t traceInclusion) relates(l LTS, p, q int) bool { return t.shortestMissing(l, p, q) == 0 }

// ShortestMissingTrace returns the length of a shortest trace of left that right lacks, or 0.
func ShortestMissingTrace(weak bool, left, right LTS) int {
	l, rightRoot := left.Union(right)
	return traceInclusion{weak}.shortestMissing(l, 0, rightRoot)
}

// shortestMissing is the subset construction on both sides at once, breadth
// first. A trace is missing if it leads p somewhere and q nowhere.
func (t traceInclusion) shortestMissing(l LTS, p, q int) int {
	type reached struct{ left, right []int } // the states that one trace leads to
	if t.weak {
		l = l.Saturated()
	}
	labels := l.Labels()
	seen := map[string]bool{}
	layer := []reached{{[]int{p}, []int{q}}}
	for length := 1; len(layer) > 0; length++ {
		var next []reached
		for _, before := range layer {
			for _, a := range labels {
				after := reached{l.Strong(a, before.left...), l.Strong(a, before.right...)}
				key := fmt.Sprint(after)
				unobserved := t.weak && a == Tau
				if unobserved || len(after.left) == 0 || seen[key] {
					continue
				}
				if len(after.right) == 0 {
					return length
				}
				seen[key] = true
				next = append(next, after)
			}
		}
		layer = next
	}
	return 0
}

// HasTrace reports whether the initial state can do the labels in order.
func (l LTS) HasTrace(weak bool, trace []string) bool {
	if weak {
		l = l.Saturated()
	}
	states := []int{0}
	for _, a := range trace {
		states = l.Strong(a, states...)
	}
	return len(states) > 0
}
