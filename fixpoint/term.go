package fixpoint

import (
	"fmt"
	"iter"
	"slices"
	"strings"
)

// A Term is a right-hand side. It is immutable, and the zero Term is the
// constant with the zero value.
type Term[D any] struct {
	kind  Kind
	x     Var          // of a variable
	value D            // of a constant
	op    *Operator[D] // of an application

	// The operands are vars and then terms. Most operands are bare variables,
	// which take far less room as a Var than as a Term.
	vars  []Var
	terms []Term[D]
}

// Kind is the outermost form of a term.
type Kind uint8

// The kinds of term, named after the functions that make them.
const (
	KindConstant Kind = iota
	KindVariable
	KindJoin
	KindMeet
	KindApply
)

// An Operator is a symbol of the signature with its monotone interpretation.
type Operator[D any] struct {
	Name  string
	Apply func(operands []D) D // must not keep the slice

	// Deflationary promises that the result is below every operand.
	Deflationary bool
}

// Constant returns the term with value d.
func Constant[D any](d D) Term[D] { return Term[D]{value: d} }

// Variable returns the term x.
func Variable[D any](x Var) Term[D] { return Term[D]{kind: KindVariable, x: x} }

// Join returns the least upper bound of its operands, in a [Lattice].
func Join[D any](operands ...Term[D]) Term[D] { return latticeTerm(KindJoin, operands) }

// Meet returns the greatest lower bound of its operands, in a [Lattice].
func Meet[D any](operands ...Term[D]) Term[D] { return latticeTerm(KindMeet, operands) }

// latticeTerm returns a join or a meet, with its leading variables stored as such.
func latticeTerm[D any](kind Kind, operands []Term[D]) Term[D] {
	if len(operands) == 1 {
		return operands[0]
	}
	leading := 0
	for leading < len(operands) && operands[leading].kind == KindVariable {
		leading++
	}
	t := Term[D]{kind: kind, vars: make([]Var, leading)}
	for i := range t.vars {
		t.vars[i] = operands[i].x
	}
	t.terms = append(t.terms, operands[leading:]...)
	return t
}

// Apply returns an operator applied to operands.
func Apply[D any](op *Operator[D], operands ...Term[D]) Term[D] {
	return Term[D]{kind: KindApply, op: op, terms: slices.Clone(operands)}
}

// Opaque returns a monotone function of the declared arguments.
func Opaque[D any](f func(arguments []D) D, arguments ...Var) Term[D] {
	op := &Operator[D]{Name: "f", Apply: f}
	return Term[D]{kind: KindApply, op: op, vars: slices.Clone(arguments)}
}

// Kind returns the outermost form of t.
func (t Term[D]) Kind() Kind { return t.kind }

// Var returns the variable of a term of [KindVariable].
func (t Term[D]) Var() Var { return t.x }

// Value returns the value of a term of [KindConstant].
func (t Term[D]) Value() D { return t.value }

// Operator returns the operator of a term of [KindApply], and otherwise nil.
func (t Term[D]) Operator() *Operator[D] { return t.op }

// Operands yields the immediate subterms in order.
func (t Term[D]) Operands() iter.Seq[Term[D]] {
	return func(yield func(Term[D]) bool) {
		for _, x := range t.vars {
			if !yield(Variable[D](x)) {
				return
			}
		}
		for _, operand := range t.terms {
			if !yield(operand) {
				return
			}
		}
	}
}

// Vars yields each occurrence of a variable in t.
func (t Term[D]) Vars() iter.Seq[Var] {
	return func(yield func(Var) bool) { t.eachVar(yield) }
}

// eachVar reports whether yield accepted every variable.
func (t *Term[D]) eachVar(yield func(Var) bool) bool {
	if t.kind == KindVariable {
		return yield(t.x)
	}
	for _, x := range t.vars {
		if !yield(x) {
			return false
		}
	}
	for i := range t.terms {
		if !t.terms[i].eachVar(yield) {
			return false
		}
	}
	return true
}

// String writes t in prefix notation, with variable i as xi.
func (t Term[D]) String() string {
	var name string
	switch t.kind {
	case KindConstant:
		return fmt.Sprint(t.value)
	case KindVariable:
		return fmt.Sprint("x", t.x)
	case KindJoin:
		name = "join"
	case KindMeet:
		name = "meet"
	case KindApply:
		name = t.op.Name
	}
	var operands []string
	for operand := range t.Operands() {
		operands = append(operands, operand.String())
	}
	return name + "(" + strings.Join(operands, ", ") + ")"
}
