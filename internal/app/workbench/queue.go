package workbench

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os/exec"
	"time"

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
	largeBodies = 64        // of maxBody each: 128 MB in a queue

	reminder = time.Second     // between the lines that tell a client that it is waiting
	grace    = 2 * time.Second // for a worker to report its own time limit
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

// delegate streams a worker's lines to the client. If the client goes away, its
// request leaves the queue, or its worker is killed.
func (s *Server) delegate(w http.ResponseWriter, r *http.Request, operation string) {
	q := s.others
	if operation == "check" {
		q = s.checks
	}
	if r.ContentLength > maxBody {
		refuseLarge(w)
		return
	}
	if r.ContentLength < 0 || r.ContentLength > smallBody {
		if !q.buffers.acquire(r.Context()) {
			return
		}
		defer q.buffers.release()
	}
	body, ok := readBody(w, r)
	if !ok {
		return
	}
	w.Header().Set("Content-Type", "application/x-ndjson; charset=utf-8")
	w.Header().Set("X-Accel-Buffering", "no") // nginx would hold back the progress
	out := stream{w}
	if !q.awaitWorker(r.Context(), out) {
		return
	}
	defer q.workers.release()

	ctx, cancel := context.WithTimeout(r.Context(), q.timeout+grace)
	defer cancel()
	worker := exec.CommandContext(ctx, s.Worker[0], s.Worker[1:]...)
	worker.Args = append(worker.Args, operation, fmt.Sprint(q.memory), q.timeout.String())
	worker.Stdin = bytes.NewReader(body)
	worker.Stdout = out
	if err := worker.Run(); err != nil {
		_, _ = io.WriteString(out, "\n") // the worker may have been killed within a line
		_ = text.WriteJSON(out, reply{Error: "The work was stopped before it had an answer (" + err.Error() + ")."})
	}
}

// readBody returns a request's body, or else refuses the request.
func readBody(w http.ResponseWriter, r *http.Request) (body []byte, ok bool) {
	// The time spent waiting for a buffer is not the client's.
	control := http.NewResponseController(w)
	_ = control.SetReadDeadline(time.Now().Add(patience))
	_ = control.SetWriteDeadline(time.Now().Add(patience))
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxBody))
	var tooLarge *http.MaxBytesError
	if errors.As(err, &tooLarge) {
		refuseLarge(w)
	} else if err != nil {
		http.Error(w, "The request did not arrive whole.", http.StatusBadRequest)
	}
	return body, err == nil
}

func refuseLarge(w http.ResponseWriter) {
	http.Error(w, "The model is too large for the workbench, which takes up to 2 MB. "+
		"The command line has no such limit.", http.StatusRequestEntityTooLarge)
}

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
			_ = text.WriteJSON(out, reply{Progress: "waiting for its turn"}) // a failure ends ctx
		}
	}
}

// A stream sends each write at once, with a deadline of its own, so a long response is not cut off.
type stream struct{ response http.ResponseWriter }

func (s stream) Write(b []byte) (int, error) {
	control := http.NewResponseController(s.response)
	if err := control.SetWriteDeadline(time.Now().Add(patience)); err != nil {
		return 0, err
	}
	n, err := s.response.Write(b)
	if err != nil {
		return n, err
	}
	return n, control.Flush()
}
