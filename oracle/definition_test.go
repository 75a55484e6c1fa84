package oracle_test

import (
	"slices"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
)

// The oracles as the paper defines them, one pair at a time, over Booleans. A new
// oracle gets an entry in globalDefinitions or localDefinitions; oracle_test.go then
// compares it with that entry, and tests its soundness.

// A call is everything that an oracle's definition may mention.
type call struct {
	system  fp.Finite[bool]
	a       []bool
	visited []fp.Var
	r       naive.Matrix
}

// pairs is a relation, as the test of whether it has (x,y).
type pairs = func(x, y fp.Var) bool

func (c call) globalDefinitions() map[string]pairs {
	return map[string]pairs{
		"i":     c.r.Has,
		"triv":  everything,
		"smax":  c.smax,
		"dep":   c.dep,
		"now":   func(x, y fp.Var) bool { return c.now(c.a, x, y) },
		"ns":    func(x, _ fp.Var) bool { return c.rises(x) },
		"args":  func(x, y fp.Var) bool { return c.reaches(x, y, len(c.a)) },
		"max":   func(x, y fp.Var) bool { return x == y && c.rises(x) || !c.a[x] && !c.f(y) },
		"max_l": func(x, y fp.Var) bool { return x == y && c.rises(x) || x != y && !c.a[x] },
		"max_r": func(x, y fp.Var) bool { return x == y && c.rises(x) || x != y && !c.f(y) },
		"dfl_l": func(x, _ fp.Var) bool { return c.inflates(x) },
		"dfl_r": func(_, y fp.Var) bool { return c.inflates(y) },
		"dfl":   func(x, y fp.Var) bool { return c.inflates(x) && c.inflates(y) },
		"trg": func(x, _ fp.Var) bool {
			return c.some(func(z fp.Var) bool { return c.r[z][x] && c.rises(z) })
		},
		"vars":   c.inducedGlobal(c.vars),
		"maxext": c.inducedGlobal(c.maxExt),
		"bool":   c.inducedGlobal(c.boolean),
	}
}

func (c call) localDefinitions() map[string]pairs {
	maxL := func(x, y fp.Var) bool { return c.unvisited(y) || x == y || !c.a[x] }
	maxR := func(x, y fp.Var) bool { return c.unvisited(y) || !c.f(y) || x == y && c.rises(x) }
	mayInflate := func(x fp.Var) bool { return c.unvisited(x) || c.inflates(x) }
	mayRise := func(x fp.Var) bool { return c.unvisited(x) || c.rises(x) }
	return map[string]pairs{
		"i":        c.r.Has,
		"triv":     everything,
		"smax":     c.smax,
		"locsmax":  c.smax,
		"dep":      c.dep,
		"locdep":   c.dep,
		"flow":     func(x, y fp.Var) bool { return c.flows(c.a, x, y) },
		"locmax_l": maxL,
		"locmax_r": maxR,
		"locmax":   func(x, y fp.Var) bool { return maxL(x, y) && maxR(x, y) },
		"locdfl_l": func(x, _ fp.Var) bool { return mayInflate(x) },
		"locdfl_r": func(_, y fp.Var) bool { return mayInflate(y) },
		"locdfl":   func(x, y fp.Var) bool { return mayInflate(x) && mayInflate(y) },
		"loctrg": func(x, _ fp.Var) bool {
			return c.some(func(z fp.Var) bool { return c.r[z][x] && mayRise(z) })
		},
		"vars":   c.inducedLocal(c.vars),
		"maxext": c.inducedLocal(c.maxExt),
		"bool":   c.inducedLocal(c.boolean),
	}
}

func everything(_, _ fp.Var) bool { return true }

func (c call) smax(x, y fp.Var) bool { return !c.a[x] && !c.a[y] }

func (c call) dep(x, _ fp.Var) bool {
	return c.some(func(z fp.Var) bool { return c.r[z][x] })
}

func (c call) value(t fp.Term[bool], a []bool) bool { return naive.Evaluate(c.system.Over, t, a) }

