package oracle

import "github.com/localk-dev/bisim/fixpoint"

// An Extension carries a dependency analysis from variables to terms: it returns
// the function that gives the variables which may influence a term. The comments
// write L(t) for that set, and t_x for the right-hand side of x.
type Extension[D any] func(v fixpoint.View[D], r fixpoint.Relation) func(fixpoint.Term[D]) fixpoint.Set

// Global returns the induced oracle: {(x,x) | A(x) ≠ t_x(A)} ∪ {(x,y) | x ≠ y, x ∈ L(t_y)}.
func (l Extension[D]) Global() fixpoint.GlobalOracle[D] {
	return func(v fixpoint.GlobalView[D], r fixpoint.Relation) fixpoint.Relation {
		influences := l(v.View, r)
		return fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set {
			t := v.Equation(y)
			return influences(t).Put(y, rises(v.View, y, t))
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
		first := l(v, r)
		second := other(v, r)
		return func(t fixpoint.Term[D]) fixpoint.Set { return first(t).Intersect(second(t)) }
	}
}

// ArgUnion returns the extension that gives t the union of L(y) over its variables y.
func (l Extension[D]) ArgUnion() Extension[D] {
	return func(v fixpoint.View[D], r fixpoint.Relation) func(fixpoint.Term[D]) fixpoint.Set {
		influences := l(v, r)
		ofVariable := func(y fixpoint.Var) fixpoint.Set { return influences(fixpoint.Variable[D](y)) }
		return Vars(v, fixpoint.Columns(ofVariable))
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
	candidates := v.Select(notMaximal(v))
	return func(t fixpoint.Term[D]) fixpoint.Set {
		if hasExposedVariable(v, t) {
			return candidates
		}
		return fixpoint.Set{}
	}
}

// hasExposedVariable reports whether t has a variable that is in no maximal subterm.
func hasExposedVariable[D any](v fixpoint.View[D], t fixpoint.Term[D]) bool {
	if evaluatesToMaximal(v, t) {
		return false
	}
	for operand := range t.Operands() {
		if hasExposedVariable(v, operand) {
			return true
		}
	}
	return t.Kind() == fixpoint.KindVariable
}

// Bool is the Boolean extension. Nothing influences a true term. A false
// variable has its column of R, and a false disjunction or conjunction what its
// operands have, unless it is a conjunction with a false operand that has nothing.
func Bool(v fixpoint.View[bool], r fixpoint.Relation) func(fixpoint.Term[bool]) fixpoint.Set {
	b := &boolExtension{view: v, r: r}
	return func(t fixpoint.Term[bool]) fixpoint.Set {
		influences, _ := b.term(t)
		return influences
	}
}

// A boolExtension finds L(t) and t(A) together, in one pass over the term.
type boolExtension struct {
	view fixpoint.View[bool]
	r    fixpoint.Relation
}

func (b *boolExtension) term(t fixpoint.Term[bool]) (influences fixpoint.Set, holds bool) {
	switch t.Kind() {
	case fixpoint.KindJoin:
		return b.disjunction(t)
	case fixpoint.KindMeet:
		return b.conjunction(t)
	case fixpoint.KindVariable:
		if b.view.Value(t.Var()) {
			return fixpoint.Set{}, true
		}
		return b.r.Column(t.Var()), false
	default:
		// Nothing is known of an operator, so any of its variables may matter.
		if b.view.Evaluate(t) {
			return fixpoint.Set{}, true
		}
		return Vars(b.view, b.r)(t), false
	}
}

func (b *boolExtension) disjunction(t fixpoint.Term[bool]) (influences fixpoint.Set, holds bool) {
	for operand := range t.Operands() {
		ofOperand, operandHolds := b.term(operand)
		if operandHolds {
			return fixpoint.Set{}, true
		}
		influences = influences.Union(ofOperand)
	}
	return influences, false
}

func (b *boolExtension) conjunction(t fixpoint.Term[bool]) (influences fixpoint.Set, holds bool) {
	holds = true
	for operand := range t.Operands() {
		ofOperand, operandHolds := b.term(operand)
		if operandHolds {
			continue
		}
		falseForGood := !b.view.Any(ofOperand)
		if falseForGood {
			return fixpoint.Set{}, false
		}
		influences = influences.Union(ofOperand)
		holds = false
	}
	return influences, holds
}
