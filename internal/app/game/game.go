// Package game solves the bisimulation and simulation games. The attacker takes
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
package game

import (
	"cmp"
	"math"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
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
}

// An Answer is a path of the other side, without its first state.
type Answer struct {
	Path []lts.State `json:"path"`
	To   lts.State   `json:"to"`

	// Rounds is how soon the attacker can win from there, or Never.
	Rounds int `json:"rounds"`
}

// Never is the number of rounds where the attacker cannot win.
const Never = 0

// A Game is a relation's game on two systems.
type Game struct {
	rules     rules
	equations *equations
	solution  *fixpoint.Solution[fixpoint.Cost] // nil until a position has been solved
}

// A Kind says which game is played.
type Kind struct {
	Relation *relation.Relation // its game must be [relation.Matching], in one direction
	Untimed  bool
}

// New returns a game on two systems with one alphabet.
func New(m *limit.Meter, kind Kind, sides [2]*lts.Explicit) *Game {
	rules := rules{meter: m, relation: kind.Relation, sides: sides}
	if kind.Relation.Weak {
		rules.silent = append(rules.silent, lts.Tau)
	}
	if time, isTimed := sides[0].Alphabet().Lookup(network.TimeLabel); isTimed && kind.Untimed {
		rules.silent = append(rules.silent, time)
	}
	return &Game{rules: rules, equations: newEquations(rules)}
}

// Attacks returns the attacks at a position, the best first, and the answers of
// each, the best first. Of attacks that do not win, the best is the one that is
// easiest to answer wrongly.
func (g *Game) Attacks(p Position) ([]Attack, error) {
	for side, state := range p {
		_, err := g.rules.sides[side].Successors(state)
		if err != nil {
			return nil, err // there is no such state
		}
	}
	attacks := g.rules.attacks(p)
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
		return b.losingAnswers() - a.losingAnswers()
	})
	return attacks, nil
}

// rate fills in the rounds of an attack and of its answers, and sorts the answers.
func (g *Game) rate(attack *Attack) error {
	for i, answer := range attack.Answers {
		rounds, err := g.rounds(attack.after(answer))
		if err != nil {
			return err
		}
		attack.Answers[i].Rounds = rounds
	}
	slices.SortStableFunc(attack.Answers, func(a, b Answer) int {
		return compareRounds(b.Rounds, a.Rounds)
	})
	switch {
	case len(attack.Answers) == 0:
		attack.Rounds = 1
	case attack.Answers[0].Rounds == Never:
		attack.Rounds = Never
	default:
		attack.Rounds = 1 + attack.Answers[0].Rounds
	}
	return nil
}

// rounds returns how soon the attacker can win from a position. Each call goes
// on from the work of those before it.
func (g *Game) rounds(p Position) (int, error) {
	x := g.equations.variable(p)
	if g.solution == nil {
		m := g.rules.meter
		options := fixpoint.Options[fixpoint.Cost]{Meter: m}
		solution, err := fixpoint.LocalK(m.Parent(), g.equations, x, oracle.LocSmax, options)
		if err != nil {
			return 0, err
		}
		g.solution = solution
	}
	cost, err := g.solution.Solve(x)
	if err != nil || cost == fixpoint.Infinity {
		return Never, err
	}
	return int(cost), nil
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
