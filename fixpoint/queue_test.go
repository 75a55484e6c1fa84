package fixpoint

import (
	"cmp"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestQueueAgreesWithASlice(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sorted := rapid.Bool().Draw(t, "sorted")
		var q queue
		var want []keyed
		add := func(t *rapid.T) {
			entry := keyed{
				key: rapid.Int64Range(0, 5).Draw(t, "key"),
				x:   Var(rapid.IntRange(0, 20).Draw(t, "x")),
			}
			want = append(want, entry)
			if !sorted {
				q.push(entry.x)
				return
			}
			q.insert(entry.x, entry.key)
			slices.SortFunc(want, func(a, b keyed) int {
				return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.x, b.x))
			})
		}
		pop := func(t *rapid.T) {
			if q.empty() != (len(want) == 0) {
				t.Fatalf("empty is %v with %v waiting", q.empty(), want)
			}
			if q.empty() {
				return
			}
			if got := q.pop(); got != want[0].x {
				t.Fatalf("popped %d from %v", got, want)
			}
			want = want[1:]
		}
		t.Repeat(map[string]func(*rapid.T){"add": add, "pop": pop})
	})
}
