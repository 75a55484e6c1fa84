package diagram

import (
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
)

// A frame is a node under construction, whose arcs grow in any order. A step goes
// strictly down the levels, so each level needs only one.
type frame struct {
	slots  []slot  // by value
	values []int32 // those that have a child

	queue queue // the values whose children have grown since their moves were taken
}

type slot struct {
	child  node
	queued bool
}

// add unites a node with the child of a value, and reports whether that grew.
func (f *Forest) add(fr *frame, value int32, n node) bool {
	if n == empty {
		return false
	}
	if int(value) >= len(fr.slots) {
		fr.slots = mem.Extend(f.meter, fr.slots, int(value)+1)
	}
	s := &fr.slots[value]
	grown := f.combine(union, s.child, n)
	if grown == s.child {
		return false
	}
	if s.child == empty {
		fr.values = append(fr.values, value)
	}
	s.child = grown
	if !s.queued {
		s.queued = true
		fr.queue.push(value)
	}
	return true
}

// child returns what a value leads to so far.
func (fr *frame) child(value int32) node {
	if int(value) >= len(fr.slots) {
		return empty
	}
	return fr.slots[value].child
}

// take removes the next value from the queue.
func (fr *frame) take() (value int32, ok bool) {
	if fr.queue.Len() == 0 {
		return 0, false
	}
	value = fr.queue.pop()
	fr.slots[value].queued = false
	return value, true
}

// seal returns the node of a frame, and clears the frame.
func (f *Forest) seal(fr *frame) node {
	slices.Sort(fr.values)
	start := len(f.scratch)
	for _, value := range fr.values {
		f.scratch = append(f.scratch, arc{value: value, child: fr.slots[value].child})
	}
	n := f.intern(f.scratch[start:])
	f.scratch = f.scratch[:start]
	fr.clear()
	return n
}

func (fr *frame) clear() {
	for _, value := range fr.values {
		fr.slots[value] = slot{}
	}
	fr.values = fr.values[:0]
	fr.queue.clear()
}

// Found returns the logarithm, to base 2, of a number of vectors that a closure has
// found so far, and the nodes that it has built to hold them. It is for a closure that
// is paused in the middle.
func (f *Forest) Found() (most float64, nodes int) {
	sizes := make([]float32, len(f.spans)) // the logarithm plus one, once it is known
	sizes[terminal] = 1
	var size func(n node) float64
	size = func(n node) float64 {
		if sizes[n] == 0 {
			total := math.Inf(-1)
			for _, a := range f.arcsOf(n) {
				total = addLogarithms(total, size(a.child))
			}
			sizes[n] = float32(total + 1)
			nodes++
		}
		return float64(sizes[n] - 1)
	}
	for level := range f.frames {
		fr := &f.frames[level]
		total := math.Inf(-1)
		for _, value := range fr.values {
			total = addLogarithms(total, size(fr.slots[value].child))
		}
		most = max(most, total)
	}
	return most, nodes
}

func addLogarithms(a, b float64) float64 {
	return max(a, b) + math.Log2(1+math.Exp2(-math.Abs(a-b)))
}
