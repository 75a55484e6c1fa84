package output

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/localk-dev/bisim/internal/base/blocking"
)

// A Patience says how long to wait for whoever reads an output: for ever, until
// a signal comes or the time limit passes.
type Patience struct {
	interrupted context.Context
	deadline    atomic.Pointer[time.Time] // nil without a time limit
}

// NewPatience returns a patience that lasts until a context ends.
func NewPatience(interrupted context.Context) *Patience { return &Patience{interrupted: interrupted} }

// SetDeadline sets the time limit, in place of any earlier one.
func (p *Patience) SetDeadline(deadline time.Time) { p.deadline.Store(&deadline) }

// ClearDeadline removes the time limit.
func (p *Patience) ClearDeadline() { p.deadline.Store(nil) }

// grace is the wait that is still allowed when patience ends, so that a reader who
// keeps up gets the last words. It is chosen to feel prompt, not measured.
const grace = 500 * time.Millisecond

// ErrBlocked is the error of a wait that was given up. It counts as a time limit.
var ErrBlocked = fmt.Errorf("the output was blocked: %w", context.DeadlineExceeded)

// wait runs a call that may block, and gives it up when patience ends.
func wait[T any](p *Patience, call func() (T, error)) (T, error) {
	ctx, giveUp := context.WithCancel(context.Background())
	defer giveUp()
	stop := context.AfterFunc(p.interrupted, func() { time.AfterFunc(grace, giveUp) })
	defer stop()
	deadline := p.deadline.Load()
	if deadline != nil {
		timer := time.AfterFunc(max(time.Until(*deadline), 0)+grace, giveUp)
		defer timer.Stop()
	}
	value, err := blocking.Call(ctx, call)
	if err != nil && ctx.Err() != nil {
		return value, ErrBlocked
	}
	return value, err
}
