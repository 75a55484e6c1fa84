package limit

import (
	"errors"
	"iter"
	"math"
	"runtime"
	"sync"
	"sync/atomic"
)

// noBudget is the budget of a meter that has none.
const noBudget = math.MaxInt64

// ErrTooCostly is thrown by work under [Meter.Attempt] that gives up of its own accord.
var ErrTooCostly = errors.New("too costly")

// Attempt runs work that can be done without, and reports whether it finished. The
// work is abandoned once it has done budget units on m, or reaches the limit on
// states. Other limits unwind further. Calls may nest.
func (m *Meter) Attempt(budget int64, work func()) (finished bool) {
	outerBudget := m.budget
	outerSpent := m.spent
	overBudget := errors.New("over budget") // tells this call's budget from those around it
	defer func() {
		m.budget = outerBudget
		m.spent = outerSpent
		r := recover()
		t, _ := r.(thrown)
		abandoned := errors.Is(t.err, overBudget) || errors.Is(t.err, ErrTooCostly) || Reached(t.err, States)
		if r != nil && !abandoned {
			panic(r)
		}
	}()
	if budget < m.budget-m.work {
		m.allow(budget)
		m.spent = func() { Throw(overBudget) }
	}
	work()
	return true
}

// allow makes the meter call spent after so much more work.
func (m *Meter) allow(budget int64) {
	m.budget = m.work + min(budget, noBudget-m.work)
	m.next = min(m.next, m.budget)
}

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
			if resumed := pause(struct{}{}); !resumed {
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

// Parallel calls f(0) to f(n-1) on up to GOMAXPROCS goroutines, each call with a
// fork of m. A limit cannot unwind from one goroutine to another, so the first
// call's that threw is carried across, and goes on unwinding from here.
func (m *Meter) Parallel(n int, f func(i int, m *Meter)) {
	errs := make([]error, n)
	var taken atomic.Int64
	take := func() int { return int(taken.Add(1)) - 1 }
	work := func() {
		for i := take(); i < n; i = take() {
			fork := m.Fork()
			errs[i] = Try(func() { f(i, fork) })
			fork.publish()
		}
	}
	var workers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		workers.Go(work)
	}
	work()
	workers.Wait()
	for _, err := range errs {
		Check(err)
	}
}

// Within is Attempt.
func (m *Meter) Within(budget int64, work func()) bool { return m.Attempt(budget, work) }
