package encode

import (
	"errors"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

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
	if r.x.modalDepth(n) > maxDepth {
		limit.Throw(errTooCostly)
	}
	if side != k.side() {
		return r.x.builder.Not(n)
	}
	return n
}
