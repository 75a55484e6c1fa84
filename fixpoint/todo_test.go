package fixpoint_test

import (
	"fmt"
	"testing"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
)

// hub returns the worst case for the order of todo: x0 is the meet of x1 to xn, which
// rise one after another. x1 is the top, and each of the others is link of the one
// before. Each reading of an operand of x0 is counted in reads.
func hub[D any](domain fp.Lattice[D], n int, link func(fp.Term[D]) fp.Term[D], reads *int) fp.Finite[D] {
	counted := &fp.Operator[D]{Apply: func(operands []D) D {
		*reads++
		return operands[0]
	}}
	terms := make([]fp.Term[D], n+1)
	terms[1] = fp.Constant(domain.Top())
	for x := 2; x <= n; x++ {
		terms[x] = link(fp.Variable[D](fp.Var(x - 1)))
	}
	var operands []fp.Term[D]
	for x := range fp.Var(n) {
		operands = append(operands, fp.Apply(counted, fp.Variable[D](x+1)))
	}
	terms[0] = fp.Meet(operands...)
	return fp.Finite[D]{Over: domain, Terms: terms}
}

func unchanged(t fp.Term[bool]) fp.Term[bool] { return t }

func plusOne(t fp.Term[fp.Cost]) fp.Term[fp.Cost] { return fp.Sum(t, fp.Constant[fp.Cost](1)) }

func TestLongEquationsAreEvaluatedLinearlyOften(t *testing.T) {
	const n = 3000
	ctx := t.Context()
	for _, paper := range []bool{false, true} {
		reads := 0
		all := hub(fp.Booleans{}, n, unchanged, &reads)
		dearest := hub(fp.Costs{}, n, plusOne, &reads)

		local := naive.Must(fp.LocalK(ctx, all, 0, oracle.LocSmax, fp.Options[bool]{Paper: paper}))
		global := naive.Must(fp.GlobalK(ctx, all, 0, oracle.Smax, fp.Options[bool]{Paper: paper}))
		cost := naive.Must(fp.LocalK(ctx, dearest, 0, oracle.LocSmax, fp.Options[fp.Cost]{Paper: paper}))
		if !local.Value(0) || !global.Value(0) || cost.Value(0) != n-1 {
			t.Errorf("paper %v: the values are %v, %v and %v", paper, local.Value(0), global.Value(0), cost.Value(0))
		}
		if reads > 40*n {
			t.Errorf("paper %v: %d reads of %d operands", paper, reads, n)
		}
	}
}

func BenchmarkChain(b *testing.B) {
	for _, n := range []int{100_000, 1_000_000} {
		system := hub(fp.Booleans{}, n, unchanged, new(int))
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
