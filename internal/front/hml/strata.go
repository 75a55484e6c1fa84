package hml

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// stratify gives each definition its level.
//
// Definitions that depend on each other form a strongly connected component, and are solved
// together. A component takes the lowest level that is not below any that it uses and, if it is
// recursive, has the parity of its kind. One with both kinds is an alternation, and takes several
// levels. Components are found after those that they use, so one search places them all.
func (c *compiler) stratify() []*formula.Definition {
	uses := c.uses()
	successors := func(i int32) []int32 { return uses[i] }
	components := graph.NewComponents(c.meter, successors, func(members []int32) { c.place(members, uses) })
	for i := range c.declared {
		components.Find(int32(i))
	}
	c.checkEquations(components, uses)
	var definitions []*formula.Definition
	for _, d := range c.declared {
		// Solving a level calls the solver for the one below.
		if d.Level > text.MaxNesting {
			limit.Throw(c.report.TooDeepAt(d.at))
		}
		definitions = append(definitions, d.Definition)
	}
	return definitions
}

// uses lists the definitions that each one refers to. Both are indices of c.declared.
func (c *compiler) uses() [][]int32 {
	index := map[*formula.Definition]int32{}
	for i, d := range c.declared {
		index[d.Definition] = int32(i)
	}
	uses := make([][]int32, len(c.declared))
	for i, d := range c.declared {
		formula.Walk(func(n *formula.Node) {
			c.meter.Tick(1)
			if n.Op == formula.Ref {
				uses[i] = append(uses[i], index[n.Definition])
			}
		}, d.Body)
	}
	return uses
}

// place gives a component its levels. Its own members are still on level 0.
func (c *compiler) place(members []int32, uses [][]int32) {
	level := 0
	for _, i := range members {
		for _, j := range uses[i] {
			level = max(level, c.declared[j].LevelOfUse())
		}
	}
	first := c.declared[members[0]]
	if recursive := len(members) > 1 || slices.Contains(uses[members[0]], members[0]); !recursive {
		first.Level = level
		return
	}
	for _, i := range members {
		c.declared[i].Recursive = true
		c.declared[i].raiseTo(level)
	}
	if slices.ContainsFunc(members, func(i int32) bool { return c.declared[i].Greatest != first.Greatest }) {
		c.alternate(members, level)
	}
}

// raiseTo gives a definition the lowest level of its kind that is at least so high.
func (d *declaration) raiseTo(level int) {
	if holdsGreatest := level%2 == 1; d.Greatest != holdsGreatest {
		level++
	}
	d.Level = max(d.Level, level)
}

// alternate raises each fixed point of a component to those that are written inside it. Every
// cycle passes through its outermost member, which thus has the highest level on it. The
// equations are outermost, and stay together.
func (c *compiler) alternate(members []int32, lowest int) {
	alternation := &formula.Alternation{Low: lowest + 1}
	for _, i := range members {
		c.declared[i].Alternation = alternation
	}
	innermostFirst := slices.Sorted(slices.Values(members))
	slices.Reverse(innermostFirst)
	highest := lowest
	for _, i := range innermostFirst {
		d := c.declared[i]
		highest = max(highest, d.Level)
		if d.outer != nil && d.outer.Alternation == alternation {
			d.outer.raiseTo(d.Level)
			highest = max(highest, d.outer.Level)
		}
	}
	for _, i := range innermostFirst {
		d := c.declared[i]
		if d.isEquation() {
			d.raiseTo(highest)
		}
		alternation.Definitions = append(alternation.Definitions, d.Definition)
		alternation.Low = min(alternation.Low, d.Level)
		alternation.High = max(alternation.High, d.Level)
	}
}

func (d *declaration) isEquation() bool { return d.origin.name != "" }

// checkEquations reports the first cycle that negates an equation, or that has equations of both
// kinds. Those stand in no order, so nothing would say which is the outer.
func (c *compiler) checkEquations(components *graph.Components[int32], uses [][]int32) {
	cycles := map[int32][]int32{} // the equations of each component
	for i, d := range c.declared {
		if d.isEquation() {
			component := components.Find(int32(i))
			cycles[component] = append(cycles[component], int32(i))
		}
	}
	for i := range c.declared {
		component := components.Find(int32(i))
		if c.refuseNegation(cycles[component]) || c.refuseMixture(cycles[component], uses) {
			return
		}
		delete(cycles, component)
	}
}

func (c *compiler) refuseNegation(cycle []int32) bool {
	seen := map[string]bool{}
	for _, i := range cycle {
		d := c.declared[i]
		if seen[d.Name] {
			message, hint := analysis.NotMonotone(d.Name)
			c.report.Fail(d.at, message, hint)
			return true
		}
		seen[d.Name] = true
	}
	return false
}

// refuseMixture names two equations of which one uses the other, if it can.
func (c *compiler) refuseMixture(cycle []int32, uses [][]int32) bool {
	differ := func(i, j int32) bool { return c.declared[i].Greatest != c.declared[j].Greatest }
	other := slices.IndexFunc(cycle, func(i int32) bool { return differ(cycle[0], i) })
	if other < 0 {
		return false
	}
	for _, i := range cycle {
		for _, j := range uses[i] {
			if _, inCycle := slices.BinarySearch(cycle, j); inCycle && differ(i, j) {
				c.failMixture(c.declared[i], c.declared[j])
				return true
			}
		}
	}
	c.failMixture(c.declared[cycle[0]], c.declared[cycle[other]])
	return true
}

func (c *compiler) failMixture(d, e *declaration) {
	message := fmt.Sprintf("alternating definitions have no order: "+
		"%s and %s depend on each other, and one is min= and the other max=",
		text.Clip(d.Name, 60), text.Clip(e.Name, 60))
	c.report.Fail(d.at, message, "write one inside the other, as in max X. min Y. <a>X or <b>Y")
}
