package fixpoint

import "github.com/localk-dev/bisim/internal/base/limit"

// Needed arguments.
//
// Figure 1 discovers every argument of a visited variable. Here an evaluation names
// just enough of them that the right-hand side cannot rise unless one of those does:
// all the operands of a false "or", but only one false operand of an "and". When that
// one rises, the next evaluation names another. docs/paper.md shows why it is sound.
//
// An Incremental system names its own through an Evaluation. For any other system,
// a termEvaluator finds them in the terms.

// An Evaluation is what an [Incremental] system sees of the solver while one
// variable is evaluated.
type Evaluation[D any] struct {
	solver *solver[D]
	x      Var

	// Cursor starts at 0 and is kept between evaluations of the variable, for
	// the system to note how far it got.
	Cursor int32
}

// Value returns the current value of y.
func (e *Evaluation[D]) Value(y Var) D { return e.solver.value(y) }

// Need discovers y, and has the variable evaluated again whenever y rises.
func (e *Evaluation[D]) Need(y Var) { e.solver.watch(e.x, y) }

// Wake has a discovered variable evaluated again, in the place that its
// priority now gives it.
func (e *Evaluation[D]) Wake(y Var) {
	s := e.solver
	if int32(y) >= s.nodes.Len() {
		return
	}
	n := s.nodes.At(int32(y))
	if n.has(needed) && !n.has(maximal) {
		n.flags |= queued
		s.todo.pushFresh(y)
	}
}

// evaluateIncrementally asks the system for f_x(A).
func (s *solver[D]) evaluateIncrementally(x Var, n *node[D]) D {
	e := &s.evaluation
	e.x = x
	e.Cursor = n.memo
	value, err := s.incremental.Evaluate(e, x)
	limit.Check(err)
	n.memo = e.Cursor
	return value
}
