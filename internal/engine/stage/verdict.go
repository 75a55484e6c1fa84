package stage

import (
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/evidence/retell"
)

// explainFormula finds the run that shows the verdict on a formula, if there is one.
func (a Answer) explainFormula(budget int64, found *evidence.Evidence) {
	budget *= playShare // there is no formula to find, so the run has the share of all stages
	st := a.Stage
	question := a.satisfaction
	if config := a.question.Solver; config.Global || config.Trace != nil {
		// The search asks about more states, which only LocalK can add, and is not for the trace.
		question = st.Satisfy(a.question.Formula, solver.Default[bool](st.Meter))
	}
	var shown *path.Demonstration
	if !st.Meter.Attempt(budget, func() { shown = demonstrate(question) }) {
		found.Note(evidence.NoRun)
		return
	}
	if shown == nil {
		return
	}
	// A branching quotient has lost the silent steps that make one run longer than another.
	if st.Reduced.By > relation.Strong {
		a.Unreduced.Meter.Attempt(budget/2, func() {
			unreduced := a.Unreduced.Stage()
			asked := unreduced.Satisfy(a.question.Formula, solver.Default[bool](unreduced.Meter))
			if own := demonstrate(asked); own != nil {
				shown = own
				st = unreduced
			}
		})
	}
	tell := func() { found.Runs = []evidence.Run{retell.Demonstration(st.Meter, st.Nodes[0], st.Reduced.By, shown)} }
	if !st.Meter.Attempt(budget+a.retelling(len(shown.Steps)+len(shown.Loop)), tell) {
		found.Note(evidence.NoRun)
	} else if st.Reduced.By > relation.Strong {
		found.Note(evidence.NotShortest)
	}
}

func demonstrate(q *equations.Satisfaction) *path.Demonstration {
	return path.ToVerdict(q.Space.Meter, path.NewExplicitBoard(q), q.Formula, q.Start)
}
