// Package workbench is the server behind the page in web/. It serves that page,
// and hands each question to a process of its own, so that a runaway model can be
// stopped, and can exhaust its memory, without touching anything else.
package workbench

import (
	"bytes"
	"context"
	"embed"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"net/netip"
	"os/exec"
	"path"
	"strings"
	"time"

	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/httpd"
	"github.com/localk-dev/bisim/internal/limit"
	"github.com/localk-dev/bisim/internal/text"
)

//go:embed dist
var page embed.FS

// A Server answers the page's requests.
type Server struct {
	Address netip.AddrPort
	Model   *Document // to open with, if any

	// Worker is the command that calls [Work]. It is given an operation, its bytes
	// of memory and its time as further arguments.
	Worker []string

	// The limits of one check. Other operations have smaller ones.
	Memory  int64
	Timeout time.Duration

	checks, others chan struct{}
}

// Checks have places of their own, so that long ones never hold up the editor.
const (
	checksAtOnce = 4
	othersAtOnce = 8
	otherMemory  = 256 << 20
	otherTimeout = 10 * time.Second
)

// Serve answers requests until ctx ends.
func (s *Server) Serve(ctx context.Context, listener *httpd.Listener) error {
	s.Address, s.checks, s.others = listener.Address, make(chan struct{}, checksAtOnce), make(chan struct{}, othersAtOnce)
	if s.Memory == 0 {
		s.Memory = limit.Limits{Memory: limit.HalfTheMachine}.Bytes() / checksAtOnce
	}
	return listener.Serve(ctx, s.handle)
}

// own reports whether a Host header names this server. A name that DNS resolves
// could be anyone's, so only localhost and literal addresses do. The port is
// free, for the sake of tunnels.
func (s *Server) own(host string) bool {
	if colon := strings.LastIndexByte(host, ':'); colon > strings.LastIndexByte(host, ']') {
		if strings.Trim(host[colon+1:], "0123456789") != "" {
			return false
		}
		host = host[:colon]
	}
	address, err := netip.ParseAddr(strings.Trim(host, "[]"))
	return host == "localhost" || err == nil && (address.IsLoopback() || address == s.Address.Addr() || s.Address.Addr().IsUnspecified())
}

func (s *Server) handle(r *httpd.Request) (response httpd.Response) {
	nonce := fmt.Sprintf("%016x%016x", rand.Uint64(), rand.Uint64()) // the generator is ChaCha8, seeded by the system
	operation, isAPI := strings.CutPrefix(r.Path, "/api/v1/")
	switch origin := r.Header["origin"]; {
	case !s.own(r.Header["host"]):
		response = httpd.Text(403, "The workbench answers only at localhost or at its own IP address.")
	case origin != "" && origin != "http://"+r.Header["host"]:
		response = httpd.Text(403, "The workbench answers only its own page.")
	case r.Method == "GET" && r.Path == "/api/v1/start":
		response = s.start()
	case r.Method == "GET":
		response = file(r.Path, nonce)
	case r.Method != "POST" || !isAPI || operations[operation] == nil:
		response = httpd.Text(404, "There is no such operation.")
	case !strings.HasPrefix(r.Header["content-type"], "application/json"):
		response = httpd.Text(415, "The request must be JSON.")
	default:
		response = s.delegate(r, operation)
	}
	response.Header["Content-Security-Policy"] = "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-" + nonce +
		"'; img-src 'self' data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
	response.Header["X-Content-Type-Options"], response.Header["Cache-Control"] = "nosniff", "no-store"
	response.Header["Cross-Origin-Resource-Policy"], response.Header["Referrer-Policy"] = "same-origin", "no-referrer"
	return response
}

func content(kind string, body func(io.Writer)) httpd.Response {
	return httpd.Response{Status: 200, Header: map[string]string{"Content-Type": kind + "; charset=utf-8"}, Body: body}
}

func file(name, nonce string) httpd.Response {
	if name == "/" {
		name = "/index.html"
	}
	data, err := page.ReadFile("dist" + name)
	if err != nil {
		return httpd.Text(404, "There is no such page.")
	}
	if name == "/index.html" {
		data = bytes.ReplaceAll(data, []byte("{{nonce}}"), []byte(nonce))
	}
	kind := map[string]string{".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".txt": "text/plain"}[path.Ext(name)]
	return content(kind, func(w io.Writer) { _, _ = w.Write(data) })
}

func (s *Server) start() httpd.Response {
	var menu []Document
	entries, _ := fs.ReadDir(examples.Files, ".") // embedded, so it cannot fail
	for _, e := range entries {
		data, _ := examples.Files.ReadFile(e.Name())
		if ext := path.Ext(e.Name()); ext == ".ccs" || ext == ".eq" {
			menu = append(menu, Document{Name: e.Name(), Text: string(data)})
		}
	}
	return content("application/json", func(w io.Writer) { _ = text.WriteJSON(w, map[string]any{"model": s.Model, "examples": menu}) })
}

// delegate streams a worker's lines to the client, and kills the worker if the client goes away.
func (s *Server) delegate(r *httpd.Request, operation string) httpd.Response {
	places, memory, timeout := s.others, min(s.Memory, otherMemory), min(s.Timeout, otherTimeout)
	if operation == "check" {
		places, memory, timeout = s.checks, s.Memory, s.Timeout
	}
	select {
	case places <- struct{}{}:
	case <-time.After(time.Second):
		return httpd.Text(503, "The server is busy with other work. Try again, or cancel a running check.")
	}
	return content("application/x-ndjson", func(w io.Writer) {
		defer func() { <-places }()
		ctx, cancel := context.WithTimeout(r.Context, timeout+2*time.Second)
		defer cancel()
		worker := exec.CommandContext(ctx, s.Worker[0], s.Worker[1:]...)
		worker.Args = append(worker.Args, operation, fmt.Sprint(memory), timeout.String())
		worker.Stdin, worker.Stdout = bytes.NewReader(r.Body), w
		if err := worker.Run(); err != nil {
			_, _ = io.WriteString(w, "\n")
			_ = text.WriteJSON(w, reply{Error: "The work was stopped before it had an answer (" + err.Error() + ")."})
		}
	})
}
