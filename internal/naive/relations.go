package naive

import (
	"fmt"
	"slices"
	"strings"
)

// Greatest returns the greatest bisimulation or simulation of a kind, and for
// each pair outside it the round in which it was thrown out.
func (l LTS) Greatest(relation string) (out [][]int) {
	moves := l
	if strings.HasPrefix(relation, "weak") {
		moves = l.Saturated()
	}
	out = make([][]int, len(l))
	for p := range out {
		out[p] = make([]int, len(l))
	}
	for round, changed := 1, true; changed; round++ {
		related := func(p int) func(q int) bool { return func(q int) bool { return out[p][q] == 0 || out[p][q] == round } }
		unanswered := func(p, q int) bool {
			return slices.ContainsFunc(moves[p], func(e Edge) bool {
				if relation != "branching-bisim" {
					return !slices.ContainsFunc(moves.Strong(e.Label, q), related(e.To))
				}
				return (e.Label != Tau || !related(e.To)(q)) && !slices.ContainsFunc(l.Closure(q), func(r int) bool {
					return related(p)(r) && slices.ContainsFunc(l.Strong(e.Label, r), related(e.To))
				})
			})
		}
		changed = false
		for p := range l {
			for q := range l {
				if out[p][q] == 0 && (unanswered(p, q) || strings.HasSuffix(relation, "bisim") && unanswered(q, p)) {
					out[p][q], changed = round, true
				}
			}
		}
	}
	return out
}

// Related decides a relation, by its name on the command line.
func Related(relation string, left, right LTS) bool {
	l, root := left.Union(right)
	strength, kind, _ := strings.Cut(relation, "-")
	switch kind {
	case "sim-eq":
		return Related(strength+"-sim", left, right) && Related(strength+"-sim", right, left)
	case "trace-eq":
		return Related(strength+"-trace-incl", left, right) && Related(strength+"-trace-incl", right, left)
	case "trace-incl":
		return ShortestMissingTrace(strength == "weak", left, right) == 0
	case "congruence":
		out := l.Greatest("weak-bisim")
		rooted := func(p, q int) bool {
			return !slices.ContainsFunc(l.Strong(Tau, p), func(next int) bool {
				return !slices.ContainsFunc(l.Closure(l.Strong(Tau, q)...), func(r int) bool { return out[next][r] == 0 })
			})
		}
		return out[0][root] == 0 && rooted(0, root) && rooted(root, 0)
	}
	return l.Greatest(relation)[0][root] == 0
}

// ShortestMissingTrace returns the length of a shortest trace of left that right lacks, or 0.
func ShortestMissingTrace(weak bool, left, right LTS) int {
	l, root := left.Union(right)
	if weak {
		l = l.Saturated()
	}
	seen := map[string]bool{}
	for length, layer := 1, [][2][]int{{{0}, {root}}}; len(layer) > 0; length++ {
		var next [][2][]int
		for _, sets := range layer {
			for _, a := range l.Labels() {
				after := [2][]int{l.Strong(a, sets[0]...), l.Strong(a, sets[1]...)}
				if key := fmt.Sprint(after); len(after[0]) > 0 && len(after[1]) == 0 {
					return length
				} else if len(after[0]) > 0 && !seen[key] && (!weak || a != Tau) {
					seen[key], next = true, append(next, after)
				}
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
