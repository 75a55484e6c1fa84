package oracle_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
)

// The paper's examples have four variables, which are numbered in this order.
const names = "xyzw"

var (
	x  = fp.Variable[bool](0)
	y  = fp.Variable[bool](1)
	z  = fp.Variable[bool](2)
	w  = fp.Variable[bool](3)
	tt = fp.Constant(true)
	ff = fp.Constant(false)
)

// The systems of the paper's examples, as the right-hand sides of x, y, z and w.
var (
	running    = booleans(fp.Join(y, z), fp.Meet(y, z), tt, fp.Join(tt, w))
	selfClosed = booleans(fp.Meet(y, z), fp.Join(y, w), ff, tt)
	subterm    = booleans(fp.Meet(y, fp.Join(z, w)), ff, tt, tt)
)

func booleans(terms ...fp.Term[bool]) fp.Finite[bool] {
	return fp.Finite[bool]{Over: fp.Booleans{}, Terms: terms}
}

// at returns the assignment in which the named variables are true.
func at(risen string) (a []bool) {
	for _, name := range names {
		a = append(a, strings.ContainsRune(risen, name))
	}
	return a
}

// rows writes a relation as "x:yz ..." for the pairs (x,y) and (x,z).
func rows(r fp.Relation) string {
	var parts []string
	for x := range fp.Var(len(names)) {
		row := ""
		for y := range fp.Var(len(names)) {
			if r.Has(x, y) {
				row += names[y : y+1]
			}
		}
		if row != "" {
			parts = append(parts, names[x:x+1]+":"+row)
		}
	}
	return strings.Join(parts, " ")
}

// spell writes variables by their names, as in "xz".
func spell(vars []fp.Var) (s string) {
	for _, x := range vars {
		s += names[x : x+1]
	}
	return s
}

func TestFlowOfTheRunningExample(t *testing.T) {
	for risen, want := range map[string]string{"": "x:x z:xz w:w", "z": "x:x w:w", "zx": "w:w"} {
		if got := rows(naive.Must(oracle.FlowRelation(t.Context(), running, at(risen)))); got != want {
			t.Errorf("with %q risen: %s, want %s", risen, got, want)
		}
	}
}

// A workedExample is an oracle's relation, as rows writes it, once some variables have risen.
type workedExample struct{ oracle, risen, want string }

func expectWorkedExamples(t *testing.T, system fp.Finite[bool], examples []workedExample) {
	for _, c := range examples {
		o := naive.Must(oracle.ParseGlobal[bool](c.oracle))
		naive.Look(system, at(c.risen), nil, func(v fp.GlobalView[bool], _ fp.LocalView[bool]) {
			if got := rows(o(v, fp.Everything())); got != c.want {
				t.Errorf("%s with %q risen: %s, want %s", c.oracle, c.risen, got, c.want)
			}
		})
	}
}

func TestGlobalOraclesOnTheRunningExample(t *testing.T) {
	const args = "x:x y:xy z:xyz w:w"
	expectWorkedExamples(t, running, []workedExample{
		{oracle: "now", risen: "", want: "z:xz w:w"},
		{oracle: "now", risen: "z", want: "x:x w:w"},
		{oracle: "now", risen: "zx", want: "w:w"},
		{oracle: "bool", risen: "", want: "x:y y:x z:xyz w:xyw"},
		// The paper's table keeps (x,y), (z,y) and (w,y) in its later rows, as the rules do with R = V × V.
		{oracle: "bool", risen: "z", want: "x:xy z:y w:yw"},
		{oracle: "bool", risen: "zx", want: "x:y z:y w:yw"},
		{oracle: "smax", risen: "z", want: "x:xyw y:xyw w:xyw"},
		{oracle: "max", risen: "z", want: "x:xy y:y w:yw"},
		{oracle: "max_l & max_r", risen: "z", want: "x:xy w:yw"},
		{oracle: "args", risen: "", want: args},
		{oracle: "max_l & max_r & args", risen: "z", want: "x:x w:w"},
		{oracle: "trg . args", risen: "", want: "x:xyzw y:xyzw z:xyzw w:xyzw"},
		{oracle: "trg . args", risen: "z", want: "x:xyzw w:xyzw"},
		{oracle: "trg . args", risen: "zx", want: "w:xyzw"}, // misprinted in the paper as {(w,w)}
		{oracle: "trg . args & args", risen: "", want: args},
		{oracle: "trg . args & args", risen: "z", want: "x:x w:w"},
		{oracle: "trg . args & args", risen: "zx", want: "w:w"},
		{oracle: "dfl_l & dfl_r", risen: "", want: "x:xzw z:xzw w:xzw"},
	})
}

func TestGlobalOraclesOnTheExampleWithASubterm(t *testing.T) {
	expectWorkedExamples(t, subterm, []workedExample{
		{oracle: "args", risen: "z", want: "x:x y:xy z:xz w:xw"}, // the paper leaves out (z,z)
		{oracle: "(max & i) . args", risen: "z", want: "x:x y:xy w:xw"},
		{oracle: "(max_l & max_r & i) . args", risen: "z", want: "y:x w:xw"},
	})
}

