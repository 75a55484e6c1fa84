package datamodel

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"
)

// A value is an int64, a bool, a symbol or a list.
type value any

type symbol string

type list []value

// show writes a value as a label does. Different values have different texts.
func show(v value) string {
	if elements, ok := v.(list); ok {
		return "[" + showAll(elements) + "]"
	}
	return fmt.Sprint(v)
}

func showAll(values list) string {
	var texts []string
	for _, v := range values {
		texts = append(texts, show(v))
	}
	return strings.Join(texts, ", ")
}

func equal(a, b value) bool { return show(a) == show(b) }

func (l list) has(v value) bool {
	return slices.ContainsFunc(l, func(element value) bool { return equal(element, v) })
}

// An environment gives the values of variables. It is never changed.
type environment map[string]value

func (env environment) with(variable string, v value) environment {
	extended := environment{}
	maps.Copy(extended, env)
	extended[variable] = v
	return extended
}

// The interpreter panics with a mistake of the model, or with tooLarge where it gives up.
type (
	mistake  string
	tooLarge struct{}
)

// These bounds are far below the product's, so that what the twin finishes meets no limit there.
const (
	longestList = 64
	deepestCall = 40
)

func require(holds bool, otherwise mistake) {
	if !holds {
		panic(otherwise)
	}
}

// as returns a value of the kind that an operator needs.
func as[T any](v value) T {
	t, ok := v.(T)
	require(ok, "an operand of the wrong kind")
	return t
}

type interpreter struct {
	model *Model
	depth int // of calls
}

// enter counts a call, and returns what undoes that.
func (in *interpreter) enter() (leave func()) {
	if in.depth == deepestCall {
		panic(tooLarge{})
	}
	in.depth++
	return func() { in.depth-- }
}

func (in *interpreter) evaluate(e *expression, env environment) value {
	operand := func(i int) value { return in.evaluate(e.operands[i], env) }
	switch e.op {
	case opLiteral:
		return e.literal
	case opName:
		return in.lookUp(e.name, env)
	case opList:
		return in.evaluateAll(e.operands, env)
	case opCall:
		return in.call(e.name, in.evaluateAll(e.operands, env))
	case opFor:
		return in.comprehend(e, env)
	case opIf:
		if as[bool](operand(0)) {
			return operand(1)
		}
		return operand(2)
	case "or":
		return as[bool](operand(0)) || as[bool](operand(1))
	case "and":
		return as[bool](operand(0)) && as[bool](operand(1))
	case opNot:
		return !as[bool](operand(0))
	case opNegate:
		return arithmetic("-", 0, as[int64](operand(0)))
	}
	return binary(e.op, operand(0), operand(1))
}

func (in *interpreter) evaluateAll(es []*expression, env environment) list {
	values := list{}
	for _, e := range es {
		values = append(values, in.evaluate(e, env))
	}
	return values
}

func (in *interpreter) lookUp(name string, env environment) value {
	if v, ok := env[name]; ok {
		return v
	}
	d := in.model.find(name)
	switch {
	case d == nil:
		return symbol(name)
	case d.kind == isType:
		return as[list](in.evaluate(d.value, nil))
	case d.kind == isConstant:
		return in.evaluate(d.value, nil)
	}
	symbols := list{}
	for _, name := range d.names {
		symbols = append(symbols, symbol(name))
	}
	return symbols
}

func (in *interpreter) comprehend(e *expression, env environment) list {
	result := list{}
	for _, v := range as[list](in.evaluate(e.operands[1], env)) {
		inner := env.with(e.name, v)
		if len(e.operands) == 2 || as[bool](in.evaluate(e.operands[2], inner)) {
			result = append(result, in.evaluate(e.operands[0], inner))
		}
	}
	return result
}

func (in *interpreter) call(name string, arguments list) value {
	d := in.model.find(name)
	if d == nil {
		return builtIn(name, arguments)
	}
	leave := in.enter()
	defer leave()
	return in.evaluate(d.value, d.bind(arguments))
}

func (d *declaration) bind(arguments list) environment {
	env := environment{}
	for i, parameter := range d.names {
		env[parameter] = arguments[i]
	}
	return env
}

func builtIn(name string, arguments list) value {
	switch name {
	case "min":
		return min(as[int64](arguments[0]), as[int64](arguments[1]))
	case "max":
		return max(as[int64](arguments[0]), as[int64](arguments[1]))
	case "abs":
		n := as[int64](arguments[0])
		return max(n, arithmetic("-", 0, n))
	}
	s := slices.Clone(as[list](arguments[0]))
	switch name {
	case "len":
		return int64(len(s))
	case "head":
		return s[position(s, int64(0))]
	case "tail":
		return s[position(s, int64(0))+1:]
	case "put":
		s[position(s, arguments[1])] = arguments[2]
		return s
	}
	return slices.DeleteFunc(s, func(v value) bool { return equal(v, arguments[1]) })
}

func position(s list, index value) int64 {
	i := as[int64](index)
	require(0 <= i && i < int64(len(s)), "no such element")
	return i
}

func binary(op string, a, b value) value {
	switch op {
	case "==":
		return equal(a, b)
	case "!=":
		return !equal(a, b)
	case "in":
		return as[list](b).has(a)
	case opIndex:
		return as[list](a)[position(as[list](a), b)]
	case "++":
		return bounded(slices.Concat(as[list](a), as[list](b)))
	}
	m := as[int64](a)
	n := as[int64](b)
	switch op {
	case "<":
		return m < n
	case "<=":
		return m <= n
	case ">":
		return m > n
	case ">=":
		return m >= n
	case "..":
		return span(m, n)
	}
	return arithmetic(op, m, n)
}

func bounded(s list) list {
	if len(s) > longestList {
		panic(tooLarge{})
	}
	return s
}

func span(first, last int64) list {
	s := list{}
	if first > last {
		return s
	}
	for n := first; n < last; n++ {
		s = bounded(append(s, n))
	}
	return append(s, last)
}

// arithmetic works on integers of any size, and then sees whether the result fits.
func arithmetic(op string, m, n int64) int64 {
	a := big.NewInt(m)
	b := big.NewInt(n)
	switch op {
	case "+":
		a.Add(a, b)
	case "-":
		a.Sub(a, b)
	case "*":
		a.Mul(a, b)
	case "/":
		a = floor(a, b)
	case "%":
		a.Sub(a, b.Mul(b, floor(a, b)))
	}
	require(a.IsInt64(), "overflow")
	return a.Int64()
}

// floor is ⌊a/b⌋. A fraction's denominator is positive, and Euclidean division then rounds down.
func floor(a, b *big.Int) *big.Int {
	require(b.Sign() != 0, "division by zero")
	fraction := new(big.Rat).SetFrac(a, b)
	return new(big.Int).Div(fraction.Num(), fraction.Denom())
}
