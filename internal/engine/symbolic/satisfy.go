package symbolic

import (
	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/symbolic/sets"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A satisfaction is the verdict on a formula.
type satisfaction struct {
	formula *formula.HML
	modal   *sets.Modal
	reduced relation.Reduction
	holds   bool
}

func (s *search) satisfy(g *game) *satisfaction {
	f := s.question.Formula
	a := &satisfaction{formula: f, modal: sets.NewModal(g.space, s.model.Alphabet, s.tally.Solve), reduced: g.reduction}
	a.holds = a.modal.HoldsInitially(f.Top())
	if !s.question.Solver.IsDefault() || s.question.Solver.Trace != nil {
		// The search for a run asks for more sets, which only LocalK can add, and is not for the trace.
		a.modal = sets.NewModal(g.space, s.model.Alphabet, solver.Default[diagram.Set](s.meter))
	}
	return a
}

func (a *satisfaction) Holds() bool { return a.holds }

// Explain finds the run that shows the verdict, if there is one.
func (a *satisfaction) Explain(budget int64, found *evidence.Evidence) {
	s := a.modal.Space
	b := &board{Graph: s.NewGraph(), modal: a.modal, budget: pathBudget(s, budget), shortest: true}
	var runs []evidence.Run
	finished := s.Meter.Attempt(2*stageBudget(s, b.budget), func() {
		if shown := path.ToVerdict(s.Meter, b, a.formula, 0); shown != nil {
			runs = []evidence.Run{retell.Demonstration(s.Meter, b.Node(), a.reduced.By, shown)}
		}
	})
	found.Runs = runs
	switch {
	case !finished:
		found.Note(evidence.NoRun)
	case runs == nil:
	case !b.shortest:
		found.Note(evidence.MaybeLong)
	case a.reduced.By > relation.Strong:
		found.Note(evidence.NotShortest)
	}
}

// A board is a [path.Board] whose subformulas are sets.
type board struct {
	*space.Graph
	modal    *sets.Modal
	budget   int64 // for a shortest path
	shortest bool  // every path so far was one
}

func (b *board) Holds(n *formula.Node, s lts.State) bool {
	return b.modal.Satisfying(n).Has(b.State(s))
}

func (b *board) Allows(modality *formula.Node, a lts.Action) bool {
	return b.modal.Actions(modality).Has(a)
}

func (b *board) Approach(d *formula.Definition, from lts.State) (_ []lts.Transition, found bool) {
	s := b.modal.Space
	loops, conditions := d.Loops()
	actions := space.Only()
	for _, loop := range loops {
		actions = actions.Union(b.modal.Actions(loop))
	}
	goal := s.Forest.Empty()
	for _, n := range conditions {
		goal = goal.Union(b.modal.Having(n, !d.Greatest))
	}
	if !s.Leading(actions, goal).Has(b.State(from)) {
		return nil, false
	}
	steps, shortest := s.PathInto(b.State(from), actions, goal, b.budget)
	b.shortest = b.shortest && shortest
	return b.Along(from, steps), true
}
