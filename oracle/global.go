package oracle

import "github.com/localk-dev/bisim/fixpoint"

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
	return fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set { return reachable(v, y) })
}

// workPerReached is the work reported for each variable that reachable finds: it is
// hashed, has its equation read, and is sorted.
const workPerReached = 8

// reachable returns y, its arguments, their arguments and so on.
func reachable[D any](v fixpoint.GlobalView[D], y fixpoint.Var) fixpoint.Set {
	seen := map[fixpoint.Var]bool{y: true}
	found := []fixpoint.Var{y}
	for i := 0; i < len(found); i++ {
		for x := range v.Equation(found[i]).Vars() {
			if !seen[x] {
				seen[x] = true
				found = append(found, x)
			}
		}
	}
	v.ReportWork(workPerReached * len(found))
	return fixpoint.SetOf(found...)
}

// Smax is {(x,y) | A(x) and A(y) are not maximal}.
func Smax[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return smax(v.View)
}

// Max is {(x,x) | A(x) ≠ f_x(A)} ∪ {(x,y) | A(x) and f_y(A) are not maximal}.
func Max[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	r := v.Product(notMaximal(v.View), nextNotMaximal(v))
	diagonal := func(x fixpoint.Var) bool { return r.Has(x, x) || rises(v.View, x, v.Equation(x)) }
	return r.WithDiagonal(diagonal).Live()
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

// DflL is {(x,y) | f_x is not deflationary}. A right-hand side is deflationary if
// it is never above its own variable, as in y = y ∧ z.
func DflL[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(notDeflationary(v), always).Live()
}

// DflR is {(x,y) | f_y is not deflationary}.
func DflR[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(always, notDeflationary(v)).Live()
}

// Dfl is [DflL] ∩ [DflR].
func Dfl[D any](v fixpoint.GlobalView[D], _ fixpoint.Relation) fixpoint.Relation {
	return v.Product(notDeflationary(v), notDeflationary(v)).Live()
}

// rising returns the test A(x) ≠ f_x(A).
func rising[D any](v fixpoint.GlobalView[D]) func(fixpoint.Var) bool {
	return func(x fixpoint.Var) bool { return rises(v.View, x, v.Equation(x)) }
}

// nextNotMaximal returns the test that f_y(A) is not maximal.
func nextNotMaximal[D any](v fixpoint.GlobalView[D]) func(fixpoint.Var) bool {
	return func(y fixpoint.Var) bool { return !evaluatesToMaximal(v.View, v.Equation(y)) }
}

// notDeflationary returns the test that f_x is not deflationary.
func notDeflationary[D any](v fixpoint.GlobalView[D]) func(fixpoint.Var) bool {
	return func(x fixpoint.Var) bool { return !below(v.View, v.Equation(x), x) }
}
