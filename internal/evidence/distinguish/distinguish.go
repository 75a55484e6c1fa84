// Package distinguish finds an HML formula that tells the sides of a comparison apart.
//
// For a bisimilarity it first looks for a formula of the least modal depth. If that
// costs too much, and for the other relations, it reads one back from the solved
// equations. Either is checked against both sides, and then pruned.
package distinguish

import (
	"errors"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Difference is why two sides are not related.
type Difference struct {
	// Formula holds for the left side and not for the right, and has been checked.
	// It is nil if none was found within the budget.
	Formula *formula.HML

	// Depth is the formula's modal depth. LeastDepth says that no shallower one tells the sides apart.
	Depth      int
	LeastDepth bool

	// Trace is, for the game of traces, a shortest one that shows the difference, and End what it shows.
	Trace []lts.Action
	End   evidence.Difference
}

const (
	// MaxDepth is the deepest formula worth printing. The reader of formulas takes a little more.
	MaxDepth = 4000

	// maxRecursion keeps the stack of a search down a long path to some tens of megabytes.
	maxRecursion = 100_000
)

// ErrWrongFormula reports a fault in bisim itself, in place of wrong evidence.
var ErrWrongFormula = errors.New("the formula found does not tell the sides apart")

// A search is what the stages of the search for a formula share.
type search struct {
	meter      *limit.Meter
	sides      *equations.Sides
	weak       bool
	divergence bool
	judge      *equations.Judge
	builder    formula.Builder
	depths     map[*formula.Node]int
}

// SeeksLeastDepth reports whether a relation's formulas can be of the least depth,
// which is so for those that all of HML characterises.
func SeeksLeastDepth(r *relation.Relation) bool { return r.Game == relation.Matching && !r.OneSided }

// Find says why the sides of a comparison differ, once a solver has found its root
// true. Each stage may do about budget units of work. Only the games of matching and
// of traces have formulas.
func Find(c *equations.Comparison, budget int64) Difference {
	if c.Relation.Game != relation.Matching && c.Relation.Game != relation.Traces {
		return Difference{}
	}
	s := &search{
		meter:      c.Sides.Meter(),
		sides:      c.Sides,
		weak:       c.Relation.Weak,
		divergence: c.Relation.Divergence,
		judge:      equations.NewJudge(c.Sides, c.Relation.Weak),
		depths:     map[*formula.Node]int{},
	}
	if s.divergence {
		s.judge.Level = formula.LivelockLevel
	}
	var d Difference
	var found *formula.Node
	classes := newLevels(s)
	if SeeksLeastDepth(c.Relation) {
		s.meter.Attempt(budget, func() { found = classes.leastDepth() })
	}
	agreeUpTo := classes.agreeUpTo
	if found == nil {
		s.meter.Attempt(budget, func() { found = s.readBack(c, &d) })
	}
	if found == nil || !s.meter.Attempt(2*budget, func() { s.verify(found) }) {
		return d
	}
	s.meter.Attempt(budget/2, func() { Prune(s.meter, &s.builder, &found, s.judge.Distinguishes) })
	d.Depth = s.modalDepth(found)
	d.LeastDepth = d.Depth == agreeUpTo+1
	d.Formula = s.builder.HML(found)
	return d
}

func (s *search) verify(n *formula.Node) {
	if !s.judge.Distinguishes(n) {
		limit.Throw(ErrWrongFormula)
	}
}

func (s *search) diamond(a lts.Action, operand *formula.Node) *formula.Node {
	return s.builder.Modality(formula.Diamond, s.weak, s.sides.Alphabet().Label(a), operand)
}

func (s *search) modalDepth(n *formula.Node) int {
	if depth, ok := s.depths[n]; ok {
		return depth
	}
	depth := 0
	for _, operand := range n.Operands {
		depth = max(depth, s.modalDepth(operand))
	}
	if n.Actions != nil || n.Op == formula.Ref { // livelock counts as one modality
		depth++
	}
	s.depths[n] = depth
	return depth
}

// The work charged for visiting a node of a formula and for building one, which
// formats a key. Each is about so many transitions looked at.
const (
	visitWork = 4
	buildWork = 32
)
