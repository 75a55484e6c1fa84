// Package aut reads the Aldebaran format, as mCRL2 and CADP write it: a header
// des (initial state, transitions, states), then one (from, label, to) on each line.
//
// Files can be gigabytes, so the text is never held whole. It is cut into blocks
// of whole lines, and a few blocks at a time are parsed in parallel, each with a
// table of labels of its own. The blocks are then merged in the order of the file,
// so neither the numbers of actions nor the first mistake depend on the threads.
// At the end a counting sort groups the transitions by source. The time is linear,
// and the peak is 20 bytes for a transition and 8 for a state.
//
// Package lts offers the reader to the public, so this package lies below it and
// knows a transition only by its shape.
package aut

import (
	"fmt"
	"io"
	"runtime"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A System is the content of a file, in the form that lts.FromArrays takes.
// State s has Transitions[First[s]:First[s+1]], in the order of the file.
type System[S, T any] struct {
	Initial     S
	First       []int
	Transitions []T
}

// Read reads a file. T is lts.Transition, and action numbers the labels, with 0
// for tau. The name appears in messages. The counts in the header are checked,
// but never trusted for allocation.
func Read[T graph.Transition[A, S], A, S ~int32](
	m *limit.Meter, name string, input io.Reader, action func(label string) A,
) (_ System[S, T], err error) {
	defer limit.Catch(&err)
	r := &reader{
		meter:  m,
		name:   name,
		input:  &splitter{name: name, input: text.Unmark(input)},
		action: func(label string) int32 { return int32(action(label)) },
		line:   1,
	}
	r.readBlocks()
	r.checkCount()
	r.silenceQuotedI()
	if r.isSparse() {
		r.renumber()
	}
	return groupBySource[T](r), nil
}

// Blocks start small, so that a small file allocates little, and grow fourfold in
// each round. The limits keep the text in memory to about 8 MB.
const (
	firstBlockSize   = 16 << 10
	largestBlockSize = 512 << 10
	mostBlocks       = 16
)

// tau is lts.Tau.
const tau = 0

// An edge is one line of the file.
type edge struct{ from, action, to int32 }

// A reader holds what the blocks so far have said.
type reader struct {
	meter  *limit.Meter
	name   string
	input  *splitter
	action func(label string) int32

	header     header
	headerLine int // 0 until the header has been read
	line       int // the first of the next block to be merged

	edges   [][]edge // by block, so that growing copies none
	count   int64    // of the edges
	highest int32    // of the states

	bareI   bool  // the file is CADP's, so a quoted i is silent too
	quotedI int32 // what that was read as before the first bare i, or else tau
}

func (r *reader) fail(line int, p *problem) {
	limit.Throw(text.Errors{{File: r.name, Line: line, Message: p.message, Hint: p.hint}})
}

// readBlocks reads the whole text, in rounds of one block for each buffer.
func (r *reader) readBlocks() {
	buffers := make([][]byte, min(2*runtime.GOMAXPROCS(0), mostBlocks))
	for size := firstBlockSize; !r.input.ended; size = min(4*size, largestBlockSize) {
		blocks := make([]block, 0, len(buffers))
		for i := 0; i < len(buffers) && !r.input.ended; i++ {
			buffers[i] = r.input.next(buffers[i], size)
			blocks = append(blocks, block{text: r.cutHeader(buffers[i]), last: r.input.ended})
		}
		r.meter.Parallel(len(blocks), func(i int, m *limit.Meter) {
			blocks[i].parse(m, r.header.states)
		})
		for i := range blocks {
			r.merge(&blocks[i])
		}
	}
	if r.headerLine == 0 {
		r.fail(1, &problem{message: "the file is empty", hint: headerHint})
	}
}

// merge adds a parsed block, whose edges it gives the actions of the whole file.
func (r *reader) merge(b *block) {
	if b.problem != nil {
		r.fail(r.line+b.lines, b.problem)
	}
	if b.bareI {
		r.bareI = true
	}
	actions := make([]int32, len(b.labels))
	for i, label := range b.labels {
		actions[i] = r.actionOf(label)
	}
	for i := range b.edges {
		b.edges[i].action = actions[b.edges[i].action]
	}
	r.edges = append(r.edges, b.edges)
	r.count += int64(len(b.edges))
	r.line += b.lines
	r.highest = max(r.highest, b.highest)
	r.meter.Tick(len(b.edges))
	// Unused numbers must not count towards the limit on states.
	r.meter.States(int(min(int64(r.highest)+1, r.count)))
}

func (r *reader) actionOf(label string) int32 {
	if label != cadpTau {
		return r.action(label)
	}
	if r.bareI {
		return tau
	}
	r.quotedI = r.action(label)
	return r.quotedI
}

// checkCount compares the number of transitions with the header's.
func (r *reader) checkCount() {
	if r.count == r.header.transitions {
		return
	}
	message := fmt.Sprintf("the header announces %s, but the file has %s",
		text.Count(r.header.transitions, "transition"), text.Number(r.count))
	hint := "the file may have been cut short; if not, correct the header"
	if r.count > r.header.transitions {
		hint = fmt.Sprintf("if every line belongs there, make the header des (%d, %d, %d)",
			r.header.initial, r.count, r.header.states)
	}
	r.fail(r.headerLine, &problem{message: message, hint: hint})
}

// silenceQuotedI mends the blocks that were merged before the first bare i.
func (r *reader) silenceQuotedI() {
	if !r.bareI || r.quotedI == tau {
		return
	}
	for _, edges := range r.edges {
		r.meter.Tick(len(edges))
		for i := range edges {
			if edges[i].action == r.quotedI {
				edges[i].action = tau
			}
		}
	}
}
