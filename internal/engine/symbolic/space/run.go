package space

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Path is steps through a space, each with its targets.
type Path []diagram.Step

// After returns the state that the path leads to from another.
func (p Path) After(from State) State {
	to := slices.Clone(from)
	for _, step := range p {
		step.Apply(to)
	}
	return to
}

// Step returns a path of one step into a set, by one of some actions, or nil.
func (s *Space) Step(from State, actions Actions, goal diagram.Set) Path {
	if step := s.stepsOf(actions, forwards).Into(from, goal); step != nil {
		return Path{step}
	}
	return nil
}

// PathInto returns a path into a set by steps with some actions. There must be one. It
// is a shortest if that can be found within the budget.
func (s *Space) PathInto(from State, actions Actions, goal diagram.Set, budget int64) (path Path, shortest bool) {
	s.Forest.Scope(func() {
		shortest = s.Meter.Attempt(budget, func() { path = s.shortestPath(from, actions, goal) })
	})
	if !shortest {
		path = s.stepsOf(actions, backwards).Derive(goal, s.Reachable, from)
	}
	return path, shortest
}

// shortestPath searches breadth first, a set at a time, and walks back through the
// layers. Those sets are irregular, so this can cost far more than a closure.
func (s *Space) shortestPath(from State, actions Actions, goal diagram.Set) Path {
	ball := s.Forest.Single(from)
	var inner []diagram.Set // the states within 0, 1, … steps
	for ball.Intersect(goal).IsEmpty() {
		inner = append(inner, ball)
		ball = ball.Union(s.stepsOf(actions, forwards).Image(ball))
		if ball == inner[len(inner)-1] {
			panic(network.Lost)
		}
	}
	path := make(Path, len(inner))
	at := ball.Intersect(goal).Least()
	for i, nearer := range slices.Backward(inner) {
		back := s.stepsOf(actions, backwards).Into(at, nearer)
		path[i] = slices.Clone(back)
		for k := range path[i] {
			path[i][k].Target = at[back[k].Level]
		}
		back.Apply(at)
	}
	return path
}

// Action returns the action of a step.
func (s *Space) Action(step diagram.Step) lts.Action { return s.moveOf(step[0]).shown }

func (s *Space) moveOf(change diagram.Change) move { return s.levels[change.Level].moves[change.Tag] }

// Tell returns the run of the model that takes a path from the initial state, and then a sequel.
func (s *Space) Tell(path, sequel Path) evidence.Run {
	return s.TellShowing(evidence.Action, path, sequel)
}

// TellShowing is [Space.Tell] for a run that ends in a difference, as [retell.Showing] says.
func (s *Space) TellShowing(kind evidence.Kind, path, sequel Path) evidence.Run {
	steps := slices.Concat(path, sequel)
	// A state of the node is a place in the path.
	transitions := make([]lts.Transition, len(steps))
	for i, step := range steps {
		transitions[i] = lts.Transition{Action: s.Action(step), Target: lts.State(i + 1)}
	}
	walk := func(recorder network.Recorder) network.Walker {
		w := s.newWalker(recorder)
		return func(t lts.Transition) network.Move { return w.take(steps[t.Target-1]) }
	}
	return retell.Showing(s.Meter, network.Node{Walk: walk}, kind, transitions[:len(path)], transitions[len(path):])
}

// A walker takes the members along a path, and checks that each step exists.
type walker struct {
	space   *Space
	at      State
	members []network.Walker // by level
}

func (s *Space) newWalker(recorder network.Recorder) *walker {
	w := &walker{space: s, at: slices.Clone(s.Initial)}
	for _, p := range s.levels {
		w.members = append(w.members, p.Walk(recorder))
	}
	return w
}

// ErrWrongRun reports a fault in bisim itself, in place of wrong evidence.
var ErrWrongRun = errors.New("the run found is not a run of the model")

func (w *walker) take(step diagram.Step) (whole network.Move) {
	if !w.possible(step) {
		limit.Throw(ErrWrongRun)
	}
	for _, change := range step {
		p := w.space.levels[change.Level]
		move := w.space.moveOf(change)
		whole.Include(w.members[change.Level](lts.Transition{Action: move.own, Target: p.state(move.to)}))
		if move.port != noPort && move.shown == lts.Tau {
			whole.Via = p.Ports[move.port].Via
		}
	}
	step.Apply(w.at)
	return whole
}

func (w *walker) possible(step diagram.Step) bool {
	for _, change := range step {
		move := w.space.moveOf(change)
		if move.from != w.at[change.Level] || move.to != change.Target {
			return false
		}
	}
	end := w.space.moveOf(step[0]).end
	if len(step) == 1 {
		return end == diagram.Alone
	}
	return step[0].Level != step[1].Level && w.space.moveOf(step[1]).end == end^1
}
