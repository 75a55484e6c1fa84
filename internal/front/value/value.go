// Package value has the values of CCS with data: integers, truth values, symbols
// and lists.
//
// A value is one word, and equal values are the same word, because whatever does not
// fit in one is interned in a [Heap]. States and labels can therefore hold values as
// they hold anything else, and are compared and hashed without looking inside.
package value

import (
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A Value has a tag in its low bits, and a number above them. The zero Value is the integer 0.
type Value uint64

const (
	tagSmall Value = iota // the number is the integer
	tagAtom               // it is 0 for false, 1 for true, and more for a symbol
	tagList               // it is that of a list in the heap
	tagLarge              // it is that of an integer in the heap

	tagBits = 2
)

// The truth values.
const (
	False = tagAtom
	True  = 1<<tagBits | tagAtom
)

func tagged(tag Value, number int64) Value { return Value(number<<tagBits) | tag }

func (v Value) tag() Value    { return v & (1<<tagBits - 1) }
func (v Value) number() int64 { return int64(v) >> tagBits }

// Truth returns true or false.
func Truth(b bool) Value {
	if b {
		return True
	}
	return False
}

// A Heap holds the values of one model that take more than a word. It only grows,
// and a limit that unwinds through it leaves it valid.
type Heap struct {
	Meter *limit.Meter // of whoever is using the heap

	symbols []string
	large   mem.Table
	lists   mem.Table
	bulk    int64
	scratch []uint64

	strings  map[string]Value
	contents map[Value]string // the inverse of strings
}

// firstSymbol is the number of the first atom that is not a truth value.
const firstSymbol = 2

// NewSymbol returns a symbol that differs from all so far.
func (h *Heap) NewSymbol(name string) Value {
	h.symbols = append(h.symbols, name)
	return tagged(tagAtom, int64(firstSymbol+len(h.symbols)-1))
}

// Integer returns the value of an integer.
func (h *Heap) Integer(n int64) Value {
	if small := tagged(tagSmall, n); small.number() == n {
		return small
	}
	return h.largeInteger(n)
}

func (h *Heap) largeInteger(n int64) Value {
	return tagged(tagLarge, int64(h.large.Intern(h.Meter, []uint64{uint64(n)})))
}

// AsInteger returns the integer that a value is, if it is one.
func (h *Heap) AsInteger(v Value) (n int64, ok bool) {
	switch v.tag() {
	case tagSmall:
		return v.number(), true
	case tagLarge:
		return int64(h.large.At(int32(v.number()))[0]), true
	}
	return 0, false
}

// Text returns a value as a model would write it. Different values have different texts.
func (h *Heap) Text(v Value) string {
	var out strings.Builder
	h.write(&out, v)
	return out.String()
}

// Tuple returns the text of some values, as the arguments of a call or of an action.
func (h *Heap) Tuple(values []Value) string {
	var out strings.Builder
	h.writeAll(&out, '(', values, ')')
	return out.String()
}

func (h *Heap) write(out *strings.Builder, v Value) {
	h.Meter.Tick(1)
	n, isInteger := h.AsInteger(v)
	list, isList := h.AsList(v)
	switch {
	case isInteger:
		out.WriteString(strconv.FormatInt(n, 10))
	case isList && list.isLongRange():
		out.WriteString(strconv.FormatInt(list.low, 10) + ".." + strconv.FormatInt(list.high(), 10))
	case isList:
		h.writeAll(out, '[', list.AppendTo(nil), ']')
	case v.number() < firstSymbol:
		out.WriteString(strconv.FormatBool(v == True))
	default:
		out.WriteString(h.symbols[v.number()-firstSymbol])
	}
}

func (h *Heap) writeAll(out *strings.Builder, opening byte, values []Value, closing byte) {
	out.WriteByte(opening)
	for i, v := range values {
		if i > 0 {
			out.WriteString(", ")
		}
		h.write(out, v)
	}
	out.WriteByte(closing)
}
