package network

import "github.com/localk-dev/bisim/lts"

// In an [lts.Alphabet] each channel has an even number for its input, and the next
// for its output. These functions are for visible actions: τ has no partner.

// IsOutput reports whether an action is the output of its channel.
func IsOutput(a lts.Action) bool { return a&1 == 1 }

// Input returns the input of an action's channel, which also stands for the channel.
func Input(a lts.Action) lts.Action { return a &^ 1 }

// Output returns the output of an action's channel.
func Output(a lts.Action) lts.Action { return a | 1 }

// Complement returns the action that shakes hands with another.
func Complement(a lts.Action) lts.Action { return a ^ 1 }
