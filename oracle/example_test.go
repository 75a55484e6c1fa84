package oracle_test

import (
	"context"
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/oracle"
)

// In x0 = x1 and x2, with x1 false, the Boolean extension sees that the chain
// behind x2 cannot matter.
func Example() {
	v := fixpoint.Variable[bool]
	system := fixpoint.Finite[bool]{Over: fixpoint.Booleans{}, Terms: []fixpoint.Term[bool]{
		fixpoint.Meet(v(1), v(2)),
		fixpoint.Constant(false),
	}}
	for x := fixpoint.Var(2); x < 100; x++ {
		system.Terms = append(system.Terms, v(min(x+1, 99)))
	}

	smax := oracle.LocSmax[bool]
	boolean := oracle.Extension[bool](oracle.Bool).Local()
	options := fixpoint.Options[bool]{Paper: true}
	for _, o := range []fixpoint.LocalOracle[bool]{smax, oracle.Intersect(boolean, smax)} {
		solution, err := fixpoint.LocalK(context.Background(), system, 0, o, options)
		fmt.Println(solution.Value(0), solution.Stats().Visited, err)
	}
	// Output:
	// false 100 <nil>
	// false 4 <nil>
}
