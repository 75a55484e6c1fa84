// Package sets writes questions as equations whose values are sets of states of a
// [space.Space]. They are monotone equations over a finite lattice, so the same
// LocalK and the same oracles solve them as the Boolean ones. There are few
// variables, and each evaluation is dear.
package sets

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
)

type (
	set  = diagram.Set
	term = fixpoint.Term[set]
)

// Domain is the subsets of the reachable states, under inclusion. There is no telling
// how long a solver holds a set that it has made, so those are kept for good.
type Domain struct{ space *space.Space }

// Bottom implements [fixpoint.Domain].
func (d Domain) Bottom() set { return d.space.Forest.Empty() }

// Top implements [fixpoint.Lattice].
func (d Domain) Top() set { return d.space.Reachable }

// Leq implements [fixpoint.Domain].
func (d Domain) Leq(a, b set) bool { return a.SubsetOf(b) }

// Maximal implements [fixpoint.Domain].
func (d Domain) Maximal(a set) bool { return a == d.Top() }

// Join implements [fixpoint.Lattice].
func (d Domain) Join(a, b set) set { return a.Union(b).Keep() }

// Meet implements [fixpoint.Lattice].
func (d Domain) Meet(a, b set) set { return a.Intersect(b).Keep() }

// A system is variables whose equations are made when the solver first visits them.
type system struct {
	domain    Domain
	variables []*variable

	// rose, if set, is told each value that LocalK is about to give a variable.
	rose func(x fixpoint.Var, value set)

	evaluating bool // an operator is being applied by Evaluate, and not by the solver
}

type variable struct {
	name     string
	build    func() term
	equation *term
	value    set // the last that Evaluate returned, which is kept from the collector
}

func (s *system) declare(name string, build func() term) fixpoint.Var {
	s.variables = append(s.variables, &variable{name: name, build: build, value: s.domain.Bottom().Keep()})
	return fixpoint.Var(len(s.variables) - 1)
}

func (s *system) name(x fixpoint.Var) string { return s.variables[x].name }

// Domain implements [fixpoint.System].
func (s *system) Domain() fixpoint.Domain[set] { return s.domain }

// Equation implements [fixpoint.System].
func (s *system) Equation(x fixpoint.Var) (term, error) { return s.equation(x), nil }

func (s *system) equation(x fixpoint.Var) term {
	v := s.variables[x]
	if v.equation == nil {
		v.equation = new(v.build())
	}
	return *v.equation
}

// Evaluate implements [fixpoint.Incremental]. It lets go of the sets on the way, and of
// the variable's earlier value. A solver that evaluates the terms itself keeps them all.
func (s *system) Evaluate(e *fixpoint.Evaluation[set], x fixpoint.Var) (set, error) {
	v := s.variables[x]
	s.domain.space.Forest.Scope(func() {
		f := s.equation(x)
		if e.Cursor == 0 {
			for y := range f.Vars() {
				e.Need(y)
			}
			e.Cursor = 1
		}
		value := s.evaluate(f, e.Value)
		if value == v.value {
			return
		}
		if s.rose != nil {
			s.rose(x, value)
		}
		// The solver still compares the new value with the old, before any node can die.
		v.value.Drop()
		v.value = value.Keep()
	})
	return v.value, nil
}

func (s *system) evaluate(f term, value func(fixpoint.Var) set) set {
	var operands []set
	for operand := range f.Operands() {
		operands = append(operands, s.evaluate(operand, value))
	}
	switch f.Kind() {
	case fixpoint.KindVariable:
		return value(f.Var())
	case fixpoint.KindConstant:
		return f.Value()
	case fixpoint.KindJoin:
		return fold(s.domain.Bottom(), set.Union, operands)
	case fixpoint.KindMeet:
		return fold(s.domain.Top(), set.Intersect, operands)
	}
	s.evaluating = true
	defer func() { s.evaluating = false }()
	return f.Operator().Apply(operands)
}

func fold(neutral set, combine func(a, b set) set, operands []set) set {
	if len(operands) == 0 {
		return neutral
	}
	result := operands[0]
	for _, operand := range operands[1:] {
		result = combine(result, operand)
	}
	return result
}

func constant(value set) term { return fixpoint.Constant(value.Keep()) }

// apply returns a monotone function of a term. Of a constant, it is worked out now.
func (s *system) apply(name string, function func(set) set, operand term) term {
	if operand.Kind() == fixpoint.KindConstant {
		return constant(function(operand.Value()))
	}
	apply := func(operands []set) set {
		if s.evaluating {
			return function(operands[0])
		}
		return function(operands[0]).Keep()
	}
	return fixpoint.Apply(&fixpoint.Operator[set]{Name: name, Apply: apply}, operand)
}

// initially returns the term that is everything if the initial state is in another,
// and otherwise nothing. As a target it is Boolean: once it rises, the solver stops.
func (s *system) initially(operand term) term {
	hasInitial := func(states set) set {
		if states.Has(s.domain.space.Initial) {
			return s.domain.Top()
		}
		return s.domain.Bottom()
	}
	return s.apply("initially", hasInitial, operand)
}
