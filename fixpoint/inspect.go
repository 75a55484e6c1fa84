package fixpoint

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// Inspect calls f with the views that oracles would be given at an assignment,
// with the listed variables visited. It is for testing and studying oracles,
// and returns the error that one of them aborted with.
func Inspect[D any](
	ctx context.Context, system Finite[D], assignment []D, visitedSet []Var,
	f func(GlobalView[D], LocalView[D]),
) (err error) {
	defer limit.Catch(&err)
	s := newSolver(limit.Watch(ctx), system, Options[D]{})
	for x, value := range assignment {
		n := s.node(Var(x))
		if s.exceeds(value, n) {
			s.assign(Var(x), n, value)
		}
	}
	for _, x := range visitedSet {
		s.node(x).flags |= visited
	}
	s.stats.Visited = len(visitedSet)
	f(s.globalView(), s.localView())
	return nil
}
