package symbolic_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/fly"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/symbolic/order"
	"github.com/localk-dev/bisim/internal/engine/symbolic/sets"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// These tests compare sets, counts and verdicts with the explicit engine, on random
// networks under random orders. Nothing is reduced first, so the diagrams have every part.

// A subject is a random network, as a diagram and as an explicit system.
type subject struct {
	meter    *limit.Meter
	alphabet *lts.Alphabet
	space    *space.Space
	explicit *lts.Explicit
	other    *lts.Explicit // another process of the model
}

// mostStates keeps the explicit side quick.
const mostStates = 600

func drawSubject(t *rapid.T) subject {
	source := naive.RandomModel(t, naive.Shape{}).Text()
	contexts := []string{`(%s | N) \ {a, b}`, `(%s | A | A | B) \ {a}`, `(%s | B[tau/c] | C) \ {a, b}`, "%s | C"}
	context := rapid.SampledFrom(contexts).Draw(t, "context")
	variant := rapid.SampledFrom([]string{"Q", "P", "tau.P", "(P + tau.P)", "P[tau/c]"}).Draw(t, "variant")
	t.Log(source, context, variant)
	model := naive.Must(ccs.Parse(t.Context(), "m", source))
	open := func(name string) *network.Process {
		return product.Of(naive.Must(model.Process(fmt.Sprintf(context, name))))
	}
	store := func(p *network.Process) (e *lts.Explicit) {
		small := limit.New(t.Context(), limit.Limits{States: mostStates})
		if limit.Try(func() { _, e = product.Store(small, product.Open(small, p), p.Labels) }) != nil {
			t.Skip("too large for the explicit engine")
		}
		return e
	}
	p := open("P")
	s := subject{meter: limit.Watch(t.Context()), alphabet: p.Labels, explicit: store(p), other: store(open(variant))}

	n := space.Lone(product.Open(s.meter, p))
	if e := p.Build(s.meter); e.Operands != nil {
		compile := func(e *network.Expr) network.Node { return product.Compile(s.meter, e, weight.Packing{}) }
		n = space.Network{Members: product.Members(s.meter, e, weight.Packing{}, compile)}
	}
	proposed := order.Candidates(s.meter, n.Members, rapid.Bool().Draw(t, "visible at root"))
	orders := [][]int{rapid.Permutation(proposed[0]).Draw(t, "order")}
	if rapid.Bool().Draw(t, "race") {
		orders = append(orders, proposed...)
	}
	s.space = space.NewRace(s.meter, n, orders).Run()
	if rapid.Bool().Draw(t, "collect") {
		s.space.Forest.CollectEagerly()
	}
	return s
}

func TestCountsAgreeWithTheExplicitSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		got := fmt.Sprint(s.space.States, s.space.Transitions(), s.space.Deadlocks().Count())
		if want := fmt.Sprint(s.explicit.States(), s.explicit.Transitions(), fly.Deadlocks(s.explicit)); got != want {
			t.Fatalf("the counts are %s, want %s", got, want)
		}
	})
}

func TestRunsToADeadlockAreRealAndCanBeShortest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		deadlocks := s.space.Deadlocks()
		if deadlocks.IsEmpty() {
			return
		}
		fewest := len(path.ToDeadlock(s.meter, s.explicit))
		for _, budget := range []int64{0, math.MaxInt32} {
			steps, shortest := s.space.PathInto(s.space.Initial, space.Any, deadlocks, budget)
			run := s.space.Tell(steps, nil) // it throws at a step that does not exist
			if !deadlocks.Has(steps.After(s.space.Initial)) || shortest && len(run.Steps) != fewest {
				t.Fatalf("the run has %d steps, want %d to a deadlock", len(run.Steps), fewest)
			}
		}
	})
}

func TestAsManyStatesDiverge(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		view := s.explicitSpace(s.explicit).View(true)
		var want int64
		for state := range lts.State(s.explicit.States()) {
			if view.Diverges(view.Representative(state)) {
				want++
			}
		}
		if got := s.space.Diverging().Count(); got.Int64() != want {
			t.Fatalf("%v states diverge, want %d", got, want)
		}
	})
}

var solvers = []solver.Config{{}, {Global: true}, {Oracle: "triv"}, {Oracle: "locmax & locdfl"}, {Paper: true}}

func (s subject) drawSolver(t *rapid.T) solver.Func[diagram.Set] {
	config := rapid.SampledFrom(solvers).Draw(t, "solver")
	return (&solver.Tally[diagram.Set]{Meter: s.meter, Config: config}).Solve
}

func (s subject) explicitSpace(e *lts.Explicit) *equations.Space {
	return equations.NewSpace(s.meter, network.Stored{Explicit: e}, s.alphabet)
}

func TestFormulasHoldInAsManyStates(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		text := naive.RandomHML(t)
		f := (*formula.HML)(naive.Must(logic.ParseHML(t.Context(), "f", text)))
		question := equations.Satisfy(s.explicitSpace(s.explicit), 0, f, solver.Default[bool](s.meter))
		var want int64
		for state := range lts.State(s.explicit.States()) {
			if question.Holds(f.Top(), formula.Level(f.Top()), state) {
				want++
			}
		}
		modal := sets.NewModal(s.space, s.alphabet, s.drawSolver(t))
		if got := modal.HoldsInitially(f.Top()); got != question.Answer() {
			t.Fatalf("%s holds initially: %v", text, got)
		}
		if got := modal.Satisfying(f.Top()).Count(); got.Int64() != want {
			t.Fatalf("%s holds in %v states, want %d", text, got, want)
		}
	})
}

func TestGamesAgreeWithTheExplicitEquations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		r := rapid.SampledFrom(relation.All()).Draw(t, "relation")
		if r.BothWays || !sets.Plays(r) {
			t.Skip("it is two games of another row, or none")
		}
		attackers := sets.Attackers{Large: true, Small: !r.OneSided}
		sides := equations.Sides{Spaces: [2]*equations.Space{s.explicitSpace(s.explicit), s.explicitSpace(s.other)}}
		if r.OneSided && r.Game != relation.Traces && rapid.Bool().Draw(t, "the small side attacks") {
			attackers = sets.Attackers{Small: true}
			slices.Reverse(sides.Spaces[:])
		}
		boolean := equations.Compare(&sides, r).System()
		want := naive.Must(solver.Default[bool](s.meter)(boolean, equations.Root, nil)).Value(equations.Root)

		q := refine.Minimize(s.meter, r.PreservedBy, refine.Input{Explicit: s.other})
		if q.States() > 40 {
			t.Skip("too many variables to be quick")
		}
		c := sets.Compare(s.space, sets.Small{System: q.Explicit, Root: q.Roots[0]}, s.alphabet, r, attackers)
		solution := naive.Must(s.drawSolver(t)(c.System(), c.Target, c.Name))
		if differ := !solution.Value(c.Target).IsEmpty(); differ != want {
			t.Fatalf("%s with %+v: differ is %v", r.Name, attackers, differ)
		}
		if !want || !c.HasReasons() || r.ExplainedBy != "" || r.Refusals {
			return
		}
		n := c.Formula(new(formula.Builder), rapid.Int64Range(0, 1000).Draw(t, "budget"))
		if !naive.Of(s.explicit).Satisfying(n)[0] || naive.Of(s.other).Satisfying(n)[0] {
			t.Fatalf("%s with %+v: %v is wrong", r.Name, attackers, formula.NewHML(nil, n, nil, nil))
		}
	})
}
