package game

// This file finds strategies in a parity game, by Zielonka's algorithm ("Infinite games on finitely
// coloured graphs with applications to automata on infinite trees", 1998). The checker's solver
// needs only the winners, but a player needs the moves: not every move that stays on winning
// positions wins, since it may put off a least fixed point for ever.
//
// The player whom the highest priority favours can force the play to it from its attractor. If the
// opponent wins nothing in the rest, the player wins everything. Otherwise the opponent also wins
// the attractor of what it has won, which is taken away before the next round. Attractors are
// found breadth first, so they lead to their goal by a shortest way.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Player is one of the two in the game of a formula.
type Player string

// The defender says that the formula holds, and the attacker that it fails.
const (
	Attacker Player = "attacker"
	Defender Player = "defender"
	Nobody   Player = ""
)

func (p Player) opponent() Player {
	if p == Attacker {
		return Defender
	}
	return Attacker
}

// favoured returns who wins a play if this is the highest priority that it meets again and again.
func favoured(priority int) Player {
	if priority%2 == 1 {
		return Defender
	}
	return Attacker
}

// A vertex of a parity game has at least one move.
type vertex struct {
	owner    Player
	priority int
	moves    []int32
}

// An outcome is the winner of a vertex and, if that is its owner, a move of a winning strategy.
type outcome struct {
	winner Player
	move   int32
}

type paritySolver struct {
	meter        *limit.Meter
	vertices     []vertex
	predecessors [][]int32
	outcomes     []outcome

	// escapes is 0 outside attract. There it counts a vertex's moves that are not yet attracted.
	escapes []int32
}

func solveParity(m *limit.Meter, vertices []vertex) []outcome {
	z := paritySolver{
		meter:        m,
		vertices:     vertices,
		predecessors: make([][]int32, len(vertices)),
		outcomes:     make([]outcome, len(vertices)),
		escapes:      make([]int32, len(vertices)),
	}
	all := make([]int32, len(vertices))
	for x, v := range vertices {
		all[x] = int32(x)
		for _, y := range v.moves {
			z.predecessors[y] = append(z.predecessors[y], int32(x))
		}
	}
	z.solve(all)
	return z.outcomes
}

// solve sets the outcomes of a subgame.
func (z paritySolver) solve(game []int32) {
	for len(game) > 0 {
		highest := 0
		for _, x := range game {
			highest = max(highest, z.vertices[x].priority)
		}
		player := favoured(highest)
		goal := filter(game, func(x int32) bool { return z.vertices[x].priority == highest })
		z.stayWithin(game, goal, player)
		rest := z.attract(game, goal, player)
		z.solve(rest)
		lost := filter(rest, func(x int32) bool { return z.outcomes[x].winner != player })
		if len(lost) == 0 {
			return
		}
		game = z.attract(game, lost, player.opponent())
	}
}

// stayWithin gives a goal to a player, who may go on from there by any move of the subgame.
func (z paritySolver) stayWithin(game, goal []int32, player Player) {
	inGame := func(y int32) bool {
		_, found := slices.BinarySearch(game, y)
		return found
	}
	for _, x := range goal {
		moves := z.vertices[x].moves
		z.outcomes[x] = outcome{winner: player, move: moves[slices.IndexFunc(moves, inGame)]}
	}
}

// attract gives a player the vertices from which it can force the play into a goal, and returns the others.
func (z paritySolver) attract(game, goal []int32, player Player) (rest []int32) {
	for _, y := range game {
		z.meter.Tick(1 + len(z.predecessors[y]))
		z.escapes[y] = 1
	}
	for _, y := range game {
		for _, x := range z.predecessors[y] {
			if z.escapes[x] > 0 {
				z.escapes[x]++
			}
		}
	}
	for _, x := range game {
		z.escapes[x]-- // the 1 that marked it as a member
	}
	for _, x := range goal {
		z.escapes[x] = 0
	}
	for queue := slices.Clone(goal); len(queue) > 0; queue = queue[1:] {
		for _, x := range z.predecessors[queue[0]] {
			if z.escapes[x] == 0 {
				continue
			}
			z.escapes[x]--
			if z.escapes[x] == 0 || z.vertices[x].owner == player {
				z.escapes[x] = 0
				z.outcomes[x] = outcome{winner: player, move: queue[0]}
				queue = append(queue, x)
			}
		}
	}
	rest = filter(game, func(x int32) bool { return z.escapes[x] > 0 })
	for _, x := range rest {
		z.escapes[x] = 0
	}
	return rest
}

func filter(xs []int32, keep func(int32) bool) []int32 {
	return slices.DeleteFunc(slices.Clone(xs), func(x int32) bool { return !keep(x) })
}
