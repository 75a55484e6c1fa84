package space

import (
	"math/big"
	"slices"

	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/lts"
)

// Deadlocks returns the reachable states that have no step.
func (s *Space) Deadlocks() diagram.Set { return s.Not(s.Before(Any, s.Reachable)) }

// Transitions returns the number of distinct triples of a reachable state, an action
// and a target.
//
// Summing over the steps would count a triple twice where two of them have the same
// effect, as when two partners would both leave their state as it is. So the triples
// are built as a set. Each move that changes its part leads, in place of its target,
// to a fresh value that stands for its source, its action and its target. An image
// under those moves has one vector for each triple, but for the loops. A loop is its
// state's own vector, so each action that has some takes an image of its own.
func (s *Space) Transitions() *big.Int {
	total := s.newSteps(Any, forwards, s.markedMoves()).Image(s.Reachable).Count()
	for _, a := range s.actionsOf(move.visibleLoop).listed {
		loops := func(level int, value int32) []diagram.Move {
			moves := s.movesFrom(s.levels[level], value, Only(a))
			return slices.DeleteFunc(moves, func(move diagram.Move) bool { return move.Target != value })
		}
		s.Forest.Scope(func() { total.Add(total, s.newSteps(Only(a), forwards, loops).Image(s.Reachable).Count()) })
	}
	return total
}

func (m move) visibleLoop() bool { return m.from == m.to && m.shown != lts.Tau }

// markedMoves gives every move but the visible loops, with fresh values for targets.
func (s *Space) markedMoves() func(level int, value int32) []diagram.Move {
	return func(level int, value int32) (moves []diagram.Move) {
		type effect struct {
			to    int32
			shown lts.Action
		}
		p := s.levels[level]
		marks := map[effect]int32{{to: value, shown: lts.Tau}: value}
		r := p.from(s.Meter, value)
		for i := r.start; i < r.end; i++ {
			move := p.moves[i]
			if move.visibleLoop() {
				continue
			}
			e := effect{to: move.to, shown: move.shown}
			if _, ok := marks[e]; !ok {
				marks[e] = int32(len(p.outgoing)) + i // above every value in use
			}
			moves = append(moves, diagram.Move{End: move.end, Target: marks[e]})
		}
		return moves
	}
}
