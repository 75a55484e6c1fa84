package oracle_test

import (
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
	"github.com/localk-dev/bisim/oracle/oracletest"
)

// A kind says which algorithm an oracle is for.
type kind string

const (
	global kind = "global"
	local  kind = "local"
)

// drawCall returns a small system, an assignment that updates reach, and any V and R.
func drawCall(t *rapid.T) call {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := rapid.IntRange(1, 5).Draw(t, "variables")
	c := call{
		system: oracletest.Booleans(random, n),
		a:      make([]bool, n),
		r:      naive.MatrixOf(n, func(_, _ fp.Var) bool { return random.IntN(3) == 0 }),
	}
	naive.Look(c.system, c.a, nil, func(v fp.GlobalView[bool], _ fp.LocalView[bool]) {
		for x := range fp.Var(n) {
			c.system.Terms[x] = v.Equation(x) // with its constants folded
		}
	})
	for x := range fp.Var(n) {
		c.a = c.update(c.a, fp.Var(random.IntN(n)))
		if random.IntN(3) > 0 {
			c.visited = append(c.visited, x)
		}
	}
	t.Logf("%+v", c)
	return c
}

// ask returns an oracle's relation, and checks that its pairs and its columns agree.
func (c call) ask(t *rapid.T, k kind, expression string) naive.Matrix {
	var byPairs, byColumns naive.Matrix
	naive.Look(c.system, c.a, c.visited, func(g fp.GlobalView[bool], l fp.LocalView[bool]) {
		var r fp.Relation
		if k == local {
			o := naive.Must(oracle.ParseLocal(expression, fp.System[bool](c.system)))
			r = o(l, l.Pairs(c.r.Has))
		} else {
			o := naive.Must(oracle.ParseGlobal[bool](expression))
			r = o(g, g.Pairs(c.r.Has))
		}
		byPairs = naive.MatrixOf(len(c.a), r.Has)
		byColumns = naive.MatrixOf(len(c.a), func(x, y fp.Var) bool { return r.Column(y).Has(x) })
	})
	if !reflect.DeepEqual(byPairs, byColumns) {
		t.Fatalf("%s %s has the pairs %v but the columns %v", k, expression, byPairs, byColumns)
	}
	return byPairs
}

func (c call) expect(t *rapid.T, k kind, expression string, definition pairs) {
	got := c.ask(t, k, expression)
	want := naive.MatrixOf(len(c.a), definition)
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%s %s is %v, want %v", k, expression, got, want)
	}
}

// given returns the same call with another R.
func (c call) given(r naive.Matrix) call {
	c.r = r
	return c
}

func TestOraclesEqualTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCall(t)
		for name, definition := range c.globalDefinitions() {
			c.expect(t, global, name, definition)
		}
		for name, definition := range c.localDefinitions() {
			c.expect(t, local, name, definition)
		}
	})
}

var (
	anyKind      = rapid.SampledFrom([]kind{global, local})
	ofEitherKind = rapid.SampledFrom([]string{"vars", "bool", "dep", "smax", "maxext"})
)

func TestCombinatorsEqualTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCall(t)
		k := anyKind.Draw(t, "kind")
		a := ofEitherKind.Draw(t, "a")
		b := ofEitherKind.Draw(t, "b")
		ofA := c.ask(t, k, a)
		ofB := c.ask(t, k, b)
		c.expect(t, k, a+" | "+b, func(x, y fp.Var) bool { return ofA[x][y] || ofB[x][y] })
		c.expect(t, k, a+" & "+b, func(x, y fp.Var) bool { return ofA[x][y] && ofB[x][y] })
		c.expect(t, k, a+" . "+b, c.given(ofB).ask(t, k, a).Has)
	})
}

func TestDownEqualsItsDefinition(t *testing.T) {
	const steps = 40 // more than Down takes on five variables
	rapid.Check(t, func(t *rapid.T) {
		c := drawCall(t)
		k := anyKind.Draw(t, "kind")
		name := ofEitherKind.Draw(t, "oracle")
		closure := c.r
		iterate := c.r
		for range steps {
			iterate = c.given(iterate).ask(t, k, name)
			closure = naive.MatrixOf(len(c.a), func(x, y fp.Var) bool { return closure[x][y] && iterate[x][y] })
		}
		c.expect(t, k, "down("+name+")", closure.Has)
	})
}

func TestCompSwitchesAtItsThreshold(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawCall(t)
		want := "smax"
		if len(c.visited) <= 2 {
			want = "bool . smax"
		}
		c.expect(t, local, "comp(2)", c.ask(t, local, want).Has)
	})
}

func TestAccuracyOrderings(t *testing.T) {
	// Each oracle is contained in the next.
	chains := [][]string{
		{"now", "maxext", "max_l & max_r", "max", "smax", "triv"},
		{"trg", "dep"},
		{"dfl", "dfl_l"},
	}
	rapid.Check(t, func(t *rapid.T) {
		c := drawCall(t)
		for _, chain := range chains {
			for i, coarser := range chain[1:] {
				finer := chain[i]
				c.expect(t, global, "("+finer+") & "+coarser, c.ask(t, global, finer).Has)
			}
		}
	})
}

func TestEveryGlobalOracleIsSound(t *testing.T) {
	for name := range (call{}).globalDefinitions() {
		o := naive.Must(oracle.ParseGlobal[bool](name))
		if c := oracletest.Global(o, oracletest.Booleans, 1); c != nil {
			t.Errorf("%s: %v", name, c)
		}
	}
}

func TestEveryLocalOracleIsSound(t *testing.T) {
	expressions := slices.Collect(maps.Keys(call{}.localDefinitions()))
	expressions = append(expressions, "comp(3)", "down(loctrg . bool)")
	for _, expression := range expressions {
		if expression == "flow" {
			continue // it is the exact relation, and needs the system
		}
		o := naive.Must(oracle.ParseLocal[bool](expression, nil))
		if c := oracletest.Local(o, oracletest.Booleans, 2); c != nil {
			t.Errorf("%s: %v", expression, c)
		}
	}
}

func TestLocalOraclesAreSoundOnCosts(t *testing.T) {
	o := naive.Must(oracle.ParseLocal[fp.Cost]("locdfl & locmax & loctrg & maxext & vars", nil))
	if c := oracletest.Local(o, oracletest.Costs, 3); c != nil {
		t.Error(c)
	}
}

func TestCombinedExtensionsAreSound(t *testing.T) {
	boolean := oracle.Extension[bool](oracle.Bool)
	union := boolean.ArgUnion()
	intersection := boolean.Intersect(oracle.MaxExt[bool]).Intersect(union)
	for _, l := range []oracle.Extension[bool]{union, intersection} {
		if c := oracletest.Global(l.Global(), oracletest.Booleans, 4); c != nil {
			t.Errorf("as a global oracle: %v", c)
		}
		if c := oracletest.Local(l.Local(), oracletest.Booleans, 4); c != nil {
			t.Errorf("as a local oracle: %v", c)
		}
	}
}

func TestArgUnionLooksAtEveryVariable(t *testing.T) {
	union := oracle.Extension[bool](oracle.Bool).ArgUnion()
	naive.Look(subterm, at("z"), nil, func(v fp.GlobalView[bool], _ fp.LocalView[bool]) {
		influences := union(v.View, oracle.Args(v, fp.Everything()))
		got := influences(subterm.Terms[0])
		if !got.Equal(fp.SetOf(y.Var(), w.Var())) {
			t.Errorf("y ∧ (z ∨ w) with z true has %v, want y and w", got)
		}
	})
}
