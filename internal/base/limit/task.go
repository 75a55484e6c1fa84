package limit

import (
	"errors"
	"iter"
)

// A Task is a computation that runs a slice of work at a time. It is a coroutine,
// so a search that is paused goes on exactly where it was.
type Task struct {
	meter  *Meter
	resume func() (struct{}, bool)
	stop   func()
	err    error
}

var errStopped = errors.New("stopped")

// Start prepares work that pauses only where it ticks m. Until the task has ended
// or been stopped, nothing else may tick m, and the work must not call m.Attempt.
func (m *Meter) Start(work func() error) *Task {
	t := &Task{meter: m}
	t.resume, t.stop = iter.Pull(func(pause func(struct{}) bool) {
		defer func() {
			m.budget = noBudget
			m.spent = nil
		}()
		defer Catch(&t.err)
		m.spent = func() {
			resumed := pause(struct{}{})
			if !resumed {
				Throw(errStopped)
			}
		}
		t.err = work()
	})
	return t
}

// Run continues the task for budget units. It reports whether the task has
// ended, and what it returned or threw.
func (t *Task) Run(budget int64) (ended bool, err error) {
	t.meter.allow(budget)
	_, paused := t.resume()
	return !paused, t.err
}

// Stop releases the task. If it is paused, its stack unwinds as at a limit.
func (t *Task) Stop() { t.stop() }
