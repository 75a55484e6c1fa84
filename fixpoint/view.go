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

// testsPerUnit is how many variables Select tests for one unit of work.
const testsPerUnit = 4

// Select returns the variables that satisfy keep.
func (v View[D]) Select(keep func(Var) bool) Set {
	n := Var(v.Len())
	v.s.meter.Tick(int(n) / testsPerUnit)

	// The variables from n on are in the set together or not at all. A finite system
	// has none, so either would do, and oracles mostly keep more than they rule out.
	set := Set{cofinite: v.s.size != unknownSize || keep(n)}
	for x := range n {
		if keep(x) != set.cofinite {
			set.list(x)
		}
	}
	return set
}

// Any reports whether a set holds a variable of the system.
func (v View[D]) Any(set Set) bool {
	if !set.cofinite {
		return len(set.blocks) > 0
	}
	// A co-finite set has one unless it lists every variable as missing.
	if v.s.size == unknownSize || blockSize*len(set.blocks) < v.s.size {
		return true
	}
	return set.listed() < v.s.size
}

// Pairs returns the relation of the pairs that satisfy has.
func (v View[D]) Pairs(has func(x, y Var) bool) Relation {
	column := func(y Var) Set {
		return v.Select(func(x Var) bool { return has(x, y) })
	}
	return Relation{has: has, column: column}
}

// Product returns the relation {x | row(x)} × {y | column(y)}, whose columns share one set.
func (v View[D]) Product(row, column func(Var) bool) Relation {
	var rows *Set // selected when a column is first asked for
	return Relation{
		has: func(x, y Var) bool { return row(x) && column(y) },
		column: func(y Var) Set {
			if !column(y) {
				return Set{}
			}
			if rows == nil {
				rows = new(v.Select(row))
			}
			return *rows
		},
	}
}

// Context returns the context that the solver runs under.
func (v View[D]) Context() context.Context { return v.s.meter.Parent() }

// ReportWork tells the solver that the oracle has done some units of work, a unit
// being about one variable or operand looked at. If the context has ended or a
// limit has been reached, it may end the run as [View.Abort] does.
//
// Call it in any loop that may be long, from the goroutine that called the oracle.
// Evaluate and Select report their own work.
func (v View[D]) ReportWork(units int) { v.s.meter.Tick(max(units, 0)) }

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

func (s *solver[D]) localView() LocalView[D] { return LocalView[D]{View[D]{s}} }

func (s *solver[D]) globalView() GlobalView[D] { return GlobalView[D]{View[D]{s}} }
