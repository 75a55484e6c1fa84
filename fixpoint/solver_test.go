package fixpoint_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
	"github.com/localk-dev/bisim/oracle/oracletest"
)

func expression(t *rapid.T, names []string, depth int) string {
	form := rapid.SampledFrom([]string{"", "(%s . %s)", "(%s & %s)", "(%s | %s)", "down(%s)%.0s"}).Draw(t, "form")
	if depth == 0 || form == "" {
		return rapid.SampledFrom(names).Draw(t, "oracle")
	}
	return fmt.Sprintf(form, expression(t, names, depth-1), expression(t, names, depth-1))
}

// lazy hides that a system is finite, and records which equations were asked for.
type lazy[D any] struct {
	fp.Finite[D]
	asked map[fp.Var]int
}

func (l lazy[D]) Equation(x fp.Var) (fp.Term[D], error) {
	l.asked[x]++
	return l.Finite.Equation(x)
}

func agreeWithKleene[D any](t *testing.T, generate oracletest.Generator[D], globalOnly, localOnly string) {
	const common = "i triv smax dep vars maxext "
	globals := strings.Fields(common + "ns args max max_l max_r trg dfl_l dfl_r dfl " + globalOnly)
	locals := strings.Fields(common + "locmax_l locmax_r locmax loctrg locdfl_l locdfl_r locdfl " + localOnly)
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		finite := generate(random, rapid.IntRange(1, 7).Draw(t, "variables"))
		want, order := naive.Kleene(finite), random.Perm(len(finite.Terms))
		t.Log(finite.Terms)
		equal := func(what string, x fp.Var, got D) {
			if !finite.Over.Leq(got, want[x]) || !finite.Over.Leq(want[x], got) {
				t.Fatalf("%s gives x%d = %v, want %v", what, x, got, want[x])
			}
		}
		global := naive.Must(oracle.ParseGlobal[D](expression(t, globals, 2)))
		local := naive.Must(oracle.ParseLocal(expression(t, locals, 2), fp.System[D](finite)))
		literal, _ := naive.Figure1(finite, 0, global, nil, naive.Shuffled(random))
		equal("the literal GlobalK", 0, literal)
		literal, _ = naive.Figure1(finite, 0, nil, local, naive.Shuffled(random))
		equal("the literal LocalK", 0, literal)
		for variant := range 8 {
			options := fp.Options[D]{Paper: variant&1 != 0}
			if variant&2 != 0 {
				options.Order = func(x fp.Var) int64 { return int64(order[x]) }
			}
			var system fp.System[D] = finite
			if variant&4 != 0 {
				system = lazy[D]{finite, map[fp.Var]int{}}
			}
			for name, solution := range map[string]*fp.Solution[D]{
				"LocalK":  naive.Must(fp.LocalK(t.Context(), system, 0, local, options)),
				"GlobalK": naive.Must(fp.GlobalK(t.Context(), system, 0, global, options)),
			} {
				equal(fmt.Sprint(name, variant), 0, solution.Value(0))
				for _, x := range order {
					equal(fmt.Sprint(name, variant, " continued"), fp.Var(x), naive.Must(solution.Solve(fp.Var(x))))
				}
			}
		}
	})
}

func TestBooleansAgreeWithKleene(t *testing.T) {
	agreeWithKleene(t, oracletest.Booleans, "bool now", "bool comp comp(2) flow")
}

func TestCostsAgreeWithKleene(t *testing.T) { agreeWithKleene(t, oracletest.Costs, "", "") }

// In a lattice of sets a meet may equal none of its operands, so all are needed.
func TestSetsAgreeWithKleene(t *testing.T) {
	sets := fp.Sets{Size: 3}
	agreeWithKleene(t, func(random *rand.Rand, n int) fp.Finite[*big.Int] {
		var convert func(fp.Term[bool]) fp.Term[*big.Int]
		convert = func(t fp.Term[bool]) fp.Term[*big.Int] {
			var operands []fp.Term[*big.Int]
			for operand := range t.Operands() {
				operands = append(operands, convert(operand))
			}
			return map[fp.Kind]fp.Term[*big.Int]{fp.KindConstant: fp.Constant(sets.Of(random.IntN(3), random.IntN(3))),
				fp.KindVariable: fp.Variable[*big.Int](t.Var()), fp.KindJoin: fp.Join(operands...), fp.KindMeet: fp.Meet(operands...)}[t.Kind()]
		}
		system := fp.Finite[*big.Int]{Over: sets}
		for _, t := range oracletest.Booleans(random, n).Terms {
			system.Terms = append(system.Terms, convert(t))
		}
		return system
	}, "", "")
}

