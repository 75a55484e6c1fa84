package term

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/lts"
)

// spawner returns the name of a process that root reaches and that recurses through
// a parallel composition, or "". Only such a process can have infinitely many states.
//
// In the graph from each term to its children, a recursion is a strongly connected
// component. So a spawner is a call in the component of a parallel composition, and
// the first that the search meets is named. The time is linear in the text reached.
func (s *Store) spawner(root term) string {
	if !s.hasParallel {
		return ""
	}
	var calls, children []term
	visit := func(t term) []term {
		s.meter.Tick(1)
		if s.kind(t) == kindCall {
			calls = append(calls, t)
		}
		children = s.appendChildren(children[:0], t)
		return children
	}
	isParallel := func(t term) bool { return s.kind(t) == kindParallel }
	spawns := map[term]bool{} // by representative
	found := func(members []term) {
		if slices.ContainsFunc(members, isParallel) {
			spawns[members[0]] = true
		}
	}
	components := graph.NewComponents(s.meter, visit, found)
	components.Find(root)
	for _, call := range calls {
		if spawns[components.Find(call)] {
			return s.scope.Processes.Name(s.node(call).process())
		}
	}
	return ""
}

// CodeSpawner is spawner for a process with data, and "" for a timed one. The recursion must
// also pass a prefix: one that does not, and that a condition ends, builds a fixed network.
func (s *Store) CodeSpawner(root lts.State) string {
	if s.IsTimed() {
		return ""
	}
	visit := func(number int32) (children []int32) {
		s.meter.Tick(1)
		for _, child := range s.codeAfter(s.compiler.Nodes[number]) {
			children = append(children, child.Where().Number)
		}
		return children
	}
	name := ""
	found := func(members []int32) {
		var parallel code.Node
		hasPrefix := false
		for _, number := range members {
			switch node := s.compiler.Nodes[number].(type) {
			case *code.Parallel:
				parallel = node
			case *code.Prefix:
				hasPrefix = true
			}
		}
		if parallel != nil && hasPrefix && name == "" {
			name = ast.FillHoles(parallel.Where().Definition.Name, func(int) string { return ast.Hole })
		}
	}
	components := graph.NewComponents(s.meter, visit, found)
	s.traverse(root, func(t term) {
		if s.kind(t) == kindInstance {
			components.Find(s.definitions[s.node(t).process()].Body.Where().Number)
		}
	})
	return name
}

// codeAfter returns the nodes directly inside one; for a call, the body of its process.
func (s *Store) codeAfter(node code.Node) []code.Node {
	switch node := node.(type) {
	case *code.Call:
		if definition, isCode := s.definitions[node.Process]; isCode {
			return []code.Node{definition.Body}
		}
	case *code.Choice:
		return node.Operands
	case *code.Parallel:
		return node.Operands
	case *code.Conditional:
		return []code.Node{node.Then, node.Else}
	case *code.Binder:
		return []code.Node{node.Body}
	case *code.Prefix:
		return []code.Node{node.Next}
	case *code.Renamed:
		return []code.Node{node.Body}
	case *code.Sequence:
		return []code.Node{node.First, node.Then}
	}
	return nil
}
