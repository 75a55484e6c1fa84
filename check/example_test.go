package check_test

import (
	"context"
	"fmt"
	"log"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/logic"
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
