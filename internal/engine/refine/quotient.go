package refine

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A blockSearch numbers the blocks of a finished partition breadth first. Their
// count is known, so it uses plain arrays where graph.Numbering would use pages.
type blockSearch struct {
	*union
	*partition
	number []lts.State // by block, plus one; 0 until it is reached
	queue  []int32     // the blocks, by number
	moves  []lts.Transition
}

// quotientOf returns the system whose states are the blocks that the roots reach.
// It uses up the union.
func quotientOf(g *union, p *partition, inputs []Input) Quotient {
	m := g.meter
	blocks := len(p.blocks)
	search := blockSearch{
		union:     g,
		partition: p,
		number:    mem.Make[lts.State](m, blocks),
		queue:     mem.Make[int32](m, blocks)[:0],
	}
	built := network.NewBuilder(inputs[0].Alphabet())
	likelyEdges := int64(len(g.out.list)) * int64(blocks) / int64(g.nodeCount())
	built.Reserve(m, blocks, int(likelyEdges))

	q := Quotient{Explicit: built.Explicit, Class: g.nodeOf}
	for _, root := range g.roots {
		q.Roots = append(q.Roots, search.reach(root))
	}
	for s := 0; s < len(search.queue); s++ {
		moves := search.movesOf(lts.State(s))
		m.Tick(len(moves) + 1)
		built.Append(m, moves)
	}
	for i, nodes := range q.Class {
		if !repeatsSystem(inputs, i) {
			search.replaceByClasses(nodes)
		}
	}
	return q
}

// reach returns the state of the quotient that a node belongs to.
func (b *blockSearch) reach(v lts.State) lts.State {
	id := b.blockOf[v]
	if b.number[id] == 0 {
		b.queue = append(b.queue, id)
		b.number[id] = lts.State(len(b.queue))
	}
	return b.number[id] - 1
}

// movesOf returns the transitions of a state of the quotient, until the next call.
func (b *blockSearch) movesOf(s lts.State) []lts.Transition {
	members := b.members(b.queue[s])
	if !b.weak() {
		// The lowest node has no inert edge, so it has every move of its block itself.
		members = []lts.State{slices.Min(members)}
	}
	moves := b.moves[:0]
	for _, v := range members {
		for _, t := range b.out.of(v) {
			t.Target = b.reach(t.Target)
			if t.Action == lts.Tau && t.Target == s && b.by != relation.Strong {
				continue
			}
			if t.Action == diverges {
				t.Action = lts.Tau
			}
			moves = append(moves, t)
		}
	}
	b.moves = moves
	return moves
}

// replaceByClasses overwrites each node with its state of the quotient, or -1.
func (b *blockSearch) replaceByClasses(nodes []lts.State) {
	for i, v := range nodes {
		nodes[i] = b.number[b.blockOf[v]] - 1
	}
}
