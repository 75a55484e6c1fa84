package network

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// A Walker follows a node from its start. Given one of the current state's
// transitions, it returns what the leaves do. Where the node is a quotient,
// the walker first records the silent steps that the quotient left out.
type Walker func(lts.Transition) Move

// lost is the panic of a walker given a transition that its state lacks.
const lost = "network: a run takes a transition that does not exist"

// A Move is what the leaves do in one step.
type Move struct {
	Via        string // the channel behind a τ, if any
	changes    []change
	successors []*leaf // that take the place of all the leaves so far
}

type change struct {
	leaf  *leaf
	state lts.State
}

type leaf struct {
	place    []int // its position in the network, from the outside in
	index    int
	state    lts.State
	describe func(lts.State) string
}

// A Run is a path through a model, told in the states of its leaves.
type Run struct {
	Meter  *limit.Meter
	walker Walker
	place  []int
	leaves []*leaf
	steps  []Step
}

// A Step is one transition of a [Run].
type Step struct {
	Action lts.Action
	Move
}

// Leaf returns a part as a node. Describe writes a state, and via, which may be
// nil, names the channel behind a τ inside the part.
func Leaf(part Part, start lts.State, describe func(lts.State) string, via func(lts.State, lts.Transition) string) Node {
	return Node{part, start, func(run *Run) Walker {
		run.Meter.Tick(8)
		l, at := &leaf{place: slices.Clone(run.place), state: start, describe: describe}, start
		run.leaves = append(run.leaves, l)
		return func(t lts.Transition) Move {
			move := Move{changes: []change{{l, t.Target}}}
			if via != nil {
				move.Via = via(at, t)
			}
			at = t.Target
			return move
		}
	}}
}

func (r *Run) within(position int, walk func(*Run) Walker) Walker {
	r.place = append(r.place, position)
	defer func() { r.place = r.place[:len(r.place)-1] }()
	return walk(r)
}

// Record appends a step.
func (r *Run) Record(action lts.Action, move Move) {
	r.Meter.Tick(4)
	r.steps = append(r.steps, Step{action, move})
}

// Follow returns the run that takes a node along a path from its start.
func Follow(m *limit.Meter, node Node, path []lts.Transition) *Run {
	r := &Run{Meter: m}
	r.walker = node.Walk(r)
	r.show(r.leaves)
	r.Continue(path)
	return r
}

// Continue extends the run.
func (r *Run) Continue(path []lts.Transition) {
	for _, t := range path {
		r.Record(t.Action, r.walker(t))
	}
}

// show makes leaves those of the states to come, in the order of the source.
func (r *Run) show(leaves []*leaf) {
	r.leaves = leaves
	slices.SortStableFunc(leaves, func(a, b *leaf) int { return slices.Compare(a.place, b.place) })
	for i, l := range leaves {
		l.index = i
	}
}

// Steps returns the steps in order.
func (r *Run) Steps() []Step { return r.steps }

// A state is written in full if it has few enough parts and characters.
const (
	mostParts = 16
	mostWidth = 110
)

// State writes the leaves as they stand after the steps applied so far. Of a
// large network it writes only the given ones, or else the first few.
func (r *Run) State(focus []int) string {
	var parts []string
	for _, l := range r.leaves[:min(len(r.leaves), mostParts)] {
		if focus == nil || len(r.leaves) <= mostParts {
			parts = append(parts, l.describe(l.state))
		}
	}
	whole := strings.Join(parts, " | ")
	switch {
	case len(r.leaves) == 1 && strings.HasPrefix(whole, "(") && enclosed(whole):
		return whole[1 : len(whole)-1]
	case len(r.leaves) <= mostParts && (len(whole) <= mostWidth || focus == nil):
		return whole
	case focus == nil:
		return whole + " | …"
	}
	parts = parts[:0]
	next := 0
	for _, i := range focus {
		if i > next {
			parts = append(parts, "…")
		}
		parts, next = append(parts, r.leaves[i].describe(r.leaves[i].state)), i+1
	}
	if next < len(r.leaves) {
		parts = append(parts, "…")
	}
	return strings.Join(parts, " | ")
}

// enclosed reports whether the parenthesis that opens s closes at its end.
func enclosed(s string) bool {
	depth := 0
	for i, c := range s {
		switch c {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return i == len(s)-1
			}
		}
	}
	return false
}

// Apply advances the leaves by the next step and returns those that took part, in order.
func (r *Run) Apply(s Step) []int {
	if s.successors != nil {
		r.show(s.successors)
	}
	var moved []int
	for _, c := range s.changes {
		c.leaf.state = c.state
		moved = append(moved, c.leaf.index)
	}
	slices.Sort(moved)
	return moved
}
