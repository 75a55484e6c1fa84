// Package server is bisim serve. It serves the page of package workbench,
// and hands each question to a process of its own, so that a runaway model can be
// stopped, and can exhaust its memory, without touching anything else.
//
// A request passes the guards in hosts.go, waits in a queue (queue.go), and is
// given to a process (delegate.go). That process runs [workbench.Work].
package server

import (
	"context"
	"crypto/rand"
	"net"
	"net/http"
	"net/netip"
	"strings"
	"sync"
	"time"

	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Server answers the page's requests.
type Server struct {
	Model *workbench.Document // to open with, if any

	// Hosts are the names under which a reverse proxy offers the server.
	Hosts []Host

	// Worker is the command that calls [workbench.Work]. It is given an operation, its
	// bytes of memory and its time as further arguments.
	Worker []string

	// The limits of one check. Other operations have smaller ones.
	Memory  int64
	Timeout time.Duration

	address        netip.Addr // the one that it listens at
	checks, others *queue
}

// The limits on clients.
const (
	maxHeader = 32 << 10
	patience  = 10 * time.Second // for a whole request, for each write, and between requests
)

// Serve answers requests until ctx ends, and then waits until their workers are killed.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	s.address = Address(listener).Addr()
	if s.Memory == 0 {
		s.Memory = limit.Limits{Memory: limit.HalfTheMachine}.Bytes() / workbench.ChecksAtOnce
	}
	s.checks = newQueue(workbench.ChecksAtOnce, s.Memory, s.Timeout)
	otherMemory := min(s.Memory, workbench.OtherMemory)
	otherTimeout := min(s.Timeout, workbench.OtherTimeout)
	s.others = newQueue(workbench.OthersAtOnce, otherMemory, otherTimeout)

	// A connection counts as closed only after its handler has seen its worker end.
	var connections sync.WaitGroup
	defer connections.Wait()
	serving, stop := context.WithCancel(ctx)
	defer stop()
	server := &http.Server{
		Handler:                      http.HandlerFunc(s.handle),
		DisableGeneralOptionsHandler: true,
		MaxHeaderBytes:               maxHeader,
		ReadTimeout:                  patience,
		WriteTimeout:                 patience,
		IdleTimeout:                  patience,
		BaseContext:                  func(net.Listener) context.Context { return serving },
		ConnState: func(_ net.Conn, state http.ConnState) {
			switch state {
			case http.StateNew:
				connections.Add(1)
			case http.StateClosed:
				connections.Done()
			}
		},
	}
	context.AfterFunc(serving, func() { _ = server.Close() })
	err := server.Serve(listener)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}

// handle routes a request. The guards on the host and the origin come first, so that
// they cover every route.
func (s *Server) handle(w http.ResponseWriter, r *http.Request) {
	nonce := rand.Text()
	restrict(w.Header(), nonce)
	reading := r.Method == http.MethodGet || r.Method == http.MethodHead
	operation, isAPI := strings.CutPrefix(r.URL.Path, "/api/v1/")
	switch {
	case !s.ownHost(r.Host):
		http.Error(w, "The workbench answers only at localhost, at its own IP address "+
			"and at the names given with --allow-host.", http.StatusForbidden)
	case !s.ownOrigin(r):
		http.Error(w, "The workbench answers only its own page.", http.StatusForbidden)
	case reading && r.URL.Path == "/api/v1/start":
		s.serveStart(w)
	case reading:
		serveFile(w, r, nonce)
	case r.Method != http.MethodPost || !isAPI || !workbench.IsOperation(operation):
		http.Error(w, "There is no such operation.", http.StatusNotFound)
	case !strings.HasPrefix(r.Header.Get("Content-Type"), "application/json"):
		http.Error(w, "The request must be JSON.", http.StatusUnsupportedMediaType)
	default:
		s.delegate(w, r, operation)
	}
}

// restrict sets the headers that keep the page and other sites apart.
func restrict(header http.Header, nonce string) {
	header.Set("Content-Security-Policy", "default-src 'none'; script-src 'self'; "+
		"style-src 'self' 'nonce-"+nonce+"'; img-src 'self' data: blob:; connect-src 'self'; "+
		"base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cache-Control", "no-store")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("Referrer-Policy", "no-referrer")
}
