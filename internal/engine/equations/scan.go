package equations

import "github.com/localk-dev/bisim/fixpoint"

// A scan runs over the operands of one conjunction or disjunction, to list them or
// to evaluate them. Its domain has a value for "true", and any other is "false".
//
// Evaluating tells the solver which operands to watch. A false disjunction needs
// all of its operands, but a false conjunction only the first false one, since it
// cannot rise before that does. The solver's cursor remembers which that is, so all
// the evaluations of a conjunction together pass over its operands once (Liu and
// Smolka, "Simple linear-time algorithms for minimal fixed points", 1998).
type scan[D comparable] struct {
	// from is the first position that the scan has to be offered.
	from int

	evaluation  *fixpoint.Evaluation[D] // nil when listing
	truth       D
	conjunction bool
	resumed     bool // it has been evaluated before
	decidedAt   int  // the position of the operand that ended the scan, or -1

	listed  []fixpoint.Var
	offered int
}

// begin starts an evaluation. The cursor is 0 before the first, and afterwards one
// more than the position to go on from.
func (s *scan[D]) begin(e *fixpoint.Evaluation[D], conjunction bool, truth D) {
	s.from = max(int(e.Cursor)-1, 0)
	s.evaluation = e
	s.truth = truth
	s.conjunction = conjunction
	s.resumed = e.Cursor > 0
	s.decidedAt = -1
	s.offered = 0
}

// offer takes the operand at a position, and reports whether the scan is over.
func (s *scan[D]) offer(position int, y fixpoint.Var) (over bool) {
	s.offered++
	if s.evaluation == nil {
		s.listed = append(s.listed, y)
		return false
	}
	holds := y == alwaysTrue
	if y >= 0 {
		holds = s.evaluation.Value(y) == s.truth
		if !holds && !s.watches(position) {
			s.evaluation.Need(y)
		}
	}
	if holds == s.conjunction {
		return false
	}
	s.decidedAt = position
	return true
}

// watches reports whether an earlier evaluation has asked for the operand at a position.
func (s *scan[D]) watches(position int) bool {
	return s.resumed && (!s.conjunction || position == s.from)
}

// end finishes an evaluation, and returns whether the equation is true.
func (s *scan[D]) end() bool {
	if s.conjunction {
		s.evaluation.Cursor = int32(s.decidedAt) + 1
		return s.decidedAt < 0
	}
	s.evaluation.Cursor = 1
	return s.decidedAt >= 0
}
