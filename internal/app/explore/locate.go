package explore

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// Locate returns a graph of a process in which the states along a run are
// expanded, and those states, once round any loop and on through any sequel.
// The run must come from a check on the same
// parsed model, since another parse may number the states of the parts otherwise.
//
// The check may have found the run in a quotient, or in a product that was merged
// in another order, so its numbers for whole states mean nothing here. What both
// sides know is the state of each part. Identical parts are counted and not told
// apart, and may have traded places: so a transition fits a step if it leaves the
// parts in the same states in any order, and fits better the fewer are out of place.
func Locate(m *limit.Meter, system lts.System, run evidence.Run) (*Graph, []lts.State, error) {
	run.Steps = slices.Concat(run.Steps, run.Loop, run.Sequel)
	g := graphFor(m, system, run)
	wanted := partsAfterEachStep(run)
	path, err := g.follow(len(run.Steps), func(i int, from lts.State, t lts.Transition) (int, bool) {
		if t.Action != run.Steps[i].Action {
			return 0, false
		}
		return misplaced(partsAtEnd(g.runAcross(from, t)), wanted[i])
	})
	return g, path, err
}

// graphFor returns a graph that divides a process into the same parts as a run does.
// A sequential process that turns into a network, as start.(P | Q) does, stays one
// part on the fly, but becomes several under composition.
func graphFor(m *limit.Meter, system lts.System, run evidence.Run) *Graph {
	splits := func(step evidence.Step) bool { return step.Parts != nil }
	if !slices.ContainsFunc(run.Steps, splits) {
		return New(m, system)
	}
	process := product.Of(system)
	whole := process.Build(m)
	enter := func(s lts.State) (network.Node, bool) {
		next := whole.Network(s)
		if next == nil {
			return network.Node{}, false
		}
		return product.Compile(m, next.Under(whole.Rename), process.Weights), true
	}
	sequential := product.Compile(m, whole, process.Weights)
	return newGraph(m, whole, product.Handover(m, sequential, enter), system.Alphabet())
}

// parts has the state of each part, in the order of the source.
type parts []lts.State

func statesOf(list []evidence.Part) parts {
	states := make(parts, len(list))
	for i, part := range list {
		states[i] = part.State
	}
	return states
}

// take returns the parts after a step. It may overwrite p.
func (p parts) take(step evidence.Step) parts {
	if step.Parts != nil {
		p = statesOf(step.Parts)
	}
	for _, moved := range step.Moved {
		p[moved.Part] = moved.State
	}
	return p
}

func partsAtEnd(run evidence.Run) parts {
	p := statesOf(run.Start)
	for _, step := range run.Steps {
		p = p.take(step)
	}
	return p
}

func partsAfterEachStep(run evidence.Run) []parts {
	after := make([]parts, len(run.Steps))
	p := statesOf(run.Start)
	for i, step := range run.Steps {
		p = p.take(step)
		after[i] = slices.Clone(p)
	}
	return after
}

// misplaced counts the places at which two lists differ, if one is the other reordered.
func misplaced(a, b parts) (count int, reordered bool) {
	if !slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b))) {
		return 0, false
	}
	for i := range a {
		if a[i] != b[i] {
			count++
		}
	}
	return count, true
}

// A fit says whether a transition can be the i-th step of a run, and if so how
// far it is from being certainly that step.
type fit func(i int, from lts.State, t lts.Transition) (distance int, fits bool)

// follow returns the states of a path from the start whose transitions all fit, and
// expands them. It searches depth first, the best fit first, and so seldom turns back.
// It tries no state twice for one step.
func (g *Graph) follow(steps int, fits fit) ([]lts.State, error) {
	type visit struct {
		step  int
		state lts.State
	}
	path := make([]lts.State, steps+1)
	tried := map[visit]bool{}
	var search func(at visit) bool
	search = func(at visit) bool {
		if tried[at] {
			return false
		}
		tried[at] = true
		path[at.step] = at.state
		g.expand(at.state)
		if at.step == steps {
			return true
		}
		for _, target := range g.fitting(at.step, at.state, fits) {
			arrived := search(visit{step: at.step + 1, state: target})
			if arrived {
				return true
			}
		}
		return false
	}
	arrived := search(visit{step: 0, state: 0})
	if !arrived {
		return nil, errors.New("the run does not fit the model; run the check again")
	}
	return path, nil
}

// fitting returns the states that the i-th step can lead to, the best fit first.
func (g *Graph) fitting(i int, from lts.State, fits fit) []lts.State {
	type candidate struct {
		target   lts.State
		distance int
	}
	var candidates []candidate
	for _, t := range g.expand(from) {
		distance, ok := fits(i, from, t)
		if ok {
			candidates = append(candidates, candidate{target: t.Target, distance: distance})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return a.distance - b.distance })
	targets := make([]lts.State, len(candidates))
	for k, c := range candidates {
		targets[k] = c.target
	}
	return targets
}
