// Package lts defines labelled transition systems whose states are found on
// demand, and reads and writes explicit ones.
package lts

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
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
// safe for concurrent use.
type System interface {
	Alphabet() *Alphabet
	Initial() State

	// Successors returns the transitions of s, in any order and perhaps with
	// repeats. The slice is valid until the next call, and must not be changed.
	// The systems of this module give them in the order of [Normalize].
	Successors(s State) ([]Transition, error)
}

// normalSuccessors returns the checked and normalized transitions of a state, in the room of buffer.
func normalSuccessors(system System, s State, buffer []Transition) []Transition {
	buffer = append(buffer[:0], limit.Must(system.Successors(s))...)
	for _, t := range buffer {
		checkState(t.Target)
	}
	return Normalize(buffer)
}

func checkState(s State) {
	if s < 0 {
		limit.Throw(fmt.Errorf("lts: there is no negative state such as %d", s))
	}
}

func (t Transition) key() uint64 { return uint64(uint32(t.Action))<<32 | uint64(uint32(t.Target)) }

// Normalize sorts transitions in place by action, then target, and removes repeats.
func Normalize(ts []Transition) []Transition {
	if len(ts) > 32 {
		slices.SortFunc(ts, func(a, b Transition) int { return cmp.Compare(a.key(), b.key()) })
		return slices.Compact(ts)
	}
	n := 0
	for _, t := range ts {
		i, key := n, t.key()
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
	lo := 0
	for hi := len(ts); hi-lo > 8; {
		if mid := (lo + hi) / 2; ts[mid].Action < a {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	for lo < len(ts) && ts[lo].Action < a {
		lo++
	}
	hi := lo
	for hi < len(ts) && ts[hi].Action == a {
		hi++
	}
	return ts[lo:hi]
}
