package workbench

import (
	"bufio"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/naive"
)

const smallCheck = `{"model":"P = a.P;","left":"P","right":"P","relation":"weak-bisim"}`

// dial opens a connection that lasts until the test ends, and writes raw to it.
func dial(t *testing.T, address, raw string) (net.Conn, *bufio.Reader) {
	c := naive.Must(net.Dial("tcp", strings.TrimPrefix(address, "http://")))
	t.Cleanup(func() { _ = c.Close() })
	go func() { _, _ = io.WriteString(c, raw) }() // the server may refuse before it has read all
	return c, bufio.NewReader(c)
}

const postHead = "POST /api/v1/check HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"

func chunked(body string) string {
	return fmt.Sprintf("%sTransfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n", postHead, len(body), body)
}

func TestRawRequests(t *testing.T) {
	address := start(t, time.Minute)
	const get = "GET / HTTP/1.1\r\nHost: localhost\r\n"
	for _, c := range []struct {
		raw  string
		want int
	}{
		{chunked(smallCheck), 200},
		{chunked(strings.Repeat(" ", maxBody+1)), 413},
		{postHead + "Transfer-Encoding: chunked\r\n\r\nnot a chunk\r\n", 400},
		{postHead + "Expect: 100-continue\r\nContent-Length: 2\r\n\r\n", 100},
		{postHead + "Expect: 100-continue\r\nContent-Length: 9999999\r\n\r\n", 413},
		{postHead + "Content-Length: 1\r\nContent-Length: 2\r\n\r\n", 400},
		{"hello\r\n\r\n", 400},
		{"GET / HTTP/1.0\r\n\r\n", 403},
		{get + "Host: localhost\r\n\r\n", 400},
		{get + "Origin: http://localhost\r\nOrigin: http://elsewhere.test\r\n\r\n", 403},
		{get + "A: " + strings.Repeat("a", 2*maxHeader) + "\r\n\r\n", 431},
	} {
		_, reader := dial(t, address, c.raw)
		if got := naive.Must(http.ReadResponse(reader, nil)).StatusCode; got != c.want {
			t.Errorf("%.150q: status %d, want %d", c.raw, got, c.want)
		}
	}
}

func TestHeadAndCompression(t *testing.T) {
	address := start(t, time.Minute)
	want := string(naive.Must(page.ReadFile("dist/app.js")))
	response, packed := send(address+"/app.js", "", "Accept-Encoding", "br, gzip;q=0.5")
	unpacked := naive.Must(io.ReadAll(naive.Must(gzip.NewReader(strings.NewReader(packed)))))
	if response.Header.Get("Content-Encoding") != "gzip" || string(unpacked) != want || len(packed) > len(want)/2 {
		t.Errorf("%d bytes were sent for %d, with %v", len(packed), len(want), response.Header)
	}
	for _, refusal := range []string{"identity", "gzip;q=0", "br"} {
		if _, got := send(address+"/app.js", "", "Accept-Encoding", refusal); got != want {
			t.Errorf("Accept-Encoding: %s did not get the plain file", refusal)
		}
	}
	_, reader := dial(t, address, "HEAD /app.js HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
	head := string(naive.Must(io.ReadAll(reader)))
	if !strings.Contains(head, fmt.Sprint("Content-Length: ", len(want))) || !strings.HasSuffix(head, "\r\n\r\n") {
		t.Errorf("HEAD got %.600q", head)
	}
}

func TestIdleConnectionsHoldUpNobody(t *testing.T) {
	address := start(t, time.Minute)
	first, reader := dial(t, address, "")
	for range 200 {
		dial(t, address, "")
	}
	if response, _ := send(address+"/", ""); response.StatusCode != 200 {
		t.Errorf("status %d", response.StatusCode)
	}
	// The answer did not have to wait for the idle connections to be dropped.
	naive.Must(io.WriteString(first, "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n"))
	if _, err := http.ReadResponse(reader, nil); err != nil {
		t.Error(err)
	}
}

func TestAllowedHosts(t *testing.T) {
	address := start(t, time.Minute, "Lab.test", "other.test:8443", "usual.test:443")
	for _, c := range []struct {
		host, origin string
		want         int
	}{
		{"lab.test", "", 200},
		{"LAB.test", "https://lab.test", 200},
		{"lab.test:444", "https://lab.test:444", 200},
		{"localhost:1", "https://lab.test", 200},
		{"other.test", "https://other.test:8443", 200},
		{"[::1]:1", "https://usual.test", 200},
		{"lab.test", "https://lab.test:444", 403},
		{"localhost", "https://other.test", 403},
		{"localhost", "https://localhost", 403},
		{"lab.test", "ftp://lab.test", 403},
		{"lab.test", "https://lab.test.elsewhere.test", 403},
		{"lab.test", "https://elsewhere.test@lab.test", 403},
		{"sub.lab.test", "", 403},
		{"elsewhere.test", "https://lab.test", 403},
	} {
		if response, _ := send(address+"/", "", "Host", c.host, "Origin", c.origin); response.StatusCode != c.want {
			t.Errorf("Host %s, Origin %s: status %d, want %d", c.host, c.origin, response.StatusCode, c.want)
		}
	}
}

func TestBehindAReverseProxy(t *testing.T) {
	backend := naive.Must(url.Parse(start(t, time.Minute, "lab.test")))
	for _, keepHost := range []bool{true, false} {
		proxy := httptest.NewTLSServer(&httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) {
			r.SetURL(backend)
			if keepHost {
				r.Out.Host = r.In.Host
			}
		}})
		t.Cleanup(proxy.Close)
		request := naive.Must(http.NewRequest("POST", proxy.URL+"/api/v1/check", strings.NewReader(smallCheck)))
		request.Host = "lab.test"
		request.Header.Set("Origin", "https://lab.test")
		request.Header.Set("Content-Type", "application/json")
		got := naive.Must(io.ReadAll(naive.Must(proxy.Client().Do(request)).Body))
		if !strings.Contains(string(got), `"holds":true`) {
			t.Errorf("keeping the Host %t: %s", keepHost, got)
		}
	}
}

func TestACheckWaitsItsTurn(t *testing.T) {
	address := start(t, time.Minute)
	// The test worker holds its place for ever on the request "wait".
	ask := func(body string) (net.Conn, *bufio.Reader) {
		c, reader := dial(t, address, chunked(body))
		return c, bufio.NewReader(naive.Must(http.ReadResponse(reader, nil)).Body)
	}
	var running net.Conn
	for range checksAtOnce {
		running, _ = ask("wait")
	}
	leaving, _ := ask("wait")
	_, lines := ask(smallCheck)
	if line := naive.Must(lines.ReadString('\n')); !strings.Contains(line, "waiting for its turn") {
		t.Fatalf("a check behind a full queue got %s", line)
	}
	if _, got := send(address+"/api/v1/diagnose", smallCheck); !strings.Contains(got, `"names":["P"]`) {
		t.Errorf("the editor got %s", got)
	}
	naive.Must(0, leaving.Close())
	naive.Must(0, running.Close())
	if rest := naive.Must(io.ReadAll(lines)); !strings.Contains(string(rest), `"holds":true`) {
		t.Errorf("in its turn the check got %s", rest)
	}
}

func TestAClientThatGoesLeavesTheQueue(t *testing.T) {
	q := newQueue(1, 0, 0)
	q.workers.acquire(t.Context())
	gone, leave := context.WithCancel(t.Context())
	leave()
	if q.awaitWorker(gone, io.Discard) || len(q.workers) != 1 {
		t.Error("a client that had gone took a place")
	}
}
