package hml

import (
	"fmt"

	"github.com/dominikbraun/graph"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// stratify gives each definition its level, and refuses alternation.
func (p *hmlParser) stratify(m *limit.Meter) (definitions []*formula.Definition) {
	// The vertices are positions plus one: the library mishandles a zero key.
	g, vertex := graph.New(graph.IntHash, graph.Directed()), map[*formula.Definition]int{}
	for i, d := range p.declared {
		m.Tick(16)
		definitions, vertex[d.Definition] = append(definitions, d.Definition), i+1
		limit.Check(g.AddVertex(i + 1))
	}
	uses := map[*formula.Definition][]*formula.Definition{}
	for _, d := range definitions {
		formula.Walk(func(n *formula.Node) {
			if m.Tick(1); n.Op == formula.Ref {
				uses[d] = append(uses[d], n.Definition)
				_ = g.AddEdge(vertex[d], vertex[n.Definition]) // fails only on a repeat
			}
		}, d.Body)
	}
	component := make([][]int, len(definitions)+1)
	for _, members := range limit.Must(graph.StronglyConnectedComponents(g)) {
		for _, v := range members {
			component[v] = members
		}
	}
	together := func(d, e *formula.Definition) bool { return component[vertex[d]][0] == component[vertex[e]][0] }
	for _, d := range p.declared {
		for _, e := range uses[d.Definition] {
			if d.Recursive = d.Recursive || together(d.Definition, e); together(d.Definition, e) && d.Greatest != e.Greatest {
				p.Fail(d.offset, fmt.Sprintf("alternating fixed points are not supported: %s and %s depend on each other, and one is min= and the other max=",
					text.Clip(d.Name, 60), text.Clip(e.Name, 60)), "give both the same kind, or let only one of them refer to the other")
				return nil
			}
		}
	}
	placed := map[*formula.Definition]bool{}
	var place func(*formula.Definition) int
	place = func(d *formula.Definition) int {
		if placed[d] {
			return d.Level
		}
		level := 0
		for _, v := range component[vertex[d]] {
			for _, e := range uses[definitions[v-1]] {
				if !together(d, e) {
					level = max(level, place(e))
				}
			}
		}
		if d.Recursive && d.Greatest != (level%2 == 1) {
			level++
		}
		for _, v := range component[vertex[d]] {
			definitions[v-1].Level, placed[definitions[v-1]] = level, true
		}
		return level
	}
	for _, d := range p.declared {
		if place(d.Definition) > text.MaxNesting {
			p.TooDeep(d.offset)
		}
	}
	return definitions
}
