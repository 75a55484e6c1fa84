// Package game solves the bisimulation and simulation games. The attacker takes
// one transition, and the defender must answer with the same action on the other
// side, in a weak game with any silent steps around it.
//
// The strategies are read from the least solution, over costs, of
//
//	rounds(p,q) = min over attacks of 1 + max over answers of rounds(p',q')
//
// which is how soon the attacker can force a win, and ∞ where the defender wins.
package game

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

// A Position is a state of the left side and one of the right.
type Position [2]lts.State

// A Game is played on two systems with one alphabet. Its methods throw their errors.
type Game struct {
	Meter   *limit.Meter
	Sides   [2]*lts.Explicit
	Weak    bool
	OneSide bool // simulation: the attacker moves only on the left

	numbers   map[Position]fixpoint.Var
	positions []Position
	solution  *fixpoint.Solution[fixpoint.Cost]
}

// An Attack is a transition of one side, and the answers to it.
type Attack struct {
	Side    int       `json:"side"`
	Action  string    `json:"action"`
	To      lts.State `json:"to"`
	Answers []Answer  `json:"answers"`

	// Rounds is how soon this attack wins against the best defence, or 0 if it does not.
	Rounds int `json:"rounds"`
}

// An Answer is a path of the other side, without its first state.
type Answer struct {
	Path []lts.State `json:"path"`
	To   lts.State   `json:"to"`

	// Rounds is how soon the attacker can win from there, or 0 if the attacker cannot.
	Rounds int `json:"rounds"`
}

func (a Attack) after(answer Answer) (p Position) {
	p[a.Side], p[1-a.Side] = a.To, answer.To
	return p
}

// answers returns a shortest path to each state that an a-move leads to.
func (g *Game) answers(side int, from lts.State, a lts.Action) []Answer {
	type point struct {
		state lts.State
		done  bool // the action has been taken
	}
	queue, answers := []point{{from, g.Weak && a == lts.Tau}}, []Answer{}
	paths := map[point][]lts.State{queue[0]: {}}
	for ; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		if g.Meter.Tick(4); at.done {
			answers = append(answers, Answer{Path: paths[at], To: at.state})
		}
		for _, t := range g.Sides[side].Outgoing(at.state) {
			silent := g.Weak && t.Action == lts.Tau
			if next := (point{t.Target, at.done || !silent}); (silent || !at.done && t.Action == a) && paths[next] == nil {
				paths[next], queue = append(slices.Clip(paths[at]), t.Target), append(queue, next)
			}
		}
	}
	return answers
}

func (g *Game) attacks(p Position) []Attack {
	attacks := []Attack{}
	for side, system := range g.Sides {
		if side == 1 && g.OneSide {
			break
		}
		for _, t := range limit.Must(system.Successors(p[side])) {
			attacks = append(attacks, Attack{Side: side, Action: system.Alphabet().Label(t.Action), To: t.Target, Answers: g.answers(1-side, p[1-side], t.Action)})
		}
	}
	return attacks
}

func (g *Game) variable(p Position) fixpoint.Var {
	x, ok := g.numbers[p]
	if !ok {
		if g.numbers == nil {
			g.numbers = map[Position]fixpoint.Var{}
		}
		x = fixpoint.Var(len(g.positions))
		g.numbers[p], g.positions = x, append(g.positions, p)
	}
	return x
}

// Domain implements [fixpoint.System].
func (g *Game) Domain() fixpoint.Domain[fixpoint.Cost] { return fixpoint.Costs{} }

// Equation implements [fixpoint.System].
func (g *Game) Equation(x fixpoint.Var) (fixpoint.Term[fixpoint.Cost], error) {
	var attacks []fixpoint.Term[fixpoint.Cost]
	for _, attack := range g.attacks(g.positions[x]) {
		var answers []fixpoint.Term[fixpoint.Cost]
		for _, answer := range attack.Answers {
			answers = append(answers, fixpoint.Variable[fixpoint.Cost](g.variable(attack.after(answer))))
		}
		attacks = append(attacks, fixpoint.Meet(answers...))
	}
	return fixpoint.Sum(fixpoint.Constant[fixpoint.Cost](1), fixpoint.Join(attacks...)), nil
}

func (g *Game) rounds(p Position) int {
	x := g.variable(p)
	if g.solution == nil {
		g.solution = limit.Must(fixpoint.LocalK(g.Meter.Context(), g, x, oracle.LocSmax, fixpoint.Options[fixpoint.Cost]{}))
	}
	if rounds := limit.Must(g.solution.Solve(x)); rounds != fixpoint.Infinity {
		return int(rounds)
	}
	return 0
}

// Attacks returns the attacks at a position, the best first, and the answers of
// each, the best first. Of attacks that do not win, the best is the one that is
// easiest to answer wrongly.
func (g *Game) Attacks(p Position) []Attack {
	limit.Must(g.Sides[1].Successors(p[1])) // a position that does not exist is an error
	attacks := g.attacks(p)
	// soonest orders wins for the attacker, with 0, for none, last.
	soonest := func(a, b int) int { return int(uint32(a-1)) - int(uint32(b-1)) }
	for i := range attacks {
		a := &attacks[i]
		for k := range a.Answers {
			a.Answers[k].Rounds = g.rounds(a.after(a.Answers[k]))
		}
		slices.SortStableFunc(a.Answers, func(x, y Answer) int { return soonest(y.Rounds, x.Rounds) })
		if len(a.Answers) == 0 {
			a.Rounds = 1
		} else if best := a.Answers[0].Rounds; best > 0 {
			a.Rounds = best + 1
		}
	}
	traps := func(a Attack) int {
		return len(slices.DeleteFunc(slices.Clone(a.Answers), func(x Answer) bool { return x.Rounds == 0 }))
	}
	slices.SortStableFunc(attacks, func(a, b Attack) int {
		if order := soonest(a.Rounds, b.Rounds); order != 0 {
			return order
		}
		return traps(b) - traps(a)
	})
	return attacks
}
