package fixpoint

import "context"

// A GlobalOracle refines a dependency analysis. It is sound if its result holds
// the now relation of the view's assignment whenever r does. That is too little
// for [LocalK], which is why the two kinds of oracle have different types.
type GlobalOracle[D any] func(view GlobalView[D], r Relation) Relation

// GlobalK solves a system for one variable after taking all of its equations:
// those of a [Finite] system, or else of every variable up to the highest that
// target depends on. On an infinite system only ctx ends it. The Solution is
// never nil, so its Stats survive an error.
func GlobalK[D any](
	ctx context.Context, system System[D], target Var, oracle GlobalOracle[D], options Options[D],
) (*Solution[D], error) {
	k := &globalK[D]{solver: newSolver(options.meter(ctx), system, options), oracle: oracle}
	k.keeps = k.influencesTarget
	solution := &Solution[D]{solver: k.solver, run: k.run}
	_, err := solution.Solve(target)
	return solution, err
}

// globalK is the state of GlobalK: a solver, which has A and todo, and R.
type globalK[D any] struct {
	*solver[D]
	oracle GlobalOracle[D]

	r     Relation
	stale bool // A has changed since todo was rebuilt
}

// run is the left half of the paper's Figure 1, whose lines the comments number.
// The names are explained in doc.go. Line 10, which returns A(x̃), is in
// [Solution.Solve], which calls run again for each further target.
//
// The figure rebuilds todo at line 9. Here assign adds to it the variables that
// the change concerns, and the rebuilding waits until todo has run empty.
func (k *globalK[D]) run() {
	k.takeEquations() // 1: A ← ⊥
	k.refine()        // 2: R ← O(A, all pairs)
	k.rebuildTodo()   // 3: todo ← {y | (y, x̃) ∈ R}
	k.trace(noVar)

	for { // 4: while todo ≠ ∅
		x, n := k.next() // 5: extract x from todo
		if n == nil {
			break // todo has run empty
		}
		value := k.evaluateEquation(x, n)
		if k.exceeds(value, n) { // 6: if A(x) ≠ f_x(A)
			k.assign(x, n, value) // 7: A(x) ← f_x(A)
			if k.shouldConsultOracle() {
				k.refine() // 8: R ← O(A, all pairs)
			}
			k.stale = true // 9: todo ← {y | (y, x̃) ∈ R}, left to k.next
		}
		k.trace(x)
	}
}

// next extracts a variable, or returns a nil node if the target is solved.
//
// The now relation can grow as A rises, so a variable that an earlier R ruled out
// may matter after all. An empty todo is therefore believed only once an analysis
// of the present assignment has ruled out every dirty variable.
func (k *globalK[D]) next() (Var, *node[D]) {
	x, n := k.extract()
	if n != nil || !k.stale {
		return x, n
	}
	k.refine()
	k.rebuildTodo()
	return k.extract()
}

// rebuildTodo has the present R judge every dirty variable.
func (k *globalK[D]) rebuildTodo() {
	k.unpark()
	k.stale = false
}

// takeEquations visits every variable that has not been visited yet. An equation
// may mention higher variables, which the loop then goes on to.
func (k *globalK[D]) takeEquations() {
	defer k.charge(&k.stats.Generating, k.clock())
	highest := max(k.target, Var(k.size-1))
	k.node(highest)
	for x := Var(k.stats.Visited); int32(x) < k.nodes.Len(); x++ {
		n := k.node(x)
		k.discover(x, n)
		n.flags |= visited
		k.stats.Visited++
		k.meter.Tick(1)
		k.watchArguments(x)
	}
	k.size = int(k.nodes.Len())
}

// refine replaces R. Unlike LocalK it cannot build on the old one, which may lack
// pairs of the new now relation.
func (k *globalK[D]) refine() {
	defer k.charge(&k.stats.Oracle, k.clock())
	k.countAnalysis()
	k.r = k.oracle(k.globalView(), Everything())
}

// influencesTarget reports whether (x, x̃) ∈ R.
func (k *globalK[D]) influencesTarget(x Var) bool {
	defer k.charge(&k.stats.Oracle, k.clock())
	if k.r.live {
		k.stats.OracleCalls++
	}
	return k.r.Has(x, k.target)
}
