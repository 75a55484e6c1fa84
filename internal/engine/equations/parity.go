package equations

// This file solves parity games, by Zielonka's algorithm ("Infinite games on finitely coloured
// graphs with applications to automata on infinite trees", 1998).
//
// The verifier wins a play if the highest priority that it meets infinitely often is odd. The
// player whom the highest priority favours can force the play to it from some positions, its
// attractor. The rest is a game with fewer priorities. If the opponent wins nothing there, the
// player wins everything. Otherwise the opponent also wins the attractor of what it has won,
// and that is taken away before the next round.
//
// An attractor is the least solution of Boolean equations, which LocalK finds in linear time.
// With d priorities there can be nᵈ⁻¹ rounds, but models seldom need more than a few.

import (
	"slices"
	"strconv"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/engine/solver"
)

// A parityGame has its positions numbered from 0. Each has a move.
type parityGame struct {
	positions []parityPosition
	targets   []int32
}

type parityPosition struct {
	priority     int32
	refuterMoves bool
	start, end   int // of its moves in targets
}

func (g *parityGame) add(m *limit.Meter, p parityPosition, targets []int32) {
	m.Tick(1 + len(targets))
	p.start = len(g.targets)
	p.end = p.start + len(targets)
	g.targets = append(mem.Grow(m, g.targets, len(targets)), targets...)
	g.positions = append(mem.Grow(m, g.positions, 1), p)
}

func (g *parityGame) moves(x int) []int32 { return g.targets[g.positions[x].start:g.positions[x].end] }

// without returns the game that is left when an attractor is taken away, and the old number of each position.
func (g *parityGame) without(m *limit.Meter, attracted []bool) (rest *parityGame, originals []int32) {
	numbers := mem.Make[int32](m, len(g.positions))
	for x, gone := range attracted {
		if !gone {
			numbers[x] = int32(len(originals))
			originals = append(mem.Grow(m, originals, 1), int32(x))
		}
	}
	rest = new(parityGame)
	var targets []int32
	for _, x := range originals {
		targets = targets[:0]
		for _, y := range g.moves(int(x)) {
			if !attracted[y] {
				targets = append(targets, numbers[y])
			}
		}
		rest.add(m, g.positions[x], targets)
	}
	return rest, originals
}

type paritySolver struct {
	meter  *limit.Meter
	solve  solver.Func[bool]
	retire func(*fixpoint.Solution[bool]) // or nil
}

// winners returns, for each position, whether the verifier wins from it.
func (z paritySolver) winners(g *parityGame) []bool {
	verifierWins := mem.Make[bool](z.meter, len(g.positions))
	originals := mem.Make[int32](z.meter, len(g.positions))
	for x := range originals {
		originals[x] = int32(x)
	}
	for len(originals) > 0 {
		verifier, lost := z.round(g)
		attracted := z.attract(g, !verifier, lost)
		for x, original := range originals {
			verifierWins[original] = verifier != attracted[x]
		}
		if slices.Equal(attracted, lost) {
			break
		}
		var left []int32
		g, left = g.without(z.meter, attracted)
		for x := range left {
			left[x] = originals[left[x]]
		}
		originals = left
	}
	return verifierWins
}

// round returns whether the highest priority favours the verifier, and the positions outside its
// attractor that the favoured player loses. If those attract no more, that player wins all others.
func (z paritySolver) round(g *parityGame) (verifier bool, lost []bool) {
	byPriority := func(p, q parityPosition) int { return int(p.priority - q.priority) }
	highest := slices.MaxFunc(g.positions, byPriority).priority
	verifier = highest%2 == 1
	goal := mem.Make[bool](z.meter, len(g.positions))
	for x, p := range g.positions {
		goal[x] = p.priority == highest
	}
	rest, originals := g.without(z.meter, z.attract(g, verifier, goal))
	lost = mem.Make[bool](z.meter, len(g.positions))
	for x, verifierWins := range z.winners(rest) {
		lost[originals[x]] = verifierWins != verifier
	}
	return verifier, lost
}

// attract returns the positions from which a player can force the play into a goal.
func (z paritySolver) attract(g *parityGame, verifier bool, goal []bool) []bool {
	if !slices.Contains(goal, true) || !slices.Contains(goal, false) {
		return goal
	}
	system := &attractor{meter: z.meter, game: g, verifier: verifier, goal: goal}
	first := fixpoint.Var(slices.Index(goal, false))
	solution := limit.Must(z.solve(system, first, system.name))
	attracted := mem.Make[bool](z.meter, len(goal))
	for x := range attracted {
		attracted[x] = goal[x] || limit.Must(solution.Solve(fixpoint.Var(x)))
	}
	if z.retire != nil {
		z.retire(solution)
	}
	return attracted
}

// An attractor is the equations of one: a position outside the goal is attracted if the player
// has a move to an attracted one, or the opponent has no other.
type attractor struct {
	meter    *limit.Meter
	game     *parityGame
	verifier bool
	goal     []bool
	scan     scan[bool]
}

func (a *attractor) name(x fixpoint.Var) string { return "A(" + strconv.Itoa(int(x)) + ")" }

func (a *attractor) isConjunction(x fixpoint.Var) bool {
	return a.game.positions[x].refuterMoves == a.verifier
}

func (a *attractor) operands(x fixpoint.Var, s *scan[bool]) {
	moves := a.game.moves(int(x))
	for i := s.from; i < len(moves); i++ {
		y := fixpoint.Var(moves[i])
		if a.goal[y] {
			y = alwaysTrue
		}
		if s.offer(i, y) {
			break
		}
	}
	a.meter.Tick(s.offered)
}

// Domain implements [fixpoint.System].
func (*attractor) Domain() fixpoint.Domain[bool] { return fixpoint.Booleans{} }

// Evaluate implements [fixpoint.Incremental].
func (a *attractor) Evaluate(e *fixpoint.Evaluation[bool], x fixpoint.Var) (bool, error) {
	a.scan.begin(e, a.isConjunction(x), true)
	a.operands(x, &a.scan)
	return a.scan.end(), nil
}

// Equation implements [fixpoint.System].
func (a *attractor) Equation(x fixpoint.Var) (fixpoint.Term[bool], error) {
	var s scan[bool]
	a.operands(x, &s)
	return flatTerm(a.isConjunction(x), s.listed), nil
}
