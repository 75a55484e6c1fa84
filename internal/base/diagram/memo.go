package diagram

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A memo remembers the results of steps. Unlike the cache it forgets nothing while
// the nodes are alive: each result stands for a whole saturation below its node, so
// losing some can make the time exponential. It is an open-addressing table.
type memo struct {
	entries []entry
	used    int
}

const smallestMemo = 16

// slot returns the entry of a key, or else the free one where it belongs.
func (t *memo) slot(k key) *entry {
	mask := uint64(len(t.entries) - 1)
	for i := k.hash() & mask; ; i = (i + 1) & mask {
		if e := &t.entries[i]; e.key == k || e.key.first == empty {
			return e
		}
	}
}

func (t *memo) find(k key) (result node, ok bool) {
	if t.used == 0 {
		return empty, false
	}
	e := t.slot(k)
	return e.result, e.key == k
}

// add records the result of a key that is not there yet.
func (t *memo) add(m *limit.Meter, k key, result node) {
	if crowded := t.used*8 >= len(t.entries)*5; crowded {
		t.rebuild(mem.Make[entry](m, max(2*len(t.entries), smallestMemo)), func(entry) bool { return true })
	}
	*t.slot(k) = entry{key: k, result: result}
	t.used++
}

// rebuild moves the entries that are worth keeping to new slots, a power of two of them.
func (t *memo) rebuild(slots []entry, keep func(entry) bool) {
	old := t.entries
	t.entries = slots
	t.used = 0
	for _, e := range old {
		if e.key.first != empty && keep(e) {
			*t.slot(e.key) = e
			t.used++
		}
	}
}
