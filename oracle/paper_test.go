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

const names = "xyzw"

var (
	x, y, z, w = fp.Variable[bool](0), fp.Variable[bool](1), fp.Variable[bool](2), fp.Variable[bool](3)
	tt, ff     = fp.Constant(true), fp.Constant(false)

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

func TestWorkedExamplesOfGlobalOracles(t *testing.T) {
	const args = "x:x y:xy z:xyz w:w"
	for _, c := range []struct {
		system              fp.Finite[bool]
		oracle, risen, want string
	}{
		{running, "now", "", "z:xz w:w"},
		{running, "now", "z", "x:x w:w"},
		{running, "now", "zx", "w:w"},
		{running, "bool", "", "x:y y:x z:xyz w:xyw"},
		// The paper's table keeps (x,y), (z,y) and (w,y) in its later rows, as the rules do with R = V × V.
		{running, "bool", "z", "x:xy z:y w:yw"},
		{running, "bool", "zx", "x:y z:y w:yw"},
		{running, "smax", "z", "x:xyw y:xyw w:xyw"},
		{running, "max", "z", "x:xy y:y w:yw"},
		{running, "max_l & max_r", "z", "x:xy w:yw"},
		{running, "args", "", args},
		{running, "max_l & max_r & args", "z", "x:x w:w"},
		{running, "trg . args", "", "x:xyzw y:xyzw z:xyzw w:xyzw"},
		{running, "trg . args", "z", "x:xyzw w:xyzw"},
		{running, "trg . args", "zx", "w:xyzw"}, // misprinted in the paper as {(w,w)}
		{running, "trg . args & args", "", args},
		{running, "trg . args & args", "z", "x:x w:w"},
		{running, "trg . args & args", "zx", "w:w"},
		{running, "dfl_l & dfl_r", "", "x:xzw z:xzw w:xzw"},
		{subterm, "args", "z", "x:x y:xy z:xz w:xw"}, // the paper leaves out (z,z)
		{subterm, "(max & i) . args", "z", "x:x y:xy w:xw"},
		{subterm, "(max_l & max_r & i) . args", "z", "y:x w:xw"},
	} {
		naive.Look(c.system, at(c.risen), nil, func(v fp.GlobalView[bool], _ fp.LocalView[bool]) {
			if got := rows(naive.Must(oracle.ParseGlobal[bool](c.oracle))(v, fp.Everything())); got != c.want {
				t.Errorf("%s with %q risen: %s, want %s", c.oracle, c.risen, got, c.want)
			}
		})
	}
}

// The paper's "maxExt ∩ i" is an intersection of extensions, with i lifted to terms by vars.
// Its listed result drops (w,x), which the definition of maxExt keeps: y, which is not maximal,
// gives the whole term every variable that is not.
func TestWorkedExampleOfMaxExt(t *testing.T) {
	naive.Look(subterm, at("z"), nil, func(v fp.GlobalView[bool], _ fp.LocalView[bool]) {
		o := oracle.Extension[bool](oracle.MaxExt[bool]).Intersect(oracle.Vars[bool]).Global()
		if got := rows(o(v, oracle.Args(v, fp.Everything()))); got != "y:x w:xw" {
			t.Errorf("maxext: %s", got)
		}
		if got := rows(oracle.Extension[bool](oracle.Bool).Global()(v, oracle.Args(v, fp.Everything()))); got != "y:x w:w" {
			t.Errorf("bool, which does give the paper's result: %s", got)
		}
	})
}

func TestGlobalKTable(t *testing.T) {
	var table []string
	options := fp.Options[bool]{Paper: true, Order: func(x fp.Var) int64 { return int64(strings.IndexByte("zxyw", names[x])) },
		Trace: func(s fp.Step[bool]) { table = append(table, fmt.Sprint(s.Extracted, ":", spell(s.Todo))) }}
	solution := naive.Must(fp.GlobalK(t.Context(), running, 0, oracle.Extension[bool](oracle.Bool).Global(), options))
	if want := []string{"-1:yzw", "2:x", "0:"}; !solution.Value(0) || !slices.Equal(table, want) {
		t.Errorf("x = %v by %v, want true by %v", solution.Value(0), table, want)
	}
	if stats := naive.Must(fp.GlobalK(t.Context(), running, 1, oracle.Dfl, fp.Options[bool]{})).Stats(); stats.Iterations != 0 {
		t.Errorf("dfl took %d iterations for y, which is deflationary", stats.Iterations)
	}
}

func TestLocalKTableEndsBeforeYIsSolved(t *testing.T) {
	withoutW := func(v fp.LocalView[bool], _ fp.Relation) fp.Relation {
		return v.Pairs(func(x, y fp.Var) bool { return x != 3 || y != 0 })
	}
	script := "xyzyx"
	_, literal := naive.Figure1(selfClosed, 0, nil, withoutW, func(todo []fp.Var) int {
		next := script[:1]
		script = script[1:]
		return strings.Index(spell(todo), next)
	})
	var table []string
	for _, row := range literal {
		table = append(table, spell(row.Discovered)+"/"+spell(row.Visited)+"/"+spell(row.Todo))
	}
	if want := []string{"x//x", "xyz/x/xyz", "xyzw/xy/xyz", "xyzw/xyz/xy", "xyzw/xyz/x", "xyzw/xyz/"}; !slices.Equal(table, want) {
		t.Errorf("the literal table is %v, want %v", table, want)
	}
	// Ours leaves out the last two extractions, which change nothing.
	s := naive.Must(fp.LocalK(t.Context(), selfClosed, 0, withoutW, fp.Options[bool]{Paper: true}))
	if stats := s.Stats(); s.Value(0) || s.Value(1) || s.Visited(3) || stats.Iterations != 3 || stats.Discovered != 4 {
		t.Errorf("x = %v, y = %v, %+v", s.Value(0), s.Value(1), stats)
	}
	if flow := naive.Must(oracle.FlowRelation(t.Context(), selfClosed, at(""))); rows(flow) != "y:y w:yw" {
		t.Errorf("the flow relation is %s, in which nothing should reach x", rows(flow))
	}
}

func TestNowMisleadsLocalK(t *testing.T) {
	now := func(v fp.LocalView[bool], _ fp.Relation) fp.Relation {
		return naive.Must(oracle.NowRelation(t.Context(), running, []bool{v.Value(0), v.Value(1), v.Value(2), v.Value(3)}))
	}
	if naive.Must(fp.LocalK(t.Context(), running, 0, now, fp.Options[bool]{Paper: true})).Value(0) {
		t.Error("LocalK found x true with the now relation, against the paper's remark")
	}
}
