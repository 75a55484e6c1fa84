package symbolic

import (
	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/symbolic/sets"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/front/formula"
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

// Explain finds a run to a state that decides an invariant or an eventuality.
func (a *satisfaction) Explain(budget int64, found *evidence.Evidence) {
	s := a.modal.Space
	var goal diagram.Set
	actions := space.Only()
	leadsThere := false
	finished := s.Meter.Attempt(stageBudget(s, budget), func() {
		holdsAtStart := func(n *formula.Node) bool { return a.modal.Satisfying(n).Has(s.Initial) }
		d := path.DecidingDefinition(a.formula, a.holds, holdsAtStart)
		if d == nil {
			return
		}
		loops, conditions := d.Loops()
		for _, loop := range loops {
			actions = actions.Union(a.modal.Actions(loop))
		}
		goal = a.showing(conditions)
		leadsThere = s.Leading(actions, goal).Has(s.Initial)
	})
	if !finished {
		found.Note(evidence.NoRun)
	} else if leadsThere && showRunInto(s, actions, goal, budget, found) && a.reduced.By == relation.Branching {
		found.Note(evidence.NotShortest)
	}
}

// showing returns the states at which some condition has the verdict of the whole formula.
func (a *satisfaction) showing(conditions []*formula.Node) diagram.Set {
	s := a.modal.Space
	states := s.Forest.Empty()
	for _, n := range conditions {
		states = states.Union(a.modal.Having(n, a.holds))
	}
	return states
}
