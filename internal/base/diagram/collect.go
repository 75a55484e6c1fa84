package diagram

import (
	"math/bits"

	"github.com/localk-dev/bisim/internal/base/mem"
)

// A collector knows which nodes are in use. Most nodes are stages on the way to a
// fixed point, and are dead soon after they are made.
//
// Collection marks from the roots and sweeps. It happens only at safe points, where
// every node in use lies below a set that is kept, a set of an open scope, or an arc
// of a frame. Live nodes keep their numbers, so nothing that refers to them changes.
type collector struct {
	kept      map[node]int // how often each is kept
	scoped    []node       // the sets of the open scopes, the innermost last
	threshold int          // of arcs, at which to collect
}

// firstCollection is the number of arcs, about 100 MB with their tables, below which
// dead nodes are left alone. They are often needed again.
const firstCollection = 1 << 22

// CollectEagerly is for tests. It makes even a tiny forest collect its dead nodes.
func (f *Forest) CollectEagerly() { f.threshold = 0 }

// Keep keeps a set valid beyond its scope, until a matching Drop, and returns it.
func (s Set) Keep() Set {
	s.forest.kept[s.root]++
	return s
}

// Drop undoes one Keep.
func (s Set) Drop() {
	s.forest.kept[s.root]--
	if s.forest.kept[s.root] == 0 {
		delete(s.forest.kept, s.root)
	}
}

// Scope calls work, and then lets go of the sets that it made and did not keep.
func (f *Forest) Scope(work func()) {
	outer := len(f.scoped)
	defer func() { f.scoped = f.scoped[:outer] }()
	work()
}

// operate runs an operation that a caller has asked for, and puts its result in scope.
func (f *Forest) operate(operation func() node) Set {
	finished := false
	defer func() {
		if !finished {
			f.abandon()
		}
	}()
	f.safePoint()
	result := operation()
	finished = true
	f.scoped = append(f.scoped, result)
	return Set{forest: f, root: result}
}

// abandon forgets the nodes that were being built when a limit unwound.
func (f *Forest) abandon() {
	f.scratch = f.scratch[:0]
	for level := range f.frames {
		f.frames[level].clear()
	}
}

// safePoint collects the dead nodes if it is time. For the limit on states, a node
// counts as a state.
func (f *Forest) safePoint() {
	if len(f.arcs) > f.threshold {
		f.collect()
	}
	f.meter.CapLikeStates(f.Nodes())
}

// collect allocates all that it needs before it changes anything, so that a limit
// cannot leave the forest half swept.
func (f *Forest) collect() {
	live := f.markLive()
	f.meter.Tick(len(f.arcs) / arcsPerUnit)

	arcs := mem.Make[arc](f.meter, 2*live.arcs)[:0]
	var index mem.Index
	never := func(int32) bool { return false } // the live nodes are all different
	for n := terminal + 1; int(n) < len(f.spans); n++ {
		if live.has(n) {
			index.Find(f.meter, hashArcs(f.arcsOf(n)), int32(n), never)
		}
	}
	free := mem.Make[node](f.meter, len(f.spans)-live.nodes)[:0]
	for known := range f.memos {
		known.forgetDead(f, live)
	}

	for n := node(len(f.spans)) - 1; n > terminal; n-- {
		if !live.has(n) {
			f.spans[n] = span{}
			free = append(free, n)
			continue
		}
		start := len(arcs)
		arcs = append(arcs, f.arcsOf(n)...)
		f.spans[n].start = uint32(start)
	}
	f.arcs = arcs
	f.index = index
	f.free = free
	clear(f.cache.entries)
	// The next collection waits for as many new arcs as survived, which keeps the total cost linear.
	f.threshold = max(f.threshold, 2*live.arcs)
}

// marks is the set of the live nodes.
type marks struct {
	forest *Forest
	marked []bool
	nodes  int
	arcs   int
}

func (m *marks) has(n node) bool { return n <= terminal || m.marked[n] }

func (m *marks) add(n node) {
	if m.has(n) {
		return
	}
	m.marked[n] = true
	arcs := m.forest.arcsOf(n)
	m.nodes++
	m.arcs += len(arcs)
	for _, a := range arcs {
		m.add(a.child)
	}
}

func (f *Forest) newMarks() *marks {
	return &marks{forest: f, marked: mem.Make[bool](f.meter, len(f.spans))}
}

func (f *Forest) markLive() *marks {
	live := f.newMarks()
	for n := range f.kept {
		live.add(n)
	}
	for _, n := range f.scoped {
		live.add(n)
	}
	for level := range f.frames {
		frame := &f.frames[level]
		for _, value := range frame.values {
			live.add(frame.slots[value].child)
		}
	}
	// A step from a live node is likely to be asked for again, so its result lives too.
	for known := range f.memos {
		for _, e := range known.entries {
			if live.has(e.key.first) && live.has(e.key.second) {
				live.add(e.result)
			}
		}
	}
	return live
}

// memos yields the memos that have entries.
func (f *Forest) memos(yield func(*memo) bool) {
	for _, s := range f.steps {
		for level := range s.tables {
			known := &s.tables[level].memo
			if known.used > 0 && !yield(known) {
				return
			}
		}
	}
}

// forgetDead removes the entries that mention a dead node.
func (t *memo) forgetDead(f *Forest, live *marks) {
	alive := func(e entry) bool { return live.has(e.key.first) && live.has(e.key.second) && live.has(e.result) }
	survivors := 0
	for _, e := range t.entries {
		if e.key.first != empty && alive(e) {
			survivors++
		}
	}
	slots := max(1<<bits.Len(uint(2*survivors)), smallestMemo)
	t.rebuild(mem.Make[entry](f.meter, slots), alive)
}
