// Package lts defines labelled transition systems whose states are found on
// demand, and reads and writes explicit ones.
package lts

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A State is a number from 0. Consumers index arrays by it, so a [System]
// should leave few numbers unused.
type State int32

// An Action is a label, numbered by an [Alphabet].
type Action int32

// Tau is the silent action in every alphabet.
const Tau Action = 0

// A Transition leads from the state it was asked of to Target.
type Transition struct {
	Action Action
	Target State
}

// A System is a transition system, possibly infinite. Its methods need not be
// safe for concurrent use. [FromFunc] makes one from Go values.
//
// A process from package ccs is a System too, and the checks can reduce it part by
// part. Wrapping it in another type hides the parts, and leaves only the search of
// its whole state space; package check warns of that where it can tell.
type System interface {
	Alphabet() *Alphabet
	Initial() State

	// Successors returns the transitions of s, in any order and perhaps with
	// repeats. The slice is valid until the next call, and must not be changed.
	// The systems of this module give them in the order of [Normalize].
	Successors(s State) ([]Transition, error)
}

// movesOf returns a function that gives the checked and normalized transitions of a
// system, in a slice that is valid until its next call. Errors unwind from it.
func movesOf(system System) func(State) []Transition {
	var buffer []Transition
	return func(s State) []Transition {
		buffer = append(buffer[:0], limit.Must(system.Successors(s))...)
		for _, t := range buffer {
			checkState(t.Target)
		}
		return Normalize(buffer)
	}
}

func checkState(s State) {
	if s < 0 {
		limit.Throw(fmt.Errorf("lts: there is no negative state such as %d", s))
	}
}

// key orders transitions by action, then target.
func (t Transition) key() uint64 { return mem.Pack(t.Action, t.Target) }

// Most states have a handful of transitions. Up to these lengths, sorting by
// insertion and searching from the front beat the general algorithms.
const (
	shortSort   = 32
	shortSearch = 8
)

// Normalize sorts transitions in place by action, then target, and removes repeats.
func Normalize(ts []Transition) []Transition {
	if len(ts) > shortSort {
		slices.SortFunc(ts, func(a, b Transition) int { return cmp.Compare(a.key(), b.key()) })
		return slices.Compact(ts)
	}
	n := 0 // ts[:n] is normalized
	for _, t := range ts {
		key := t.key()
		i := n
		for i > 0 && ts[i-1].key() > key {
			i--
		}
		if i > 0 && ts[i-1] == t {
			continue
		}
		for j := n; j > i; j-- {
			ts[j] = ts[j-1]
		}
		ts[i] = t
		n++
	}
	return ts[:n]
}

// Labelled returns the part of a normalized list that has the given action.
func Labelled(ts []Transition, a Action) []Transition {
	start := 0
	for bound := len(ts); bound-start > shortSearch; {
		middle := (start + bound) / 2
		if ts[middle].Action < a {
			start = middle + 1
		} else {
			bound = middle
		}
	}
	for start < len(ts) && ts[start].Action < a {
		start++
	}
	end := start
	for end < len(ts) && ts[end].Action == a {
		end++
	}
	return ts[start:end]
}
