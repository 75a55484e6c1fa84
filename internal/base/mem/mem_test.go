package mem_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/mem"
	_ "github.com/localk-dev/bisim/internal/naive" // seeds rapid
)

func TestTableAgreesWithMap(t *testing.T) {
	var table mem.Table
	rapid.Check(t, func(t *rapid.T) {
		table.Reset()
		numbers := map[string]int32{}
		for _, seq := range rapid.SliceOfN(rapid.SliceOfN(rapid.Uint64Range(0, 3), 0, 4), 0, 300).Draw(t, "sequences") {
			if _, ok := numbers[fmt.Sprint(seq)]; !ok {
				numbers[fmt.Sprint(seq)] = int32(len(numbers))
			}
			if id := table.Intern(nil, seq); id != numbers[fmt.Sprint(seq)] || !slices.Equal(table.At(id), seq) {
				t.Fatalf("%v has the number %d", seq, id)
			}
		}
	})
}

func TestSortedSets(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := rapid.SliceOfN(rapid.Uint64Range(0, 20), 0, 3).Draw(t, "a"), rapid.SliceOfN(rapid.Uint64Range(0, 40), 0, 100).Draw(t, "b")
		sorted, subset := slices.Compact(slices.Sorted(slices.Values(b))), !slices.ContainsFunc(a, func(w uint64) bool { return !slices.Contains(b, w) })
		if b = mem.SortedSet(b); !slices.Equal(b, sorted) || mem.Subset(mem.SortedSet(a), b) != subset {
			t.Fatalf("%v and %v", a, b)
		}
	})
}

func TestPagesAndArenasNeverMove(t *testing.T) {
	var paged mem.Paged[mem.Span]
	var arena mem.Arena[int]
	first := paged.Reach(nil, 0)
	for i := range 50_000 {
		paged.Push(nil, arena.Add(nil, slices.Repeat([]int{i}, i%5)))
	}
	for i := range 50_000 {
		if got := arena.At(*paged.At(int32(i + 1))); !slices.Equal(got, slices.Repeat([]int{i}, i%5)) || first != paged.At(0) {
			t.Fatalf("element %d is %v", i, got)
		}
	}
}
