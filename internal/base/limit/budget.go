package limit

import (
	"errors"
	"iter"
	"math"
	"runtime"
	"sync"
	"sync/atomic"
)

// Within runs f and abandons it once it has done budget units of work on m.
// It reports whether f finished. Calls may nest.
func (m *Meter) Within(budget int64, f func()) bool {
	outerBudget, outerSpent := m.budget, m.spent
	defer func() { m.budget, m.spent = outerBudget, outerSpent }()
	over := errors.New("over budget")
	if budget < m.budget-m.work {
		m.budget, m.spent = m.work+budget, func() { Throw(over) }
		m.next = min(m.next, m.budget)
	}
	err := Try(f)
	if errors.Is(err, over) {
		return false
	}
	Check(err)
	return true
}

// Attempt is Within for work that can be done without: reaching the limit on
// states also just leaves it unfinished.
func (m *Meter) Attempt(budget int64, f func()) (finished bool) {
	if err := Try(func() { finished = m.Within(budget, f) }); !Reached(err, States) {
		Check(err)
	}
	return finished
}

// A Task is a computation that runs a slice of work at a time.
type Task struct {
	meter  *Meter
	resume func() (struct{}, bool)
	stop   func()
	err    error
}

// Start prepares f, which pauses only where it ticks m. Until the task has ended
// or been stopped, nothing else may tick m, and f must not call m.Within.
func (m *Meter) Start(f func()) *Task {
	t := &Task{meter: m}
	t.resume, t.stop = iter.Pull(func(yield func(struct{}) bool) {
		defer func() { m.budget, m.spent = math.MaxInt64, nil }()
		m.spent = func() {
			if !yield(struct{}{}) {
				Throw(errors.New("stopped"))
			}
		}
		t.err = Try(f)
	})
	return t
}

// Run continues the task for budget units. It reports whether the task has
// ended, and what it threw.
func (t *Task) Run(budget int64) (ended bool, err error) {
	t.meter.budget = t.meter.work + min(budget, math.MaxInt64-t.meter.work)
	t.meter.next = min(t.meter.next, t.meter.budget)
	_, paused := t.resume()
	return !paused, t.err
}

// Stop releases the task.
func (t *Task) Stop() { t.stop() }

// Parallel calls f(0) to f(n-1) on up to GOMAXPROCS goroutines, each call with
// a fork of m, and then throws the error of the first call that threw one.
func (m *Meter) Parallel(n int, f func(i int, m *Meter)) {
	errs := make([]error, n)
	var next atomic.Int64
	work := func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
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
