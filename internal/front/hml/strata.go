package hml

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// stratify gives each definition its level, and refuses alternation.
//
// Definitions that depend on each other form a strongly connected component, and
// are solved together, so they must be of one kind. A component takes the lowest
// level that is not below any that it uses and, if it is recursive, has the parity
// of its kind. Components are found after those that they use, so one search
// places them all, in time linear in the formula.
func (p *parser) stratify(m *limit.Meter) []*formula.Definition {
	uses := p.uses(m)
	successors := func(i int32) []int32 { return uses[i] }
	components := graph.NewComponents(m, successors, func(members []int32) { p.place(members, uses) })
	for i, d := range p.declared {
		component := components.Find(int32(i))
		for _, j := range uses[i] {
			used := p.declared[j]
			if components.Find(j) == component && used.Greatest != d.Greatest {
				p.refuseAlternation(d, used)
				return nil
			}
		}
	}
	var definitions []*formula.Definition
	for _, d := range p.declared {
		// Solving a level calls the solver for the one below.
		if d.Level > text.MaxNesting {
			p.TooDeep(d.offset)
		}
		definitions = append(definitions, d.Definition)
	}
	return definitions
}

// uses lists the definitions that each one refers to. Both are indices of p.declared.
func (p *parser) uses(m *limit.Meter) [][]int32 {
	index := map[*formula.Definition]int32{}
	for i, d := range p.declared {
		index[d.Definition] = int32(i)
	}
	uses := make([][]int32, len(p.declared))
	for i, d := range p.declared {
		formula.Walk(func(n *formula.Node) {
			m.Tick(1)
			if n.Op == formula.Ref {
				uses[i] = append(uses[i], index[n.Definition])
			}
		}, d.Body)
	}
	return uses
}

// place gives a component its level. Its own members are still on level 0.
func (p *parser) place(members []int32, uses [][]int32) {
	level := 0
	for _, i := range members {
		for _, j := range uses[i] {
			level = max(level, p.declared[j].Level)
		}
	}
	first := members[0]
	recursive := len(members) > 1 || slices.Contains(uses[first], first)
	holdsGreatest := level%2 == 1
	if recursive && p.declared[first].Greatest != holdsGreatest {
		level++
	}
	for _, i := range members {
		p.declared[i].Recursive = recursive
		p.declared[i].Level = level
	}
}

func (p *parser) refuseAlternation(d, e declaration) {
	message := fmt.Sprintf("alternating fixed points are not supported: "+
		"%s and %s depend on each other, and one is min= and the other max=",
		text.Clip(d.Name, 60), text.Clip(e.Name, 60))
	p.Fail(d.offset, message, "give both the same kind, or let only one of them refer to the other")
}
