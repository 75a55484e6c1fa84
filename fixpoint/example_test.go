package fixpoint_test

import (
	"context"
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/oracle"
)

// The cheapest way from place 0 to place 2.
func ExampleLocalK() {
	via := func(cost fixpoint.Cost, place fixpoint.Var) fixpoint.Term[fixpoint.Cost] {
		return fixpoint.Sum(fixpoint.Constant(cost), fixpoint.Variable[fixpoint.Cost](place))
	}
	roads := fixpoint.Finite[fixpoint.Cost]{Over: fixpoint.Costs{}, Terms: []fixpoint.Term[fixpoint.Cost]{
		fixpoint.Join(via(2, 1), via(9, 2)),
		fixpoint.Join(via(1, 0), via(4, 2)),
		fixpoint.Constant[fixpoint.Cost](0),
	}}
	var options fixpoint.Options[fixpoint.Cost]
	solution, err := fixpoint.LocalK(context.Background(), roads, 0, oracle.LocSmax, options)
	fmt.Println(solution.Value(0), err)
	// Output: 6 <nil>
}

// signs is a domain of our own: the set of signs that a number may have.
type signs struct{}

const (
	negative uint8 = 1 << iota
	zero
	positive
)

func (signs) Bottom() uint8        { return 0 }
func (signs) Leq(a, b uint8) bool  { return a&^b == 0 }
func (signs) Maximal(d uint8) bool { return d == negative|zero|positive }

// constants is an oracle of our own: a variable is solved if it is maximal, or has
// taken the value of its constant equation. It then influences nothing, and nothing
// influences it.
func constants(view fixpoint.LocalView[uint8], _ fixpoint.Relation) fixpoint.Relation {
	unsolved := func(x fixpoint.Var) bool {
		f, visited := view.Equation(x)
		constant := visited && f.Kind() == fixpoint.KindConstant
		solved := view.Maximal(x) || constant && f.Value() == view.Value(x)
		return !solved
	}
	return view.Product(unsolved, unsolved).Live()
}

// A dataflow analysis of "i := 0; for { use(i); i = i + 1 }", with a domain and
// an oracle from outside the library.
func Example_dataflow() {
	const atUse, afterInit, afterStep = 0, 1, 2
	merge := func(in []uint8) uint8 { return in[0] | in[1] }
	increment := func(in []uint8) (out uint8) {
		if in[0]&negative != 0 {
			out |= negative | zero
		}
		if in[0]&(zero|positive) != 0 {
			out |= positive
		}
		return out
	}
	program := fixpoint.Finite[uint8]{Over: signs{}, Terms: []fixpoint.Term[uint8]{
		atUse:     fixpoint.Opaque(merge, afterInit, afterStep),
		afterInit: fixpoint.Constant(zero),
		afterStep: fixpoint.Opaque(increment, atUse),
	}}
	solution, err := fixpoint.LocalK(context.Background(), program, atUse, constants, fixpoint.Options[uint8]{})
	fmt.Println("i may be negative:", solution.Value(atUse)&negative != 0, err)
	fmt.Println("i may be positive:", solution.Value(atUse)&positive != 0)
	// Output:
	// i may be negative: false <nil>
	// i may be positive: true
}
