package oracle

import "github.com/localk-dev/bisim/fixpoint"

// An Extension carries a dependency analysis from variables to terms: it returns
// the function that gives the variables which may influence a term.
type Extension[D any] func(v fixpoint.View[D], r fixpoint.Relation) func(fixpoint.Term[D]) fixpoint.Set

// Global returns the induced oracle: {(x,x) | A(x) ≠ t_x(A)} ∪ {(x,y) | x ≠ y, x ∈ L(t_y)}.
func (l Extension[D]) Global() fixpoint.GlobalOracle[D] {
	return func(v fixpoint.GlobalView[D], r fixpoint.Relation) fixpoint.Relation {
		influences := l(v.View, r)
		return fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set {
			return influences(v.Equation(y)).Put(y, rising(v)(y))
		})
	}
}

// Local returns the induced local oracle: {(x,y) | y is unvisited, or x ≠ y and
// x ∈ L(t_y)} ∪ {(x,x) | A(x) ≠ t_x(A) or L(t_x) is not empty}.
func (l Extension[D]) Local() fixpoint.LocalOracle[D] {
	return func(v fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
		influences := l(v.View, r)
		return fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set {
			t, visited := v.Equation(y)
			if !visited {
				return fixpoint.All()
			}
			set := influences(t)
			return set.Put(y, v.Any(set) || rises(v.View, y, t))
		})
	}
}

// Intersect returns the extension L(t) ∩ other(t).
func (l Extension[D]) Intersect(other Extension[D]) Extension[D] {
	return func(v fixpoint.View[D], r fixpoint.Relation) func(fixpoint.Term[D]) fixpoint.Set {
		first, second := l(v, r), other(v, r)
		return func(t fixpoint.Term[D]) fixpoint.Set { return first(t).Intersect(second(t)) }
	}
}

// ArgUnion returns the extension that gives t the union of L(y) over its variables y.
func (l Extension[D]) ArgUnion() Extension[D] {
	return func(v fixpoint.View[D], r fixpoint.Relation) func(fixpoint.Term[D]) fixpoint.Set {
		influences := l(v, r)
		return Vars(v, fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set { return influences(fixpoint.Variable[D](y)) }))
	}
}

// Vars is the extension {x | (x,z) ∈ R for some variable z of t}.
func Vars[D any](_ fixpoint.View[D], r fixpoint.Relation) func(fixpoint.Term[D]) fixpoint.Set {
	return func(t fixpoint.Term[D]) (set fixpoint.Set) {
		for z := range t.Vars() {
			set = set.Union(r.Column(z))
		}
		return set
	}
}

// MaxExt is the extension that gives a term the variables that are not maximal,
// if it has a variable to which no maximal subterm leads, and otherwise none.
func MaxExt[D any](v fixpoint.View[D], _ fixpoint.Relation) func(fixpoint.Term[D]) fixpoint.Set {
	var open func(fixpoint.Term[D]) bool
	open = func(t fixpoint.Term[D]) bool {
		if v.Domain().Maximal(v.Evaluate(t)) {
			return false
		}
		for operand := range t.Operands() {
			if open(operand) {
				return true
			}
		}
		return t.Kind() == fixpoint.KindVariable
	}
	candidates := v.Select(notMaximal(v))
	return func(t fixpoint.Term[D]) fixpoint.Set {
		if open(t) {
			return candidates
		}
		return fixpoint.Set{}
	}
}

// Bool is the Boolean extension. Nothing influences a true term. A false
// variable has its column of R, and a false disjunction or conjunction what its
// operands have, unless it is a conjunction with a false operand that has nothing.
func Bool(v fixpoint.View[bool], r fixpoint.Relation) func(fixpoint.Term[bool]) fixpoint.Set {
	var visit func(fixpoint.Term[bool]) (fixpoint.Set, bool)
	visit = func(t fixpoint.Term[bool]) (set fixpoint.Set, value bool) {
		switch t.Kind() {
		case fixpoint.KindVariable:
			if value = v.Value(t.Var()); !value {
				set = r.Column(t.Var())
			}
			return set, value
		case fixpoint.KindConstant, fixpoint.KindApply:
			if value = v.Evaluate(t); !value {
				set = Vars(v, r)(t)
			}
			return set, value
		}
		conjunction := t.Kind() == fixpoint.KindMeet
		value = conjunction
		for operand := range t.Operands() {
			switch influences, holds := visit(operand); {
			case holds && !conjunction:
				return fixpoint.Set{}, true
			case holds:
			case conjunction && !v.Any(influences):
				return fixpoint.Set{}, false
			default:
				set, value = set.Union(influences), false
			}
		}
		return set, value
	}
	return func(t fixpoint.Term[bool]) fixpoint.Set {
		set, _ := visit(t)
		return set
	}
}
