package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/lts"
)

// A call is a use of one process in the definition of another, with no action above it.
type call struct {
	caller, callee int32
	at             ast.Pos
}

// checkGuardedness reports each group of definitions that reach themselves without
// passing an action, since working out their moves would never end. Such a group is
// a strongly connected component of the unguarded calls that has a call inside it.
func (c *Checker) checkGuardedness() {
	calls := newCallGraph(c.unguarded)
	components := graph.NewComponents(c.meter, calls.callees, func([]int32) {})
	reported := map[int32]bool{}
	for _, call := range c.unguarded {
		c.meter.Tick(1)
		component := components.Find(call.caller)
		onCycle := component == components.Find(call.callee)
		if onCycle && !reported[component] && !c.report.Full() {
			reported[component] = true
			example := "P = a.P"
			if c.scope.IsPseuCo() {
				example = "P := a.P"
			}
			c.fail(call.at, "unguarded recursion: "+c.describeCycle(calls, call),
				"a process must do an action before it can become itself again, as in "+example)
		}
	}
}

// describeCycle names the processes on a shortest cycle that starts with a call.
func (c *Checker) describeCycle(calls *callGraph, first call) string {
	name := func(process int32) string { return clip(c.scope.Processes.Name(process)) }
	names := []string{name(first.caller), name(first.callee)}
	if first.callee != first.caller {
		anyCall := func(lts.State, lts.Transition) bool { return true }
		closes := func(_ lts.State, t lts.Transition) bool { return int32(t.Target) == first.caller }
		back, _ := graph.ShortestPath(c.meter, calls.transitions, lts.State(first.callee), anyCall, closes)
		for _, t := range back {
			names = append(names, name(int32(t.Target)))
		}
	}
	const head, tail = 8, 3 // the names that are shown of a long cycle
	if len(names) > head+1+tail {
		names = slices.Replace(names, head, len(names)-tail, "…")
	}
	return strings.Join(names, " -> ")
}

// A callGraph has the processes as its nodes, and the unguarded calls as its edges.
type callGraph struct {
	calls []call // by caller, and then in the order of the text
}

func newCallGraph(calls []call) *callGraph {
	sorted := slices.Clone(calls)
	slices.SortFunc(sorted, func(a, b call) int {
		return cmp.Or(cmp.Compare(a.caller, b.caller), cmp.Compare(a.at, b.at))
	})
	return &callGraph{calls: sorted}
}

func (g *callGraph) callees(caller int32) []int32 {
	first, _ := slices.BinarySearchFunc(g.calls, caller, func(c call, caller int32) int {
		return cmp.Compare(c.caller, caller)
	})
	var callees []int32
	for i := first; i < len(g.calls) && g.calls[i].caller == caller; i++ {
		callees = append(callees, g.calls[i].callee)
	}
	return callees
}

// transitions gives the callees in the form that [graph.ShortestPath] takes.
func (g *callGraph) transitions(caller lts.State) []lts.Transition {
	var transitions []lts.Transition
	for _, callee := range g.callees(int32(caller)) {
		transitions = append(transitions, lts.Transition{Target: lts.State(callee)})
	}
	return transitions
}
