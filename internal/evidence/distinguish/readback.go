package distinguish

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// ErrRelated is the error for a search for a difference that does not exist.
var ErrRelated = errors.New("the sides are related, so there is nothing to explain")

// readBack turns the reasons why variables became true into a formula. For the game of
// traces it also fills in the counterexample, and only that if the formula would be too deep.
func (s *search) readBack(c *equations.Comparison, d *Difference) *formula.Node {
	if !c.HasReasons() {
		c = equations.Compare(c.Sides, c.Relation)
		solution := limit.Must(solver.Default[bool](s.meter)(c.System(), equations.Root, nil))
		if !solution.Value(equations.Root) {
			limit.Throw(ErrRelated)
		}
	}
	if c.Relation.Game == relation.Traces {
		d.Trace, d.End = c.Counterexample()
		return TraceFormula(&s.builder, s.sides.Alphabet(), s.weak, d.Trace, d.End)
	}
	r := &reader{search: s, comparison: c, formulas: map[fixpoint.Var]*formula.Node{}}
	return r.trueFor(equations.Left, c.Question(c.Winner()))
}

// TraceFormula returns the formula of a counterexample of the game of traces: a diamond for each action
// of the trace, around the refusal or the divergence if there is one. It is negated if the right side
// is the able one, and is nil if it would be too deep.
func TraceFormula(
	b *formula.Builder, alphabet *lts.Alphabet, weak bool, trace []lts.Action, end evidence.Difference,
) *formula.Node {
	if len(trace) > MaxDepth {
		return nil
	}
	n := b.Connective(formula.And)
	switch end.Kind {
	case evidence.Refusal:
		var labels []string
		for _, a := range end.Refused {
			labels = append(labels, alphabet.Label(a))
		}
		n = b.Modality(formula.Diamond, weak, "tau", b.Refusal(labels))
	case evidence.Divergence:
		n = b.Livelock()
	}
	for _, a := range slices.Backward(trace) {
		n = b.Modality(formula.Diamond, weak, alphabet.Label(a), n)
	}
	if equations.Side(end.Able) == equations.Right {
		return b.Not(n)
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
	n := r.formulaOf(attack)
	r.recursion--

	if r.modalDepth(n) > MaxDepth {
		limit.Throw(limit.ErrTooCostly)
	}
	if attack.Attacker != r.comparison.Owner(d) {
		return r.builder.Not(n)
	}
	return n
}

// formulaOf returns the formula of a winning attack, which holds for the attacker.
func (r *reader) formulaOf(attack equations.Attack) *formula.Node {
	if attack.Diverges {
		return r.builder.Livelock()
	}
	var conjuncts []*formula.Node
	for answer := range attack.Answers {
		conjuncts = append(conjuncts, r.trueFor(attack.Attacker, answer))
	}
	return r.diamond(attack.Action, r.builder.Connective(formula.And, conjuncts...))
}
