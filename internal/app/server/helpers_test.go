package server

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/naive"
)

// On the request waitForEver, the tests' worker holds its place until it is killed.
const waitForEver = "wait"

const smallCheck = `{"model":"P = a.P;","left":"P","right":"P","relation":"weak-bisim"}`

// The test binary serves as the worker.
func TestMain(m *testing.M) {
	if len(os.Args) < 2 || os.Args[1] != "worker" {
		m.Run()
		return
	}
	request := string(naive.Must(io.ReadAll(os.Stdin)))
	if request == waitForEver {
		fmt.Println(`{"progress":"started"}`)
		time.Sleep(time.Hour)
	}
	naive.Must(0, workbench.Work(context.Background(), os.Args[2:], strings.NewReader(request), os.Stdout))
}

// start runs a server on a free loopback port until the test ends.
func start(t *testing.T, timeout time.Duration, hosts ...string) (url string) {
	listener := naive.Must(Listen("127.0.0.1:0"))
	server := &Server{
		Worker:  []string{naive.Must(os.Executable()), "worker"},
		Timeout: timeout,
		Model:   &workbench.Document{Name: "m.ccs", Text: "P = 0;"},
	}
	for _, host := range hosts {
		server.Hosts = append(server.Hosts, naive.Must(ParseHost(host)))
	}
	var serving sync.WaitGroup
	serving.Go(func() { _ = server.Serve(t.Context(), listener) })
	t.Cleanup(serving.Wait)
	return "http://" + Address(listener).String()
}

// send posts the body if there is one. The headers are names and values in turn.
func send(url, body string, headers ...string) (*http.Response, string) {
	request := naive.Must(http.NewRequest("GET", url, strings.NewReader(body)))
	if body != "" {
		request.Method = "POST"
		request.Header.Set("Content-Type", "application/json")
	}
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	request.Host = request.Header.Get("Host")
	client := &http.Client{Transport: &http.Transport{}} // with no proxy from the environment
	response := naive.Must(client.Do(request))
	content := naive.Must(io.ReadAll(response.Body))
	naive.Must(0, response.Body.Close())
	return response, string(content)
}

// dial opens a connection that lasts until the test ends, and writes raw to it.
func dial(t *testing.T, url, raw string) (net.Conn, *bufio.Reader) {
	c := naive.Must(net.Dial("tcp", strings.TrimPrefix(url, "http://")))
	t.Cleanup(func() { _ = c.Close() })
	go func() { _, _ = io.WriteString(c, raw) }() // the server may refuse before it has read all
	return c, bufio.NewReader(c)
}

// postHead starts a raw request for a check.
const postHead = "POST /api/v1/check HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"

// chunked returns a raw request for a check, with its body in one chunk.
func chunked(body string) string {
	return fmt.Sprintf("%sTransfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n", postHead, len(body), body)
}
