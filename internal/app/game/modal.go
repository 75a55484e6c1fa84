package game

// This file plays the game of a formula (Stirling, "Games and modal mu-calculus", 1996). The
// defender chooses at "or" and at diamonds, and the attacker at "and" and at boxes. Whoever cannot
// move loses. An endless play is the defender's if the outermost fixed point that it unfolds again
// and again is a greatest one.
//
// The computer looks ahead only until it knows who wins, so the process may be infinite. A winning
// strategy never leaves the arena in which it was found, so the computer then keeps to that one.
// Nothing here depends on time or chance: the same choices always make the same match.

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Move leads from a claim to the next.
type Move struct {
	From, To Claim
	trail    *trail // of a modality
}

// Path returns the states that the process passes through, without the first.
func (m Move) Path() []lts.State {
	if m.trail == nil {
		return nil
	}
	return m.trail.path()
}

// Action returns that of a move at a modality.
func (m Move) Action() lts.Action { return m.trail.action }

// A Choice is a move that the user may make.
type Choice struct {
	Move
	Winner Player // who can win after it, or Nobody if that is not known
	Best   bool   // it belongs to a winning strategy
}

// A Match is one play of a formula's game, between the user and the computer.
type Match struct {
	At      Claim
	History []Move

	// Rightful can win from the start, and is Nobody if the computer cannot see so far.
	Rightful Player

	// While it goes on, the user has Choices, or else it is Paused among the computer's moves.
	Choices []Choice
	Paused  bool

	// Once it has ended, it has a Winner, unless no move was found among endless silent steps.
	// Loop is the fixed point that decides it, if it ended by coming back to a claim.
	Winner Player
	Loop   *formula.Definition

	user    Player
	rules   *modalRules
	arena   *arena
	visited map[Claim]int // the length of the history when play last left it

	reach      Reach
	outOfSight bool // the last look has failed once, so only the first is tried
}

// A Reach bounds how far the computer looks ahead.
type Reach struct {
	First  int // states in the first look; each further one has four times as many
	Last   int // and in the last
	States int // in all, after which only the states played are expanded
}

const (
	lookGrowth   = 4
	workPerState = 256 // bounds a look where a state has many claims, or long weak moves

	// spareWork lets even a small look finish where every weak move reaches all its states.
	spareWork = 1 << 18

	mostChoices = 100 // the user is offered the best so many
	pauseAfter  = 60  // moves without the user, since there may be no end to them
)

// NewMatch starts a match, and plays until it is the user's turn. A limit unwinds through it.
func NewMatch(m *limit.Meter, p Process, f *formula.HML, user Player, reach Reach) *Match {
	match := &Match{
		At:      Claim{Formula: f.Top()},
		user:    user,
		rules:   &modalRules{Process: p, meter: m, allowed: map[nodeAndAction]bool{}},
		visited: map[Claim]int{},
		reach:   reach,
	}
	match.lookAhead()
	match.Rightful = match.arena.winner(match.At)
	match.advance()
	return match
}

// Choose makes one of the user's choices, or with 0 ends a pause, and plays until the user's next turn.
func (m *Match) Choose(i int) error {
	switch {
	case i >= 0 && i < len(m.Choices):
		m.play(m.Choices[i].Move)
	case i != 0 || !m.Paused:
		return fmt.Errorf("there is no choice %d", i)
	}
	m.advance()
	return nil
}

// Unsure reports whether the computer does not know who can win from here.
func (m *Match) Unsure() bool { return m.arena.winner(m.At) == Nobody }

// lookAhead tries larger and larger arenas until one says who can win.
func (m *Match) lookAhead() {
	for states := m.reach.First; ; states *= lookGrowth {
		m.allow(states)
		m.arena = newArena(m.rules, m.At)
		if m.outOfSight || !m.Unsure() {
			return
		}
		if states >= m.reach.Last {
			m.outOfSight = true
			return
		}
	}
}

// allow lets the rules find so many more states.
func (m *Match) allow(states int) {
	m.rules.mostStates = min(m.rules.Size()+states, m.reach.States)
	m.rules.lastWork = m.rules.meter.Work() + int64(states)*workPerState
	if !m.outOfSight {
		m.rules.lastWork += spareWork
	}
}

func (m *Match) play(move Move) {
	m.visited[m.At] = len(m.History)
	m.History = append(m.History, move)
	m.At = move.To
	limit.Check(m.rules.Expand(m.At.State))
	// Where nothing was decided, only a step of the process brings more into sight.
	if m.Unsure() && (!m.outOfSight || move.trail != nil) {
		m.lookAhead()
	}
}

// advance unfolds names and makes the computer's moves.
func (m *Match) advance() {
	m.Choices = nil
	m.Paused = false
	for range pauseAfter {
		if m.endsInLoop() {
			return
		}
		choices, complete := m.rankedChoices()
		if len(choices) == 0 {
			if complete {
				m.Winner = m.At.Chooser().opponent()
			}
			return
		}
		if m.At.Formula.Op != formula.Ref && m.At.Chooser() == m.user {
			m.Choices = choices[:min(len(choices), mostChoices)]
			return
		}
		m.play(choices[0].Move)
	}
	m.Paused = true
}

// endsInLoop ends the match if play has come back to a claim, round a loop that is won by
// the player who can force a win from there. Any other loop proves nothing, and play goes on.
func (m *Match) endsInLoop() bool {
	since, repeated := m.visited[m.At]
	if !repeated {
		return false
	}
	var outermost *formula.Definition
	for _, move := range m.History[since:] {
		d := move.From.Formula.Definition
		if d != nil && d.Recursive && (outermost == nil || d.Level > outermost.Level) {
			outermost = d
		}
	}
	if outermost == nil || favoured(outermost.Level) != m.arena.winner(m.At) {
		return false
	}
	m.Winner = favoured(outermost.Level)
	m.Loop = outermost
	return true
}

// rankedChoices returns the moves from here, the best first, and whether those are all.
func (m *Match) rankedChoices() (choices []Choice, complete bool) {
	m.allow(m.reach.First)
	moves, complete := m.rules.moves(m.At)
	for _, move := range moves {
		choices = append(choices, Choice{Move: move, Winner: m.arena.winner(move.To), Best: m.arena.wins(move)})
	}
	slices.SortStableFunc(choices, func(a, b Choice) int { return cmp.Compare(m.rank(a), m.rank(b)) })
	return choices, complete
}

// rank is lower for a better choice. Of those that lose, the best leave the opponent room for a mistake.
func (m *Match) rank(c Choice) int {
	_, repeats := m.visited[c.To]
	leavesRoom := !repeats && !isConstant(c.To.Formula)
	wishes := []bool{c.Best, c.Winner == c.From.Chooser(), c.Winner == Nobody, leavesRoom, true}
	return slices.Index(wishes, true)
}
