package distinguish

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// ErrRelated is the error for a search for a difference that does not exist.
var ErrRelated = errors.New("the sides are related, so there is nothing to explain")

// readBack turns the reasons why variables became true into a formula. For a trace
// relation it also returns the trace, and only that if the formula would be too deep.
func (s *search) readBack(c *equations.Comparison) (*formula.Node, []lts.Action) {
	if !c.HasReasons() {
		c = equations.Compare(c.Sides, c.Relation)
		solution := limit.Must(solver.Default[bool](s.meter)(c.System(), equations.Root, nil))
		if !solution.Value(equations.Root) {
			limit.Throw(ErrRelated)
		}
	}
	if c.Relation.Game == relation.Traces {
		trace, owner := c.MissingTrace()
		return s.traceFormula(trace, owner), trace
	}
	r := &reader{search: s, comparison: c, formulas: map[fixpoint.Var]*formula.Node{}}
	return r.trueFor(equations.Left, c.Question(c.Winner())), nil
}

// traceFormula returns a diamond for each action of a trace, negated if it is the right
// side that has the trace. It is nil if that would be too deep.
func (s *search) traceFormula(trace []lts.Action, owner equations.Side) *formula.Node {
	if len(trace) > MaxDepth {
		return nil
	}
	n := s.builder.Connective(formula.And)
	for _, a := range slices.Backward(trace) {
		n = s.diamond(a, n)
	}
	if owner == equations.Right {
		return s.builder.Not(n)
	}
	return n
}

// A reader follows Cleaveland's construction ("On automatically explaining
// bisimulation inequivalence", 1990). If the attack p -a-> p' wins, and Fi tells p'
// from the state after the i-th answer, then <a>(F1 and ... and Fn) tells p from q.
// Each pair is read once, so the formula is linear in the equations that were visited.
type reader struct {
	*search
	comparison *equations.Comparison
	formulas   map[fixpoint.Var]*formula.Node // of D(p,q): true at p and false at q
	recursion  int
}

// trueFor returns a formula for a true D, which holds for the given side's state.
func (r *reader) trueFor(side equations.Side, d fixpoint.Var) *formula.Node {
	if r.formulas[d] == nil {
		r.formulas[d] = r.read(d)
	}
	if r.comparison.Owner(d) != side {
		return r.builder.Not(r.formulas[d])
	}
	return r.formulas[d]
}

// read returns the formula of a true D(p,q), which holds at p. If it was q that
// attacked, that is the negation of the diamond.
func (r *reader) read(d fixpoint.Var) *formula.Node {
	r.recursion++
	if r.recursion > maxRecursion {
		limit.Throw(limit.ErrTooCostly)
	}
	attack := r.comparison.WinningAttack(d)
	var conjuncts []*formula.Node
	for answer := range attack.Answers {
		conjuncts = append(conjuncts, r.trueFor(attack.Attacker, answer))
	}
	r.recursion--

	n := r.diamond(attack.Action, r.builder.Connective(formula.And, conjuncts...))
	if r.modalDepth(n) > MaxDepth {
		limit.Throw(limit.ErrTooCostly)
	}
	if attack.Attacker != r.comparison.Owner(d) {
		return r.builder.Not(n)
	}
	return n
}
