package network

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// Minimal marks a system in which the relation being asked about holds between
// no two different states.
type Minimal struct{ lts.System }

// Quotient returns a strong or branching quotient of a node, given the class of
// each of its states. A move of the quotient is retold as the silent steps
// within a class that lead to a state that really has it.
func Quotient(inner Node, class []lts.State, quotient *lts.Explicit, start lts.State) Node {
	return Node{Stored{quotient}, start, func(run *Run) Walker {
		if p, ok := inner.Part.(*Product); ok {
			p.Bind(run.Meter)
		}
		walker, at := inner.Walk(run), inner.Start
		return func(want lts.Transition) Move {
			path, found := ShortestPath(run.Meter, inner.Part, at,
				func(t lts.Transition) bool { return t.Action == lts.Tau && class[t.Target] == class[at] },
				func(t lts.Transition) bool { return t.Action == want.Action && class[t.Target] == want.Target })
			if !found {
				panic(lost)
			}
			for _, t := range path[:len(path)-1] {
				run.Record(t.Action, walker(t))
			}
			last := path[len(path)-1]
			at = last.Target
			return walker(last)
		}
	}}
}

// ShortestPath returns a shortest path from a state that takes only transitions
// that pass, and then one that ends it. Neither function may call the part.
func ShortestPath(m *limit.Meter, part Part, from lts.State, passes, ends func(lts.Transition) bool) ([]lts.Transition, bool) {
	type arrival struct {
		by   lts.Transition
		from int
	}
	m.Tick(8)
	seen := map[lts.State]bool{from: true}
	queue := []arrival{{lts.Transition{Target: from}, -1}}
	for i := 0; i < len(queue); i++ {
		moves := part.Moves(queue[i].by.Target)
		m.Tick(len(moves) + 1)
		for _, t := range moves {
			if ends(t) {
				path := []lts.Transition{t}
				for ; i > 0; i = queue[i].from {
					path = append(path, queue[i].by)
				}
				slices.Reverse(path)
				return path, true
			}
			if passes(t) && !seen[t.Target] {
				seen[t.Target], queue = true, append(queue, arrival{t, i})
			}
		}
	}
	return nil, false
}