// flat has two maximal elements and no join: a poset, not a lattice.
type flat struct{}

func (flat) Bottom() string        { return "?" }
func (flat) Leq(a, b string) bool  { return a == "?" || a == b }
func (flat) Maximal(d string) bool { return d != "?" }

func TestPosetThatIsNoLattice(t *testing.T) {
	negate := func(a []string) string { return map[string]string{"?": "?", "yes": "no", "no": "yes"}[a[0]] }
	system := fp.Finite[string]{Over: flat{}, Terms: []fp.Term[string]{fp.Opaque(negate, 1), fp.Opaque(negate, 2), fp.Constant("no"), fp.Opaque(negate, 3)}}
	solution := naive.Must(fp.LocalK(t.Context(), system, 0, oracle.LocSmax, fp.Options[string]{}))
	if solution.Value(0) != "no" || solution.Visited(3) || naive.Must(solution.Solve(3)) != "?" {
		t.Errorf("x0 = %s, x3 = %s", solution.Value(0), solution.Value(3))
	}
	system.Terms[0] = fp.Join(fp.Variable[string](1), fp.Variable[string](2))
	if _, err := fp.LocalK(t.Context(), system, 0, oracle.LocSmax, fp.Options[string]{}); err == nil {
		t.Error("a join was accepted without a lattice")
	}
}

var v = fp.Variable[bool]

