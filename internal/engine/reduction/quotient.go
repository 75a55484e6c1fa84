package reduction

import (
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A reduced is the processes of a model, minimised.
type reduced struct {
	stage    *stage.Stage
	quotient refine.Quotient // of all the processes together

	explicit []network.Node // each process before that last minimisation
	composed bool           // whether those differ from the state spaces
	largest  int
	effort   int64 // of composition
}

// minimize takes the composed processes as one system, so that states which are
// equivalent across the sides become the same state.
func minimize(model *engine.Model, by relation.Reduction, reducers []*compose.Reducer) *reduced {
	model.Meter.Phase("minimising")
	r := &reduced{stage: &stage.Stage{Meter: model.Meter, Alphabet: model.Alphabet, Reduced: by}}
	var inputs []refine.Input
	for _, reducer := range reducers {
		result := reducer.Result()
		inputs = append(inputs, result.Input)
		r.explicit = append(r.explicit, result.Node)
		r.largest = max(r.largest, result.Largest)
		r.composed = r.composed || result.Composed
	}
	q := refine.Minimize(model.Meter, by, inputs...)
	for i, node := range r.explicit {
		r.stage.Nodes = append(r.stage.Nodes, product.Quotient(node, q.Class[i], q.Explicit, q.Roots[i]))
	}
	r.quotient = q
	return r
}

// The solver may do this much work, and so much for each state and transition of the
// quotient, before its pairs count as multiplying. That is about the cost of the
// minimisation that would spare it, so trying at most doubles the time.
const (
	plainWork        = 12_000
	plainWorkPerSize = 16
)

// solve decides the question on the quotient. If the pairs of a comparison multiply,
// because the sides are only weakly alike or differ deep down, it takes a shortcut.
func (s *search) solve(r *reduced) error {
	m := s.model.Meter
	m.Phase("solving")
	s.solving = stage.NewSolving(m, s.question)
	if s.question.Relation == nil {
		return s.solving.Solve(r.stage)
	}
	s.trivial = r.quotient.Roots[equations.Left] == r.quotient.Roots[equations.Right]
	if !s.hasShortcut() {
		return s.solving.Solve(r.stage)
	}
	task := m.Start(func() error { return s.solving.Solve(r.stage) })
	size := int64(r.quotient.States() + r.quotient.Transitions())
	ended, err := task.Run(plainWork + plainWorkPerSize*size)
	task.Stop()
	if ended {
		return err
	}
	sides := s.shortcut(r)
	s.trivial = sides.Minimal || sides.Roots[equations.Left] == sides.Roots[equations.Right]
	s.solving = stage.NewSolving(m, s.question)
	return s.solving.Compare(sides)
}

// hasShortcut reports whether shortcut would help. A trace is to show the plain equations.
func (s *search) hasShortcut() bool {
	r := s.question.Relation
	return (r.KernelOf != 0 || r.CoarserReduction() != s.reduction) && s.question.Solver.Trace == nil
}

// shortcut returns sides that have the same verdict and fewer pairs, but whose moves
// cannot be retold. They are minimised as far as the relation allows. If it is the
// very equivalence that they are minimal by, no two different states are related.
func (s *search) shortcut(r *reduced) *equations.Sides {
	m := s.model.Meter
	q := r.quotient
	if coarser := s.question.Relation.CoarserReduction(); coarser != s.reduction {
		m.Phase("minimising")
		left := refine.Input{Explicit: q.Explicit, Root: q.Roots[equations.Left]}
		right := refine.Input{Explicit: q.Explicit, Root: q.Roots[equations.Right]}
		q = refine.Minimize(m, coarser, left, right)
	}
	space := equations.NewSpace(m, network.Stored{Explicit: q.Explicit}, s.model.Alphabet)
	return &equations.Sides{
		Spaces:  [2]*equations.Space{space, space},
		Roots:   [2]lts.State(q.Roots),
		Minimal: s.question.Relation.KernelOf != 0,
	}
}
