package network

import "github.com/localk-dev/bisim/lts"

// TimeLabel is the label of one unit of time, in timed CCS.
const TimeLabel = "1"

// A Timed part also changes as time passes. Its moves do not include that, since whether time
// can pass depends on the whole system.
type Timed interface {
	Part

	// Later returns what a state becomes in one unit of time.
	Later(s lts.State) lts.State
}

// Waiting is the action with which a walker is told that its node has waited for one unit.
const Waiting lts.Action = -2
