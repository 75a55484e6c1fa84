package fixpoint

import "github.com/localk-dev/bisim/internal/base/mem"

// A termEvaluator evaluates the equations of a system that is not [Incremental],
// and watches their needed arguments.
//
// It keeps a copy of each equation with a value for every subterm. An evaluation
// makes two passes. The first goes up from the variables and updates the values.
// The second goes down from the root, through all the operands of a join or an
// operator, but through only one operand of a meet if the meet equals it.
type termEvaluator[D any] struct {
	solver   *solver[D]
	subterms mem.Paged[subterm[D]]
	roots    mem.Paged[int32] // by variable: the index of its right-hand side
}

// A subterm has the operands subterms[first:end].
type subterm[D any] struct {
	value      D // as last evaluated
	op         *Operator[D]
	first, end int32 // a variable has no operands, and keeps its number in first
	cursor     int32 // of a meet: no operand before this one is at the bottom
	least      int32 // of a meet: an operand that equals it, or noOperand
	kind       Kind
	watched    bool // of a variable
}

const noOperand = -1

func variableSubterm[D any](x Var) subterm[D] {
	return subterm[D]{kind: KindVariable, first: int32(x)}
}

// add copies the equation of x.
func (e *termEvaluator[D]) add(x Var, t *Term[D]) {
	root := e.subterms.Push(e.solver.meter, subterm[D]{})
	*e.roots.Reach(e.solver.meter, int32(x)) = root
	e.store(root, t)
}

// store copies t to an index. Its operands must be neighbours, so they all get
// their places before any of them gets operands of its own.
func (e *termEvaluator[D]) store(index int32, t *Term[D]) {
	if t.kind == KindVariable {
		*e.subterms.At(index) = variableSubterm[D](t.x)
		return
	}
	first := e.subterms.Len()
	for _, y := range t.vars {
		e.subterms.Push(e.solver.meter, variableSubterm[D](y))
	}
	firstNested := e.subterms.Len()
	for range t.terms {
		e.subterms.Push(e.solver.meter, subterm[D]{})
	}
	*e.subterms.At(index) = subterm[D]{
		kind:   t.kind,
		value:  t.value,
		op:     t.op,
		first:  first,
		end:    e.subterms.Len(),
		cursor: first,
	}
	for i := range t.terms {
		e.store(firstNested+int32(i), &t.terms[i])
	}
}

// evaluate returns f_x(A), and has x watch the arguments that it now needs.
func (e *termEvaluator[D]) evaluate(x Var, n *node[D]) D {
	root := e.subterms.At(*e.roots.At(int32(x)))
	e.update(root)
	e.watchNeeded(x, root)
	e.solver.recordEffort(n)
	return root.value
}

// update sets the value of t from A, and returns it.
func (e *termEvaluator[D]) update(t *subterm[D]) D {
	s := e.solver
	s.effort++
	switch t.kind {
	case KindVariable:
		t.value = s.value(Var(t.first))
	case KindApply:
		operands := make([]D, 0, t.end-t.first)
		for i := t.first; i < t.end; i++ {
			operands = append(operands, e.update(e.subterms.At(i)))
		}
		t.value = t.op.Apply(operands)
	case KindJoin:
		t.value = s.bottom
		for i := t.first; i < t.end && !s.domain.Maximal(t.value); i++ {
			t.value = s.lattice.Join(t.value, e.update(e.subterms.At(i)))
		}
	case KindMeet:
		e.updateMeet(t)
	}
	return t.value
}

// updateMeet looks first for an operand at the bottom, which decides the meet.
// Values only rise, so that search goes on from where it last stopped, and all the
// evaluations of a Boolean conjunction together take time linear in its length.
func (e *termEvaluator[D]) updateMeet(t *subterm[D]) {
	s := e.solver
	resumedAt := t.cursor
	for ; t.cursor < t.end; t.cursor++ {
		operand := e.update(e.subterms.At(t.cursor))
		if s.absorbs(KindMeet, operand) {
			t.value = s.bottom
			t.least = t.cursor
			return
		}
	}

	t.value = s.lattice.Top()
	for i := t.first; i < t.end; i++ {
		operand := e.subterms.At(i)
		if i < resumedAt {
			e.update(operand) // the search has updated the others
		}
		t.value = s.lattice.Meet(t.value, operand.value)
	}
	t.least = e.leastOperand(t)
}

// leastOperand returns an operand that equals a meet. Where the order is not
// total, as for sets, there may be none.
func (e *termEvaluator[D]) leastOperand(meet *subterm[D]) int32 {
	for i := meet.first; i < meet.end; i++ {
		if e.solver.domain.Leq(e.subterms.At(i).value, meet.value) {
			return i
		}
	}
	return noOperand
}

// watchNeeded has x watch enough variables that t cannot rise unless one of them does.
func (e *termEvaluator[D]) watchNeeded(x Var, t *subterm[D]) {
	switch {
	case e.solver.domain.Maximal(t.value):
		// It cannot rise at all.
	case t.kind == KindVariable:
		if !t.watched {
			t.watched = true
			e.solver.watch(x, Var(t.first))
		}
	case t.kind == KindMeet && t.least != noOperand:
		e.watchNeeded(x, e.subterms.At(t.least))
	default:
		for i := t.first; i < t.end; i++ {
			e.watchNeeded(x, e.subterms.At(i))
		}
	}
}
