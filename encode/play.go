package encode

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// A Play is a run of each side, with the same actions up to silent steps, to
// states where one side can do an action and the other cannot.
type Play struct {
	Paths  [2][]lts.Transition // left, right
	Able   int                 // 0 if the left side can do Action, 1 if the right
	Action lts.Action
	Doing  []lts.Transition // how that side goes on to do it
}

// Play follows a formula from [Equations.Explain] to the difference that it
// speaks of. The sides need only be bisimilar to those it was found for.
func (s *Sides) Play(f *logic.HML) (play Play, err error) {
	defer limit.Catch(&err)
	h := (*formula.HML)(f)
	x, at := newExplainer(s, h.Weak()), s.roots
	for n := h.Top(); ; {
		// n holds at the left state and not at the right one.
		side := int32(0)
		if n.Op.Universal() {
			side = 1
		}
		telling := func(n *formula.Node) func(lts.State) bool {
			return func(s lts.State) bool { return x.holds(n, side, s) == (side == 0) }
		}
		if n.Actions == nil {
			i := slices.IndexFunc(n.Operands, func(operand *formula.Node) bool { return telling(operand)(at[side]) })
			if i < 0 {
				return Play{}, errors.New("encode: the formula does not tell these sides apart")
			}
			n = n.Operands[i]
			continue
		}
		a, known := x.views[0].Alphabet().Lookup(n.Actions[0])
		if !known && telling(n)(at[side]) { // a system may add a label only when it first shows it
			a, known = x.views[0].Alphabet().Lookup(n.Actions[0])
		}
		if !known {
			return Play{}, errors.New("encode: the formula does not tell these sides apart")
		}
		answer, possible := s.spaces[1-side].move(at[1-side], a, x.weak, nil, nil)
		if !possible {
			play.Able, play.Action = int(side), a
			play.Doing, _ = s.spaces[side].move(at[side], a, x.weak, nil, nil)
			return play, nil
		}
		eventually := &formula.Node{Op: n.Op, Weak: true, Actions: []string{"tau"}, Operands: n.Operands}
		attack, _ := s.spaces[side].move(at[side], a, x.weak, telling(eventually), telling(n.Operands[0]))
		for i, path := range map[int32][]lts.Transition{side: attack, 1 - side: answer} {
			if play.Paths[i] = append(play.Paths[i], path...); len(path) > 0 {
				at[i] = path[len(path)-1].Target
			}
		}
		n = n.Operands[0]
	}
}

// move returns a short a-move from a state to a goal. A weak one does the action
// into a state from which the goal is near, that is, silently reachable. With
// no goal any move will do.
func (s *space) move(from lts.State, a lts.Action, weak bool, near, goal func(lts.State) bool) (path []lts.Transition, ok bool) {
	if !weak {
		near = goal
	}
	passes := func(t lts.Transition) bool { return weak && t.Action == lts.Tau }
	if a != lts.Tau || !weak {
		if path, ok = network.ShortestPath(s.meter, s, from, passes, func(t lts.Transition) bool {
			return t.Action == a && (goal == nil || near(t.Target))
		}); !ok {
			return nil, false
		}
		from = path[len(path)-1].Target
	}
	if goal == nil || goal(from) {
		return path, true
	}
	rest, ok := network.ShortestPath(s.meter, s, from, passes, func(t lts.Transition) bool { return passes(t) && goal(t.Target) })
	return append(path, rest...), ok
}

// Path returns, where the formula is or includes an invariant that fails or an
// eventuality that holds, a shortest path to a state that shows it, and the name
// of that definition. Otherwise the name is empty.
func (s *Satisfaction) Path() (path []lts.Transition, name string, err error) {
	defer limit.Catch(&err)
	m, top, start := s.modal, s.formula.Top(), s.modal.space.system.Initial()
	holds := limit.Must(s.Holds())
	d := s.deciding(top, holds, map[*formula.Definition]bool{})
	if d == nil {
		return nil, "", nil
	}
	loops, rest := d.Loops()
	shows := func(state lts.State) bool {
		return slices.ContainsFunc(rest, func(n *formula.Node) bool { return m.holds(n, d.Level, state) == holds })
	}
	passes := func(t lts.Transition) bool {
		return slices.ContainsFunc(loops, func(n *formula.Node) bool {
			return m.nodes[m.number(n)].allows(t.Action) || n.Weak && n.Silent() && t.Action == lts.Tau
		})
	}
	if shows(start) {
		return nil, d.Name, nil
	}
	for _, n := range loops {
		m.number(n)
	}
	path, found := network.ShortestPath(m.space.meter, m.space, start, passes, func(t lts.Transition) bool { return passes(t) && shows(t.Target) })
	if !found {
		return nil, "", nil
	}
	return path, d.Name, nil
}

// deciding finds below n an invariant that fails, or an eventuality that holds, at the initial state.
func (s *Satisfaction) deciding(n *formula.Node, holds bool, seen map[*formula.Definition]bool) *formula.Definition {
	if n.Op == formula.Box || n.Op == formula.Diamond || s.modal.holds(n, formula.Level(n), s.modal.space.system.Initial()) != holds {
		return nil
	}
	operands := n.Operands
	if d := n.Definition; d != nil && !seen[d] {
		if loops, _ := d.Loops(); len(loops) > 0 && d.Greatest != holds {
			return d
		}
		seen[d], operands = true, []*formula.Node{d.Body}
	}
	for _, operand := range operands {
		if d := s.deciding(operand, holds, seen); d != nil {
			return d
		}
	}
	return nil
}
