package encode_test

import (
	"context"
	"reflect"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

// retried calls f, and calls it again if it met the fault.
func retried[T any](f func() (T, error)) T {
	if v, err := f(); err == nil {
		return v
	}
	return naive.Must(f())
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
		alphabet := new(lts.Alphabet)
		left, right := pair[0].Explicit(alphabet), pair[1].Explicit(alphabet)
		for _, relation := range encode.Relations() {
			if strings.HasSuffix(string(relation), "-eq") {
				continue // it only asks the preorder twice
			}
			want := !naive.Related(string(relation), pair[0], pair[1])
			naive.AtEveryFault(func(arm func()) {
				sides := encode.Between(t.Context(), left, right)
				equations := func() (*encode.Equations, error) { return sides.Equations(relation) }
				arm()
				first := retried(equations)
				for _, e := range []*encode.Equations{first, retried(equations)} {
					if got := retried(func() (bool, error) { return differ(e) }); got != want {
						t.Fatalf("%s on %v: differ is %v", relation, pair, got)
					}
				}
			})
		}
	}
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
	const source = "A := <a!,2>.B + <c,5>.g:A; B := <b,1>.g:A + <c>.B; C := <a,1>.<d,3>.C; System := (A | C) \\ {a};"
	for _, text := range []string{"EF[<=?] g", "AG[<=4] !EF[<=1] g", "AF[<=9] g"} {
		f := naive.Must(logic.ParseWCTL(t.Context(), "f", text))
		answer := func(arm func()) []any {
			system := naive.Must(naive.Must(ccs.ParseWeighted(t.Context(), "m", source)).Process("System"))
			arm()
			question := retried(func() (*encode.WeightedSatisfaction, error) {
				return encode.WCTL(t.Context(), system, f, nil)
			})
			return retried(func() ([]any, error) {
				holds, least, err := question.Holds()
				return []any{holds, least}, err
			})
		}
		want := answer(func() {})
		naive.AtEveryFault(func(arm func()) {
			if got := answer(arm); !reflect.DeepEqual(got, want) {
				t.Fatalf("%s: got %v, want %v", text, got, want)
			}
		})
	}
}
