// Package retell turns a path through a product or a quotient into a run of the
// model that it came from.
package retell

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// The work charged for a leaf and for a step. Each allocates, and so counts as
// several transitions looked at.
const (
	leafWork = 8
	stepWork = 4
)

// Follow returns the run that takes a node from its start along a path, and then
// along a sequel. The run has the silent steps that a quotient left out, so it
// may be longer than the path.
func Follow(m *limit.Meter, node network.Node, path, sequel []lts.Transition) evidence.Run {
	r := &recorder{meter: m}
	walker := node.Walk(r)
	all := make([]int, len(r.leaves))
	for i := range all {
		all[i] = i
	}
	run := evidence.Run{Start: r.show(all)}
	run.Steps = r.follow(walker, path)
	run.Sequel = r.follow(walker, sequel)
	return run
}

// A recorder implements [network.Recorder].
type recorder struct {
	meter  *limit.Meter
	place  []int // of the node whose walk is being started
	leaves []leaf
	steps  []evidence.Step
}

type leaf struct {
	start evidence.Part
	place []int // its position in the network, from the outside in
	part  int   // its index among the parts that are shown with it
}

func (r *recorder) Meter() *limit.Meter { return r.meter }

func (r *recorder) Leaves() int { return len(r.leaves) }

func (r *recorder) AddLeaf(start lts.State, describe func(lts.State) string) int {
	r.meter.Tick(leafWork)
	r.leaves = append(r.leaves, leaf{
		start: evidence.Part{State: start, Describe: describe},
		place: slices.Clone(r.place),
	})
	return len(r.leaves) - 1
}

func (r *recorder) Within(position int, walk network.Walk) network.Walker {
	r.place = append(r.place, position)
	walker := walk(r)
	r.place = r.place[:len(r.place)-1]
	return walker
}

func (r *recorder) Record(action lts.Action, move network.Move) {
	r.meter.Tick(stepWork)
	step := evidence.Step{Action: action, Via: move.Via, Mistake: move.Mistake}
	if move.Successors != nil {
		step.Parts = r.show(move.Successors)
	}
	for _, change := range move.Changes {
		step.Moved = append(step.Moved, evidence.Moved{Part: r.leaves[change.Leaf].part, State: change.State})
	}
	slices.SortFunc(step.Moved, func(a, b evidence.Moved) int { return a.Part - b.Part })
	r.steps = append(r.steps, step)
}

// follow returns the steps that a path adds.
func (r *recorder) follow(walker network.Walker, path []lts.Transition) []evidence.Step {
	r.steps = nil
	for _, t := range path {
		r.Record(t.Action, walker(t))
	}
	return r.steps
}

// show makes some leaves the parts of the states to come, in the order of the
// source. Composition merges parts in an order of its own.
func (r *recorder) show(leaves []int) []evidence.Part {
	slices.SortStableFunc(leaves, func(a, b int) int { return slices.Compare(r.leaves[a].place, r.leaves[b].place) })
	parts := make([]evidence.Part, len(leaves))
	for i, number := range leaves {
		r.leaves[number].part = i
		parts[i] = r.leaves[number].start
	}
	return parts
}
