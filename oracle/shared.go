package oracle

import "github.com/localk-dev/bisim/fixpoint"

// The tests and relations that global and local oracles have in common.

func always(fixpoint.Var) bool { return true }

// notMaximal returns the test that A(x) is not maximal.
func notMaximal[D any](v fixpoint.View[D]) func(fixpoint.Var) bool {
	return func(x fixpoint.Var) bool { return !v.Maximal(x) }
}

// evaluatesToMaximal reports whether t(A) is maximal.
func evaluatesToMaximal[D any](v fixpoint.View[D], t fixpoint.Term[D]) bool {
	return v.Domain().Maximal(v.Evaluate(t))
}

// rises reports A(x) ≠ f_x(A), given f_x. In a run, A(x) is never above f_x(A).
func rises[D any](v fixpoint.View[D], x fixpoint.Var, f fixpoint.Term[D]) bool {
	return !v.Domain().Leq(v.Evaluate(f), v.Value(x))
}

// smax returns {(x,y) | A(x) and A(y) are not maximal}.
func smax[D any](v fixpoint.View[D]) fixpoint.Relation {
	return v.Product(notMaximal(v), notMaximal(v)).Live()
}

// influencedBy returns {(x,y) | (z,x) ∈ r for some z in sources}.
func influencedBy[D any](v fixpoint.View[D], r fixpoint.Relation, sources fixpoint.Set) fixpoint.Relation {
	// Most columns are one shared set, so the last answer is usually the next.
	var lastColumn fixpoint.Set
	lastAnswer := false
	influenced := func(x fixpoint.Var) bool {
		column := r.Column(x)
		if !column.Equal(lastColumn) {
			lastColumn = column
			lastAnswer = v.Any(column.Intersect(sources))
		}
		return lastAnswer
	}
	return v.Product(influenced, always)
}

// below reports that t ⊑ x under every assignment, as far as its syntax shows.
// For Boolean terms that is exact.
func below[D any](v fixpoint.View[D], t fixpoint.Term[D], x fixpoint.Var) bool {
	switch t.Kind() {
	case fixpoint.KindConstant:
		return v.Domain().Leq(t.Value(), v.Domain().Bottom())
	case fixpoint.KindVariable:
		return t.Var() == x
	case fixpoint.KindJoin:
		return everyOperandBelow(v, t, x)
	case fixpoint.KindMeet:
		return someOperandBelow(v, t, x)
	default:
		return t.Operator().Deflationary && someOperandBelow(v, t, x)
	}
}

func everyOperandBelow[D any](v fixpoint.View[D], t fixpoint.Term[D], x fixpoint.Var) bool {
	for operand := range t.Operands() {
		if !below(v, operand, x) {
			return false
		}
	}
	return true
}

func someOperandBelow[D any](v fixpoint.View[D], t fixpoint.Term[D], x fixpoint.Var) bool {
	for operand := range t.Operands() {
		if below(v, operand, x) {
			return true
		}
	}
	return false
}
