package symbolic

import (
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/share"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// This file hands the reachable states of a process from one check to the next.

type keptKey struct {
	reduction relation.Reduction
	alphabet  *lts.Alphabet
	suited    bool // the order of the levels was chosen to suit many variables
}

// keep offers the space of a game to later checks.
func (s *search) keep(g *game, found *space.Space) {
	key := keptKey{reduction: g.reduction, alphabet: s.model.Alphabet, suited: g.smallStates() > fewSmallStates}
	s.model.Work(int(g.large)).Keep(key, found)
}

// recall takes the space of a game's large process from an earlier check, if it can. Composition
// did not win then, so the search gets as much work as that check took, before it takes turns.
func (s *search) recall(g *game, joint *compose.Joint) {
	own := spaceKey{reduction: s.question.Reduction(), side: g.large}
	if s.spaces[own] != nil {
		return
	}
	work := s.model.Work(int(g.large))
	key := keptKey{reduction: own.reduction, alphabet: s.model.Alphabet, suited: true}
	found := share.Borrow[space.Space](work, key)
	if found == nil {
		key.suited = false
		found = share.Borrow[space.Space](work, key)
		if found == nil || s.hasManyVariables(g, joint) {
			return
		}
	}
	s.spaces[own] = found
	s.headStart = work.Spent()
}

func (s *search) hasManyVariables(g *game, joint *compose.Joint) bool {
	if s.question.Relation == nil {
		return false
	}
	small := joint.Reducers[g.large.Other()].Minimal()
	return small.Part.(network.Stored).States() > fewSmallStates
}