func TestOnlyNeededArgumentsAreVisited(t *testing.T) {
	terms := []fp.Term[bool]{fp.Meet(v(1), v(2)), fp.Constant(false), v(3), v(2)}
	for paper, want := range map[bool]int{false: 2, true: 4} {
		system := lazy[bool]{fp.Finite[bool]{Over: fp.Booleans{}, Terms: terms}, map[fp.Var]int{}}
		stats := naive.Must(fp.LocalK(t.Context(), system, 0, oracle.LocMax, fp.Options[bool]{Paper: paper})).Stats()
		if stats.Visited != want || len(system.asked) != want || system.asked[0] != 1 {
			t.Errorf("paper %v: visited %d and asked for %v, want %d, once each", paper, stats.Visited, system.asked, want)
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
	solution := naive.Must(fp.LocalK(t.Context(), tree{100}, 0, oracle.LocSmax, fp.Options[bool]{}))
	if stats := solution.Stats(); !solution.Value(0) || stats.Visited != 101 {
		t.Errorf("value %v after %d visits, want true after 101", solution.Value(0), stats.Visited)
	}
}

func TestErrorsEndTheRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	solution, err := fp.LocalK(ctx, tree{-1}, 0, oracle.LocSmax, fp.Options[bool]{Trace: func(fp.Step[bool]) { cancel() }})
	if _, again := solution.Solve(0); !errors.Is(err, context.Canceled) || again == nil {
		t.Errorf("after cancelling: %v, then %v", err, again)
	}
	missing := fp.Finite[bool]{Over: fp.Booleans{}, Terms: []fp.Term[bool]{v(7)}}
	if _, err := fp.GlobalK(t.Context(), missing, 0, oracle.Smax, fp.Options[bool]{}); err == nil {
		t.Error("a variable without an equation was accepted")
	}
}

// hub has a variable that depends on n others, which rise one after another.
func hub[D any](domain fp.Lattice[D], n int, link func(fp.Term[D]) fp.Term[D], connect func(...fp.Term[D]) fp.Term[D], evaluations *int) fp.Finite[D] {
	counted := &fp.Operator[D]{Apply: func(d []D) D { *evaluations++; return d[0] }}
	system := fp.Finite[D]{Over: domain, Terms: make([]fp.Term[D], n+1)}
	var operands []fp.Term[D]
	for x := range fp.Var(n) {
		system.Terms[x+1], operands = link(fp.Variable[D](x)), append(operands, fp.Apply(counted, fp.Variable[D](x+1)))
	}
	system.Terms[0], system.Terms[1] = connect(operands...), fp.Constant(domain.Top())
	return system
}

func TestLongEquationsAreEvaluatedLinearlyOften(t *testing.T) {
	const n = 3000
	var evaluations int
	same := func(t fp.Term[bool]) fp.Term[bool] { return t }
	plusOne := func(t fp.Term[fp.Cost]) fp.Term[fp.Cost] { return fp.Sum(t, fp.Constant[fp.Cost](1)) }
	and, dearest := hub(fp.Booleans{}, n, same, fp.Meet[bool], &evaluations), hub(fp.Costs{}, n, plusOne, fp.Meet[fp.Cost], &evaluations)
	for _, paper := range []bool{false, true} {
		values := fmt.Sprint(naive.Must(fp.LocalK(t.Context(), and, 0, oracle.LocSmax, fp.Options[bool]{Paper: paper})).Value(0),
			naive.Must(fp.GlobalK(t.Context(), and, 0, oracle.Smax, fp.Options[bool]{Paper: paper})).Value(0),
			naive.Must(fp.LocalK(t.Context(), dearest, 0, oracle.LocSmax, fp.Options[fp.Cost]{Paper: paper})).Value(0))
		if values != "true true 2999" || evaluations > 40*n {
			t.Errorf("paper %v: %s after %d evaluations", paper, values, evaluations)
		}
		evaluations = 0
	}
}

func TestSetAgreesWithMap(t *testing.T) {
	probes := []fp.Var{0, 1, 63, 64, 65, 130, 700, 701, 5000, 9999}
	var draw func(t *rapid.T, depth int) (fp.Set, func(fp.Var) bool)
	draw = func(t *rapid.T, depth int) (fp.Set, func(fp.Var) bool) {
		form := rapid.IntRange(0, min(4, 1+3*depth)).Draw(t, "form")
		if form == 0 {
			return fp.All(), func(fp.Var) bool { return true }
		}
		if members := rapid.SliceOf(rapid.SampledFrom(probes[:9])).Draw(t, "members"); form == 1 {
			return fp.SetOf(members...), func(x fp.Var) bool { return slices.Contains(members, x) }
		}
		a, inA := draw(t, depth-1)
		b, inB := draw(t, depth-1)
		y, member := rapid.SampledFrom(probes[:9]).Draw(t, "y"), rapid.Bool().Draw(t, "member")
		return []fp.Set{a.Union(b), a.Intersect(b), a.Put(y, member)}[form-2], func(x fp.Var) bool {
			return []bool{inA(x) || inB(x), inA(x) && inB(x), x == y && member || x != y && inA(x)}[form-2]
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		a, inA := draw(t, 4)
		b, inB := draw(t, 2)
		same := !slices.ContainsFunc(probes, func(x fp.Var) bool { return inA(x) != inB(x) })
		if slices.ContainsFunc(probes, func(x fp.Var) bool { return a.Has(x) != inA(x) }) || a.Equal(b) != same {
			t.Fatalf("%v against %v", a, b)
		}
	})
}

func BenchmarkChain(b *testing.B) {
	for _, n := range []int{100_000, 1_000_000} {
		system := hub(fp.Booleans{}, n, func(t fp.Term[bool]) fp.Term[bool] { return t }, fp.Meet[bool], new(int))
		b.Run(fmt.Sprint("LocalK", n), func(b *testing.B) {
			for b.Loop() {
				naive.Must(fp.LocalK(b.Context(), system, 0, oracle.LocSmax, fp.Options[bool]{}))
			}
		})
		b.Run(fmt.Sprint("GlobalK", n), func(b *testing.B) {
			for b.Loop() {
				naive.Must(fp.GlobalK(b.Context(), system, 0, oracle.Smax, fp.Options[bool]{}))
			}
		})
	}
}
