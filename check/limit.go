package check

import (
	"fmt"
	"math/big"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A Limit is a kind of resource.
type Limit string

// The limits. LimitSize is a fixed capacity of the implementation.
const (
	LimitStates Limit = "states"
	LimitMemory Limit = "memory"
	LimitTime   Limit = "time"
	LimitSize   Limit = "size"
)

// A LimitError says that a search was stopped, and how far it had come.
type LimitError struct {
	Limit   Limit
	States  int    // in the largest system explored
	Spawner string // a definition that recurses through |, and so may be infinite
	Growing string // a part with data that had ever more states, and so may be infinite

	// Found is a number of states that decision diagrams had shown to be reachable.
	// It is nil unless they got further than States.
	Found *big.Int

	timed bool

	cause error
	cap   int64
}

func (e *LimitError) Error() string {
	var s string
	switch e.Limit {
	case LimitStates:
		s = "the limit of " + text.Count(e.cap, "state") + " was reached"
	case LimitMemory:
		s = "the memory limit of " + text.Number(e.cap>>20) + " MB was reached"
	case LimitTime:
		s = "the time limit was reached"
	default:
		s = e.cause.Error()
	}
	if e.Limit != LimitStates && e.States > 0 {
		s += " after " + text.Count(e.States, "state")
	}
	if e.Found != nil {
		s += fmt.Sprintf("; decision diagrams had found at least 10^%d states", len(e.Found.String())-1)
	}
	if e.Spawner != "" {
		s += "; " + text.Clip(e.Spawner, 60) + " recurses through |, so it may be infinite"
	}
	if e.Growing != "" {
		s += "; " + text.Clip(e.Growing, 60) + " goes on to ever more states, so it may be infinite"
	}
	if e.Growing != "" && e.timed {
		s += " or have a long delay"
	}
	return s
}

// Unwrap lets a time limit match [context.DeadlineExceeded].
func (e *LimitError) Unwrap() error { return e.cause }
