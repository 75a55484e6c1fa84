package naive

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
)

// A Matrix is a relation in full: m[x][y] if x may influence y.
type Matrix [][]bool

// MatrixOf tabulates a relation on n variables.
func MatrixOf(n int, has func(x, y fixpoint.Var) bool) Matrix {
	m := make(Matrix, n)
	for x := range fixpoint.Var(n) {
		for y := range fixpoint.Var(n) {
			m[x] = append(m[x], has(x, y))
		}
	}
	return m
}

// Has reports m[x][y].
func (m Matrix) Has(x, y fixpoint.Var) bool { return m[x][y] }

// Look calls f with the views at an assignment, and panics if an oracle aborts.
func Look[D any](
	system fixpoint.Finite[D], a []D, visited []fixpoint.Var,
	f func(fixpoint.GlobalView[D], fixpoint.LocalView[D]),
) {
	check(fixpoint.Inspect(context.Background(), system, a, visited, f))
}

// A Row is the state of Figure 1 after an iteration.
type Row struct{ Discovered, Visited, Todo []fixpoint.Var }

// Figure1 is the paper's two algorithms to the letter: LocalK if local is not nil,
// and otherwise GlobalK. Extract picks an index into todo. The first row is the
// state before the loop.
func Figure1[D any](
	system fixpoint.Finite[D], target fixpoint.Var,
	global fixpoint.GlobalOracle[D], local fixpoint.LocalOracle[D],
	extract func(todo []fixpoint.Var) int,
) (value D, rows []Row) {
	n := len(system.Terms)
	f := figure[D]{system: system, target: target, global: global, local: local}
	f.a = slices.Repeat([]D{system.Over.Bottom()}, n)
	f.r = MatrixOf(n, func(_, _ fixpoint.Var) bool { return true })
	f.Discovered = []fixpoint.Var{target}
	f.consultOracle()
	rows = append(rows, f.Row)
	for len(f.Todo) > 0 {
		i := extract(f.Todo)
		x := f.Todo[i]
		f.Todo = slices.Concat(f.Todo[:i], f.Todo[i+1:])
		f.Visited = union(f.Visited, []fixpoint.Var{x})

		d := Evaluate(system.Over, system.Terms[x], f.a)
		discovered := union(f.Discovered, f.arguments(x))
		rose := !system.Over.Leq(d, f.a[x])
		grew := local != nil && len(discovered) > len(f.Discovered)
		if rose || grew {
			f.a[x] = d
			f.Discovered = discovered
			f.consultOracle()
		}
		rows = append(rows, f.Row)
	}
	return f.a[target], rows
}

// figure holds the inputs and the variables of Figure 1. The sets of its row are
// replaced and never changed, so that earlier rows stay as they were.
type figure[D any] struct {
	system fixpoint.Finite[D]
	target fixpoint.Var
	global fixpoint.GlobalOracle[D]
	local  fixpoint.LocalOracle[D]

	a []D    // the assignment
	r Matrix // the dependencies that the oracle has not ruled out
	Row
}

// arguments returns the variables in the equation of x.
func (f *figure[D]) arguments(x fixpoint.Var) (vars []fixpoint.Var) {
	Look(f.system, f.a, nil, func(g fixpoint.GlobalView[D], _ fixpoint.LocalView[D]) {
		vars = slices.Collect(g.Equation(x).Vars())
	})
	return vars
}

// consultOracle updates r, and makes todo the variables that may influence the
// target. LocalK only ever shrinks r, and takes only discovered variables.
func (f *figure[D]) consultOracle() {
	n := len(f.a)
	Look(f.system, f.a, f.Visited, func(g fixpoint.GlobalView[D], l fixpoint.LocalView[D]) {
		if f.local == nil {
			f.r = MatrixOf(n, f.global(g, fixpoint.Everything()).Has)
			return
		}
		refined := f.local(l, l.Pairs(f.r.Has))
		f.r = MatrixOf(n, refined.Intersect(l.Pairs(f.r.Has)).Has)
	})
	f.Todo = nil
	for y := range fixpoint.Var(n) {
		known := f.local == nil || slices.Contains(f.Discovered, y)
		if known && f.r.Has(y, f.target) {
			f.Todo = append(f.Todo, y)
		}
	}
}

// Shuffled returns an extraction order for [Figure1].
func Shuffled(random *rand.Rand) func([]fixpoint.Var) int {
	return func(todo []fixpoint.Var) int { return random.IntN(len(todo)) }
}
