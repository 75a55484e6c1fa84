package encode_test

import (
	"context"
	"fmt"
	"log"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/oracle"
)

// Weak bisimilarity under an oracle of one's choice.
func Example() {
	ctx := context.Background()
	model, _ := ccs.Parse(ctx, "m.ccs", "P = tau.a.0 + b.0; Q = a.0 + b.0;")
	p, _ := model.Process("P")
	q, _ := model.Process("Q")
	equations, err := encode.Between(ctx, p, q).Equations(encode.WeakBisim)
	if err != nil {
		log.Fatal(err)
	}
	solution, err := fixpoint.LocalK(ctx, equations.System(), encode.Root, oracle.Comp(80), fixpoint.Options[bool]{})
	if err != nil {
		log.Fatal(err)
	}
	why, err := equations.Explain(100_000)
	fmt.Println("differ:", solution.Value(encode.Root), why.Formula, err)
	// Output: differ: true <<tau>>[[b]]ff <nil>
}
