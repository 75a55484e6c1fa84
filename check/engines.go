package check

import (
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/fly"
	"github.com/localk-dev/bisim/internal/engine/reduction"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/engine/symbolic"
)

// engines holds a session's engines, which keep work from one question for the next.
type engines struct {
	unreduced *stage.Unreduced
	fly       *fly.Engine
	reduction *reduction.Engine
	symbolic  *symbolic.Engine
}

func newEngines(model *engine.Model, mode Reduction) engines {
	e := engines{unreduced: stage.NewUnreduced(model)}
	e.fly = fly.New(e.unreduced)
	e.reduction = reduction.New(e.unreduced, mode == ReduceAlways)
	if mode == ReduceSymbolic {
		e.symbolic = symbolic.New(e.unreduced, nil)
	} else {
		e.symbolic = symbolic.New(e.unreduced, e.reduction.Composing)
	}
	return e
}

// choose returns the engines that take turns on a question, in their order.
func (e engines) choose(mode Reduction, q engine.Question) []engine.Engine {
	switch {
	case mode == ReduceNone:
		return []engine.Engine{e.fly}
	case mode == ReduceSymbolic:
		return []engine.Engine{e.symbolic}
	case q.Census:
		return []engine.Engine{e.fly, e.symbolic}
	case mode == ReduceAlways, e.reduction.Ready(q):
		return []engine.Engine{e.reduction}
	case symbolic.Validate(q.Solver) != nil:
		return []engine.Engine{e.fly, e.reduction}
	}
	return []engine.Engine{e.fly, e.reduction, e.symbolic}
}
