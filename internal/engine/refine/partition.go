package refine

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// A partition divides the nodes into numbered blocks. It is a refinable partition
// in the manner of Valmari ("Simple bisimilarity minimization in O(m log n) time",
// 2010): a block is a range of one array, with its marked nodes in front, so that
// marking takes constant time.
//
// To split a block, mark some of its nodes, give each of those a group, and call
// split. That takes time in proportion to the marked nodes.
type partition struct {
	memory  *limit.Meter // asked before blocks grows
	nodes   []lts.State
	place   []int32 // of each node in nodes
	blockOf []int32
	group   []int32 // of each marked node, from 0
	blocks  []block

	cursors []int32     // by group, during a split
	scratch []lts.State // free between splits
}

// A block is nodes[start:end], of which nodes[start:marked] are marked.
type block struct {
	start, marked, end int32
	queued             bool // it is on the agenda

	// Signature refinement estimates from these what the block will cost next time.
	markedEdges int32 // that leave the marked nodes
	lastSpread  int32 // the marks that spread along inert edges last time
}

func (b *block) size() int32 { return b.end - b.start }

func (b *block) markedCount() int32 { return b.marked - b.start }

// setRange makes the block nodes[start:end], with none marked.
func (b *block) setRange(start, end int32) {
	b.start = start
	b.marked = start
	b.end = end
}

// initialBlocks bounds the room for blocks that is taken at once, since a large
// system often has a small quotient.
const initialBlocks = 1 << 16

// newPartition has the copies of the roots in one block, and all else in block 0.
func newPartition(g *union) *partition {
	n := g.nodeCount()
	p := &partition{
		memory:  g.meter,
		nodes:   mem.Make[lts.State](g.meter, n),
		place:   mem.Make[int32](g.meter, n),
		blockOf: mem.Make[int32](g.meter, n),
		group:   mem.Make[int32](g.meter, n),
		blocks:  make([]block, 1, min(n, initialBlocks)),
	}
	for v := range lts.State(n) {
		p.put(v, int32(v))
	}
	p.blocks[0].setRange(0, int32(g.firstCopy))
	if int(g.firstCopy) < n {
		p.addBlock(int32(g.firstCopy), int32(n))
	}
	return p
}

func (p *partition) blockCount() int32 { return int32(len(p.blocks)) }

// members returns the nodes of a block. Marking one of them reorders the slice.
func (p *partition) members(id int32) []lts.State {
	return p.nodes[p.blocks[id].start:p.blocks[id].end]
}

func (p *partition) put(v lts.State, place int32) {
	p.nodes[place] = v
	p.place[v] = place
}

// addBlock gives nodes[start:end] a block of their own.
func (p *partition) addBlock(start, end int32) {
	id := p.blockCount()
	p.blocks = append(p.blocks, block{start: start, marked: start, end: end})
	for _, v := range p.nodes[start:end] {
		p.blockOf[v] = id
	}
}

// mark marks v, a node of b, and reports whether that is new. A node alone in its
// block is never marked, since there is nothing to split.
func (p *partition) mark(v lts.State, b *block) bool {
	i := p.place[v]
	if i < b.marked || b.size() == 1 {
		return false
	}
	p.put(p.nodes[b.marked], i)
	p.put(v, b.marked)
	b.marked++
	return true
}

func (p *partition) markAll(id int32) { p.blocks[id].marked = p.blocks[id].end }

// split divides a block into the groups of its marked nodes, at least one, and the
// unmarked rest. It clears the marks. The largest part keeps the block's number,
// and the others are appended. A node thus changes its block only when that at
// least halves, which is at most log n times (Hopcroft's rule).
func (p *partition) split(id, groups int32) {
	old := p.blocks[id]
	ends := p.sortByGroup(&old, groups)
	largest := largestPart(old.start, ends)
	p.blocks = mem.Grow(p.memory, p.blocks, int(groups))
	start := old.start
	for part, end := range ends {
		if part == largest {
			p.blocks[id].setRange(start, end)
		} else if start < end {
			p.addBlock(start, end)
		}
		start = end
	}
}

// sortByGroup is a counting sort of a block's marked nodes. It returns where each
// group ends in nodes, and last where the unmarked rest does.
func (p *partition) sortByGroup(b *block, groups int32) (ends []int32) {
	p.scratch = append(p.scratch[:0], p.nodes[b.start:b.marked]...)
	p.cursors = append(p.cursors[:0], make([]int32, groups+1)...)
	cursors := p.cursors
	for _, v := range p.scratch {
		cursors[p.group[v]]++
	}
	start := b.start
	for g, size := range cursors {
		cursors[g] = start
		start += size
	}
	for _, v := range p.scratch {
		cursor := &cursors[p.group[v]]
		p.put(v, *cursor)
		*cursor++
	}
	cursors[groups] = b.end
	return cursors
}

// largestPart returns the longest of some adjacent ranges. The last one wins a tie:
// it has the unmarked nodes, which then need not be touched.
func largestPart(start int32, ends []int32) int {
	last := len(ends) - 1
	largest := last
	most := ends[last] - ends[last-1]
	for part, end := range ends[:last] {
		if end-start > most {
			largest = part
			most = end - start
		}
		start = end
	}
	return largest
}
