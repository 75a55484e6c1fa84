package encode_test

import (
	"context"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

// These tests have the memory run out at each tick and allocation in turn. Whatever
// met the limit must give the right answer when it is asked again.

// retried calls f, and calls it again if it met the fault.
func retried[T any](f func() (T, error)) T {
	v, err := f()
	if err != nil {
		return naive.Must(f())
	}
	return v
}

func differ(e *encode.Equations) (bool, error) {
	ctx := context.Background()
	solution, err := fixpoint.LocalK(ctx, e.System(), encode.Root, oracle.LocSmax, fixpoint.Options[bool]{})
	return solution.Value(encode.Root), err
}

// crowded has so many pairs for each state that they overflow into the hash table.
func crowded(last string) naive.LTS {
	const n = 7
	l := make(naive.LTS, n)
	for s := range l {
		l[s] = []naive.Edge{{Label: "a", To: (s + 1) % n}, {Label: "a", To: 2 * s % n}}
	}
	l[n-1] = append(l[n-1], naive.Edge{Label: last})
	return l
}

func samplePairs() [][2]naive.LTS {
	pairs := [][2]naive.LTS{{crowded("b"), crowded("c")}}
	for seed := range 3 * naive.Scale() {
		pairs = append(pairs, naive.SamplePair(seed, 6))
	}
	return pairs
}

func TestSidesAndEquationsGoOnAfterAnyFault(t *testing.T) {
	for _, pair := range samplePairs() {
		for _, row := range relation.All() {
			if !row.BothWays { // that only asks a preorder twice
				compareAtEveryFault(t, row.Name, pair)
			}
		}
	}
}

func compareAtEveryFault(t *testing.T, name string, pair [2]naive.LTS) {
	alphabet := new(lts.Alphabet)
	left := pair[0].Explicit(alphabet)
	right := pair[1].Explicit(alphabet)
	want := !naive.Related(name, pair[0], pair[1])
	naive.AtEveryFault(func(arm func()) {
		sides := encode.Between(t.Context(), left, right)
		encodeSides := func() (*encode.Equations, error) { return sides.Equations(encode.Relation(name)) }
		arm()
		// The second reuses whatever the first has explored of the sides.
		first := retried(encodeSides)
		second := retried(encodeSides)
		for _, e := range []*encode.Equations{first, second} {
			got := retried(func() (bool, error) { return differ(e) })
			if got != want {
				t.Fatalf("%s on %v: differ is %v", name, pair, got)
			}
		}
	})
}

func TestFormulasGoOnAfterAnyFault(t *testing.T) {
	const text = "Can min= <<'b>>tt or <a>Can; Always max= Can and [-]Always; Always or [[a]]Always"
	f := naive.Must(logic.ParseHML(t.Context(), "f", text))
	for _, pair := range samplePairs() {
		system := pair[0].Explicit(new(lts.Alphabet))
		want := naive.Must(encode.HML(t.Context(), system, f, nil).Holds())
		naive.AtEveryFault(func(arm func()) {
			question := encode.HML(t.Context(), system, f, nil)
			arm()
			if got := retried(question.Holds); got != want {
				t.Fatalf("on %v: got %v", pair[0], got)
			}
		})
	}
}

func TestWeightedFormulasGoOnAfterAnyFault(t *testing.T) {
	for _, text := range []string{"EF[<=?] g", "AG[<=4] !EF[<=1] g", "AF[<=9] g"} {
		f := naive.Must(logic.ParseWCTL(t.Context(), "f", text))
		want := askWeighted(t.Context(), f, func() {})
		naive.AtEveryFault(func(arm func()) {
			if got := askWeighted(t.Context(), f, arm); got != want {
				t.Fatalf("%s: got %+v, want %+v", text, got, want)
			}
		})
	}
}

type weightedAnswer struct {
	holds bool
	least int64
}

// askWeighted decides a formula on a small network, and calls arm once that has been read.
func askWeighted(ctx context.Context, f *logic.WCTL, arm func()) weightedAnswer {
	model := naive.Must(ccs.ParseWeighted(ctx, "m", `
		A := <a!,2>.B + <c,5>.g:A;
		B := <b,1>.g:A + <c>.B;
		C := <a,1>.<d,3>.C;
		System := (A | C) \ {a};`))
	system := naive.Must(model.Process("System"))
	arm()
	question := retried(func() (*encode.WeightedSatisfaction, error) {
		return encode.WCTL(ctx, system, f, nil)
	})
	return retried(func() (weightedAnswer, error) {
		holds, least, err := question.Holds()
		return weightedAnswer{holds: holds, least: least}, err
	})
}
