package equations

import (
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A stratum is the equations of one level of HML definitions. A connective or a
// strong modality has one variable for each state. A weak modality has two for each
// τ-component, for the silent steps before and after its action:
//
//	before(s) = OR over s -τ-> t of before(t)  or  OR over s -a-> t of after(t)
//	after(s)  = F(s)  or  OR over s -τ-> t of after(t)
//
// That is <<a>>F, and a box is its dual. These variables have no cycle of their
// own, so they mean the same inside either kind of fixed point.
type stratum struct {
	boolean
	layer   solver.Layer[bool]
	modal   *Modal
	level   int
	negated bool // its variables are true where their formulas are false

	// alternation is set if the equations are not solved, but read as the positions of its game.
	alternation *formula.Alternation
}

// A phase says which of a subformula's variables is meant. It is the low bits of a tag.
type phase int32

const (
	atState phase = iota
	beforeAction
	afterAction

	phaseBits = 2
)

func newStratum(m *Modal, level int) *stratum {
	st := &stratum{modal: m, level: level, negated: level%2 == 1}
	st.Variables = NewVariables(m.Space.Meter)
	st.rules = st
	return st
}

// holds evaluates subformula id at a state.
func (st *stratum) holds(id int32, s lts.State) bool {
	x := st.at(id, s)
	value := x == alwaysTrue
	if x >= 0 {
		value = st.layer.Value(st.modal.solve, &st.boolean, x, st.name)
	}
	return value != st.negated
}

func (st *stratum) variable(id int32, in phase, s lts.State) fixpoint.Var {
	return st.Number(Key{Tag: id<<phaseBits | int32(in), P: s})
}

func decodeTag(k Key) (id int32, in phase) {
	return k.Tag >> phaseBits, phase(k.Tag & (1<<phaseBits - 1))
}

func (st *stratum) name(x fixpoint.Var) string {
	k := st.Key(x)
	id, in := decodeTag(k)
	marks := [...]string{atState: "", beforeAction: "<", afterAction: ">"}
	return fmt.Sprintf("F%d%s(%d)", id, marks[in], k.P)
}

// at returns the operand for subformula id at a state.
func (st *stratum) at(id int32, s lts.State) fixpoint.Var {
	f := st.modal.subformulas[id]
	switch {
	case f.Op == formula.Ref:
		return st.atName(id, s)
	case isConstant(f.Node):
		return known((f.Op == formula.And) != st.negated)
	case f.Weak:
		return st.variable(id, beforeAction, st.modal.Space.View(true).Representative(s))
	}
	return st.variable(id, atState, s)
}

// atName is at for a reference to a definition.
func (st *stratum) atName(id int32, s lts.State) fixpoint.Var {
	f := st.modal.subformulas[id]
	switch d := f.Definition; {
	case d.Alternation != nil && d.Alternation == st.alternation:
		return st.variable(id, atState, s) // the position that has its priority
	case d.Alternation != nil:
		return known(st.modal.play(f.Node, s) != st.negated)
	case d.Recursive && d.Level < st.level:
		return known(st.modal.Holds(f.Node, d.Level, s) != st.negated)
	case d.Body.Op == formula.Ref:
		return st.variable(id, atState, s) // names for names may form a cycle
	}
	return st.at(st.modal.operands(f)[0], s)
}

// conjunction is true of "and" and of the boxes. Negation swaps those with their duals.
func (st *stratum) conjunction(k Key) bool {
	id, _ := decodeTag(k)
	return st.modal.subformulas[id].Op.Universal() != st.negated
}

// operands offers one operand for each move that a strong modality allows, or each
// operand of a connective at the same state.
func (st *stratum) operands(_ fixpoint.Var, k Key, s *scan[bool]) {
	id, _ := decodeTag(k)
	f := st.modal.subformulas[id]
	operands := st.modal.operands(f)
	switch {
	case f.Weak:
		st.weakOperands(k, f, s)
	case f.Op == formula.Box || f.Op == formula.Diamond:
		moves := st.modal.Space.Moves(k.P)
		for i := s.from; i < len(moves); i++ {
			if f.allows(moves[i].Action) && s.offer(i, st.at(operands[0], moves[i].Target)) {
				return
			}
		}
	default:
		for i := s.from; i < len(operands); i++ {
			if s.offer(i, st.at(operands[i], k.P)) {
				return
			}
		}
	}
}

// weakOperands offers the states of the component at which the weak move may end,
// and then the component's moves.
func (st *stratum) weakOperands(k Key, f *subformula, s *scan[bool]) {
	id, in := decodeTag(k)
	var ends []lts.State
	if in == afterAction || f.silent {
		ends = []lts.State{k.P}
		if !st.modal.uniform {
			ends = st.modal.Space.Members(k.P)
		}
	}
	for i := s.from; i < len(ends); i++ {
		if s.offer(i, st.at(f.operands[0], ends[i])) {
			return
		}
	}
	view := st.modal.Space.View(true)
	moves := view.Moves(k.P)
	for i := max(s.from-len(ends), 0); i < len(moves); i++ {
		var y fixpoint.Var
		switch t := moves[i]; {
		case t.Action == lts.Tau:
			y = st.variable(id, in, t.Target)
		case in == afterAction:
			return // the silent moves come first, and no other is allowed now
		case !f.allows(t.Action):
			continue
		case isConstant(f.Operands[0]):
			y = st.at(f.operands[0], t.Target) // it needs no look at what follows
		default:
			y = st.variable(id, afterAction, view.Representative(t.Target))
		}
		if s.offer(len(ends)+i, y) {
			return
		}
	}
}
