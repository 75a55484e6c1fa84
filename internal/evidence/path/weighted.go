package path

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Course is how a path of [Weighted] ends.
type Course int

// The courses.
const (
	NoPath   Course = iota
	Arrives         // at a state that decides the formula
	Loops           // back to a state that it has been in
	Stops           // in a deadlock
	Overruns        // the bound
)

// Weighted returns a path that shows an existential formula to hold or a universal
// one to fail, where the answer rests on one. The question must have been answered
// by the default solver: another may stop before the values read here are final.
func Weighted(q *equations.Weighted) ([]lts.Transition, Course) { return show(q, q.Top) }

func show(q *equations.Weighted, f *equations.Property) ([]lts.Transition, Course) {
	if !f.Temporal {
		return nil, NoPath
	}
	holds := q.Holds(f, q.Start)
	switch {
	case f.Form != formula.Until && f.Form != formula.Next:
		return showOperand(q, f, holds)
	case holds == f.Every || f.Bound < 0:
		return nil, NoPath // the answer rests on all paths
	case f.Form == formula.Next:
		return decidingEdge(q, f, holds), Arrives
	case holds:
		return cheapestPath(q, f), Arrives
	}
	return dearestPath(q, f)
}

// showOperand shows the first operand that gives a connective its verdict and has a path.
func showOperand(q *equations.Weighted, f *equations.Property, holds bool) ([]lts.Transition, Course) {
	for _, operand := range f.Parts {
		if !operand.Temporal || f.Form != formula.Not && q.Holds(operand, q.Start) != holds {
			continue
		}
		if path, course := show(q, operand); course != NoPath {
			return path, course
		}
	}
	return nil, NoPath
}

func decidingEdge(q *equations.Weighted, next *equations.Property, holds bool) []lts.Transition {
	edges := q.Space.Moves(q.Start)
	i := slices.IndexFunc(edges, func(t lts.Transition) bool {
		return next.Affords(q.Weight(next, t)) && q.Holds(next.Parts[0], t.Target) == holds
	})
	return edges[i : i+1]
}

// cheapestPath shows an existential until, along the edges that account for the costs found.
func cheapestPath(q *equations.Weighted, until *equations.Property) []lts.Transition {
	if q.AtGoal(until, q.Start) {
		return nil
	}
	tight := func(from lts.State, t lts.Transition) bool {
		return q.Weight(until, t).Plus(q.Least(until, t.Target)) <= q.Least(until, from)
	}
	arrives := func(from lts.State, t lts.Transition) bool { return tight(from, t) && q.AtGoal(until, t.Target) }
	path, _ := graph.ShortestPath(q.Space.Meter, q.Space.Moves, q.Start, tight, arrives)
	return path
}

// dearestPath refutes a universal until, along the edges that keep it above its bound.
func dearestPath(q *equations.Weighted, until *equations.Property) ([]lts.Transition, Course) {
	var path []lts.Transition
	guard := until.Parts[0]
	left := fixpoint.Cost(until.Bound)
	seen := map[lts.State]bool{}
	for s := q.Start; !seen[s]; s = path[len(path)-1].Target {
		seen[s] = true
		if !q.Holds(guard, s) {
			return path, Arrives
		}
		edges := q.Space.Moves(s)
		q.Space.Meter.Tick(len(edges))
		if len(edges) == 0 {
			return path, Stops
		}
		edge := q.Dearest(until, edges, left)
		path = append(path, edge)
		if q.Weight(until, edge) > left {
			return path, Overruns
		}
		left -= q.Weight(until, edge)
	}
	return path, Loops
}
