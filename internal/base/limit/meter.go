// Package limit meters long computations: their time, memory, states and work.
//
// Hot loops return no errors. They report work to a [Meter], which unwinds the
// stack when a limit is reached, and every exported entry point turns that
// back into an error with [Catch]. An unfinished search therefore has no path
// by which it could be mistaken for a finished one.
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
}

// Kind says which limit was reached.
type Kind string

// The limits. Size is a fixed capacity of the implementation, which no flag raises.
const (
	States Kind = "states"
	Memory Kind = "memory"
	Time   Kind = "time"
	Size   Kind = "size"
)

// Error reports that a limit was reached.
type Error struct {
	Kind   Kind
	Detail string // for Size: what grew too large
}

func (e *Error) Error() string {
	if e.Detail != "" {
		return e.Detail
	}
	return "the limit on " + string(e.Kind) + " was reached"
}

// Is lets a time limit match [context.DeadlineExceeded].
func (e *Error) Is(target error) bool { return e.Kind == Time && target == context.DeadlineExceeded }

// shared is what the meters of one computation have in common.
type shared struct {
	ctx     context.Context
	limits  Limits
	fault   *func() error // see Inject
	largest atomic.Int64

	mu       sync.Mutex
	phase    string
	reported time.Time
}

// A Meter counts the work of one goroutine. A unit is roughly one state,
// transition or operand, so budgets give the same outcome on every machine.
type Meter struct {
	*shared
	work   int64
	next   int64 // the work at which poll runs
	budget int64 // the work at which spent runs
	spent  func()
	states int
}

// pollEvery keeps a cancellation prompt and the polling cost out of profiles.
const pollEvery = 1 << 14

// New returns a meter that stops when ctx ends or a limit is reached.
func New(ctx context.Context, limits Limits) *Meter {
	if limits.States <= 0 || limits.States > math.MaxInt32/2 {
		limits.States = math.MaxInt32 / 2
	}
	return &Meter{shared: &shared{ctx: ctx, limits: limits, fault: injected.Load()}, budget: math.MaxInt64}
}

// Fork returns a meter under the same limits with no work done and no budget.
func (m *Meter) Fork() *Meter { return &Meter{shared: m.shared, budget: math.MaxInt64} }

type contextKey struct{}

// Watch returns a meter that has no limits, and stops only when ctx ends.
func Watch(ctx context.Context) *Meter { return New(ctx, Limits{}) }

// Parent returns the context that ends the meter.
func (m *Meter) Parent() context.Context { return m.ctx }

// TooLarge throws the limit of a fixed capacity. The detail says what has outgrown it.
func TooLarge(detail string) { Throw(&Error{Kind: Size, Detail: detail}) }

// Context carries m to an exported function that calls [From].
func (m *Meter) Context() context.Context { return context.WithValue(m.ctx, contextKey{}, m) }

// From returns the meter that ctx carries, or else one that only watches ctx.
func From(ctx context.Context) *Meter {
	if m, ok := ctx.Value(contextKey{}).(*Meter); ok {
		return m
	}
	return New(ctx, Limits{})
}

// Tick records n units of work.
func (m *Meter) Tick(n int) {
	if m.work += int64(n); m.work >= m.next {
		m.poll()
	}
}

// Work returns the units recorded so far.
func (m *Meter) Work() int64 { return m.work }

// States records that some system has grown to n states.
func (m *Meter) States(n int) {
	if m.states = max(m.states, n); n > m.limits.States {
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

func (m *Meter) publish() {
	for old := m.largest.Load(); old < int64(m.states) && !m.largest.CompareAndSwap(old, int64(m.states)); {
		old = m.largest.Load()
	}
}

func (m *Meter) poll() {
	m.publish()
	m.sufferFault()
	if err := m.ctx.Err(); errors.Is(err, context.DeadlineExceeded) {
		Throw(&Error{Kind: Time})
	} else if err != nil {
		Throw(err)
	}
	if m.work >= pollEvery && m.fault == nil {
		m.checkMemory(0)
		m.report()
	}
	if m.work >= m.budget {
		m.spent()
	}
	m.next = min(m.work+int64(m.Spare(pollEvery)), m.budget)
}

func (m *Meter) report() {
	if m.limits.Progress == nil {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	if now := time.Now(); now.Sub(m.reported) >= 100*time.Millisecond {
		m.reported = now
		m.limits.Progress(m.phase, int(m.largest.Load()))
	}
}

type thrown struct{ err error }

// Throw unwinds the stack to the nearest [Catch].
func Throw(err error) { panic(thrown{err}) }

// Check throws err unless it is nil.
func Check(err error) {
	if err != nil {
		Throw(err)
	}
}

// Must returns v, or throws err.
func Must[T any](v T, err error) T {
	Check(err)
	return v
}

// Catch, when deferred, stores what was thrown in *err.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case thrown:
		*err = r.err
	default:
		panic(r)
	}
}

// Try runs f and returns what it threw.
func Try(f func()) (err error) {
	defer Catch(&err)
	f()
	return nil
}

// Reached reports whether err is the limit of the given kind.
func Reached(err error, kind Kind) bool {
	var e *Error
	return errors.As(err, &e) && e.Kind == kind
}

// Reserve is called before an allocation of the given size, so that a table
// that doubles cannot leap past the memory limit between two polls. A nil
// meter allows anything.
func (m *Meter) Reserve(bytes int) {
	if m == nil {
		return
	}
	m.sufferFault()
	if bytes >= 1<<20 {
		m.checkMemory(int64(bytes))
	}
}
