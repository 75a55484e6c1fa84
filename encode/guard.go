package encode

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// guard returns a system that a caller may ask for equations directly. The internal
// ones let errors unwind, and rely on a solver to catch them. The result has the
// same optional methods, which only a solver calls.
func guard[D any](system fixpoint.System[D]) fixpoint.System[D] {
	incremental, ok := system.(fixpoint.Incremental[D])
	if !ok {
		return guarded[D]{system}
	}
	both := guardedIncremental[D]{incremental}
	if prioritized, ok := system.(fixpoint.Prioritized); ok {
		return guardedPrioritized[D]{both, prioritized}
	}
	return both
}

type guarded[D any] struct{ fixpoint.System[D] }

func (g guarded[D]) Equation(x fixpoint.Var) (_ fixpoint.Term[D], err error) {
	defer limit.Catch(&err)
	return g.System.Equation(x)
}

type guardedIncremental[D any] struct{ fixpoint.Incremental[D] }

func (g guardedIncremental[D]) Equation(x fixpoint.Var) (fixpoint.Term[D], error) {
	return guarded[D]{g.Incremental}.Equation(x)
}

type guardedPrioritized[D any] struct {
	guardedIncremental[D]
	fixpoint.Prioritized
}
