package witness

import (
	"iter"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

const tau = "tau"

type state = lts.State

// initial is the initial state of both systems.
const initial state = 0

// A side is one system of the file, with its strong and weak moves. They are
// found by a search of its own, and not by package graph, so that a fault in
// what the engines use cannot also hide itself here.
type side struct {
	System
	name  string
	meter *limit.Meter
}

func (s side) lacks(p state) bool { return p < 0 || int(p) >= len(s.Transitions) }

// moves yields the label and the target of each transition of a state.
func (s side) moves(from state) iter.Seq2[string, state] {
	return func(yield func(string, state) bool) {
		s.meter.Tick(len(s.Transitions[from]) + 1)
		for _, t := range s.Transitions[from] {
			if !yield(s.Labels[t[0]], state(t[1])) {
				return
			}
		}
	}
}

// after returns the targets of the a-transitions from some states.
func (s side) after(a string, states ...state) []state {
	var targets []state
	for _, from := range states {
		for label, to := range s.moves(from) {
			if label == a {
				targets = append(targets, to)
			}
		}
	}
	return targets
}

// reachesSilently reports whether zero or more τ lead from one of starts to a
// state that satisfies goal. States in seen are passed over, and those tried are added.
func (s side) reachesSilently(starts []state, seen map[state]bool, goal func(state) bool) bool {
	for queue := slices.Clone(starts); len(queue) > 0; queue = queue[1:] {
		q := queue[0]
		if seen[q] {
			continue
		}
		seen[q] = true
		if goal(q) {
			return true
		}
		queue = append(queue, s.after(tau, q)...)
	}
	return false
}

// reaches reports whether an a-move, weak or strong, leads from one of starts to
// a state that satisfies goal. It takes time linear in the transitions.
func (s side) reaches(weak bool, a string, starts []state, goal func(state) bool) bool {
	if !weak {
		return slices.ContainsFunc(s.after(a, starts...), goal)
	}
	ends := map[state]bool{} // shared by the searches after a, so none repeats another
	if a == tau {
		return s.reachesSilently(starts, ends, goal)
	}
	return s.reachesSilently(starts, map[state]bool{}, func(q state) bool {
		return s.reachesSilently(s.after(a, q), ends, goal)
	})
}
