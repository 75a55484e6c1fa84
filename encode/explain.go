package encode

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/formula"
	"github.com/localk-dev/bisim/internal/limit"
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
	err := limit.Try(func() { finished = x.meter.Within(budget, stage) })
	if !errors.Is(err, errTooCostly) && !limit.Reached(err, limit.States) {
		limit.Check(err)
	}
	if !finished {
		x.modals = [2]*modal{} // a solver that was cut short cannot go on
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
		d.LeastDepth = x.try(budget, func() { n = x.leastDepth() })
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
	d.Formula = (*logic.HML)(formula.NewHML(nil, n, nil, nil))
	return d, nil
}

// solvedLocally returns equations whose reasons have been recorded, which only
// LocalK's own evaluation does.
func (e *Equations) solvedLocally() *Equations {
	if e.reasons.Len() > 0 {
		return e
	}
	again := limit.Must(e.sides.Equations(e.relation))
	if !limit.Must(defaultSolver[bool](e.meter)(again.System(), Root, nil)).Value(Root) {
		limit.Throw(errors.New("encode: the sides are related, so there is nothing to explain"))
	}
	return again
}

// readBack turns the reasons why variables became true into a formula.
func (e *Equations) readBack(x *explainer) (n *formula.Node, trace []lts.Action) {
	side := *e.reasons.At(int32(Root))
	if e.traces == nil {
		r := &reader{e: e, x: x, formulas: map[fixpoint.Var]*formula.Node{}}
		return r.oriented(e.question(side), 0), nil
	}
	if trace, side = e.traces.counterexample(); len(trace) > maxDepth {
		return nil, trace
	}
	n = x.builder.Connective(formula.And)
	for _, a := range slices.Backward(trace) {
		n = x.diamond(a, n)
	}
	if side == 1 {
		n = x.builder.Not(n)
	}
	return n, trace
}

type reader struct {
	e        *Equations
	x        *explainer
	formulas map[fixpoint.Var]*formula.Node // of D(p,q): true at p
	depth    int
	depths   map[*formula.Node]int
}

// oriented returns a formula for a true D, which holds for the given side's state.
func (r *reader) oriented(d fixpoint.Var, side int32) *formula.Node {
	if r.formulas[d] == nil {
		r.formulas[d] = r.attack(d)
	}
	if r.e.key(d).side() != side {
		return r.x.builder.Not(r.formulas[d])
	}
	return r.formulas[d]
}

func (r *reader) attack(d fixpoint.Var) *formula.Node {
	if r.depth++; r.depth > maxRecursion {
		limit.Throw(errTooCostly)
	}
	defer func() { r.depth-- }()
	e, k := r.e, r.e.key(d)
	side, i := k.side(), int(*e.reasons.At(int32(d)))
	p, q := k.p, k.q
	if mine := len(successors(e.views[side], p)); i >= mine {
		side, i, p, q = 1-side, i-mine, q, p
	}
	move := successors(e.views[side], p)[i]
	var conjuncts []*formula.Node
	seen := map[fixpoint.Var]bool{alwaysTrue: true}
	for stack := []fixpoint.Var{e.attack(side, p, i, move, q, successors(e.views[1-side], q))}; len(stack) > 0; {
		y := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch e.meter.Tick(8); {
		case seen[y]:
		case e.key(y).kind() == kindDiffer:
			conjuncts = append(conjuncts, r.oriented(y, side))
		default:
			stack = append(stack, e.listOperands(y)...)
		}
		seen[y] = true
	}
	n := r.x.diamond(move.Action, r.x.builder.Connective(formula.And, conjuncts...))
	if r.modalDepth(n) > maxDepth {
		limit.Throw(errTooCostly)
	}
	if side != k.side() {
		return r.x.builder.Not(n)
	}
	return n
}

func (r *reader) modalDepth(n *formula.Node) int {
	depth, ok := r.depths[n]
	if ok {
		return depth
	}
	for _, operand := range n.Operands {
		depth = max(depth, r.modalDepth(operand))
	}
	if n.Actions != nil {
		depth++
	}
	if r.depths == nil {
		r.depths = map[*formula.Node]int{}
	}
	r.depths[n] = depth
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
