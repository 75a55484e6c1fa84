package term

// This file finds the terms that a run of a network goes through. A product knows only the
// states of its parts, so those are put back into the operators around them.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// A skeleton is the operators at the top of a state, which stay as it moves.
type skeleton struct {
	renaming renaming
	operands []*skeleton // in parallel; none for a part

	start, state term // of a part
}

// Deriver returns the [network.Process.Derive] of a term.
func (s *Store) Deriver(t lts.State) func(*limit.Meter, network.Telling) *network.Derivation {
	return func(m *limit.Meter, run network.Telling) *network.Derivation {
		s.Use(m)
		start := s.startOf(t)
		whole, parts := s.takeApart(start)
		if len(parts) == run.Parts {
			if d := s.deriveAlong(run, start, whole, parts); d != nil {
				return d
			}
		}
		if run.Parts != 1 {
			return nil
		}
		// The process is searched as one part, with its operators inside.
		whole = &skeleton{start: start, state: start}
		return s.deriveAlong(run, start, whole, []*skeleton{whole})
	}
}

// deriveAlong returns nil if the parts cannot follow the run.
func (s *Store) deriveAlong(run network.Telling, start term, whole *skeleton, parts []*skeleton) *network.Derivation {
	var from term
	for _, step := range run.Steps {
		from = s.flesh(whole)
		for _, move := range step.Moves {
			if move.Part >= len(parts) || !s.follow(parts[move.Part], move) {
				return nil
			}
		}
		if step.Splits {
			whole, parts = s.takeApart(s.flesh(whole))
		}
	}
	p := prover{Store: s, start: start, via: run.Via}
	label := run.Steps[len(run.Steps)-1].Label
	if d := p.proveLabelled(from, label, s.flesh(whole)); d != nil {
		return d
	}
	// A term merges a stack of relabellings, and so may lack the name that the channel had between them.
	p.anyVia = true
	return p.proveLabelled(from, label, s.flesh(whole))
}

func (s *Store) startOf(t term) term {
	if s.TakesData() {
		return s.Start(t)
	}
	return s.resolve(t)
}

// takeApart returns the skeleton of a state, and its parts.
func (s *Store) takeApart(state term) (whole *skeleton, parts []*skeleton) {
	whole = s.skeletonOf(state, &parts)
	return whole, parts
}

// skeletonOf takes a state apart as [Store.Expr] does, and appends its parts.
func (s *Store) skeletonOf(state term, parts *[]*skeleton) *skeleton {
	s.descend()
	defer s.ascend()
	k := new(skeleton)
	if n := s.node(state); s.isOuterRenaming(n) {
		k.renaming = n.renaming()
		state = n.operand()
	}
	if s.kind(state) != kindParallel {
		k.start = state
		k.state = state
		*parts = append(*parts, k)
		return k
	}
	for _, entry := range s.asWritten(state) {
		for range bag.Copies(entry) {
			s.meter.Tick(1)
			k.operands = append(k.operands, s.skeletonOf(bag.State(entry), parts))
		}
	}
	return k
}

// flesh returns the state that a skeleton is now.
func (s *Store) flesh(k *skeleton) term {
	if k.operands == nil {
		return s.rename(k.renaming, k.state)
	}
	states := make([]term, len(k.operands))
	for i, operand := range k.operands {
		states[i] = s.flesh(operand)
	}
	return s.rename(k.renaming, s.parallel(states))
}

// follow takes a part along a move, and reports whether it has that move.
func (s *Store) follow(part *skeleton, told network.ToldMove) bool {
	if s.isTime(told.Action) {
		part.state = s.Elapse(part.state)
		return true
	}
	moves := s.definite(part.state, told.Action)
	i := slices.IndexFunc(moves, func(move lts.Transition) bool {
		return move.Action == told.Action && s.Describe(move.Target, part.start) == told.State
	})
	if i >= 0 {
		part.state = moves[i].Target
	}
	return i >= 0
}

func (s *Store) isTime(a lts.Action) bool {
	return s.IsTimed() && s.alphabet.Label(a) == network.TimeLabel
}

// definite returns the moves of a state, with values in the inputs that await them: those of
// some action if it has any, and otherwise all that their types allow.
func (s *Store) definite(state term, like lts.Action) (moves []lts.Transition) {
	_, message, hasMessage := s.channels.Split(network.Input(like))
	for _, move := range s.Moves(state) {
		switch channel, _ := Awaits(move.Action); {
		case !s.awaits(move.Action):
			moves = append(moves, move)
		case hasMessage:
			if target, fits := s.Receive(move.Target, message); fits {
				moves = append(moves, lts.Transition{Action: s.channels.Carrying(channel, message), Target: target})
			}
		default:
			s.Offer(move, func(offered lts.Transition) { moves = append(moves, offered) })
		}
	}
	return lts.Normalize(moves)
}
