// Package refine minimises explicit transition systems by partition refinement.
package refine

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// An Input is a system and its root.
type Input struct {
	*lts.Explicit
	Root lts.State
}

// A Quotient is the part of the quotient that the roots reach, numbered breadth
// first from them.
type Quotient struct {
	*lts.Explicit
	Roots []lts.State   // by input
	Class [][]lts.State // by input and state; -1 if the class is unreachable
}

// Minimize returns the quotient of some systems taken as one. If rooted, each
// root first gets a fresh copy that nothing leads back to and whose first moves
// are never inert, which preserves observational congruence.
func Minimize(m *limit.Meter, r relation.Reduction, inputs ...Input) Quotient {
	by := r.By
	g := newGraph(m, inputs, by, r.Rooted)
	var p *partition
	if by == relation.Weak && slices.ContainsFunc(g.out.list, func(t lts.Transition) bool { return t.Action == lts.Tau }) {
		p = refineBySplitters(g)
	} else {
		p = refineBySignatures(g, by != relation.Strong)
	}
	built := network.NewBuilder(inputs[0].Alphabet())
	q := Quotient{Explicit: built.Explicit, Class: g.nodeOf}
	number := mem.Make[lts.State](m, len(p.blocks)) // plus one
	queue := mem.Make[int32](m, len(p.blocks))[:0]
	built.Reserve(m, len(p.blocks), int(int64(len(g.out.list))*int64(len(p.blocks))/int64(g.size())))
	reach := func(v lts.State) lts.State {
		n := &number[p.blockOf[v]]
		if *n == 0 {
			queue = append(queue, p.blockOf[v])
			*n = lts.State(len(queue))
		}
		return *n - 1
	}
	for _, root := range g.roots {
		q.Roots = append(q.Roots, reach(root))
	}
	var moves []lts.Transition
	for i := 0; i < len(queue); i++ {
		members := p.members(queue[i])
		if by != relation.Weak {
			// The lowest node has no inert edge, so it has every move of its block itself.
			members = []lts.State{slices.Min(members)}
		}
		moves = moves[:0]
		for _, v := range members {
			for _, t := range g.out.of(v) {
				if t.Target = reach(t.Target); by == relation.Strong || t.Action != lts.Tau || int(t.Target) != i {
					moves = append(moves, visible(t))
				}
			}
		}
		m.Tick(len(moves) + 1)
		built.Append(m, moves)
	}
	for i, class := range q.Class {
		if i > 0 && inputs[i].Explicit == inputs[i-1].Explicit {
			continue
		}
		for s, v := range class {
			class[s] = number[p.blockOf[v]] - 1
		}
	}
	return q
}
