package encode

import (
	"context"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// A Solver starts an algorithm of package fixpoint. Formulas with negation or
// with both kinds of fixed point need several systems, one inside another, so
// their encodings take the means to solve them. Name writes a variable.
type Solver[D any] func(
	system fixpoint.System[D], target fixpoint.Var, name func(fixpoint.Var) string,
) (*fixpoint.Solution[D], error)

func (solve Solver[D]) internal(m *limit.Meter) solver.Func[D] {
	if solve == nil {
		return solver.Default[D](m)
	}
	return func(
		system fixpoint.System[D], x fixpoint.Var, name func(fixpoint.Var) string,
	) (*fixpoint.Solution[D], error) {
		return solve(guard(system), x, name)
	}
}

// A Satisfaction asks whether a system's initial state satisfies an HML formula.
type Satisfaction struct{ question *equations.Satisfaction }

// HML returns the question for a formula. A nil solver means LocalK with smax.
func HML(ctx context.Context, system lts.System, f *logic.HML, solve Solver[bool]) *Satisfaction {
	m := limit.Watch(ctx)
	return &Satisfaction{equations.Satisfy(spaceOf(m, system), system.Initial(), (*formula.HML)(f), solve.internal(m))}
}

// Holds answers the question.
func (s *Satisfaction) Holds() (holds bool, err error) {
	defer limit.Catch(&err)
	if err := checkStates(s.question.Start); err != nil {
		return false, err
	}
	return s.question.Answer(), nil
}

// Explored returns how many states and transitions have been generated.
func (s *Satisfaction) Explored() (states, transitions int) { return s.question.Space.Explored() }

// Path returns, where the formula is or includes an invariant that fails or an
// eventuality that holds, a shortest path to a state that shows it, and the name
// of that definition. Otherwise the name is empty.
func (s *Satisfaction) Path() (steps []lts.Transition, name string, err error) {
	defer limit.Catch(&err)
	if err := checkStates(s.question.Start); err != nil {
		return nil, "", err
	}
	steps, definition := path.ToDecidingState(s.question)
	if definition == nil {
		return nil, "", nil
	}
	return steps, definition.Name, nil
}

// A WeightedSatisfaction asks whether a weighted process satisfies a WCTL formula.
type WeightedSatisfaction struct{ question *equations.Weighted }

// WCTL returns the question for a formula. The system must be a process of a
// weighted model. A nil solver means LocalK with smax.
func WCTL(
	ctx context.Context, system lts.System, f *logic.WCTL, solve Solver[fixpoint.Cost],
) (_ *WeightedSatisfaction, err error) {
	defer limit.Catch(&err)
	process := product.Of(system)
	if !process.Weights.Weighted() {
		return nil, equations.ErrNotWeighted
	}
	m := limit.Watch(ctx)
	node := product.Open(m, process)
	question := equations.SatisfyWeighted(m, process, node, (*formula.WCTL)(f), solve.internal(m))
	return &WeightedSatisfaction{question}, nil
}

// Holds answers the question. For a formula with the bound ?, it says whether
// any bound makes it true, and returns the least.
func (q *WeightedSatisfaction) Holds() (holds bool, least int64, err error) {
	defer limit.Catch(&err)
	holds, least = q.question.Answer()
	return holds, least, nil
}

// Explored returns how many states and transitions have been generated.
func (q *WeightedSatisfaction) Explored() (states, transitions int) {
	return q.question.Space.Explored()
}

// A Course is how a path of [WeightedSatisfaction.Path] ends.
type Course int

// The courses.
const (
	NoPath   = Course(path.NoPath)
	Arrives  = Course(path.Arrives)  // at a state that decides the formula
	Loops    = Course(path.Loops)    // back to a state that it has been in
	Stops    = Course(path.Stops)    // in a deadlock
	Overruns = Course(path.Overruns) // the bound
)

// Path returns, after Holds with the default solver, a path that shows an
// existential formula to hold or a universal one to fail, where the answer rests on one.
func (q *WeightedSatisfaction) Path() (steps []lts.Transition, course Course, err error) {
	defer limit.Catch(&err)
	steps, end := path.Weighted(q.question)
	return steps, Course(end), nil
}