// f returns f_x(A).
func (c call) f(x fp.Var) bool { return c.value(c.system.Terms[x], c.a) }

func (c call) rises(x fp.Var) bool { return c.a[x] != c.f(x) }

func (c call) unvisited(x fp.Var) bool { return !slices.Contains(c.visited, x) }

// update returns F_x(a).
func (c call) update(a []bool, x fp.Var) []bool {
	next := slices.Clone(a)
	next[x] = c.value(c.system.Terms[x], a)
	return next
}

// some reports whether any variable satisfies p.
func (c call) some(p func(fp.Var) bool) bool {
	for z := range fp.Var(len(c.a)) {
		if p(z) {
			return true
		}
	}
	return false
}

// differs reports whether the same updates, applied to a and to b, make them differ at y.
func (c call) differs(a, b []bool, y fp.Var) bool {
	return a[y] != b[y] || c.some(func(z fp.Var) bool {
		nextA := c.update(a, z)
		nextB := c.update(b, z)
		changed := nextA[z] != a[z] || nextB[z] != b[z]
		return changed && c.differs(nextA, nextB, y)
	})
}

func (c call) now(a []bool, x, y fp.Var) bool { return c.differs(a, c.update(a, x), y) }

func (c call) flows(a []bool, x, y fp.Var) bool {
	return c.now(a, x, y) || c.some(func(z fp.Var) bool {
		next := c.update(a, z)
		return next[z] != a[z] && c.flows(next, x, y)
	})
}

// reaches reports whether x is y, or leads to it through at most so many equations.
func (c call) reaches(x, y fp.Var, steps int) bool {
	if x == y {
		return true
	}
	arguments := slices.Collect(c.system.Terms[y].Vars())
	return steps > 0 && c.some(func(z fp.Var) bool {
		return slices.Contains(arguments, z) && c.reaches(x, z, steps-1)
	})
}

// inflates reports whether f_x can be true while x is false. By monotonicity it is
// enough to try with everything else true.
func (c call) inflates(x fp.Var) bool {
	a := slices.Repeat([]bool{true}, len(c.a))
	a[x] = false
	return c.value(c.system.Terms[x], a)
}

// An extension reports whether x ∈ L(t).
type extension func(x fp.Var, t fp.Term[bool]) bool

func (l extension) inSomeOperand(x fp.Var, t fp.Term[bool]) bool {
	for operand := range t.Operands() {
		if l(x, operand) {
			return true
		}
	}
	return false
}

func (c call) vars(x fp.Var, t fp.Term[bool]) bool {
	if t.Kind() == fp.KindVariable {
		return c.r[x][t.Var()]
	}
	return extension(c.vars).inSomeOperand(x, t)
}

func (c call) maxExt(x fp.Var, t fp.Term[bool]) bool {
	if c.value(t, c.a) {
		return false
	}
	if t.Kind() == fp.KindVariable {
		return !c.a[x]
	}
	return extension(c.maxExt).inSomeOperand(x, t)
}

func (c call) boolean(x fp.Var, t fp.Term[bool]) bool {
	if c.value(t, c.a) {
		return false
	}
	if t.Kind() == fp.KindVariable {
		return c.r[x][t.Var()]
	}
	if t.Kind() == fp.KindMeet {
		for operand := range t.Operands() {
			influenced := c.some(func(z fp.Var) bool { return c.boolean(z, operand) })
			if !c.value(operand, c.a) && !influenced {
				return false
			}
		}
	}
	return extension(c.boolean).inSomeOperand(x, t)
}

func (c call) inducedGlobal(l extension) pairs {
	return func(x, y fp.Var) bool {
		if x == y {
			return c.rises(x)
		}
		return l(x, c.system.Terms[y])
	}
}

func (c call) inducedLocal(l extension) pairs {
	return func(x, y fp.Var) bool {
		if c.unvisited(y) {
			return true
		}
		if x == y {
			return c.rises(x) || c.some(func(z fp.Var) bool { return l(z, c.system.Terms[y]) })
		}
		return l(x, c.system.Terms[y])
	}
}
