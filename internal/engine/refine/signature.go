package refine

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// signatures refines by strong or branching bisimilarity. A node's signature is
// the set of (action, block) that it can move to, and a block splits by signature.
//
// Only marked nodes are signed: those with an edge into a block made since their
// own was last refined. They cannot be bisimilar to the unmarked ones, which
// have no such edge, so those stay together without a look.
//
// For branching bisimilarity a τ-edge inside a block is inert, and the mark
// spreads back along it. A signature names the groups that its inert edges lead
// to rather than holding theirs, so a τ-closure is never stored; a node whose
// signature adds nothing to the latest such group's joins that group.
type signatures struct {
	*graph
	*partition
	branching bool
	agenda    agenda
	table     mem.Table
	words     []uint64
}

// inert is the action under which a signature names a group. It sorts last.
const inert lts.Action = -1

// slowRefinement is the work for each node and edge past which refinement starts again from ranks.
const slowRefinement = 40

func refineBySignatures(g *graph, branching bool) (p *partition) {
	run := func(start *partition) {
		r := &signatures{graph: g, partition: start, branching: branching}
		for v := range lts.State(g.size()) {
			r.soil(v)
		}
		cost := func(id int32) int { return r.blocks[id].cost() }
		for id := r.agenda.pop(cost); id >= 0; id = r.agenda.pop(cost) {
			r.refine(id)
		}
		p = start
	}
	if !branching {
		run(newPartition(g))
	} else if !g.meter.Within(slowRefinement*int64(g.size()+len(g.out.list)), func() { run(newPartition(g)) }) {
		run(rankedPartition(g))
	}
	return p
}

func (r *signatures) soil(v lts.State) {
	id := r.blockOf[v]
	b := &r.blocks[id]
	if !r.mark(v, b) {
		return
	}
	b.work += r.out.first[v+1] - r.out.first[v]
	if !b.queued {
		b.queued = true
		r.agenda.push(id, b.cost())
	}
}

func (r *signatures) refine(id int32) {
	b := &r.blocks[id]
	b.queued, b.work = false, 0
	if r.branching {
		r.spreadMarks(id, b)
	}
	r.table.Reset()
	for _, v := range r.nodes[b.start:b.marked] {
		r.group[v] = r.sign(v, id, b.marked)
	}
	firstNew := int32(len(r.blocks))
	r.split(id, r.table.Len())
	// Marking reorders the blocks that are being walked, hence the copy.
	moved := r.scratch[:0]
	for part := firstNew; int(part) < len(r.blocks); part++ {
		moved = append(moved, r.members(part)...)
	}
	for _, v := range moved {
		incoming := r.in.of(v)
		r.meter.Tick(len(incoming))
		for _, t := range incoming {
			// The signatures just made have already told apart where τ-edges within the old block lead.
			if from := r.blockOf[t.Target]; !r.branching || t.Action != lts.Tau || from != id && from < firstNew {
				r.soil(t.Target)
			}
		}
	}
	r.scratch = moved
}

// spreadMarks marks what reaches a marked node inertly, and puts the marked
// nodes in order, so that each is signed after its τ-successors.
func (r *signatures) spreadMarks(id int32, b *block) {
	direct := b.marked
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
	b.inherited = b.marked - direct
	marked := r.nodes[b.start:b.marked]
	if len(marked) < len(r.nodes)/32 {
		slices.Sort(marked)
	} else {
		marked = marked[:0]
		for v, i := range r.place {
			if uint32(i-b.start) < uint32(b.marked-b.start) {
				marked = append(marked, lts.State(v))
			}
		}
	}
	for i, v := range marked {
		r.place[v] = b.start + int32(i)
	}
}

// sign returns the group of v, a node of block id whose marks end at markedEnd.
func (r *signatures) sign(v lts.State, id, markedEnd int32) int32 {
	words, outgoing := r.words[:0], r.out.of(v)
	r.meter.Tick(len(outgoing) + 1)
	last := ^uint64(0)
	for _, t := range outgoing {
		to := r.blockOf[t.Target]
		word := mem.Pack(t.Action, to)
		if to == id && t.Action == lts.Tau && r.branching {
			if word = mem.Pack(inert, int32(0)); r.place[t.Target] < markedEnd {
				word += uint64(r.group[t.Target]) + 1
			}
		}
		if word != last {
			words, last = append(words, word), word
		}
	}
	if r.words = words; len(words) > 1 {
		words = mem.SortedSet(words)
	}
	if n := len(words) - 1; n >= 0 && words[n] > mem.Pack(inert, int32(0)) {
		if latest := mem.Low(words[n]) - 1; n == 0 || mem.Subset(words[:n], r.table.At(latest)) {
			return latest
		}
	}
	return r.table.Intern(r.meter, words)
}
