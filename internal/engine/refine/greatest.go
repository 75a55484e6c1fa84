package refine

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// greatestMoves sums up the weak moves of a node, under some ranking of the blocks
// and the actions. Weakly bisimilar nodes have the same weak moves, so they agree
// on it whatever the ranking is. Unlike the set of all weak moves it has a fixed
// size, and follows from those of a node's successors.
type greatestMoves struct {
	silent      uint64 // the greatest block that the node reaches silently
	actionFirst uint64 // its greatest visible move, as mem.Pack(action, block)
	blockFirst  uint64 // the same, as mem.Pack(block, action)
}

// splitByGreatestMoves splits every block by [greatestMoves], in linear time.
func (r *weakRefiner) splitByGreatestMoves() {
	greatest := r.findGreatestMoves()
	var groups mem.Table
	for id := range r.blockCount() {
		if r.blocks[id].size() == 1 {
			continue
		}
		groups.Reset()
		for _, v := range r.members(id) {
			g := &greatest[v]
			r.group[v] = groups.Intern(r.meter, []uint64{g.silent, g.actionFirst, g.blockFirst})
		}
		r.markAll(id)
		r.splitAndEnqueue(id, groups.Len())
	}
}

// findGreatestMoves takes two passes, since a visible edge may lead to a higher
// node, whose silent moves must be known by then.
func (r *weakRefiner) findGreatestMoves() []greatestMoves {
	blockRank, actionRank := r.rankByFirstUse()
	greatest := mem.Make[greatestMoves](r.meter, r.nodeCount())
	for v := range lts.State(len(greatest)) {
		g := &greatest[v]
		g.silent = uint64(blockRank[r.blockOf[v]])
		for _, t := range lts.Labelled(r.out.of(v), lts.Tau) {
			g.silent = max(g.silent, greatest[t.Target].silent)
		}
	}
	for v := range lts.State(len(greatest)) {
		g := &greatest[v]
		outgoing := r.out.of(v)
		r.meter.Tick(len(outgoing) + 1)
		for _, t := range outgoing {
			after := greatest[t.Target]
			if t.Action != lts.Tau {
				action := actionRank[t.Action]
				after.actionFirst = mem.Pack(action, int32(after.silent))
				after.blockFirst = mem.Pack(int32(after.silent), action)
			}
			g.actionFirst = max(g.actionFirst, after.actionFirst)
			g.blockFirst = max(g.blockFirst, after.blockFirst)
		}
	}
	return greatest
}

// rankByFirstUse ranks blocks and actions from 1, as the edges use them from the
// bottom of the τ-order up. A node that adds a new move to those below it then has
// a greater one than they do, so a whole τ-path can come apart in one pass.
func (r *weakRefiner) rankByFirstUse() (blockRank []int32, actionRank map[lts.Action]int32) {
	blockRank = make([]int32, len(r.blocks))
	actionRank = map[lts.Action]int32{}
	rankedBlocks := int32(0)
	for _, t := range r.out.list {
		id := r.blockOf[t.Target]
		if blockRank[id] == 0 {
			rankedBlocks++
			blockRank[id] = rankedBlocks
		}
		if actionRank[t.Action] == 0 {
			actionRank[t.Action] = int32(len(actionRank)) + 1
		}
	}
	return blockRank, actionRank
}
