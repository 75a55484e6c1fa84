package stage

import (
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/distinguish"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/evidence/retell"
)

// An Answer is a finished run of the solver, and the stages that its evidence is
// sought on. An engine adds [engine.Comparer].
type Answer struct {
	*Solving
	Stage     *Stage
	Unreduced *Unreduced

	// Retelling is the work that building the stage took. A run is told by a search
	// in each quotient that it was built from, and may take as much again.
	Retelling int64
}

// The searches for runs get shares of the budget for a formula. They are not tuned:
// a run is the lesser part of the evidence, and a try that has a fallback gets less.
const (
	firstTryShare = 16
	playShare     = 4
	sequelShare   = 4 // of the play's
)

// Explain implements [engine.Answer].
func (a Answer) Explain(budget int64, found *evidence.Evidence) {
	if a.question.Relation != nil {
		a.explainDifference(budget, found)
	} else {
		a.explainFormula(budget, found)
	}
}

// longestRetold is the most moves of a quotient that are worth the work of Retelling. Each
// may stand for a step of every part, so a longer run is seldom finished, and never read.
const longestRetold = 32

func (a Answer) retelling(moves int) int64 {
	if moves > longestRetold {
		return 0
	}
	return a.Retelling
}

func (a Answer) reduced() bool { return a.Stage.Reduced != relation.Reduction{} }

// explainDifference finds a distinguishing formula, and then plays it.
func (a Answer) explainDifference(budget int64, found *evidence.Evidence) {
	r := a.question.Relation
	comparison := a.comparison
	if comparison.Sides != a.Stage.Sides() {
		// The verdict came from a shortcut, whose variables do not say why.
		comparison = equations.Compare(a.Stage.Sides(), r)
	}
	difference := distinguish.Find(comparison, budget)
	found.Trace = difference.Trace
	found.Formula = difference.Formula
	if difference.End.Kind != evidence.Action {
		found.Difference = &difference.End
	}
	if found.Formula == nil {
		found.Note(evidence.NoFormula)
		return
	}
	if distinguish.SeeksLeastDepth(r) && !difference.LeastDepth {
		found.Note(evidence.NotShallow)
	}
	// The processes themselves give the plainest run, so they get a short try first.
	if a.reduced() && a.Unreduced.Stage().play(budget/firstTryShare, r.Weak, found) {
		return
	}
	if !a.Stage.play(budget/playShare+a.retelling(difference.Depth), r.Weak, found) {
		found.Note(evidence.NoRun)
	}
}

// play adds the runs that follow the formula found, and reports whether they fitted the budget.
func (st *Stage) play(budget int64, weak bool, found *evidence.Evidence) bool {
	return st.Meter.Attempt(budget, func() {
		play := path.Follow(st.Sides(), found)
		able := equations.Side(play.Able)
		unable := able.Other()
		runs := make([]evidence.Run, 2)
		runs[unable] = retell.Follow(st.Meter, st.Nodes[unable], play.Paths[unable], nil)
		runs[able] = retell.Showing(st.Meter, st.Nodes[able], play.Kind, play.Paths[able], play.Doing)
		found.Runs = runs
		found.Difference = &play.Difference
		if weak && play.Kind == evidence.Action && st.Reduced == (relation.Reduction{}) {
			st.Meter.Attempt(budget/sequelShare, func() {
				sequel := retell.SilentSequel(st.Meter, st.Nodes[unable], play.Paths[unable])
				runs[unable] = retell.Follow(st.Meter, st.Nodes[unable], play.Paths[unable], sequel)
			})
		}
	})
}
