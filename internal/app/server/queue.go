package server

import (
	"context"
	"io"
	"time"

	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A queue gives workers to requests in the order of their arrival.
//
// A request is read before it waits, because only then does net/http notice that
// its client has gone. So that waiting requests cannot fill the memory, a large
// one must first get one of a bounded number of buffers.
type queue struct {
	workers, buffers semaphore

	// The limits of one worker.
	memory  int64
	timeout time.Duration
}

const (
	smallBody   = maxHeader // costs no more than any connection may
	largeBodies = 64        // of workbench.MaxRequest each: 128 MB in a queue

	reminder = time.Second // between the lines that tell a client that it is waiting
)

func newQueue(workers int, memory int64, timeout time.Duration) *queue {
	return &queue{
		workers: make(semaphore, workers),
		buffers: make(semaphore, largeBodies),
		memory:  memory,
		timeout: timeout,
	}
}

// A semaphore has as many places as its capacity. A channel wakes its senders in order.
type semaphore chan struct{}

// acquire waits for a place, and returns false if ctx ends first.
func (s semaphore) acquire(ctx context.Context) bool {
	select {
	case s <- struct{}{}:
		return true
	case <-ctx.Done():
		return false
	}
}

func (s semaphore) release() { <-s }

// awaitWorker waits for the request's turn, and returns false if ctx ends first.
// It says so now and then, which also keeps a proxy from giving up on the response.
func (q *queue) awaitWorker(ctx context.Context, out io.Writer) bool {
	acquired := make(chan bool)
	go func() { acquired <- q.workers.acquire(ctx) }() // one wait, so the place in line is kept
	ticker := time.NewTicker(reminder)
	defer ticker.Stop()
	for {
		select {
		case ok := <-acquired:
			return ok
		case <-ticker.C:
			_ = text.WriteJSON(out, workbench.Reply{Progress: "waiting for its turn"}) // a failure ends ctx
		}
	}
}
