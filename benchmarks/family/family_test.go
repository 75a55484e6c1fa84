package family

import (
	"fmt"
	"io"
	"log"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
)

func TestOnlyTheFaultyModelsDiffer(t *testing.T) {
	for _, f := range All() {
		for size := 3; size <= 5 && !f.Weighted; size++ {
			for faulty, want := range map[bool]check.Verdict{false: check.Holds, true: check.Fails} {
				m := naive.Must(ccs.Parse(t.Context(), "m.ccs", naive.Must(Text(f.Name, Parameters{Size: size, Faulty: faulty}))))
				if r := naive.Must(check.Compare(t.Context(), naive.Must(m.Process("Impl")), naive.Must(m.Process("Spec")), check.Options{})); r.Verdict != want {
					t.Errorf("%s %d, faulty %v: %v", f.Name, size, faulty, r.Verdict)
				}
			}
		}
		if f.Write(io.Discard, Parameters{}) == nil {
			t.Errorf("%s has a model of size 0", f.Name)
		}
	}
}

func TestLeastCostsOfTheWeightedModels(t *testing.T) {
	for _, c := range []struct {
		source, goal string
		want         int64
	}{
		{naive.Must(Text("weighted_abp", Parameters{Size: 3, Messages: 2})), "delivered == 2", 6},
		{naive.Must(Text("weighted_leader", Parameters{Size: 5})), "leader", 5},
	} {
		system := naive.Must(naive.Must(ccs.ParseWeighted(t.Context(), "m.wccs", c.source)).Process("System"))
		r := naive.Must(check.VerifyWeighted(t.Context(), system, naive.Must(logic.ParseWCTL(t.Context(), "f", "EF[<=?] "+c.goal)), check.Options{}))
		if *r.Bound != c.want {
			t.Errorf("%s costs %d, want %d", c.goal, *r.Bound, c.want)
		}
	}
}

func ExampleText() {
	model, err := Text("scheduler", Parameters{Size: 2})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(model)
	// Output:
	// Cycler = go.start.(tau.'next.Cycler + 'next.tau.Cycler);
	// First = start.(tau.'next.Cycler + 'next.tau.Cycler);
	// Impl = (First[c0/go, a0/start, c1/next] | Cycler[c1/go, a1/start, c0/next]) \ {c0, c1};
	// Spec = a0.a1.Spec;
}
