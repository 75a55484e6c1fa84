package check_test

import (
	"context"
	"fmt"
	"log"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

func ExampleCompare() {
	ctx := context.Background()
	model, err := ccs.Parse(ctx, "vending.ccs", `
		Machine = coin.(tea.0 + coffee.0);
		Fickle = coin.tea.0 + coin.coffee.0;`)
	if err != nil {
		log.Fatal(err)
	}
	machine, _ := model.Process("Machine")
	fickle, _ := model.Process("Fickle")
	result, err := check.Compare(ctx, machine, fickle, check.Options{})
	fmt.Println(result.Verdict, result.Formula, err)
	// Output: fails [[coin]]<<coffee>>tt <nil>
}

func ExampleVerifyWeighted() {
	ctx := context.Background()
	model, err := ccs.ParseWeighted(ctx, "trip.wccs", `
		Trip := <bus,30>.there:0 + <walk,5>.<train,12>.there:0;`)
	if err != nil {
		log.Fatal(err)
	}
	trip, _ := model.Process("Trip")
	quickest, _ := logic.ParseWCTL(ctx, "query", "EF[<=?] there")
	result, err := check.VerifyWeighted(ctx, trip, quickest, check.Options{})
	fmt.Println(*result.Bound, result.Runs[0].Steps[0].Action, err)
	// Output: 17 walk <nil>
}

func ExampleSolve() {
	const equations = "x = y | z; y = y & z; z = tt;"
	solution, err := check.Solve(context.Background(), "s.eq", equations, "y", check.Options{})
	fmt.Println(solution.Value, err)
	// Output: ff <nil>
}

// Any comparable Go value can be a state. Here two jugs, of 3 and 5 litres, measure out 4.
func ExampleVerify_goStates() {
	type jugs struct{ small, large int }
	puzzle := lts.FromFunc(jugs{}, func(j jugs, move func(label string, next jugs)) {
		poured := min(j.large, 3-j.small)
		move("fill", jugs{small: j.small, large: 5})
		move("pour", jugs{small: j.small + poured, large: j.large - poured})
		move("empty", jugs{small: 0, large: j.large})
		if j.large == 4 {
			move("done", j)
		}
	})

	ctx := context.Background()
	solvable, _ := logic.ParseHML(ctx, "query", "Can min= <done>tt or <->Can; Can")
	result, err := check.Verify(ctx, puzzle, solvable, check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	run := result.Runs[0]
	for _, step := range run.Steps {
		fmt.Println(step.Action, step.State)
	}

	// Path leads back to the Go values.
	last := run.Path[len(run.Path)-1][0]
	fmt.Println(puzzle.Value(last).large, "litres")
	// Output:
	// fill {0 5}
	// pour {3 2}
	// empty {0 2}
	// pour {2 0}
	// fill {2 5}
	// pour {3 4}
	// 4 litres
}

// An oracle is a function. This one watches the solver, and leaves the analysis to smax.
func ExampleOracles() {
	calls := 0
	watchful := func(view fixpoint.LocalView[bool], r fixpoint.Relation) fixpoint.Relation {
		calls++
		return oracle.LocSmax(view, r)
	}

	ctx := context.Background()
	model, _ := ccs.Parse(ctx, "m.ccs", "P = tau.a.0 + b.0; Q = a.0 + b.0;")
	p, _ := model.Process("P")
	q, _ := model.Process("Q")
	result, err := check.Compare(ctx, p, q, check.Options{Custom: check.Oracles{Local: watchful}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Verdict, result.Formula, calls > 0)
	// Output: fails <<tau>>[[b]]ff true
}

// Where minimisation makes the two sides one state, the solver has nothing left to decide.
func ExampleStats() {
	ctx := context.Background()
	model, _ := ccs.Parse(ctx, "m.ccs", "P = a.tau.P; Q = a.Q;")
	p, _ := model.Process("P")
	q, _ := model.Process("Q")
	for _, mode := range []check.Reduction{check.ReduceNone, check.ReduceAlways} {
		result, err := check.Compare(ctx, p, q, check.Options{Reduce: mode})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%v: %s, by %s\n", result.Verdict, result.Stats.Strategy, result.Stats.DecidedBy)
	}
	// Output:
	// holds: on the fly, by LocalK
	// holds: minimisation, by partition refinement
}
