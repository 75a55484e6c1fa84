package equations

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// rules give each variable one flat equation, a conjunction or a disjunction.
type rules interface {
	conjunction(k Key) bool

	// operands offers the operands of x to a scan, in order, until the scan is over.
	// A conjunction starts at position s.from.
	operands(x fixpoint.Var, k Key, s *scan[bool])
}

// boolean makes a [fixpoint.Incremental] system of some rules.
type boolean struct {
	Variables
	rules rules
	scan  scan[bool]

	// reasons has, for each true disjunction, the position of an operand that was
	// true before it. Following reasons therefore never goes round a cycle.
	reasons mem.Paged[int32]
}

// Domain implements [fixpoint.System].
func (*boolean) Domain() fixpoint.Domain[bool] { return fixpoint.Booleans{} }

// Evaluate implements [fixpoint.Incremental].
func (b *boolean) Evaluate(e *fixpoint.Evaluation[bool], x fixpoint.Var) (bool, error) {
	k := b.Key(x)
	s := &b.scan
	s.begin(e, b.rules.conjunction(k), true)
	b.rules.operands(x, k, s)
	b.meter.Tick(s.offered)
	holds := s.end()
	if holds && !s.conjunction {
		*b.reasons.Reach(b.meter, int32(x)) = int32(s.decidedAt)
	}
	return holds, nil
}

// Equation implements [fixpoint.System].
func (b *boolean) Equation(x fixpoint.Var) (fixpoint.Term[bool], error) {
	return flatTerm(b.rules.conjunction(b.Key(x)), b.listOperands(x)), nil
}

// flatTerm returns the conjunction or the disjunction of some operands.
func flatTerm(conjunction bool, operands []fixpoint.Var) fixpoint.Term[bool] {
	terms := make([]fixpoint.Term[bool], 0, len(operands))
	for _, y := range operands {
		if y == known(!conjunction) {
			return fixpoint.Constant(!conjunction)
		}
		if y >= 0 {
			terms = append(terms, fixpoint.Variable[bool](y))
		}
	}
	if conjunction {
		return fixpoint.Meet(terms...)
	}
	return fixpoint.Join(terms...)
}

// listOperands returns the operands of x in a slice of their own.
func (b *boolean) listOperands(x fixpoint.Var) []fixpoint.Var {
	var s scan[bool]
	b.rules.operands(x, b.Key(x), &s)
	b.meter.Tick(s.offered)
	return s.listed
}
