package fixpoint

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Term is a right-hand side. It is immutable, and the zero Term is the
// constant with the zero value.
type Term[D any] struct {
	kind  Kind
	x     Var
	value D
	op    *Operator[D]
	vars  []Var // operands that are bare variables, which most are; they precede terms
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
func Join[D any](operands ...Term[D]) Term[D] { return lattice(KindJoin, operands) }

// Meet returns the greatest lower bound of its operands, in a [Lattice].
func Meet[D any](operands ...Term[D]) Term[D] { return lattice(KindMeet, operands) }

func lattice[D any](kind Kind, operands []Term[D]) Term[D] {
	if len(operands) == 1 {
		return operands[0]
	}
	leading := 0
	for leading < len(operands) && operands[leading].kind == KindVariable {
		leading++
	}
	t := Term[D]{kind: kind, vars: make([]Var, leading), terms: append([]Term[D](nil), operands[leading:]...)}
	for i := range t.vars {
		t.vars[i] = operands[i].x
	}
	return t
}

// Apply returns an operator applied to operands.
func Apply[D any](op *Operator[D], operands ...Term[D]) Term[D] {
	return Term[D]{kind: KindApply, op: op, terms: slices.Clone(operands)}
}

// Opaque returns a monotone function of the declared arguments.
func Opaque[D any](f func(arguments []D) D, arguments ...Var) Term[D] {
	return Term[D]{kind: KindApply, op: &Operator[D]{Name: "f", Apply: f}, vars: slices.Clone(arguments)}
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
func (t Term[D]) Vars() iter.Seq[Var] { return func(yield func(Var) bool) { t.eachVar(yield) } }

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
	name := map[Kind]string{KindJoin: "join", KindMeet: "meet"}[t.kind]
	switch t.kind {
	case KindConstant:
		return fmt.Sprint(t.value)
	case KindVariable:
		return fmt.Sprint("x", t.x)
	case KindApply:
		name = t.op.Name
	}
	var operands []string
	for operand := range t.Operands() {
		operands = append(operands, operand.String())
	}
	return name + "(" + strings.Join(operands, ", ") + ")"
}

// An interpreter gives terms their meaning in one domain.
type interpreter[D any] struct {
	domain  Domain[D]
	lattice Lattice[D] // or nil
	bottom  D
}

func newInterpreter[D any](domain Domain[D]) interpreter[D] {
	lattice, _ := domain.(Lattice[D])
	return interpreter[D]{domain, lattice, domain.Bottom()}
}

func (in *interpreter[D]) unit(kind Kind) D {
	if kind == KindJoin {
		return in.bottom
	}
	return in.lattice.Top()
}

// combine returns the join or meet of a and b.
func (in *interpreter[D]) combine(kind Kind, a, b D) D {
	if kind == KindJoin {
		return in.lattice.Join(a, b)
	}
	return in.lattice.Meet(a, b)
}

// absorbs reports whether d decides a join or meet on its own.
func (in *interpreter[D]) absorbs(kind Kind, d D) bool {
	if kind == KindJoin {
		return in.domain.Maximal(d)
	}
	return in.domain.Leq(d, in.bottom)
}

func (in *interpreter[D]) evaluate(t *Term[D], value func(Var) D) D {
	switch t.kind {
	case KindConstant:
		return t.value
	case KindVariable:
		return value(t.x)
	case KindApply:
		operands := make([]D, 0, len(t.vars)+len(t.terms))
		for _, x := range t.vars {
			operands = append(operands, value(x))
		}
		for i := range t.terms {
			operands = append(operands, in.evaluate(&t.terms[i], value))
		}
		return t.op.Apply(operands)
	}
	d := in.unit(t.kind)
	for _, x := range t.vars {
		if d = in.combine(t.kind, d, value(x)); in.absorbs(t.kind, d) {
			return d
		}
	}
	for i := range t.terms {
		if d = in.combine(t.kind, d, in.evaluate(&t.terms[i], value)); in.absorbs(t.kind, d) {
			return d
		}
	}
	return d
}

// fold replaces each join or meet that a constant decides with that constant,
// so that tt ∨ w has no arguments. It copies only what it changes.
func (in *interpreter[D]) fold(t Term[D]) (_ Term[D], changed bool) {
	isLattice := t.kind == KindJoin || t.kind == KindMeet
	if isLattice && in.lattice == nil {
		limit.Throw(errors.New("fixpoint: an equation has a join or a meet, but the domain is not a Lattice"))
	}
	if isLattice && len(t.vars)+len(t.terms) == 0 {
		return Constant(in.unit(t.kind)), true
	}
	for i := range t.terms {
		operand, folded := in.fold(t.terms[i])
		if isLattice && operand.kind == KindConstant && in.absorbs(t.kind, operand.value) {
			return operand, true
		}
		if folded {
			if !changed {
				t.terms, changed = slices.Clone(t.terms), true
			}
			t.terms[i] = operand
		}
	}
	return t, changed
}
