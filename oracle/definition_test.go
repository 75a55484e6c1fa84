package oracle_test

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
	"github.com/localk-dev/bisim/oracle/oracletest"
)

// A call is everything that an oracle's definition may mention.
type call struct {
	system  fp.Finite[bool]
	a       []bool
	visited []fp.Var
	r       naive.Matrix
}

type pairs = func(x, y fp.Var) bool

func drawCall(t *rapid.T) call {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := rapid.IntRange(1, 5).Draw(t, "variables")
	c := call{system: oracletest.Booleans(random, n), a: make([]bool, n), r: naive.MatrixOf(n, func(_, _ fp.Var) bool { return random.IntN(3) == 0 })}
	naive.Look(c.system, c.a, nil, func(v fp.GlobalView[bool], _ fp.LocalView[bool]) {
		for x := range fp.Var(n) {
			c.system.Terms[x] = v.Equation(x) // with its constants folded
		}
	})
	for x := range fp.Var(n) {
		if c.a = c.update(c.a, fp.Var(random.IntN(n))); random.IntN(3) > 0 {
			c.visited = append(c.visited, x)
		}
	}
	t.Logf("%+v", c)
	return c
}

func (c call) value(t fp.Term[bool], a []bool) bool { return naive.Evaluate(c.system.Over, t, a) }
func (c call) f(x fp.Var) bool                      { return c.value(c.system.Terms[x], c.a) }
func (c call) rises(x fp.Var) bool                  { return c.a[x] != c.f(x) }
func (c call) unvisited(x fp.Var) bool              { return !slices.Contains(c.visited, x) }

func (c call) update(a []bool, x fp.Var) []bool {
	next := slices.Clone(a)
	next[x] = c.value(c.system.Terms[x], a)
	return next
}

func (c call) some(p func(fp.Var) bool) bool {
	for z := range fp.Var(len(c.a)) {
		if p(z) {
			return true
		}
	}
	return false
}

// differs reports whether some updates make y differ from a and from b.
func (c call) differs(a, b []bool, y fp.Var) bool {
	return a[y] != b[y] || c.some(func(z fp.Var) bool {
		nextA, nextB := c.update(a, z), c.update(b, z)
		return (nextA[z] != a[z] || nextB[z] != b[z]) && c.differs(nextA, nextB, y)
	})
}

func (c call) flows(a []bool, x, y fp.Var) bool {
	return c.differs(a, c.update(a, x), y) || c.some(func(z fp.Var) bool { return c.update(a, z)[z] != a[z] && c.flows(c.update(a, z), x, y) })
}

func (c call) reaches(x, y fp.Var, steps int) bool {
	return x == y || steps > 0 && slices.ContainsFunc(slices.Compact(slices.Sorted(c.system.Terms[y].Vars())), func(z fp.Var) bool { return c.reaches(x, z, steps-1) })
}

// inflates: by monotonicity it is enough to try everything true but x.
func (c call) inflates(x fp.Var) bool {
	a := slices.Repeat([]bool{true}, len(c.a))
	a[x] = false
	return c.value(c.system.Terms[x], a)
}

func (c call) extension(name string, x fp.Var, t fp.Term[bool]) bool {
	operands := slices.Collect(t.Operands())
	inOperand := slices.ContainsFunc(operands, func(o fp.Term[bool]) bool { return c.extension(name, x, o) })
	isVariable, holds := t.Kind() == fp.KindVariable, c.value(t, c.a)
	switch name {
	case "vars":
		return inOperand || isVariable && c.r[x][t.Var()]
	case "maxext":
		return !holds && (inOperand || isVariable && !c.a[x])
	}
	dead := t.Kind() == fp.KindMeet && slices.ContainsFunc(operands, func(o fp.Term[bool]) bool {
		return !c.value(o, c.a) && !c.some(func(z fp.Var) bool { return c.extension(name, z, o) })
	})
	return !holds && !dead && (inOperand || isVariable && c.r[x][t.Var()])
}

