package symbolic

import (
	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/symbolic/sets"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// players are the two sides of a comparison, for [path.Show].
type players struct {
	comparison *comparison
	large      *player
	small      *path.Explicit
}

func (c *comparison) newPlayers(modal *sets.Modal, budget int64) players {
	large := &player{
		modal:  modal,
		space:  c.space,
		weak:   c.relation.Weak,
		at:     c.space.Initial,
		budget: budget / searchesPerBudget,
	}
	explicit := equations.NewSpace(c.space.Meter, c.smallNode.Part, c.alphabet)
	small := path.NewExplicit(explicit, c.small.Root, c.relation.Weak, formula.LivelockLevel)
	return players{comparison: c, large: large, small: small}
}

func (p players) of(side equations.Side) path.Player {
	if side == p.comparison.large {
		return p.large
	}
	return p.small
}

// play adds the runs that follow the formula found.
func (p players) play(found *evidence.Evidence) {
	c := p.comparison
	d := path.Show(found, c.alphabet, [2]path.Player{p.of(equations.Left), p.of(equations.Right)})
	runs := make([]evidence.Run, 2)
	var kinds [2]evidence.Kind // the unable side's run is a plain one
	kinds[d.Able] = d.Kind
	small := c.large.Other()
	runs[c.large] = c.space.TellShowing(kinds[c.large], p.large.path, p.large.sequel)
	runs[small] = retell.Showing(c.space.Meter, c.smallNode, kinds[small], p.small.Path, p.small.Sequel)
	found.Runs = runs
	found.Difference = &d
}

// A player is a [path.Player] that is at one state of a space.
type player struct {
	modal  *sets.Modal
	space  *space.Space
	weak   bool
	budget int64 // for each search for a shortest path

	at     space.State
	path   space.Path
	sequel space.Path
}

func (p *player) Holds(n *formula.Node) bool { return p.modal.Satisfying(n).Has(p.at) }

func (p *player) Answer(a lts.Action) bool {
	steps, possible := p.move(a, p.space.Reachable)
	p.advance(steps)
	return possible
}

func (p *player) Attack(a lts.Action, modality *formula.Node, truth bool) {
	steps, _ := p.move(a, p.modal.Having(modality.Operands[0], truth))
	p.advance(steps)
}

func (p *player) Show(a lts.Action) { p.sequel, _ = p.move(a, p.space.Reachable) }

func (p *player) Diverge() {
	steps, loop := p.space.SilentLasso(p.at)
	p.advance(steps)
	p.sequel = loop
}

func (p *player) advance(steps space.Path) {
	p.path = append(p.path, steps...)
	p.at = steps.After(p.at)
}

// move returns an a-move into a set.
func (p *player) move(a lts.Action, goal diagram.Set) (steps space.Path, possible bool) {
	action := space.Only(a)
	if !p.weak {
		steps = p.space.Step(p.at, action, goal)
		return steps, steps != nil
	}
	if !p.space.WeaklyBefore(action, goal).Has(p.at) {
		return nil, false
	}
	if a != lts.Tau {
		near := p.space.Leading(space.Silent, goal)
		steps = p.silently(p.at, p.space.Before(action, near))
		steps = append(steps, p.space.Step(steps.After(p.at), action, near)...)
	}
	return append(steps, p.silently(steps.After(p.at), goal)...), true
}

func (p *player) silently(from space.State, goal diagram.Set) space.Path {
	steps, _ := p.space.PathInto(from, space.Silent, goal, p.budget)
	return steps
}
