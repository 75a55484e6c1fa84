package fixpoint_test

import (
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

// These tests compare both solvers with plain Kleene iteration, on random systems
// with random oracles, under every combination of options.

// The oracles that apply in any domain.
var (
	globalOracles = strings.Fields("i triv smax dep vars maxext ns args max max_l max_r trg dfl_l dfl_r dfl")
	localOracles  = strings.Fields("i triv smax dep vars maxext locmax_l locmax_r locmax loctrg " +
		"locdfl_l locdfl_r locdfl")
)

func TestBooleansAgreeWithKleene(t *testing.T) {
	globals := slices.Concat(globalOracles, []string{"bool", "now"})
	locals := slices.Concat(localOracles, []string{"bool", "comp", "comp(2)", "flow"})
	agreeWithKleene(t, oracletest.Booleans, globals, locals)
}

func TestCostsAgreeWithKleene(t *testing.T) {
	agreeWithKleene(t, oracletest.Costs, globalOracles, localOracles)
}

// In a lattice of sets a meet may equal none of its operands, so all are needed.
func TestSetsAgreeWithKleene(t *testing.T) {
	agreeWithKleene(t, randomSets, globalOracles, localOracles)
}

var subsets = fp.Sets{Size: 3}

func randomSets(random *rand.Rand, variables int) fp.Finite[*big.Int] {
	system := fp.Finite[*big.Int]{Over: subsets}
	for _, term := range oracletest.Booleans(random, variables).Terms {
		system.Terms = append(system.Terms, overSets(random, term))
	}
	return system
}

// overSets returns a term of the same shape, with random sets for constants.
func overSets(random *rand.Rand, term fp.Term[bool]) fp.Term[*big.Int] {
	var operands []fp.Term[*big.Int]
	for operand := range term.Operands() {
		operands = append(operands, overSets(random, operand))
	}
	switch term.Kind() {
	case fp.KindVariable:
		return fp.Variable[*big.Int](term.Var())
	case fp.KindJoin:
		return fp.Join(operands...)
	case fp.KindMeet:
		return fp.Meet(operands...)
	default:
		return fp.Constant(subsets.Of(random.IntN(subsets.Size), random.IntN(subsets.Size)))
	}
}

// drawOracle returns an expression over the given names.
func drawOracle(t *rapid.T, names []string, depth int) string {
	form := rapid.SampledFrom([]string{"name", ".", "&", "|", "down"}).Draw(t, "form")
	if depth == 0 || form == "name" {
		return rapid.SampledFrom(names).Draw(t, "oracle")
	}
	first := drawOracle(t, names, depth-1)
	if form == "down" {
		return "down(" + first + ")"
	}
	second := drawOracle(t, names, depth-1)
	return "(" + first + form + second + ")"
}

// A trial is a system with its least solution, and the oracles to solve it with.
type trial[D any] struct {
	t      *rapid.T
	finite fp.Finite[D]
	want   []D
	global fp.GlobalOracle[D]
	local  fp.LocalOracle[D]
	order  []int // a permutation of the variables
}

func agreeWithKleene[D any](t *testing.T, generate oracletest.Generator[D], globals, locals []string) {
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		finite := generate(random, rapid.IntRange(1, 7).Draw(t, "variables"))
		t.Log(finite.Terms)
		c := trial[D]{
			t:      t,
			finite: finite,
			want:   naive.Kleene(finite),
			global: naive.Must(oracle.ParseGlobal[D](drawOracle(t, globals, 2))),
			local:  naive.Must(oracle.ParseLocal(drawOracle(t, locals, 2), fp.System[D](finite))),
			order:  random.Perm(len(finite.Terms)),
		}

		literal, _ := naive.Figure1(finite, 0, c.global, nil, naive.Shuffled(random))
		c.expect("the literal GlobalK", 0, literal)
		literal, _ = naive.Figure1(finite, 0, nil, c.local, naive.Shuffled(random))
		c.expect("the literal LocalK", 0, literal)

		shuffled := func(x fp.Var) int64 { return int64(c.order[x]) }
		variants := []fp.Options[D]{{}, {Paper: true}, {Order: shuffled}, {Paper: true, Order: shuffled}}
		for _, options := range variants {
			c.solve(finite, options)
			c.solve(lazily(finite), options)
		}
	})
}

func (c trial[D]) solve(system fp.System[D], options fp.Options[D]) {
	ctx := c.t.Context()
	how := fmt.Sprintf("on a %T (paper: %v, shuffled: %v)", system, options.Paper, options.Order != nil)
	c.expectSolution("LocalK "+how, naive.Must(fp.LocalK(ctx, system, 0, c.local, options)))
	c.expectSolution("GlobalK "+how, naive.Must(fp.GlobalK(ctx, system, 0, c.global, options)))
}

// expectSolution checks the target, and then has the solver go on to every other variable.
func (c trial[D]) expectSolution(solver string, solution *fp.Solution[D]) {
	c.expect(solver, 0, solution.Value(0))
	for _, x := range c.order {
		c.expect(solver+", continued,", fp.Var(x), naive.Must(solution.Solve(fp.Var(x))))
	}
}

func (c trial[D]) expect(solver string, x fp.Var, got D) {
	domain := c.finite.Over
	if !domain.Leq(got, c.want[x]) || !domain.Leq(c.want[x], got) {
		c.t.Fatalf("%s gives x%d = %v, want %v", solver, x, got, c.want[x])
	}
}
