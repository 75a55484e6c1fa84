package refine

import (
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// A signatureRefiner finds strong or branching bisimilarity. A node's signature is
// the set of (action, block) that it can move to, and a block splits by signature
// until none does. The method is Blom and Orzan's.
//
// As in Jacobs and Wißmann ("Fast coalgebraic bisimilarity minimization", 2023),
// only marked nodes are signed: those with an edge into a block made since their
// own was last refined. They cannot be bisimilar to the unmarked ones, which have
// no such edge, so those stay together without a look. For strong bisimilarity
// that makes O(m log n) signatures, for m edges and n nodes.
//
// For branching bisimilarity a τ-edge inside a block is inert: its source can do
// all that its target can, so the mark spreads back along it. A signature names
// the groups that its inert edges lead to rather than holding their signatures, so
// a τ-closure is never stored. The spreading has no logarithmic bound, and can take
// O(mn) time; see [refineBranching].
type signatureRefiner struct {
	*union
	*partition
	branching bool
	agenda    agenda    // the blocks that have marked nodes
	groups    mem.Table // the signatures of the block being refined, by group
	words     []uint64  // room for one signature
}

// A signature is a sorted set of words. An edge gives mem.Pack(action, block), or
// if it is inert one of these, which sort after all others.
const (
	inertToUnmarked uint64 = math.MaxUint32 << 32
	inertToGroup           = inertToUnmarked + 1 // plus the group
)

func refineStrong(g *union) *partition {
	r := signatureRefiner{union: g, partition: newPartition(g)}
	return r.run()
}

// passesBeforeRanking is the work, in passes over the graph, after which branching
// refinement counts as slow. It is a safeguard and not a tuned value: it only has to
// exceed the few passes that ranking takes, so that starting again costs little.
const passesBeforeRanking = 40

// refineBranching starts from one block. If that is slow, it starts again from
// [rankedPartition], which most systems would pay for and not need.
func refineBranching(g *union) *partition {
	var p *partition
	refineFrom := func(start *partition) {
		r := signatureRefiner{union: g, partition: start, branching: true}
		p = r.run()
	}
	finished := g.meter.Attempt(passesBeforeRanking*g.size(), func() { refineFrom(newPartition(g)) })
	if !finished {
		refineFrom(rankedPartition(g))
	}
	return p
}

// run refines the partition until it is stable.
func (r *signatureRefiner) run() *partition {
	for v := range lts.State(r.nodeCount()) {
		r.markAndEnqueue(v)
	}
	for {
		id, ok := r.agenda.pop(r.cost)
		if !ok {
			return r.partition
		}
		r.refine(id)
	}
}

// cost estimates the work of refining a block. A mark that spreads counts twice,
// since its node is first searched and then signed.
func (r *signatureRefiner) cost(id int32) int {
	b := &r.blocks[id]
	return int(b.markedEdges) + int(b.markedCount()) + 2*int(b.lastSpread)
}

// markAndEnqueue notes that the signature of v may have changed.
func (r *signatureRefiner) markAndEnqueue(v lts.State) {
	id := r.blockOf[v]
	b := &r.blocks[id]
	if !r.mark(v, b) {
		return
	}
	b.markedEdges += r.out.degree(v)
	if !b.queued {
		b.queued = true
		r.agenda.push(id, r.cost(id))
	}
}

// refine splits a block by the signatures of its marked nodes.
func (r *signatureRefiner) refine(id int32) {
	b := &r.blocks[id]
	b.queued = false
	b.markedEdges = 0
	if r.branching {
		r.spreadMarks(id)
		r.sortMarked(b)
	}
	r.groups.Reset()
	for _, v := range r.nodes[b.start:b.marked] {
		r.group[v] = r.groupOf(v, id, b.marked)
	}
	firstNew := r.blockCount()
	r.split(id, r.groups.Len())
	r.markPredecessors(id, firstNew)
}

// markPredecessors marks the nodes with an edge into the blocks from firstNew on,
// which have just been split off the block old.
func (r *signatureRefiner) markPredecessors(old, firstNew int32) {
	// Marking reorders the blocks that are being walked, hence the copy.
	moved := r.scratch[:0]
	for id := firstNew; id < r.blockCount(); id++ {
		moved = append(moved, r.members(id)...)
	}
	r.scratch = moved
	for _, v := range moved {
		incoming := r.in.of(v)
		r.meter.Tick(len(incoming))
		for _, t := range incoming {
			source := t.Target
			if r.branching && t.Action == lts.Tau {
				// If the edge was inert, the last signatures have told apart where it leads.
				from := r.blockOf[source]
				if from == old || from >= firstNew {
					continue
				}
			}
			r.markAndEnqueue(source)
		}
	}
}

// spreadMarks marks the nodes of a block that reach a marked one by inert edges.
func (r *signatureRefiner) spreadMarks(id int32) {
	b := &r.blocks[id]
	before := b.marked
	// The marked nodes are the queue of a breadth-first search.
	for i := b.start; i < b.marked && b.marked < b.end; i++ {
		r.meter.Tick(1)
		for _, t := range r.in.of(r.nodes[i]) {
			if t.Action != lts.Tau {
				break
			}
			if r.blockOf[t.Target] == id {
				r.mark(t.Target, b)
			}
		}
	}
	b.lastSpread = b.marked - before
}

// sortCost is about what sorting takes for each node, in steps of a linear scan.
const sortCost = 32

// sortMarked puts the marked nodes of a block in order, so that each is signed
// after its τ-successors.
func (r *signatureRefiner) sortMarked(b *block) {
	marked := r.nodes[b.start:b.marked]
	if len(marked) < len(r.nodes)/sortCost {
		slices.Sort(marked)
	} else {
		count := uint32(len(marked))
		marked = marked[:0]
		for v, place := range r.place {
			// One unsigned comparison tests both ends of the range.
			if uint32(place-b.start) < count {
				marked = append(marked, lts.State(v))
			}
		}
	}
	for i, v := range marked {
		r.place[v] = b.start + int32(i)
	}
}

// groupOf signs v, a node of block id whose marks end at markedEnd, and returns
// the group that it belongs to.
func (r *signatureRefiner) groupOf(v lts.State, id, markedEnd int32) int32 {
	outgoing := r.out.of(v)
	r.meter.Tick(len(outgoing) + 1)
	signature := r.words[:0]
	previous := uint64(math.MaxUint64)
	for _, t := range outgoing {
		to := r.blockOf[t.Target]
		word := mem.Pack(t.Action, to)
		if to == id && t.Action == lts.Tau && r.branching {
			word = r.inertWord(t.Target, markedEnd)
		}
		// Neighbouring edges often give the same word, which need not be sorted twice.
		if word != previous {
			signature = append(signature, word)
			previous = word
		}
	}
	r.words = signature
	if len(signature) > 1 {
		signature = mem.SortedSet(signature)
	}

	// A node is equivalent to an inert successor that can do all else that it can.
	// Only the latest group can be that one, since a group names only earlier ones.
	last := len(signature) - 1
	if last >= 0 && signature[last] >= inertToGroup {
		latest := int32(signature[last] - inertToGroup)
		if last == 0 || mem.Subset(signature[:last], r.groups.At(latest)) {
			return latest
		}
	}
	return r.groups.Intern(r.meter, signature)
}

// inertWord stands in a signature for an inert edge to the given node.
func (r *signatureRefiner) inertWord(target lts.State, markedEnd int32) uint64 {
	if r.place[target] >= markedEnd {
		return inertToUnmarked
	}
	return inertToGroup + uint64(r.group[target])
}
