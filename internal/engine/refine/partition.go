package refine

import (
	"math/bits"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// A partition keeps each block as a range of nodes, with its marked nodes in front.
type partition struct {
	growth  *limit.Meter
	nodes   []lts.State
	place   []int32 // of each node in nodes
	blockOf []int32
	blocks  []block
	group   []int32 // of each marked node, set by the caller of split

	sizes   []int32
	scratch []lts.State
}

type block struct {
	start, marked, end int32 // the marked nodes are nodes[start:marked]
	queued             bool
	work, inherited    int32 // estimates of what refining it will cost
}

func (b *block) size() int32 { return b.end - b.start }

func (b *block) cost() int { return int(b.work) + int(b.marked-b.start) + 2*int(b.inherited) }

// newPartition has the kept-apart roots in one block, and all else in another.
func newPartition(g *graph) *partition {
	n := g.size()
	p := &partition{growth: g.meter, nodes: mem.Make[lts.State](g.meter, n), place: mem.Make[int32](g.meter, n), blockOf: mem.Make[int32](g.meter, n),
		group: mem.Make[int32](g.meter, n), blocks: make([]block, 1, min(n, 1<<16))}
	p.blocks[0].end = int32(g.fresh)
	if int(g.fresh) < n {
		p.blocks = append(p.blocks, block{start: int32(g.fresh), marked: int32(g.fresh), end: int32(n)})
	}
	for v := range lts.State(n) {
		if p.nodes[v], p.place[v] = v, int32(v); v >= g.fresh {
			p.blockOf[v] = 1
		}
	}
	return p
}

// mark reports whether it marked v. A node alone in its block is never marked.
func (p *partition) mark(v lts.State, b *block) bool {
	i := p.place[v]
	if i < b.marked || b.size() == 1 {
		return false
	}
	other := p.nodes[b.marked]
	p.nodes[i], p.place[other] = other, i
	p.nodes[b.marked], p.place[v] = v, b.marked
	b.marked++
	return true
}

// split divides a block into the groups of its marked nodes and the unmarked
// rest, and clears the marks. The largest part keeps the block's number, so a
// node moves only when its block at least halves. The others are appended.
func (p *partition) split(id int32, groups int32) {
	b := p.blocks[id]
	marked := p.nodes[b.start:b.marked]
	p.blocks[id].marked = b.start
	p.sizes = append(append(p.sizes[:0], make([]int32, groups)...), b.end-b.marked)
	for _, v := range marked {
		p.sizes[p.group[v]]++
	}
	largest := groups
	for g := range groups {
		if p.sizes[g] > p.sizes[largest] {
			largest = g
		}
	}
	firstNew, start := int32(len(p.blocks)), b.start
	p.blocks = mem.Grow(p.growth, p.blocks, int(groups))
	for g, size := range p.sizes {
		if kept := &p.blocks[id]; int32(g) == largest {
			kept.start, kept.marked, kept.end = start, start, start+size
		} else if size > 0 {
			p.blocks = append(p.blocks, block{start: start, marked: start, end: start + size})
		}
		p.sizes[g], start = start, start+size
	}
	p.scratch = append(p.scratch[:0], marked...)
	for _, v := range p.scratch {
		next := &p.sizes[p.group[v]]
		p.nodes[*next], p.place[v] = v, *next
		*next++
	}
	for id := firstNew; int(id) < len(p.blocks); id++ {
		for _, v := range p.members(id) {
			p.blockOf[v] = id
		}
	}
}

func (p *partition) members(id int32) []lts.State {
	return p.nodes[p.blocks[id].start:p.blocks[id].end]
}

// An agenda hands out the cheapest blocks first. A cascade of small splits then
// runs to its end before a large block is looked at again, not once for each.
type agenda struct {
	buckets [64][]int32 // by the logarithm of the cost
	lowest  int
}

func (a *agenda) push(id int32, cost int) {
	k := bits.Len(uint(cost))
	a.buckets[k], a.lowest = append(a.buckets[k], id), min(a.lowest, k)
}

// pop returns a block whose cost has not outgrown its bucket, or -1.
func (a *agenda) pop(cost func(id int32) int) int32 {
	for a.lowest < len(a.buckets) {
		bucket := &a.buckets[a.lowest]
		if len(*bucket) == 0 {
			a.lowest++
			continue
		}
		id := (*bucket)[len(*bucket)-1]
		*bucket = (*bucket)[:len(*bucket)-1]
		if c := cost(id); bits.Len(uint(c)) > a.lowest {
			a.push(id, c)
		} else {
			return id
		}
	}
	return -1
}
