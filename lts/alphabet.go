package lts

import (
	"strings"
	"sync"
	"sync/atomic"

	"github.com/localk-dev/bisim/internal/base/label"
)

// An Alphabet numbers labels. Channel c has the input 2c and the output 2c+1,
// whose label has a leading quote. The zero Alphabet holds only "tau". It is
// safe for concurrent use, and must not be copied.
type Alphabet struct {
	// Signed says that labels are spelt as in pseuCo's CCS, where the output of a?
	// is a!, and that of a?3 is a!(3). It must not change once there is a channel.
	Signed bool

	mu       sync.RWMutex
	names    []string // of channels 1 and up
	channels map[string]Action
	count    atomic.Int32 // len(names), which searches read for every state
}

// split returns a label's channel, and 1 if it is an output.
func (a *Alphabet) split(spelling string) (channel string, output Action) {
	if a.Signed && strings.ContainsAny(spelling, "!?") {
		if input, ok := label.InputOf(spelling); ok {
			return input, 1
		}
		return spelling, 0
	}
	if rest, ok := strings.CutPrefix(spelling, "'"); ok && rest != "tau" {
		return rest, 1
	}
	return spelling, 0
}

// outputOf returns the label of a channel's output.
func (a *Alphabet) outputOf(channel string) string {
	if a.Signed {
		if output, ok := label.OutputOf(channel); ok {
			return output
		}
	}
	return "'" + channel
}

// Lookup returns the action of a label whose channel is in the alphabet.
func (a *Alphabet) Lookup(label string) (Action, bool) {
	if label == "tau" {
		return Tau, true
	}
	channel, output := a.split(label)
	a.mu.RLock()
	defer a.mu.RUnlock()
	input, ok := a.channels[channel]
	return input | output, ok
}

// Action returns the action of a label, adding its channel if that is new.
func (a *Alphabet) Action(label string) Action {
	if label == "tau" {
		return Tau
	}
	channel, output := a.split(label)
	a.mu.Lock()
	defer a.mu.Unlock()
	input, ok := a.channels[channel]
	if !ok {
		input = a.add(channel)
	}
	return input | output
}

func (a *Alphabet) add(channel string) Action {
	if a.channels == nil {
		a.channels = map[string]Action{}
	}
	input := Action(a.Len())
	a.names = append(a.names, channel)
	a.channels[channel] = input
	a.count.Add(1)
	return input
}

// Label returns the label of an action of this alphabet.
func (a *Alphabet) Label(action Action) string {
	if action < 2 {
		return "tau"
	}
	a.mu.RLock()
	defer a.mu.RUnlock()
	if action&1 == 1 {
		return a.outputOf(a.names[action/2-1])
	}
	return a.names[action/2-1]
}

// Len returns a number above every action.
func (a *Alphabet) Len() int { return 2*int(a.count.Load()) + 2 }
