package oracle

import "github.com/localk-dev/bisim/fixpoint"

// LocI is the identity: R.
func LocI[D any](_ fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation { return r }

// LocTriv is every pair.
func LocTriv[D any](fixpoint.LocalView[D], fixpoint.Relation) fixpoint.Relation {
	return fixpoint.Everything()
}

// LocSmax is {(x,y) | A(x) and A(y) are not maximal}. It is the usual choice.
func LocSmax[D any](v fixpoint.LocalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return smax(v.View)
}

// LocDep is {(x,y) | (z,x) ∈ R for some z}.
func LocDep[D any](v fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
	return influencedBy(v.View, r, fixpoint.All())
}

// LocTrg is {(x,y) | (z,x) ∈ R for some z that is unvisited or has A(z) ≠ f_z(A)}.
func LocTrg[D any](v fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
	mayRise := unvisitedOr(v, func(z fixpoint.Var, f fixpoint.Term[D]) bool {
		return rises(v.View, z, f)
	})
	return influencedBy(v.View, r, v.Select(mayRise))
}

// LocMaxL is {(x,y) | y is unvisited, or x = y, or A(x) is not maximal}.
func LocMaxL[D any](v fixpoint.LocalView[D], _ fixpoint.Relation) fixpoint.Relation {
	unvisited := unvisitedOr(v, func(fixpoint.Var, fixpoint.Term[D]) bool { return false })
	fromNotMaximal := v.Product(notMaximal(v.View), always)
	toUnvisited := v.Product(always, unvisited)
	return fromNotMaximal.Union(toUnvisited).WithDiagonal(always).Live()
}

// LocMaxR is {(x,y) | y is unvisited, or f_y(A) is not maximal} ∪ {(x,x) | A(x) ≠ f_x(A)}.
// Keeping (x,x) only where A(x) ≠ f_x(A), as [MaxR] does, would be unsound here.
func LocMaxR[D any](v fixpoint.LocalView[D], _ fixpoint.Relation) fixpoint.Relation {
	column := unvisitedOr(v, func(_ fixpoint.Var, f fixpoint.Term[D]) bool {
		return !evaluatesToMaximal(v.View, f)
	})
	diagonal := unvisitedOr(v, func(x fixpoint.Var, f fixpoint.Term[D]) bool {
		return column(x) || rises(v.View, x, f)
	})
	return v.Product(always, column).WithDiagonal(diagonal).Live()
}

// LocMax is [LocMaxL] ∩ [LocMaxR]. The paper uses the name without defining it.
func LocMax[D any](v fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
	return LocMaxL(v, r).Intersect(LocMaxR(v, r))
}

// LocDflL is {(x,y) | x is unvisited, or f_x is not deflationary}.
func LocDflL[D any](v fixpoint.LocalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(notKnownDeflationary(v), always).Live()
}

// LocDflR is {(x,y) | y is unvisited, or f_y is not deflationary}.
func LocDflR[D any](v fixpoint.LocalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(always, notKnownDeflationary(v)).Live()
}

// LocDfl is [LocDflL] ∩ [LocDflR].
func LocDfl[D any](v fixpoint.LocalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(notKnownDeflationary(v), notKnownDeflationary(v)).Live()
}

// CompThreshold is the number of visited variables up to which the paper's comp uses bool.
const CompThreshold = 80

// Comp is the local oracle of [Bool] after [LocSmax] while at most threshold
// variables have been visited, and LocSmax alone from then on.
func Comp(threshold int) fixpoint.LocalOracle[bool] {
	boolean := Extension[bool](Bool).Local()
	return Switch(threshold, Compose(boolean, LocSmax[bool]), LocSmax[bool])
}

// unvisitedOr returns the test that holds of an unvisited variable, and of a
// visited one whose equation satisfies keep. A local oracle must assume the worst
// of an equation that it cannot see.
func unvisitedOr[D any](
	v fixpoint.LocalView[D], keep func(fixpoint.Var, fixpoint.Term[D]) bool,
) func(fixpoint.Var) bool {
	return func(x fixpoint.Var) bool {
		f, visited := v.Equation(x)
		return !visited || keep(x, f)
	}
}

// notKnownDeflationary returns the test that x is unvisited, or f_x is not deflationary.
func notKnownDeflationary[D any](v fixpoint.LocalView[D]) func(fixpoint.Var) bool {
	return unvisitedOr(v, func(x fixpoint.Var, f fixpoint.Term[D]) bool {
		return !below(v.View, f, x)
	})
}
