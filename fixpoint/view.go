package fixpoint

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A View is what every oracle may see: the assignment, but no equation.
type View[D any] struct{ s *solver[D] }

// Domain returns the system's domain.
func (v View[D]) Domain() Domain[D] { return v.s.domain }

// Len returns a number above every variable met so far. Unless the system is
// finite there are more, all unvisited and at the bottom, and the variable
// numbered Len stands for them.
func (v View[D]) Len() int { return max(v.s.size, int(v.s.nodes.Len())) }

// Value returns A(x).
func (v View[D]) Value(x Var) D { return v.s.value(x) }

// Maximal reports whether A(x) is maximal.
func (v View[D]) Maximal(x Var) bool { return v.s.is(x, maximal) }

// Evaluate returns t(A).
func (v View[D]) Evaluate(t Term[D]) D {
	if t.kind == KindVariable {
		return v.s.value(t.x)
	}
	t, _ = v.s.fold(t)
	v.s.meter.Tick(1 + len(t.vars))
	return v.s.evaluate(&t, v.s.value)
}

// Select returns the variables that satisfy keep.
func (v View[D]) Select(keep func(Var) bool) Set {
	n := Var(v.Len())
	v.s.meter.Tick(int(n) / 4)
	set := Set{cofinite: v.s.size >= 0 || keep(n)}
	for x := range n {
		if keep(x) != set.cofinite {
			set.append(x)
		}
	}
	return set
}

// Any reports whether a set holds a variable of the system.
func (v View[D]) Any(set Set) bool {
	if !set.cofinite {
		return len(set.blocks) > 0
	}
	if v.s.size < 0 || 64*len(set.blocks) < v.s.size {
		return true
	}
	return set.listed() < v.s.size
}

// Pairs returns the relation of the pairs that satisfy has.
func (v View[D]) Pairs(has func(x, y Var) bool) Relation {
	return Relation{has: has, column: func(y Var) Set { return v.Select(func(x Var) bool { return has(x, y) }) }}
}

// Product returns the relation {x | row(x)} × {y | column(y)}, whose columns share one set.
func (v View[D]) Product(row, column func(Var) bool) Relation {
	var rows *Set
	return Relation{has: func(x, y Var) bool { return row(x) && column(y) }, column: func(y Var) Set {
		if !column(y) {
			return Set{}
		}
		if rows == nil {
			rows = new(v.Select(row))
		}
		return *rows
	}}
}

// Context returns the context that the solver runs under.
func (v View[D]) Context() context.Context { return v.s.meter.Context() }

// Abort ends the solver's run with an error. It does not return.
func (v View[D]) Abort(err error) { limit.Throw(err) }

// A LocalView adds the equations of the visited variables, and no others.
type LocalView[D any] struct{ View[D] }

// Visited returns the size of V.
func (v LocalView[D]) Visited() int { return v.s.stats.Visited }

// Equation returns the right-hand side of x if x has been visited.
func (v LocalView[D]) Equation(x Var) (t Term[D], ok bool) {
	if !v.s.is(x, visited) {
		return t, false
	}
	return *v.s.equation(x), true
}

// A GlobalView adds every equation.
type GlobalView[D any] struct{ View[D] }

// Equation returns the right-hand side of x, which must be below Len.
func (v GlobalView[D]) Equation(x Var) Term[D] { return *v.s.equation(x) }

// Inspect calls f with the views that oracles would be given at an assignment,
// with the listed variables visited. It is for testing and studying oracles,
// and returns the error that one of them aborted with.
func Inspect[D any](ctx context.Context, system Finite[D], assignment []D, visitedSet []Var, f func(GlobalView[D], LocalView[D])) error {
	return limit.Try(func() {
		s := newSolver[D](limit.From(ctx), system, Options[D]{})
		for x, d := range assignment {
			s.assign(Var(x), s.node(Var(x)), d)
		}
		for _, x := range visitedSet {
			s.node(x).flags |= visited
		}
		s.stats.Visited = len(visitedSet)
		f(GlobalView[D]{View[D]{s}}, LocalView[D]{View[D]{s}})
	})
}
