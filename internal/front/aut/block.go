package aut

import (
	"bytes"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A block is some whole lines of transitions, and what they say.
type block struct {
	text []byte
	last bool // of the file

	edges   []edge // whose actions index labels
	labels  []string
	bareI   bool // some label is an unquoted i
	highest int32
	lines   int // parsed before the end or the problem
	problem *problem
}

// parse reads the lines up to the first problem. The header has announced so many states.
func (b *block) parse(m *limit.Meter, states int64) {
	// Counting lines alone would let a block of empty ones take twelve times its size.
	const shortestLine = len("(0,a,0)\n")
	mostEdges := min(bytes.Count(b.text, []byte("\n")), len(b.text)/shortestLine+1)
	b.edges = mem.Make[edge](m, mostEdges)[:0]

	actions := map[string]int32{} // by the label as it is written
	var previous []byte           // neighbours often share a label, which saves the look-up
	var action int32
	for rest := b.text; len(rest) > 0; b.lines++ {
		end := bytes.IndexByte(rest, '\n')
		line := rest[:end]
		rest = rest[end+1:]
		from, label, to, ok := splitTransition(line)
		if !ok {
			// Only now is it worth looking for typeset spaces.
			line = plainTransition(string(line))
			if len(line) == 0 {
				continue
			}
			from, label, to, ok = splitTransition(line)
		}
		if !ok {
			b.problem = explainTransition(line, b.last && len(bytes.TrimSpace(rest)) == 0)
			return
		}
		higher := max(from, to)
		if !inRange(higher, states) {
			const hint = "states are numbered from 0, and below 2^31"
			b.problem = &problem{message: outOfRange(higher, states), hint: hint}
			return
		}
		if !bytes.Equal(label, previous) {
			previous = label
			action, ok = actions[string(label)]
			if !ok {
				action, ok = b.addLabel(actions, string(label))
			}
		}
		if !ok {
			b.problem = explainTransition(line, false)
			return
		}
		b.edges = append(b.edges, edge{from: int32(from), action: action, to: int32(to)})
		b.highest = max(b.highest, int32(higher))
	}
}

// addLabel numbers a spelling that is new to the block, unless it is malformed.
func (b *block) addLabel(actions map[string]int32, written string) (action int32, ok bool) {
	name, quoted, ok := parseLabel(written)
	if !ok {
		return 0, false
	}
	if name == cadpTau && !quoted {
		b.bareI = true
	}
	action = int32(len(b.labels))
	b.labels = append(b.labels, name)
	actions[written] = action
	return action, true
}
