package solver

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Layer is one system among those of a formula, solved further each time it is asked.
type Layer[D any] struct{ solution *fixpoint.Solution[D] }

// Value returns the least solution's value for x.
//
// A layer is asked in the middle of an equation of the layer above, or of a search
// for evidence. Its solver hands a limit back as an error, so this is the one place
// where a limit is sent on unwinding.
func (l *Layer[D]) Value(
	solve Func[D], system fixpoint.System[D], x fixpoint.Var, name func(fixpoint.Var) string,
) D {
	if l.solution != nil {
		return limit.Must(l.solution.Solve(x))
	}
	l.solution = limit.Must(solve(system, x, name))
	return l.solution.Value(x)
}

// Known returns what earlier calls of Value have found for x, which is a lower bound.
func (l *Layer[D]) Known(x fixpoint.Var) D { return l.solution.Value(x) }
