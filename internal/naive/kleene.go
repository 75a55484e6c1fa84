package naive

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
)

// Evaluate returns t(A), without folding or short cuts.
func Evaluate[D any](domain fixpoint.Domain[D], t fixpoint.Term[D], a []D) (value D) {
	var operands []D
	for operand := range t.Operands() {
		operands = append(operands, Evaluate(domain, operand, a))
	}
	lattice, _ := domain.(fixpoint.Lattice[D])
	switch t.Kind() {
	case fixpoint.KindVariable:
		return a[t.Var()]
	case fixpoint.KindApply:
		return t.Operator().Apply(operands)
	case fixpoint.KindJoin:
		value = lattice.Bottom()
		for _, d := range operands {
			value = lattice.Join(value, d)
		}
	case fixpoint.KindMeet:
		value = lattice.Top()
		for _, d := range operands {
			value = lattice.Meet(value, d)
		}
	default:
		return t.Value()
	}
	return value
}

// Kleene returns the least solution by iterating the whole system.
func Kleene[D any](system fixpoint.Finite[D]) []D {
	a := slices.Repeat([]D{system.Over.Bottom()}, len(system.Terms))
	for changed := true; changed; {
		changed = false
		for x, t := range system.Terms {
			if d := Evaluate(system.Over, t, a); !system.Over.Leq(d, a[x]) {
				a[x], changed = d, true
			}
		}
	}
	return a
}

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
func Look[D any](system fixpoint.Finite[D], a []D, visited []fixpoint.Var, f func(fixpoint.GlobalView[D], fixpoint.LocalView[D])) {
	Must(0, fixpoint.Inspect(context.Background(), system, a, visited, f))
}

// A Row is the state of Figure 1 after an iteration.
type Row struct{ Discovered, Visited, Todo []fixpoint.Var }

// Figure1 is the paper's two algorithms to the letter: LocalK if local is not nil,
// and otherwise GlobalK. Extract picks an index into todo.
func Figure1[D any](system fixpoint.Finite[D], target fixpoint.Var, global fixpoint.GlobalOracle[D], local fixpoint.LocalOracle[D],
	extract func(todo []fixpoint.Var) int) (value D, rows []Row) {
	n := len(system.Terms)
	a := slices.Repeat([]D{system.Over.Bottom()}, n)
	r := MatrixOf(n, func(_, _ fixpoint.Var) bool { return true })
	row := Row{Discovered: []fixpoint.Var{target}}
	analyse := func() {
		Look(system, a, row.Visited, func(g fixpoint.GlobalView[D], l fixpoint.LocalView[D]) {
			if local == nil {
				r = MatrixOf(n, global(g, fixpoint.Everything()).Has)
			} else {
				r = MatrixOf(n, local(l, l.Pairs(r.Has)).Intersect(l.Pairs(r.Has)).Has)
			}
		})
		row.Todo = nil
		for y := range fixpoint.Var(n) {
			if r[y][target] && (local == nil || slices.Contains(row.Discovered, y)) {
				row.Todo = append(row.Todo, y)
			}
		}
	}
	union := func(set []fixpoint.Var, more ...fixpoint.Var) []fixpoint.Var {
		return slices.Compact(slices.Sorted(slices.Values(slices.Concat(set, more))))
	}
	analyse()
	for rows = append(rows, row); len(row.Todo) > 0; rows = append(rows, row) {
		i := extract(row.Todo)
		x := row.Todo[i]
		row.Todo, row.Visited = slices.Delete(slices.Clone(row.Todo), i, i+1), union(row.Visited, x)
		discovered := row.Discovered
		Look(system, a, nil, func(g fixpoint.GlobalView[D], _ fixpoint.LocalView[D]) {
			discovered = union(discovered, slices.Collect(g.Equation(x).Vars())...)
		})
		if d := Evaluate(system.Over, system.Terms[x], a); !system.Over.Leq(d, a[x]) || local != nil && len(discovered) > len(row.Discovered) {
			a[x], row.Discovered = d, discovered
			analyse()
		}
	}
	return a[target], rows
}

// Shuffled returns an extraction order for [Figure1].
func Shuffled(random *rand.Rand) func([]fixpoint.Var) int {
	return func(todo []fixpoint.Var) int { return random.IntN(len(todo)) }
}
