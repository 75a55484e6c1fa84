package fixpoint

import "context"

// A LocalOracle refines a dependency analysis. It is sound if its result holds
// the flow relation of the view's assignment whenever r does.
type LocalOracle[D any] func(view LocalView[D], r Relation) Relation

// LocalK solves a system for one variable, taking equations only as it visits
// them. With a sound oracle the value of target in the result is that of the
// least solution. The Solution is never nil, so its Stats survive an error.
//
// Unless options.Paper is set, a costly oracle is consulted on a schedule, and a
// visit discovers only the arguments that the right-hand side needs in order to
// rise. With a cheap oracle the time is linear in the equations visited.
func LocalK[D any](
	ctx context.Context, system System[D], target Var, oracle LocalOracle[D], options Options[D],
) (*Solution[D], error) {
	k := newLocalK(newSolver(options.meter(ctx), system, options), oracle)
	solution := &Solution[D]{solver: k.solver, run: k.run}
	_, err := solution.Solve(target)
	return solution, err
}

// localK is the state of LocalK: a solver, which has A, D, V and todo, and R.
type localK[D any] struct {
	*solver[D]
	oracle LocalOracle[D]

	r     analysis
	stale bool // A or D has changed since R was refined

	// evaluator is for a system that does not evaluate its own equations. It is
	// nil under Options.Paper, where every argument counts as needed.
	evaluator *termEvaluator[D]
}

// run is the right half of the paper's Figure 1, whose lines the comments number.
// The names are explained in doc.go. Line 12, which returns A(x̃), is in
// [Solution.Solve], which calls run again for each further target.
//
// The figure rebuilds todo at line 11. Here discover and assign add to it the
// variables that the change concerns, and extract passes over those that R rules
// out. All that is left of that line is to notice when the whole of todo can go.
func (k *localK[D]) run() {
	k.discover(k.target, k.node(k.target)) // 1: A ← ⊥, D ← {x̃}, V ← ∅
	if k.stats.OracleCalls == 0 {
		k.refine() // 2: R ← O(V, A, all pairs)
	}
	k.unpark() // 3: todo ← {y | (y, x̃) ∈ R} ∩ D
	k.trace(noVar)
	k.checkSolved()

	for !k.solved { // 4: while todo ≠ ∅
		x, n := k.extract() // 5: extract x from todo
		if n == nil {
			break // todo has run empty
		}

		// Evaluating f_x is what shows which arguments it needs, so line 9 comes early.
		known := k.stats.Discovered
		value := k.visit(x, n) // 6: V ← V ∪ {x}, and 9: D ← D ∪ Arg(f_x)
		grew := k.stats.Discovered > known
		rose := k.exceeds(value, n)

		if rose || grew { // 7: if A(x) ≠ f_x(A) or Arg(f_x) ⊈ D
			k.stale = true
		}
		if rose {
			k.assign(x, n, value) // 8: A(x) ← f_x(A)
		}

		targetRose := rose && x == k.target
		consult := k.shouldConsultOracle(targetRose)
		if consult {
			k.refine() // 10: R ← O(V, A, R)
		}
		if consult || targetRose {
			k.checkSolved() // 11: todo ← {y | (y, x̃) ∈ R} ∩ D
		}
		k.trace(x)
	}
}

// checkSolved ends the loop if R lacks (x̃, x̃). A target that cannot flow to
// itself can never be raised by an update, so nothing in todo matters any more.
func (k *localK[D]) checkSolved() {
	k.solved = !k.influencesTarget(k.target)
}

// visit adds x to V and the arguments that it needs to D, and returns f_x(A).
func (k *localK[D]) visit(x Var, n *node[D]) D {
	if n.has(visited) {
		return k.rightHandSide(x, n)
	}
	n.flags |= visited
	k.stats.Visited++

	start := k.clock()
	if k.incremental != nil {
		// Such a system generates an equation by evaluating it for the first time.
		value := k.rightHandSide(x, n)
		k.charge(&k.stats.Generating, start)
		return value
	}
	if k.evaluator != nil {
		k.evaluator.add(x, k.equation(x))
	} else {
		k.watchArguments(x)
	}
	k.charge(&k.stats.Generating, start)
	return k.rightHandSide(x, n)
}

// rightHandSide returns f_x(A) for a visited x. The first two ways also discover
// the arguments that x has come to need; see needed.go.
func (k *localK[D]) rightHandSide(x Var, n *node[D]) D {
	switch {
	case k.incremental != nil:
		return k.evaluateIncrementally(x, n)
	case k.evaluator != nil:
		return k.evaluator.evaluate(x, n)
	default:
		return k.evaluateEquation(x, n)
	}
}

// newLocalK fits a solver to what the system offers beyond its equations.
func newLocalK[D any](s *solver[D], oracle LocalOracle[D]) *localK[D] {
	k := &localK[D]{solver: s, oracle: oracle}
	s.keeps = k.influencesTarget

	prioritized, ok := s.system.(Prioritized)
	if ok && s.options.Order == nil {
		s.todo.order = prioritized.Priority
	}
	if s.options.Paper {
		return k
	}
	s.incremental, ok = s.system.(Incremental[D])
	if !ok {
		k.evaluator = &termEvaluator[D]{solver: s}
	}
	return k
}
