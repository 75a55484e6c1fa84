package family

import (
	"crypto/sha256"
	"fmt"
	"io"
	"log"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
)

func parse(t *testing.T, name string, p Parameters) *ccs.Model {
	t.Helper()
	return naive.Must(ccs.Parse(t.Context(), "m.ccs", naive.Must(Text(name, p))))
}

func verdict(t *testing.T, name string, p Parameters) check.Verdict {
	t.Helper()
	model := parse(t, name, p)
	impl := naive.Must(model.Process("Impl"))
	spec := naive.Must(model.Process("Spec"))
	return naive.Must(check.Compare(t.Context(), impl, spec, check.Options{NoEvidence: true})).Verdict
}

// largestTested is small, since some protocols have millions of states soon after.
const largestTested = 3

func TestOnlyTheFaultyModelsDiffer(t *testing.T) {
	for _, f := range All() {
		if f.Weighted {
			continue
		}
		for size := f.least; size <= largestTested; size++ {
			got := verdict(t, f.Name, Parameters{Size: size})
			if got != check.Holds {
				t.Errorf("%s %d: %v", f.Name, size, got)
			}
		}
		for size := f.least + 1; size <= largestTested; size++ {
			got := verdict(t, f.Name, Parameters{Size: size, Faulty: true})
			if got != check.Fails {
				t.Errorf("%s %d, faulty: %v", f.Name, size, got)
			}
		}
	}
}

func TestParametersOutOfRangeAreRefused(t *testing.T) {
	for _, f := range All() {
		for _, p := range []Parameters{
			{Size: f.least - 1},
			{Size: f.most + 1},
			{Size: f.least, Faulty: true},
			{Size: f.least, Messages: -1},
			{Size: f.least, Messages: mostMessages + 1},
		} {
			if f.Write(io.Discard, p) == nil {
				t.Errorf("%s has a model for %+v", f.Name, p)
			}
		}
	}
}

// Measurements of different releases can be compared only on the same models.
func TestModelsNeverChange(t *testing.T) {
	digests := map[string]string{
		"abp":             "d6eee6cd5411bd25",
		"leader":          "5e2b63686b6eeb35",
		"scheduler":       "2da3921dac01255a",
		"buffer":          "857b65cf0c9fed40",
		"philosophers":    "6a263f763b598486",
		"fifo":            "3a650a2225fff80e",
		"filterlock":      "1cf16ddba04fe0a5",
		"fastmutex":       "fa49c60e7f6ed62b",
		"twophase":        "d1e3171cbc81717f",
		"echo":            "284fe5a11ea40082",
		"gobackn":         "c3886979d0a4139f",
		"german":          "dce735bbf31d432e",
		"raymond":         "d1073906efea39ca",
		"weighted_abp":    "cfbf85d8d684c8b5",
		"weighted_leader": "8820a3ec437cdedd",
	}
	for _, f := range All() {
		hash := sha256.New()
		for size := 3; size <= 12; size++ {
			hash.Write([]byte(naive.Must(Text(f.Name, Parameters{Size: size}))))
			if !f.Weighted {
				hash.Write([]byte(naive.Must(Text(f.Name, Parameters{Size: size, Faulty: true}))))
			}
		}
		if got := fmt.Sprintf("%.8x", hash.Sum(nil)); got != digests[f.Name] {
			t.Errorf("the models of %s have the digest %q, want %q", f.Name, got, digests[f.Name])
		}
	}
}

func TestLeastCostsOfTheWeightedModels(t *testing.T) {
	for _, c := range []struct {
		family string
		p      Parameters
		goal   string
		want   int64
	}{
		{family: "weighted_abp", p: Parameters{Size: 3, Messages: 2}, goal: "delivered == 2", want: 6},
		{family: "weighted_leader", p: Parameters{Size: 5}, goal: "leader", want: 5},
	} {
		model := naive.Must(ccs.ParseWeighted(t.Context(), "m.wccs", naive.Must(Text(c.family, c.p))))
		system := naive.Must(model.Process("System"))
		formula := naive.Must(logic.ParseWCTL(t.Context(), "f", "EF[<=?] "+c.goal))
		r := naive.Must(check.VerifyWeighted(t.Context(), system, formula, check.Options{}))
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
