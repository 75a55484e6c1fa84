// Package lts defines labelled transition systems whose states are found on
// demand, and reads and writes explicit ones.
package lts

import (
	"cmp"
	"slices"
	"strings"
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

	// Successors returns the transitions of s in the order of [Normalize].
	// The slice is valid until the next call, and must not be changed.
	Successors(s State) ([]Transition, error)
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

// An Alphabet numbers labels. Channel c has the input 2c and the output 2c+1,
// whose label has a leading quote. The zero Alphabet holds only "tau".
type Alphabet struct {
	names    []string // of channels 1 and up
	channels map[string]Action
}

func split(label string) (channel string, output Action) {
	if rest, ok := strings.CutPrefix(label, "'"); ok && rest != "tau" {
		return rest, 1
	}
	return label, 0
}

// Lookup returns the action of a label whose channel is in the alphabet.
func (a *Alphabet) Lookup(label string) (Action, bool) {
	if label == "tau" {
		return Tau, true
	}
	channel, output := split(label)
	input, ok := a.channels[channel]
	return input | output, ok
}

// Action returns the action of a label, adding its channel if that is new.
func (a *Alphabet) Action(label string) Action {
	if action, ok := a.Lookup(label); ok {
		return action
	}
	if a.channels == nil {
		a.channels = map[string]Action{}
	}
	channel, output := split(label)
	input := Action(a.Len())
	a.names = append(a.names, channel)
	a.channels[channel] = input
	return input | output
}

// Label returns the label of an action of this alphabet.
func (a *Alphabet) Label(action Action) string {
	switch {
	case action < 2:
		return "tau"
	case action&1 == 1:
		return "'" + a.names[action/2-1]
	}
	return a.names[action/2-1]
}

// Len returns a number above every action.
func (a *Alphabet) Len() int { return 2*len(a.names) + 2 }
