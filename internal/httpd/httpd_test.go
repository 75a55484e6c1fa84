package httpd

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/naive"
)

func TestMalformedRequestsAreRefused(t *testing.T) {
	for raw, want := range map[string]int{
		"hello\r\n\r\n":                      400,
		"\r\n":                               400,
		"GET x HTTP/1.1\r\n\r\n":             400,
		"GET / HTTP/1.1\r\nHost : a\r\n\r\n": 400,
		"POST / HTTP/1.1\r\nContent-Length: -1\r\n\r\n":                         411,
		"POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n":                 411,
		"POST / HTTP/1.1\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n":     411,
		fmt.Sprintf("POST / HTTP/1.1\r\nContent-Length: %d\r\n\r\n", MaxBody+1): 413,
		"GET / HTTP/1.1\r\nA: " + strings.Repeat("a", maxHead):                  431,
	} {
		if request, response, err := read(strings.NewReader(raw)); request != nil || err != nil || response.Status != want {
			t.Errorf("%.60q: request %v, status %d, error %v; want %d", raw, request, response.Status, err, want)
		}
	}
}

// FuzzRead has net/http as its twin: where both accept a request, they agree on it.
func FuzzRead(f *testing.F) {
	f.Add("GET /a?b HTTP/1.1\r\nHost: localhost\r\n\r\n")
	f.Add("POST /api HTTP/1.1\nhost:a:1\nContent-Length: 2\n\n{}more")
	f.Fuzz(func(t *testing.T, raw string) {
		ours, _, err := read(strings.NewReader(raw))
		theirs, theirErr := http.ReadRequest(bufio.NewReader(strings.NewReader(raw)))
		if ours == nil || err != nil || theirErr != nil {
			return
		}
		if body, _ := io.ReadAll(theirs.Body); ours.Method != theirs.Method || string(ours.Body) != string(body) {
			t.Errorf("read %s with the body %q; net/http has %s and %q", ours.Method, ours.Body, theirs.Method, body)
		}
	})
}

func TestAClientThatLeavesCancelsItsRequest(t *testing.T) {
	listener := naive.Must(Listen("localhost:0"))
	if _, err := Listen(listener.Address.String()); err == nil {
		t.Error("a port was taken twice")
	}
	ctx, stop := context.WithCancel(t.Context())
	bodies, ended := make(chan string), make(chan error)
	go func() {
		ended <- listener.Serve(ctx, func(r *Request) Response {
			bodies <- string(r.Body)
			<-r.Context.Done()
			bodies <- "cancelled"
			return Text(200, "too late")
		})
	}()
	client := naive.Must(net.Dial("tcp", listener.Address.String()))
	naive.Must(io.WriteString(client, "POST / HTTP/1.1\r\nContent-Length: 4\r\n\r\nwork"))
	first := <-bodies
	naive.Must(0, client.Close())
	if second := <-bodies; first != "work" || second != "cancelled" {
		t.Errorf("the handler saw %q and %q", first, second)
	}
	if stop(); <-ended != context.Canceled {
		t.Error("Serve did not end with its context")
	}
}
