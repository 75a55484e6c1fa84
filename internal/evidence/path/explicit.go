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
	at    lts.State
}

// NewExplicit returns a player at a state. Weak promises that every modality will be weak.
func NewExplicit(space *equations.Space, start lts.State, weak bool) *Explicit {
	modal := equations.NewModal(space, weak, solver.Default[bool](space.Meter))
	return &Explicit{space: space, modal: modal, weak: weak, at: start}
}

// Holds implements [Player].
func (p *Explicit) Holds(n *formula.Node) bool { return p.modal.Holds(n, 0, p.at) }

// Answer implements [Player].
func (p *Explicit) Answer(a lts.Action) bool {
	path, possible := p.move(a, anywhere, anywhere)
	p.advance(path)
	return possible
}

// Attack implements [Player].
func (p *Explicit) Attack(a lts.Action, modality *formula.Node, truth bool) {
	has := func(n *formula.Node) func(lts.State) bool {
		return func(s lts.State) bool { return p.modal.Holds(n, 0, s) == truth }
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
