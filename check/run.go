package check

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// tell retells a path of one process of a stage in the model's own terms.
func (s *session) tell(st *stage, i int, path []lts.Transition) Run {
	run, _ := s.tellMore(st, i, path, nil)
	return run
}

// tellMore also returns the steps of a sequel to the path.
func (s *session) tellMore(st *stage, i int, path, sequel []lts.Transition) (Run, []Step) {
	run, weights := network.Follow(st.meter, st.nodes[i], path), s.processes[i].Weights
	told, n := Run{Side: []Side{Left, Right}[i], Start: run.State(nil), Steps: []Step{}}, len(run.Steps())
	run.Continue(sequel)
	for _, step := range run.Steps() {
		st.meter.Tick(16)
		told.Steps = append(told.Steps, Step{s.label(weights, step.Action), step.Via, run.State(run.Apply(step)), weights.Of(step.Action)})
	}
	more := told.Steps[n:]
	told.Steps = told.Steps[:n:n]
	return told, more
}

// label writes an action as its model does, without its weight.
func (s *session) label(weights weight.Packing, a lts.Action) string {
	if a = weights.Plain(a); weights.Values != nil && a&1 == 1 {
		return s.alphabet.Label(a^1) + "!"
	}
	return s.alphabet.Label(a)
}

// longestSequel bounds the silent steps shown after a run.
const longestSequel = 24

// goOn follows a message through the network after a path: each step is a
// handshake not seen before, by a part that took the step before it.
func (s *session) goOn(st *stage, i int, path []lts.Transition) []Step {
	node, told := st.nodes[i], len(path)
	last := func(path []lts.Transition) (via string, leaves []int) {
		if run := network.Follow(st.meter, node, path); len(path) > 0 {
			step := run.Steps()[len(path)-1]
			return step.Via, run.Apply(step)
		}
		return "", nil
	}
	at, seen := node.Start, map[string]bool{}
	_, moved := last(path)
	for going := true; going && len(path) < told+longestSequel; {
		if going = false; len(path) > 0 {
			at = path[len(path)-1].Target
		}
		for _, t := range slices.Clone(lts.Labelled(node.Part.Moves(at), lts.Tau)) {
			longer := append(slices.Clip(path), t)
			via, leaves := last(longer)
			key := fmt.Sprint(via, leaves)
			if going = via != "" && !seen[key] && (moved == nil || slices.ContainsFunc(leaves, func(l int) bool { return slices.Contains(moved, l) })); going {
				path, moved, seen[key] = longer, leaves, true
				break
			}
		}
	}
	_, steps := s.tellMore(st, i, path[:told], path[told:])
	return steps
}
