package check_test

import (
	"errors"
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/diag"
	"github.com/localk-dev/bisim/internal/naive"
)

// dataFaultModel has inputs whose values settle (Line), and grow without end (Ring). It
// spawns (Crowd), and has a mistake that only seems reachable (Safe) and one that is (Unsafe).
const dataFaultModel = `
	fun last(s) = if len(s) == 1 then head(s) else last(tail(s));
	Cell = in(x).'out(x).Cell;
	Line = ('w[0](1).0 | par i: 0..1 . Cell[w[i]/in, w[i + 1]/out])[o/w[2]] \ {w};
	Next = c(x).if x < 2 then 'c(x + 1).Next else 'o(last([x, 1])).0;
	Ring = ('c(0).0 | Next | Next) \ {c};
	Crowd(n) = if n > 0 then tau.(0 | Crowd(n - 1)) else sum x: [1] . 'o(x).0;
	Divide = c(x: 0..1).'o(1 / x).0;
	Safe = ('c(1).0 | Divide) \ {c};
	Unsafe = ('c(0).0 | Divide) \ {c};`

func TestModelsWithDataSurviveAnyFault(t *testing.T) {
	for i, c := range []struct {
		left, right string
		want        check.Verdict // Undecided for a mistake
	}{
		{"Line", "'o(1).0", check.Holds},
		{"Ring", "Crowd(2)", check.Holds},
		{"Safe", "'o(2).0", check.Fails},
		{"0", "Unsafe", check.Undecided},
	} {
		options := faultStrategies[i%len(faultStrategies)]
		naive.AtEveryFault(func(arm func()) {
			left, right := processes(dataFaultModel, c.left, c.right)
			arm()
			r, err := check.Compare(t.Context(), left, right, options)
			if stoppedByLimit(r) {
				r, err = check.Compare(t.Context(), left, right, options)
			}
			mistaken := errors.As(err, new(diag.Errors))
			if r.Verdict != c.want || mistaken != (c.want == check.Undecided) {
				t.Fatalf("%s and %s with %+v: %+v, %v", c.left, c.right, options, r, err)
			}
		})
	}
}
