package datamodel

import (
	"math"
	"slices"
)

// A kind is the sort of value that an expression is drawn to have.
type kind int

const (
	integer kind = iota
	boolean
	colour   // a symbol
	sequence // a list of integers
)

// A variable is a name that an expression may use. It may be that of a constant.
type variable struct {
	name string
	kind kind
}

// variables are those in scope, the innermost last.
type variables []variable

func (vs variables) with(name string, k kind) variables {
	visible := slices.DeleteFunc(slices.Clone(vs), func(v variable) bool { return v.name == name })
	return append(visible, variable{name, k})
}

// variableNames are few, so that one often hides another.
var variableNames = []string{"x", "y", "k'", "v_1"}

func number(n int) *expression          { return &expression{op: opLiteral, literal: int64(n)} }
func named(name string) *expression     { return &expression{op: opName, name: name} }
func truth(holds bool) *expression      { return &expression{op: opLiteral, literal: holds} }
func isEmpty(s *expression) *expression { return apply("==", s, apply(opList)) }

func apply(op string, operands ...*expression) *expression {
	return &expression{op: op, operands: operands}
}

func call(name string, arguments ...*expression) *expression {
	return &expression{op: opCall, name: name, operands: arguments}
}

func (d *drawer) kind() kind { return pick(d, integer, integer, integer, boolean, colour, sequence) }

// value draws an expression, which is most often only a name or a literal.
func (d *drawer) value(k kind, vs variables) *expression {
	return d.expression(k, vs, pick(d, 0, 0, 0, 1, 1, 2, 3))
}

func (d *drawer) expression(k kind, vs variables, depth int) *expression {
	switch {
	case d.risks(2):
		return d.trap(vs)
	case depth == 0:
		return d.atom(k, vs)
	case d.chance(10):
		condition := d.expression(boolean, vs, depth-1)
		return apply(opIf, condition, d.expression(k, vs, depth-1), d.expression(k, vs, depth-1))
	}
	operand := func(k kind) *expression { return d.expression(k, vs, d.below(depth)) }
	switch k {
	case integer:
		return d.integer(operand)
	case boolean:
		return d.boolean(operand)
	case colour:
		return apply(opIndex, named("Colour"), apply("%", operand(integer), number(2)))
	}
	if d.chance(25) {
		return d.comprehension(vs, depth-1)
	}
	return d.sequence(operand)
}

// atom favours the innermost variable of the kind.
func (d *drawer) atom(k kind, vs variables) *expression {
	for _, v := range slices.Backward(vs) {
		isConstant := v.name[0] < 'a'
		if v.kind == k && (isConstant && d.chance(12) || !isConstant && d.chance(65)) {
			return named(v.name)
		}
	}
	switch k {
	case integer:
		return number(pick(d, 0, 1, 0, 1, 2))
	case boolean:
		return truth(!d.chance(35))
	case colour:
		return named(pick(d, "red", "green", "blue"))
	}
	return pick(d, apply("..", number(0), number(1)), apply(opList), apply(opList, number(1)))
}

// trap draws an expression that is a mistake, or beyond any limit, for some or all values.
func (d *drawer) trap(vs variables) *expression {
	n := d.atom(integer, vs)
	largest := &expression{op: opLiteral, literal: int64(math.MaxInt64)}
	least := apply("-", apply(opNegate, largest), number(1))
	return pick(d,
		apply("/", number(1), n),
		apply("/", number(2), apply("-", number(2), n)),
		apply(opIndex, apply(opList, number(1), number(0)), n),
		call("head", apply("..", n, number(1))),
		d.atom(d.kind(), vs),
		apply("%", apply(pick(d, "+", "*"), largest, n), number(2)),
		apply("%", apply(pick(d, "/", "%", "*", "+"), least, apply(opNegate, n)), number(3)),
		apply("%", call("abs", apply("+", least, n)), number(2)),
		call("until", n),
		call("len", apply("..", number(1), apply("*", apply("/", n, number(2)), largest))),
	)
}

func (d *drawer) integer(operand func(kind) *expression) *expression {
	switch d.below(9) {
	case 0, 1, 2:
		return apply(pick(d, "+", "-", "*", "-"), operand(integer), operand(integer))
	case 3:
		divisor := pick(d, number(2), number(3), apply(opNegate, number(2)))
		if d.risks(50) {
			divisor = operand(integer)
		}
		return apply(pick(d, "%", "/"), operand(integer), divisor)
	case 4:
		return call(pick(d, "min", "max"), operand(integer), operand(integer))
	case 5:
		n := operand(integer)
		return pick(d, apply(opNegate, n), call("abs", n))
	case 6:
		return call(pick(d, "len", "total"), operand(sequence))
	case 7:
		s := operand(sequence)
		last := apply(opIndex, s, apply("-", call("len", s), number(1)))
		return d.unlessEmpty(s, number(0), pick(d, call("head", s), last))
	}
	if d.hasFunction {
		return call("f", operand(integer), operand(sequence))
	}
	return operand(integer)
}

