package game

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/oracle"
)

// equations has a variable for each position that has been met, whose value is
// the position's rounds.
type equations struct {
	meter   *limit.Meter
	attacks func(Position) (attacks []Attack, complete bool)

	// What is not known goes the attacker's way if this is set, and otherwise the defender's.
	favourAttacker bool

	variables map[Position]fixpoint.Var
	positions []Position                        // by variable
	solution  *fixpoint.Solution[fixpoint.Cost] // nil until a position has been solved
}

type term = fixpoint.Term[fixpoint.Cost]

func newEquations(m *limit.Meter, attacks func(Position) ([]Attack, bool)) *equations {
	return &equations{meter: m, attacks: attacks, variables: map[Position]fixpoint.Var{}}
}

func (e *equations) variable(p Position) fixpoint.Var {
	x, ok := e.variables[p]
	if !ok {
		x = fixpoint.Var(len(e.positions))
		e.variables[p] = x
		e.positions = append(e.positions, p)
	}
	return x
}

// Domain implements [fixpoint.System].
func (e *equations) Domain() fixpoint.Domain[fixpoint.Cost] { return fixpoint.Costs{} }

// Equation implements [fixpoint.System]. Costs rise as they shrink from ∞, so
// their join is the minimum and their meet the maximum.
func (e *equations) Equation(x fixpoint.Var) (term, error) {
	oneRound := fixpoint.Constant[fixpoint.Cost](1)
	known, complete := e.attacks(e.positions[x])
	if !complete && e.favourAttacker {
		return oneRound, nil
	}
	var attacks []term
	for _, attack := range known {
		if !attack.allAnswers && !e.favourAttacker {
			continue
		}
		var answers []term
		for _, answer := range attack.Answers {
			next := e.variable(attack.after(answer))
			answers = append(answers, fixpoint.Variable[fixpoint.Cost](next))
		}
		attacks = append(attacks, fixpoint.Meet(answers...))
	}
	return fixpoint.Sum(oneRound, fixpoint.Join(attacks...)), nil
}

// rounds returns how soon the attacker can win from a position. Each call goes
// on from the work of those before it.
func (e *equations) rounds(p Position) (int, error) {
	x := e.variable(p)
	if e.solution == nil {
		options := fixpoint.Options[fixpoint.Cost]{Meter: e.meter}
		solution, err := fixpoint.LocalK(e.meter.Parent(), e, x, oracle.LocSmax, options)
		if err != nil {
			return 0, err
		}
		e.solution = solution
	}
	cost, err := e.solution.Solve(x)
	if err != nil || cost == fixpoint.Infinity {
		return Never, err
	}
	return int(cost), nil
}
