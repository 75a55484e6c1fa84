package path

import (
	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// An Explicit is a [Player] on a system that is explored state by state. Its moves are short ones.
type Explicit struct {
	Path   []lts.Transition
	Sequel []lts.Transition

	space *equations.Space
	modal *equations.Modal
	weak  bool
	level int
	at    lts.State
}

// NewExplicit returns a player at a state. Weak says that its moves are, and promises that the
// states of a τ-cycle agree on every formula. Those are evaluated on the given level.
func NewExplicit(space *equations.Space, start lts.State, weak bool, level int) *Explicit {
	modal := equations.NewModal(space, weak, solver.Default[bool](space.Meter))
	return &Explicit{space: space, modal: modal, weak: weak, level: level, at: start}
}

// Holds implements [Player].
func (p *Explicit) Holds(n *formula.Node) bool { return p.modal.Holds(n, p.level, p.at) }

// Answer implements [Player].
func (p *Explicit) Answer(a lts.Action) bool {
	path, possible := p.move(a, anywhere, anywhere)
	p.advance(path)
	return possible
}

// Attack implements [Player].
func (p *Explicit) Attack(a lts.Action, modality *formula.Node, truth bool) {
	has := func(n *formula.Node) func(lts.State) bool {
		return func(s lts.State) bool { return p.modal.Holds(n, p.level, s) == truth }
	}
	goal := has(modality.Operands[0])
	near := goal
	if p.weak {
		near = has(&formula.Node{Op: modality.Op, Weak: true, Actions: []string{"tau"}, Operands: modality.Operands})
	}
	path, _ := p.move(a, near, goal)
	p.advance(path)
}

// Show implements [Player].
func (p *Explicit) Show(a lts.Action) { p.Sequel, _ = p.move(a, anywhere, anywhere) }

// Diverge implements [Player]. It takes a shortest cycle through the nearest state that has one.
func (p *Explicit) Diverge() {
	view := p.space.View(true)
	path, _ := p.move(lts.Tau, anywhere, func(s lts.State) bool { return view.Cyclic(view.Representative(s)) })
	p.advance(path)
	component := view.Representative(p.at)
	stays := func(_ lts.State, t lts.Transition) bool {
		return t.Action == lts.Tau && view.Representative(t.Target) == component
	}
	returns := func(_ lts.State, t lts.Transition) bool { return t == lts.Transition{Action: lts.Tau, Target: p.at} }
	p.Sequel, _ = graph.ShortestPath(p.space.Meter, p.space.Moves, p.at, stays, returns)
}

func (p *Explicit) advance(path []lts.Transition) {
	p.Path = append(p.Path, path...)
	if len(path) > 0 {
		p.at = path[len(path)-1].Target
	}
}

func anywhere(lts.State) bool { return true }

// move returns a short a-move to a goal. It does the action into a state that is
// near the goal, which is one that reaches it by the silent steps allowed.
func (p *Explicit) move(a lts.Action, near, goal func(lts.State) bool) (path []lts.Transition, ok bool) {
	from := p.at
	silent := func(_ lts.State, t lts.Transition) bool { return p.weak && t.Action == lts.Tau }
	if a != lts.Tau || !p.weak {
		acts := func(_ lts.State, t lts.Transition) bool { return t.Action == a && near(t.Target) }
		path, ok = graph.ShortestPath(p.space.Meter, p.space.Moves, from, silent, acts)
		if !ok {
			return nil, false
		}
		from = path[len(path)-1].Target
	}
	if goal(from) {
		return path, true
	}
	arrives := func(s lts.State, t lts.Transition) bool { return silent(s, t) && goal(t.Target) }
	rest, ok := graph.ShortestPath(p.space.Meter, p.space.Moves, from, silent, arrives)
	return append(path, rest...), ok
}
