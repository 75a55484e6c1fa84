package path

// This file finds the run that shows the verdict on a formula, if one run can.
//
// The verdict is a game between a verifier, who chooses at "or" and at diamonds, and a refuter,
// who chooses at "and" and at boxes (Stirling, "Games and modal mu-calculus", 1996). A run is a
// play in which the winner makes every move of the system. So it ends where the loser would move.
// It is worth showing only if it has gone through a fixed point that the winner can go round, since
// the formula itself spells out any other. It then leaves that fixed point at some state, or stays
// in it for ever, which is a lasso.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Board is a system on which any subformula can be evaluated.
type Board interface {
	Moves(s lts.State) []lts.Transition // in a slice that stays valid

	// Holds may err against the winner, but not where the verdict rests on it.
	Holds(n *formula.Node, s lts.State) bool

	Allows(modality *formula.Node, a lts.Action) bool

	// Approach is given an invariant that fails, or an eventuality that holds. It returns a
	// path along its loops to a state at which one of its other operands decides it.
	Approach(d *formula.Definition, from lts.State) (path []lts.Transition, found bool)
}

// A Demonstration is a path that shows a verdict.
type Demonstration struct {
	Steps []lts.Transition
	Loop  []lts.Transition // if it goes on for ever

	// One without a loop may rest on what its last state can do: nothing, or one step.
	Stuck   bool
	Enabled []lts.Transition
}

// ToVerdict returns the path that shows why a formula has its truth at a state, or nil.
func ToVerdict(m *limit.Meter, board Board, f *formula.HML, start lts.State) *Demonstration {
	p := &play{meter: m, board: board, truth: board.Holds(f.Top(), start), start: start, at: start}
	p.cycles = newCycles(m, p.truth, f.Top())
	var shown *Demonstration
	for n := f.Top(); n != nil && p.cycles.leadsToOne(n); {
		isCycle := p.cycles.isOnOne(n)
		var loop []lts.Transition
		n, loop = p.leave(n)
		if len(loop) > 0 {
			return p.lasso(loop)
		}
		if isCycle && n != nil {
			shown = &Demonstration{
				Steps:   slices.Clip(p.steps),
				Stuck:   len(board.Moves(p.at)) == 0,
				Enabled: p.firstStep(n),
			}
		}
	}
	return shown
}

// A play is at a state where the present subformula has the truth that the winner wants.
type play struct {
	meter  *limit.Meter
	board  Board
	truth  bool
	cycles *cycles

	start, at lts.State
	steps     []lts.Transition
}

func (p *play) take(steps []lts.Transition) {
	p.steps = append(p.steps, steps...)
	if len(steps) > 0 {
		p.at = steps[len(steps)-1].Target
	}
}

func (p *play) isWon(n *formula.Node, s lts.State) bool { return p.board.Holds(n, s) == p.truth }

// leave plays on from a subformula, until it is out of that one's cycle. It returns the
// subformula that it comes to, or else a loop that stays in the cycle.
func (p *play) leave(n *formula.Node) (next *formula.Node, loop []lts.Transition) {
	if !n.Op.IsModal() && !p.cycles.isOnOne(n) {
		return p.choose(n.Below()), nil
	}
	if conditions, ok := p.asEventuality(n); ok {
		if steps, found := p.board.Approach(n.Definition, p.at); found {
			p.take(steps)
			return p.choose(conditions), nil
		}
	}
	return p.leaveCycle(n)
}

// choose returns an operand that is won here, and if it can one with more to show.
func (p *play) choose(operands []*formula.Node) (chosen *formula.Node) {
	for _, n := range operands {
		if (chosen == nil || p.cycles.leadsToOne(n)) && p.isWon(n, p.at) {
			if p.cycles.leadsToOne(n) {
				return n
			}
			chosen = n
		}
	}
	return chosen
}

// asEventuality returns the conditions of an eventuality whose only cycles are its own loops.
// The board can approach those faster than a general search.
func (p *play) asEventuality(n *formula.Node) (conditions []*formula.Node, ok bool) {
	if n.Op != formula.Ref {
		return nil, false
	}
	conditions, ok = eventuality(n.Definition, p.truth)
	returns := func(condition *formula.Node) bool { return p.cycles.areOnOne(condition, n) }
	return conditions, ok && !slices.ContainsFunc(conditions, returns)
}

// eventuality returns the conditions of a definition that the winner has to leave, if it
// has loops, and those are of single steps.
func eventuality(d *formula.Definition, truth bool) (conditions []*formula.Node, ok bool) {
	loops, conditions := d.Loops()
	skipsSilently := func(loop *formula.Node) bool { return loop.Weak && !loop.Silent() }
	return conditions, d.Greatest != truth && len(loops) > 0 && !slices.ContainsFunc(loops, skipsSilently)
}

// firstStep returns the single step, if any, by which the winner would go on from a subformula.
func (p *play) firstStep(n *formula.Node) []lts.Transition {
	seen := map[*formula.Node]bool{}
	for queue := []*formula.Node{n}; len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		isRecursive := n.Op == formula.Ref && n.Definition.Recursive
		switch {
		case seen[n] || isRecursive || n.Weak || !p.isWon(n, p.at):
		case !n.Op.IsModal():
			queue = append(queue, n.Below()...)
		default:
			for _, t := range p.board.Moves(p.at) {
				if n.Op.Universal() != p.truth && p.board.Allows(n, t.Action) && p.isWon(n.Operands[0], t.Target) {
					return []lts.Transition{t}
				}
			}
		}
		seen[n] = true
	}
	return nil
}

// lasso returns the steps so far and a loop, with the loop entered as early as it can be.
func (p *play) lasso(loop []lts.Transition) *Demonstration {
	sourceOfLast := func(path []lts.Transition, start lts.State) lts.State {
		if len(path) == 1 {
			return start
		}
		return path[len(path)-2].Target
	}
	all := slices.Concat(p.steps, loop)
	first := len(p.steps) // of the loop
	for first > 0 {
		steps := all[:first]
		around := all[first : first+len(loop)]
		last := steps[first-1]
		if last != around[len(loop)-1] || sourceOfLast(steps, p.start) != sourceOfLast(around, last.Target) {
			break
		}
		first--
	}
	return &Demonstration{Steps: all[:first], Loop: all[first : first+len(loop)]}
}
