package check_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/naive"
)

func TestHMLAgreesWithNaiveEvaluation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 6)
		text := naive.RandomHML(t)
		want := verdictOf(l.Satisfying(parseHML(text))[0])
		for _, options := range strategies {
			r := naive.Must(verify(explicit(l), text, options))
			if r.Verdict != want {
				t.Fatalf("%s on %v with %+v: %v", text, l, options, r.Verdict)
			}
		}
	})
}

func TestFailedInvariantHasAShortestRun(t *testing.T) {
	const (
		safe      = "[['b]][[a]]ff"
		invariant = "Safe max= " + safe + " and [-]Safe; Safe"
	)
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 10)
		steps, violated := distanceToViolation(l, l.Satisfying(parseHML(safe)))
		for _, options := range strategies {
			r := naive.Must(verify(explicit(l), invariant, options))
			if r.Verdict != verdictOf(!violated) {
				t.Fatalf("%v with %+v: %v", l, options, r.Verdict)
			}
			if violated && len(r.Runs[0].Steps) != steps {
				t.Fatalf("%v with %+v: %+v, want %d steps", l, options, r.Runs, steps)
			}
		}
	})
}

// distanceToViolation returns the length of a shortest path to a state that is not safe.
func distanceToViolation(l naive.LTS, safe []bool) (steps int, found bool) {
	layer := []int{0}
	for steps := range len(l) {
		if slices.ContainsFunc(layer, func(s int) bool { return !safe[s] }) {
			return steps, true
		}
		var next []int
		for _, label := range l.Labels() {
			next = append(next, l.Strong(label, layer...)...)
		}
		layer = next
	}
	return 0, false
}
