package check

import (
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/fly"
	"github.com/localk-dev/bisim/internal/engine/reduction"
	"github.com/localk-dev/bisim/internal/engine/stage"
)

// engines holds a session's engines, which keep work from one question for the next.
type engines struct {
	unreduced *stage.Unreduced
	fly       *fly.Engine
	reduction *reduction.Engine
}

func newEngines(model *engine.Model, mode Reduction) engines {
	unreduced := stage.NewUnreduced(model)
	return engines{
		unreduced: unreduced,
		fly:       fly.New(unreduced),
		reduction: reduction.New(unreduced, mode == ReduceAlways),
	}
}

// choose returns the engines that take turns on a question, in their order.
func (e engines) choose(mode Reduction, q engine.Question) []engine.Engine {
	switch {
	case mode == ReduceNone:
		return []engine.Engine{e.fly}
	case mode == ReduceAlways, e.reduction.Ready(q):
		return []engine.Engine{e.reduction}
	}
	return []engine.Engine{e.fly, e.reduction}
}
