// Package game solves the bisimulation and simulation games, and plays the game of a
// formula (modal.go). In the first two the attacker takes
// one transition, and the defender must answer with the same action on the other
// side, in a weak game with any silent steps around it. Where time is ignored, its
// steps are silent, even in a strong game.
//
// The strategies are read from the least solution, over costs, of
//
//	rounds(p,q) = min over attacks of 1 + max over answers of rounds(p',q')
//
// which is how soon the attacker can force a win, and ∞ where the defender wins.
// LocalK solves only the positions that are asked about and those that they need.
// Every weak answer is spelt out, since the player is shown them all, so a position
// may cost as much as its attacks times the other side's transitions.
//
// A game that is infinite, or too large for that, looks ahead to a horizon. It is solved
// twice, with all beyond the horizon lost by one player and then by the other. A win that
// is found even so is certain, and any other move is rated as unsure.
package game

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Position is a state of the left side and one of the right.
type Position [2]lts.State

// An Attack is a transition of one side, and the answers to it.
type Attack struct {
	Side    int       `json:"side"`
	Action  string    `json:"action"`
	To      lts.State `json:"to"`
	Answers []Answer  `json:"answers"`

	// Rounds is how soon this attack wins against the best defence, or Never.
	Rounds int `json:"rounds"`

	// Unsure says that no win was found, though there may be one beyond the horizon.
	Unsure bool `json:"unsure,omitempty"`

	allAnswers bool // none is beyond the horizon
}

// An Answer is a path of the other side, without its first state.
type Answer struct {
	Path []lts.State `json:"path"`
	To   lts.State   `json:"to"`

	// Rounds is how soon the attacker can win from there, or Never.
	Rounds int  `json:"rounds"`
	Unsure bool `json:"unsure,omitempty"` // as for an attack

	trail *trail
}

// Never is the number of rounds where the attacker cannot win.
const Never = 0

// A Game is a relation's game on two systems.
type Game struct {
	rules    rules
	certain  *equations // the attacker's wins
	possible *equations // those that the horizon may hide too; nil without one
}

// A Kind says which game is played.
type Kind struct {
	Relation *relation.Relation // its game must be [relation.Matching], in one direction
	Untimed  bool
}

// New returns a game on two whole systems with one alphabet.
func New(m *limit.Meter, kind Kind, sides [2]*lts.Explicit) *Game {
	rules := newRules(m, kind, [2]Board{Whole{sides[0]}, Whole{sides[1]}})
	return &Game{rules: rules, certain: newEquations(m, rules.attacks)}
}

// Near returns a game that looks ahead from a position, whose states must have been expanded.
func Near(m *limit.Meter, kind Kind, sides [2]Board, centre Position) *Game {
	g := &Game{rules: newRules(m, kind, sides)}
	h := g.rules.horizon(centre)
	g.certain = newEquations(m, h.attacks)
	g.possible = newEquations(m, h.attacks)
	g.possible.favourAttacker = true
	return g
}

func newRules(m *limit.Meter, kind Kind, sides [2]Board) rules {
	rules := rules{meter: m, relation: kind.Relation, sides: sides}
	if kind.Relation.Weak {
		rules.silent = append(rules.silent, lts.Tau)
	}
	if time, isTimed := sides[0].Alphabet().Lookup(network.TimeLabel); isTimed && kind.Untimed {
		rules.silent = append(rules.silent, time)
	}
	return rules
}

// Attacks returns the attacks at a position, the best first, and the answers of
// each, the best first. Of attacks that do not win, the best is the one that is
// easiest to answer wrongly.
func (g *Game) Attacks(p Position) ([]Attack, error) {
	for side, state := range p {
		if state < 0 || int(state) >= g.rules.sides[side].Size() {
			return nil, fmt.Errorf("there is no state %d", state)
		}
	}
	attacks, _ := g.rules.attacks(p)
	for i := range attacks {
		err := g.rate(&attacks[i])
		if err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(attacks, func(a, b Attack) int {
		if a.Rounds != b.Rounds {
			return compareRounds(a.Rounds, b.Rounds)
		}
		return cmp.Or(compareDoubts(b.Unsure, a.Unsure), b.losingAnswers()-a.losingAnswers())
	})
	return attacks, nil
}

// rate fills in the rounds of an attack and of its answers, and sorts the answers.
func (g *Game) rate(attack *Attack) error {
	for i, answer := range attack.Answers {
		err := g.rateAnswer(&attack.Answers[i], attack.after(answer))
		if err != nil {
			return err
		}
	}
	slices.SortStableFunc(attack.Answers, func(a, b Answer) int {
		return cmp.Or(compareRounds(b.Rounds, a.Rounds), compareDoubts(a.Unsure, b.Unsure))
	})
	switch {
	case len(attack.Answers) > 0 && attack.Answers[0].Rounds == Never:
		attack.Unsure = attack.Answers[0].Unsure
	case !attack.allAnswers:
		attack.Unsure = true
	case len(attack.Answers) == 0:
		attack.Rounds = 1
	default:
		attack.Rounds = 1 + attack.Answers[0].Rounds
	}
	if g.possible != nil {
		attack.Answers = attack.Answers[:min(len(attack.Answers), mostAnswers)]
	}
	for i, answer := range attack.Answers {
		attack.Answers[i].Path = answer.trail.path()
	}
	return nil
}

// mostAnswers is how many of the best answers a game with a horizon lists. There may be no end to them.
const mostAnswers = 20

func (g *Game) rateAnswer(answer *Answer, next Position) (err error) {
	answer.Rounds, err = g.certain.rounds(next)
	if err != nil || answer.Rounds != Never || g.possible == nil {
		return err
	}
	rounds, err := g.possible.rounds(next)
	answer.Unsure = rounds != Never
	return err
}

// compareDoubts puts what is sure first.
func compareDoubts(aUnsure, bUnsure bool) int {
	switch {
	case aUnsure == bUnsure:
		return 0
	case aUnsure:
		return 1
	}
	return -1
}

// compareRounds puts the sooner win first, and Never last.
func compareRounds(a, b int) int {
	rank := func(rounds int) int {
		if rounds == Never {
			return math.MaxInt
		}
		return rounds
	}
	return cmp.Compare(rank(a), rank(b))
}

// losingAnswers counts the answers after which the attacker can win.
func (a Attack) losingAnswers() int {
	n := 0
	for _, answer := range a.Answers {
		if answer.Rounds != Never {
			n++
		}
	}
	return n
}
