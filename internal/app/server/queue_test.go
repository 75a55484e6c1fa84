package server

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestACheckWaitsItsTurn(t *testing.T) {
	address := start(t, time.Minute)
	ask := func(body string) (net.Conn, *bufio.Reader) {
		c, reader := dial(t, address, chunked(body))
		return c, bufio.NewReader(naive.Must(http.ReadResponse(reader, nil)).Body)
	}
	var running net.Conn
	for range workbench.ChecksAtOnce {
		running, _ = ask(waitForEver)
	}
	leaving, _ := ask(waitForEver)
	_, lines := ask(smallCheck)
	line := naive.Must(lines.ReadString('\n'))
	if !strings.Contains(line, "waiting for its turn") {
		t.Fatalf("a check behind a full queue got %s", line)
	}
	_, got := send(address+"/api/v1/diagnose", smallCheck)
	if !strings.Contains(got, `"names":["P"]`) {
		t.Errorf("the editor got %s", got)
	}
	naive.Must(0, leaving.Close())
	naive.Must(0, running.Close())
	rest := naive.Must(io.ReadAll(lines))
	if !strings.Contains(string(rest), `"holds":true`) {
		t.Errorf("in its turn the check got %s", rest)
	}
}

func TestAClientThatGoesLeavesTheQueue(t *testing.T) {
	q := newQueue(1, 0, 0)
	q.workers.acquire(t.Context())
	gone, leave := context.WithCancel(t.Context())
	leave()
	acquired := q.awaitWorker(gone, io.Discard)
	if acquired || len(q.workers) != 1 {
		t.Error("a client that had gone took a place")
	}
}

func TestARunawayCheckIsUndecided(t *testing.T) {
	url := start(t, time.Second)
	const endless = `{"model":"P = a.(P | b.0); Q = a.(Q | b.tau.0);",` +
		`"left":"P","right":"Q","relation":"weak-bisim"}`
	_, got := send(url+"/api/v1/check", endless)
	response, _ := send(url+"/", "")
	if !strings.Contains(got, `"holds":null`) || response.StatusCode != 200 {
		t.Errorf("the check gave %s, and the page then had the status %d", got, response.StatusCode)
	}
}
