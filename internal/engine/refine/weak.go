package refine

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// splitters refines by weak bisimilarity in linear memory. Each block in turn
// is a splitter: the nodes with a weak a-move into it are found by searching
// backwards, and every block is split by that set. No closure outlives its search.
//
// Searches up a long τ-path would take quadratic time, so they alternate with a
// linear pass that splits by the greatest weak move of each node, and they do
// not enter a region in which nothing is left to split.
type splitters struct {
	*graph
	*partition
	agenda  agenda
	settled []bool // the node and all that reach it silently are alone in their blocks
	seen    []int64
	stamp   int64
	found   []lts.State
	sources []uint64
	touched []int32
}

func refineBySplitters(g *graph) *partition {
	r := &splitters{graph: g, partition: rankedPartition(g), settled: make([]bool, g.size()), seen: mem.Make[int64](g.meter, g.size())}
	r.enqueue(0, 1)
	size := func(id int32) int { return int(r.blocks[id].size()) }
	for nextPass := int64(0); len(r.blocks) < g.size(); {
		if g.meter.Work() >= nextPass {
			r.splitByGreatestMoves()
			nextPass = g.meter.Work() + 8*int64(g.size()+len(g.out.list))
			continue
		}
		id := r.agenda.pop(size)
		if id < 0 {
			break
		}
		r.blocks[id].queued = false
		r.splitBy(id)
	}
	return r.partition
}

// enqueue schedules a block that has changed, and the blocks from firstNew on.
func (r *splitters) enqueue(changed int32, firstNew int) {
	push := func(id int32) {
		if b := &r.blocks[id]; !b.queued {
			b.queued = true
			r.agenda.push(id, int(b.size()))
		}
	}
	for id := firstNew; id < len(r.blocks); id++ {
		push(int32(id))
	}
	push(changed)
}

func (r *splitters) splitBy(id int32) {
	r.search(r.members(id), false)
	r.sources = r.sources[:0]
	for _, v := range r.found {
		for _, t := range r.in.of(v) {
			if t.Action != lts.Tau && !r.settled[t.Target] {
				r.sources = append(r.sources, mem.Pack(t.Action, t.Target))
			}
		}
	}
	r.splitByFound()
	r.meter.Tick(len(r.sources))
	var seeds []lts.State
	sources := mem.SortedSet(r.sources)
	for i, w := range sources {
		if seeds = append(seeds, lts.State(mem.Low(w))); i+1 == len(sources) || mem.High(sources[i+1]) != mem.High(w) {
			r.search(seeds, true)
			r.splitByFound()
			seeds = seeds[:0]
		}
	}
}

// search sets found to the nodes that reach a seed silently.
func (r *splitters) search(seeds []lts.State, skipSettled bool) {
	r.stamp++
	r.found = append(r.found[:0], seeds...)
	for _, v := range seeds {
		r.seen[v] = r.stamp
	}
	for i := 0; i < len(r.found); i++ {
		incoming := r.in.of(r.found[i])
		r.meter.Tick(len(incoming) + 1)
		for _, t := range incoming {
			if t.Action != lts.Tau {
				break
			}
			if v := t.Target; r.seen[v] != r.stamp && (!skipSettled || !r.settled[v]) {
				r.seen[v], r.found = r.stamp, append(r.found, v)
			}
		}
	}
}

func (r *splitters) splitByFound() {
	r.touched = r.touched[:0]
	for _, v := range r.found {
		r.group[v] = 0
		if b := &r.blocks[r.blockOf[v]]; r.mark(v, b) && b.marked == b.start+1 {
			r.touched = append(r.touched, r.blockOf[v])
		}
	}
	for _, id := range r.touched {
		r.splitAndEnqueue(id, 1)
	}
}

func (r *splitters) splitAndEnqueue(id, groups int32) {
	before := len(r.blocks)
	if r.split(id, groups); len(r.blocks) > before {
		r.enqueue(id, before)
	}
}

// splitByGreatestMoves ranks blocks and actions, and splits by the greatest
// block that a node reaches silently and its greatest weak move, in both
// lexicographic orders. Weakly bisimilar nodes have the same weak moves, so they
// agree on these under any ranking; ranking by first use from the bottom of the
// τ-order up makes each node that adds a move differ from those below it.
func (r *splitters) splitByGreatestMoves() {
	n := lts.State(r.size())
	blockRank, actionRank, ranks := make([]int32, len(r.blocks)), map[lts.Action]int32{}, int32(0)
	for _, t := range r.out.list {
		if rank := &blockRank[r.blockOf[t.Target]]; *rank == 0 {
			ranks++
			*rank = ranks
		}
		if _, ok := actionRank[t.Action]; !ok {
			actionRank[t.Action] = int32(len(actionRank)) + 1
		}
	}
	greatest := mem.Make[[3]uint64](r.meter, int(n))
	for v := range n {
		greatest[v][0] = uint64(blockRank[r.blockOf[v]])
		for _, t := range lts.Labelled(r.out.of(v), lts.Tau) {
			greatest[v][0] = max(greatest[v][0], greatest[t.Target][0])
		}
	}
	for v := range n {
		r.meter.Tick(len(r.out.of(v)) + 1)
		for _, t := range r.out.of(v) {
			move := greatest[t.Target]
			if t.Action != lts.Tau {
				a, b := actionRank[t.Action], int32(move[0])
				move[1], move[2] = mem.Pack(a, b), mem.Pack(b, a)
			}
			greatest[v][1], greatest[v][2] = max(greatest[v][1], move[1]), max(greatest[v][2], move[2])
		}
	}
	var table mem.Table
	for id := range int32(len(r.blocks)) {
		if b := &r.blocks[id]; b.size() > 1 {
			table.Reset()
			for _, v := range r.members(id) {
				r.group[v] = table.Intern(r.meter, greatest[v][:])
			}
			b.marked = b.end
			r.splitAndEnqueue(id, table.Len())
		}
	}
	for v := n - 1; v >= 0; v-- {
		r.settled[v] = r.blocks[r.blockOf[v]].size() == 1
		for _, t := range r.in.of(v) {
			r.settled[v] = r.settled[v] && (t.Action != lts.Tau || r.settled[t.Target])
		}
	}
}
