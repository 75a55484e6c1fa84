package limit

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Parallel calls f(0) to f(n-1) on up to GOMAXPROCS goroutines, each call with a
// fork of m. A limit cannot unwind from one goroutine to another, so each is
// caught. When all calls have ended, that of the lowest i goes on unwinding from here.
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
	work() // this goroutine is a worker too
	workers.Wait()
	for _, err := range errs {
		Check(err)
	}
}
