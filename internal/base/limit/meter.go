// Package limit meters long computations: their time, memory, states and work.
//
// Hot loops return no errors. They report work to a [Meter], which unwinds the
// stack when a limit is reached, as far as the edge of the engine that met it or
// of an exported function. There [Catch] makes it an error. An unfinished search
// therefore has no path by which it could be mistaken for a finished one.
//
// Any tick or allocation may unwind, so whatever outlives a question obeys one
// of two rules. A table that only grows publishes an entry in a last step that
// cannot unwind. Anything else is held in a [Kept], which drops it. The tests
// enforce both with [Inject].
package limit

import (
	"context"
	"errors"
	"math"
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

// Limits are the caps on one computation. Zero means no cap.
type Limits struct {
	States int   // in any one transition system
	Memory int64 // bytes held by the whole process, or HalfTheMachine

	// Progress is called about ten times a second, from any goroutine, never twice at once.
	Progress func(phase string, states int)

	// Release is called, from any goroutine, before the memory limit is reached. It lets go of
	// what is kept only for later.
	Release func()
}

// shared is what the meters of one computation have in common.
type shared struct {
	ctx     context.Context
	limits  Limits
	fault   *func() error // see Inject
	largest atomic.Int64  // the most states that any meter has published

	mu       sync.Mutex // guards the progress report
	phase    string
	reported time.Time
}

// A Meter counts the work of one goroutine. A unit is roughly one state,
// transition or operand, so budgets give the same outcome on every machine.
type Meter struct {
	*shared
	work   int64
	next   int64  // the work at which poll runs
	budget int64  // the work at which spent runs
	spent  func() // abandons an attempt, or pauses a task
	states int    // the most that this meter has been told of
}

// pollEvery keeps a cancellation prompt and the polling cost out of profiles.
const pollEvery = 1 << 14

// mostStates applies where no limit is set. It lets two systems be numbered as one in an int32.
const mostStates = math.MaxInt32 / 2

// reportEvery is the least time between two progress reports.
const reportEvery = 100 * time.Millisecond

// New returns a meter that stops when ctx ends or a limit is reached.
func New(ctx context.Context, limits Limits) *Meter {
	if limits.States <= 0 || limits.States > mostStates {
		limits.States = mostStates
	}
	common := &shared{ctx: ctx, limits: limits, fault: injected.Load()}
	return &Meter{shared: common, budget: noBudget}
}

// Fork returns a meter under the same limits with no work done and no budget.
func (m *Meter) Fork() *Meter { return &Meter{shared: m.shared, budget: noBudget} }

// Renew gives m and all its forks another context and other limits, and returns a new fork.
// It is for work that outlives the computation it was built for. None of them may be in use.
func (m *Meter) Renew(ctx context.Context, limits Limits) *Meter {
	fresh := New(ctx, limits)
	m.ctx = fresh.ctx
	m.limits = fresh.limits
	m.fault = fresh.fault
	m.largest.Store(0)
	return m.Fork()
}

// Reset makes m as a new fork is.
func (m *Meter) Reset() { *m = *m.Fork() }

// Watch returns a meter that has no limits, and stops only when ctx ends.
func Watch(ctx context.Context) *Meter { return New(ctx, Limits{}) }

// Parent returns the context that ends the meter.
func (m *Meter) Parent() context.Context { return m.ctx }

// Tick records n units of work. It is in every hot loop, and must stay small enough to inline.
func (m *Meter) Tick(n int) {
	m.work += int64(n)
	if m.work >= m.next {
		m.poll()
	}
}

// Work returns the units recorded so far.
func (m *Meter) Work() int64 { return m.work }

// States records that some system has grown to n states, and unwinds if that is too many.
func (m *Meter) States(n int) {
	m.states = max(m.states, n)
	if n > m.limits.States {
		m.states = m.limits.States
		m.publish()
		Throw(&Error{Kind: States})
	}
}

// Largest returns the most states that any one system has reached.
func (m *Meter) Largest() int {
	m.publish()
	return int(m.largest.Load())
}

// Phase names the activity for the progress report.
func (m *Meter) Phase(name string) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.phase = name
}

// publish raises the shared count of states to this meter's. It tries again if
// another goroutine got in between, and is small enough for States to inline.
func (m *Meter) publish() {
	for {
		largest := m.largest.Load()
		if largest >= int64(m.states) || m.largest.CompareAndSwap(largest, int64(m.states)) {
			return
		}
	}
}

// poll is the rare half of Tick: it looks at every limit, and sets when to look next.
func (m *Meter) poll() {
	m.publish()
	m.sufferFault()
	m.checkContext()
	// A small computation never pays for a look at the memory. Nor does one under
	// Inject, which polls at every tick.
	if m.work >= pollEvery && m.fault == nil {
		m.checkMemory(0)
		m.report()
	}
	if m.work >= m.budget {
		m.spent()
	}
	m.next = min(m.work+int64(m.Spare(pollEvery)), m.budget)
}

// checkContext unwinds if the context has ended. A deadline is a limit, and a cancellation is not.
func (m *Meter) checkContext() {
	if runtime.GOARCH == "wasm" {
		// Nothing preempts a goroutine there, so the timer of a deadline runs only if this one yields.
		runtime.Gosched()
	}
	err := m.ctx.Err()
	if errors.Is(err, context.DeadlineExceeded) {
		Throw(&Error{Kind: Time})
	}
	Check(err)
}

func (m *Meter) report() {
	if m.limits.Progress == nil {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	now := time.Now()
	if now.Sub(m.reported) >= reportEvery {
		m.reported = now
		m.limits.Progress(m.phase, int(m.largest.Load()))
	}
}

// CapLikeStates holds a count of something else to the limit on states, without
// reporting it as states.
func (m *Meter) CapLikeStates(n int) {
	if n > m.limits.States {
		m.States(n)
	}
}
