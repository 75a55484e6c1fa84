// Package retell turns a path through a product or a quotient into a run of the
// model that it came from.
package retell

import (
	"encoding/binary"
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
	r, run := begin(m, node)
	run.Steps = r.follow(path)
	run.Sequel = r.follow(sequel)
	return run
}

// Showing returns the run of the able side of a difference, given its path and what follows that.
func Showing(m *limit.Meter, node network.Node, kind evidence.Kind, path, sequel []lts.Transition) evidence.Run {
	switch kind {
	case evidence.Refusal:
		return ToRest(m, node, path)
	case evidence.Divergence:
		return Lasso(m, node, path, sequel)
	}
	return Follow(m, node, path, sequel)
}

// ToRest is [Follow] for a path that ends in a stable state, such as a deadlock. If the node is a
// quotient, it must keep divergence, and the run goes on silently until the model itself is stable.
func ToRest(m *limit.Meter, node network.Node, path []lts.Transition) evidence.Run {
	r, run := begin(m, node)
	r.follow(path)
	for _, finish := range r.finishers {
		finish()
	}
	run.Steps = r.steps
	return run
}

// Lasso returns the run that takes a path, and then goes round a loop for ever.
//
// A loop of a quotient may end in another state of the model than it began in. So it is
// repeated until the model is in a state that it has begun a round in. The rounds before
// that one join the steps, and the others are the run's loop.
func Lasso(m *limit.Meter, node network.Node, path, loop []lts.Transition) evidence.Run {
	r, run := begin(m, node)
	run.Steps = r.follow(path)
	began := map[string]int{} // by the state of the model, the number of steps before it
	for {
		state := r.state()
		if first, repeated := began[state]; repeated {
			run.Loop = run.Steps[first:]
			run.Steps = run.Steps[:first:first]
			return run
		}
		began[state] = len(run.Steps)
		run.Steps = append(run.Steps, r.follow(loop)...)
	}
}

// begin starts the walk of a node, and a run that has no steps yet.
func begin(m *limit.Meter, node network.Node) (*recorder, evidence.Run) {
	r := &recorder{meter: m}
	r.walker = node.Walk(r)
	all := make([]int, len(r.leaves))
	for i := range all {
		all[i] = i
	}
	return r, evidence.Run{Start: r.show(all)}
}

// A recorder implements [network.Recorder].
type recorder struct {
	meter     *limit.Meter
	walker    network.Walker
	place     []int // of the node whose walk is being started
	leaves    []leaf
	steps     []evidence.Step
	finishers []func() // the outermost quotient's first
}

type leaf struct {
	start evidence.Part
	at    lts.State
	place []int // its position in the network, from the outside in
	part  int   // its index among the parts that are shown with it
}

func (r *recorder) Meter() *limit.Meter { return r.meter }

func (r *recorder) Leaves() int { return len(r.leaves) }

func (r *recorder) AddLeaf(start lts.State, describe func(lts.State) string) int {
	r.meter.Tick(leafWork)
	r.leaves = append(r.leaves, leaf{
		start: evidence.Part{State: start, Describe: describe},
		at:    start,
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
		step.Whole = move.Whole
	}
	for _, change := range move.Changes {
		r.leaves[change.Leaf].at = change.State
		moved := evidence.Moved{Part: r.leaves[change.Leaf].part, Action: change.Action, State: change.State}
		step.Moved = append(step.Moved, moved)
	}
	slices.SortFunc(step.Moved, func(a, b evidence.Moved) int { return a.Part - b.Part })
	r.steps = append(r.steps, step)
}

func (r *recorder) AtRest(finish func()) { r.finishers = append(r.finishers, finish) }

// state returns the states of all the leaves, as a key.
func (r *recorder) state() string {
	r.meter.Tick(len(r.leaves))
	var key []byte
	for _, l := range r.leaves {
		key = binary.AppendUvarint(key, uint64(l.at))
	}
	return string(key)
}

// follow returns the steps that a path adds.
func (r *recorder) follow(path []lts.Transition) []evidence.Step {
	r.steps = nil
	for _, t := range path {
		r.Record(t.Action, r.walker(t))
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
