package value

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
)

func fitting(v Value, fits bool) Value {
	if !fits {
		panic("the list does not fit")
	}
	return v
}

func listOf(h *Heap, numbers ...int64) Value {
	var values []Value
	for _, n := range numbers {
		values = append(values, h.Integer(n))
	}
	return fitting(h.List(values))
}

func TestIntegersKeepAllTheirBits(t *testing.T) {
	h := &Heap{Meter: limit.Watch(t.Context())}
	for _, n := range []int64{0, -1, 1<<61 - 1, 1 << 61, -1 << 61, -1<<61 - 1, math.MaxInt64, math.MinInt64} {
		v := h.Integer(n)
		if got, ok := h.AsInteger(v); !ok || got != n || v != h.Integer(n) {
			t.Errorf("%d comes back as %d", n, got)
		}
	}
}

// The lists are runs, or nearly, around the length from which a run is stored by its ends.
func TestListsAreLikeSlices(t *testing.T) {
	meter := limit.Watch(t.Context())
	rapid.Check(t, func(t *rapid.T) {
		h := &Heap{Meter: meter}
		low := rapid.SampledFrom([]int64{-3, 1<<61 - 4, math.MaxInt64 - 9}).Draw(t, "low")
		numbers := make([]int64, rapid.IntRange(1, shortestRange+4).Draw(t, "length"))
		for i := range numbers {
			numbers[i] = low + int64(i) // which may wrap around
		}
		high := numbers[len(numbers)-1]
		if low <= high && fitting(h.Range(low, high)) != listOf(h, numbers...) {
			t.Fatalf("%v is not its range", numbers)
		}
		numbers[rapid.IntRange(0, len(numbers)-1).Draw(t, "changed")] += rapid.Int64Range(0, 1).Draw(t, "by")
		list, _ := h.AsList(listOf(h, numbers...))
		if list.Len() != int64(len(numbers)) || list.Tail() != listOf(h, numbers[1:]...) {
			t.Fatalf("%v has %d elements, and the tail %s", numbers, list.Len(), h.Text(list.Tail()))
		}
		for i, n := range numbers {
			if list.At(int64(i)) != h.Integer(n) || list.Has(h.Integer(n+1)) != slices.Contains(numbers, n+1) {
				t.Fatalf("%v is wrong about %d or %d", numbers, n, n+1)
			}
		}
	})
}

func TestText(t *testing.T) {
	h := &Heap{Meter: limit.Watch(t.Context())}
	values := []Value{h.Integer(-1), True, h.NewSymbol("red"), listOf(h), listOf(h, 1, 2), fitting(h.Range(0, 1<<40))}
	if got, want := h.Tuple(values), "(-1, true, red, [], [1, 2], 0..1099511627776)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestInnerListsCountTowardsTheSize(t *testing.T) {
	h := &Heap{Meter: limit.Watch(t.Context())}
	v := True
	for doublings := 1; doublings <= 20; doublings++ {
		var fits bool
		if v, fits = h.List([]Value{v, v}); fits != (doublings < 20) {
			t.Fatalf("after %d doublings, fits is %v", doublings, fits)
		}
	}
	if _, fits := h.Range(math.MinInt64, math.MaxInt64); fits {
		t.Error("a range of 2^64 values fits")
	}
}
