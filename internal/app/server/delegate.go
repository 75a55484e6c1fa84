package server

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"os/exec"
	"time"

	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/base/text"
)

// delegate streams a worker's lines to the client. If the client goes away, its
// request leaves the queue, or its worker is killed.
func (s *Server) delegate(w http.ResponseWriter, r *http.Request, operation string) {
	q := s.others
	if workbench.RunsCheck(operation) {
		q = s.checks
	}
	if r.ContentLength > workbench.MaxRequest {
		refuseLarge(w)
		return
	}
	mayBeLarge := r.ContentLength < 0 || r.ContentLength > smallBody
	if mayBeLarge {
		acquired := q.buffers.acquire(r.Context())
		if !acquired {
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
	acquired := q.awaitWorker(r.Context(), out)
	if !acquired {
		return
	}
	defer q.workers.release()
	task := workbench.Task{Operation: operation, Memory: q.memory, Timeout: q.timeout}
	s.runWorker(r.Context(), task, body, out)
}

// runWorker starts a process for a request, and waits for it. The last line
// written is a result or an error, even if the process dies.
func (s *Server) runWorker(ctx context.Context, t workbench.Task, request []byte, out io.Writer) {
	ctx, cancel := context.WithTimeout(ctx, t.Timeout+workbench.Grace)
	defer cancel()
	worker := exec.CommandContext(ctx, s.Worker[0], s.Worker[1:]...)
	worker.Args = append(worker.Args, t.Args()...)
	worker.Stdin = bytes.NewReader(request)
	worker.Stdout = out
	err := worker.Run()
	if err != nil {
		message := "The work was stopped before it had an answer (" + err.Error() + ")."
		_, _ = io.WriteString(out, "\n") // the worker may have been killed within a line
		_ = text.WriteJSON(out, workbench.Reply{Error: message})
	}
}

// readBody returns a request's body, or else refuses the request.
func readBody(w http.ResponseWriter, r *http.Request) (body []byte, ok bool) {
	// The time spent waiting for a buffer is not the client's.
	control := http.NewResponseController(w)
	_ = control.SetReadDeadline(time.Now().Add(patience))
	_ = control.SetWriteDeadline(time.Now().Add(patience))
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, workbench.MaxRequest))
	var tooLarge *http.MaxBytesError
	if errors.As(err, &tooLarge) {
		refuseLarge(w)
	} else if err != nil {
		http.Error(w, "The request did not arrive whole.", http.StatusBadRequest)
	}
	return body, err == nil
}

func refuseLarge(w http.ResponseWriter) {
	http.Error(w, workbench.TooLarge, http.StatusRequestEntityTooLarge)
}

// A stream sends each write at once, with a deadline of its own, so a long response is not cut off.
type stream struct{ response http.ResponseWriter }

func (s stream) Write(b []byte) (int, error) {
	control := http.NewResponseController(s.response)
	err := control.SetWriteDeadline(time.Now().Add(patience))
	if err != nil {
		return 0, err
	}
	n, err := s.response.Write(b)
	if err != nil {
		return n, err
	}
	return n, control.Flush()
}
