package reduce_test

import (
	"context"
	"fmt"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/lts/reduce"
)

func ExampleMinimize() {
	ctx := context.Background()
	model, _ := ccs.Parse(ctx, "m.ccs", `
		Cell = in.'out.Cell;
		Chain = (Cell[a/out] | Cell[a/in, b/out] | Cell[b/in]) \ {a, b};`)
	chain, _ := model.Process("Chain")
	for _, by := range []reduce.Equivalence{reduce.Strong, reduce.Weak} {
		quotient, err := reduce.Minimize(ctx, chain, by)
		fmt.Println(by, quotient.States(), err)
	}
	// Output:
	// strong 8 <nil>
	// weak 4 <nil>
}
