// Package share keeps work on a process from one check for the next.
//
// A [Pool] serves a series of checks, one at a time. It has a [Work] for each process that
// will be asked about again, in which a session keeps the settled network and the engines keep
// quotients and decision diagrams. An entry depends on its process alone, so it serves any partner
// and any formula. It is put there only once it is whole, and may vanish at any time: the pool
// lets go of everything before a check would run out of memory.
//
// What is kept holds on to the meters that it was built under. So all the meters of a series
// are forks of one, which is renewed with the limits of each check.
//
// The pool travels in a context, which keeps it out of the public API. Without one, the
// pool and each Work are nil, and keep nothing.
package share

import (
	"context"
	"sync"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// A Pool is the work that a series of checks shares. The zero Pool is empty.
type Pool struct {
	meter    *limit.Meter
	diagrams *limit.Meter
	alphabet *lts.Alphabet

	mu      sync.Mutex    // memory may run short on any goroutine
	works   map[any]*Work // by the identity of the process
	current []*Work       // of this check's processes, from left to right
	lent    bool          // this check has taken something from an earlier one
}

type contextKey struct{}

// With returns a context under which checks share a pool.
func With(ctx context.Context, p *Pool) context.Context {
	return context.WithValue(ctx, contextKey{}, p)
}

// From returns the pool of a context, or nil.
func From(ctx context.Context) *Pool {
	p, _ := ctx.Value(contextKey{}).(*Pool)
	return p
}

// Meter returns a meter that has done no work. Its context and its limits replace those of
// all the pool's earlier meters.
func (p *Pool) Meter(ctx context.Context, limits limit.Limits) *limit.Meter {
	if p == nil {
		return limit.New(ctx, limits)
	}
	limits.Release = p.Release
	if p.meter == nil {
		p.meter = limit.New(ctx, limits)
	}
	return p.meter.Renew(ctx, limits)
}

// DiagramMeter returns a fork of m for decision diagrams. It is the same for all checks,
// since a search is paused by the meter that its diagrams were built under.
func (p *Pool) DiagramMeter(m *limit.Meter) *limit.Meter {
	if p == nil {
		return m.Fork()
	}
	if p.diagrams == nil {
		p.diagrams = m.Fork()
	}
	p.diagrams.Reset()
	return p.diagrams
}

// Alphabet returns an alphabet for a check that needs its own. It is the same for all
// checks, so that what is kept means the same to each.
func (p *Pool) Alphabet() *lts.Alphabet {
	if p == nil {
		return new(lts.Alphabet)
	}
	if p.alphabet == nil {
		p.alphabet = new(lts.Alphabet)
	}
	return p.alphabet
}

// Join adds a process to the current check, and returns what is known of it. The identity is
// comparable. Of a process whose identity is nil, nothing is known or kept.
func (p *Pool) Join(identity any) *Work {
	p.mu.Lock()
	defer p.mu.Unlock()
	w := p.works[identity]
	if w == nil {
		w = &Work{pool: p, identity: identity, entries: map[any]any{}}
	}
	p.current = append(p.current, w)
	return w
}

// Finish ends a check. It keeps the work on those of its processes for which wanted is true.
func (p *Pool) Finish(wanted func(process int) bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.works == nil {
		p.works = map[any]*Work{}
	}
	for _, w := range p.current {
		delete(p.works, w.identity)
	}
	for i, w := range p.current {
		if w.identity != nil && wanted(i) {
			p.works[w.identity] = w
		}
	}
	p.current = nil
	p.lent = false
}

// Lent reports whether the current check has used an earlier one's work.
func (p *Pool) Lent() bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.lent
}

// Release lets go of all that is kept.
func (p *Pool) Release() {
	p.mu.Lock()
	defer p.mu.Unlock()
	clear(p.works)
	for _, w := range p.current {
		clear(w.entries)
	}
}

// A Work is what is known of one process. Each package has keys of a type of its own.
type Work struct {
	pool     *Pool
	identity any
	entries  map[any]any
	spent    int64
}

// Keep stores an entry, unless there is one.
func (w *Work) Keep(key, entry any) {
	if w == nil {
		return
	}
	w.pool.mu.Lock()
	defer w.pool.mu.Unlock()
	if w.entries[key] == nil {
		w.entries[key] = entry
	}
}

// Peek returns an entry, or nil. It is for one that the check would have made just so itself.
func Peek[T any](w *Work, key any) *T {
	if w == nil {
		return nil
	}
	w.pool.mu.Lock()
	defer w.pool.mu.Unlock()
	entry, _ := w.entries[key].(*T)
	return entry
}

// Borrow is [Peek] for an entry that may change the course of the check. See [Pool.Lent].
func Borrow[T any](w *Work, key any) *T {
	entry := Peek[T](w, key)
	if entry != nil {
		w.pool.mu.Lock()
		defer w.pool.mu.Unlock()
		w.pool.lent = true
	}
	return entry
}

// Spend records the work that a check of the process took.
func (w *Work) Spend(work int64) {
	if w != nil {
		w.spent = max(w.spent, work)
	}
}

// Spent returns the work of the costliest check so far, which stands for what borrowing saves.
func (w *Work) Spent() int64 {
	if w == nil {
		return 0
	}
	return w.spent
}
