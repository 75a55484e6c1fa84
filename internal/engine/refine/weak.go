package refine

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// A weakRefiner finds weak bisimilarity by Kanellakis and Smolka's method, applied
// to weak moves without storing them. Each block that has changed is in turn a
// splitter: for each action, the nodes with a weak move into it are found by
// searching backwards, and every block is split by that set. There are O(n)
// splitters, each takes O(m) time for an action, and the memory is linear.
//
// Searches up a long τ-path would come near that bound. So they alternate with a
// linear pass that splits all blocks at once (greatest.go), and they do not enter
// a region in which nothing is left to split.
type weakRefiner struct {
	*union
	*partition
	agenda agenda // the splitters
	final  []bool // the node and all that reach it silently are alone in their blocks

	searches int64       // how many have started
	seenBy   []int64     // the last search that found each node
	found    []lts.State // by the last search
	sources  []uint64    // mem.Pack(action, node), for the visible edges into found
	touched  []int32     // the blocks that have marks
}

// searchesPerPass is the work of the searches between two linear passes, in passes
// over the graph. It keeps the passes a minor share of the time where they do not help.
const searchesPerPass = 8

// refineWeak returns the classes of weak bisimilarity. It ends when no splitter is left,
// or sooner if every node is alone in its block.
func refineWeak(g *union) *partition {
	r := &weakRefiner{
		union:     g,
		partition: rankedPartition(g),
		final:     make([]bool, g.nodeCount()),
		seenBy:    mem.Make[int64](g.meter, g.nodeCount()),
	}
	r.enqueueParts(0, 1)
	nextPass := int64(0)
	for len(r.blocks) < g.nodeCount() {
		if g.meter.Work() >= nextPass {
			r.splitByGreatestMoves()
			r.findFinal()
			nextPass = g.meter.Work() + searchesPerPass*g.size()
			continue
		}
		splitter, ok := r.agenda.pop(r.cost)
		if !ok {
			break
		}
		r.blocks[splitter].queued = false
		r.splitBy(splitter)
	}
	return r.partition
}

func (r *weakRefiner) cost(id int32) int { return int(r.blocks[id].size()) }

// enqueueParts makes splitters of what is left of a block, and of the blocks from
// firstNew on.
func (r *weakRefiner) enqueueParts(old, firstNew int32) {
	for id := firstNew; id < r.blockCount(); id++ {
		r.enqueue(id)
	}
	r.enqueue(old)
}

func (r *weakRefiner) enqueue(id int32) {
	if !r.blocks[id].queued {
		r.blocks[id].queued = true
		r.agenda.push(id, r.cost(id))
	}
}

// splitBy splits every block by which nodes have a weak move into the splitter,
// first for τ and then for each visible action.
func (r *weakRefiner) splitBy(splitter int32) {
	// This search cannot skip final nodes, since a visible edge into one may come
	// from a node that is not final.
	r.searchBack(r.members(splitter), false)
	r.collectSources()
	r.splitByFound()

	r.meter.Tick(len(r.sources))
	sources := mem.SortedSet(r.sources)
	var seeds []lts.State
	for len(sources) > 0 {
		action := mem.High(sources[0])
		seeds = seeds[:0]
		for len(sources) > 0 && mem.High(sources[0]) == action {
			seeds = append(seeds, lts.State(mem.Low(sources[0])))
			sources = sources[1:]
		}
		r.searchBack(seeds, true)
		r.splitByFound()
	}
}

// searchBack sets found to the nodes that reach a seed silently.
func (r *weakRefiner) searchBack(seeds []lts.State, skipFinal bool) {
	r.searches++
	r.found = append(r.found[:0], seeds...)
	for _, v := range seeds {
		r.seenBy[v] = r.searches
	}
	for i := 0; i < len(r.found); i++ {
		incoming := r.in.of(r.found[i])
		r.meter.Tick(len(incoming) + 1)
		for _, t := range incoming {
			if t.Action != lts.Tau {
				break
			}
			source := t.Target
			if r.seenBy[source] == r.searches || skipFinal && r.final[source] {
				continue
			}
			r.seenBy[source] = r.searches
			r.found = append(r.found, source)
		}
	}
}

// collectSources lists the visible edges into found that may still cause a split.
func (r *weakRefiner) collectSources() {
	r.sources = r.sources[:0]
	for _, v := range r.found {
		for _, t := range r.in.of(v) {
			if t.Action != lts.Tau && !r.final[t.Target] {
				r.sources = append(r.sources, mem.Pack(t.Action, t.Target))
			}
		}
	}
}

// splitByFound parts the found nodes of each block from the others.
func (r *weakRefiner) splitByFound() {
	r.touched = r.touched[:0]
	for _, v := range r.found {
		id := r.blockOf[v]
		b := &r.blocks[id]
		r.group[v] = 0
		marked := r.mark(v, b)
		if marked && b.markedCount() == 1 {
			r.touched = append(r.touched, id)
		}
	}
	for _, id := range r.touched {
		r.splitAndEnqueue(id, 1)
	}
}

func (r *weakRefiner) splitAndEnqueue(id, groups int32) {
	firstNew := r.blockCount()
	r.split(id, groups)
	if r.blockCount() > firstNew {
		r.enqueueParts(id, firstNew)
	}
}

// findFinal brings final up to date. It goes downwards, so that a node comes after
// those that reach it silently.
func (r *weakRefiner) findFinal() {
	for v := lts.State(r.nodeCount()) - 1; v >= 0; v-- {
		r.final[v] = r.isFinal(v)
	}
}

func (r *weakRefiner) isFinal(v lts.State) bool {
	if r.blocks[r.blockOf[v]].size() > 1 {
		return false
	}
	for _, t := range r.in.of(v) {
		if t.Action == lts.Tau && !r.final[t.Target] {
			return false
		}
	}
	return true
}
