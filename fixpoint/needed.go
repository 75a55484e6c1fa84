package fixpoint

import "github.com/localk-dev/bisim/internal/base/mem"

// An Evaluation is what an [Incremental] system sees of the solver while one
// variable is evaluated.
type Evaluation[D any] struct {
	solver *solver[D]
	x      Var

	// Cursor starts at 0 and is kept between evaluations of the variable, for
	// the system to note how far it got.
	Cursor int32
}

// Value returns the current value of y.
func (e *Evaluation[D]) Value(y Var) D { return e.solver.value(y) }

// Need discovers y, and has the variable evaluated again whenever y rises.
func (e *Evaluation[D]) Need(y Var) { e.solver.watch(e.x, y) }

// Wake has a discovered variable evaluated again, in the place that its
// priority now gives it.
func (e *Evaluation[D]) Wake(y Var) {
	if s := e.solver; int32(y) < s.nodes.Len() {
		if n := s.nodes.At(int32(y)); n.flags&(wanted|maximal) == wanted {
			n.flags |= queued
			s.todo.pushFresh(y)
		}
	}
}

// A plan evaluates the terms of a system that is not [Incremental], and names
// their needed arguments: all of a join's, but only one operand of a meet
// where that one alone holds the meet down.
type plan[D any] struct {
	*interpreter[D]
	cells mem.Paged[cell[D]]
	roots mem.Paged[int32]
}

// A cell is a subterm. Its operands are cells[first:end].
type cell[D any] struct {
	value      D // as last evaluated
	op         *Operator[D]
	first, end int32 // first is the variable, for KindVariable
	cursor     int32 // of a meet: no operand before it is at the bottom
	holder     int32 // of a meet: an operand equal to it, or -1
	kind       Kind
	watched    bool
}

func (p *plan[D]) add(s *solver[D], x Var, t *Term[D]) {
	root := p.cells.Push(s.meter, cell[D]{})
	*p.roots.Reach(s.meter, int32(x)) = root
	p.fill(s, root, t)
}

func (p *plan[D]) fill(s *solver[D], at int32, t *Term[D]) {
	if t.kind == KindVariable {
		*p.cells.At(at) = cell[D]{kind: KindVariable, first: int32(t.x)}
		return
	}
	first := p.cells.Len()
	for _, y := range t.vars {
		p.cells.Push(s.meter, cell[D]{kind: KindVariable, first: int32(y)})
	}
	nested := p.cells.Len()
	for range t.terms {
		p.cells.Push(s.meter, cell[D]{})
	}
	*p.cells.At(at) = cell[D]{kind: t.kind, value: t.value, op: t.op, first: first, cursor: first, end: p.cells.Len()}
	for i := range t.terms {
		p.fill(s, nested+int32(i), &t.terms[i])
	}
}

func (p *plan[D]) run(s *solver[D], x Var) D {
	root := p.cells.At(*p.roots.At(int32(x)))
	p.update(s, root)
	p.need(s, x, root)
	return root.value
}

func (p *plan[D]) update(s *solver[D], c *cell[D]) D {
	s.effort++
	switch c.kind {
	case KindVariable:
		c.value = s.value(Var(c.first))
	case KindApply:
		operands := make([]D, 0, c.end-c.first)
		for i := c.first; i < c.end; i++ {
			operands = append(operands, p.update(s, p.cells.At(i)))
		}
		c.value = c.op.Apply(operands)
	case KindJoin:
		c.value = p.bottom
		for i := c.first; i < c.end && !p.domain.Maximal(c.value); i++ {
			c.value = p.lattice.Join(c.value, p.update(s, p.cells.At(i)))
		}
	case KindMeet:
		p.updateMeet(s, c)
	}
	return c.value
}

func (p *plan[D]) updateMeet(s *solver[D], c *cell[D]) {
	unread := c.cursor
	for ; c.cursor < c.end; c.cursor++ {
		if p.absorbs(KindMeet, p.update(s, p.cells.At(c.cursor))) {
			c.value, c.holder = p.bottom, c.cursor
			return
		}
	}
	c.value, c.holder = p.lattice.Top(), -1
	for i := c.first; i < c.end; i++ {
		if i < unread {
			p.update(s, p.cells.At(i))
		}
		c.value = p.lattice.Meet(c.value, p.cells.At(i).value)
	}
	for i := c.first; i < c.end && c.holder < 0; i++ {
		if p.domain.Leq(p.cells.At(i).value, c.value) {
			c.holder = i
		}
	}
}

func (p *plan[D]) need(s *solver[D], x Var, c *cell[D]) {
	switch {
	case p.domain.Maximal(c.value):
	case c.kind == KindVariable:
		if !c.watched {
			c.watched = true
			s.watch(x, Var(c.first))
		}
	case c.kind == KindMeet && c.holder >= 0:
		p.need(s, x, p.cells.At(c.holder))
	default:
		for i := c.first; i < c.end; i++ {
			p.need(s, x, p.cells.At(i))
		}
	}
}