// unlessEmpty guards an expression that needs an element of s, unless it risks the mistake.
func (d *drawer) unlessEmpty(s, instead, e *expression) *expression {
	if d.risks(50) {
		return e
	}
	return apply(opIf, isEmpty(s), instead, e)
}

func (d *drawer) boolean(operand func(kind) *expression) *expression {
	switch d.below(8) {
	case 0, 1:
		return apply(pick(d, "<", "<=", ">", ">=", "==", "!="), operand(integer), operand(integer))
	case 2:
		k := d.kind()
		return apply(pick(d, "==", "!="), operand(k), operand(pick(d, k, k, d.kind())))
	case 3:
		return apply("in", operand(pick(d, integer, integer, d.kind())), operand(sequence))
	case 4:
		return apply(opNot, operand(boolean))
	case 5:
		s := operand(sequence)
		positive := apply(">", call("head", s), number(0))
		return pick(d, apply("or", isEmpty(s), positive), apply("and", apply(opNot, isEmpty(s)), positive))
	}
	return apply(pick(d, "and", "or"), operand(boolean), operand(boolean))
}

func (d *drawer) sequence(operand func(kind) *expression) *expression {
	switch d.below(7) {
	case 0:
		return apply(opList, operand(integer), operand(integer))
	case 1:
		return apply("..", operand(integer), operand(integer))
	case 2:
		return apply("++", operand(sequence), operand(sequence))
	case 3:
		return apply("++", operand(sequence), apply(opList, operand(integer)))
	case 4:
		return call("remove", operand(sequence), operand(integer))
	case 5:
		nested := apply(opList, operand(sequence), operand(sequence))
		return apply(opIndex, nested, number(d.below(2)))
	}
	s := operand(sequence)
	return d.unlessEmpty(s, s, pick(d, call("tail", s), call("put", s, number(0), operand(integer))))
}

func (d *drawer) comprehension(vs variables, depth int) *expression {
	name := pick(d, variableNames...)
	k := d.kind()
	inner := vs.with(name, k)
	e := apply(opFor, d.expression(integer, inner, depth), d.domain(k, vs))
	e.name = name
	if d.chance(50) {
		e.operands = append(e.operands, d.expression(boolean, inner, depth))
	}
	return e
}

// domain draws a short list of values of a kind, which may be empty or have repeats.
func (d *drawer) domain(k kind, vs variables) *expression {
	switch {
	case k == integer && d.chance(50):
		return d.value(sequence, vs)
	case k == integer:
		return apply("..", number(0), number(pick(d, 1, 2)))
	case k == colour && d.chance(70):
		return named(pick(d, "Colour", "Cold"))
	case k == boolean && d.chance(70):
		return apply(opList, truth(false), truth(true))
	}
	return apply(opList, d.atom(k, vs), d.atom(k, vs))
}

// confined draws an expression with few values whatever its variables hold, so that recursion stays finite.
func (d *drawer) confined(k kind, vs variables) *expression {
	e := d.value(k, vs)
	switch {
	case len(e.operands) == 0 || d.chance(10):
		return e
	case k == integer:
		return apply("%", e, number(pick(d, 2, 3)))
	case k == sequence:
		return call("bits", e, number(2))
	}
	return e
}

// library declares the symbols, and the recursive functions that expressions call.
func library() []*declaration {
	s := named("s")
	n := named("n")
	total := apply(opIf, isEmpty(s), number(0), apply("+", call("head", s), call("total", call("tail", s))))
	bit := apply(opList, apply("%", call("head", s), number(2)))
	rest := call("bits", call("tail", s), apply("-", n, number(1)))
	bits := apply(opIf, apply("or", isEmpty(s), apply("==", n, number(0))), apply(opList), apply("++", bit, rest))
	until := apply(opIf, apply("==", n, number(1)), n, call("until", apply("+", n, number(1))))
	return []*declaration{
		{kind: isSymbols, name: "Colour", names: []string{"red", "green"}},
		{kind: isSymbols, name: "Cold", names: []string{"green", "blue"}},
		{kind: isFunction, name: "total", names: []string{"s"}, value: total},
		{kind: isFunction, name: "bits", names: []string{"s", "n"}, value: bits},
		{kind: isFunction, name: "until", names: []string{"n"}, value: until}, // never ends above 1
	}
}