func (c call) definitions() (global, local map[string]pairs) {
	smax := func(x, y fp.Var) bool { return !c.a[x] && !c.a[y] }
	dep := func(x, _ fp.Var) bool { return c.some(func(z fp.Var) bool { return c.r[z][x] }) }
	triv := func(_, _ fp.Var) bool { return true }
	global = map[string]pairs{
		"i": c.r.Has, "triv": triv, "smax": smax, "dep": dep,
		"now":   func(x, y fp.Var) bool { return c.differs(c.a, c.update(c.a, x), y) },
		"ns":    func(x, _ fp.Var) bool { return c.rises(x) },
		"args":  func(x, y fp.Var) bool { return c.reaches(x, y, len(c.a)) },
		"max":   func(x, y fp.Var) bool { return x == y && c.rises(x) || !c.a[x] && !c.f(y) },
		"max_l": func(x, y fp.Var) bool { return x == y && c.rises(x) || x != y && !c.a[x] },
		"max_r": func(x, y fp.Var) bool { return x == y && c.rises(x) || x != y && !c.f(y) },
		"trg":   func(x, _ fp.Var) bool { return c.some(func(z fp.Var) bool { return c.r[z][x] && c.rises(z) }) },
		"dfl_l": func(x, _ fp.Var) bool { return c.inflates(x) },
		"dfl_r": func(_, y fp.Var) bool { return c.inflates(y) },
		"dfl":   func(x, y fp.Var) bool { return c.inflates(x) && c.inflates(y) },
	}
	maxL := func(x, y fp.Var) bool { return c.unvisited(y) || x == y || !c.a[x] }
	maxR := func(x, y fp.Var) bool { return c.unvisited(y) || !c.f(y) || x == y && c.rises(x) }
	dfl := func(x fp.Var) bool { return c.unvisited(x) || c.inflates(x) }
	local = map[string]pairs{
		"i": c.r.Has, "triv": triv, "smax": smax, "locsmax": smax, "dep": dep, "locdep": dep, "locmax_l": maxL, "locmax_r": maxR,
		"flow":     func(x, y fp.Var) bool { return c.flows(c.a, x, y) },
		"locmax":   func(x, y fp.Var) bool { return maxL(x, y) && maxR(x, y) },
		"locdfl_l": func(x, _ fp.Var) bool { return dfl(x) },
		"locdfl_r": func(_, y fp.Var) bool { return dfl(y) },
		"locdfl":   func(x, y fp.Var) bool { return dfl(x) && dfl(y) },
		"loctrg": func(x, _ fp.Var) bool {
			return c.some(func(z fp.Var) bool { return c.r[z][x] && (c.unvisited(z) || c.rises(z)) })
		},
	}
	for _, name := range []string{"vars", "maxext", "bool"} {
		lifted := func(x, y fp.Var) bool { return c.extension(name, x, c.system.Terms[y]) }
		global[name] = func(x, y fp.Var) bool { return x == y && c.rises(x) || x != y && lifted(x, y) }
		local[name] = func(x, y fp.Var) bool {
			return c.unvisited(y) || x != y && lifted(x, y) || x == y && (c.rises(x) || c.some(func(z fp.Var) bool { return lifted(z, y) }))
		}
	}
	return global, local
}

// ask returns an oracle's relation, and checks that its pairs and its columns agree.
func (c call) ask(t *rapid.T, isLocal bool, expression string) (m naive.Matrix) {
	naive.Look(c.system, c.a, c.visited, func(g fp.GlobalView[bool], l fp.LocalView[bool]) {
		var r fp.Relation
		if isLocal {
			r = naive.Must(oracle.ParseLocal(expression, fp.System[bool](c.system)))(l, l.Pairs(c.r.Has))
		} else {
			r = naive.Must(oracle.ParseGlobal[bool](expression))(g, g.Pairs(c.r.Has))
		}
		m = naive.MatrixOf(len(c.a), r.Has)
		if columns := naive.MatrixOf(len(c.a), func(x, y fp.Var) bool { return r.Column(y).Has(x) }); !reflect.DeepEqual(m, columns) {
			t.Fatalf("%s has the pairs %v but the columns %v", expression, m, columns)
		}
	})
	return m
}

func (c call) expect(t *rapid.T, isLocal bool, expression string, want pairs) {
	if got, want := c.ask(t, isLocal, expression), naive.MatrixOf(len(c.a), want); !reflect.DeepEqual(got, want) {
		t.Fatalf("%s (local: %v) is %v, want %v", expression, isLocal, got, want)
	}
}

func TestOraclesEqualTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCall(t)
		global, local := c.definitions()
		for isLocal, definitions := range map[bool]map[string]pairs{false: global, true: local} {
			for name, want := range definitions {
				c.expect(t, isLocal, name, want)
			}
		}
	})
}

func TestCombinatorsEqualTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCall(t)
		name := rapid.SampledFrom([]string{"vars", "bool", "dep", "smax", "maxext"})
		a, b, isLocal := name.Draw(t, "a"), name.Draw(t, "b"), rapid.Bool().Draw(t, "local")
		first, second := c.ask(t, isLocal, a), c.ask(t, isLocal, b)
		c.expect(t, isLocal, a+" | "+b, func(x, y fp.Var) bool { return first[x][y] || second[x][y] })
		c.expect(t, isLocal, a+" & "+b, func(x, y fp.Var) bool { return first[x][y] && second[x][y] })
		after := c
		after.r = second
		c.expect(t, isLocal, a+" . "+b, after.ask(t, isLocal, a).Has)
		iterate, closure := c, c.r
		for range 40 {
			iterate.r = iterate.ask(t, isLocal, a)
			closure = naive.MatrixOf(len(c.a), func(x, y fp.Var) bool { return closure[x][y] && iterate.r[x][y] })
		}
		c.expect(t, isLocal, "down("+a+")", closure.Has)
		c.expect(t, true, "comp(2)", c.ask(t, true, map[bool]string{true: "bool . smax", false: "smax"}[len(c.visited) <= 2]).Has)
	})
}

func TestAccuracyOrderings(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCall(t)
		for _, chain := range []string{"now, maxext, max_l & max_r, max, smax, triv", "trg, dep", "dfl, dfl_l"} {
			oracles := strings.Split(chain, ", ")
			for i, coarser := range oracles[1:] {
				c.expect(t, false, "("+oracles[i]+") & "+coarser, c.ask(t, false, oracles[i]).Has)
			}
		}
	})
}

func TestEveryOracleIsSound(t *testing.T) {
	global, local := call{}.definitions()
	for name := range global {
		if c := oracletest.Global(naive.Must(oracle.ParseGlobal[bool](name)), oracletest.Booleans, 1); c != nil {
			t.Errorf("global %s: %v", name, c)
		}
	}
	delete(local, "flow") // it is the exact relation, and needs the system
	local["comp(3)"], local["down(loctrg . bool)"] = nil, nil
	for name := range local {
		if c := oracletest.Local(naive.Must(oracle.ParseLocal[bool](name, nil)), oracletest.Booleans, 2); c != nil {
			t.Errorf("local %s: %v", name, c)
		}
	}
	costs := naive.Must(oracle.ParseLocal[fp.Cost]("locdfl & locmax & loctrg & maxext & vars", nil))
	if c := oracletest.Local(costs, oracletest.Costs, 3); c != nil {
		t.Errorf("on costs: %v", c)
	}
	boolean := oracle.Extension[bool](oracle.Bool)
	for _, l := range []oracle.Extension[bool]{boolean.ArgUnion(), boolean.Intersect(oracle.MaxExt[bool]).Intersect(boolean.ArgUnion())} {
		if g, c := oracletest.Global(l.Global(), oracletest.Booleans, 4), oracletest.Local(l.Local(), oracletest.Booleans, 4); g != nil || c != nil {
			t.Errorf("a combined extension: %v, %v", g, c)
		}
	}
}

func TestArgUnionLooksAtEveryVariable(t *testing.T) {
	naive.Look(subterm, at("z"), nil, func(v fp.GlobalView[bool], _ fp.LocalView[bool]) {
		l := oracle.Extension[bool](oracle.Bool).ArgUnion()
		if got := l(v.View, oracle.Args(v, fp.Everything()))(subterm.Terms[0]); !got.Equal(fp.SetOf(1, 3)) {
			t.Errorf("y ∧ (z ∨ w) with z true has %v, want y and w", got)
		}
	})
}

func TestRefusals(t *testing.T) {
	for expression, want := range map[string]string{
		"smx": "did you mean smax?", "now": "global oracle", "bool": "only to Boolean", "smax &": "needs a name", "(smax": `needs ")"`, "smax smax": `needs "&"`,
	} {
		if _, err := oracle.ParseLocal[fp.Cost](expression, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", expression, err, want)
		}
	}
	large := booleans(slices.Repeat([]fp.Term[bool]{x}, oracle.MaxExact+1)...)
	if _, err := fp.GlobalK(t.Context(), large, 0, oracle.Now, fp.Options[bool]{}); !errors.Is(err, oracle.ErrTooLarge) {
		t.Errorf("now on a large system: %v", err)
	}
}
