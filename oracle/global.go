// Package oracle has the dependency oracles of "Computing Fixed Points using
// Dependency Oracles", with its extensions and combinators. Each comment gives
// the oracle's set of pairs (x, y), read "x may influence y"; docs/paper.md
// gives its cost and when it pays.
//
// A function that takes a [fixpoint.GlobalView] is a [fixpoint.GlobalOracle], and
// one whose name starts with Loc is a [fixpoint.LocalOracle].
package oracle

import "github.com/localk-dev/bisim/fixpoint"

func always(fixpoint.Var) bool { return true }

func notMaximal[D any](v fixpoint.View[D]) func(fixpoint.Var) bool {
	return func(x fixpoint.Var) bool { return !v.Maximal(x) }
}

// rises reports A(x) ≠ f_x(A), given f_x.
func rises[D any](v fixpoint.View[D], x fixpoint.Var, f fixpoint.Term[D]) bool {
	return !v.Domain().Leq(v.Evaluate(f), v.Value(x))
}

func rising[D any](v fixpoint.GlobalView[D]) func(fixpoint.Var) bool {
	return func(x fixpoint.Var) bool { return rises(v.View, x, v.Equation(x)) }
}

func nextNotMaximal[D any](v fixpoint.GlobalView[D]) func(fixpoint.Var) bool {
	return func(y fixpoint.Var) bool { return !v.Domain().Maximal(v.Evaluate(v.Equation(y))) }
}

// I is the identity: R.
func I[D any](_ fixpoint.GlobalView[D], r fixpoint.Relation) fixpoint.Relation { return r }

// Triv is every pair.
func Triv[D any](fixpoint.GlobalView[D], fixpoint.Relation) fixpoint.Relation {
	return fixpoint.Everything()
}

// NS, "not stuck", is {(x,y) | A(x) ≠ f_x(A)}.
func NS[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(rising(v), always).Live()
}

// Args is the reflexive and transitive closure of {(x,y) | x is an argument of f_y}.
func Args[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set {
		seen, found := map[fixpoint.Var]bool{y: true}, []fixpoint.Var{y}
		for i := 0; i < len(found); i++ {
			for x := range v.Equation(found[i]).Vars() {
				if !seen[x] {
					seen[x], found = true, append(found, x)
				}
			}
		}
		tick(v, 8*len(found))
		return fixpoint.SetOf(found...)
	})
}

// Smax is {(x,y) | A(x) and A(y) are not maximal}.
func Smax[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return smax(v.View)
}

func smax[D any](v fixpoint.View[D]) fixpoint.Relation {
	return v.Product(notMaximal(v), notMaximal(v)).Live()
}

// Max is {(x,x) | A(x) ≠ f_x(A)} ∪ {(x,y) | A(x) and f_y(A) are not maximal}.
func Max[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	r := v.Product(notMaximal(v.View), nextNotMaximal(v))
	return r.WithDiagonal(func(x fixpoint.Var) bool { return r.Has(x, x) || rising(v)(x) }).Live()
}

// MaxL is {(x,x) | A(x) ≠ f_x(A)} ∪ {(x,y) | x ≠ y, A(x) is not maximal}.
func MaxL[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(notMaximal(v.View), always).WithDiagonal(rising(v)).Live()
}

// MaxR is {(x,x) | A(x) ≠ f_x(A)} ∪ {(x,y) | x ≠ y, f_y(A) is not maximal}.
func MaxR[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(always, nextNotMaximal(v)).WithDiagonal(rising(v)).Live()
}

// Dep is {(x,y) | (z,x) ∈ R for some z}.
func Dep[D any](v fixpoint.GlobalView[D], r fixpoint.Relation) fixpoint.Relation {
	return influencedBy(v.View, r, fixpoint.All())
}

// Trg is {(x,y) | (z,x) ∈ R and A(z) ≠ f_z(A) for some z}.
func Trg[D any](v fixpoint.GlobalView[D], r fixpoint.Relation) fixpoint.Relation {
	return influencedBy(v.View, r, v.Select(rising(v)))
}

// influencedBy returns {(x,y) | (z,x) ∈ r for some z in sources}.
func influencedBy[D any](v fixpoint.View[D], r fixpoint.Relation, sources fixpoint.Set) fixpoint.Relation {
	var last fixpoint.Set // most columns are one shared set
	answer := false
	return v.Product(func(x fixpoint.Var) bool {
		if column := r.Column(x); !column.Equal(last) {
			last, answer = column, v.Any(column.Intersect(sources))
		}
		return answer
	}, always)
}

// DflL is {(x,y) | f_x is not deflationary}.
func DflL[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(inflating(v), always).Live()
}

// DflR is {(x,y) | f_y is not deflationary}.
func DflR[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(always, inflating(v)).Live()
}

// Dfl is [DflL] ∩ [DflR].
func Dfl[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(inflating(v), inflating(v)).Live()
}

func inflating[D any](v fixpoint.GlobalView[D]) func(fixpoint.Var) bool {
	return func(x fixpoint.Var) bool { return !below(v.View, v.Equation(x), x) }
}

// below reports that t ⊑ x under every assignment, as far as its syntax shows.
// For Boolean terms that is exact.
func below[D any](v fixpoint.View[D], t fixpoint.Term[D], x fixpoint.Var) bool {
	switch t.Kind() {
	case fixpoint.KindConstant:
		return v.Domain().Leq(t.Value(), v.Domain().Bottom())
	case fixpoint.KindVariable:
		return t.Var() == x
	case fixpoint.KindApply:
		if !t.Operator().Deflationary {
			return false
		}
	}
	all := t.Kind() == fixpoint.KindJoin
	for operand := range t.Operands() {
		if below(v, operand, x) != all {
			return !all
		}
	}
	return all
}
