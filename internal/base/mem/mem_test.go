package mem_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/naive"
)

// words draws up to so many words from 0 to highest.
func words(most int, highest uint64) *rapid.Generator[[]uint64] {
	return rapid.SliceOfN(rapid.Uint64Range(0, highest), 0, most)
}

// checkInterned checks a sequence's number against a map that numbers in the same way.
func checkInterned(t rapid.TB, table *mem.Table, numbers map[string]int32, seq []uint64, id int32) {
	key := fmt.Sprint(seq)
	if _, known := numbers[key]; !known {
		numbers[key] = int32(len(numbers))
	}
	if id != numbers[key] || !slices.Equal(table.At(id), seq) {
		t.Fatalf("%v has the number %d, want %d", seq, id, numbers[key])
	}
}

func TestTableAgreesWithMap(t *testing.T) {
	var table mem.Table // of all the trials, so that Reset meets tables of every size
	rapid.Check(t, func(t *rapid.T) {
		table.Reset()
		numbers := map[string]int32{}
		for _, seq := range rapid.SliceOfN(words(4, 3), 0, 300).Draw(t, "sequences") {
			checkInterned(t, &table, numbers, seq, table.Intern(nil, seq))
		}
	})
}

func TestTableGoesOnAfterAnyFault(t *testing.T) {
	naive.AtEveryFault(func(arm func()) {
		m := limit.Watch(t.Context())
		var table mem.Table
		numbers := map[string]int32{}
		arm()
		for i := range uint64(100) {
			seq := []uint64{i % 50, 7}
			_ = limit.Try(func() { table.Intern(m, seq) }) // it may meet the fault, which comes only once
			checkInterned(t, &table, numbers, seq, table.Intern(nil, seq))
		}
	})
}

func TestSortedSet(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		drawn := words(100, 40).Draw(t, "words")
		want := slices.Compact(slices.Sorted(slices.Values(drawn)))
		if got := mem.SortedSet(drawn); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestSubset(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := mem.SortedSet(words(3, 20).Draw(t, "a"))
		b := mem.SortedSet(words(100, 40).Draw(t, "b"))
		want := true
		for _, w := range a {
			want = want && slices.Contains(b, w)
		}
		if mem.Subset(a, b) != want {
			t.Fatalf("%v in %v: want %v", a, b, want)
		}
	})
}

func TestPagesAndArenasNeverMove(t *testing.T) {
	const n = 50_000
	content := func(i int32) []int32 { return slices.Repeat([]int32{i}, int(i%5)) }
	var spans mem.Paged[mem.Span]
	var arena mem.Arena[int32]
	first := spans.Reach(nil, 0)
	for i := int32(1); i <= n; i++ {
		spans.Push(nil, arena.Add(nil, content(i)))
	}
	if first != spans.At(0) {
		t.Error("the first element has moved")
	}
	for i := int32(1); i <= n; i++ {
		if got := arena.At(*spans.At(i)); !slices.Equal(got, content(i)) {
			t.Fatalf("element %d is %v", i, got)
		}
	}
}
