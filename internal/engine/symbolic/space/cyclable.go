package space

import (
	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/graph"
)

// cyclable has the moves of the parts that a τ-cycle of some states might use.
//
// A cycle of the whole takes each part round a cycle of its own, and takes both ends of each
// handshake. So a move is ruled out if it is on no cycle of its part's remaining moves, or if no
// other part has a remaining move on the other end. That rules out more, until it stops.
type cyclable struct {
	has   [][]bool // by level, and index of the move
	count int
}

// findCyclable is given the values that the states have on each level.
func findCyclable(s *Space, values []map[int32]bool) cyclable {
	c := cyclable{has: make([][]bool, len(s.levels))}
	for level, p := range s.levels {
		c.has[level] = make([]bool, len(p.moves))
		for i, move := range p.moves {
			c.has[level][i] = Silent.Has(move.shown) && values[level][move.from] && values[level][move.to]
			if c.has[level][i] {
				c.count++
			}
		}
		c.dropAcyclic(s, level)
	}
	for before := -1; before != c.count; {
		before = c.count
		holders := c.holders(s)
		for level := range s.levels {
			if c.dropUnanswered(s, level, holders) {
				c.dropAcyclic(s, level)
			}
		}
	}
	return c
}

func (c *cyclable) drop(level, i int) {
	c.has[level][i] = false
	c.count--
}

// dropAcyclic rules out the moves of a part that lead from one strongly connected component to another.
func (c *cyclable) dropAcyclic(s *Space, level int) {
	p := s.levels[level]
	var targets []int32
	successors := func(value int32) []int32 {
		r := p.from(s.Meter, value)
		targets = targets[:0]
		for i := r.start; i < r.end; i++ {
			if c.has[level][i] {
				targets = append(targets, p.moves[i].to)
			}
		}
		return targets
	}
	components := graph.NewComponents(s.Meter, successors, func([]int32) {})
	s.Meter.Tick(len(p.moves))
	for i, move := range p.moves {
		if c.has[level][i] && components.Find(move.from) != components.Find(move.to) {
			c.drop(level, i)
		}
	}
}

// The holder of an end that is not one level.
const (
	noLevel    = -1
	manyLevels = -2
)

// holders returns, for each end, the level that has a remaining move on it.
func (c *cyclable) holders(s *Space) []int {
	holders := make([]int, len(s.deepest))
	for end := range holders {
		holders[end] = noLevel
	}
	for level, p := range s.levels {
		s.Meter.Tick(len(p.moves))
		for i, move := range p.moves {
			switch {
			case !c.has[level][i] || move.end == diagram.Alone:
			case holders[move.end] == noLevel:
				holders[move.end] = level
			case holders[move.end] != level:
				holders[move.end] = manyLevels
			}
		}
	}
	return holders
}

// dropUnanswered rules out the handshakes of a part that have no partner, and reports whether there were any.
func (c *cyclable) dropUnanswered(s *Space, level int, holders []int) bool {
	before := c.count
	for i, move := range s.levels[level].moves {
		if !c.has[level][i] || move.end == diagram.Alone {
			continue
		}
		if partner := holders[move.end^1]; partner == noLevel || partner == level {
			c.drop(level, i)
		}
	}
	return c.count < before
}
