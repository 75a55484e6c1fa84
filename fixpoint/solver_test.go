package fixpoint_test

import (
	"testing"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
)

var v = fp.Variable[bool]

func booleans(terms ...fp.Term[bool]) fp.Finite[bool] {
	return fp.Finite[bool]{Over: fp.Booleans{}, Terms: terms}
}

// lazy hides that a system is finite, and counts the requests for each equation.
type lazy[D any] struct {
	fp.Finite[D]
	asked map[fp.Var]int
}

func lazily[D any](system fp.Finite[D]) lazy[D] {
	return lazy[D]{Finite: system, asked: map[fp.Var]int{}}
}

func (l lazy[D]) Equation(x fp.Var) (fp.Term[D], error) {
	l.asked[x]++
	return l.Finite.Equation(x)
}

// flat has two maximal elements and no join: a poset, not a lattice.
type flat struct{}

func (flat) Bottom() string        { return "?" }
func (flat) Leq(a, b string) bool  { return a == "?" || a == b }
func (flat) Maximal(d string) bool { return d != "?" }

func negate(arguments []string) string {
	switch arguments[0] {
	case "yes":
		return "no"
	case "no":
		return "yes"
	}
	return "?"
}

func TestPosetThatIsNoLattice(t *testing.T) {
	system := fp.Finite[string]{Over: flat{}, Terms: []fp.Term[string]{
		fp.Opaque(negate, 1),
		fp.Opaque(negate, 2),
		fp.Constant("no"),
		fp.Opaque(negate, 3),
	}}
	solution := naive.Must(fp.LocalK(t.Context(), system, 0, oracle.LocSmax, fp.Options[string]{}))
	if solution.Value(0) != "no" || solution.Visited(3) {
		t.Errorf("x0 = %s, and x3 visited: %v; want no and false", solution.Value(0), solution.Visited(3))
	}
	if got := naive.Must(solution.Solve(3)); got != "?" {
		t.Errorf("x3 = %s, want ?", got)
	}

	system.Terms[0] = fp.Join(fp.Variable[string](1), fp.Variable[string](2))
	if _, err := fp.LocalK(t.Context(), system, 0, oracle.LocSmax, fp.Options[string]{}); err == nil {
		t.Error("a join was accepted without a lattice")
	}
}

// x1 is false for good, so x0 does not need x2, nor x3 behind it.
func TestOnlyNeededArgumentsAreVisited(t *testing.T) {
	for _, c := range []struct {
		paper  bool
		visits int
	}{
		{paper: false, visits: 2},
		{paper: true, visits: 4},
	} {
		system := lazily(booleans(fp.Meet(v(1), v(2)), fp.Constant(false), v(3), v(2)))
		solution := naive.Must(fp.LocalK(t.Context(), system, 0, oracle.LocMax, fp.Options[bool]{Paper: c.paper}))
		visits := solution.Stats().Visited
		if visits != c.visits || len(system.asked) != c.visits || system.asked[0] != 1 {
			t.Errorf("paper %v: visited %d and asked for %v, want %d, once each",
				c.paper, visits, system.asked, c.visits)
		}
	}
}

// tree is infinite: variable x is the disjunction of 2x+1 and 2x+2, except that one is true.
type tree struct{ goal fp.Var }

func (tree) Domain() fp.Domain[bool] { return fp.Booleans{} }

func (s tree) Equation(x fp.Var) (fp.Term[bool], error) {
	return fp.Join(v(2*x+1), v(2*x+2), fp.Constant(x == s.goal)), nil
}

func TestShallowAnswerInAnInfiniteSystem(t *testing.T) {
	solution := naive.Must(fp.LocalK(t.Context(), tree{goal: 100}, 0, oracle.LocSmax, fp.Options[bool]{}))
	visits := solution.Stats().Visited
	if !solution.Value(0) || visits != 101 {
		t.Errorf("value %v after %d visits, want true after 101", solution.Value(0), visits)
	}
}
