package encode

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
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

	// Trace is, for a trace relation, a shortest one that only one side has.
	Trace []lts.Action
}

// maxDepth is the deepest formula worth printing; the reader takes a little more.
const maxDepth = 4000

var errTooCostly = errors.New("too costly")

type explainer struct {
	sides   *Sides
	meter   *limit.Meter
	weak    bool
	views   [2]*lts.View
	builder formula.Builder
	modals  [2]*modal
	depths  map[*formula.Node]int
	agree   int // no formula of this depth tells the sides apart
}

func newExplainer(s *Sides, weak bool) *explainer {
	return &explainer{sides: s, meter: s.meter, weak: weak, views: [2]*lts.View{s.spaces[0].view(weak), s.spaces[1].view(weak)}}
}

func (x *explainer) root(side int32) lts.State {
	return representative(x.views[side], x.sides.roots[side])
}

func (x *explainer) holds(n *formula.Node, side int32, s lts.State) bool {
	if x.modals[side] == nil {
		x.modals[side] = newModal(x.sides.spaces[side], x.weak, nil)
	}
	return x.modals[side].holds(n, 0, s)
}

func (x *explainer) distinguishes(n *formula.Node) bool {
	return x.holds(n, 0, x.sides.roots[0]) && !x.holds(n, 1, x.sides.roots[1])
}

func (x *explainer) diamond(a lts.Action, operand *formula.Node) *formula.Node {
	return x.builder.Modality(formula.Diamond, x.weak, x.views[0].Alphabet().Label(a), operand)
}

// try runs a stage, and reports whether it kept within its budget and the limits.
func (x *explainer) try(budget int64, stage func()) (finished bool) {
	if err := limit.Try(func() { finished = x.meter.Attempt(budget, stage) }); !errors.Is(err, errTooCostly) {
		limit.Check(err)
	}
	return finished
}

// Explain says why the sides differ, once a solver has found [Root] true. Each
// stage of the search may do budget units of work, a unit being about one
// transition. Branching bisimilarity and the congruence get no formula here.
func (e *Equations) Explain(budget int64) (d Difference, err error) {
	defer limit.Catch(&err)
	if e.relation == BranchingBisim || e.relation == WeakCongruence {
		return d, nil
	}
	x := newExplainer(e.sides, e.weak)
	var n *formula.Node
	if !e.relation.simulation() && !e.relation.traces() {
		x.try(budget, func() { n = x.leastDepth() })
	}
	if n == nil && !x.try(budget, func() { n, d.Trace = e.solvedLocally().readBack(x) }) {
		return Difference{}, nil
	}
	if n == nil {
		return d, nil
	}
	valid := false
	if !x.try(2*budget, func() { valid = x.distinguishes(n) }) {
		return Difference{Trace: d.Trace}, nil
	}
	if !valid {
		return Difference{}, errors.New("encode: the formula found does not tell the sides apart")
	}
	x.try(budget/2, func() { x.prune(&n) })
	d.LeastDepth = x.modalDepth(n) == x.agree+1
	d.Formula = (*logic.HML)(formula.NewHML(nil, n, nil, nil))
	return d, nil
}

func (x *explainer) modalDepth(n *formula.Node) int {
	depth, ok := x.depths[n]
	if ok {
		return depth
	}
	for _, operand := range n.Operands {
		depth = max(depth, x.modalDepth(operand))
	}
	if n.Actions != nil {
		depth++
	}
	if x.depths == nil {
		x.depths = map[*formula.Node]int{}
	}
	x.depths[n] = depth
	return depth
}

// prune drops operands of conjunctions and disjunctions while *root still
// distinguishes. It may be cut short at any point.
func (x *explainer) prune(root **formula.Node) {
	needed := map[[2]*formula.Node]bool{}
	for again := true; again; {
		again = false
		var connectives []*formula.Node
		formula.Walk(func(n *formula.Node) {
			if x.meter.Tick(4); len(n.Operands) > 1 {
				connectives = append(connectives, n)
			}
		}, *root)
	search:
		for _, n := range slices.Backward(connectives) {
			for i, operand := range n.Operands {
				if needed[[2]*formula.Node{n, operand}] {
					continue
				}
				smaller := x.substitute(*root, n, x.builder.Connective(n.Op, slices.Delete(slices.Clone(n.Operands), i, i+1)...))
				if again = x.distinguishes(smaller); again {
					*root = smaller
					break search
				}
				needed[[2]*formula.Node{n, operand}] = true
			}
		}
	}
}

func (x *explainer) substitute(root, old, replacement *formula.Node) *formula.Node {
	changed := map[*formula.Node]*formula.Node{old: replacement}
	formula.Walk(func(n *formula.Node) {
		x.meter.Tick(4)
		operands := slices.Clone(n.Operands)
		for i, operand := range operands {
			if other := changed[operand]; other != nil {
				operands[i] = other
			}
		}
		if !slices.Equal(operands, n.Operands) {
			x.meter.Tick(32)
			changed[n] = x.builder.With(n, n.Op, operands)
		}
	}, root)
	return changed[root]
}
