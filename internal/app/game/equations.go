package game

import "github.com/localk-dev/bisim/fixpoint"

// equations has a variable for each position that has been met, whose value is
// the position's rounds.
type equations struct {
	rules     rules
	variables map[Position]fixpoint.Var
	positions []Position // by variable
}

type term = fixpoint.Term[fixpoint.Cost]

func newEquations(r rules) *equations {
	return &equations{rules: r, variables: map[Position]fixpoint.Var{}}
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
	var attacks []term
	for _, attack := range e.rules.attacks(e.positions[x]) {
		var answers []term
		for _, answer := range attack.Answers {
			next := e.variable(attack.after(answer))
			answers = append(answers, fixpoint.Variable[fixpoint.Cost](next))
		}
		attacks = append(attacks, fixpoint.Meet(answers...))
	}
	oneRound := fixpoint.Constant[fixpoint.Cost](1)
	return fixpoint.Sum(oneRound, fixpoint.Join(attacks...)), nil
}
