// Package channel gives the labels of CCS with data their structure.
//
// To the engines c[1][2](5) is a channel like any other, with a number in an
// [lts.Alphabet]. Restriction, relabelling and value passing need to know that it
// is c[1][2] carrying a message, and that this starts with c[1] and with c. So the
// channels form a forest, with the plain names at its roots.
package channel

import (
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/value"
	"github.com/localk-dev/bisim/lts"
)

// A Forest adds channels to an alphabet as they are needed. It knows each by its input.
// In the zero Forest every channel is a plain name.
type Forest struct {
	Alphabet *lts.Alphabet
	Heap     *value.Heap

	steps    []step // by half the input
	children map[step]lts.Action
}

// A step leads from a channel to a longer one.
type step struct {
	value     value.Value // an index, or the list of a message's values
	parent    lts.Action  // Root for a plain name
	isMessage bool
	isSign    bool // it is pseuCo's ? and !, and has no value
}

// Root is the parent of a plain name.
const Root = lts.Tau

// MaxAction is above every action of a forest, which leaves its own bit and the next for flags.
const MaxAction lts.Action = 1 << 29

func (f *Forest) stepTo(channel lts.Action) step {
	if i := int(channel / 2); i < len(f.steps) {
		return f.steps[i]
	}
	return step{}
}

// Parent returns a channel without its last index or its message.
func (f *Forest) Parent(channel lts.Action) lts.Action { return f.stepTo(channel).parent }

// Split returns a channel without its message, and the message if it has one.
func (f *Forest) Split(channel lts.Action) (bare lts.Action, message value.Value, hasMessage bool) {
	if s := f.stepTo(channel); s.isMessage {
		return s.parent, s.value, true
	}
	return channel, 0, false
}

// Indexed returns a channel with one more index.
func (f *Forest) Indexed(channel lts.Action, index value.Value) lts.Action {
	return f.child(step{parent: channel, value: index})
}

// Signed returns the channel of a? and a!. In pseuCo's CCS, that of a alone has no output.
func (f *Forest) Signed(channel lts.Action) lts.Action {
	return f.child(step{parent: channel, isSign: true})
}

// Carrying returns a channel with a message, which is the list of its values.
func (f *Forest) Carrying(channel lts.Action, message value.Value) lts.Action {
	return f.child(step{parent: channel, value: message, isMessage: true})
}

// Starts reports whether a channel is start, or start with more indices or a message.
func (f *Forest) Starts(start, channel lts.Action) bool {
	for channel != start && channel != Root {
		channel = f.Parent(channel)
	}
	return channel == start
}

// Replace returns a channel with another start in the place of one that it has.
func (f *Forest) Replace(channel, start, replacement lts.Action) lts.Action {
	if channel == start {
		return replacement
	}
	last := f.stepTo(channel)
	last.parent = f.Replace(last.parent, start, replacement)
	return f.child(last)
}

func (f *Forest) child(s step) lts.Action {
	if channel, ok := f.children[s]; ok {
		return channel
	}
	label := f.label(s)
	m := f.Heap.Meter
	m.Tick(len(label))
	if f.Alphabet.Len() >= int(MaxAction)-1 {
		limit.TooLarge("the model has more than 2^28 labels")
	}
	// Nothing may unwind between adding the label and noting its step.
	f.steps = mem.Extend(m, f.steps, f.Alphabet.Len()/2+1)
	channel := f.Alphabet.Action(label)
	f.steps[channel/2] = s
	if f.children == nil {
		f.children = map[step]lts.Action{}
	}
	f.children[s] = channel
	return channel
}

func (f *Forest) label(s step) string {
	parent := f.Alphabet.Label(s.parent)
	switch {
	case !f.Alphabet.Signed:
		return parent + f.spell(s)
	case s.isMessage:
		values, _ := f.Heap.AsList(s.value)
		return parent + f.Heap.Text(values.At(0))
	}
	parent = strings.TrimSuffix(parent, "()") // which tells a visible tau from the silent one
	if s.isSign {
		return parent + "?"
	}
	return parent + "(" + f.Heap.Text(s.value) + ")"
}

func (f *Forest) spell(s step) string {
	if !s.isMessage {
		return "[" + f.Heap.Text(s.value) + "]"
	}
	values, _ := f.Heap.AsList(s.value)
	return f.Heap.Tuple(values.AppendTo(nil))
}
