package encode

import (
	"cmp"
	"errors"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/distinguish"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/evidence/related"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// A Difference is why two sides are not related.
type Difference struct {
	// Formula holds for the left side and not for the right, and has been
	// checked. It is nil if none was found within the budget.
	Formula *logic.HML

	// LeastDepth says that no shallower formula tells the sides apart.
	LeastDepth bool

	// Trace is, for a trace relation, a shortest one that only one side has. For a failures
	// relation it may instead lead to a refusal or a divergence, which Formula then ends in.
	Trace []lts.Action
}

// Explain says why the sides differ, once a solver has found [Root] true. Each
// stage of the search may do budget units of work, a unit being about one
// transition. The branching bisimilarities and the congruence get no formula here.
func (e *Equations) Explain(budget int64) (d Difference, err error) {
	defer limit.Catch(&err)
	found := distinguish.Find(e.comparison, budget)
	return Difference{Formula: (*logic.HML)(found.Formula), LeastDepth: found.LeastDepth, Trace: found.Trace}, nil
}

// A Play is a run of each side, with the same actions up to silent steps, to
// states where one side can do an action and the other cannot.
type Play struct {
	Paths  [2][]lts.Transition // left, right
	Able   int                 // 0 if the left side can do Action, 1 if the right
	Action lts.Action
	Doing  []lts.Transition // how that side goes on to do it
}

// Play follows a formula from [Equations.Explain] to the difference that it
// speaks of. The sides need only be bisimilar to those it was found for. A formula
// that speaks of a refusal or a livelock is an error; package check shows those.
func (s *Sides) Play(f *logic.HML) (play Play, err error) {
	defer limit.Catch(&err)
	if err := cmp.Or(s.validate(), playable((*formula.HML)(f))); err != nil {
		return Play{}, err
	}
	played := path.Follow(s.sides, &evidence.Evidence{Formula: (*formula.HML)(f)})
	return Play{Paths: played.Paths, Able: played.Able, Action: played.Action, Doing: played.Doing}, nil
}

// playable refuses the formula of a refusal or a divergence, whose end no Play describes.
func playable(f *formula.HML) (err error) {
	top := f.Top()
	formula.Walk(func(n *formula.Node) {
		if n.Op == formula.Ref || top.Weak && n.Op.IsModal() && !n.Weak {
			err = errors.New("encode: a formula with a fixed point, or with both kinds of modality, cannot be played")
		}
	}, top)
	return err
}

// Witness returns the relation behind a positive verdict, for sides made by
// [Between]. Each row is a state followed by the state that it is related to or,
// for a trace relation, by a set of states that together have its traces. The
// first list has those that start with a left state; only the two-way simulation and
// trace relations have any in the second, which start with a right one.
func (s *Sides) Witness(relation Relation) (rows [2][][]lts.State, err error) {
	defer limit.Catch(&err)
	row, err := relation.row()
	if err := cmp.Or(err, s.validate()); err != nil {
		return rows, err
	}
	return related.Rows(s.sides, row)
}
