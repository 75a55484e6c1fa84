package value

import (
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
)

// A list is stored as its size and then its elements. A run of consecutive integers
// is stored by its ends instead, however it was made, so that a type such as
// 0..1000000000 costs nothing until something goes through it.

const (
	// MaxSize is the most values that a list may hold, those of inner lists included.
	// It bounds the text of a value, which sharing could make exponentially long.
	MaxSize = 1 << 20

	// shortestRange is the length from which a run is stored by its ends.
	shortestRange = 8

	// longestSpelt is the length of the longest run that is written element by element.
	// A longer one counts as a single value towards [MaxSize].
	longestSpelt = 1024

	rangeMark = 0 // in the place of the size, which is never 0
)

// A List is a view of a value that is one.
type List struct {
	heap     *Heap
	elements []uint64 // nil for a run
	low      int64
	length   int64
	strings  *lengths // of a type of strings
}

// AsList returns the list that a value is, if it is one.
func (h *Heap) AsList(v Value) (list List, ok bool) {
	if v.tag() != tagList {
		return List{}, false
	}
	words := h.lists.At(int32(v.number()))
	if words[0] == rangeMark {
		return List{heap: h, low: int64(words[1]), length: int64(words[2])}, true
	}
	if words[0] == lengthsMark {
		bounds := &lengths{least: int(words[1]), most: int(words[2])}
		return List{heap: h, strings: bounds, length: bounds.count()}, true
	}
	return List{heap: h, elements: words[1:], length: int64(len(words) - 1)}, true
}

// Len returns the number of elements.
func (l List) Len() int64 { return l.length }

// Stored returns the number of elements that take room, which for a range is none.
func (l List) Stored() int64 { return int64(len(l.elements)) }

func (l List) isRange() bool     { return l.elements == nil }
func (l List) isLongRange() bool { return l.isRange() && l.length > longestSpelt }
func (l List) high() int64       { return l.low + (l.length - 1) }

// At returns the element at an index below Len.
func (l List) At(i int64) Value {
	if l.strings != nil {
		return l.heap.String(l.strings.at(i))
	}
	if l.isRange() {
		return l.heap.Integer(l.low + i)
	}
	return Value(l.elements[i])
}

// Has reports whether a value is an element.
func (l List) Has(v Value) bool {
	if l.strings != nil {
		return l.strings.admit(l.heap.Bare(v))
	}
	if l.isRange() {
		n, ok := l.heap.AsInteger(v)
		return ok && l.low <= n && n <= l.high()
	}
	l.heap.Meter.Tick(len(l.elements) / shortestRange)
	return slices.Contains(l.elements, uint64(v))
}

// AppendTo appends the elements, of which there should be at most [MaxSize].
func (l List) AppendTo(values []Value) []Value {
	values = slices.Grow(values, int(l.length))
	for i := range l.length {
		values = append(values, l.At(i))
	}
	return values
}

// Tail returns all but the first element of a list that has one.
func (l List) Tail() Value {
	if l.isRange() {
		tail, _ := l.heap.Range(l.low+1, l.high())
		return tail
	}
	tail, _ := l.heap.List(l.AppendTo(nil)[1:])
	return tail
}

// Range returns the integers from low to high, unless their number overflows.
func (h *Heap) Range(low, high int64) (list Value, ok bool) {
	if high < low {
		return h.List(nil)
	}
	span := uint64(high) - uint64(low)
	if span >= math.MaxInt64 {
		return 0, false
	}
	length := int64(span) + 1
	if length < shortestRange {
		return h.List(List{heap: h, low: low, length: length}.AppendTo(nil))
	}
	return h.intern([]uint64{rangeMark, uint64(low), uint64(length)}), true
}

// List returns the list of some values, unless it would pass [MaxSize].
func (h *Heap) List(values []Value) (list Value, ok bool) {
	h.Meter.Tick(len(values))
	if low, isRun := h.startOfRun(values); isRun {
		return h.Range(low, low+int64(len(values)-1))
	}
	words := mem.Grow(h.Meter, h.scratch[:0], 1+len(values))
	words = append(words, 1)
	for _, v := range values {
		words[0] += h.size(v)
		words = append(words, uint64(v))
	}
	h.scratch = words
	if words[0]-1 > MaxSize {
		return 0, false
	}
	return h.intern(words), true
}

func (h *Heap) intern(words []uint64) Value {
	before := h.lists.Len()
	number := h.lists.Intern(h.Meter, words)
	if number == before && len(words) > longestSpelt {
		h.bulk += int64(len(words))
	}
	return tagged(tagList, int64(number))
}

// Bulk returns the words that the lists of over a thousand elements take.
func (h *Heap) Bulk() int64 { return h.bulk }

// startOfRun returns the first of some values, if they are a run that is stored by its ends.
func (h *Heap) startOfRun(values []Value) (low int64, isRun bool) {
	if len(values) < shortestRange {
		return 0, false
	}
	low, _ = h.AsInteger(values[0])
	for i, v := range values {
		n, isInteger := h.AsInteger(v)
		if !isInteger || n < low || n != low+int64(i) {
			return 0, false
		}
	}
	return low, true
}

// size counts a value and those inside it.
func (h *Heap) size(v Value) uint64 {
	list, isList := h.AsList(v)
	switch {
	case !isList || list.isLongRange():
		return 1
	case list.isRange():
		return 1 + uint64(list.length)
	}
	return h.lists.At(int32(v.number()))[0]
}