// The paper's "maxExt ∩ i" is an intersection of extensions, with i lifted to terms by vars.
// Its listed result drops (w,x), which the definition of maxExt keeps: y, which is not maximal,
// gives the whole term every variable that is not.
func TestWorkedExampleOfMaxExt(t *testing.T) {
	maxExt := oracle.Extension[bool](oracle.MaxExt[bool]).Intersect(oracle.Vars[bool]).Global()
	boolean := oracle.Extension[bool](oracle.Bool).Global()
	naive.Look(subterm, at("z"), nil, func(v fp.GlobalView[bool], _ fp.LocalView[bool]) {
		args := oracle.Args(v, fp.Everything())
		if got := rows(maxExt(v, args)); got != "y:x w:xw" {
			t.Errorf("maxext: %s", got)
		}
		if got := rows(boolean(v, args)); got != "y:x w:w" {
			t.Errorf("bool, which does give the paper's result: %s", got)
		}
	})
}

func TestGlobalKTable(t *testing.T) {
	var table []string // each row has the variable extracted, and then todo
	options := fp.Options[bool]{
		Paper: true,
		Order: func(x fp.Var) int64 { return int64(strings.IndexByte("zxyw", names[x])) },
		Trace: func(s fp.Step[bool]) {
			table = append(table, fmt.Sprint(s.Extracted, ":", spell(s.Todo)))
		},
	}
	boolean := oracle.Extension[bool](oracle.Bool).Global()
	solution := naive.Must(fp.GlobalK(t.Context(), running, 0, boolean, options))
	want := []string{"-1:yzw", "2:x", "0:"}
	if !solution.Value(0) || !slices.Equal(table, want) {
		t.Errorf("x = %v by %v, want true by %v", solution.Value(0), table, want)
	}
}

func TestDeflationaryTargetTakesNoIteration(t *testing.T) {
	solution := naive.Must(fp.GlobalK(t.Context(), running, 1, oracle.Dfl, fp.Options[bool]{}))
	if iterations := solution.Stats().Iterations; iterations != 0 {
		t.Errorf("dfl took %d iterations for y, which is deflationary", iterations)
	}
}

// withoutWToX is the oracle of the paper's table for LocalK: every pair but (w,x).
func withoutWToX(v fp.LocalView[bool], _ fp.Relation) fp.Relation {
	return v.Pairs(func(from, to fp.Var) bool { return from != w.Var() || to != x.Var() })
}

func TestLiteralLocalKTable(t *testing.T) {
	extractions := "xyzyx"
	extract := func(todo []fp.Var) int {
		next := extractions[:1]
		extractions = extractions[1:]
		return strings.Index(spell(todo), next)
	}
	_, literal := naive.Figure1(selfClosed, 0, nil, withoutWToX, extract)
	var table []string
	for _, row := range literal {
		table = append(table, spell(row.Discovered)+"/"+spell(row.Visited)+"/"+spell(row.Todo))
	}
	want := []string{"x//x", "xyz/x/xyz", "xyzw/xy/xyz", "xyzw/xyz/xy", "xyzw/xyz/x", "xyzw/xyz/"}
	if !slices.Equal(table, want) {
		t.Errorf("the literal table is %v, want %v", table, want)
	}
}

func TestLocalKEndsBeforeYIsSolved(t *testing.T) {
	s := naive.Must(fp.LocalK(t.Context(), selfClosed, 0, withoutWToX, fp.Options[bool]{Paper: true}))
	if s.Value(x.Var()) || s.Value(y.Var()) || s.Visited(w.Var()) {
		t.Errorf("x = %v, y = %v, w visited: %v", s.Value(x.Var()), s.Value(y.Var()), s.Visited(w.Var()))
	}
	// The literal table has two more extractions, which change nothing.
	stats := s.Stats()
	if stats.Iterations != 3 || stats.Discovered != 4 {
		t.Errorf("%+v, want 3 iterations and 4 discovered", stats)
	}
	flow := naive.Must(oracle.FlowRelation(t.Context(), selfClosed, at("")))
	if rows(flow) != "y:y w:yw" {
		t.Errorf("the flow relation is %s, in which nothing should reach x", rows(flow))
	}
}

func TestNowMisleadsLocalK(t *testing.T) {
	now := func(v fp.LocalView[bool], _ fp.Relation) fp.Relation {
		assignment := []bool{v.Value(0), v.Value(1), v.Value(2), v.Value(3)}
		return naive.Must(oracle.NowRelation(t.Context(), running, assignment))
	}
	solution := naive.Must(fp.LocalK(t.Context(), running, 0, now, fp.Options[bool]{Paper: true}))
	if solution.Value(0) {
		t.Error("LocalK found x true with the now relation, against the paper's remark")
	}
}
